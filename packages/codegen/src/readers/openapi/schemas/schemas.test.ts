import { describe, expect, test } from 'vitest';
import {
  accepts,
  array,
  documentOf,
  gives,
  integer,
  object,
  ref,
  sdkOf,
  string,
  takes,
} from '../../../../test/openapi.js';

const comment = '*/ export const leaked = 1; /*';
const pet = { ...object({ kind: string, name: string }, 'kind'), discriminator: { propertyName: 'kind' } };

const schemas = {
  Team: object({ members: array(ref('Member')), parent: ref('Team') }),
  Member: object({ age: integer, team: ref('Team') }),
  Draft: object({ title: string, pages: { ...integer, minimum: 1 } }),
  Final: { allOf: [ref('Draft'), { required: ['title'] }] },
  Short: { allOf: [ref('Final'), object({ pages: { maximum: 9 }, note: string })] },
  Closed: { allOf: [{ ...object({ a: string }), additionalProperties: false }, object({ b: string })] },
  Chain: { allOf: [ref('Left'), ref('Right')] },
  Left: object({ next: ref('Left'), left: integer }),
  Right: object({ next: ref('Right'), right: integer }),
  Contact: { ...object({ email: string, phone: string }), oneOf: [{ required: ['email'] }, { required: ['phone'] }] },

  Size30: object({ size: { type: 'string', nullable: true, enum: ['S', 'M', null] } }, 'size'),
  Size31: object({ size: { type: ['string', 'null'], enum: ['S', 'M', null] } }, 'size'),
  SizeUnlisted: object({ size: { type: 'string', nullable: true, enum: ['S', 'M'] } }, 'size'),
  MaybeDrafts: object({
    a: { anyOf: [ref('Draft'), { type: 'null' }] },
    b: { allOf: [ref('Draft')], nullable: true },
    c: { ...ref('Draft'), 'x-nullable': true },
    d: ref('Draft'),
  }),

  Card: object({ method: string, number: string }, 'number'),
  Cash: object({ method: string, change: integer }),
  Payment: {
    oneOf: [ref('Card'), ref('Cash')],
    discriminator: { propertyName: 'method', mapping: { credit: ref('Card').$ref, debit: 'Card' } },
  },
  Shape: {
    ...object({ kind: string }, 'kind'),
    oneOf: [ref('Circle'), ref('Square')],
    discriminator: { propertyName: 'kind' },
  },
  Circle: { allOf: [ref('Shape'), object({ radius: integer }, 'radius')] },
  Square: { allOf: [ref('Shape'), object({ side: integer }, 'side')] },
  Pet: pet,
  Dog: { allOf: [ref('Pet'), object({ tricks: integer })] },
  AnyPet: { oneOf: [ref('Cat'), ref('Dog')] },
  Cat: { allOf: [ref('Pet'), object({ lives: integer })] },

  Account: object({ id: { ...integer, readOnly: true }, pin: { ...string, writeOnly: true } }, 'id', 'pin'),
  Bank: object({ accounts: array(ref('Account')) }),
  Print: object({ copies: { ...integer, default: 1 } }),

  Level: { type: 'integer', enum: [0, 5], 'x-enumNames': ['Low', 'High'] },
  Binding: {
    oneOf: [
      { const: 'HC', title: 'Hardback' },
      { const: 'PB', title: 'Paperback' },
    ],
  },
  Counts: { type: 'object', additionalProperties: integer },
  Anything: { type: 'object' },
  Ratio: { type: 'number', minimum: 0, exclusiveMinimum: true, maximum: 1, exclusiveMaximum: false },
  Code: { type: 'string', pattern: '\\A[a-z]+\\z' },
  Formats: object(
    Object.fromEntries(
      ['date', 'date-time', 'time', 'uuid', 'email', 'uri', 'byte', 'ipv4', 'colour'].map((format) => [
        format,
        { ...string, format },
      ]),
    ),
  ),

  Invoice: object({ a: string }),
  InvoiceSchema: object({ b: string }),
  invoice: object({ c: string }),
  GetInvoiceResponse: object({ d: string }),
  'Shop.Order[Item]': object({ e: string }),
  Noted: { ...object({ text: { ...string, description: comment, example: comment } }), description: comment },
  Wares: object({ größe: string, 数量: integer, 価格: integer, answer: { enum: ['да', 'нет'] } }),
};

