import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inScratchFolder, write } from '../../test/project.js';
import { sampleModels } from '../../test/sample-models.js';
import { formatDiagnostic, generate } from '../index.js';

inScratchFolder();

const numRuns = Number(process.env.MUTATIONS ?? 150);

const oddWords = [
  ...['', ' ', '__proto__', 'constructor', 'toString', 'class', 'default', 'index', '1', '-1', '1e999', 'true', 'null'],
  ...['[]', '{}', '[[]]', '[null]', '{ name: [] }', '../..', '*/', '`', '\\', '\0', '\u2028', '数量', '?', '^', '{a}'],
];

/** Damage that mostly keeps the syntax, so that it reaches the readers and the emitters, and some that does not. */
function mutationsOf(model) {
  const words = [...new Set(model.match(/\w+/g))];
  const word = fc.oneof(fc.constantFrom(...words), fc.constantFrom(...oddWords));
  const replaceOne = (pattern, change) =>
    fc.tuple(fc.nat(), word).map(([pick, replacement]) => (text) => {
      const matches = [...text.matchAll(pattern)];
      const { 0: found = '', index = 0 } = matches[pick % matches.length] ?? {};
      return text.slice(0, index) + change(found, replacement) + text.slice(index + found.length);
    });
  const values = /(?<==")[^"]*|(?<=: ")[^"]*|(?<=: )[^\s,"{}[\]]+/g;
  const parts = /^.*\n|<[^<>]*\/>| \w+="[^"]*"|, \w+: [\w']+/gm;
  return fc.oneof(
    { weight: 6, arbitrary: replaceOne(values, (_, replacement) => replacement) },
    { weight: 2, arbitrary: replaceOne(/\w+/g, (_, replacement) => replacement) },
    { weight: 2, arbitrary: replaceOne(/(?<=: )(\{[^{}]*\}|\[[^[\]]*\])/g, (_, replacement) => replacement) },
    { weight: 3, arbitrary: replaceOne(parts, () => '') },
    { weight: 2, arbitrary: replaceOne(parts, (found) => found + found) },
    replaceOne(/\W/g, () => ''),
    fc.nat().map((end) => (text) => text.slice(0, end % (text.length + 1))),
  );
}

test.each(Object.entries(sampleModels))(
  'a damaged %s gives output or a diagnostic, never a crash',
  async (name, model) => {
    const damaged = fc
      .array(mutationsOf(model), { minLength: 1, maxLength: 3 })
      .map((mutations) => mutations.reduce((text, mutate) => mutate(text), model));
    const seen = new Set();

    const holds = async (text) => {
      write({ [name]: text });
      const { written, diagnostics } = await generate({ model: name, out: 'sdk' }, { check: true });
      const errors = diagnostics.filter(({ severity }) => severity === 'error');
      expect(written.length > 0).toBe(errors.length === 0);
      expect(diagnostics.map(formatDiagnostic).join('\n')).not.toMatch(
        /internal error|too long a chain|\[object |'undefined'/,
      );
      seen.add(errors.length > 0 ? 'diagnostic' : 'output');
    };
    await fc.assert(fc.asyncProperty(damaged, holds), { seed: 20310409, numRuns });
    expect(seen).toEqual(new Set(['output', 'diagnostic']));
  },
);
