import { customLookup, staticLookup } from '@mortise/cache-loaders';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  bigInteger,
  boolean,
  child,
  choice,
  dataCriteria,
  dataList,
  dataObject,
  date,
  dateTime,
  decimal,
  guid,
  integer,
  money,
  text,
  time,
  watch,
} from '../../index.js';

const Sizes = staticLookup('size', [
  { id: 1, text: 'Small' },
  { id: 2, text: 'Medium' },
  { id: 3, text: 'Large' },
]);
class Country extends dataObject({ code: text() }) {}
class Address extends dataObject({ city: text(), country: child(Country) }) {}
const columns = {
  id: integer({ key: true }),
  name: text(),
  price: money(),
  size: choice(Sizes),
  day: date(),
  seen: dateTime(),
  opens: time(),
  sold: boolean(),
  code: guid(),
  serial: bigInteger(),
  tags: text({ multiple: true }),
  scores: decimal({ multiple: true }),
  address: child(Address, { optional: true }),
};
class Items extends dataList(columns, { pageSize: 2 }) {}

const context = { locale: 'en-US', timeZone: 'America/New_York', clock: () => Date.parse('2024-03-13T15:00:00Z') };
const ids = (rows) => rows.map((row) => row.id);
const asc = (field) => ({ field, direction: 'asc' });
const desc = (field) => ({ field, direction: 'desc' });

/** A list whose rows have the given values in one column, and their index for an id. */
function listOf(name, values, options = {}) {
  const list = Items.create({ ...context, ...options });
  list.load(values.map((value, id) => ({ id, [name]: value })));
  return list;
}

describe('columns', () => {
  it('format cells as fields do, at any depth', () => {
    const list = Items.create(context);
    list.load([{ price: 1234.5, size: 3, day: '2024-03-01', address: { country: { code: 'NZ' } } }]);
    const texts = ['price', 'size', 'day', 'address.country.code', 'address.city'].map(
      (path) => list.cell(list.rows[0], list.column(path)).text,
    );
    expect(texts).toEqual(['$1,234.50', 'Large', 'Mar 1, 2024', 'NZ', '']);
    expect(list.columns.slice(-2).map(({ path }) => path)).toEqual(['address.city', 'address.country.code']);
  });

  it('reach into a recursive structure on demand', () => {
    class Team extends dataObject({ name: text(), parent: child(() => Team) }) {}
    const teams = dataList(Team).create();
    teams.load([{ name: 'a', parent: { parent: { name: 'z' } } }, { name: 'b' }]);
    teams.sort([asc('parent.parent.name')]);
    expect([teams.rows.map(({ name }) => name), teams.columns.length]).toEqual([['b', 'a'], 1]);
  });

  it('read nothing from the prototype of a row', () => {
    const list = dataList({ constructor: text(), 'a.b': text() }).create();
    list.load([{ 'a.b': 'dotted' }]);
    expect(list.columns.map((column) => column.read(list.rows[0]))).toEqual([null, 'dotted']);
  });

  it('name the ones there are when a path is wrong', () => {
    expect(() => Items.create().sort([asc('prize')])).toThrow(/no column "prize".*price/);
  });

  it('refuse what is no array of rows, and keep the rows that they had', () => {
    const list = listOf('name', ['a']);
    expect(() => list.load({})).toThrow('no array');
    expect(() => list.load([{}, null])).toThrow('item 1');
    expect(list.rows).toHaveLength(1);
  });
});

