import { existsSync, lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { configName } from '../config/config-name.js';
import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { reasonOf } from '../files/file-error.js';
import { starterModel } from './starter-model.js';

const schemaName = 'mortise.schema.json';

/** These are off unless they are set, since they change what a program that was written without them sends. */
const betterDefaults = { saveWith: 'patch', readAgain: true };

/** Starts a project in the working folder, and gives the files that it created. It overwrites nothing. */
export function init(model: string | undefined, out: string, diagnostics: Diagnostics): string[] {
  const config = {
    $schema: fromHere(schemaPath()),
    models: [{ model: fromHere(model ?? 'model'), out: fromHere(out), ...betterDefaults }],
  };
  const files = new Map([[configName, `${JSON.stringify(config, null, 2)}\n`]]);
  if (model === undefined) files.set('model/contacts.xom', starterModel);

  if (lstatSync(configName, { throwIfNoEntry: false })) {
    diagnostics.error(`${configName} exists already`, undefined, "edit it, or run 'mortise generate'");
  } else if (model === undefined && existsSync('model')) {
    diagnostics.error("'model' exists already", undefined, "to generate from it, run 'mortise init model'");
  } else if (model !== undefined && !existsSync(model)) {
    diagnostics.error(`cannot find the model '${model}'`, undefined, 'name a local file or folder');
  }
  if (diagnostics.hasErrors) return [];

  for (const [path, text] of files) {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text, { flag: 'wx' });
    } catch (error) {
      diagnostics.error(`cannot write '${path}': ${reasonOf(error)}`, undefined, 'run the command in your project');
    }
  }
  return [...files.keys()];
}

function fromHere(path: string): string {
  const steps = relative('.', path).replaceAll(sep, '/');
  return steps.startsWith('../') ? steps : `./${steps}`;
}

/** The package's schema by way of `node_modules` if possible, since its real path can hold a version number. */
function schemaPath(folder = resolve('.')): string {
  const installed = join(folder, 'node_modules/@mortise/codegen', schemaName);
  if (existsSync(installed)) return installed;
  if (dirname(folder) !== folder) return schemaPath(dirname(folder));
  return fileURLToPath(new URL(`../../${schemaName}`, import.meta.url));
}
