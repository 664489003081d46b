import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ref } from '../../test/model-parts.js';
import { TestSdk } from '../../test/sdk.js';

/** Any type whose references stay among some names, so that cycles of every shape occur. */
function anyType(names: string[]) {
  const name = fc.constantFrom('kind', 'a', 'b c');
  const leaf = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...names.map(ref)) },
    fc.constantFrom(...['string', 'number', 'boolean', 'any', 'never', 'file'].map((kind) => ({ kind }))),
    fc.record({ kind: fc.constant('enum'), values: fc.subarray(['x', 'y', 1, null]) }),
  );
  return fc.letrec((tie) => {
    const type = tie('type');
    const few = fc.array(type, { maxLength: 2 });
    const of = (kind, parts, requiredKeys) =>
      fc.record({ kind: fc.constant(kind), ...parts }, { requiredKeys: ['kind', ...requiredKeys] });
    const member = fc.record({ name, type, required: fc.boolean(), readOnly: fc.constantFrom(false, false, true) });
    const members = fc.uniqueArray(member, { selector: (own) => own.name, maxLength: 3 });
    const bare = fc.oneof(
      { maxDepth: 2 },
      leaf,
      of('object', { members }, ['members']),
      of('object', { members, additional: type, minMembers: fc.nat(1) }, ['members']),
      of('array', { item: type, prefix: few, minItems: fc.nat(3), unique: fc.boolean() }, ['item']),
      of('union', { options: few, exclusive: fc.boolean(), discriminator: name }, ['options']),
      of('intersection', { parts: few }, ['parts']),
    );
    return {
      type: fc.tuple(bare, fc.constantFrom(false, false, true)).map(([own, nullable]) => ({ ...own, nullable })),
    };
  }).type;
}

it('emits code that compiles, loads and checks a value, for any types', async () => {
  const types = Array.from({ length: 30 }, (_, seed) => {
    const names = ['A', 'B', 'C'].map((letter) => letter + seed);
    return fc.sample(anyType(names), { seed, numRuns: 3 }).map((type, index) => ({ name: names[index], type }));
  }).flat();
  const sdk = new TestSdk({ types }, { layout: 'types' });
  expect(sdk.compile()).toBe('');
  const schemas = await sdk.load();
  for (const { name } of types) expect(schemas[name].safeParse({ kind: 'x', a: [{}] })).toHaveProperty('success');
});
