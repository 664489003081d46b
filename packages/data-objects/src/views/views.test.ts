import { describe, expect, it, vi } from 'vitest';
import { serveShop } from '../../test/serve-shop.js';
import { CustomersView, LineView, OrdersView, OrderView } from '../../test/shop.js';
import type { shopApi } from '../../test/shop-api.js';
import { child, dataList, dataObject, detailsView, integer, searchView, text } from '../index.js';

let shop: ReturnType<typeof shopApi>;
serveShop((fresh) => (shop = fresh));

async function open(Class, parameters?, { mode, ...context } = {}) {
  const view = Class.create({ client: shop.client(), locale: 'en-US', ...context });
  await view.open(parameters, { mode });
  return view;
}

function eventsOf(view) {
  const events = [];
  view.events$.subscribe(({ type, view, depth }) => events.push(`${view.options.name} ${type} ${depth}`));
  return events;
}

const numbers = (rows) => rows.map((row) => row.number);

describe('a search view', () => {
  it('prefills criteria from its parameters, and searches on opening only if asked to', async () => {
    const view = await open(OrdersView, { status: [1, 2] });
    expect([view.data.criteria.at('status').value, shop.calls]).toEqual([[1, 2], []]);
    expect((await open(OrdersView, { _action: 'search', status: 3 })).data.total).toBe(8);
  });

  it('searches on opening if it has no criteria', async () => {
    const { read } = CustomersView.create().data.options;
    const view = await open(searchView(dataList({ name: text() }, { read }), { name: 'All' }));
    expect(view.data.rows).toHaveLength(3);
  });

  it('has a permalink of the applied criteria, the order and the page, whatever is typed since', async () => {
    const view = await open(OrdersView, { total: 500, 'total.op': 'GT' });
    await view.search();
    await view.data.sort([{ field: 'total', direction: 'desc' }]);
    await view.data.goToPage(2);
    view.data.criteria.at('number').value = 'not submitted';
    expect(`${view.parameters}`).toBe('total=500&total.op=GT&_action=search&_sort=-total&_page=2');
    const again = await open(OrdersView, view.parameters);
    expect(again.data.pageRows).toEqual(view.data.pageRows);
    expect(`${again.parameters}`).toBe(`${view.parameters}`);
  });

  it('passes over a sort order or page that makes no sense', async () => {
    const view = await open(OrdersView, { _action: 'search', _sort: 'constructor', _page: 'x' });
    expect([view.data.status, `${view.parameters}`]).toEqual(['ready', '_action=search']);
  });

  it('sends nothing for invalid criteria, folds them after a search, and starts afresh on reset', async () => {
    const view = await open(OrdersView);
    const total = view.data.criteria.at('total');
    total.edit('12x');
    expect([await view.search(), view.criteriaOpen, shop.calls]).toEqual([false, true, []]);
    total.edit('251');
    expect([await view.search(), view.criteriaOpen]).toEqual([true, false]);
    view.reset();
    expect([total.value, view.data.rows, view.data.criteria.summary, view.criteriaOpen, `${view.parameters}`]).toEqual([
      null,
      [],
      [],
      true,
      '',
    ]);
  });

  it('leaves the criteria open if the user unfolded them while it was searching', async () => {
    const view = OrdersView.create({ client: shop.client() });
    const opening = view.open({ _action: 'search' });
    expect([view.data.status, view.criteriaOpen]).toEqual(['loading', false]);
    view.criteriaOpen = true;
    expect([await opening, view.criteriaOpen]).toEqual([true, true]);
  });

  it('returns the selected rows as a picker, and closes', async () => {
    const view = await open(CustomersView, { _action: 'search', _selection: 'multiple' }, { mode: 'dialog' });
    const events = [];
    view.events$.subscribe(({ type, rows }) => events.push([type, rows.length]));
    expect(view.actions.select).toMatchObject({ visible: true, enabled: false });
    view.data.selection.selectAll();
    await view.actions.select.run();
    expect([events, view.status]).toEqual([
      [
        ['selected', 3],
        ['closed', 0],
      ],
      'closed',
    ]);
  });
});

