import { describe, expect, test } from 'vitest';
import { readModel, TestSdk } from '../../../test/sdk.js';
import { beefReader } from './beef-reader.js';

const key = '{ name: Id, type: int, primaryKey: true }';
const loan = (keys, root = '') => `${root}\nentities:\n- { name: Loan, properties: [${key}], ${keys} }\n`;
const filesOf = (model) => (typeof model === 'string' ? { 'entity.beef-5.yaml': model } : model);
const sdkOf = (model) => TestSdk.from(beefReader, filesOf(model)).load();
const operationsOf = async (model) => (await sdkOf(model)).ILoanService.operations;
const routesOf = ({ operations }) =>
  Object.entries(operations).map(([name, { method, path }]) => `${name} ${method} ${path}`);

describe('shorthands', () => {
  test('each letter gives its operation, in a fixed order', async () => {
    const { ILoanService } = await sdkOf(`${loan('behavior: DpUcRbAq')}- { name: LoanArgs }`);
    expect(routesOf(ILoanService)).toEqual([
      'getByQuery GET loans/query',
      'getAll GET loans/all',
      'getByArgs GET loans',
      'get GET loans/{id}',
      'create POST loans',
      'update PUT loans/{id}',
      'patch PATCH loans/{id}',
      'delete DELETE loans/{id}',
    ]);
    const { getByQuery, getAll, getByArgs } = ILoanService.operations;
    expect([getByQuery.search, getAll.search, getByArgs.search]).toEqual([
      { paging: true, filter: true, sort: true },
      undefined,
      { criteria: 'args', paging: true },
    ]);
  });

  test('a false flag beats a letter, and a listed operation replaces its shorthand', async () => {
    const listed = 'operations: [{ name: Get, type: Get, webApiRoute: latest }]';
    const { ILoanService } = await sdkOf(loan(`crud: true, delete: false, patch: false, getAll: true, ${listed}`));
    expect(routesOf(ILoanService)).toEqual([
      'getAll GET loans',
      'create POST loans',
      'update PUT loans/{id}',
      'get GET loans/latest',
    ]);
  });
});

test('each type has its method, body and statuses, which the model can override', async () => {
  const operations = await operationsOf(
    loan(`behavior: acrupd, operations: [
      { name: GetIt },
      { name: Count, type: CustomManagerOnly, returnType: int?, webApiMethod: HttpGet },
      { name: Sum, returnType: int },
      { name: Note, valueType: string, webApiStatus: Accepted },
      { name: Peek, type: Get, webApiAlternateStatus: NoContent },
      { name: Fix, type: Patch, webApiMethod: HttpPost, webApiAlternateStatus: none },
      { name: Add, type: Create, returnType: void }]`),
  );
  const facts = Object.entries(operations).map(
    ([name, { method, body, output, status, emptyStatus }]) =>
      `${name} ${method} ${body ?? '-'} ${output?.type ?? '-'} ${status} ${emptyStatus ?? '-'}`,
  );
  expect(facts).toEqual([
    'getAll GET - array 200 -',
    'get GET - object 200 404',
    'create POST value object 201 -',
    'update PUT value object 200 404',
    'patch PATCH value object 200 404',
    'delete DELETE - - 204 -',
    'getIt POST - - 204 -',
    'count GET - nullable 200 204',
    'sum POST - number 200 -',
    'note POST value - 202 -',
    'peek GET - nullable 200 204',
    'fix PATCH value object 200 -',
    'add POST value - 201 -',
  ]);
});

