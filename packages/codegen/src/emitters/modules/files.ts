import { groupBy } from '../../model/grouping.js';
import { generatedMark, type OutputFile } from '../settings.js';
import { print, sequence } from '../syntax/code.js';
import { object, quote } from '../syntax/expressions.js';
import type { Export } from './exports.js';
import { byPackage, type LibraryName } from './libraries.js';
import type { Placement } from './placement.js';
import type { Unit } from './unit.js';

const header = `// ${generatedMark}\n`;

/** Writes the files of an SDK: its modules with their imports, the index, and the manifest. */
export function writeFiles(placement: Placement): OutputFile[] {
  const modules = [...placement.files].map(([path, units]): OutputFile => {
    const imports = [...libraryImports(units), ...localImports(path, units, placement)].join('\n');
    const text = `${[imports, ...units.map((unit) => unit.text)].filter(Boolean).join('\n\n')}\n`;
    return isOwn(units) ? { path: `${path}.ts`, text, once: true } : { path: `${path}.ts`, text: header + text };
  });
  // Bundlers keep every zod schema of a module that may have side effects.
  const manifest = { description: generatedMark, type: 'module', sideEffects: false };
  return [
    ...modules,
    { path: 'index.ts', text: `${header}${reExports(placement).join('\n') || 'export {};'}\n` },
    { path: 'package.json', text: `${JSON.stringify(manifest, null, 2)}\n` },
  ].sort((a, b) => compare(a.path, b.path));
}

function isOwn(units: readonly Unit[]): boolean {
  return units.some(({ once }) => once);
}

/** Orders texts in the same way under every locale. */
function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** @param names Each with whether it is a type only. */
function importOf(specifier: string, names: readonly (readonly [name: string, isType: boolean])[]): string {
  const onlyTypes = names.every(([, isType]) => isType);
  const listed = names
    .toSorted(([a], [b]) => compare(a.toLowerCase(), b.toLowerCase()))
    .map(([name, isType]) => (isType && !onlyTypes ? `type ${name}` : name));
  return print(sequence(onlyTypes ? 'import type ' : 'import ', object(listed), ` from ${quote(specifier)};`));
}

function libraryImports(units: readonly Unit[]): string[] {
  const used = new Set<LibraryName>();
  for (const { scope } of units) for (const name of scope.libraries) used.add(name);
  return byPackage(used).map(([specifier, names]) => {
    if (specifier === 'zod') return "import * as z from 'zod';";
    return importOf(
      specifier,
      names.map((name) => [name, /^[A-Z]/.test(name)]),
    );
  });
}

function localImports(path: string, units: readonly Unit[], placement: Placement): string[] {
  const isType = new Map<Export, boolean>();
  for (const { scope } of units) {
    for (const [used, need] of scope.needs) isType.set(used, need === 'type' && (isType.get(used) ?? true));
  }
  return [...groupBy(isType, ([used]) => placement.pathOf(used))]
    .filter(([other]) => other !== path)
    .map(([other, used]) => ({ from: specifierOf(other, path), used }))
    .sort((a, b) => compare(a.from, b.from))
    .map(({ from, used }) =>
      importOf(
        from,
        used.map(([{ local }, typeOnly]) => [local, typeOnly]),
      ),
    );
}

function specifierOf(target: string, importer: string): string {
  const [from, to] = [importer.split('/').slice(0, -1), target.split('/')];
  let shared = 0;
  while (shared < Math.min(from.length, to.length - 1) && from[shared] === to[shared]) shared++;
  return `${'../'.repeat(from.length - shared) || './'}${to.slice(shared).join('/')}.js`;
}

/** Subclasses come first: where classes refer to each other, a base that loaded first would meet its own subclass. */
function reExports({ files }: Placement): string[] {
  return [...files]
    .sort(([a, unitsOfA], [b, unitsOfB]) => Number(isOwn(unitsOfB)) - Number(isOwn(unitsOfA)) || compare(a, b))
    .flatMap(([path, units]) => {
      const from = ` from ${quote(`./${path}.js`)};`;
      const exports = units.map((unit) => unit.export).filter(({ hidden }) => !hidden);
      const listed = (names: string[]): string[] =>
        names.length > 0 ? [print(sequence('export ', object(names), from))] : [];
      const aliases = exports.flatMap(({ alias, local }) => (alias === undefined ? [] : `${local} as ${alias}`));
      if (exports.length === units.length && exports.every(({ name, local }) => name === local))
        return [`export *${from}`, ...listed(aliases)];
      return listed([...exports.map(({ name, local }) => (name === local ? name : `${local} as ${name}`)), ...aliases]);
    });
}
