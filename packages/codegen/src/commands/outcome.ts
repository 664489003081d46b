import { join } from 'node:path';
import type { Diagnostic, Diagnostics } from '../diagnostics/diagnostics.js';
import type { OutputFile } from '../emitters/settings.js';
import { applyPlan } from '../files/apply-plan.js';
import { reasonOf } from '../files/file-error.js';
import { type OutputPlan, planOutput } from '../files/output-plan.js';
import { shownPath } from '../files/paths.js';

/** What a run did to the output folders or, with `check`, what it would do. */
export interface Outcome {
  /** False if there is an error or, with `check`, if the output is stale. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  readonly written: readonly string[];
  readonly removed: readonly string[];
  readonly unchanged: readonly string[];
}

/** The files that a folder should hold. */
export interface Output {
  readonly folder: string;
  readonly files: readonly OutputFile[];
}

/** The outcome of a run that an error stopped. */
export function failure(diagnostics: readonly Diagnostic[]): Outcome {
  return { ok: false, diagnostics, written: [], removed: [], unchanged: [] };
}

/** Brings folders up to date. None is touched unless all of them can be. */
export function updateFolders(outputs: readonly Output[], diagnostics: Diagnostics, check = false): Outcome {
  const attempt = (folder: string, step: () => void): void => {
    try {
      step();
    } catch (error) {
      const message = `cannot write to '${shownPath(folder)}': ${reasonOf(error)}`;
      diagnostics.error(message, undefined, 'check the output folder');
    }
  };

  if (outputs.some(({ folder }) => folder === '')) {
    // Most likely a variable that was not set, and not a wish to write to the working folder.
    diagnostics.error("the output folder's name is empty", undefined, 'name a folder');
  }
  const plans: OutputPlan[] = [];
  for (const { folder, files } of outputs) attempt(folder, () => plans.push(planOutput(folder, files, diagnostics)));
  for (const plan of plans) if (!check && !diagnostics.hasErrors) attempt(plan.folder, () => applyPlan(plan));
  if (diagnostics.hasErrors) return failure(diagnostics.all);

  const paths = (pick: (plan: OutputPlan) => readonly string[]): string[] =>
    plans.flatMap((plan) => pick(plan).map((path) => shownPath(join(plan.folder, path))));
  const written = paths(({ write }) => write.map(({ path }) => path));
  const removed = paths(({ remove }) => remove);
  const ok = !check || written.length + removed.length === 0;
  return { ok, diagnostics: diagnostics.all, written, removed, unchanged: paths(({ unchanged }) => unchanged) };
}
