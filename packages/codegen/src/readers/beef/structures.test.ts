import { describe, expect, test } from 'vitest';
import { readModel, TestSdk } from '../../../test/sdk.js';
import { formatDiagnostic } from '../../diagnostics/format-diagnostic.js';
import { beefReader } from './beef-reader.js';

const filesOf = (model) => (typeof model === 'string' ? { 'entity.beef-5.yaml': model } : model);
const sdkOf = (model) => TestSdk.from(beefReader, filesOf(model)).load();
const faultsOf = (model) =>
  readModel(beefReader, filesOf(model)).diagnostics.map((found) => formatDiagnostic(found).split('\n')[0]);
const membersOf = (schema) => Object.keys(schema.shape);

describe('types', () => {
  const cases = [
    ['type: string', ['x', null], [1]],
    ['type: char', ['x'], ['xy', null]],
    ['type: Guid', ['00000000-0000-0000-0000-000000000000'], ['x', null]],
    ['type: int', [-1], [1.5, 2 ** 31, null]],
    ['type: int?', [1, null], ['1']],
    ['type: System.Int16, nullable: true', [null], [40_000]],
    ['type: byte', [255], [-1, 256]],
    ['type: ulong', [2 ** 40], [-1]],
    ['type: decimal', [1.5], ['1.5']],
    ['type: bool', [false], [0]],
    ["type: 'byte[]'", ['AAEC'], ['?', [1]]],
    ['type: DateTime', ['2031-04-09T13:05:00.1234567Z', '2031-04-09T13:05:00'], ['soon']],
    ['type: DateTime, dateTimeTransform: DateOnly', ['2031-04-09'], ['soon']],
    ['type: DateOnly', ['2031-04-09'], ['2031-04-09T13:05:00Z']],
    ['type: TimeOnly', ['13:05:00'], ['1.13:05:00']],
    ['type: TimeSpan', ['13:05:00', '-1.13:05:00.5'], ['PT1H']],
    ["type: 'List<int?>'", [[1, null]], [['x']]],
    ["type: 'Tag[]'", [[{ name: 'x' }]], [[null]]],
    ["type: 'Dictionary<string, List<Tag>>'", [{ a: [{}] }], [{ a: {} }]],
    ['type: System.Collections.IDictionary', [{ a: 1 }], [[]]],
    ['type: TagCollection', [{ a: { name: 'x' } }], [[]]],
    ['type: TagCollectionResult', [[{}]], [{}]],
    ['type: ChangeLog', [{ createdBy: 'x' }], [{ createdDate: 'x' }]],
    ['type: ^Colour', ['R', null], [{}]],
    ['type: RefDataNamespace.Colour, refDataList: true', [['R']], ['R']],
    ['type: Colour, refDataType: int', [1], ['R']],
    ['type: Colour', [{ code: 'R' }], ['R']],
    ['type: Shared.Kind', ['x', {}], []],
  ];
  const sdk = TestSdk.from(
    beefReader,
    filesOf(`entities:
- { name: Colour, refDataType: int }
- { name: Tag, collection: true, collectionType: Dictionary, collectionResult: true, properties: [{ name: Name }] }
- { name: All, properties: [${cases.map(([keys], index) => `{ name: P${index}, ${keys} }`)}] }`),
  );

  test.each(cases.map((row, index) => [...row, index]))('%s', async (_, taken, refused, index) => {
    const schema = (await sdk.load()).All.shape[`p${index}`];
    expect([...taken, undefined].filter((value) => !schema.safeParse(value).success)).toEqual([]);
    expect(refused.filter((value) => schema.safeParse(value).success)).toEqual([]);
  });

  test('all compile', () => expect(sdk.compile()).toBe(''));
});

test('members have their JSON names, and texts stand beside their codes', async () => {
  const { Loan, Quiet } = await sdkOf(`etagJsonName: _v
refDataText: true
entities:
- { name: Colour, refDataType: int }
- name: Loan
  properties:
  - { name: SKUCode }
  - { name: ID }
  - { name: DueBy, jsonName: due-by }
  - { name: ETag }
  - { name: Inner, internalOnly: true }
  - { name: UKColour, type: ^Colour }
  - { name: Cover, type: ^Colour, refDataTextName: CoverName }
  - { name: Spine, type: ^Colour, refDataTextName: Lost, jsonName: back }
  - { name: Edge, type: ^Colour, refDataText: Never }
  - { name: Inks, type: ^Colour, refDataList: true }
- { name: Quiet, refDataText: false, properties: [{ name: A, type: ^Colour }, { name: B, type: ^Colour, refDataText: Always }] }`);
  expect(membersOf(Loan).join(' ')).toBe(
    'skuCode id due-by _v uKColour uKColourText cover coverName back backText edge inks',
  );
  expect(membersOf(Quiet)).toEqual(['a', 'b', 'bText']);
});

test("an entity has its bases' members once, and passes on those of a base written by hand", async () => {
  const { Leaf, Foreign, Hidden } = await sdkOf(`entities:
- { name: Leaf, inherits: Hidden, properties: [{ name: Id, inherited: true }, { name: C }] }
- { name: Hidden, inherits: Root, internalOnly: true, properties: [{ name: B }] }
- { name: Root, abstract: true, properties: [{ name: Id, type: int }] }
- { name: Foreign, inherits: Shared.Base }`);
  expect(membersOf(Leaf)).toEqual(['id', 'b', 'c']);
  expect(Leaf.safeParse({ id: 1 }).success).toBe(true);
  expect(Foreign.parse({ extra: 1 })).toEqual({ extra: 1 });
  expect(Hidden).toBeUndefined();
});