const paths = {
  '/invoice': { get: { operationId: 'getInvoice', summary: comment, ...gives(object({ total: integer })) } },
  '/bank': { put: { operationId: 'saveBank', ...takes(ref('Bank')), ...gives(ref('Bank')) } },
  '/print': { patch: { operationId: 'print', ...takes(ref('Print')) } },
  '/pets': { post: { operationId: 'addPet', ...takes(ref('Pet')) } },
};

const generated = sdkOf(documentOf({ schemas, paths }));
const sdk = await generated.load();

const verdicts = (schema, ...values) => values.map((value) => accepts(schema, value));

test('the output compiles, with real types at any depth', () => {
  const program = `import { IPrintService, type Payment, type Team } from './sdk/index.js';
    IPrintService.getPrintRequest({ body: {} });
    // @ts-expect-error an age is a number
    export const team: Team = { parent: { members: [{ team: { members: [{ age: 'old' }] } }] } };
    export const numberOf = (paid: Payment): string => (paid.method === 'Cash' ? '' : paid.number);`;
  expect(generated.compile(program)).toBe('');
});

test('a wrong value deep in a recursive structure is refused with its path', () => {
  const { error } = sdk.Team.safeParse({ parent: { members: [{ team: { members: [{ age: 'old' }] } }] } });
  expect(error.issues[0].path.join('.')).toBe('parent.members.0.team.members.0.age');
});

