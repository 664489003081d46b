import { describe, expect, it } from 'vitest';
import { array, integer, named, oneOf, ref, serviceOf, string, struct } from '../../test/model-parts.js';
import { TestSdk } from '../../test/sdk.js';
import type { Type } from '../model/types.js';

const tagged = (name: string, tag: string): Type => ({
  kind: 'intersection',
  parts: [ref(name), struct({ kind: oneOf(tag) })],
});

/** Each type, with values that it takes and values that it refuses. */
const cases: Record<string, [Type, good: unknown[], bad: unknown[]]> = {
  Code: [{ kind: 'string', minLength: 2, maxLength: 3, pattern: '^a/?' }, ['ab', 'a/c'], ['a', 'abcd', 'bb', 1]],
  Letters: [{ kind: 'string', pattern: '^\\p{L}+$' }, ['größe'], ['a1']],
  LaxPattern: [{ kind: 'string', pattern: '^[\\w-.]\\_$' }, ['-_'], ['!_']],
  ForeignPattern: [{ kind: 'string', pattern: '(?P<x>a' }, ['any'], [1]],
  Day: [{ kind: 'string', format: 'date' }, ['2031-04-09'], ['2031-02-30', '2031-04-09T00:00:00']],
  Midnight: [{ kind: 'string', format: 'midnight-date' }, ['2031-04-09'], ['x']],
  Moment: [
    { kind: 'string', format: 'date-time' },
    ['2031-04-09T13:05:00', '2031-04-09T13:05:00.1234567+02:00'],
    ['x'],
  ],
  Clock: [{ kind: 'string', format: 'offset-time' }, ['13:05:00', '13:05:00Z', '13:05:00.5-08:00'], ['24:00:00']],
  Mail: [{ kind: 'string', format: 'email', maxLength: 9 }, ['a@b.org'], ['a', 'abcd@b.org']],
  Byte: [{ kind: 'integer', bits: 8, unsigned: true }, [0, 255], [-1, 256, 1.5]],
  Count: [{ kind: 'integer', bits: 32, exclusiveMinimum: 0, multipleOf: 2 }, [2], [0, 3, 2 ** 31]],
  Long: [{ kind: 'integer', bits: 64, maximum: 2 ** 63 }, [2 ** 53 - 1], [2 ** 53, 1n]],
  Ratio: [{ kind: 'number', minimum: 0, exclusiveMaximum: 1 }, [0, 0.5], [-0.1, 1]],
  Size: [oneOf('S', 'M', null), ['S', null], ['null', undefined]],
  NullableSize: [{ ...oneOf('S', 'M'), nullable: true }, ['S', null], ['L']],
  Mixed: [oneOf(1, 'two', true), [1, 'two', true], ['1', false]],
  Nothing: [oneOf(null), [null], [0]],
  Tags: [
    { kind: 'array', item: { kind: 'any' }, minItems: 1, maxItems: 2, unique: true },
    [[1, '1']],
    [
      [],
      [1, 2, 3],
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ],
  ],
  Pair: [
    { kind: 'array', prefix: [string, integer], item: { kind: 'never' }, minItems: 1 },
    [['a'], ['a', 1]],
    [[], ['a', 'b'], ['a', 1, 2]],
  ],
  Row: [
    { kind: 'array', prefix: [string], item: integer, minItems: 2, maxItems: 3 },
    [['a', 1]],
    [['a'], ['a', 1, 2, 3]],
  ],
  Scores: [
    { ...struct({}), additional: integer, minMembers: 1, maxMembers: 1 },
    [{ a: 1 }],
    [{}, { a: 'x' }, { a: 1, b: 2 }],
  ],
  Closed: [{ ...struct({ a: string }), additional: { kind: 'never' } }, [{ a: '' }], [{ a: '', b: 1 }]],
  Rest: [
    { ...struct({ a: string, 'next?': ref('Rest') }), additional: integer },
    [{ a: '', b: 1 }],
    [{ a: '', b: '' }],
  ],
  AnyOf: [{ kind: 'union', options: [struct({ a: string }), struct({ b: string })] }, [{ a: '', b: '' }], [{}]],
  OneOf: [
    { kind: 'union', exclusive: true, options: [struct({ a: string }), struct({ b: string })] },
    [{ a: '' }],
    [{ a: '', b: '' }],
  ],
  Both: [{ kind: 'intersection', parts: [ref('Code'), { kind: 'string', pattern: 'z$' }] }, ['az'], ['ab']],
  Cat: [struct({ kind: string, lives: integer, 'friend?': ref('Pet') }), [], []],
  Dog: [
    struct({
      kind: string,
      'pack?': array({ kind: 'union', discriminator: 'kind', options: [tagged('Cat', 'cat'), tagged('Dog', 'dog')] }),
    }),
    [],
    [],
  ],
  Pet: [
    { kind: 'union', exclusive: true, discriminator: 'kind', options: [tagged('Cat', 'cat'), tagged('Dog', 'dog')] },
    [{ kind: 'cat', lives: 9, friend: { kind: 'dog', pack: [{ kind: 'dog' }] } }],
    [{ kind: 'cat' }, { kind: 'fish' }],
  ],
  Untagged: [{ kind: 'union', discriminator: 'kind', options: [ref('Cat'), ref('Dog')] }, [{ kind: 'x' }], [{}]],
  Value: [
    {
      kind: 'union',
      nullable: true,
      options: [string, array(ref('Value')), { ...struct({}), additional: ref('Value') }],
    },
    [{ a: ['x', null] }],
    [{ a: [1] }],
  ],
  Branch: [
    struct({
      'ends?': { kind: 'array', prefix: [ref('Branch'), string], item: integer, minItems: 1 },
      'change?': { kind: 'patch', of: ref('Code') },
      'file?': { kind: 'file' },
      'empty?': struct({}),
    }),
    [{ ends: [{}] }],
    [{ ends: [1] }],
  ],
  Itself: [{ kind: 'union', options: [ref('Itself'), string] }, ['x'], []],
};