test('constants, plain defaults and descriptions are kept', async () => {
  const sdk = TestSdk.from(
    beefReader,
    filesOf(`entities:
- { name: Colour, refDataType: int, consts: [{ name: Red, value: R }] }
- name: Loan
  text: '+A lent {{Book}} */ export const leaked = 1; /*'
  constType: int
  consts: [{ name: Longest, value: 28 }]
  properties:
  - { name: A, default: '"abc"' }
  - { name: B, type: decimal, default: 1.5m }
  - { name: C, type: bool, default: 'true' }
  - { name: D, default: Guid.NewGuid() }`),
  );
  const { Loan, LoanConstants, ColourConstants, leaked } = await sdk.load();
  expect([LoanConstants, ColourConstants, leaked]).toEqual([{ Longest: 28 }, { Red: 'R' }, undefined]);
  expect(Object.values(Loan.shape).map((schema) => schema.meta()?.default)).toEqual(['abc', 1.5, true, undefined]);
  expect(sdk.files['structures/Loan.ts']).toContain('/** A lent Book ');
});

test('root settings hold for their own file and those that add to it, and names resolve across all', async () => {
  const sdk = await sdkOf({
    'model/sub/desks.entity.beef-5.yaml':
      'entities: [{ name: Desk, behavior: a, properties: [{ name: A, type: Loan }] }]',
    'model/entity.beef-5.json': '{ "webApiRoutePrefix": "v2", "entities": [{ "name": "Loan" }] }',
    'model/refdata.beef-5.yml': 'refDataType: int\nentities: [{ name: Colour }, { name: Base, abstract: true }]',
    'model/temp.entity.beef-5.yaml': 'entities: [{ name: Loan }]',
    'model/datamodel.beef-5.yaml': 'entities: [{ name: Loan, properties: [] }]',
  });
  expect(sdk.IDeskService.operations.getAll.path).toBe('v2/desks');
  expect(sdk.Desk.shape.a.unwrap().unwrap()).toBe(sdk.Loan);
  expect(sdk.IReferenceDataService.operations.colourGetAll.path).toBe('colours');
  expect([sdk.LoanTable, sdk.BaseTable]).toEqual([undefined, undefined]);
});

describe('faults', () => {
  test('are all reported in one run, each at its place', () => {
    const model = `entities:
- name: Loan
  inherits: Loan
  behavior: gx
  collection: maybe
  properties:
  - { name: Id }
  - { name: Id }
  - { name: Other, jsonName: id }
  - { type: int }
  operations:
  - { name: A, type: GetCol }
  - { name: B, webApiRoute: '{idd}', parameters: [{ name: Id, property: Idd }] }
  - { name: C, type: Create, parameters: [{ name: More, webApiFrom: FromBody }] }
  - { name: D, type: Patch, webApiGetOperation: Gett }
  - { name: E, webApiRoute: {id} }
- { name: Loan }`;
    expect(faultsOf(model).map((line) => line.replace('entity.beef-5.yaml:', ''))).toEqual([
      "3:13: error: entity 'Loan' inherits from itself; remove one of the bases",
      "4:13: error: unknown behavior 'x'; use c, r or g, u, p, d, a (all), b (by arguments) and q (by query)",
      "5:15: error: 'collection' is 'maybe'; use true or false",
      "8:13: error: duplicate property 'Id'; rename it, or remove the one at entity.beef-5.yaml:7",
      "9:13: error: duplicate JSON member 'id'; rename it, or remove the one at entity.beef-5.yaml:7",
      "10:5: error: this property has no name; give it a 'name'",
      "12:22: error: unknown type 'GetCol'; did you mean 'GetColl'?",
      "13:29: error: the placeholder '{idd}' has no parameter; did you mean 'id'?",
      "13:73: error: unknown property 'Idd'; did you mean 'Id'?",
      "14:43: error: operation 'C' has two bodies, 'More' and 'Value'; put them in one entity",
      "15:49: error: unknown operation 'Gett'; did you mean 'Get'?",
      "16:16: error: 'webApiRoute' must be a text; put it in quotes if it starts with '{' or '['",
      "17:11: error: duplicate entity 'Loan'; rename it, or remove the one at entity.beef-5.yaml:2",
    ]);
  });

  test('do not include unknown keys, while what C# would supply is a warning', () => {
    const model = `eventPublish: Data
entities:
- { name: Loan, cosmosModel: X, somethingNew: [1], properties: [{ name: A, type: Laon }, { name: B, type: ^Colour }] }`;
    expect(faultsOf(model)).toEqual([
      expect.stringMatching(/warning: the model has no structure for the type 'Laon'.*did you mean 'Loan'/),
      expect.stringMatching(/warning: the model has no reference data 'Colour'/),
    ]);
  });

  test('in XML are placed at their attribute', () => {
    const xml =
      '<CodeGeneration>\n<Entity Name="A"><Operation Name="B" OperationType="Got"/></Entity></CodeGeneration>';
    expect(faultsOf({ 'm.xml': xml })).toEqual(["m.xml:2:53: error: unknown type 'Got'; did you mean 'Get'?"]);
  });
});
