import { apiKeyFlow, basicFlow, createClient, loginFlow, plain, service } from '@mortise/contracts';
import { describe, expect, test } from 'vitest';
import { baseUrl, failure, json, mockHttp, raw } from '../../test/mock-http.js';

const { answer, requests } = mockHttp();
const operations = { read: { method: 'GET', path: 'ping' }, write: { method: 'POST', path: 'ping' } };
const IPing = service({ name: 'Ping', dialect: plain, operations });
const ann = { userName: 'ann', password: 'p&ü' };
const login = { path: 'login', body: { username: '{userName}', password: '{password}' } };
const token = 'a-token-of-some-length';

function clientWith(signIn) {
  const client = createClient({ baseUrl, signIn, retry: false });
  return { session: client.session, ...client.service(IPing) };
}
const sent = (header) => requests.map(({ url, headers }) => [url, headers[header]]);

describe('a login for a token', () => {
  test.each([
    [{ token }],
    [{ access_token: token, token_type: 'bearer' }],
    [{ data: { tokens: { access: token } } }],
    [{ jwt: `Bearer ${token}` }],
    [raw(200, token, { 'content-type': 'text/plain' })],
    [raw(204, null, { authorization: `Bearer ${token}` })],
  ])('finds it in the reply %j', async (reply) => {
    const { session, read } = clientWith(loginFlow({ login, prefix: 'Token' }));
    answer(reply, raw(204));
    expect(await session.signIn(ann)).toMatchObject({ id: 'ann', name: 'ann' });
    await read();
    expect(requests[1].headers.authorization).toBe(`Token ${token}`);
  });

  test('fails if the reply has none', async () => {
    answer({ done: true });
    expect((await failure(clientWith(loginFlow({ login, token: 'ticket' })).session.signIn(ann))).kind).toBe(
      'invalid-reply',
    );
  });

  test.each([400, 401, 403, 422])('takes a %i for wrong credentials, and keeps its text', async (status) => {
    answer(json(status, { non_field_errors: ['Not you.'] }));
    const error = await failure(clientWith(loginFlow({ login })).session.signIn(ann));
    expect([error.kind, error.message]).toEqual(['authentication', 'Not you.']);
  });

  test("follows OAuth2's password flow on another host, with its refresh", async () => {
    const route = { path: 'http://id.localhost/token', format: 'form' };
    const { session, read } = clientWith(
      loginFlow({
        login: { ...route, body: { grant_type: 'password', ...login.body, client_id: '{clientId}' } },
        refresh: { ...route, body: { grant_type: 'refresh_token', refresh_token: '{refreshToken}' } },
      }),
    );
    answer({ access_token: 'a1', refresh_token: 'r1' }, raw(401), { access_token: 'a2' }, raw(204));
    await session.signIn(ann).then(() => read());
    expect(requests.map(({ url, body, headers }) => [url, body, headers.authorization])).toEqual([
      [route.path, 'grant_type=password&username=ann&password=p%26%C3%BC', undefined],
      ['/ping', '', 'Bearer a1'],
      [route.path, 'grant_type=refresh_token&refresh_token=r1', undefined],
      ['/ping', '', 'Bearer a2'],
    ]);
  });

  test('asks for an email, reads the user, refreshes by header and signs out', async () => {
    const { session, read } = clientWith(
      loginFlow({
        login: { path: 'login', body: { user: { email: '{userName}', password: '{password}' } } },
        refresh: { path: 'renew' },
        signOut: { path: 'login', method: 'DELETE' },
        userPath: 'me',
      }),
    );
    const me = { id: 4, name: 'Ann Ash', roles: ['Sales'], password_hash: 'x' };
    answer({ token: 'a1', refresh: 'r1' }, me, raw(401), { token: 'a2' }, raw(204));
    expect((await session.signIn(ann)).claims).toEqual({ id: 4, name: 'Ann Ash', roles: ['Sales'] });
    await read().then(() => session.signOut());
    expect([session.asks, JSON.parse(requests[0].body)]).toEqual([
      'email',
      { user: { email: 'ann', password: 'p&ü' } },
    ]);
    expect(sent('authorization').slice(3)).toEqual([
      ['/renew', 'Bearer r1'],
      ['/ping', 'Bearer a2'],
      ['/login', 'Bearer a2'],
    ]);
  });
});

describe('a login for a cookie', () => {
  test('sends a token that a route hands out, and asks for a new one after signing in', async () => {
    const { session, write } = clientWith(loginFlow({ login, cookie: true, csrf: { path: 'csrf' } }));
    answer({ token: 'c1', headerName: 'X-Guard' }, raw(204), { token: 'c2', headerName: 'X-Guard' }, raw(204));
    await session.signIn(ann).then(() => Promise.all([write(), write()]));
    expect(sent('x-guard').map(([, value]) => value)).toEqual([undefined, 'c1', undefined, 'c2', 'c2']);
  });

  test.each([[{ user: null }], [{ id: null, username: '' }], [{ isAuthenticated: false, name: 'Guest' }]])(
    'signs no one in at the start if the server answers %j',
    async (stranger) => {
      answer(stranger);
      const { session } = clientWith(loginFlow({ login, cookie: true, userPath: 'me' }));
      await session.ready;
      expect(session.user).toBeNull();
    },
  );

  test('takes a 200 that says no for a refusal', async () => {
    answer({ success: false, message: 'Not you.' });
    const error = await failure(clientWith(loginFlow({ login })).session.signIn(ann));
    expect([error.kind, error.message]).toEqual(['authentication', 'Not you.']);
  });

  test('finds out whether a 403 means that the session has ended', async () => {
    answer({ username: 'ann' }, raw(403), { username: 'ann' }, raw(403));
    const { session, read } = clientWith(loginFlow({ login, cookie: true, userPath: 'me' }));
    const names = [];
    for (const _ of [1, 2]) names.push(await failure(read()).then(() => session.user?.name));
    expect(names).toEqual(['ann', undefined]);
  });
});

test('Basic sends the name and password as UTF-8, once a route has accepted them', async () => {
  const { session, read } = clientWith(basicFlow({ checkPath: 'orders' }));
  answer(raw(401), []);
  expect([(await failure(session.signIn(ann))).kind, session.user]).toEqual(['authentication', null]);
  await session.signIn(ann).then(() => read());
  expect(sent('authorization').at(-1)).toEqual(['/ping', `Basic ${Buffer.from('ann:p&ü').toString('base64')}`]);
});

describe('an API key', () => {
  test('goes in its header, but not to another origin', async () => {
    const { session, read } = clientWith(apiKeyFlow({ header: 'Shop-Pass' }));
    answer(raw(302, null, { location: 'http://files.localhost/1' }), raw(204));
    await session.signInWithKey(' k1 ').then(() => read());
    expect([session.asks, ...sent('shop-pass')]).toEqual([
      'apiKey',
      ['/ping', 'k1'],
      ['http://files.localhost/1', undefined],
    ]);
  });

  test('goes in the query, and each key is another user', async () => {
    const { session, read } = clientWith(apiKeyFlow({ query: 'key' }));
    answer(raw(204));
    const users = [await session.signInWithKey('secret1'), await session.signInWithKey('secret&2')];
    await read();
    expect([requests[0].url, users[0].id === users[1].id]).toEqual(['/ping?key=secret%262', false]);
    expect(JSON.stringify(users)).not.toContain('secret');
  });
});