const team = {
  Team: struct({ name: string, members: array(ref('Person')), 'parent?': { ...ref('Team'), nullable: true } }),
  Person: struct({ age: integer, 'team?': ref('Team') }),
};
const account = {
  Account: struct({ id: { type: integer, readOnly: true }, pin: { type: string, writeOnly: true } }),
  Bank: struct({ accounts: array(ref('Account')), 'copies?': { type: integer, default: 1 } }),
  Receipt: struct({ id: { type: integer, readOnly: true } }),
};

const sdk = new TestSdk({
  types: named({
    ...Object.fromEntries(Object.entries(cases).map(([name, [type]]) => [name, type])),
    ...team,
    ...account,
  }),
  services: [
    serviceOf(
      'Bank',
      {
        name: 'save',
        method: 'PUT',
        arguments: [{ name: 'body', in: 'body', type: ref('Bank'), required: true }],
        output: ref('Bank'),
      },
      { name: 'receipt', output: ref('Receipt') },
    ),
  ],
});

describe('a schema', () => {
  it.each(Object.entries(cases))('takes what its type allows and refuses the rest: %s', async (name, [, good, bad]) => {
    const schema = (await sdk.load())[name];
    expect(good.filter((value) => !schema.safeParse(value).success)).toEqual([]);
    expect(bad.filter((value) => schema.safeParse(value).success)).toEqual([]);
  });

  it('names the path of a wrong value deep in a recursive structure', async () => {
    const { Team } = await sdk.load();
    const deep = { name: 'c', members: [{ age: 'old' }] };
    const { error } = Team.safeParse({
      name: 'a',
      members: [{ age: 1, team: { name: 'b', members: [], parent: deep } }],
    });
    expect(error.issues.map(({ path }) => path.join('.'))).toEqual(['members.0.team.parent.members.0.age']);
  });

  it('reports a fault in the option that a discriminator names', async () => {
    const { Pet } = await sdk.load();
    expect(Pet.safeParse({ kind: 'cat', lives: 'nine' }).error.issues).toMatchObject([{ path: ['lives'] }]);
  });

  it('has a form for replies and one for requests where members travel one way only', async () => {
    const { Account, AccountInput, Bank, BankInput, ReceiptInput, IBankService } = await sdk.load();
    expect([Object.keys(Account.shape), Object.keys(AccountInput.shape)]).toEqual([['id'], ['pin']]);
    expect(BankInput.parse({ accounts: [{ id: 1, pin: 'p' }] })).toEqual({ accounts: [{ pin: 'p' }] });
    expect(Bank.safeParse({ accounts: [{ pin: 'p' }] }).success).toBe(false);
    expect(IBankService.operations.save.input.body).toBe(BankInput);
    expect(IBankService.operations.save.output).toBe(Bank);
    expect(ReceiptInput).toBeUndefined();
  });

  it('notes a default and never adds it', async () => {
    const { BankInput } = await sdk.load();
    expect(BankInput.parse({ accounts: [] })).toEqual({ accounts: [] });
    expect(BankInput.parse({ accounts: [], copies: 0 }).copies).toBe(0);
    expect(BankInput.shape.copies.meta()).toEqual({ default: 1 });
  });

  it.each(['NodeNext', 'bundler'] as const)('has real types, also where it is recursive, under %s', (resolution) => {
    const program = `
      import type * as z from 'zod';
      import { type BankInput, type Pet, Team, type Value } from './sdk/index.js';
      export const bank: BankInput = { accounts: [{ pin: '1' }] };
      export const value: Value = { a: ['b', null] };
      export const lives = (pet: Pet): number => (pet.kind === 'cat' ? pet.lives : 1);
      export const name: z.ZodString = Team.shape.name;
      // @ts-expect-error
      export const age: string | undefined = Team.parse({}).parent?.members[0]?.team?.members[0]?.age;
      // @ts-expect-error
      export const wrong: Value = { a: [1] };`;
    expect(sdk.compile(program, resolution)).toBe('');
  });
});

