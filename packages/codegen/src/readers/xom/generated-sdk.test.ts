import { readFileSync } from 'node:fs';
import { type Client, createClient } from '@mortise/contracts';
import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { TestSdk } from '../../../test/sdk.js';
import { xomReader } from './xom-reader.js';

const textOf = (name) => readFileSync(new URL(`../../../test/models/rental/${name}`, import.meta.url), 'utf8');
const generated = TestSdk.from(xomReader, { 'rental.xom': textOf('rental.xom'), 'renter.xom': textOf('renter.xom') });
generated.write(
  'sdk/Hire/data-objects/DriverObjectCustomized.ts',
  `import { RenterLicenceReadEnumCacheLoader } from '../../People/lookups/RenterLicenceReadEnumCacheLoader.js';
  import { DriverObject } from './DriverObject.js';

  export class DriverObjectCustomized extends DriverObject {
    protected override onInitialized(): void {
      this.at('licenceId').loadChoices(RenterLicenceReadEnumCacheLoader, { renterId: this.at('renterId') });
    }
  }`,
);

const baseUrl = 'http://localhost/api';
const stored = { state: 'B', startsOn: '2031-03-01T00:00:00', depot: 2, notes: null };
const driver = { renterId: 4, renterName: 'Ada', licenceId: 40 };
const replies = {
  'GET rental/7': { ...stored, driver },
  'GET rental/7/extra': [{ extraNo: 1, price: 9.5 }],
  'GET rental/8/extra': [],
  'GET rental': [
    { rentalId: 7, state: 'B', renterName: 'Ada', total: 120 },
    { rentalId: 9, state: 'H', renterName: 'Adam', total: 80 },
  ],
  'POST rental': { rentalId: 8, total: 60 },
  'GET renter': [{ renterId: 5, renterName: 'Grace' }],
  'GET renter/4/licence': [{ licenceId: 40, title: 'Car', expiryYear: 2035 }],
  'GET renter/5/licence': [{ licenceId: 50, title: 'Lorry', expiryYear: 2033 }],
  'GET lookup-table/depot': {
    type: 'depot',
    data: [{ id: '2', text: 'Harbour', isActive: true, attributes: { 'bay count': 3 } }],
  },
};

let requests = [];
const server = setupServer(
  http.all(`${baseUrl}/*`, async ({ request }) => {
    const { pathname, searchParams } = new URL(request.url);
    const route = `${request.method} ${pathname.replace('/api/', '')}`;
    requests.push({
      route,
      query: [...searchParams].map((pair) => pair.join('=')),
      body: await request.json().catch(() => undefined),
    });
    return HttpResponse.json({ result: replies[route], messages: null, totalCount: 5 });
  }),
);
const sent = (route) => requests.findLast((request) => request.route === route);

let sdk: Awaited<ReturnType<TestSdk['load']>>;
let client: Client;
beforeAll(async () => {
  sdk = await generated.load();
  server.listen({ onUnhandledRequest: 'error' });
});
beforeEach(() => {
  requests = [];
  client = createClient({ baseUrl });
});
afterAll(() => server.close());

describe('a generated form', () => {
  it('reads its record, its child list and its lookups', async () => {
    const rental = sdk.RentalObjectCustomized.create({ client });
    expect(await rental.read({ rentalId: 7 })).toBe(true);
    await rental.settled();
    expect(rental.at('extras').rows).toEqual([{ extraNo: 1, price: 9.5 }]);
    expect(['state', 'depot', 'driver.licenceId'].map((path) => rental.at(path).displayText)).toEqual([
      'Booked',
      'Harbour',
      'Car',
    ]);
    expect(rental.at('depot').item.attributes).toEqual({ bayCount: 3 });
    expect(rental.modified).toBe(false);
  });

  it('follows a parameter in its customised child, and saves what the update declares', async () => {
    const rental = sdk.RentalObjectCustomized.create({ client });
    await rental.read({ rentalId: 7 });
    rental.at('driver.renterId').value = 5;
    await rental.settled();
    expect(rental.at('driver.licenceId').choices).toMatchObject([{ id: 50, attributes: { expiryYear: 2033 } }]);
    expect(await rental.save()).toBe(true);
    expect(sent('PUT rental/7').body).toEqual({
      ...stored,
      startsOn: '2031-03-01',
      driver: { ...driver, renterId: 5, licenceId: null },
    });
  });

  it('validates, creates, learns its key and deletes', async () => {
    const rental = sdk.RentalObjectCustomized.create({ client });
    expect(await rental.save()).toBe(false);
    rental.at('state').value = sdk.State.OnHire;
    rental.at('startsOn').value = '2031-05-02';
    rental.at('driver.renterId').value = 4;
    expect(await rental.save()).toBe(true);
    expect(rental.toJSON()).toMatchObject({ rentalId: 8, total: 60 });
    expect(await rental.delete()).toBe(true);
    expect(requests.map(({ route }) => route).filter((route) => !route.startsWith('GET'))).toEqual([
      'POST rental',
      'DELETE rental/8',
    ]);
  });

  it('is laid out as the model says', () => {
    const rental = sdk.RentalObject.create({ client });
    expect(rental.layout).toEqual({ columns: 2, tabs: ['extras', { title: 'Remarks', members: ['notes'] }, 'driver'] });
    expect([rental.at('extras').label, rental.at('notes').label]).toEqual(['Extras and fees', 'For the depot']);
  });
});

