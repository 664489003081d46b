import { customLookup, LookupCache, staticLookup } from '@mortise/cache-loaders';
import { describe, expect, it, vi } from 'vitest';
import { manualLookup, tick } from '../../../cache-loaders/test/manual-lookup.js';
import { choice, dataObject, remoteSearch, text, watch } from '../index.js';

const Statuses = staticLookup('status', [
  { id: 5, text: 'Shipped', attributes: { code: 'S', rank: 10 }, translations: { de: 'Versandt' } },
  { id: 0, text: 'New', attributes: { code: 'N', rank: 2 } },
  { id: 3, text: 'Backordered', active: false, attributes: { code: 'B', rank: 3 } },
  { id: 2, text: 'Approved', attributes: { code: 'A', rank: 9 } },
]);

const field = (definition, context?) =>
  dataObject({ status: definition })
    .create({ locale: 'en-US', ...context })
    .at('status');
const texts = (items) => items.map((item) => item.text);

describe('a choice', () => {
  it("holds an id in the contract's type, and gives its whole item", () => {
    const status = field(choice(Statuses));
    status.value = '0';
    expect(status.toJSON()).toBe(0);
    expect(status.item).toMatchObject({ id: 0, text: 'New', attributes: { code: 'N' } });
    const flag = field(
      choice(
        staticLookup('flag', [
          { id: true, text: 'On' },
          { id: false, text: 'Off' },
        ]),
      ),
    );
    flag.edit('false');
    expect([flag.value, flag.displayText]).toEqual([false, 'Off']);
  });

  it('reads typed text by its edit format, then by id, then by what it displays', () => {
    const status = field(
      choice(Statuses, {
        editText: (item) => item.attributes.code,
        displayText: (item) => `${item.id} - ${item.text}`,
      }),
    );
    expect(['s', '2', '0 - new'].map((typed) => status.parse(typed))).toEqual([5, 2, 0]);
    status.value = 5;
    expect([status.editText, status.displayText]).toEqual(['S', '5 - Shipped']);
  });

  it('keeps text that names no item as it was typed, with an error', async () => {
    const status = field(choice(Statuses));
    status.edit('Lost');
    expect(await status.validate()).toBe(false);
    expect(status).toMatchObject({
      value: null,
      editText: 'Lost',
      messages: [{ text: 'Status must be one of the choices.' }],
    });
  });

  it("displays in the context's language", () => {
    const status = field(choice(Statuses), { locale: 'de-AT' });
    status.value = 5;
    expect(status.displayText).toBe('Versandt');
  });

  it('keeps ids that are set before the table arrives, and resolves them without a change', async () => {
    const { lookup, requests } = manualLookup();
    const status = field(choice(lookup, { multiple: true }));
    status.load([2, 1]);
    const shown = [];
    watch(() => status.displayText).subscribe((text) => shown.push(text));
    await requests[0].reply(1, 2);
    expect(shown).toEqual(['…, …', 'Item 2, Item 1']);
    expect(status).toMatchObject({ modified: false, valid: true, items: [{ id: 2 }, { id: 1 }] });
  });

  it('is not modified by the same ids in another order', () => {
    const status = field(choice(Statuses, { multiple: true }));
    status.load([2, 5]);
    status.value = [5];
    status.value = [5, 2];
    expect(status.modified).toBe(false);
  });

  it.each([
    ['known', [true, true, false]],
    ['active', [true, false, false]],
    ['any', [true, true, true]],
  ])('accepting %s ids judges an active, an inactive and an unknown one as %j', (accept, verdicts) => {
    const status = field(choice(Statuses, { accept }));
    expect([5, 3, 99].map((value) => Object.assign(status, { value }).valid)).toEqual(verdicts);
    expect([status.value, status.displayText]).toEqual([99, '99']);
  });

  it('offers an inactive item only while it is the value', () => {
    const status = field(choice(Statuses));
    status.load(3);
    expect(texts(status.choices)).toEqual(['Approved', 'Backordered', 'New', 'Shipped']);
    status.value = 5;
    const { choices } = status;
    expect(texts(choices)).toEqual(['Approved', 'New', 'Shipped']);
    status.value = 2;
    expect(status.choices).toBe(choices);
  });

  it('sorts by a key of its own, or keeps the order of the table', () => {
    expect(texts(field(choice(Statuses, { sort: (item) => item.attributes.rank })).choices)).toEqual([
      'New',
      'Approved',
      'Shipped',
    ]);
    expect(texts(field(choice(Statuses, { sort: false })).choices)).toEqual(['Shipped', 'New', 'Approved']);
    const Sizes = staticLookup('size', [{ id: 'S' }, { id: 'M' }], { ordered: true });
    expect(texts(field(choice(Sizes)).choices)).toEqual(['S', 'M']);
  });

  it('follows a filter that reads another property, and tells its listeners', () => {
    const form = dataObject({ letter: text(), status: choice(Statuses) }).create();
    const { letter, status } = form.properties;
    status.configure({ filter: (item) => item.text.includes(letter.value ?? '') });
    const changes = [];
    status.changes$.subscribe((change) => changes.push(change));
    letter.value = 'pp';
    expect(changes).toMatchObject([{ what: 'choices', newValue: [{ text: 'Approved' }, { text: 'Shipped' }] }]);
  });

  it('takes an item that is typed twice once', () => {
    const status = field(choice(Statuses, { multiple: true }));
    status.edit('5, Shipped, 0');
    expect(status.value).toEqual([5, 0]);
  });

  it('reads a text that two items share as the one that is on offer', () => {
    const Towns = staticLookup(
      'town',
      [1, 2].map((id) => ({ id, text: 'Springfield' })),
    );
    const town = field(choice(Towns, { filter: ({ id }) => id === 2 }));
    town.edit('springfield');
    expect(town.value).toBe(2);
  });
});

