import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse, resolve } from 'node:path';
import { configName } from '../config/config-name.js';
import { formatDiagnostic } from '../diagnostics/format-diagnostic.js';
import { type Choice, type ModelFlags, modelsToLookAt } from './choose-models.js';
import { generate } from './generate.js';
import { count, report, type Terminal } from './report.js';
import { watch } from './watch.js';

/** The flags of `mortise preview`. */
export interface PreviewFlags extends ModelFlags {
  readonly port?: number;
  readonly api?: string;
}

/** What this command uses of `@mortise/preview`, which is not always installed. */
interface PreviewPackage {
  startPreview(options: { port?: number; api?: string; title?: string }): Promise<Preview>;
}

interface Preview {
  readonly address: string;
  show(folders: readonly string[]): Promise<void>;
  showError(text: string): void;
  close(): Promise<void>;
}

const packageName: string = '@mortise/preview';

/** Serves the screens of models until it is stopped, and generates them again after each change. False is a failure. */
export async function preview(
  paths: readonly string[],
  flags: PreviewFlags,
  terminal: Terminal,
  signal?: AbortSignal,
): Promise<boolean> {
  const missing = paths.find((path) => !existsSync(path));
  let site: Preview;
  try {
    if (missing) throw new Error(`cannot find the model '${missing}'; name a local file or folder`);
    if (paths.length === 0 && !existsSync(flags.config ?? configName)) {
      throw new Error(
        `no model is given, and there is no ${flags.config ?? configName}; run 'mortise preview <model>'`,
      );
    }
    const { name, dir } = parse(resolve(paths[0] ?? '.'));
    // A file that is only named for what it is says less than its folder does.
    const title = /^(?:models?|openapi|swagger|schema)$/i.test(name) ? parse(dir).base : name;
    site = await (await loadPackage()).startPreview({ port: flags.port, api: flags.api, title });
  } catch (error) {
    terminal.error(`error: ${(error as Error).message}`);
    return false;
  }

  const scratch = mkdtempSync(join(tmpdir(), 'mortise-preview-'));
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  const source = flags.api === undefined ? 'on mocks' : `on ${flags.api}`;
  terminal.log(`The preview is at ${site.address} ${source}. Press Ctrl+C to stop.`);
  let isFirst = true;
  const refresh = async (): Promise<string[]> => {
    const inputs = await showModels(await modelsToLookAt(paths, flags), scratch, site, terminal);
    if (!isFirst) terminal.log('Reloaded.');
    isFirst = false;
    return inputs;
  };
  try {
    await watch(refresh, AbortSignal.any([interruption.signal, ...(signal ? [signal] : [])]));
    return true;
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    await site.close();
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function loadPackage(): Promise<PreviewPackage> {
  try {
    return await import(packageName);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const absent = code === 'ERR_MODULE_NOT_FOUND' && /package '(.+?)'/.exec(message)?.[1];
    if (!absent) throw cause;
    const advice = "install all of Mortise's tarballs, as in 'npm install ../mortise/tarballs/*.tgz'";
    throw new Error(`the preview needs the package ${absent}, which is not installed; ${advice}`, { cause });
  }
}

/** Generates into a scratch folder, never into the project's own. Gives the files to watch. */
async function showModels(choice: Choice, scratch: string, site: Preview, terminal: Terminal): Promise<string[]> {
  const models = choice.models.map((model, at) => ({ ...model, layout: undefined, out: join(scratch, String(at)) }));
  const outcome = await generate(models);
  const diagnostics = [...choice.diagnostics, ...outcome.diagnostics];
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) {
    report(terminal, errors, '');
    site.showError(errors.map(formatDiagnostic).join('\n\n'));
  } else {
    // A large model has many warnings, which would bury the address.
    if (diagnostics.length > 0)
      terminal.log(`${count(diagnostics.length, 'warning')}; 'mortise generate' prints them.`);
    await site.show(models.map(({ out }) => out)).catch(({ message }: Error) => {
      terminal.error(`error: the generated code did not load: ${message}`);
      site.showError(message);
    });
  }
  return [...choice.inputs, ...outcome.inputs];
}
