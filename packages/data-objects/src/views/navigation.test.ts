import { describe, expect, it } from 'vitest';
import { serveShop } from '../../test/serve-shop.js';
import { CustomersView, OrdersView, OrderView, views } from '../../test/shop.js';
import type { shopApi } from '../../test/shop-api.js';
import { can, dataObject, detailsView, Navigation, text } from '../index.js';

let shop: ReturnType<typeof shopApi>;
serveShop((fresh) => (shop = fresh));

const labels = (items) => items.map(({ label, items }) => (items.length > 0 ? { [label]: labels(items) } : label));
const signIn = ({ context }, userName) => context.client.session.signIn({ userName, password: 'any' });

async function start(address?, options = {}) {
  const navigation = new Navigation(views, { client: shop.client(), ...options });
  await navigation.go(address);
  return navigation;
}

describe('addresses', () => {
  it("start at the menu's first page", async () => {
    const navigation = await start();
    expect([navigation.address, navigation.status]).toEqual(['#/orders', 'open']);
    expect(navigation.menu[0].items.map(({ current }) => current)).toEqual([true, false]);
  });

  it('name the search and every view below it, and lead back to them', async () => {
    const navigation = await start('/app/orders?status=1&_action=search', { base: '/app/' });
    const { links, data } = navigation.page;
    await links.details.open(data.rows[1]);
    await links.details.target.links.line.open({ lineId: 4 });
    const { address } = navigation;
    expect(address).toBe('/app/orders?status=1&status.op=In&_action=search&_details.orderId=4&_details._line.lineId=4');
    const reloaded = await start(address, { base: '/app/' });
    expect([reloaded.trail.map(({ title }) => title), reloaded.address]).toEqual([
      ['Orders', 'Order SO-104', 'Line'],
      address,
    ]);
    expect(reloaded.page.data.selection.rows).toMatchObject([{ orderId: 4 }]);
  });

  it('carry any text', async () => {
    const note = 'a&b=c/d, é?#%';
    const navigation = await start();
    await navigation.go(navigation.addressOf(OrderView, { _action: 'create', note }));
    expect(navigation.page.data.at('note').value).toBe(note);
  });

  it('keep the page and its rows when only the panel differs', async () => {
    const navigation = await start('#/orders?_action=search&_details.orderId=1');
    const { page } = navigation;
    await navigation.go('#/orders?_action=search&_details.orderId=2');
    await navigation.go('#/orders?_action=search');
    expect([navigation.trail, shop.calls.length]).toEqual([[page], 3]);
  });

  it('stay as they are if the user would rather keep their edits', async () => {
    const address = '#/orders?_action=search&_details.orderId=1';
    const navigation = await start(address, { confirm: () => false });
    navigation.trail[1].data.at('note').value = 'Mine';
    expect([await navigation.go('#/customers'), await navigation.go('#/orders?_action=search')]).toEqual([
      false,
      false,
    ]);
    expect(navigation.address).toBe(address);
  });

  it('let the latest of two win', async () => {
    const navigation = await start();
    await Promise.all([navigation.go('#/order?orderId=1'), navigation.go('#/customers')]);
    expect(navigation.address).toBe('#/customers');
  });

  it.each(['#/nothing', '#/constructor', '#/%E0%A4%A'])('find no page at %s', async (address) => {
    expect(await start(address)).toMatchObject({ status: 'not-found', page: undefined, address });
  });

  it("return to the page before when a page's record is deleted", async () => {
    const navigation = await start('#/orders?_action=search', { confirm: () => true });
    await navigation.go('#/order?orderId=1');
    await navigation.page.delete();
    await expect.poll(() => [navigation.address, navigation.page.data.total]).toEqual(['#/orders?_action=search', 23]);
  });

  it('follow a link to a page', async () => {
    const Home = detailsView(dataObject({}), {
      name: 'Home',
      path: '',
      links: { orders: { view: () => OrdersView, values: { status: 2 } } },
    });
    const navigation = new Navigation([Home]);
    await navigation.go();
    await navigation.page.links.orders.open();
    expect(navigation.address).toBe('#/orders?status=2');
  });

  it('open a subclass in place of the view that a link names, and refuse two views at one path', async () => {
    class MyOrderView extends OrderView {}
    const navigation = new Navigation([OrdersView, MyOrderView], { client: shop.client() });
    await navigation.go('#/orders?_details.orderId=1');
    expect(navigation.trail[1]).toBeInstanceOf(MyOrderView);
    const Other = detailsView(dataObject({}), { name: 'Orders' });
    expect(() => new Navigation([OrdersView, Other])).toThrow(/both at "orders"/);
  });
});

describe('policies', () => {
  const startSignedOut = (address?, options?) => start(address, { client: shop.clientWithSignIn(), ...options });

  it('keep an address until someone who may open it has signed in', async () => {
    const navigation = await startSignedOut('#/order?orderId=1');
    expect([navigation.status, shop.calls]).toEqual(['signed-out', []]);
    await signIn(navigation, 'ann');
    await expect.poll(() => navigation.page?.title).toBe('Order SO-101');
  });

  it('forbid a view to a user without its role, by address or by code', async () => {
    const navigation = await startSignedOut('#/order?orderId=1');
    await signIn(navigation, 'vic');
    const view = OrderView.create(navigation.context);
    expect([await view.open({ orderId: 1 }), view.status, navigation.status, shop.calls]).toEqual([
      false,
      'forbidden',
      'forbidden',
      [],
    ]);
  });

  it('hide forbidden entries and emptied groups, as users come and go', async () => {
    const navigation = await startSignedOut();
    await signIn(navigation, 'ann');
    expect(labels(navigation.menu)).toEqual([{ Sales: ['Orders', 'New order'] }, { People: ['Customers'] }]);
    await navigation.signOut();
    expect([navigation.menu, navigation.status]).toEqual([[], 'signed-out']);
    await signIn(navigation, 'vic');
    expect(labels(navigation.menu)).toEqual([{ People: ['Customers'] }]);
    await expect.poll(() => navigation.page).toBeInstanceOf(CustomersView);
  });

  it.each([
    ['ann', 'Mine'],
    ['bob', null],
  ])('after an expired sign-in, show %s the note %s', async (userName, note) => {
    const navigation = await startSignedOut('#/order?orderId=1');
    await signIn(navigation, 'ann');
    await expect.poll(() => navigation.page?.status).toBe('open');
    navigation.page.data.at('note').value = 'Mine';
    shop.expired = true;
    await navigation.page.data.save();
    expect(navigation.status).toBe('signed-out');
    shop.expired = false;
    await signIn(navigation, userName);
    await expect.poll(() => navigation.page?.status).toBe('open');
    expect(navigation.page.data.toJSON()).toMatchObject({ orderId: 1, note });
  });

  it('ask before a sign-out loses an edit', async () => {
    const navigation = await startSignedOut('#/order', { confirm: () => false });
    await signIn(navigation, 'ann');
    await expect.poll(() => navigation.page?.status).toBe('open');
    navigation.page.data.at('note').value = 'Mine';
    expect([await navigation.signOut(), navigation.user.name]).toEqual([false, 'ann']);
  });

  it('drive the access to a property', async () => {
    const context = { client: shop.clientWithSignIn() };
    const { margin } = dataObject({ margin: text() }).create(context).properties;
    margin.access = () => (can(context, 'Sales') ? 'full' : 'none');
    expect(margin.visible).toBe(false);
    await signIn({ context }, 'ann');
    expect(margin.visible).toBe(true);
  });
});
