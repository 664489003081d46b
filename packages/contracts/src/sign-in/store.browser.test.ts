import { browserSessionStore, createClient, plain, service, tokenPairFlow } from '@mortise/contracts';
import { HttpResponse, http } from 'msw';
import { setupWorker } from 'msw/browser';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';

const IPing = service({ name: 'Ping', dialect: plain, operations: { ping: { method: 'GET', path: 'ping' } } });
const token = (turn) => `h.${btoa(JSON.stringify({ sub: '7', jti: turn }))}.s`;
const pair = (turn) => ({ accessToken: token(turn), refreshToken: `r${turn}` });

let refreshes = 0;
const worker = setupWorker(
  http.post('/api/auth/jwt', () => HttpResponse.json({ result: pair(0) })),
  http.post('/api/auth/refresh', () => HttpResponse.json({ result: pair(++refreshes) })),
  http.get(
    '/api/ping',
    ({ request }) =>
      new HttpResponse(null, { status: request.headers.get('authorization') === `Bearer ${token(1)}` ? 204 : 401 }),
  ),
);
beforeAll(() => worker.start({ quiet: true, onUnhandledRequest: 'bypass' }));
afterAll(() => worker.stop());

const key = 'test.session';
const sessions = [];
afterEach(() => {
  for (const session of sessions.splice(0)) session.dispose();
  localStorage.removeItem(key);
});
function openTab(store = browserSessionStore({ key })) {
  const client = createClient({ baseUrl: '/api', signIn: tokenPairFlow({ store }) });
  sessions.push(client.session);
  return client;
}

test('tabs that share a session refresh it once between them', async () => {
  await openTab().session.signIn({ userName: 'clerk', password: 'pw' });
  const replies = await Promise.all([openTab(), openTab()].map((tab) => tab.service(IPing).ping()));
  expect([replies.map(({ status }) => status), refreshes]).toEqual([[204, 204], 1]);
});

test('a tab follows a sign-in and a sign-out in another', async () => {
  const { session } = openTab();
  const other = document.body.appendChild(document.createElement('iframe'));
  other.contentWindow.localStorage.setItem(key, JSON.stringify(pair(0)));
  await expect.poll(() => session.user?.id).toBe('7');
  other.contentWindow.localStorage.removeItem(key);
  await expect.poll(() => session.user).toBeNull();
  other.remove();
});

test('a corrupt entry means that no one is signed in', () => {
  localStorage.setItem(key, '{"accessToken');
  expect(openTab().session.user).toBeNull();
});

test('with a full storage the session lasts as long as the page', async () => {
  const storage = {
    getItem: () => null,
    removeItem() {},
    setItem() {
      throw new DOMException('Full', 'QuotaExceededError');
    },
  };
  const { session } = openTab(browserSessionStore({ storage }));
  await session.signIn({ userName: 'clerk', password: 'pw' });
  expect(session.user.id).toBe('7');
});
