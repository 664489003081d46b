import { recordLookup } from '@mortise/cache-loaders';
import { createClient, plain, service } from '@mortise/contracts';
import { delay, HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import * as z from 'zod';
import {
  batch,
  child,
  dataList,
  dataObject,
  integer,
  keepHistory,
  reference,
  referenceField,
  text,
} from '../../index.js';

const baseUrl = 'http://localhost/api';
const Artist = z.object({ id: z.int(), name: z.string(), slug: z.string() });
const paging = { skip: z.int().optional(), take: z.int().optional() };
const { operations } = service({
  name: 'Artist',
  dialect: plain,
  operations: {
    list: {
      method: 'GET',
      path: 'artists',
      input: { ...paging, q: z.string().optional(), name: z.string().optional(), ids: z.array(z.int()).optional() },
      output: z.array(Artist),
      search: { paging: { skip: 'skip', take: 'take' } },
    },
    few: { method: 'GET', path: 'few', input: { label: z.int().optional() }, output: z.array(Artist) },
    read: { method: 'GET', path: 'artists/{id}', input: { id: z.int() }, output: Artist },
    rename: { method: 'POST', path: 'rename' },
  },
});

const artist = (id) => ({ id, name: names[id] ?? `Artist ${id}`, slug: `a${id}` });
const all = () => Array.from({ length: 5000 }, (_, index) => artist(index + 1));
let [names, requests, isDown] = [{}, [], false];
const server = setupServer(
  http.all(`${baseUrl}/*`, async ({ request }) => {
    const { pathname, search, searchParams: query } = new URL(request.url);
    const path = pathname.slice('/api/'.length);
    requests.push(path + search);
    if (isDown) return new HttpResponse(null, { status: 403 });
    if (path === 'rename') return new HttpResponse(null, { status: 204 });
    if (path === 'few') return HttpResponse.json([2, 1].map(artist));
    const id = Number(path.split('/')[1]);
    if (id) return id < 9000 ? HttpResponse.json(artist(id)) : new HttpResponse(null, { status: 404 });
    if (query.get('q') === 'Artist 1') await delay(30);
    const rows = all().filter(
      ({ id, name }) =>
        name.includes(query.get('q') ?? '') &&
        name === (query.get('name') ?? name) &&
        (!query.has('ids') || query.getAll('ids').includes(`${id}`)),
    );
    const skip = Number(query.get('skip'));
    const headers = { 'x-total-count': `${rows.length}` };
    return HttpResponse.json(rows.slice(skip, skip + Number(query.get('take') ?? 100)), { headers });
  }),
);
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterAll(() => server.close());
beforeEach(() => {
  [names, requests, isDown] = [{}, [], false];
});

const read = { operation: operations.read, argument: 'id' };
const artists = (options = {}) =>
  recordLookup('artist', { list: operations.list, id: 'id', idType: 'number', text: 'name', read, ...options });
const Artists = artists({ search: 'q', ids: 'ids', invalidatedBy: [operations.rename] });
const create = (Class) => Class.create({ client: createClient({ baseUrl, retry: false }) });
const fieldOf = (lookup, options?) => create(dataObject({ it: reference(lookup, options) })).at('it');

async function shown(field) {
  void field.displayText;
  await field.root.settled();
  return field.displayText;
}

describe('a reference', () => {
  it('requests nothing until it is shown, and shows no id meanwhile', async () => {
    const field = fieldOf(Artists, { required: true });
    field.load(7);
    field.value = 8;
    expect(await field.root.validate()).toBe(true);
    expect(requests).toEqual([]);
    expect(field.displayText).toBe('…');
    expect(await shown(field)).toBe('Artist 8');
    expect(requests).toHaveLength(1);
  });

  it('keeps an id valid that the server lacks or will not tell about', async () => {
    const field = fieldOf(Artists);
    field.load(9001);
    expect([await shown(field), field.valid]).toEqual(['9001', true]);
    isDown = true;
    field.load(3);
    expect([await shown(field), field.valid]).toEqual(['3', true]);
    isDown = false;
    field.retry();
    expect(await shown(field)).toBe('Artist 3');
  });

  it('reads the names of a column in batches, and singly those that the list leaves out', async () => {
    const list = create(dataList({ artistId: reference(Artists) }));
    const ids = [...Array.from({ length: 50 }, (_, index) => index + 1), 1, 6000];
    list.load(ids.map((artistId) => ({ artistId })));
    const texts = () => list.rows.map((row) => list.columns[0].textOf(row));
    expect(new Set(texts())).toEqual(new Set(['…']));
    await list.settled();
    expect(texts()).toEqual(ids.map((id) => `Artist ${id}`));
    expect(requests.map((url) => url.split('?')[0])).toEqual(['artists', 'artists', 'artists/6000']);
  });

  it('reads a name from the pages of a list that has no other way, and stops there', async () => {
    const field = fieldOf(artists({ read: undefined }));
    field.load(1500);
    expect(await shown(field)).toBe('Artist 1500');
    expect(requests).toHaveLength(2);
  });

  it('takes the name from the record beside it, for as long as that is the right one', async () => {
    const Named = dataObject({ id: integer(), name: text() });
    const album = create(dataObject({ artistId: reference(Artists, { beside: 'artist' }), artist: child(Named) }));
    album.load({ artistId: 4, artist: { id: 4, name: 'Sent along' } });
    expect([await shown(album.at('artistId')), requests]).toEqual(['Sent along', []]);
    album.at('artistId').value = 5;
    expect(await shown(album.at('artistId'))).toBe('Artist 5');
  });

  it('searches on the server, and knows the name of what is picked', async () => {
    const field = fieldOf(Artists);
    const [item] = await field.suggest('Artist 4321');
    field.value = item.id;
    expect([field.displayText, field.remote, requests.length]).toEqual(['Artist 4321', true, 1]);
  });

  it('searches a list that the server cannot search, to its last row', async () => {
    names[4999] = 'Zoë Évora';
    expect(await fieldOf(artists()).suggest('evo zoe')).toMatchObject([{ id: 4999 }]);
  });

  it('also searches the first rows where the server wants whole names', async () => {
    names[12] = 'Miriam Makeba';
    const field = fieldOf(artists({ search: { field: 'name', exact: true } }));
    expect(await field.suggest('make')).toMatchObject([{ id: 12 }]);
    expect(await field.suggest('Artist 4000')).toMatchObject([{ id: 4000 }]);
  });

  it('lists the choices of a list without pages, once they are asked for', async () => {
    const field = fieldOf(artists({ list: operations.few }));
    await field.root.settled();
    expect([field.remote, requests]).toEqual([false, []]);
    void field.choices;
    await field.root.settled();
    expect(field.choices.map(({ id }) => id)).toEqual([1, 2]);
    field.load(2);
    expect([field.displayText, requests]).toEqual(['Artist 2', ['few']]);
  });

  it('follows a parameter, and is cleared by an edit of it but not by a load', async () => {
    const Few = artists({ list: operations.few });
    const form = create(dataObject({ label: integer(), it: reference(Few, { parameters: { label: 'label' } }) }));
    form.load({ label: 1, it: 2 });
    expect(form.at('it').value).toBe(2);
    form.at('label').value = 3;
    expect(await form.at('it').suggest('')).toHaveLength(2);
    expect([form.at('it').value, requests]).toEqual([null, ['few?label=3']]);
  });

  it("keeps its own type of value where the list's ids have another", async () => {
    const field = fieldOf(Artists, { id: 'string' });
    field.value = (await field.suggest('Artist 77'))[0].id;
    expect([field.value, field.displayText]).toEqual(['77', 'Artist 77']);
  });

  it('shows the new name after its record has been written', async () => {
    const field = fieldOf(Artists);
    field.load(1);
    await shown(field);
    names[1] = 'Renamed';
    await field.context.client.call(operations.rename);
    expect(await shown(field)).toBe('Renamed');
  });

  it('takes a name that was typed in full, and refuses one that names nothing', async () => {
    const field = fieldOf(Artists);
    field.edit('Artist 12');
    field.leave();
    expect([await field.root.validate(), field.value]).toEqual([true, 12]);
    expect(await field.choose('Nobody')).toBe(false);
    expect([field.displayText, field.messages[0].text]).toEqual(['Nobody', 'It must be one of the choices.']);
  });

  it('lets no slow search for typed text replace a later choice', async () => {
    const field = fieldOf(Artists);
    const slow = field.choose('Artist 1');
    await field.choose('Artist 2');
    expect([await slow, field.value]).toEqual([false, 2]);
  });
});

describe('a nested record', () => {
  const hidden = { visible: false };
  const Brief = dataObject({ id: reference(Artists, { embedded: true }), name: text(hidden), slug: text(hidden) });
  const Album = dataObject({
    artist: child(Brief),
    host: child(Brief, { optional: true }),
    guests: child(dataList(Brief)),
  });
  const stored = { artist: { id: 1, name: 'As stored', slug: 'a1' }, host: null, guests: [artist(2), artist(3)] };
  const opened = () => {
    const album = create(Album);
    album.load(stored);
    return album;
  };

  it('is one field, with the label of the child and the name that it holds', async () => {
    const album = opened();
    const field = referenceField(album.at('artist'));
    expect([field.label, await shown(field), field.required, requests]).toEqual(['Artist', 'As stored', true, []]);
    expect(album.at('host.id').required).toBe(false);
    expect(referenceField(create(dataObject({ name: text() })))).toBeUndefined();
  });

  it('is filled by a pick at once', async () => {
    const album = opened();
    album.at('artist.id').value = (await album.at('artist.id').suggest('Artist 42'))[0].id;
    expect(album.toJSON().artist).toEqual(artist(42));
  });

  it('never holds the old name with a new id, and is filled as part of the same edit', async () => {
    const album = opened();
    const causes = new Set();
    album.changes$.subscribe((changes) => {
      for (const { what, cause } of changes) if (what === 'value') causes.add(cause);
    });
    album.at('artist.id').value = 42;
    expect(album.toJSON().artist).toEqual({ id: 42, name: null, slug: null });
    expect(await album.validate()).toBe(true);
    expect([album.toJSON().artist, causes.size]).toEqual([artist(42), 1]);
  });

  it('is refused if its record cannot be read, unless the code names it', async () => {
    const album = opened();
    album.at('artist.id').value = 9001;
    expect(await album.validate()).toBe(false);
    album.at('artist.name').value = 'Known to the caller';
    expect(await album.validate()).toBe(true);
    requests = [];
    batch(() => {
      album.at('artist.id').value = 9002;
      album.at('artist.name').value = 'Another';
    });
    expect([await album.validate(), album.at('artist.name').value, requests]).toEqual([true, 'Another', []]);
  });

  it('is unmodified with the stored id again, and null without an id', async () => {
    const album = opened();
    for (const [path, last] of [
      ['artist.id', 1],
      ['host.id', null],
    ]) {
      album.at(path).value = 5;
      await album.settled();
      album.at(path).value = last;
    }
    expect([album.toJSON(), album.modified]).toEqual([stored, false]);
  });

  it('is sent whole in a patch that has no place for its id, even if the new record has the same name', async () => {
    const Written = z.object({ artist: Artist.omit({ id: true }).optional() });
    const { operations } = service({
      name: 'Album',
      dialect: plain,
      operations: {
        read: { method: 'GET', path: 'album', output: z.object({ artist: Artist }) },
        patch: { method: 'PATCH', path: 'album', input: { body: Written }, body: 'body' },
      },
    });
    const sent = [];
    server.use(
      http.get(`${baseUrl}/album`, () => HttpResponse.json({ artist: { ...artist(42), id: 1 } })),
      http.patch(`${baseUrl}/album`, async ({ request }) => {
        sent.push(await request.json());
        return new HttpResponse(null, { status: 204 });
      }),
    );
    const album = create(dataObject({ artist: child(Brief) }, operations));
    await album.read();
    album.at('artist.id').value = 42;
    expect(await album.save()).toBe(true);
    expect(sent).toEqual([{ artist: { name: 'Artist 42', slug: 'a42' } }]);
  });

  it('is undone in one step, also where its record came late', async () => {
    const album = opened();
    const history = keepHistory(album);
    album.at('artist.id').value = 42;
    await album.settled();
    referenceField(album.at('guests')).value = [2, 77];
    await album.settled();
    history.undo();
    expect([album.toJSON().guests, album.toJSON().artist]).toEqual([stored.guests, artist(42)]);
    history.undo();
    expect([album.toJSON(), album.modified]).toEqual([stored, false]);
  });

  it('is a multiple choice in a list, which adds and removes rows', async () => {
    const album = opened();
    const field = referenceField(album.at('guests'));
    expect([field.label, field.displayText, requests]).toEqual(['Guests', 'Artist 2, Artist 3', []]);
    field.value = [3, (await field.suggest('Artist 42'))[0].id, 77];
    await album.settled();
    expect(album.toJSON().guests).toEqual([3, 42, 77].map(artist));
    album.revert();
    expect([field.value, album.modified]).toEqual([[2, 3], false]);
  });
});
