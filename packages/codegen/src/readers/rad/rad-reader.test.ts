import { describe, expect, test } from 'vitest';
import { readModel, TestSdk } from '../../../test/sdk.js';
import { formatDiagnostic } from '../../diagnostics/format-diagnostic.js';
import { radReader } from './rad-reader.js';

const api = (body) => `<api xmlns="https://xmlns.oracle.com/radadr" name="org.example.yard">\n${body}</api>`;
const faultsOf = (text) =>
  readModel(radReader, { 'm.xml': text }).diagnostics.map((found) => formatDiagnostic(found).split('\n')[0]);

const yard = api(`
  <summary>A yard</summary><version major="1"/><pragma domain="java" name="package" value="x"/>
  <struct name="Pallet">
    <summary>What goods stand on.</summary>
    <field name="wear" type="Wear"/>
    <field name="owner" type="Name"/>
    <field name="note" type="string" nullable="true"/>
    <field name="pin" type="secret"/>
    <field name="layers"><list><list type="uinteger"/></list></field>
    <field name="carriers"><list type="Name"/></field>
    <field name="seen"><dictionary><key type="string"/><value type="time"/></dictionary></field>
    <field name="under" type="Pallet" nullable="true"/>
  </struct>
  <struct name="Name"><field name="object" type="name"/></struct>
  <enum name="Wear"><value name="NEW"/><value name="WORN" value="4"/><value name="BROKEN"/><fallback name="OTHER"/></enum>`);

const pallet = {
  wear: 'WORN',
  owner: { object: 'a' },
  note: null,
  pin: '1234',
  layers: [[1, 2], []],
  carriers: [{ object: 'b' }],
  seen: { gate: '2031-04-09T13:05:00Z' },
  under: null,
};

describe('a document', () => {
  const sdk = TestSdk.from(radReader, { 'yard.xml': yard });

  test('gives schemas in which only a nullable field may lack a value', async () => {
    const { Pallet } = await sdk.load();
    expect(Pallet.parse(pallet)).toEqual(pallet);
    const faulty = {
      ...pallet,
      wear: 4,
      pin: null,
      layers: [[-1]],
      seen: { gate: 'x' },
      under: { ...pallet, owner: {} },
    };
    expect(Pallet.safeParse(faulty).error.issues.map(({ path }) => path.join('.'))).toEqual([
      'wear',
      'pin',
      'layers.0.0',
      'seen.gate',
      'under.owner.object',
    ]);
  });

  test('gives types, and constants that are the names of the values', async () => {
    expect((await sdk.load()).Wear).toEqual({ NEW: 'NEW', WORN: 'WORN', BROKEN: 'BROKEN', OTHER: 'OTHER' });
    expect(sdk.files['structures/Pallet.ts']).toContain('/** What goods stand on. */');
    const program = `import { type Pallet, Wear } from './sdk/index.js';
      export const facts = (pallet: Pallet): [number[][], boolean] => [pallet.layers, pallet.wear === Wear.NEW];`;
    expect(sdk.compile(program)).toBe('');
  });
});

test.each([
  ['boolean', true, 1],
  ['int', -(2 ** 31), 2 ** 31],
  ['integer', 1, 1.5],
  ['uinteger', 2 ** 32 - 1, -1],
  ['long', -(2 ** 50), 2 ** 60],
  ['ulong', 2 ** 50, -1],
  ['float', 1.5, '1'],
  ['double', 1.5, '1'],
  ['opaque', 'AAEC', '?'],
])('a bare struct with a %s takes %s but not %s', async (type, taken, refused) => {
  const fragment = `<struct name="A"><field name="a" type="${type}"/></struct>\n<struct name="B"><field name="a" type="A"/></struct>`;
  const { A } = await TestSdk.from(radReader, { 'm.xml': fragment }).load();
  expect([A.safeParse({ a: taken }).success, A.safeParse({ a: refused }).success]).toEqual([true, false]);
});

test('a 64-bit integer is exact with the bigint setting', async () => {
  const text = '<struct name="A"><field name="a" type="ulong"/></struct>';
  const { A } = await TestSdk.from(radReader, { 'm.xml': text }, { int64: 'bigint' }).load();
  expect(A.parse({ a: 2n ** 64n - 1n })).toEqual({ a: 18446744073709551615n });
});

test('each document keeps to its own types, where two have one of the same name', async () => {
  const document = (holder, type) =>
    api(`<struct name="Id"><field name="a" type="${type}"/></struct>
      <struct name="${holder}"><field name="id" type="Id"/></struct>`);
  const files = { 'a.xml': document('A', 'string'), 'b.xml': document('B', 'boolean') };
  const { A, B, Id, Id2 } = await TestSdk.from(radReader, files).load();
  expect(A.shape.id).toBe(Id);
  expect(B.shape.id).toBe(Id2);
});

test('unions and interfaces are passed over with a warning', () => {
  const body = '<union name="U"/>\n<interface name="I"/>\n<struct name="A"><field name="a" type="U"/></struct>';
  expect(faultsOf(api(body))).toEqual([
    "m.xml:2:1: warning: union 'U' is passed over; a field of this type takes any value",
    "m.xml:3:1: warning: interface 'I' is passed over; it has no HTTP routes to call",
  ]);
});

test('all faults are reported in one run', () => {
  const body = `<struct name="A">
<field name="a" type="String"/>
<field name="a" type="string"/>
<field name="b"/>
<field name="c" type="string"><list type="string"/></field>
<field name="d"><dictionary><key type="opaque"/><value><list type="int"/></value></dictionary></field>
</struct>
<struct name="B"/>
<enum name="E"><value name="X" value="1"/><value name="Y" value="0"/><value name="Z"/><value name="W" value="w"/></enum>`;
  expect(faultsOf(api(body)).map((line) => line.replace(/^m\.xml:(\d+):\d+: error:|;.*/g, '$1'))).toEqual([
    "3 unknown type 'String'",
    "4 duplicate field 'a'",
    '5 this field has no type',
    '6 this field has more than one type',
    "7 'opaque' cannot be the key of a dictionary",
    '7 the value of a dictionary cannot be a list or a dictionary',
    "9 struct 'B' has no fields",
    "10 'Z' has the number 1, as 'X' has",
    "10 'w' is not a whole number",
  ]);
});
