import { ServiceError } from '@mortise/contracts';
import { html } from 'lit';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { press } from '../../test/fields.js';
import { expectAccessible, focused, mount, query } from '../../test/page.js';
import { type Shop, serveShop } from '../../test/shop.js';
import { german } from '../de.js';
import { returnAddress } from '../index.js';

const user = { id: '7', name: 'ada' };

async function mountLogin(signIn = async () => user, context = {}) {
  const session = { signIn: vi.fn(signIn) };
  const signedIn = vi.fn();
  await mount(html`<mt-login .session=${session} .context=${context} @mt-signed-in=${({ detail }) => signedIn(detail)}>
    <h1>Welcome</h1>
  </mt-login>`);
  const [userName, password] = document.querySelectorAll('input');
  userName.focus();
  return { signIn: session.signIn, signedIn, userName, password };
}

describe('the login form', () => {
  test('has native inputs that a password manager knows, in one form of the page itself', async () => {
    const { userName, password } = await mountLogin();
    expect(userName).toMatchObject({ name: 'username', autocomplete: 'username', form: document.forms[0] });
    expect(password).toMatchObject({ name: 'password', autocomplete: 'current-password', form: document.forms[0] });
    await expectAccessible();
  });

  test('submits values that were filled in without a key or an event, and then forgets them', async () => {
    const { signIn, signedIn, userName, password } = await mountLogin();
    userName.value = ' ada ';
    password.value = ' secret ';
    await page.getByRole('button', { name: 'Sign in' }).click();
    expect(signIn).toHaveBeenCalledExactlyOnceWith({ userName: 'ada', password: ' secret ' });
    expect(signedIn).toHaveBeenCalledExactlyOnceWith({ user, returnAddress: '/' });
    expect(password.value).toBe('');
  });

  test('asks for what is missing, and sends nothing', async () => {
    const { signIn, password } = await mountLogin();
    await press('ada{Enter}');
    expect(focused()).toBe(password);
    expect(password).toHaveAccessibleDescription('Enter your password.');
    expect(signIn).not.toHaveBeenCalled();
    await expectAccessible();
  });

  test('signs in once however often Enter is pressed meanwhile', async () => {
    const { signIn } = await mountLogin(() => new Promise(() => {}));
    await press('ada{Tab}pw{Enter}{Enter}');
    expect(signIn).toHaveBeenCalledOnce();
    expect(query('.primary').ariaBusy).toBe('true');
  });

  test.each([
    ['authentication', 'The user name or password is wrong.'],
    ['business', 'Locked <b>out</b>'],
    ['network', 'Signing in did not work. Try again in a moment.'],
  ])('explains a failure of the kind %s, and offers the password for retyping', async (kind, text) => {
    const { signedIn, userName, password } = await mountLogin(() =>
      Promise.reject(new ServiceError(kind, 'Locked <b>out</b>')),
    );
    await press('ada{Tab}pw{Enter}');
    expect(query('[role=alert]').textContent).toBe(text);
    expect([focused(), password.selectionStart, userName.value]).toEqual([password, 0, 'ada']);
    expect(signedIn).not.toHaveBeenCalled();
    await expectAccessible();
  });

  test.each([
    ['/orders/7', '/orders/7'],
    ['https://example.com/', '/'],
  ])('turns the returnUrl %s of the page into %s', async (asked, given) => {
    const { href } = location;
    onTestFinished(() => history.replaceState(null, '', href));
    history.replaceState(null, '', `${href}&returnUrl=${encodeURIComponent(asked)}`);
    const { signedIn } = await mountLogin();
    await press('ada{Tab}pw{Enter}');
    expect(signedIn).toHaveBeenCalledWith({ user, returnAddress: given });
  });

  test.each([
    [401, 'authentication', 'This account is locked.', 'This account is locked.'],
    [401, 'authentication', 'Invalid credentials.', 'The user name or password is wrong.'],
    [429, 'transient', 'Wait five minutes.', 'Wait five minutes.'],
  ])("shows the server's reason for a %i only if it says more than ours", async (status, kind, said, shown) => {
    await mountLogin(() => Promise.reject(new ServiceError(kind, said, { status })));
    await press('ada{Tab}pw{Enter}');
    expect(query('[role=alert]').textContent).toBe(shown);
  });

  test.each([
    ['email', ['Email', 'Password'], 'ada@shop.test{Tab}pw', { userName: 'ada@shop.test', password: 'pw' }],
    ['apiKey', ['API key'], ' k1', { userName: '', password: 'k1' }],
  ])('has the fields of a session that asks for an %s', async (asks, labels, keys, credentials) => {
    const session = { asks, signIn: vi.fn(async () => user) };
    await mount(html`<mt-login .session=${session}></mt-login>`);
    expect([...document.querySelectorAll('label')].map(({ textContent }) => textContent)).toEqual(labels);
    await expectAccessible();
    query('input').focus();
    await press(`${keys}{Enter}`);
    expect(session.signIn).toHaveBeenCalledWith(credentials);
  });

  describe('with a real client and server', () => {
    let shop: Shop;
    serveShop((fresh) => (shop = fresh));

    test('refuses a wrong password, and signs the client in with the right one', async () => {
      const client = shop.clientWithSignIn();
      await mount(html`<mt-login .context=${{ client }}></mt-login>`);
      query('input').focus();
      await press('ann{Tab}wrong{Enter}');
      await expect.element(page.getByRole('alert')).toHaveTextContent('The user name or password is wrong.');
      await press('secret{Enter}');
      await expect.poll(() => client.session.user?.name).toBe('ann');
      await expect.element(page.getByRole('alert')).not.toBeInTheDocument();
    });
  });

  test('is translated, and styles nothing outside itself', async () => {
    const { userName } = await mountLogin(undefined, { texts: german });
    expect(userName).toHaveAccessibleName('Benutzername');
    const outside = await mount(html`<input class="input" />`);
    expect([userName, outside].map((input) => getComputedStyle(input).borderRadius)).toEqual(['6px', '0px']);
  });
});

describe('a return address', () => {
  test.each(['/orders/7?tab=lines#total', '/?next=//example.com', '/#/orders'])('keeps %s', (address) => {
    expect(returnAddress(address)).toBe(address);
    expect(returnAddress(location.origin + address)).toBe(address);
  });

  test.each([
    null,
    'https://example.com/',
    '//example.com',
    '/\\example.com',
    '\\\\example.com',
    '/\t/example.com',
    ' //example.com',
    '/.//example.com',
    '/a/..//example.com',
    'javascript:void 0',
    'data:text/html,x',
    'http://[',
    `blob:${location.origin}/x`,
    `${location.origin}@example.com/`,
    `${location.origin}//example.com`,
  ])('is the start of the application for %j', (address) => {
    expect(returnAddress(address)).toBe('/');
  });

  test('stays under the base of the application', () => {
    const under = (address) => returnAddress(address, { base: '/shop' });
    expect(['orders', '/shop/orders'].map(under)).toEqual(['/shop/orders', '/shop/orders']);
    expect(new Set(['/admin', '/shop-admin', '/shop/../admin', '/shop/%2e%2e/admin'].map(under))).toEqual(
      new Set(['/shop/']),
    );
  });
});
