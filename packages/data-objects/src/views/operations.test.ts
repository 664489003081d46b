import { setupServer } from 'msw/node';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { depot, IDepot, VansView, VanView } from '../../test/depot.js';
import { dataObject, detailsView, text, watch } from '../index.js';

const network = setupServer();
let server: ReturnType<typeof depot>;
beforeAll(() => network.listen({ onUnhandledRequest: 'error' }));
beforeEach(() => {
  server = depot();
  network.resetHandlers(server.handler);
});
afterAll(() => network.close());

async function open(Class, parameters?, context = {}) {
  const view = Class.create({ client: server.client, ...context });
  onTestFinished(() => view.dispose());
  await view.open(parameters);
  server.calls.length = 0;
  return view;
}

const agreeing = { confirm: () => true };

describe('an operation on a record', () => {
  it('asks about the record by name, calls, and reads the record again', async () => {
    const view = await open(VanView, { vanId: 1 });
    const { send } = view.operations;
    const run = send.run();
    expect([send.prompt.text, server.calls]).toEqual(['Send: Van AB 1?', []]);
    await send.prompt.accept();
    await run;
    expect(server.calls).toEqual(['POST vans/1/send', 'GET vans/1']);
    expect(view.data.at('state').value).toBe('out');
    expect(send.results).toMatchObject([{ ok: true, data: { ticket: 'T1' }, messages: [{ text: 'Ticket: T1' }] }]);
  });

  it('calls nothing if the user declines, or the view ends first', async () => {
    const view = await open(VanView, { vanId: 1 });
    const { send } = view.operations;
    for (const end of [() => send.prompt.cancel(), () => view.dispose()]) {
      const run = send.run();
      end();
      await run;
      expect([send.prompt, send.results, server.calls]).toEqual([undefined, [], []]);
    }
  });

  it('keeps its dialog open until the input is valid and the server takes it', async () => {
    const { retire } = (await open(VanView, { vanId: 1 })).operations;
    const run = retire.run();
    const reason = retire.prompt.form.at('reason');
    expect([await retire.prompt.accept(), server.calls]).toEqual([false, []]);
    reason.value = 'A whim';
    expect([await retire.prompt.accept(), reason.messages[0].text]).toEqual([false, 'Not good enough.']);
    reason.value = 'Rust';
    expect(await retire.prompt.accept()).toBe(true);
    await run;
    expect(server.calls.slice(1)).toEqual(['POST vans/1/retire {"reason":"Rust"}', 'GET vans/1']);
  });

  it('can send the record itself', async () => {
    await (await open(VanView, { vanId: 3 })).operations.check.run();
    expect(server.calls[0]).toBe('POST vans/3/check {"id":3,"plate":"EF 3","state":"parked"}');
  });

  it("gives the server's reason for a refusal", async () => {
    const { send } = (await open(VanView, { vanId: 2 }, agreeing)).operations;
    await send.run();
    expect(send.results).toMatchObject([{ ok: false, messages: [{ text: 'It is broken.' }] }]);
  });

  it('is hidden for a new record, and waits for edits to be saved, whatever else enables it', async () => {
    expect((await open(VanView, { _action: 'create' })).operations.send.visible).toBe(false);
    const view = await open(VanView, { vanId: 1 }, agreeing);
    const { send } = view.operations;
    send.enabled = () => view.data.at('state').value === 'parked';
    view.data.at('plate').value = 'XY 9';
    expect([send.enabled, send.obstacle]).toEqual([false, 'Save or discard your changes first.']);
    view.data.revert();
    await send.run();
    expect([server.calls[0], send.enabled]).toEqual(['POST vans/1/send', false]);
  });
});

describe('an operation on rows', () => {
  it('goes on after a failure, names the row that failed, and leaves only that selected', async () => {
    const confirm = vi.fn(() => true);
    const { data, operations } = await open(VansView, {}, { confirm });
    expect(operations.send.enabled).toBe(false);
    data.selection.selectAll();
    await operations.send.run();
    expect(confirm.mock.calls[0][0].text).toBe('Send: 3 selected rows?');
    expect(operations.send.results.map(({ name, ok }) => `${name} ${ok}`)).toEqual([
      'AB 1 true',
      'CD 2 false',
      'EF 3 true',
    ]);
    expect(data.rows.map(({ state }) => state)).toEqual(['out', 'parked', 'out']);
    expect(data.selection.rows.map(({ id }) => id)).toEqual([2]);
  });

  it('asks for input once, and can be stopped between rows', async () => {
    const { data, operations } = await open(VansView);
    const { retire } = operations;
    watch(() => retire.progress?.done).subscribe((done) => done === 1 && retire.stop());
    data.selection.selectAll();
    const run = retire.run();
    retire.prompt.form.at('reason').value = 'Old';
    await retire.prompt.accept();
    await run;
    expect(server.calls).toEqual([
      'POST vans/1/retire {"reason":"Old"}',
      'POST vans/2/retire {"reason":"Old"}',
      'GET vans',
    ]);
    expect(data.selection.rows.map(({ id }) => id)).toEqual([3]);
  });
});

describe('a sublist', () => {
  it('reads nothing until it is opened, and is read again after an operation', async () => {
    const view = await open(VanView, { vanId: 1 }, agreeing);
    expect(view.sublists.trips.view).toBeUndefined();
    await view.sublists.trips.open();
    await view.operations.send.run();
    expect(server.calls.toSorted()).toEqual(['GET vans/1', 'GET vans/1/trips', 'GET vans/1/trips', 'POST vans/1/send']);
    expect(await (await open(VanView, { _action: 'create' })).sublists.trips.open()).toBe(false);
  });

  it('edits a row that has no read of its own, guards the edit, and reads the parent after the save', async () => {
    const view = await open(VanView, { vanId: 3 });
    await view.sublists.trips.open();
    const { links, data } = view.sublists.trips.view;
    await links.open.open(data.rows[0]);
    const trip = links.open.target.data;
    trip.at('town').value = 'Wells';
    expect(view.modified).toBe(true);
    await trip.save();
    await expect.poll(() => server.calls).toContain('GET vans/3');
    expect(server.calls[1]).toBe('PUT vans/3/trips/5 {"number":5,"town":"Wells"}');
    await expect.poll(() => data.rows[0].town).toBe('Wells');
  });
});

it('a details view gives its object options, drafts and undo that the class does not have', async () => {
  vi.stubGlobal('localStorage', { getItem: () => null, setItem() {}, removeItem() {} });
  onTestFinished(() => void vi.unstubAllGlobals());
  const Van = dataObject({ plate: text() }, { name: 'Van', read: IDepot.operations.van });
  const options = { name: 'V', object: { layout: { columns: 1 } }, drafts: true, history: true, newTitle: 'Add a van' };
  const { data, title } = await open(detailsView(Van, options));
  expect([title, data.layout, !!data.drafts, !!data.history]).toEqual(['Add a van', { columns: 1 }, true, true]);
  expect(Van.create().layout).toBeUndefined();
});