describe('a generated list', () => {
  it('searches, sorts and pages on the server', async () => {
    const list = sdk.RentalList.create({ client });
    list.criteria.at('state').value = ['B', 'H'];
    list.criteria.at('renterName').value = 'da';
    expect(await list.read()).toBe(true);
    await list.sort([{ field: 'total', direction: 'desc' }]);
    await list.goToPage(2);
    expect(sent('GET rental').query.sort()).toEqual([
      'RenterName.Operator=CN',
      'RenterName.Values=da',
      'Skip=2',
      'Sort[0].FieldName=Total',
      'Sort[0].SortDirection=Descending',
      'State.Operator=In',
      'State.Values=B',
      'State.Values=H',
      'Take=2',
    ]);
    expect(list.total).toBe(5);
  });
});

describe('generated views', () => {
  it('open the details of a row from a search', async () => {
    const search = sdk.RentalSearch.create({ client });
    await search.open(sdk.RentalSearch.options.menu[0].values);
    expect(sent('GET rental').query).toContain('State.Values=B');
    await search.links.details.open(search.data.rows[0]);
    const details = search.links.details.target;
    expect(details).toBeInstanceOf(sdk.RentalViewCustomized);
    expect([details.mode, details.title, details.data.at('driver.renterName').value]).toEqual([
      'inline',
      'Rental 7',
      'Ada',
    ]);
  });

  it('fill fields from a picker', async () => {
    const view = sdk.RentalViewCustomized.create({ client });
    await view.open({ rentalId: 7 });
    view.data.at('driver.renterName').value = 'race';
    await view.links.driverLookUp.open();
    expect(sent('GET renter').query).toEqual(
      expect.arrayContaining(['RenterName.Operator=CN', 'RenterName.Values=race']),
    );
    expect(view.data.at('driver').toJSON()).toMatchObject({ renterId: 5, renterName: 'Grace' });
  });

  it("add to a child list with the parent's key", async () => {
    const view = sdk.RentalViewCustomized.create({ client });
    await view.open({ rentalId: 7 });
    await view.links.extrasNew.open();
    const extra = view.links.extrasNew.target.data;
    extra.at('extraNo').value = 2;
    extra.at('price').value = 4;
    expect(await extra.save()).toBe(true);
    expect(sent('POST rental/7/extra/2').body).toEqual({ price: 4 });
    expect(extra.at('extraNo').editable).toBe(false);
  });

  it('are all listed, with their policies', () => {
    expect(sdk.views.map(({ options }) => [options.name, options.policy])).toEqual([
      ['RentalSearch', 'Clerk'],
      ['RentalView', 'Clerk'],
      ['ExtraView', undefined],
      ['RenterPicker', undefined],
    ]);
  });
});

it.each(['NodeNext', 'bundler'] as const)(
  'does not compile a wrong path, a missing loader parameter or a wrong argument type, under %s',
  (resolution) => {
    const program = `
      import { createClient } from '@mortise/contracts';
      import { IRentalService, RentalObjectCustomized, RenterLicenceReadEnumCacheLoader as Licences } from './sdk/index.js';

      const client = createClient({ baseUrl: '/api' });
      const rental = RentalObjectCustomized.create({ client });
      const licence = rental.at('driver.licenceId');
      licence.loadChoices(Licences, { renterId: rental.at('driver.renterId') });
      export const year: number | undefined = licence.item?.attributes.expiryYear;
      export const bays: number | undefined = rental.at('depot').item?.attributes.bayCount;
      export const price: number | null = rental.at('extras.0.price').value;

      // @ts-expect-error: a wrong path
      rental.at('driver.licenseId');
      // @ts-expect-error: a value of the wrong type
      rental.at('depot').value = 'Harbour';
      // @ts-expect-error: a missing loader parameter
      licence.loadChoices(Licences, {});
      // @ts-expect-error: a loader parameter of the wrong type
      licence.loadChoices(Licences, { renterId: rental.at('driver.renterName') });
      // @ts-expect-error: a wrong argument type
      client.service(IRentalService).read({ rentalId: '7' });
      // @ts-expect-error: a key of the wrong type
      rental.read({ rentalId: '7' });
      // @ts-expect-error: a missing body
      client.service(IRentalService).update({ rentalId: 7 });
      // @ts-expect-error: a value that the enum lacks
      client.service(IRentalService).create({ data: { state: 'X', startsOn: '2031-03-01' } });`;
    expect(generated.compile(program, resolution)).toBe('');
  },
);
