import { describe, expect, it, vi } from 'vitest';
import { serveShop } from '../../test/serve-shop.js';
import { LineView, OrdersView, OrderView, views } from '../../test/shop.js';
import type { shopApi } from '../../test/shop-api.js';
import { boolean, dataObject, detailsView, integer, Navigation, recordName, searchView, text } from '../index.js';

let shop: ReturnType<typeof shopApi>;
serveShop((fresh) => (shop = fresh));

async function open(Class, parameters?, context = {}) {
  const view = Class.create({ client: shop.client(), locale: 'en-US', confirm: () => true, ...context });
  await view.open(parameters);
  return view;
}
async function start(address, pages = views, context = {}) {
  const navigation = new Navigation(pages, { client: shop.client(), confirm: () => true, ...context });
  await navigation.go(address);
  return navigation;
}
const classOf = (View) => View.create().data.constructor;
class Pages extends searchView(classOf(OrdersView), {
  name: 'Pages',
  links: { details: { view: () => OrderView, fromRow: { orderId: 'orderId' } } },
}) {}

describe('the previous and the next record', () => {
  async function openRow(index, parameters = {}, context = {}) {
    const list = await open(OrdersView, { _action: 'search', ...parameters }, context);
    await list.links.details.open(list.data.pageRows[index]);
    const step = (name) => list.children[0].actions[name].run().then(() => list.children[0].title);
    return { list, step };
  }

  it('follow the list across its pages, and say why not at its start', async () => {
    const { list, step } = await openRow(9);
    expect([await step('nextRecord'), list.data.page]).toEqual(['Order SO-111', 2]);
    expect([await step('previousRecord'), await step('previousRecord')]).toEqual(['Order SO-110', 'Order SO-109']);
    await list.links.details.open(list.data.pageRows[0]);
    expect(list.children[0].actions.previousRecord.disabledReason).toMatch(/no record before/);
  });

  it('go on from where a row was, after a save has taken it out of the list', async () => {
    const { list, step } = await openRow(1, { status: 1 });
    list.children[0].data.at('status').value = 2;
    await list.children[0].data.save();
    await vi.waitFor(() => expect(list.data.total).toBe(7));
    expect(await step('nextRecord')).toBe('Order SO-107');
  });

  it.each([
    [false, 'Order SO-110 *', 1],
    [true, 'Order SO-111', 2],
  ])('ask once about edits, by name, before the page turns (answer: %s)', async (answer, title, page) => {
    const confirm = vi.fn(() => answer);
    const { list, step } = await openRow(9, {}, { confirm });
    list.children[0].data.at('note').value = 'Rush';
    expect([await step('nextRecord'), list.data.page]).toEqual([title, page]);
    expect(confirm.mock.calls).toMatchObject([[{ text: 'You have unsaved changes to Order SO-110. Discard them?' }]]);
  });

  it('work on a page of its own, among the rows that the list had read', async () => {
    const navigation = await start('#/pages?_action=search', [Pages]);
    await navigation.page.links.details.open(navigation.page.data.rows[8]);
    await navigation.page.actions.nextRecord.run();
    expect(navigation.address).toBe('#/order?orderId=10');
    expect(navigation.page.actions.nextRecord.disabledReason).toMatch(/Go back to the list/);
    expect((await start('#/order?orderId=10')).page.actions.nextRecord.visible).toBe(false);
  });
});

describe('Save and new', () => {
  it('starts another record of the same parent, also in a view that closes on a save', async () => {
    const order = await open(OrderView, { orderId: 2 });
    await order.links.addLine.open();
    for (const product of ['Bell', 'Pump']) {
      const [line] = order.children;
      line.closeOnSave = true;
      line.data.load({ quantity: 1 });
      line.data.at('product').value = product;
      await line.actions.saveAndNew.run();
    }
    expect(shop.orders[1].lines.map(({ product }) => product)).toEqual(['Frame', 'Bell', 'Pump']);
    expect([order.children[0].title, order.children[0].notice.text]).toEqual(['New Line', 'Line “Pump” was saved.']);
  });

  it('stays with a record that could not be saved', async () => {
    const order = await open(OrderView, { orderId: 2 });
    await order.links.addLine.open();
    const [line] = order.children;
    await line.actions.saveAndNew.run();
    expect([order.children[0] === line, line.data.valid, line.notice]).toEqual([true, false, undefined]);
  });

  it("takes the list's link after a stored record, and a new page after a page", async () => {
    const list = await open(OrdersView, { _action: 'search' });
    await list.links.details.open(list.data.rows[0]);
    list.children[0].data.at('note').value = 'Rush';
    await list.children[0].actions.saveAndNew.run();
    expect([shop.orders[0].note, list.children[0].title]).toEqual(['Rush', 'New Order']);

    const navigation = await start('#/order?_action=create');
    await navigation.page.actions.saveAndNew.run();
    expect([navigation.address, navigation.page.notice.text]).toEqual([
      '#/order?_action=create',
      'Order SO-201 was saved.',
    ]);
  });

  it('is hidden where nothing could open another view', async () => {
    expect((await open(OrderView, { _action: 'create' })).actions.saveAndNew.visible).toBe(false);
  });
});

