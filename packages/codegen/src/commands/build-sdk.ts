import type { ModelOptions } from '../config/model-options.js';
import type { Diagnostics } from '../diagnostics/diagnostics.js';
import type { SourceFile } from '../diagnostics/source.js';
import { emit } from '../emitters/emit.js';
import type { OutputFile } from '../emitters/settings.js';
import { shownPath } from '../files/paths.js';
import type { Sources } from '../files/sources.js';
import type { Model } from '../model/model.js';
import { formatNames, readerOf } from '../readers/index.js';
import type { Reader } from '../readers/reader.js';
import { adjust } from '../transforms/adjustments/adjust.js';
import { select } from '../transforms/selection.js';
import { guessSignIn } from '../transforms/sign-in/guess-sign-in.js';
import { type Inferred, inferViews } from '../transforms/views/infer-views.js';

/** Reads a model and gives the files of its SDK, in memory. They are of no use if an error was reported. */
export async function buildSdk(
  options: ModelOptions,
  sources: Sources,
  diagnostics: Diagnostics,
): Promise<OutputFile[]> {
  const { model } = (await analyse(options, sources, diagnostics)) ?? {};
  return !model || diagnostics.hasErrors ? [] : emit(model, options, diagnostics);
}

/** Reads a model, and infers all that its SDK is made from. */
export async function analyse(
  options: ModelOptions,
  sources: Sources,
  diagnostics: Diagnostics,
): Promise<{ model: Model; inferred: Inferred } | undefined> {
  const whole = await readModel(options, sources, diagnostics);
  if (!whole || diagnostics.hasErrors) return undefined;
  whole.signIn = guessSignIn(whole, options, diagnostics);
  const inferred = adjust(whole, options, diagnostics);
  const model = { ...select(whole, options, diagnostics), signIn: whole.signIn };
  if (options.views !== false) inferViews(model, inferred, { settings: options, findings: diagnostics.findings });
  return { model, inferred };
}

async function readModel(
  options: ModelOptions,
  sources: Sources,
  diagnostics: Diagnostics,
): Promise<Model | undefined> {
  const paths = [options.model].flat();
  const formats = await recognise(new Set(paths.flatMap((path) => sources.candidates(path))));
  if (diagnostics.hasErrors) return undefined;

  const [found, other] = formats;
  const where = paths.map((path) => `'${shownPath(path)}'`).join(', ');
  if (!found) {
    const known = (await formatNames()).join(', ');
    diagnostics.error(`found no model in ${where}`, undefined, `the formats are ${known}`);
    return undefined;
  }
  if (other) {
    const kinds = [...formats].map(([{ format }, files]) => `${format} ('${files[0]?.path}')`).join(' and ');
    const hint = 'name the files of one model, or give each its own entry in mortise.config.json';
    diagnostics.error(`found models of several formats in ${where}: ${kinds}`, undefined, hint);
    return undefined;
  }

  const [reader, files] = found;
  const undecodable = files.filter((file) => !sources.checkEncoding(file));
  if (undecodable.length > 0) return undefined;
  return reader.read(files, { diagnostics, settings: options, open: (path, from) => sources.open(path, from) });
}

async function recognise(candidates: Iterable<SourceFile>): Promise<Map<Reader, SourceFile[]>> {
  const formats = new Map<Reader, SourceFile[]>();
  for (const file of candidates) {
    const reader = await readerOf(file);
    if (!reader) continue;
    if (!formats.has(reader)) formats.set(reader, []);
    formats.get(reader)?.push(file);
  }
  return formats;
}