describe('a details view', () => {
  it('reads by its keys, and has a live title', async () => {
    const view = await open(OrderView, new URLSearchParams('orderId=1'));
    expect(view.title).toBe('Order SO-101');
    view.data.at('note').value = 'Call first';
    expect(view.title).toBe('Order SO-101 *');
  });

  it('starts a new record from its parameters, unmodified, and takes its keys once it is saved', async () => {
    const view = await open(OrderView, { _action: 'create', note: 'Rush' });
    expect([view.title, view.data.at('note').value, view.modified, shop.calls]).toEqual([
      'New Order',
      'Rush',
      false,
      [],
    ]);
    await view.actions.save.run();
    expect([view.title, view.status, `${view.parameters}`]).toEqual(['Order SO-201', 'open', 'orderId=101']);
  });

  it('closes after a save if it is declared to, but not after one that fails or leaves an edit behind', async () => {
    const Class = detailsView(OrderView.create().data.constructor, { name: 'Note', closeOnSave: true });
    const view = await open(Class, { orderId: 1 });
    const events = eventsOf(view);
    const note = view.data.at('note');
    note.value = 'refuse';
    expect([await view.data.save(), events]).toEqual([false, []]);

    note.value = 'Sent';
    const saving = view.data.save();
    shop.onCall = () => (note.value = 'Typed meanwhile');
    expect([await saving, view.status]).toEqual([true, 'open']);
    shop.onCall = undefined;
    expect([await view.data.save(), events]).toEqual([true, ['Note saved 0', 'Note saved 0', 'Note closed 0']]);
    expect(shop.orders[0].note).toBe('Typed meanwhile');
  });

  it('announces one save, once all is stored, also if only its children have operations', async () => {
    const Line = LineView.create().data.constructor;
    const Pair = dataObject({ first: child(Line), second: child(Line) });
    const view = await open(detailsView(Pair, { name: 'Pair' }));
    const { first, second } = view.data.children;
    await Promise.all([first.read({ lineId: 1 }), second.read({ lineId: 2 })]);
    const stored = [];
    view.events$.subscribe(({ type }) => stored.push([type, shop.orders[1].lines[0].quantity]));
    first.at('quantity').value = second.at('quantity').value = 4;
    await view.data.save();
    second.at('quantity').value = 5;
    await second.save();
    expect(stored).toEqual([
      ['saved', 4],
      ['saved', 5],
    ]);
  });

  it('offers Close as a dialog or a panel, but not as a page', async () => {
    const views = await Promise.all(['page', 'dialog', 'inline'].map((mode) => open(OrderView, {}, { mode })));
    expect(views.map((view) => view.actions.close.visible)).toEqual([false, true, true]);
  });

  it.each(['99', 'abc'])('has failed, and is no new record, if order %s cannot be read', async (orderId) => {
    const view = await open(OrderView, { orderId });
    expect([view.status, view.title, view.data.messages.length]).toEqual(['failed', 'Order', 1]);
  });

  it('reads again on a retry', async () => {
    const [order] = shop.orders.splice(0, 1);
    const view = await open(OrderView, { orderId: 1 });
    shop.orders.push(order);
    expect([await view.refresh(), view.status]).toEqual([true, 'open']);
  });

  it('asks before it deletes, and then closes', async () => {
    const view = await open(OrderView, { orderId: 1 });
    const declined = view.delete();
    view.question.answer(false);
    expect([await declined, view.question, shop.orders.length]).toEqual([false, undefined, 24]);
    const events = eventsOf(view);
    const deleting = view.delete();
    view.question.answer(true);
    expect([await deleting, shop.orders.length, events]).toEqual([
      true,
      23,
      ['OrderView deleted 0', 'OrderView closed 0'],
    ]);
  });

  it('stays open after a failure, with the messages of the last operation only', async () => {
    const view = await open(OrderView, { orderId: 2 }, { confirm: () => true });
    view.data.at('note').value = 'refuse';
    await view.actions.save.run();
    expect(view.data.messages).toMatchObject([{ text: 'The order is locked.' }]);
    await view.actions.delete.run();
    expect([view.status, view.data.messages]).toMatchObject(['open', [{ text: 'An approved order stays.' }]]);
  });

  it('refuses to be opened twice', async () => {
    await expect((await open(OrderView)).open()).rejects.toThrow(/OrderView has been opened before/);
  });
});

describe('a link to a picker', () => {
  async function lookUp(typed) {
    const view = await open(OrderView, { orderId: 1 });
    const events = eventsOf(view);
    view.data.at('customer.lookup.name').value = typed;
    expect(view.modified).toBe(false);
    await view.links.lookUp.open();
    return { view, events, picker: view.links.lookUp.target, customer: view.data.at('customer') };
  }

  it('returns a single match without ever showing the picker', async () => {
    const { view, events, customer } = await lookUp('wood');
    expect(customer.toJSON()).toMatchObject({ customerId: 3, name: 'Birchwood Sports' });
    expect([view.modified, events]).toEqual([true, ['CustomersView selected 1']]);
  });

  it('shows several matches, and takes the one that is picked', async () => {
    const { view, picker, customer } = await lookUp('Birch');
    expect([picker.mode, picker.criteriaOpen, picker.data.rows.length]).toEqual(['dialog', false, 2]);
    picker.select([picker.data.rows[0]]);
    expect([customer.at('name').value, view.children]).toEqual(['Birch Bikes', []]);
  });

  it('shows the criteria if nothing matches, and changes nothing when cancelled', async () => {
    const { view, picker } = await lookUp('Oak');
    expect(picker.criteriaOpen).toBe(true);
    await picker.close();
    expect([view.modified, view.children]).toEqual([false, []]);
  });

  it('gives each of two links to one picker its own result', async () => {
    const pick = (path, name) => ({
      view: () => CustomersView,
      values: { _action: 'select', name },
      result: { [path]: 'customerId' },
    });
    const links = { payer: pick('payer', 'Birch Bikes'), receiver: pick('receiver', 'Alder Cycles') };
    const view = await open(
      detailsView(dataObject({ payer: integer(), receiver: integer() }), { name: 'Invoice', links }),
    );
    await view.links.payer.run();
    await view.links.receiver.run();
    expect(view.data.toJSON()).toEqual({ payer: 2, receiver: 1 });
  });

  it('names a path that leads nowhere', () => {
    const Class = detailsView(dataObject({}), {
      name: 'Invoice',
      links: { pay: { view: () => OrderView, at: 'payer' } },
    });
    expect(() => Class.create()).toThrow(/link "pay" of Invoice names "payer"/);
  });
});