describe('routes', () => {
  test.each([
    ['LoanStatus', 'loanstatuses'],
    ['Category', 'categories'],
    ['Person', 'people'],
    ['Settings', 'settings'],
  ])('%s is served at %s', (name, path) => {
    const { model } = readModel(beefReader, filesOf(`entities: [{ name: ${name}, behavior: a }]`));
    expect(model.services[0].operations[0].path).toBe(path);
  });

  test('prefixes join with single slashes, and ! drops only that of the entity', async () => {
    const operations = `operations: [
      { name: Find, type: Get, parameters: [{ name: Shelf }, { name: Slot, argumentName: at }] },
      { name: Mine, type: GetColl, webApiRoute: '!/me/loans/' },
      { name: Typed, type: Get, primaryKey: true, webApiRoute: 'n/{Id:int:min(1)}' }]`;
    const { ILoanService } = await sdkOf(loan(`webApiRoutePrefix: /lent/, ${operations}`, 'webapiROUTEprefix: v2/'));
    expect(routesOf(ILoanService)).toEqual([
      'find GET v2/lent/{shelf},{at}',
      'mine GET v2/me/loans',
      'typed GET v2/lent/n/{id}',
    ]);
  });

  test('an empty prefix is a value, a key without a value is unset, and a placeholder is an argument', async () => {
    expect((await operationsOf(loan("behavior: g, webApiRoutePrefix: ''"))).get.path).toBe('{id}');
    expect((await operationsOf(loan('behavior: g, webApiRoutePrefix: '))).get.path).toBe('loans/{id}');
    const { ILoanService } = await sdkOf(loan('behavior: g', "webApiRoutePrefix: '{tenant}'"));
    expect(ILoanService.getGetRequest({ tenant: 'a', id: 7 }).url).toBe('a/loans/7');
  });

  test('a route that is only a query follows its prefix, and further values join it', async () => {
    const { ILoanService: parcels } = await sdkOf(
      loan(`webApiRoutePrefix: parcels, behavior: ag, operations: [
        { name: North, type: GetColl, webApiRoute: '?zone=north', parameters: [{ name: Size, type: int }] }]`),
    );
    const requests = [
      parcels.getNorthRequest({}),
      parcels.getNorthRequest({ size: 2 }),
      parcels.getGetRequest({ id: 7 }),
      parcels.getGetAllRequest(),
    ];
    expect(requests.map(({ url }) => url)).toEqual([
      'parcels?zone=north',
      'parcels?zone=north&size=2',
      'parcels/7',
      'parcels',
    ]);
  });

  test('a Location is a path or the route of an operation, filled from the result', async () => {
    const operations = await operationsOf(
      loan(
        `behavior: gc, operations: [
          { name: Copy, type: Create, webApiLocation: '!copies/{r.Id}' },
          { name: Show, type: Get, webApiRoute: 'show/{no}', parameters: [{ name: No, property: Id, argumentName: 'no' }] },
          { name: Lend, type: Create, webApiLocation: ^Show },
          { name: Move, type: Update, webApiLocation: ^ }]`,
        'webApiRoutePrefix: v2\nwebApiAutoLocation: true',
      ),
    );
    expect(['create', 'copy', 'lend', 'move'].map((name) => operations[name].location)).toEqual([
      '/v2/loans/{id}',
      '/copies/{id}',
      '/v2/loans/show/{id}',
      undefined,
    ]);
  });
});

