import { dirname, resolve } from 'node:path';
import type * as z from 'zod';
import { type Diagnostic, Diagnostics } from '../diagnostics/diagnostics.js';
import { isAddress } from '../files/paths.js';
import { Sources } from '../files/sources.js';
import { DocumentNode } from '../parsers/documents/document-node.js';
import { parseDocument } from '../parsers/documents/parse-document.js';
import { withOrigin } from '../transforms/adjustments/setting.js';
import { configName } from './config-name.js';
import { configSchema, editorSchema } from './config-schema.js';
import type { ModelOptions } from './model-options.js';
import { parseMerging } from './repeated-settings.js';

/** The models of a configuration, of which there are none if it has an error. */
export interface Config {
  readonly models: readonly ModelOptions[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads and checks a configuration file, and makes its paths absolute. */
export function readConfig(path: string = configName): Config {
  const diagnostics = new Diagnostics();
  const file = new Sources(diagnostics).file(path);
  const document = file && parseDocument(file, diagnostics);
  const root = file && document && new DocumentNode(file, parseMerging(file.text) ?? document.value);
  const parsed = root && configSchema.safeParse(root.value);
  if (root) for (const issue of parsed?.error?.issues ?? []) reportIssue(issue, root, diagnostics);

  const local = (relative: string): string => (isAddress(relative) ? relative : resolve(dirname(path), relative));
  const models = (parsed?.data?.models ?? []).map((entry, index) => {
    const paths = { model: [entry.model].flat().map(local), out: local(entry.out), files: entry.files?.map(local) };
    return withOrigin({ ...entry, ...paths }, root?.get('models').get(index));
  });
  return { models, diagnostics: diagnostics.all };
}

function reportIssue(issue: z.core.$ZodIssue, root: DocumentNode, diagnostics: Diagnostics): void {
  const node = issue.path.reduce((parent: DocumentNode, key) => parent.get(String(key)), root);
  // Of a union's options, the one whose fault lies inside the value is the one that the user meant.
  const meant = issue.code === 'invalid_union' && issue.errors.find(([first]) => first && isInside(first));
  if (meant) {
    for (const inner of meant) reportIssue(inner, node, diagnostics);
  } else if (issue.code === 'unrecognized_keys') {
    for (const key of issue.keys) {
      const advice = 'remove it; the file named in $schema lists the settings';
      diagnostics.unknown('setting', key, settingNames(), node.get(key).keyLocation, advice);
    }
  } else if (node.value === undefined) {
    diagnostics.error(`the setting '${node.key}' is missing`, node, 'add it');
  } else {
    const hint = issue.message.replace(/^[^:]*: /, '').replace(/^Invalid input$/, 'see the file named in $schema');
    diagnostics.error(node.parent ? `'${node.path.join('.')}' is not valid` : 'this is no configuration', node, hint);
  }
}

function isInside({ path, code }: z.core.$ZodIssue): boolean {
  return path.length > 0 || code === 'unrecognized_keys';
}

/** The name of every setting, at any depth. */
function settingNames(): string[] {
  const namesIn = (schema: unknown): string[] =>
    Object.entries(typeof schema === 'object' ? (schema ?? {}) : {}).flatMap(([key, value]) => [
      ...(key === 'properties' ? Object.keys(value) : []),
      ...namesIn(value),
    ]);
  return namesIn(editorSchema());
}
