import { existsSync } from 'node:fs';
import { configName } from '../config/config-name.js';
import { Diagnostics } from '../diagnostics/diagnostics.js';
import { printable } from '../diagnostics/format-diagnostic.js';
import { describeSection, describeShortfalls } from '../explain/describe.js';
import { type Section, sectionsOf } from '../explain/sections.js';
import { folded } from '../model/words.js';
import { analyse } from './build-sdk.js';
import { type ModelFlags, modelsToLookAt } from './choose-models.js';
import { withSources } from './generate.js';
import { report, type Terminal } from './report.js';

const advice = `To correct a guess, paste its "set" line into the model's entry in ${configName}, and change the value.
A name in angle brackets is for you to fill in.`;

/** Prints what was recognised in a model and by which rule, and the settings that correct it. False is a failure. */
export async function explain(given: readonly string[], flags: ModelFlags, terminal: Terminal): Promise<boolean> {
  const isConfigured = existsSync(flags.config ?? configName);
  const [first] = given;
  // With a configuration, a lone word that is no file is a resource.
  const [path, resource] =
    given.length === 1 && isConfigured && !/[./\\]/.test(first ?? '') && !existsSync(first ?? '')
      ? [undefined, first]
      : given;
  const choice = await modelsToLookAt(path === undefined ? [] : [path], flags);
  const faults = [...choice.diagnostics];
  const sections: Section[] = [];
  for (const settings of choice.models) {
    const { result, diagnostics } = await withSources(settings, analyse);
    faults.push(...diagnostics.all);
    if (result && !diagnostics.hasErrors)
      sections.push(...sectionsOf(diagnostics.findings.all, { ...result, settings }));
  }
  const wanted =
    resource === undefined ? sections : sections.filter(({ names }) => names.map(folded).includes(folded(resource)));
  if (resource !== undefined && wanted.length === 0 && !faults.some(({ severity }) => severity === 'error')) {
    const diagnostics = new Diagnostics();
    const known = sections.flatMap(({ names }) => names.slice(0, 1));
    diagnostics.unknown('resource', resource, known, undefined, 'leave it out to see them all');
    faults.push(...diagnostics.all);
  }
  const errors = faults.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) {
    report(terminal, errors, '');
    return false;
  }

  const blocks = wanted.map((section) => describeSection(section).map(printable).join('\n'));
  const shortfalls = describeShortfalls(wanted.flatMap(({ findings }) => findings));
  const ending = blocks.length > 0 ? advice : 'Nothing about this model had to be guessed.';
  terminal.log([...blocks, ...(shortfalls ? [`${shortfalls}. Each is marked with "!".`] : []), ending].join('\n\n'));
  return true;
}
