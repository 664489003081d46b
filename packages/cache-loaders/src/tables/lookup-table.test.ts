import { describe, expect, it } from 'vitest';
import { itemFormat, LookupTable, parseId, staticLookup } from '../index.js';

describe('a lookup table', () => {
  it('gives an item an id, a text, an active flag and attributes', () => {
    const { table } = staticLookup('binding', [
      { id: 'HC' },
      { id: 'SP', text: 'Spiral', active: false, attributes: { days: 7 } },
    ]);
    expect(table.items).toEqual([
      { id: 'HC', text: 'HC', active: true, attributes: {} },
      { id: 'SP', text: 'Spiral', active: false, attributes: { days: 7 } },
    ]);
  });

  it('merges entries that share an id, collecting the values that differ', () => {
    const entries = ['north', 'east', 'north', null].map((branch) => ({
      id: 1,
      text: 'Atlas',
      attributes: { floor: 2, branch },
    }));
    expect(new LookupTable('book', entries).items).toEqual([
      { id: 1, text: 'Atlas', active: true, attributes: { floor: 2, branch: ['north', 'east'] } },
    ]);
  });

  it('translates a text to the regional language, else the language, else not at all', () => {
    const table = new LookupTable('vehicle', [
      { id: 1, text: 'Bicycle', translations: { de: 'Fahrrad', 'de-CH': 'Velo' } },
    ]);
    const texts = ['de-CH', 'de-AT', 'de-CH-u-ca-gregory', 'fr'].map((locale) => table.translated(locale).get(1)?.text);
    expect(texts).toEqual(['Velo', 'Fahrrad', 'Velo', 'Bicycle']);
    expect(table.translated('de')).toBe(table.translated('de'));
  });

  it('finds items by id, by text and by any format, the first where several match', () => {
    const table = new LookupTable('city', [
      { id: 1, text: 'Paris', attributes: { state: 'TX' } },
      { id: 2, text: 'Paris', attributes: { state: 'TN' } },
    ]);
    expect(table.get('2')?.id).toBe(2);
    expect(table.find('paris')?.id).toBe(1);
    expect(table.findAll('Paris')).toHaveLength(2);
    expect(table.find('Paris, TN', (item) => `${item.text}, ${item.attributes.state}`)?.id).toBe(2);
    expect(table.find('Rome')).toBeUndefined();
  });

  it('ignores case unless told not to, and prefers the exact id', () => {
    const entries = [{ id: 'mb' }, { id: 'MB' }, { id: 'kB ' }];
    expect(['MB', 'mb', 'KB'].map((id) => new LookupTable('unit', entries).get(id)?.id)).toEqual(['MB', 'mb', 'kB ']);
    expect(new LookupTable('unit', entries, { caseSensitive: true }).get('KB')).toBeUndefined();
  });

  it('treats 0, false, constructor and __proto__ as ordinary ids', () => {
    const ids = [0, false, 'constructor', '__proto__'];
    const table = new LookupTable(
      'odd',
      ids.map((id) => ({ id })),
    );
    expect(ids.map((id) => table.get(id)?.id)).toEqual(ids);
    expect(table.get('toString')).toBeUndefined();
  });

  it('cannot be altered through its items or through its source', () => {
    const attributes = { tags: ['a'] };
    const table = new LookupTable('t', [{ id: 1, attributes }]);
    attributes.tags.push('b');
    const [item] = table.items;
    expect(item.attributes.tags).toEqual(['a']);
    expect(() => item.attributes.tags.push('c')).toThrow(TypeError);
    expect(() => Object.assign(item, { text: 'x' })).toThrow(TypeError);
    expect(() => table.items.pop()).toThrow(TypeError);
  });

  it('spells each item once, however many searches use a format', () => {
    const table = new LookupTable(
      'part',
      Array.from({ length: 1000 }, (_, id) => ({ id })),
    );
    let spelt = 0;
    const code = (item) => {
      spelt++;
      return `P${item.id}`;
    };
    for (let id = 0; id < 1000; id++) expect(table.find(`P${id}`, code)?.id).toBe(id);
    expect(spelt).toBe(1000);
  });

  it('names the lookup whose item has no id', () => {
    expect(() => new LookupTable('shelf', [{ id: null }])).toThrow(/"shelf" has an item with no id/);
  });
});

it('reads an id from text in its type, and never rounds one', () => {
  expect([parseId('07', 'string'), parseId('7', 'number'), parseId('False', 'boolean')]).toEqual(['07', 7, false]);
  expect(parseId('9007199254740993', 'bigint')).toBe(9007199254740993n);
  for (const text of ['9007199254740993', '7x', '']) expect(parseId(text, 'number')).toBeUndefined();
});

describe('a format pattern', () => {
  const { table } = staticLookup('binding', [{ id: 0, text: '[i]', attributes: { loanDays: 7, tags: ['a', 'b'] } }]);

  it.each([
    ['[i] - [t]', '0 - [i]'],
    ['[a:loan days] or [a:loanDays]', '7 or 7'],
    ['[a:tags]', 'a, b'],
    ['<[a:constructor]>', '<>'],
    ['[[[i]]] [x]', '[0] [x]'],
  ])('%s spells an item as %s', (pattern, spelling) => {
    expect(itemFormat(pattern)(table.items[0])).toBe(spelling);
  });
});