describe('the lines of an order', () => {
  it('can be added only to a saved order, which then reloads and keeps its own edits', async () => {
    const view = await open(OrderView, { _action: 'create' });
    const { addLine } = view.links;
    expect([addLine.enabled, await addLine.open()]).toEqual([false, false]);
    await view.data.save();
    view.data.at('note').value = 'Unsaved';
    await addLine.run();
    addLine.target.data.at('product').value = 'Bell';
    addLine.target.data.at('quantity').value = 2;
    await addLine.target.data.save();
    await view.data.settled();
    expect(view.data.toJSON()).toMatchObject({ note: 'Unsaved', total: 20, lines: [{ product: 'Bell' }] });
    expect(view.data.modified).toBe(true);
  });

  it('are read-only with a shipped order, as is its customer lookup', async () => {
    const view = await open(OrderView, { orderId: 3 });
    const { addLine, lookUp, line } = view.links;
    await line.open(view.data.at('lines').rows[0]);
    expect([addLine.enabled, lookUp.enabled, view.actions.delete.enabled, line.target.data.editable]).toEqual([
      false,
      false,
      false,
      false,
    ]);
  });
});

describe('master and details', () => {
  async function masterDetails(context?) {
    const master = await open(OrdersView, { _action: 'search' }, context);
    await master.links.details.open(master.data.rows[0]);
    return { master, list: master.data, link: master.links.details };
  }

  it("highlight the open record's row until the panel closes", async () => {
    const { master, list, link } = await masterDetails();
    expect(numbers(list.selection.rows)).toEqual(['SO-101']);
    await link.target.close();
    expect([list.selection.rows, master.children]).toEqual([[], []]);
  });

  it('show another row in the same place, and do nothing for the same row', async () => {
    const { master, list, link } = await masterDetails();
    const first = link.target;
    await link.open(list.rows[0]);
    expect(link.target).toBe(first);
    list.selection.select(list.rows[1]);
    await expect.poll(() => master.children.map((view) => view.title)).toEqual(['Order SO-102']);
    expect([first.status, shop.calls.slice(1)]).toEqual(['closed', ['GET order/1', 'GET order/2']]);
  });

  it('announce events to every ancestor, and refresh the search with its selection', async () => {
    const { master, list, link } = await masterDetails();
    const events = eventsOf(master);
    const order = link.target;
    await order.links.line.open(order.data.at('lines').rows[0]);
    const line = order.links.line.target;
    line.data.at('quantity').value = 5;
    shop.orders[0].total = 7;
    await line.data.save();
    await Promise.all([list.settled(), order.data.settled()]);
    expect(list.selection.rows).toMatchObject([{ number: 'SO-101', total: 7 }]);
    await order.close();
    expect(events).toEqual(['LineView opened 2', 'LineView saved 2', 'LineView closed 2', 'OrderView closed 1']);
  });

  it('drop the row of a deleted record, and highlight that of a new one once it is saved', async () => {
    shop.orders.length = 2;
    const { master, list, link } = await masterDetails({ confirm: () => true });
    await link.target.delete();
    await list.settled();
    expect(numbers(list.rows)).toEqual(['SO-102']);
    await master.links.add.open();
    await master.links.add.target.data.save();
    await list.settled();
    expect(numbers(list.selection.rows)).toEqual(['SO-201']);
  });

  it('ask before edits at any depth are lost, and change nothing if the user declines', async () => {
    const confirm = vi.fn(async () => false);
    const { master, list, link } = await masterDetails({ confirm });
    const order = link.target;
    await order.links.line.open(order.data.at('lines').rows[0]);
    order.links.line.target.data.at('quantity').value = 5;
    expect([await master.close(), await order.close(), await master.links.add.open()]).toEqual([false, false, false]);
    list.selection.select(list.rows[1]);
    await expect.poll(() => numbers(list.selection.rows)).toEqual(['SO-101']);
    expect([link.target, confirm.mock.calls.length]).toEqual([order, 4]);
    confirm.mockResolvedValue(true);
    expect([await master.close(), order.status]).toEqual([true, 'closed']);
  });

  it('let a save finish rather than ask or abort it', async () => {
    const { link } = await masterDetails();
    const order = link.target;
    order.data.at('note').value = 'Kept';
    const saving = order.data.save();
    expect([await order.close(), await saving, shop.orders[0].note]).toEqual([true, true, 'Kept']);
  });

  it('end their requests when they are disposed', async () => {
    const master = await open(OrdersView, { _action: 'search' });
    const opening = master.links.details.open(master.data.rows[0]);
    const [order] = master.children;
    master.dispose();
    await opening;
    expect([order.status, order.data.isNew]).toEqual(['closed', true]);
  });
});