describe('a notice', () => {
  it('names a deleted record in its list, until another is opened', async () => {
    const confirm = vi.fn(() => true);
    const list = await open(OrdersView, { _action: 'search' }, { confirm });
    await list.links.details.open(list.data.rows[0]);
    await list.children[0].delete();
    expect([confirm.mock.calls[0][0].text, list.notice.text]).toEqual([
      'Delete Order SO-101? That cannot be undone.',
      'Order SO-101 was deleted.',
    ]);
    await list.links.add.open();
    expect(list.notice).toBeUndefined();
  });

  it('passes from a deleted page to the one before it', async () => {
    const navigation = await start('#/orders');
    await navigation.go('#/order?orderId=1');
    await navigation.page.delete();
    await vi.waitFor(() => expect(navigation.page.notice?.text).toBe('Order SO-101 was deleted.'));
    expect(navigation.address).toBe('#/orders');
  });

  it("follows a dialog's save, and not one that failed", async () => {
    const order = await open(OrderView, { orderId: 1 });
    await order.links.line.open({ lineId: 1 });
    const { data } = order.children[0];
    data.at('quantity').value = 0;
    expect([await data.save(), order.notice]).toEqual([false, undefined]);
    data.at('quantity').value = 2;
    expect([await data.save(), order.notice.text]).toEqual([true, 'Line “Frame” was saved.']);
  });
});

describe('an address', () => {
  const Account = dataObject({
    name: text(),
    admin: boolean({ visible: false }),
    secret: text({ password: true }),
    business: boolean(),
    vat: text(),
  });
  class Own extends Account {
    onInitialized() {
      this.at('vat').visible = () => this.at('business').value === true;
    }
  }
  const AccountView = detailsView(Own, { name: 'AccountView' });

  it('fills only the fields of a new record that the user will see, and tells the developer of others', async () => {
    const onError = vi.fn();
    const fill = async (query, View = AccountView) =>
      (await open(View, new URLSearchParams(query), { onError })).data.toJSON();
    expect(await fill('name=Bob&admin=true&secret=x&vat=1')).toMatchObject({
      name: 'Bob',
      admin: null,
      secret: null,
      vat: null,
    });
    expect(onError.mock.calls[0][0].message).toMatch(/"admin" was ignored.*"presets" of AccountView/);
    expect(await fill('vat=1&business=true')).toMatchObject({ vat: '1' });
    expect(await fill('admin=true', detailsView(Own, { name: 'Open', presets: ['admin'] }))).toMatchObject({
      admin: true,
    });
    expect((await open(AccountView, { admin: true })).data.at('admin').value).toBe(true);
  });

  it('fills a hidden field that a menu entry passes, with that value only', async () => {
    const View = detailsView(Own, { name: 'AccountView', menu: [{ values: { admin: false } }] });
    const adminAt = async (address) => (await start(address, [View], { onError() {} })).page.data.at('admin').value;
    expect([await adminAt('#/account?admin=false'), await adminAt('#/account?admin=true')]).toEqual([false, null]);
  });

  it('puts nothing into the save of a stored record', async () => {
    const Line = classOf(LineView);
    const Noted = dataObject(
      { ...Line.definitions, note: text(), flag: text({ visible: false }) },
      Line.create().options,
    );
    const view = await open(detailsView(Noted, { name: 'Noted' }), new URLSearchParams('lineId=1&note=a&flag=b'));
    expect(view.data.toJSON()).toMatchObject({ product: 'Frame', note: null, flag: null });
  });

  it("cannot give a dialog's new record another parent than the one on the screen", async () => {
    const navigation = await start('#/order?orderId=1&_addLine._action=create&_addLine.orderId=2');
    const { data } = navigation.page.children[0];
    data.load({ product: 'Bell', quantity: 1 });
    await data.save();
    expect(shop.calls).toContain('POST order/1/line');
  });

  it('follows a record that is made anew after someone deleted it', async () => {
    const navigation = await start('#/order?orderId=1');
    const { data } = navigation.page;
    shop.orders.shift();
    data.isNew = true;
    await data.save();
    expect(navigation.address).toBe('#/order?orderId=101');
  });
});

it.each([
  [{ code: 'X1', name: 'Ann' }, 'Ann'],
  [{ firstName: 'Ann', lastName: 'Lee', userName: 'al' }, 'Ann Lee'],
  [{ remark: 'a\nb' }, 'a b'],
  [{ remark: 'x'.repeat(70) }, `${'x'.repeat(60)}…`],
  [{}, '7'],
])('names the record %j by what is stored', (values, name) => {
  const texts = Object.fromEntries(Object.keys(values).map((key) => [key, text()]));
  const object = dataObject({ id: integer({ key: true }), password: text({ password: true }), ...texts }).create();
  object.load({ id: 7, password: 'secret', ...values });
  object.at(Object.keys(values)[0] ?? 'id').edit('9');
  expect(recordName(object)).toBe(name);
});
