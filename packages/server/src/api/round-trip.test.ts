import { beef, midnightDate, plain, service, xomega } from '@mortise/contracts';
import { losslessJson } from '@mortise/contracts/int64';
import { createApi, implement } from '@mortise/server';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { clientOf, send } from '../../test/http.js';

const runs = { seed: 20310409, numRuns: 120 };

// Beef trims texts and makes empty ones null, so these are the texts that every dialect must keep.
const awkward = fc.constantFrom(...'a/?#%&=+,;.[]|\\"\' é借😀\n', '%2F', '__proto__');
const text = fc
  .string({ unit: fc.oneof(awkward, fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 })), maxLength: 6 })
  .map((own) => `${own}z`);
const instant = fc
  .date({ min: new Date('1900-01-01'), max: new Date('2200-01-01'), noInvalidDate: true })
  .map((date) => date.toISOString());
const day = instant.map((own) => own.slice(0, 10));
const number = fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((own) => own || 0);

/** Each is a schema with the values that it takes. */
const scalar = fc.constantFrom(
  [z.string(), text],
  [z.int32(), fc.integer()],
  [z.int64(), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
  [z.number(), number],
  [z.boolean(), fc.boolean()],
  [z.iso.date(), day],
  [midnightDate(), day],
  [z.iso.datetime({ offset: true, local: true }), instant],
  [z.guid(), fc.uuid()],
  [z.enum(['A', 'b c']), fc.constantFrom('A', 'b c')],
);
const listOf = ([schema, values]) => [z.array(schema), fc.array(values, { minLength: 1, maxLength: 3 })];
const structureOf = (member) =>
  fc
    .dictionary(fc.constantFrom('id', 'unitPrice', 'größe', 'due-by', 'constructor'), member, {
      minKeys: 1,
      noNullPrototype: true,
    })
    .map((members) => {
      const part = (index) => Object.fromEntries(Object.entries(members).map(([name, own]) => [name, own[index]]));
      return [z.object(part(0)), fc.record(part(1), { noNullPrototype: true })];
    });
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 2 },
    scalar,
    scalar.map(listOf),
    structureOf(tie('tree')),
    structureOf(tie('tree')).map(listOf),
  ),
}));
const nullable = tree.map(([schema, values]) => [schema.nullable(), fc.option(values)]);
const flat = fc.oneof(scalar, scalar.map(listOf), structureOf(scalar));

const placed = (type, ...places) => fc.tuple(type, fc.constantFrom(...places));
const parameter = fc.oneof(
  placed(
    flat,
    { in: 'path' },
    { in: 'path', explode: true },
    { in: 'path', style: 'label' },
    { in: 'path', style: 'matrix' },
  ),
  placed(flat, { in: 'path', style: 'matrix', explode: true }, { explode: false }, { in: 'cookie', explode: false }),
  placed(tree, {}, { name: 'on the-wire' }, { style: 'deepObject' }, { style: 'json' }),
);
const body = fc.oneof(placed(structureOf(nullable), 'json'), placed(tree, 'json'), placed(structureOf(tree), 'form'));

function connect(dialect, operation, handle) {
  const contract = service({ name: 'Echo', dialect, json: losslessJson, operations: { run: operation } });
  const api = createApi([implement(contract, { run: handle })], { log: (error) => expect.soft(error).toBeUndefined() });
  return { api, run: clientOf(api, { replies: 'strict' }).service(contract).run };
}

