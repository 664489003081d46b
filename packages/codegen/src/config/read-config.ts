import { dirname, resolve } from 'node:path';
import { type Diagnostic, Diagnostics } from '../diagnostics/diagnostics.js';
import { Sources } from '../files/sources.js';
import { configSchema } from './config-schema.js';
import type { ModelOptions } from './model-options.js';

/** Reads and checks a configuration file, and makes its paths absolute. A faulty one gives no models. */
export function readConfig(path: string): { models: ModelOptions[]; diagnostics: Diagnostic[] } {
  const diagnostics = new Diagnostics();
  const [file] = new Sources(diagnostics).candidates(path);
  if (!file) return { models: [], diagnostics: diagnostics.all };
  const local = (relative: string): string => resolve(dirname(path), relative);
  const models = configSchema.parse(JSON.parse(file.text)).models.map((entry) => ({
    ...entry,
    model: [entry.model].flat().map(local),
    out: local(entry.out),
    files: entry.files?.map(local),
  }));
  return { models, diagnostics: diagnostics.all };
}
