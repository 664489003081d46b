import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { child, dataCriteria, dataList, dataObject, decimal, decimalText, integer, money, text } from '../../index.js';

function sorted(definition, values, direction, locale = 'en') {
  const list = dataList({ value: definition }, { paging: 'none' }).create({ locale });
  const rows = values.map((value) => ({ value }));
  list.load(rows);
  list.sort([{ field: 'value', direction }]);
  return [list.rows, rows];
}

describe('a sort agrees with a plain stable one', () => {
  const sizes = fc.constantFrom(5, 60, 900);
  const directions = fc.constantFrom('asc', 'desc');
  const expectOrder = ([actual, rows], compare, direction) => {
    const expected = rows.toSorted((a, b) => compare(a.value, b.value) * (direction === 'desc' ? -1 : 1));
    expect(actual.findIndex((row, index) => row !== expected[index])).toBe(-1);
  };

  it('for numbers', () => {
    const numbers = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer({ min: -5, max: 5 }),
      fc.constantFrom(null, -0),
    );
    const compare = (a, b) => Number((a ?? -Infinity) > (b ?? -Infinity)) - Number((a ?? -Infinity) < (b ?? -Infinity));
    const lists = sizes.chain((size) => fc.array(numbers, { minLength: size, maxLength: size }));
    fc.assert(
      fc.property(lists, directions, (values, direction) =>
        expectOrder(sorted(decimal(), values, direction), compare, direction),
      ),
      { seed: 7, numRuns: 20 },
    );
  });

  it.each(['en', 'de', 'sv', 'cs', 'da', 'tr', 'zh'])('for text in %s', (locale) => {
    const parts = fc.constantFrom(
      ...'a A ä å z c ch h ß ss I ı - 1 10 é e\u0301 中 😀 customer-number-'.split(' '),
      ' ',
    );
    const texts = fc.array(parts, { minLength: 1, maxLength: 5 }).map((own) => own.join(''));
    const lists = sizes.chain((size) => fc.array(texts, { minLength: size, maxLength: size }));
    const { compare } = new Intl.Collator(locale);
    fc.assert(
      fc.property(lists, directions, (values, direction) =>
        expectOrder(sorted(text(), values, direction, locale), compare, direction),
      ),
      { seed: 7, numRuns: 8 },
    );
  });

  it('for thousands of different texts, with repeats and empty ones', () => {
    const values = Array.from({ length: 6000 }, (_, index) =>
      index % 500 ? `No. ${(index * 7919) % 5990}` : index % 1000 ? null : '',
    );
    expectOrder(sorted(text(), values, 'desc'), (a, b) => (a ?? '').localeCompare(b ?? '', 'en'), 'desc');
  });

  it('for decimals that travel as text', () => {
    const [rows] = sorted(decimalText(), ['10.5', null, '9.75', '-2', '9.750'], 'asc');
    expect(rows.map(({ value }) => value)).toEqual([null, '-2', '9.75', '9.750', '10.5']);
  });
});

describe('a list that holds all its rows', () => {
  const columns = { id: integer({ key: true, visible: false }), name: text(), total: money() };
  function people(options = {}) {
    const list = dataList(columns, { pageSize: 1, ...options }).create({ locale: 'en-US' });
    list.load([
      { id: 7, name: 'Zoë Müller', total: 1250 },
      { id: 8, name: 'Ann Miller', total: 3 },
    ]);
    return list;
  }
  const names = ({ rows }) => rows.map(({ name }) => name);

  it.each([
    ['muller zoe', ['Zoë Müller']],
    ['1,250', ['Zoë Müller']],
    ['1250 ller', ['Zoë Müller']],
    ['7', []],
    [' ', ['Zoë Müller', 'Ann Miller']],
  ])('finds %j in its visible cells', async (words, found) => {
    const list = people();
    expect([await list.quickSearch.run(words), names(list)]).toEqual([true, found]);
  });

  it('applies a quick search beside a filter, and goes to page 1 for either', () => {
    const list = people();
    for (const narrow of [() => (list.quickSearch.text = 'ller'), () => list.filter(() => true)]) {
      list.goToPage(2);
      narrow();
      expect([list.page, list.total]).toEqual([1, 2]);
    }
    list.filter([{ field: 'total', operator: 'LT', values: [10] }]);
    expect(names(list)).toEqual(['Ann Miller']);
    list.reset();
    expect(list.quickSearch.text).toBe('');
  });

  it("says that it cannot filter by an operator of the application's own", async () => {
    const fields = { total: { extraOperators: [{ code: 'BIG', label: 'big', inputs: 0 }] } };
    const list = people({ criteria: dataCriteria({ total: money() }, { fields }) });
    list.criteria.field('total').operator.value = 'BIG';
    expect([await list.read(), list.criteria.messages[0].text]).toEqual([
      false,
      'Total cannot be searched with "big".',
    ]);
    list.criteria.field('total').clear();
    expect(await list.read()).toBe(true);
  });

  it('keeps an edited row in its sorted place, and moves it when the sorted column changes', () => {
    const list = people({ sort: [{ field: 'total', direction: 'asc' }] });
    list.update(list.rows[0], { name: 'Bea' });
    expect(names(list)).toEqual(['Bea', 'Zoë Müller']);
    list.update(list.rows[0], { total: 2000 });
    expect(names(list)).toEqual(['Zoë Müller', 'Bea']);
  });

  it('finds a new row in its editor by the path of its messages, and ends its attempts on a load', async () => {
    const list = people();
    const copy = list.edit();
    expect(list.memberAt(copy.at('name').path)).toBe(copy.at('name'));
    await list.validate();
    list.load([]);
    expect(list.attempts).toBe(0);
  });
});

it('heads a nested record that is shown by its name alone with the label of the record', () => {
  const named = () => child(dataObject({ name: text(), city: text() }));
  const list = dataList(
    { author: named(), shop: named() },
    { columns: ['author.name', 'shop.name', 'shop.city'] },
  ).create();
  expect(list.defaultColumns.map(({ label }) => label)).toEqual(['Author', 'Name', 'City']);
});