describe('parameters', () => {
  const model = `entities:
- { name: Base, properties: [{ name: Hidden }] }
- name: Filter
  inherits: Base
  refDataText: true
  properties:
  - { name: Branch, type: ^Branch }
  - { name: Tags, type: 'string[]' }
  - { name: DueBy, type: DateOnly?, jsonName: due-by }
  - { name: Title, argumentName: q }
  - { name: Near, type: Base }
- { name: Branch, refDataType: int }
- name: Loan
  collection: true
  properties: [${key}, { name: Shelf, type: short, argumentName: on }]
  operations:
  - { name: Purge, parameters: [{ name: Filter, type: Filter }] }
  - { name: Renew, primaryKey: true, parameters: [{ name: Days, type: int, default: 7 }, { name: Shelf }] }
  - { name: Shelve, parameters: [{ name: Where, property: Shelf, isMandatory: true }] }
  - name: Load
    parameters:
    - { name: Shelf, type: short, layerPassing: ToManagerCollSet }
    - { name: Loans, type: LoanCollection, webApiFrom: FromBody }
  - { name: Save, type: Update, primaryKey: true }
  - { name: Keep, type: Update, primaryKey: true, parameters: [{ name: Id, type: int }] }
`;

  test("an entity spreads its own properties over the query, also on a POST, without its base's or texts", async () => {
    const { ILoanService } = await sdkOf(model);
    const filter = { branch: 'N', tags: ['a', 'b'], 'due-by': '2031-04-09', q: 'x', near: '1,2' };
    const request = ILoanService.getPurgeRequest({ filter });
    expect(decodeURIComponent(request.url)).toBe('loans?branch=N&tags=a&tags=b&due-by=2031-04-09&q=x&near=1,2');
    expect(request.data).toBeUndefined();
    expect(Object.keys(ILoanService.operations.purge.input.filter.unwrap().shape)).toEqual(Object.keys(filter));
  });

  test('a key that the route lacks is required in the query, and a default is never sent', async () => {
    const { ILoanService } = await sdkOf(model);
    expect(ILoanService.getRenewRequest({ id: 7 }).url).toBe('loans?id=7');
    expect(ILoanService.operations.renew.input.id.safeParse(undefined).success).toBe(false);
  });

  test("`property` borrows a type and a name, where an equal name alone doesn't", async () => {
    const { renew, shelve } = await operationsOf(model);
    expect(renew.input.shelf.safeParse('text').success).toBe(true);
    expect([1, 'text', undefined].map((value) => shelve.input.on.safeParse(value).success)).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('the URL beats the body for an implied key, and where the model says so', async () => {
    const { load, save, keep } = await operationsOf(model);
    expect(load).toMatchObject({ body: 'loans', bodyKeys: { shelf: 'shelf' } });
    expect([save.bodyKeys, keep.bodyKeys]).toEqual([{ id: 'id' }, undefined]);
  });
});

test('a patch runs the first Get and Update unless others are named, and concurrency demands a tag', async () => {
  const others = `{ name: Read, type: Get, primaryKey: true }, { name: Peek, type: Get, primaryKey: true },
    { name: Save, type: Update, primaryKey: true }, { name: Force, type: Update, primaryKey: true, webApiConcurrency: true },
    { name: Mend, type: Patch, primaryKey: true, webApiGetOperation: ILoanManager.Peek, webApiUpdateOperation: Force },
    { name: Away, type: Patch, primaryKey: true, webApiGetOperation: IOtherManager.Get }`;
  const { patch, save, force, mend, away } = await operationsOf(loan(`patch: true, operations: [${others}]`));
  expect([patch, save, force, mend, away].map(({ entity }) => entity)).toEqual([
    { get: 'read', update: 'save' },
    undefined,
    { get: 'read', requireEtag: true },
    { get: 'peek', update: 'force' },
    undefined,
  ]);
});

describe('access', () => {
  test('the nearest attribute and every check apply', async () => {
    const operations = await operationsOf(
      loan(
        `operations: [
          { name: Plain },
          { name: Open, webApiAuthorize: AllowAnonymous },
          { name: Staff, webApiAuthorize: 'Authorize("Adult", Roles = "Clerk, Boss")', authPermission: Lend },
          { name: Checked, webApiAuthorize: AllowAnonymous, authRole: Clerk },
          { name: Get, type: Get, authEntity: Loan, authRole: Reader },
          { name: Update, type: Update, authEntity: Loan, authRole: Writer },
          { name: Patch, type: Patch },
          { name: Renew, authEntity: Loan, authAction: Renew }]`,
        'webApiAuthorize: Authorize\nauthActionRead: View',
      ),
    );
    expect(Object.values(operations).map(({ access }) => access)).toEqual([
      'user',
      'anonymous',
      { roles: ['Clerk', 'Boss'], permissions: ['Lend'], policy: 'Adult' },
      { roles: ['Clerk'] },
      { roles: ['Reader'], permissions: ['Loan.View'] },
      { roles: ['Writer'], permissions: ['Loan.Update'] },
      { roles: ['Reader'], permissions: ['Loan.View', 'Loan.Update'], policy: 'Writer' },
      { permissions: ['Loan.Renew'] },
    ]);
  });

  test('an operation is left out only if both its endpoint and its client method are', async () => {
    const operations = await operationsOf(
      loan(`operations: [
        { name: A, excludeWebApi: true }, { name: B, excludeWebApiAgent: true }, { name: C, excludeAll: true },
        { name: D, excludeAll: true, excludeWebApiAgent: false }, { name: E, excludeWebApi: Yes, excludeWebApiAgent: Yes }]`),
    );
    expect(Object.keys(operations)).toEqual(['a', 'b', 'd']);
    const sdk = await sdkOf(loan('behavior: g, excludeAll: true'));
    expect([sdk.ILoanService, sdk.Loan.type]).toEqual([undefined, 'object']);
  });
});

describe('version 4', () => {
  const xml = `<CodeGeneration xmlns="urn:any" WebApiAuthorize="true">
    <Entity Name="Loan" WebApiRoutePrefix="lent" Get="true" Update="true" GetAll="true">
      <Property Name="SKUCode" Type="int" UniqueKey="true"/>
      <Property Name="Secret" IgnoreSerialization="true"/>
      <Operation Name="Find" OperationType="GetColl" PagingArgs="true" WebApiRoute="find" WebApiAuthorize="false"/>
      <Operation Name="Mend" OperationType="Patch" UniqueKey="true" WebApiAlternateStatus="ThrowException"/>
      <Operation Name="Add" OperationType="Create" WebApiLocation="{r.SKUCode}"/>
      <Operation Name="Ping" ValueType="Loan"/>
    </Entity>
    <Entity Name="Bare" GetAll="true"/>
  </CodeGeneration>`;
  const yaml = `webApiAuthorize: Authorize
entities:
- name: Loan
  webApiRoutePrefix: lent
  get: true
  update: true
  getAll: true
  properties: [{ name: SKUCode, type: int, uniqueKey: true }, { name: Secret, serializationIgnore: true }]
  operations:
  - { name: Find, type: GetColl, paging: true, webApiRoute: find, webApiAuthorize: AllowAnonymous }
  - { name: Mend, type: Patch, uniqueKey: true, patchGetOperation: Get, webApiAlternateStatus: none }
  - { name: Add, type: Create, webApiLocation: '{r.SKUCode}' }
  - { name: Ping, valueType: Loan }
- { name: Bare, getAll: true }`;

  test('XML and YAML give the same SDK, under their usual names or others', () => {
    const { files } = TestSdk.from(beefReader, { 'Acme.Library.xml': xml });
    expect(TestSdk.from(beefReader, { 'entity.beef.yaml': yaml }).files).toEqual(files);
    expect(TestSdk.from(beefReader, { 'loans.yml': yaml }).files).toEqual(files);
  });

  test('has its own defaults', async () => {
    const { Loan, ILoanService, IBareService } = await sdkOf({ 'entity.beef.xml': xml });
    const { find, mend, add, ping } = ILoanService.operations;
    expect(Object.keys(Loan.shape)).toEqual(['sKUCode']);
    expect(IBareService.operations.getAll.path).toBe('');
    expect(find).toMatchObject({ search: { paging: true }, access: 'anonymous' });
    expect(mend).toMatchObject({ path: 'lent/{sKUCode}', entity: { get: 'get', update: 'update' }, access: 'user' });
    expect([mend.emptyStatus, add.location, ping.body]).toEqual([undefined, '/lent/{sKUCode}', undefined]);
  });
});