describe('loading choices', () => {
  it('shows a failure, keeps the value, and can retry', async () => {
    const { lookup, requests } = manualLookup();
    const status = field(choice(lookup));
    status.load(1);
    expect(status).toMatchObject({ status: 'loading', pending: true });
    await requests[0].fail();
    expect(status).toMatchObject({
      status: 'failed',
      error: { message: 'Offline' },
      value: 1,
      valid: true,
      pending: false,
    });
    status.retry();
    await requests[1].reply(1);
    expect(status).toMatchObject({ status: 'ready', error: undefined, displayText: 'Item 1' });
  });

  it('refreshes when its table is invalidated, and drops no value for it', async () => {
    const { lookup, requests } = manualLookup();
    const lookups = new LookupCache();
    const status = field(choice(lookup), { lookups });
    status.value = 1;
    await requests[0].reply(1);
    lookups.invalidate(lookup);
    expect(status.displayText).toBe('Item 1');
    await requests[1].reply(2);
    expect(status).toMatchObject({ value: 1, valid: false, choices: [{ id: 2 }] });
  });

  it('aborts its request when it is disposed', () => {
    const { lookup, requests } = manualLookup();
    field(choice(lookup)).root.dispose();
    expect(requests[0].signal.aborted).toBe(true);
  });

  it.each([
    ['number', 7],
    ['string', 'P'],
  ])('matches text that was typed before a table of %s ids arrived', async (type, id) => {
    const { lookup, requests } = manualLookup({ id: type });
    const status = field(choice(lookup));
    status.edit('packed');
    await requests[0].reply({ id, text: 'Packed' });
    expect(status).toMatchObject({ value: id, valid: true, modified: true, editText: 'packed' });
  });

  it('matches text that the user has left, once a reloaded table has its item', async () => {
    const { lookup, requests } = manualLookup();
    const lookups = new LookupCache();
    const status = field(choice(lookup), { lookups });
    status.edit('Item 2');
    status.leave();
    await requests[0].reply(1);
    expect(texts(status.messages)).toEqual(['Status must be one of the choices.']);
    lookups.invalidate(lookup);
    await requests[1].reply(1, 2);
    expect(status).toMatchObject({ value: 2, editing: false, messages: [] });
  });

  it.each(['load', 'set'])('forgets typed text that a %s has replaced', async (how) => {
    const { lookup, requests } = manualLookup();
    const status = field(choice(lookup));
    status.edit('Item 2');
    if (how === 'load') status.load(1);
    else status.value = 1;
    await requests[0].reply(1, 2);
    expect(status.value).toBe(1);
  });
});