describe('sorting', () => {
  it.each([
    ['price', [10, null, 9, -1], [1, 3, 2, 0]],
    ['price', ['10', 9, undefined], [2, 1, 0]],
    ['serial', [9007199254740993n, 9007199254740992n], [1, 0]],
    ['name', ['b', 'Z', 'ä', '', 'A'], [3, 4, 2, 0, 1]],
    ['size', [1, 2, 3], [2, 1, 0]],
    ['day', ['2024-10-01', '2024-09-30', null], [2, 1, 0]],
    ['seen', ['2024-03-01T12:00:00+05:00', '2024-03-01T08:00:00Z'], [0, 1]],
    ['opens', ['10:00:00', '09:30:00'], [1, 0]],
    ['sold', [true, false, null], [2, 1, 0]],
    ['tags', [['b'], [], ['a', 'c']], [1, 2, 0]],
  ])('orders %s by its meaning, with nulls first', (name, values, order) => {
    const list = listOf(name, values);
    list.sort([asc(name)]);
    expect(ids(list.rows)).toEqual(order);
    list.sort([desc(name)]);
    expect(ids(list.rows)).toEqual(order.toReversed());
  });

  it('follows the locale', () => {
    const list = listOf('name', ['ä', 'z'], { locale: 'sv' });
    list.sort([asc('name')]);
    expect(ids(list.rows)).toEqual([1, 0]);
  });

  it('agrees with a stable comparison sort over several fields', () => {
    const collator = new Intl.Collator('en-US');
    const compare = (a, b) =>
      a === null || b === null ? (b === null) - (a === null) : typeof a === 'string' ? collator.compare(a, b) : a - b;
    const row = fc.record({
      name: fc.constantFrom(null, 'a', 'A', 'b', 'é', 'e\u0301'),
      price: fc.option(fc.integer({ min: -2, max: 2 })),
    });
    const field = fc.record({ field: fc.constantFrom('name', 'price'), direction: fc.constantFrom('asc', 'desc') });
    const agrees = (rows, fields) => {
      const list = Items.create(context);
      list.load(rows.map((values, id) => ({ id, ...values })));
      list.sort(fields);
      const order = (a, b) =>
        fields.reduce((sum, f) => sum || compare(a[f.field], b[f.field]) * (f.direction === 'asc' ? 1 : -1), 0);
      expect(list.rows).toEqual(list.toJSON().toSorted(order));
    };
    fc.assert(fc.property(fc.array(row), fc.array(field, { maxLength: 2 }), agrees), { seed: 7, numRuns: 60 });
  });

  it('is applied again after a load, and neither modifies the list nor reorders what it exports', () => {
    const list = listOf('name', ['a']);
    list.sort([desc('id')]);
    list.load([{ id: 1 }, { id: 2 }]);
    expect([ids(list.rows), ids(list.toJSON()), list.modified]).toEqual([[2, 1], [1, 2], false]);
  });

  it('orders choices again when their table arrives', async () => {
    const load = async () => [
      { id: 'x', text: 'Zebra' },
      { id: 'y', text: 'Ant' },
    ];
    const list = dataList({ id: choice(customLookup('animal', { load })) }, { sort: [asc('id')] }).create();
    list.load([{ id: 'x' }, { id: 'y' }]);
    expect(ids(list.rows)).toEqual(['x', 'y']);
    await list.settled();
    expect([ids(list.rows), list.modified]).toEqual([['y', 'x'], false]);
  });
});

