import {
  cookieFlow,
  createClient,
  plain,
  service,
  suppliedTokenFlow,
  tokenFlow,
  tokenPairFlow,
} from '@mortise/contracts';
import { describe, expect, test, vi } from 'vitest';
import { baseUrl, failure, json, mockHttp, raw } from '../../test/mock-http.js';

const { answer, requests } = mockHttp();
const IPing = service({ name: 'Ping', dialect: plain, operations: { ping: { method: 'POST', path: 'ping' } } });
const credentials = { userName: 'clerk', password: 'pw' };
const jwt = (claims) =>
  `h.${Buffer.from(JSON.stringify({ sub: '7', name: 'Prüfer', role: 'Sales', ...claims })).toString('base64url')}.s`;
const pair = (jti, claims = {}) => ({ result: { accessToken: jwt({ jti, ...claims }), refreshToken: `r${jti}` } });
const sentTo = (path) => requests.filter(({ url }) => url === path);
const isFresh = ({ headers }) => headers.authorization === `Bearer ${jwt({ jti: 2 })}`;

async function signedIn(signIn, first = pair(1)) {
  const client = createClient({ baseUrl, signIn });
  const events = [];
  client.session.signedOut$.subscribe((reason) => events.push(reason));
  answer(first);
  await client.session.signIn(credentials);
  return { session: client.session, ping: client.service(IPing).ping, events };
}