describe('type-ahead', () => {
  it('matches the start of the display or edit text in any case, or by a matcher of its own', async () => {
    const status = field(choice(Statuses));
    expect(texts(await status.suggest('sH'))).toEqual(['Shipped']);
    expect(texts(await status.suggest('2'))).toEqual(['Approved']);
    expect(await status.suggest('pp')).toEqual([]);
    status.configure({ match: (item, typed) => item.text.includes(typed) });
    expect(texts(await status.suggest('pp'))).toEqual(['Approved', 'Shipped']);
  });

  it('matches any word without its accents, and puts the closest match first', async () => {
    const towns = ['São Paulo', 'Paulo Afonso', 'Paulo', 'Łódź', '東京都', 'Saint-Étienne', 'Sapaulo'];
    const Towns = staticLookup(
      'town',
      towns.map((text, id) => ({ id, text })),
      { ordered: true },
    );
    const { town } = dataObject({ town: choice(Towns) }).create().properties;
    const found = async (typed) => (await town.suggest(typed)).map(({ text }) => text);
    expect(await found('paulo')).toEqual(['Paulo', 'Paulo Afonso', 'São Paulo']);
    expect(await found('pau sao')).toEqual(['São Paulo']);
    expect([await found('lodz'), await found('京'), await found('etien')]).toEqual([
      ['Łódź'],
      ['東京都'],
      ['Saint-Étienne'],
    ]);
  });

  it('takes typed text only where it can mean one item', async () => {
    const names = ['Lee', 'Lee Ann', 'Kim', 'Kim', 'Smith, John'];
    const People = staticLookup(
      'person',
      names.map((text, id) => ({ id, text })),
    );
    const { one, many } = dataObject({ one: choice(People), many: choice(People, { multiple: true }) }).create()
      .properties;
    const chosen = async (typed) => (await one.choose(typed)) && one.value;
    expect([await chosen('lee'), await chosen('ann'), await chosen('Kim'), await chosen('l')]).toEqual([
      0,
      1,
      false,
      false,
    ]);
    many.edit('Smith, John');
    expect([await many.choose('Lee'), await many.choose('Nobody'), many.value]).toEqual([true, false, [4, 0]]);
    expect([many.valid, many.messages[0].severity]).toEqual([true, 'warning']);
  });

  it('looks no further in a large table than its limit needs', async () => {
    const match = vi.fn(() => true);
    const Parts = staticLookup(
      'part',
      Array.from({ length: 10_000 }, (_, id) => ({ id, text: `Part ${id}` })),
    );
    expect(texts(await field(choice(Parts, { match })).suggest('p', { limit: 3 }))).toEqual([
      'Part 0',
      'Part 1',
      'Part 2',
    ]);
    expect(match).toHaveBeenCalledTimes(3);
  });

  it('searches remotely, and remembers the item that was picked', async () => {
    const { lookup, requests } = manualLookup({ required: ['q'] });
    const status = field(choice(lookup, { search: remoteSearch('q') }));
    expect([status.remote, requests.length]).toEqual([true, 0]);
    const first = status.suggest('it');
    await requests[0].reply(1, 2);
    status.value = (await first)[1].id;
    const second = status.suggest('other');
    await requests[1].reply(3);
    await second;
    expect(requests[0].parameters).toEqual({ q: 'it' });
    expect(status).toMatchObject({ displayText: 'Item 2', valid: true });
  });

  it('aborts a remote search that is no longer wanted', async () => {
    const { lookup, requests } = manualLookup();
    const typing = new AbortController();
    const searching = field(choice(lookup, { search: remoteSearch('q') })).suggest('it', { signal: typing.signal });
    typing.abort();
    await expect(searching).rejects.toMatchObject({ name: 'AbortError' });
    expect(requests[0].signal.aborted).toBe(true);
  });

  it('asks the server for the item of a stored id', async () => {
    const People = customLookup('person', {
      id: 'number',
      load: async ({ personId }) => [{ id: personId, text: 'Ann' }],
    });
    const status = field(choice(People, { search: remoteSearch('q', { id: 'personId' }) }));
    status.load(7);
    const shown = [];
    watch(() => status.displayText).subscribe((text) => shown.push(text));
    await tick();
    expect(shown).toEqual(['…', 'Ann']);
  });
});