describe('filtering', () => {
  const names = ['Ada', 'adam', 'Nadia', null];
  const prices = [5, 10, 20, null];
  const days = ['2024-03-09', '2024-03-10', '2024-03-13', '2024-02-01'];
  // The first two are 12 March in New York, and the others 13 March.
  const moments = ['2024-03-13T03:59:00Z', '2024-03-12T23:59:00', '2024-03-13T04:00:00Z', '2024-03-13T23:00:00'];
  const tags = [['python', 'go'], ['pythonic'], []];

  it.each([
    ['name', 'EQ', ['Ada'], names, [0]],
    ['name', 'NEQ', ['Ada'], names, [1, 2, 3]],
    ['name', 'CN', ['AD'], names, [0, 1, 2]],
    ['name', 'NCN', ['dam'], names, [0, 2, 3]],
    ['name', 'sw', ['ad'], names, [0, 1]],
    ['name', 'NSW', ['ad'], names, [2, 3]],
    ['name', 'LT', ['B'], names, [0, 1]],
    ['name', 'In', [], names, []],
    ['name', 'NL', undefined, names, [3]],
    ['name', 'NNL', undefined, names, [0, 1, 2]],
    ['price', 'LT', [10], prices, [0]],
    ['price', 'LE', [10], prices, [0, 1]],
    ['price', 'GT', [10], prices, [2]],
    ['price', 'GE', [0], prices, [0, 1, 2]],
    ['price', 'BW', [5, 10], prices, [0, 1]],
    ['price', 'NBW', [5, 10], prices, [2, 3]],
    ['price', '[10,20)', [], prices, [1]],
    ['size', 'In', [1, '3'], [1, 2, 3], [0, 2]],
    ['size', 'NIn', [1], [1, 2], [1]],
    ['sold', 'EQ', [false], [true, false, null], [1]],
    ['code', 'EQ', ['AB'], ['ab', 'cd'], [0]],
    ['opens', 'Later', ['09:00'], ['09:00:00', '10:00:00'], [1]],
    ['day', 'Earlier', ['2024-03-10'], days, [0, 3]],
    ['day', '[bow,eow)', [], days, [1, 2]],
    ['day', '[bod-30d,ct]', [], days, [0, 1, 2]],
    ['seen', '[bod,eod)', [], moments, [2, 3]],
    ['seen', 'EQ', ['2024-03-12'], moments, [0, 1]],
    ['seen', 'Later', ['2024-03-13T03:59:00Z'], moments, [2, 3]],
    ['seen', 'Earlier', ['2024-03-13T00:00:00'], moments, [0, 1]],
    ['tags', 'CN', ['python'], tags, [0]],
    ['tags', 'NCN', ['python'], tags, [1, 2]],
    ['tags', 'NL', [], tags, [2]],
  ])('%s %s %j', (field, operator, values, cells, kept) => {
    const list = listOf(field, cells);
    list.filter([{ field, operator, values }]);
    expect(ids(list.rows)).toEqual(kept);
  });

  it('needs every criterion, reaches nested columns, and ends when it is given none', () => {
    const list = listOf('address', [{ country: { code: 'US' } }, null, { country: { code: 'US' } }]);
    list.filter([
      { field: 'address.country.code', operator: 'EQ', values: ['US'] },
      { field: 'id', operator: 'GT', values: [0] },
    ]);
    expect([ids(list.rows), list.total]).toEqual([[2], 1]);
    list.filter();
    expect(list.total).toBe(3);
  });

  it('refuses an unknown operator and a missing value', () => {
    const list = listOf('price', [1]);
    expect(() => list.filter([{ field: 'price', operator: 'NEAR', values: [1] }])).toThrow('"NEAR"');
    expect(() => list.filter([{ field: 'price', operator: 'CN', values: [1] }])).toThrow('"CN"');
    expect(() => list.filter([{ field: 'price', operator: 'BW', values: [1] }])).toThrow('lacks a value');
  });

  it('is what a search does where there is no operation to read with', async () => {
    const list = dataList(columns, { criteria: dataCriteria({ name: text() }) }).create();
    list.load([{ id: 1, name: 'Ada' }, { id: 2 }]);
    list.criteria.at('name').value = 'Ada';
    expect([await list.read(), ids(list.rows), list.criteria.summaryText]).toEqual([true, [1], 'Name: Ada']);
  });
});

describe('paging on the client', () => {
  it('slices the rows, and tells observers of page, size and total', () => {
    const list = listOf('name', [...'abcde']);
    const seen = [];
    watch(() => `${ids(list.pageRows)} page ${list.page}/${list.pageCount} of ${list.total}`).subscribe((s) =>
      seen.push(s),
    );
    list.goToPage(99);
    list.setPageSize(3);
    list.sort([desc('name')]);
    expect(seen).toEqual(['0,1 page 1/3 of 5', '4 page 3/3 of 5', '3,4 page 2/2 of 5', '4,3,2 page 1/2 of 5']);
  });

  it('falls back to the last page when its page ceases to exist', () => {
    const list = listOf('name', [...'abc']);
    list.goToPage(2);
    list.remove(list.pageRows[0]);
    expect([list.page, ids(list.pageRows)]).toEqual([1, [0, 1]]);
  });

  it('can be off', () => {
    const list = listOf('name', [...'abc']);
    list.configure({ paging: 'none' });
    expect([list.pageRows.length, list.pageCount]).toEqual([3, 1]);
  });
});