it('compiles a tuple whose rest leads back to it', () => {
  const tuple = (item: Type): Type => ({ kind: 'array', prefix: [string], minItems: 1, item });
  const types = named({
    Rows: { ...tuple(array(ref('Rows'))), nullable: true },
    Tree: tuple(ref('Tree')),
    Sparse: { ...tuple({ ...array(ref('Sparse')), nullable: true }), nullable: true },
    Nested: { kind: 'union', options: [tuple(tuple(ref('Nested'))), string] },
    Outer: tuple(ref('Inner')),
    Inner: array(ref('Outer')),
  });
  expect(new TestSdk({ types }).compile()).toBe('');
});

describe('the setting int64: bigint', () => {
  const long: Type = { kind: 'integer', bits: 64, minimum: 1, maximum: 2 ** 63 };
  const big = new TestSdk(
    {
      types: named({ Entry: struct({ id: long, 'next?': ref('Entry') }) }),
      services: [
        serviceOf('Ledger', { name: 'read', output: array(ref('Entry')) }),
        serviceOf('Small', { name: 'read' }),
      ],
      lookups: [{ kind: 'static', name: 'Sizes', table: 'size', int64: true, items: [{ id: 1, text: 'One' }] }],
    },
    { int64: 'bigint' },
  );

  it('makes 64-bit integers exact', async () => {
    const { Entry, Sizes } = await big.load();
    expect([9007199254740993n, 0n, 1].map((id) => Entry.safeParse({ id }).success)).toEqual([true, false, false]);
    expect(Sizes.table.items[0].id).toBe(1n);
    expect(big.compile()).toBe('');
  });

  it('gives the lossless JSON library only to the services that need it', () => {
    expect(big.files['services/ILedgerService.ts']).toContain('json: losslessJson');
    expect(big.files['services/ISmallService.ts']).not.toContain('lossless');
  });
});
