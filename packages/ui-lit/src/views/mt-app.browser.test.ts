import './mt-app.js';
import { html } from 'lit';
import { describe, expect, it, onTestFinished } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { expectAccessible, focused, mount } from '../../test/page.js';
import { type Shop, serveShop, views } from '../../test/shop.js';

let shop: Shop;
serveShop((fresh) => (shop = fresh));

async function start(address, { client = shop.client(), base, ...options } = {}) {
  const { href } = location;
  onTestFinished(() => history.replaceState(null, '', href));
  history.pushState(null, '', address);
  const context = { client, locale: 'en-US' };
  const app = await mount(html`<mt-app heading="Shop" .base=${base} .views=${views} .context=${context}></mt-app>`, {
    width: 1400,
    ...options,
  });
  // An application brings its own main landmark.
  app.parentElement.role = 'none';
  return app;
}

const link = (name) => page.getByRole('link', { name, exact: true });
const button = (name) => page.getByRole('button', { name, exact: true });
const note = page.getByRole('textbox', { name: 'Note' });
const heading = (name) => expect.element(page.getByRole('heading', { name, exact: true })).toBeVisible();

async function signIn(userName) {
  await expect.poll(() => document.querySelector('mt-login input')).toBeTruthy();
  document.querySelector('mt-login input').focus();
  await userEvent.keyboard(`${userName}{Tab}any{Enter}`);
}

describe('an application', () => {
  it('opens a bookmark with its search and its panel', async () => {
    await start('#/orders?status=2&_action=search&_details.orderId=5');
    await heading('Order SO-105');
    await expect.element(link('Orders')).toHaveAttribute('aria-current', 'page');
    await expect.element(link('SO-108')).toHaveAttribute('href', '#/order?orderId=8');
    expect(document.title).toBe('Order SO-105 · Shop');
  });

  it('goes back and forward through pages and panels, and keeps the search', async () => {
    await start('/shop/', { base: '/shop/' });
    await button('Search').click();
    await link('SO-102').click();
    await heading('Order SO-102');
    await link('Customers').click();
    await expect.poll(() => [location.pathname, focused()?.textContent]).toEqual(['/shop/customers', 'Customers']);
    history.back();
    await heading('Order SO-102');
    history.back();
    await expect.element(note).not.toBeInTheDocument();
    expect(location.pathname + location.search).toBe('/shop/orders?_action=search');
    history.forward();
    await heading('Order SO-102');
  });

  it('asks before Back loses an edit, and puts the address back', async () => {
    await start('#/orders?_action=search');
    await link('SO-101').click();
    await note.fill('Mine');
    history.back();
    await button('Keep editing').click();
    await expect.poll(() => location.hash).toBe('#/orders?_action=search&_details.orderId=1');
    await expect.element(note).toHaveValue('Mine');
    history.back();
    await button('Discard').click();
    await expect.element(note).not.toBeInTheDocument();
    expect(location.hash).toBe('#/orders?_action=search');
  });

  it("gives a new record's address its key once it is saved", async () => {
    await start('#/order?_action=create');
    await button('Save').click();
    await expect.poll(() => location.hash).toBe('#/order?orderId=101');
  });

  it('follows an address that the user types, and says when it names no page', async () => {
    await start('#/orders');
    await heading('Orders');
    location.hash = '#/nowhere';
    await expect.element(page.getByRole('alert')).toHaveTextContent('There is no page at this address.');
    await heading('Page not found');
  });

  it('signs in on the way to an address, and keeps an edit through an expired sign-in', async () => {
    await start('#/order?orderId=1', { client: shop.clientWithSignIn() });
    await heading('Shop');
    await expectAccessible('mt-app');
    await signIn('ann');
    await note.fill('Mine');
    await expectAccessible('mt-app');
    shop.expired = true;
    await button('Save').click();
    await expect.element(page.getByRole('alert')).toHaveTextContent('Your sign-in has expired.');
    shop.expired = false;
    await signIn('ann');
    await expect.element(note).toHaveValue('Mine');
    await button('Save').click();
    await expect.poll(() => shop.orders[0].note).toBe('Mine');
    await button('Sign out').click();
    await expect.element(page.getByLabelText('Password', { exact: true })).toBeVisible();
  });

  it('refuses a page to a user without its role, and folds the rest of the menu away on a phone', async () => {
    await start('#/orders', { client: shop.clientWithSignIn(), width: 360 });
    await signIn('vic');
    await expect.element(page.getByRole('alert')).toHaveTextContent('You do not have access to this page.');
    await heading('No access');
    button('Menu').element().focus();
    await userEvent.keyboard('{Enter}{Tab}');
    expect(focused()).toBe(link('Customers').element());
    await userEvent.keyboard('{Enter}');
    await heading('Customers');
    await expect.element(button('Menu')).toHaveAttribute('aria-expanded', 'false');
    await expectAccessible('mt-app');
  });

  // It comes last, because the mock server stops when it hears this event.
  it('warns before the tab is closed over an edit', async () => {
    await start('#/order?orderId=1');
    await note.fill('Mine');
    expect(window.dispatchEvent(new Event('beforeunload', { cancelable: true }))).toBe(false);
  });
});
