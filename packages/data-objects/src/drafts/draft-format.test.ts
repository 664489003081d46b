import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import {
  bigInteger,
  boolean,
  child,
  dataList,
  dataObject,
  date,
  dateTime,
  integer,
  json,
  keepDrafts,
  money,
  text,
} from '../index.js';

// Users have drafts like these in their browsers, so every release must open them. Never edit the files or the key.
const draft = readFileSync(new URL('../../test/draft-version-1.json', import.meta.url), 'utf8');
const second = readFileSync(new URL('../../test/draft-version-2.json', import.meta.url), 'utf8');
const key = 'mortise:draft:["ann","Trip","stored","7"]';

const Trip = dataObject(
  {
    id: integer({ key: true }),
    title: text(),
    note: text(),
    price: money(),
    paid: boolean(),
    starts: date(),
    booked: dateTime(),
    tags: text({ multiple: true }),
    ticket: bigInteger(),
    extras: json(),
    address: child(dataObject({ city: text() })),
    stops: child(dataList({ id: integer({ key: true }), port: text(), nights: integer() })),
  },
  { name: 'Trip' },
);

function open(items: Map<string, string>) {
  const trip = Trip.create({ clock: () => 1767225600000, locale: 'en' });
  const stops = [
    { id: 1, port: 'Bergen', nights: 1 },
    { id: 2, port: 'Molde', nights: 2 },
  ];
  trip.load({ id: 7, title: 'Fjords', note: 'Call first', price: 5, starts: '2026-05-01', tags: ['sea'], ticket: 1n });
  trip.load({ address: { city: 'Bath' }, stops });
  trip.isNew = false;
  const store = {
    getItem: (name) => items.get(name),
    setItem: (name, value) => items.set(name, value),
    removeItem: (name) => items.delete(name),
  };
  return { trip, stops: trip.at('stops'), drafts: keepDrafts(trip, { store, user: 'ann' }) };
}

it('restores the whole of a stored draft of version 1', () => {
  const { trip, drafts } = open(new Map([[key, draft]]));
  expect([drafts.restore(), trip.conflicts, trip.at('price').editText]).toEqual([[], [], '12x']);
  expect(trip.toJSON()).toEqual({
    id: 7,
    title: 'Fjords "by" night',
    note: null,
    price: null,
    paid: false,
    starts: '2026-06-02',
    booked: '2026-01-01T09:30:00Z',
    tags: ['sea', 'ice'],
    ticket: 9007199254740993n,
    extras: { cabin: [4, 'aft'] },
    address: { city: 'York' },
    stops: [
      { id: 1, port: 'Bergen', nights: 3 },
      { id: null, port: 'Narvik', nights: null },
    ],
  });
});

it('writes the same edits as version 2, which restores the same', () => {
  const items = new Map([[key, draft]]);
  const earlier = open(items);
  earlier.drafts.restore();
  expect([...items]).toEqual([[key, JSON.stringify(JSON.parse(second))]]);
  const { trip, drafts } = open(new Map([[key, second]]));
  expect([drafts.restore(), trip.toJSON()]).toEqual([[], earlier.trip.toJSON()]);
});

it('holds a row that is open in its editor, without text that does not parse, until that is cancelled', () => {
  const items = new Map();
  const { stops } = open(items);
  const editor = stops.edit(stops.rows[1]);
  editor.at('port').edit('Bodø');
  editor.at('nights').edit('2x');
  const reloaded = open(new Map(items));
  reloaded.drafts.restore();
  expect(reloaded.stops.rows[1]).toEqual({ id: 2, port: 'Bodø', nights: 2 });
  stops.cancel();
  expect(items.size).toBe(0);
});

it('holds a new row that is open in its editor', () => {
  const items = new Map();
  open(items).stops.edit().at('port').edit('Alta');
  const { stops, drafts } = open(items);
  drafts.restore();
  expect(stops.rows.map(({ port }) => port)).toEqual(['Bergen', 'Molde', 'Alta']);
});
