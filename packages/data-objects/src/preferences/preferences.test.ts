import { readFileSync } from 'node:fs';
import { BehaviorSubject } from 'rxjs';
import { expect, test, vi } from 'vitest';
import { dataCriteria, dataList, integer, keepPreferences, money, searchView, text } from '../index.js';

const version1 = readFileSync(new URL('../../test/preferences-v1.json', import.meta.url), 'utf8');
const key = 'mortise:list:["ann","orders"]';
const fields = { number: text(), store: text(), total: money() };
const criteria = dataCriteria({ ...fields, region: integer({ visible: false }), pin: text({ sensitive: true }) });

function storeWith(entries = {}) {
  const texts = new Map<string, string>(Object.entries(entries));
  return { texts, getItem: (name) => texts.get(name), setItem: (name, value) => void texts.set(name, value) };
}

function open(store, user = 'ann', context = {}) {
  const list = dataList(fields, { criteria }).create({ locale: 'en-US', ...context });
  list.load([50, 150, 250, 350].map((total, at) => ({ number: `SO${at}`, store: at < 3 ? 'Harbour' : 'Hill', total })));
  return { list, preferences: keepPreferences(list, { name: 'orders', store, user: user || undefined }) };
}

test('preferences of version 1 open whole', async () => {
  const { list, preferences } = open(storeWith({ [key]: version1 }));
  expect([list.pageSize, preferences.columns]).toEqual([10, JSON.parse(version1).columns]);
  preferences.loadSearch(preferences.searches[0]);
  await list.read();
  expect([list.rows.map(({ total }) => total), preferences.currentSearch.name]).toEqual([[250, 150], 'Large orders']);
});

test('what is written is version 1, and keeps members that a later release has added', async () => {
  const store = storeWith({ [key]: '{"version":1,"density":"tight"}' });
  const { list, preferences } = open(store);
  preferences.columns = JSON.parse(version1).columns;
  await preferences.setPageSize(10);
  list.criteria.loadParams('total=100&total.op=GE');
  list.quickSearch.text = 'harbour';
  await list.sort([{ field: 'total', direction: 'desc' }]);
  expect(preferences.saveSearch(' Large orders ')).toBe(true);
  expect(JSON.parse(store.texts.get(key))).toEqual({ ...JSON.parse(version1), density: 'tight' });
});

test.each([
  '{"version":2,"pageSize":10}',
  '{"version":1,"pageSi',
  'null',
  '{"version":1,"pageSize":0}',
  '{"version":1,"columns":{"widths":{"total":"wide"}}}',
  '{"version":1,"searches":[{"name":"Half"}]}',
])('%s is passed over and left as it is, and new choices are still remembered', (stored) => {
  const store = storeWith({ [key]: stored });
  const { list, preferences } = open(store);
  expect([list.pageSize, preferences.columns, preferences.searches]).toEqual([25, {}, []]);
  preferences.saveSearch('All');
  expect([store.texts.get(key), open(store).preferences.searches[0].name]).toEqual([stored, 'All']);
});

test('each user has their own, also when another signs in while the list is open', () => {
  const store = storeWith({ [key]: version1 });
  const user$ = new BehaviorSubject({ id: 'ann' });
  const { list, preferences } = open(store, '', { client: { session: { user: user$.value, user$ } } });
  expect(preferences.searches).toHaveLength(1);
  user$.next({ id: 'bob' });
  expect([preferences.searches, list.pageSize]).toEqual([[], 25]);
  preferences.saveSearch('Mine');
  expect(store.texts.get(key)).toBe(version1);
});

test('two tabs keep each other’s searches, and a name that is used again is replaced', () => {
  const store = storeWith();
  const [one, other] = [open(store), open(store)];
  one.preferences.saveSearch('First');
  other.preferences.saveSearch('Second');
  one.list.criteria.loadParams('store=Hill');
  one.preferences.saveSearch('First');
  expect(open(store).preferences.searches.map(({ name, criteria }) => name + criteria)).toEqual([
    'Second',
    'Firststore=Hill',
  ]);
  expect(() => one.preferences.saveSearch(' ')).toThrow('empty name');
});

test('a store that is full says so, and gets the change with the next that it takes', () => {
  const store = storeWith();
  const { preferences } = open(store);
  vi.spyOn(store, 'setItem').mockImplementationOnce(() => {
    throw new Error('Full');
  });
  expect([preferences.saveSearch('First'), preferences.searches.length]).toEqual([false, 1]);
  preferences.saveSearch('Second');
  expect(open(store).preferences.searches).toHaveLength(2);
});

test('a named search leaves hidden criteria alone, stores no secret, and passes over what the list has lost', () => {
  const { list, preferences } = open(false);
  list.criteria.loadParams('region=1&pin=1234&store=Hill');
  preferences.saveSearch('Hill');
  expect(preferences.searches[0].criteria).toBe('store=Hill');
  const sort = [{ field: 'gone', direction: 'asc' }];
  preferences.loadSearch({ name: 'Old', criteria: 'region=2&gone=1&number=SO1', words: '', sort });
  expect([list.criteria.toParams().toString(), list.sortOrder]).toEqual(['number=SO1&region=1', []]);
});

test('the first request of a search view has the remembered page size', async () => {
  const call = vi.fn(async () => ({ data: [], messages: [] }));
  const read = { dialect: { name: 'plain' }, input: {}, search: { paging: { skip: 'skip', take: 'take' } } };
  const Orders = searchView(dataList(fields, { read, paging: 'server' }), { name: 'orders' });
  const preferences = storeWith({ 'mortise:list:[null,"orders"]': version1 });
  const view = Orders.create({ client: { call }, preferences });
  const sizes = [];
  call.mockImplementation(async () => sizes.push(view.data.pageSize) && { data: [], messages: [] });
  await view.open();
  expect(sizes).toEqual([10]);
});

test('the words that narrow a view’s own rows are in its address, so that the way back finds them', async () => {
  const call = async () => ({ data: [{ store: 'Harbour' }, { store: 'Hill' }], messages: [] });
  const view = searchView(dataList(fields, { read: { dialect: { name: 'plain' }, search: {} } }), {
    name: 'orders',
  }).create({ client: { call } });
  await view.open({ _words: 'hill' });
  expect([view.data.rows, view.parameters.toString()]).toEqual([[{ store: 'Hill' }], '_words=hill']);
});