function gate() {
  let open = () => {};
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

describe('a token pair', () => {
  test('tells who is signed in and what they may do', async () => {
    const { session, events } = await signedIn(tokenPairFlow({ policies: { Seven: ({ id }) => id === '7' } }));
    expect(requests[0]).toMatchObject({ url: '/auth/jwt', body: '{"userName":"clerk","password":"pw"}' });
    expect(session.user).toMatchObject({ id: '7', name: 'Prüfer', roles: ['Sales'] });
    expect(['Seven', 'Sales', 'Admin', 'constructor'].map((policy) => session.can(policy))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    await session.signOut();
    expect([session.user, session.can('Seven'), events]).toEqual([null, false, ['requested']]);
  });

  test('is refreshed once for five calls that get 401, one of them only after the refresh', async () => {
    const { session, ping } = await signedIn(tokenPairFlow());
    const users = [];
    session.user$.subscribe((user) => users.push(user));
    const retried = gate();
    let stale = 0;
    answer(async (request) => {
      if (request.url === '/auth/refresh') return pair(2);
      if (isFresh(request)) retried.open();
      else if (++stale === 5) await retried.opened;
      return raw(isFresh(request) ? 204 : 401);
    });
    await Promise.all(Array.from({ length: 5 }, () => ping()));
    expect(sentTo('/auth/refresh').map(({ body, headers }) => [JSON.parse(body), headers.authorization])).toEqual([
      [pair(1).result, undefined],
    ]);
    expect(sentTo('/ping')).toHaveLength(10);
    expect(users).toHaveLength(1);
  });

  test.each([
    [401, undefined],
    [500, { messages: { errors: [{ code: 'Exception_Unhandled', severity: 3, type: 4 }] } }],
  ])('whose refresh is refused with %i rejects every waiting call and signs out once', async (status, body) => {
    const { session, ping, events } = await signedIn(tokenPairFlow());
    answer(({ url }) => (url === '/ping' ? raw(401) : json(status, body)));
    const errors = await Promise.all([ping(), ping(), ping()].map(failure));
    expect(errors.map(({ kind }) => kind)).toEqual(['authentication', 'authentication', 'authentication']);
    expect([sentTo('/auth/refresh').length, events, session.user]).toEqual([1, ['expired'], null]);
  });

  test('stays signed in when the refresh fails in a way that may pass', async () => {
    const { session, ping } = await signedIn(tokenPairFlow());
    answer(raw(401), raw(503));
    expect([(await failure(ping())).kind, session.user.id]).toEqual(['transient', '7']);
  });

  test('stays signed in when a proxy answers the refresh with a 500 of its own', async () => {
    const { session, ping } = await signedIn(tokenPairFlow());
    answer(raw(401), raw(500));
    expect([(await failure(ping())).status, session.user.id]).toEqual([500, '7']);
  });

  test('repeats a refresh whose reply was lost, with the same token', async () => {
    const { ping } = await signedIn(tokenPairFlow());
    answer(raw(401), Response.error(), pair(2), raw(204));
    await ping();
    expect(sentTo('/auth/refresh').map(({ body }) => JSON.parse(body).refreshToken)).toEqual(['r1', 'r1']);
  });

  test('takes the tokens of a tab that spent the refresh token first, where there are no locks', async () => {
    let grant: unknown;
    const { session, ping } = await signedIn(
      tokenPairFlow({ store: { read: () => grant, write: (next) => (grant = next) } }),
    );
    const refuse = () => {
      setTimeout(() => (grant = pair(2).result), 100);
      return raw(401);
    };
    answer(raw(401), refuse, raw(204));
    expect([(await ping()).status, isFresh(requests.at(-1)), session.user.id]).toEqual([204, true, '7']);
  });

  test('does not follow a redirect of its refresh to another origin', async () => {
    const { session, ping } = await signedIn(tokenPairFlow());
    answer(raw(401), raw(307, null, { location: 'http://other.localhost/refresh' }));
    expect((await failure(ping())).messages[0].code).toBe('redirected');
    expect([requests.at(-1).url, session.user.id]).toEqual(['/auth/refresh', '7']);
  });

  test.each([
    ['a readable', pair(1), pair(2, { sub: '8' })],
    ['an opaque', { result: 'one' }, { result: 'two' }],
  ])('is not retried after another user has signed in with %s token', async (_kind, first, second) => {
    const { session, ping } = await signedIn(tokenPairFlow(), first);
    answer(async ({ url }) => {
      if (url === '/auth/jwt') return second;
      await session.signIn({ userName: 'other', password: 'pw' });
      return raw(503, null, { 'retry-after': '0' });
    });
    expect(await failure(ping({}, { retry: true }))).toMatchObject({ kind: 'authentication', cause: { status: 503 } });
    expect(sentTo('/ping')).toHaveLength(1);
  });

  test('rejects a call that gets 401 again', async () => {
    const { ping } = await signedIn(tokenPairFlow());
    answer(raw(401), pair(2), raw(401));
    expect((await failure(ping())).status).toBe(401);
    expect(requests.map(({ url }) => url)).toEqual(['/auth/jwt', '/ping', '/auth/refresh', '/ping']);
  });

  test('starts no refresh after a wrong password', async () => {
    const { session } = await signedIn(tokenPairFlow());
    answer(
      json(403, { messages: { errors: [{ code: 'InvalidCredentials', message: 'No.', severity: 2, type: 3 }] } }),
      raw(401),
    );
    expect(await failure(session.signIn(credentials))).toMatchObject({ kind: 'authentication', message: 'No.' });
    expect((await failure(session.signIn(credentials))).kind).toBe('authentication');
    expect(sentTo('/auth/refresh')).toEqual([]);
  });

  test('is refreshed before a call once its time has passed', async () => {
    const { ping } = await signedIn(tokenPairFlow(), pair(1, { exp: Date.now() / 1000 + 900 }));
    vi.setSystemTime(Date.now() + 901_000);
    answer(pair(2), raw(204));
    await ping().finally(() => vi.useRealTimers());
    expect(requests.map(({ url }) => url)).toEqual(['/auth/jwt', '/auth/refresh', '/ping']);
  });

  test('does not come back when the user signs out during a refresh', async () => {
    const { session, ping } = await signedIn(tokenPairFlow());
    answer(raw(401), async () => {
      await session.signOut();
      return pair(2);
    });
    expect([(await failure(ping())).status, session.user]).toEqual([401, null]);
  });

  test("never repeats one user's call as another", async () => {
    const { session, ping } = await signedIn(tokenPairFlow());
    answer(async ({ url }) => {
      if (url === '/auth/jwt') return pair(2, { sub: '8' });
      await session.signIn(credentials);
      return raw(401);
    });
    expect((await failure(ping())).status).toBe(401);
    expect([sentTo('/ping').length, session.user.id]).toEqual([1, '8']);
  });

  test('follows a redirect to another origin without the token', async () => {
    const { ping } = await signedIn(tokenPairFlow());
    answer(
      raw(307, null, { location: `${baseUrl}/moved` }),
      raw(307, null, { location: 'http://files.localhost/x' }),
      raw(204),
    );
    await ping();
    expect(requests.slice(1).map(({ headers }) => 'authorization' in headers)).toEqual([true, true, false]);
  });
});

test('a lone token is sent until a 401, which signs out', async () => {
  const { ping, events } = await signedIn(tokenFlow(), { result: jwt({}) });
  expect(requests[0]).toMatchObject({ url: '/authentication', body: '{"username":"clerk","password":"pw"}' });
  answer(raw(401));
  await failure(ping());
  expect([requests[1].headers.authorization, requests.length, events]).toEqual([`Bearer ${jwt({})}`, 2, ['expired']]);
});

test('routes, bodies and replies can differ from the usual ones', async () => {
  const flow = tokenFlow({
    path: 'login',
    dialect: plain,
    body: ({ userName }) => ({ email: userName }),
    read: ({ key }) => ({ accessToken: key }),
  });
  const { session } = await signedIn(flow, { key: jwt({}) });
  expect([requests[0].url, requests[0].body, session.user.id]).toEqual(['/login', '{"email":"clerk"}', '7']);
});

describe('a cookie', () => {
  test('takes the user from the reply, sends no token, and tells the server of a sign-out', async () => {
    const { session, ping } = await signedIn(cookieFlow({ signOutPath: 'auth/out' }), {
      result: { userName: 'clerk' },
    });
    expect(session.user.name).toBe('clerk');
    await ping();
    await session.signOut();
    expect(requests.map(({ url, headers }) => [url, headers.authorization])).toEqual([
      ['/auth/cookie', undefined],
      ['/ping', undefined],
      ['/auth/out', undefined],
    ]);
  });

  test('asks at the start who is signed in', async () => {
    answer({ result: { userName: 'clerk' } }, raw(401));
    for (const name of ['clerk', undefined]) {
      const { session } = createClient({ baseUrl, signIn: cookieFlow({ userPath: 'auth/me' }) });
      await session.ready;
      expect(session.user?.name).toBe(name);
    }
  });
});

test('a supplied token is asked for afresh, once, after a 401', async () => {
  let issued = 1;
  const client = createClient({
    baseUrl,
    signIn: suppliedTokenFlow(({ refresh }) => jwt({ jti: refresh ? ++issued : issued })),
  });
  await client.session.ready;
  expect(client.session.user.id).toBe('7');
  answer((request) => raw(isFresh(request) ? 204 : 401));
  await Promise.all([client.service(IPing).ping(), client.service(IPing).ping()]);
  expect(issued).toBe(2);
});
