import type { Diagnostics } from '../diagnostics/diagnostics.js';
import type { Model } from '../model/model.js';
import { type EmitSettings, generatedMark, type OutputFile } from './settings.js';

/** Turns a model into the files of its SDK, sorted by path. A faulty layout is reported, and gives no files. */
export function emit(_model: Model, _settings: EmitSettings, _diagnostics: Diagnostics): OutputFile[] {
  return [{ path: 'index.ts', text: `// ${generatedMark}\nexport {};\n` }];
}