describe('allOf', () => {
  test('can require what another part declares, and leaves that part as it is', () => {
    expect(verdicts(sdk.Final, {}, { title: 'x' })).toEqual([false, true]);
    expect(accepts(sdk.Draft, {})).toBe(true);
  });

  test('gives one structure, whose members meet every part', () => {
    expect(Object.keys(sdk.Short.shape)).toEqual(['title', 'pages', 'note']);
    expect(verdicts(sdk.Short.shape.pages, 0, 5, 10)).toEqual([false, true, false]);
  });

  test('closes the whole structure where one part is closed', () => {
    expect(verdicts(sdk.Closed, { a: '', b: '' }, { c: '' })).toEqual([true, false]);
  });

  test('merges structures that are each recursive', () => {
    const deep = (last) => ({ next: { next: { next: last } } });
    expect(verdicts(sdk.Chain, deep({ left: 1, right: 1 }), deep({ left: '' }), deep({ right: '' }))).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe('null', () => {
  test.each(['Size30', 'Size31', 'SizeUnlisted'])(
    'is a value of the nullable enum of %s, which stays required',
    (name) => {
      expect(verdicts(sdk[name], { size: null }, { size: 'S' }, { size: 'null' }, {})).toEqual([
        true,
        true,
        false,
        false,
      ]);
    },
  );

  test('can be allowed beside a reference in each usual way', () => {
    expect(verdicts(sdk.MaybeDrafts, { a: null, b: null, c: null }, { d: null })).toEqual([true, false]);
    expect(sdk.MaybeDrafts.shape.a.unwrap().unwrap()).toBe(sdk.Draft);
  });
});

describe('oneOf', () => {
  test('takes exactly one option, beside the members that all share', () => {
    expect(verdicts(sdk.Contact, { email: '' }, {}, { email: '', phone: '' }, { email: 1 })).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test("is decided by its discriminator's mapping, or else by the option's name", () => {
    const values = [
      { method: 'debit', number: '1' },
      { method: 'Cash' },
      { method: 'credit' },
      { method: 'Card', number: '1' },
    ];
    expect(verdicts(sdk.Payment, ...values)).toEqual([true, true, false, false]);
  });

  test("is decided by the discriminator of its options' base", () => {
    expect(verdicts(sdk.AnyPet, { kind: 'Dog' }, { kind: 'Cat', lives: 'nine' })).toEqual([true, false]);
  });

  test('may list the subtypes that build on it', () => {
    expect(verdicts(sdk.Shape, { kind: 'Circle', radius: 1 }, { kind: 'Square', radius: 1 })).toEqual([true, false]);
    expect(Object.keys(sdk.Circle.shape)).toEqual(['kind', 'radius']);
  });
});

test("the base of a hierarchy keeps a subtype's members when it is sent", () => {
  const { data } = sdk.IPetsService.getAddPetRequest({ body: { kind: 'Cat', lives: 9 } });
  expect(JSON.parse(data)).toEqual({ kind: 'Cat', lives: 9 });
});

test('readOnly members are for replies and writeOnly ones for requests, also in a list', () => {
  expect(verdicts(sdk.Bank, { accounts: [{ id: 1 }] }, { accounts: [{ pin: '1' }] })).toEqual([true, false]);
  expect(verdicts(sdk.BankInput, { accounts: [{ pin: '1' }] }, { accounts: [{ id: 1 }] })).toEqual([true, false]);
  expect(sdk.IBankService.getSaveBankRequest({ body: { accounts: [{ id: 1, pin: '1' }] } }).data).toBe(
    '{"accounts":[{"pin":"1"}]}',
  );
});

test('a default is never added to a request', () => {
  const sent = (body) => sdk.IPrintService.getPrintRequest({ body }).data;
  expect([sent({}), sent({ copies: 0 })]).toEqual(['{}', '{"copies":0}']);
});

test('the names that a document gives to the values of an enum are exported', () => {
  expect(sdk.LevelValues).toEqual({ Low: 0, High: 5 });
  expect(sdk.BindingValues).toEqual({ Hardback: 'HC', Paperback: 'PB' });
  expect(verdicts(sdk.Level, 5, 1)).toEqual([true, false]);
});

test('an object without declared members is a map', () => {
  expect(verdicts(sdk.Counts, { a: 1 }, { a: '' })).toEqual([true, false]);
  expect(sdk.Anything.parse({ a: [1] })).toEqual({ a: [1] });
});

test('a bound may be made exclusive by a flag', () => {
  expect(verdicts(sdk.Ratio, 0, 0.5, 1)).toEqual([false, true, true]);
});

test("a pattern may use other languages' anchors", () => {
  expect(verdicts(sdk.Code, 'abc', 'ab1')).toEqual([true, false]);
});

test.each([
  ['date', '2031-04-09', '2031-02-30'],
  ['date-time', '2031-04-09T13:05:00+02:00', '2031-04-09'],
  ['time', '13:05:00Z', '25:00:00'],
  ['uuid', '3f2504e0-4f89-41d3-9a0c-0305e82c3301', '3f25'],
  ['email', 'a@example.com', 'a'],
  ['uri', 'urn:isbn:1', 'no scheme'],
  ['byte', 'AAEC', '*'],
  ['ipv4', '10.0.0.1', '10.0.0'],
  ['colour', 'any text', 1],
])('the format %s accepts %j and refuses %j', (format, right, wrong) => {
  expect(verdicts(sdk.Formats.shape[format], right, wrong)).toEqual([true, false]);
});

test('schemas keep their names, and what is named by the reader gives way', () => {
  const names = ['Invoice', 'InvoiceSchema', 'invoice', 'GetInvoiceResponse', 'ShopOrderItem', 'GetInvoiceResponse2'];
  expect(names.map((name) => Object.keys(sdk[name].shape).join())).toEqual(['a', 'b', 'c', 'd', 'e', 'total']);
  expect(sdkOf(documentOf({ schemas, paths })).files).toEqual(generated.files);
});

test('documentation stays a comment', () => {
  expect(sdk).not.toHaveProperty('leaked');
  expect(generated.files['structures/Noted.ts']).toContain('export const leaked');
});

test('names and values in any script keep their spelling', () => {
  expect(Object.keys(sdk.Wares.shape)).toEqual(['größe', '数量', '価格', 'answer']);
  expect(sdk.Wares.shape.answer.unwrap().options).toEqual(['да', 'нет']);
});
