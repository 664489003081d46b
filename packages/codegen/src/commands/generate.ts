import { resolve } from 'node:path';
import type { ModelOptions } from '../config/model-options.js';
import { Diagnostics } from '../diagnostics/diagnostics.js';
import { describeShortfalls } from '../explain/describe.js';
import { isKnownEncoding } from '../files/decode.js';
import { shownPath } from '../files/paths.js';
import { Sources } from '../files/sources.js';
import { buildSdk } from './build-sdk.js';
import { failure, type Outcome, type Output, updateFolders } from './outcome.js';

/** How to run the generator. */
export interface GenerateOptions {
  /** Compares the output with the models, and writes nothing. */
  readonly check?: boolean;
}

/** The outcome of a generation, and what it depends on. */
export interface GenerateOutcome extends Outcome {
  /** The absolute paths of the files and folders that were read or looked for, for a build tool to watch. */
  readonly inputs: readonly string[];
  /** Counts what has no form or cannot be saved, in words; absent if there is nothing of the kind. */
  readonly shortfalls?: string;
}

/** Generates the SDK of each model; if any of them has an error, nothing is written. */
export async function generate(
  models: ModelOptions | readonly ModelOptions[],
  { check }: GenerateOptions = {},
): Promise<GenerateOutcome> {
  const all = [models].flat();
  const builds = await Promise.all(all.map(build));
  const inputs = [...new Set(builds.flatMap((built) => built.inputs))];
  const found = builds.flatMap((built) => built.diagnostics.all);

  const diagnostics = new Diagnostics();
  checkFolders(all, diagnostics);
  const hasErrors = diagnostics.hasErrors || builds.some((built) => built.diagnostics.hasErrors);
  const outcome = hasErrors ? failure(diagnostics.all) : updateFolders(builds, diagnostics, check);
  const shortfalls = describeShortfalls(builds.flatMap((built) => built.diagnostics.findings.all));
  return { ...outcome, diagnostics: [...found, ...outcome.diagnostics], inputs, ...(shortfalls && { shortfalls }) };
}

async function build(options: ModelOptions): Promise<Output & { diagnostics: Diagnostics; inputs: string[] }> {
  const { result: files = [], ...reading } = await withSources(options, buildSdk);
  return { folder: options.out, files, ...reading };
}

/** Runs a job on the files of a model. It gives what the job made, what is wrong, and the paths that were read. */
export async function withSources<Result>(
  options: ModelOptions,
  job: (options: ModelOptions, sources: Sources, diagnostics: Diagnostics) => Promise<Result>,
): Promise<{ result: Result | undefined; diagnostics: Diagnostics; inputs: string[] }> {
  const { model, encoding } = options;
  const diagnostics = new Diagnostics();
  const sources = new Sources(diagnostics, encoding);
  if (encoding !== undefined && !isKnownEncoding(encoding)) {
    diagnostics.error(`unknown encoding '${encoding}'`, undefined, "use a name such as 'windows-1252' or 'shift_jis'");
  }
  let result: Result | undefined;
  try {
    if (!diagnostics.hasErrors) result = await job(options, sources, diagnostics);
  } catch (error) {
    reportCrash(error, diagnostics);
  }
  return { result, diagnostics, inputs: [...[model].flat().map((path) => resolve(path)), ...sources.paths] };
}

/** Readers report faults rather than throw, but a crash must not end a watch or bury what was found before it. */
function reportCrash(error: unknown, diagnostics: Diagnostics): void {
  if (error instanceof RangeError && error.message.includes('call stack')) {
    diagnostics.error('the parts of the model refer to each other in too long a chain', undefined, 'shorten it');
  } else {
    const origin = error instanceof Error ? /[\w-]+\.[jt]s:\d+/.exec(error.stack ?? '')?.[0] : undefined;
    diagnostics.error(`internal error${origin ? ` in ${origin}` : ''}: ${error}`, undefined, 'please report it');
  }
}

/** In one folder, each SDK would remove the files of the other as stale. */
function checkFolders(models: readonly ModelOptions[], diagnostics: Diagnostics): void {
  const folders = models.map(({ out }) => shownPath(out));
  for (const folder of folders.filter((name, index) => folders.indexOf(name) < index)) {
    diagnostics.error(`several models are written to '${folder}'`, undefined, 'give each a folder of its own');
  }
}
