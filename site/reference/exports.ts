import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  Application,
  Converter,
  type DeclarationReflection,
  type ProjectReflection,
  ReflectionKind,
  type TypeDocOptions,
} from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import { entryPoints } from '../../checks/entry-points.js';

/** Writes a page for each import path, from the doc comments of the built packages. Gives the names of the files. */
export async function writeExportPages(folder: string): Promise<string[]> {
  const entries = entryPoints();
  const tsconfig = join(import.meta.dirname, '../node_modules/reference.tsconfig.json');
  const compilerOptions = { strict: true, skipLibCheck: true, target: 'ES2022', module: 'NodeNext', types: [] };
  writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files: entries.map(({ declarations }) => declarations) }));

  const options: TypeDocOptions & PluginOptions = {
    plugin: [import.meta.resolve('typedoc-plugin-markdown')],
    tsconfig,
    entryPoints: entries.map(({ declarations }) => declarations.replaceAll('\\', '/')),
    out: folder,
    router: 'module',
    readme: 'none',
    logLevel: 'Error',
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    excludePrivate: true,
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    sanitizeComments: true,
    tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true, hideSources: true },
    parametersFormat: 'none',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    typeAliasPropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    expandParameters: true,
    groupOrder: ['Functions', 'Variables', 'Classes', '*'],
  };
  const application = await Application.bootstrapWithPlugins(options);
  application.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      const path = `/${module.name}.d.ts`;
      const entry = entries.find(
        ({ declarations }) =>
          declarations.replace(/\\/g, '/').replace('/index.d', '.d').endsWith(path) || declarations.endsWith(path),
      );
      module.name = entry?.record ?? module.name;
    }
  });
  const project = await application.convert();
  if (!project) throw new Error('The declarations of the packages could not be read. Run "pnpm build" first.');
  dropRepeats(project);
  await application.generateOutputs(project);
  rmSync(join(folder, 'README.md'), { force: true });
  const files = readdirSync(folder);
  for (const file of files) {
    const name = `@mortise/${file.replace(/\.md$/, '').replaceAll('.', '/')}`;
    const text = readFileSync(join(folder, file), 'utf8').replace(/^# .*/, `# ${name}`);
    // A signature shows its type already, and where a member was first declared is of no use to its caller.
    const said = /^#+ (?:Inherited from|Overrides|Implementation of|Returns)\n\n(?:```ts\n.*\n```|[^#\n].*)\n\n?/gm;
    writeFileSync(join(folder, file), text.replace(said, ''));
  }
  return files;
}

/** A member stands once, under the highest class that is exported and has it. */
function dropRepeats(project: ProjectReflection): void {
  const classes = project.getReflectionsByKind(ReflectionKind.Class) as DeclarationReflection[];
  const repeats = classes.flatMap(({ children = [], extendedTypes: [base] = [] }) =>
    base?.type === 'reference' && base.reflection ? children.filter(({ inheritedFrom }) => inheritedFrom) : [],
  );
  for (const member of repeats) project.removeReflection(member);
}
