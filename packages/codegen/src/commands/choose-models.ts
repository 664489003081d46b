import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { configName } from '../config/config-name.js';
import type { ModelOptions } from '../config/model-options.js';
import type { Diagnostic } from '../diagnostics/diagnostics.js';
import { shownPath } from '../files/paths.js';

/** The flags of the command that say which model to use, and how. */
export interface ModelFlags extends Pick<ModelOptions, 'layout' | 'int64' | 'criteria' | 'encoding'> {
  readonly out?: string;
  readonly config?: string;
  readonly service?: readonly string[];
  readonly file?: readonly string[];
}

/** The models that a command line means. There are none if there is an error. */
export interface Choice {
  readonly models: readonly ModelOptions[];
  readonly diagnostics: readonly Diagnostic[];
  /** The configuration, if it was looked at. */
  readonly inputs: readonly string[];
}

/** A model with `--out` stands alone. Otherwise the configuration gives the models, and flags override its settings. */
export async function chooseModels(paths: readonly string[], flags: ModelFlags): Promise<Choice> {
  const { out, config = configName, service: services, file: files, layout, int64, criteria, encoding } = flags;
  const given = Object.entries({ out, services, files, layout, int64, criteria, encoding });
  const overrides = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  if (paths.length > 0 && out !== undefined && flags.config === undefined) {
    return { models: [{ ...overrides, model: paths, out }], diagnostics: [], inputs: [] };
  }

  const inputs = [resolve(config)];
  const refuse = (message: string, hint: string): Choice => ({
    models: [],
    diagnostics: [{ severity: 'error', message, hint }],
    inputs,
  });
  if (flags.config === undefined && !existsSync(config)) {
    const missing = paths.length > 0 ? 'no output folder is given' : 'no model is given';
    const hint = "run 'mortise init', or 'mortise generate <model> --out <dir>'";
    return refuse(`${missing}, and there is no ${configName} here`, hint);
  }

  // Loaded on demand, since its validator would double the start-up time of a run that needs no configuration.
  const { readConfig } = await import('../config/read-config.js');
  const { models: all, diagnostics } = readConfig(config);
  if (all.length === 0) return { models: [], diagnostics, inputs };

  const pathsOf = ({ model }: ModelOptions): string[] => [model].flat().map(shownPath);
  const known = all.flatMap(pathsOf);
  const wanted = paths.map(shownPath);
  const stranger = wanted.find((path) => !known.includes(path));
  if (stranger !== undefined) {
    return refuse(`'${stranger}' is not a model of ${config}`, `add --out <dir>, or name one of ${known.join(', ')}`);
  }
  const models = paths.length === 0 ? all : all.filter((model) => pathsOf(model).some((path) => wanted.includes(path)));
  if (models.length > 1 && (out ?? services ?? files)) {
    const hint = `name it, as in 'mortise generate ${known[0]}'`;
    return refuse(`--out, --service and --file are for one model, and ${config} has several`, hint);
  }
  return { models: models.map((model) => ({ ...model, ...overrides })), diagnostics, inputs };
}

/**
 * The models of a command that writes no SDK. A model has the settings that the configuration gives it, and one that is
 * not in the configuration has none.
 */
export async function modelsToLookAt(paths: readonly string[], flags: ModelFlags): Promise<Choice> {
  const config = flags.config ?? configName;
  if (flags.config !== undefined || paths.length === 0) return chooseModels(paths, flags);
  if (existsSync(config)) {
    const isValid = (await chooseModels([], flags)).models.length > 0;
    const configured = await chooseModels(paths, flags);
    if (configured.models.length > 0 || !isValid) return configured;
  }
  return { ...(await chooseModels(paths, { ...flags, out: '.' })), inputs: [resolve(config)] };
}