describe('selection', () => {
  it('is off by default, holds one row in single mode and any in multiple mode', () => {
    const { selection, rows } = listOf('name', [...'abc']);
    const seen = [];
    watch(() => selection.rows).subscribe((selected) => seen.push(ids(selected).join('')));
    selection.select(rows[0]);
    selection.mode = 'single';
    selection.select(rows[0]);
    selection.select(rows[2]);
    selection.mode = 'multiple';
    selection.toggle(rows[1]);
    selection.selectAll();
    selection.deselect(rows[1]);
    selection.clear();
    expect(seen).toEqual(['', '0', '2', '12', '012', '02', '']);
  });

  it('stays with an edited row, and lets go of a removed one', () => {
    const list = listOf('name', [...'ab']);
    list.selection.mode = 'multiple';
    list.selection.selectAll();
    list.update(list.rows[0], { name: 'z' });
    list.remove(list.rows[1]);
    expect(list.selection.rows).toEqual([{ id: 0, name: 'z' }]);
  });
});

describe('aggregates', () => {
  it('pass over nulls, and show no binary noise', () => {
    const list = listOf('price', [0.1, null, 0.2, -0.3, 4]);
    const results = [list.count(), list.count('price'), list.sum('price'), list.mean('price'), list.min('price')];
    expect([...results, list.max('price')]).toEqual([5, 4, 4, 1, -0.3, 4]);
    expect(listOf('price', [0.1, 0.2, -0.3]).sum('price')).toBe(0);
    expect(listOf('price', Array(20_000).fill(0.07)).sum('price')).toBe(1400);
  });

  it('take in every item of a list-valued column, dates and 64-bit integers', () => {
    expect(listOf('scores', [[1, 2], null, [10]]).sum('scores')).toBe(13);
    expect(listOf('scores', [[9, 2], [10]]).max('scores')).toBe(10);
    expect(listOf('day', ['2024-02-01', '2023-12-31']).min('day')).toBe('2023-12-31');
    expect(listOf('serial', [9007199254740993n, 1n]).sum('serial')).toBe(9007199254740994n);
  });

  it('of no rows are 0 or null', () => {
    const list = listOf('price', []);
    expect([list.sum('price'), list.mean('price'), list.max('price')]).toEqual([0, null, null]);
  });

  it('are not changed by a filter', () => {
    const list = listOf('price', [1, 2]);
    list.filter((row) => row.price > 1);
    expect([list.total, list.sum('price')]).toEqual([1, 3]);
  });
});

describe('CSV', () => {
  const csvOf = (list, ...paths) => list.toCsv({ columns: paths.map((path) => list.column(path)) });

  it('has bare numbers and dates, displayed choices and quoted text, without hidden columns', () => {
    const list = Items.create(context);
    list.load([{ id: 1, name: 'say "hi",\nplease', price: -1234.5, size: 1, seen: '2024-03-13T15:00:00Z' }, {}]);
    list.properties.id.visible = false;
    expect(csvOf(list, 'id', 'name', 'price', 'size', 'seen')).toBe(
      'Name,Price,Size,Seen\r\n"say ""hi"",\nplease",-1234.5,Small,2024-03-13 11:00\r\n,,,\r\n',
    );
  });

  it('is separated by semicolons where the comma is the decimal mark', () => {
    expect(csvOf(listOf('price', [1.5], { locale: 'de' }), 'id', 'price')).toBe('Id;Price\r\n0;1,5\r\n');
  });

  it.each(['=1+1', '+1', '-1+1', '@SUM(A1)', '\t=1', '\r=1', '  =1', '＝1'])('keeps %j from running', (formula) => {
    for (const name of ['name', 'price', 'day', 'size']) {
      const list = listOf(name, [formula]);
      list.column(name).property.configure({ label: formula });
      for (const line of csvOf(list, name).split('\r\n', 2)) expect(line).toMatch(/^"?['$]/);
    }
  });
});