describe.each([xomega, beef, plain])('in the $name dialect', (dialect) => {
  it('any arguments reach the handler as they were given, and any result the caller', async () => {
    const property = fc.asyncProperty(
      parameter,
      body,
      structureOf(nullable),
      fc.gen(),
      async ([[schema, values], place], [[bodySchema, bodies], bodyFormat], [output, results], draw) => {
        const input = { argument: draw(() => values), value: draw(() => bodies) };
        const result = draw(() => results);
        const path = place.in === 'path' ? 'echo/{argument}' : 'echo';
        const operation = {
          method: 'POST',
          path,
          input: { argument: schema, value: bodySchema },
          parameters: { argument: place },
          body: 'value',
          bodyFormat,
          output,
        };
        const handle = vi.fn(() => result);
        const { data } = await connect(dialect, operation, handle).run(input);
        expect(JSON.stringify({ input: handle.mock.calls[0][0], data }, sorted)).toBe(
          JSON.stringify({ input, data: result }, sorted),
        );
      },
    );
    await fc.assert(property, runs);
  });

  it('any search reaches the handler as it was asked', async () => {
    const Criterion = (value) => z.object({ operator: z.string(), values: z.array(value).optional() }).optional();
    const operation = {
      method: 'GET',
      path: 'rows',
      input: { criteria: z.object({ title: Criterion(z.string()), unitPrice: Criterion(z.number()) }).optional() },
      output: z.array(z.object({ title: z.string(), unitPrice: z.number() })),
      search: { criteria: 'criteria', encoding: 'operators', paging: true, sort: true },
    };
    const criterion = (field, value) =>
      fc
        .constantFrom(['NL', 0], ['EQ', 1], ['NBW', 2], ['In', 3], ['[bod-30d,ct]', 0])
        .chain(([operator, length]) =>
          fc.array(value, { minLength: length, maxLength: length }).map((values) => ({ field, operator, values })),
        );
    const search = fc.record({
      criteria: fc.tuple(criterion('title', text), criterion('unitPrice', number)).chain((all) => fc.subarray(all)),
      sort: fc.array(
        fc.record({ field: fc.constantFrom('title', 'unitPrice'), direction: fc.constantFrom('asc', 'desc') }),
        { maxLength: 12 },
      ),
      skip: fc.nat(),
      take: fc.integer({ min: 1, max: 1000 }),
      count: fc.boolean(),
    });
    const handle = vi.fn((_input, { reply }) => reply.page([], 57));
    const { run } = connect(dialect, operation, handle);
    const property = fc.asyncProperty(search, async (asked) => {
      const { total } = await run({}, asked);
      expect([handle.mock.lastCall[1].search, total]).toEqual([asked, asked.count ? 57 : undefined]);
    });
    await fc.assert(property, runs);
  });

  it('any request is answered without an unexpected failure', async () => {
    const names = fc.constantFrom(
      'argument',
      'id',
      'id[0]',
      'argument[id]',
      'unitPrice.id',
      '$fields',
      '$take',
      'sort',
      'Sort[0].FieldName',
      '[',
      '.',
      '__proto__',
    );
    const query = fc.array(fc.tuple(names, fc.oneof(text, fc.constantFrom('', '1', '%', '%ff', '{', 'null'))));
    const property = fc.asyncProperty(
      parameter,
      body,
      query,
      fc.json({ maxDepth: 3 }),
      async ([[schema], place], [[bodySchema]], pairs, json) => {
        const search = { paging: true, sort: true };
        const operation = {
          method: 'POST',
          path: 'echo/{argument}',
          input: { argument: schema.optional(), value: bodySchema.optional() },
          parameters: { argument: { in: 'query', ...place } },
          body: 'value',
          output: z.array(z.unknown()),
          search,
        };
        const address = `/echo/x${encodeURIComponent(json)}?${pairs.map((pair) => pair.join('=')).join('&')}`;
        const { api } = connect(dialect, operation, () => [1]);
        for (const sent of [json, undefined])
          expect([200, 400]).toContain((await send(api, `POST ${address}`, { body: sent })).status);
      },
    );
    await fc.assert(property, runs);
  });
});

/** The order of members does not count, and a member named `constructor` misleads a comparison of objects. */
function sorted(_name, value) {
  if (typeof value === 'bigint') return `${value}n`;
  return value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
}
