import { beef, cookieFlow, mergePatch, service, tokenFlow, tokenPairFlow, xomega } from '@mortise/contracts';
import { createApi, implement, passwordSignIn, verifyJwt } from '@mortise/server';
import { createLocalJWKSet, decodeJwt, exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { clientOf, send } from '../../test/http.js';

const secret = 'a secret of thirty-two characters';
const minute = 60_000;
const get = (path, access) => ({ method: 'GET', path, output: z.string().nullable(), access });
const IDeskService = service({
  name: 'Desk',
  dialect: xomega,
  operations: {
    open: get('open', 'anonymous'),
    unstated: get('unstated'),
    user: get('user', 'user'),
    role: get('role', { roles: ['Sales', 'Admin'] }),
    permission: get('permission', { permissions: ['Order.Read', 'Order.Update'] }),
    policy: get('policy', { policy: 'Northern' }),
  },
});
const name = (_input, { user }) => user?.name ?? null;
const handlers = Object.fromEntries(Object.keys(IDeskService.operations).map((operation) => [operation, name]));
const policies = { Northern: (user) => user.claims.region === 'north' };
const checkPassword = ({ userName, password }) => password === 'pw' && { sub: '7', roles: ['Sales'], email: userName };
const credentials = { userName: 'ann@example.com', password: 'pw' };
const bearer = (token) => ({ headers: { authorization: `Bearer ${token}` } });

function desk(options = {}) {
  const authentication = passwordSignIn({ secret, checkPassword, ...options });
  return { api: createApi([implement(IDeskService, handlers)], { authentication, policies }), authentication };
}

async function admitted(api, options) {
  const paths = Object.keys(IDeskService.operations);
  const replies = await Promise.all(paths.map((path) => send(api, `GET /${path}`, options)));
  return paths.filter((_path, index) => replies[index].status === 200).join(' ');
}

const later = (duration) => vi.setSystemTime(Date.now() + duration);
afterEach(() => vi.useRealTimers());

describe('access', () => {
  it('without authentication is refused wherever a user is demanded, and the log says why', async () => {
    const log = vi.fn();
    const api = createApi([implement(IDeskService, handlers)], { log });
    expect(await admitted(api)).toBe('open unstated');
    expect(log.mock.calls[0][0].message).toContain('"authentication"');
  });

  it('with authentication is closed unless it is anonymous, even for the document and what has no handler', async () => {
    const { api, authentication } = desk();
    expect(await admitted(api)).toBe('open');
    expect(await send(api, 'GET /unstated')).toMatchObject({
      status: 401,
      text: '',
      headers: { 'www-authenticate': 'Bearer' },
    });
    expect((await send(api, 'GET /openapi.json')).status).toBe(401);
    expect((await send(createApi([implement(IDeskService, {})], { authentication }), 'GET /user')).status).toBe(401);
  });

  it.each([
    [{}, 'open unstated user'],
    [{ roles: ['Admin'], permissions: ['Order.Read'] }, 'open unstated user role'],
    [{ scope: 'Order.Read Order.Update' }, 'open unstated user permission'],
    [{ region: 'north' }, 'open unstated user policy'],
  ])('follows the claims %j', async (claims, expected) => {
    const { api, authentication } = desk();
    expect(await admitted(api, bearer(await authentication.issueToken({ sub: '1', ...claims })))).toBe(expected);
  });

  it('may be one of several, and the document lists each', async () => {
    const { authentication } = desk();
    const anyOf = [{ permissions: ['hr'] }, { permissions: ['pay', 'admin'] }];
    const contract = service({ name: 'Pay', dialect: xomega, operations: { pay: get('pay', { anyOf }) } });
    const api = createApi([implement(contract, { pay: name })], { authentication });
    const as = async (scope, path = 'pay') =>
      send(api, `GET /${path}`, bearer(await authentication.issueToken({ sub: '1', scope })));
    const replies = await Promise.all(['hr', 'admin pay', 'admin', ''].map((scope) => as(scope)));
    expect(replies.map(({ status }) => status)).toEqual([200, 200, 403, 403]);
    const { security } = (await as('', 'openapi.json')).json.paths['/pay'].get;
    expect(security).toEqual([{ bearer: ['hr'] }, { bearer: ['pay', 'admin'] }]);
  });

  it("of an implementation adds to the contract's, and never lifts it", async () => {
    const { authentication } = desk();
    const own = {
      ...handlers,
      unstated: { access: 'anonymous', handle: name },
      role: { access: 'anonymous', handle: name },
    };
    const api = createApi([implement(IDeskService, own, { access: { policy: 'Northern' } })], {
      authentication,
      policies,
    });
    expect(await admitted(api)).toBe('open unstated');
    const token = await authentication.issueToken({ sub: '1', roles: ['Sales'] });
    expect(await admitted(api, bearer(token))).toBe('open unstated role');
    expect(await send(api, 'GET /user', bearer(token))).toMatchObject({ status: 403, text: '' });
  });

  it('of a patch without a handler is that of its get and its update', async () => {
    const Item = z.object({ name: z.string() });
    const operations = {
      get: { method: 'GET', path: 'item', output: Item, access: { roles: ['Reader'] } },
      update: { method: 'PUT', path: 'item', input: { value: Item }, body: 'value', access: { roles: ['Writer'] } },
      patch: {
        method: 'PATCH',
        path: 'item',
        input: { value: mergePatch(Item) },
        body: 'value',
        bodyFormat: 'merge-patch',
      },
    };
    const { authentication } = desk();
    const items = implement(service({ name: 'Item', dialect: beef, operations }), {
      get: () => ({ name: 'a' }),
      update() {},
    });
    const api = createApi([items], { authentication });
    const statusFor = async (...roles) =>
      (
        await send(api, 'PATCH /item', {
          ...bearer(await authentication.issueToken({ sub: '1', roles })),
          body: { name: 'b' },
        })
      ).status;
    expect([await statusFor('Reader'), await statusFor('Writer'), await statusFor('Reader', 'Writer')]).toEqual([
      403, 403, 204,
    ]);
  });
});

describe('verifyJwt', () => {
  const key = new TextEncoder().encode(secret);
  const claims = { sub: '1', name: 'Ann', iss: 'idp', aud: 'shop', exp: Math.floor(Date.now() / 1000) + 3600 };
  const sign = (changes, signingKey = key, header = { alg: 'HS256' }) =>
    new SignJWT({ ...claims, ...changes }).setProtectedHeader(header).sign(signingKey);
  const statusWith = async (options, token) => {
    const api = createApi([implement(IDeskService, handlers)], {
      authentication: verifyJwt({ issuer: 'idp', audience: 'shop', ...options }),
      log() {},
    });
    return (await send(api, 'GET /user', bearer(await token))).status;
  };

  it.each([undefined, '', 'short'])('has no default secret, and refuses %j', (given) => {
    expect(() => verifyJwt({ secret: given })).toThrow('32 random bytes');
    expect(() => passwordSignIn({ secret: given, checkPassword })).toThrow('32 random bytes');
  });

  it.each([
    ['a good token', () => sign({}), 200],
    ['an expired one', () => sign({ exp: 1 }), 401],
    ['one that never expires', () => sign({ exp: undefined }), 401],
    ['one of another issuer', () => sign({ iss: 'other' }), 401],
    ['one for another audience', () => sign({ aud: 'other' }), 401],
    ['one signed with another secret', () => sign({}, key.toReversed()), 401],
    ['an unsigned one', () => new UnsecuredJWT(claims).encode(), 401],
    ['nonsense', () => 'a.b.c', 401],
  ])('answers %s', async (_title, token, status) => {
    expect(await statusWith({ secret }, token())).toBe(status);
  });

  it('takes a public key or a set of them, and does not blame the user when the set cannot be had', async () => {
    const { publicKey, privateKey } = await generateKeyPair('ES256');
    const set = createLocalJWKSet({ keys: [{ ...(await exportJWK(publicKey)), kid: 'k1' }] });
    const token = (kid) => sign({}, privateKey, { alg: 'ES256', kid });
    expect(await statusWith({ key: publicKey }, token())).toBe(200);
    expect(await statusWith({ key: publicKey }, sign({}))).toBe(401);
    expect(await statusWith({ key: set }, token('k1'))).toBe(200);
    expect(await statusWith({ key: set }, token('k2'))).toBe(401);
    expect(await statusWith({ key: set }, sign({}))).toBe(401);
    expect(await statusWith({ key: () => Promise.reject(new Error('down')) }, token('k1'))).toBe(500);
  });
});

describe('the token flow', () => {
  it('gives one token for a password, which any verifier with the secret accepts', async () => {
    const { json, headers } = await send(desk({ flows: ['token'] }).api, 'POST /authentication', {
      body: '{"username":"ann@example.com","password":"pw"}',
    });
    const { exp, iat } = decodeJwt(json.result);
    expect([Math.round((exp - iat) / 60), headers['cache-control']]).toEqual([15, 'no-store']);
    const other = createApi([implement(IDeskService, handlers)], { authentication: verifyJwt({ secret }) });
    expect((await send(other, 'GET /role', bearer(json.result))).json.result).toBe('ann@example.com');
  });

  it('answers wrong credentials with InvalidCredentials, and not with 401', async () => {
    const reply = await send(desk().api, 'POST /auth/jwt', { body: { ...credentials, password: 'no' } });
    expect(reply).toMatchObject({ status: 403, json: { messages: { errors: [{ code: 'InvalidCredentials' }] } } });
  });

  it('makes no token when a check names nobody', async () => {
    const api = createApi([], { authentication: passwordSignIn({ secret, checkPassword: () => true }), log() {} });
    expect((await send(api, 'POST /auth/jwt', { body: credentials })).status).toBe(500);
  });
});

describe('the token pair flow', () => {
  const signIn = async (api) => (await send(api, 'POST /auth/jwt', { body: credentials })).json.result;
  const refresh = (api, body) => send(api, 'POST /auth/refresh', { body });

  it('replaces both tokens once the first has expired, also for two tabs at once', async () => {
    const { api } = desk();
    const pair = await signIn(api);
    later(16 * minute);
    expect((await send(api, 'GET /user', bearer(pair.accessToken))).status).toBe(401);
    const replies = await Promise.all([refresh(api, pair), refresh(api, pair)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 200]);
    const next = replies[0].json.result;
    expect((await send(api, 'GET /role', bearer(next.accessToken))).status).toBe(200);
    expect((await refresh(api, next)).status).toBe(200);
  });

  it('takes a token again after a lost reply, and then no longer takes what was lost', async () => {
    const { api } = desk();
    const pair = await signIn(api);
    const lost = (await refresh(api, pair)).json.result;
    later(10 * minute);
    const next = (await refresh(api, (await refresh(api, pair)).json.result)).json.result;
    expect((await send(api, 'GET /user', bearer(next.accessToken))).status).toBe(200);
    expect((await refresh(api, lost)).status).toBe(401);
  });

  it.each([
    ['after the grace period', 0, 15 * minute],
    ['a minute after its successor was used', 1, minute],
  ])('ends the session when a token comes again %s', async (_title, more, wait) => {
    const { api } = desk();
    const stolen = await signIn(api);
    let newest = stolen;
    for (let turn = 0; turn <= more; turn++) newest = (await refresh(api, newest)).json.result;
    later(wait);
    expect([(await refresh(api, stolen)).status, (await refresh(api, newest)).status]).toEqual([401, 401]);
  });

  it('takes each token once if there is no grace, and none of a revoked session if there is', async () => {
    const strict = desk({ refreshGrace: 0 }).api;
    const once = await signIn(strict);
    expect([(await refresh(strict, once)).status, (await refresh(strict, once)).status]).toEqual([200, 401]);
    const { api } = desk();
    const pair = await signIn(api);
    await send(api, 'POST /auth/revoke', { body: (await refresh(api, pair)).json.result });
    expect((await refresh(api, pair)).status).toBe(401);
  });

  it('answers an outage as one that passes, and leaves the token unused', async () => {
    const renewClaims = vi.fn(({ id }) => ({ sub: id })).mockRejectedValueOnce(new Error('No database.'));
    const log = vi.fn();
    const api = createApi([], {
      authentication: passwordSignIn({ secret, checkPassword, renewClaims, dialect: beef }),
      log,
    });
    const pair = (await send(api, 'POST /auth/jwt', { body: credentials })).json;
    expect((await refresh(api, pair)).status).toBe(503);
    expect(log.mock.calls[0][0].cause.message).toBe('No database.');
    later(60 * minute);
    expect((await refresh(api, pair)).status).toBe(200);
  });

  it("works across processes that share no store, and obeys the application's own record", async () => {
    const spent = new Set();
    const spendRefreshToken = (id) => !spent.has(id) && Boolean(spent.add(id));
    const apis = [0, 1, 2].map(() => desk({ spendRefreshToken }).api);
    const first = await signIn(apis[0]);
    let pair = first;
    for (const turn of [0, 1, 0, 1]) pair = (await refresh(apis[turn], pair)).json.result;
    expect([...spent]).toEqual(Array(4).fill(expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/)));
    expect((await refresh(apis[2], first)).status).toBe(401);
  });

  it('needs both tokens of one pair, and neither passes for the other', async () => {
    const { api } = desk();
    const [one, two] = [await signIn(api), await signIn(api)];
    expect((await refresh(api, { ...one, refreshToken: two.refreshToken })).status).toBe(401);
    expect((await refresh(api, { ...one, refreshToken: one.accessToken })).status).toBe(401);
    expect((await send(api, 'GET /user', bearer(one.refreshToken))).status).toBe(401);
    expect((await refresh(api, two)).status).toBe(200);
  });

  it('ends with the session, however often it was refreshed, and when it is revoked', async () => {
    const { api } = desk({ sessionLifetime: 60 * minute });
    const [pair, revoked] = [await signIn(api), await signIn(api)];
    await send(api, 'POST /auth/revoke', { body: revoked });
    expect((await refresh(api, revoked)).status).toBe(401);
    later(55 * minute);
    const next = (await refresh(api, pair)).json.result;
    vi.setSystemTime(Date.now() + 6 * minute);
    expect([
      (await refresh(api, next)).status,
      (await send(api, 'GET /user', bearer(next.accessToken))).status,
    ]).toEqual([401, 401]);
  });

  it('asks for the current claims at each refresh', async () => {
    const renewClaims = vi.fn().mockReturnValueOnce({ sub: '7', roles: [] });
    const { api } = desk({ renewClaims });
    const next = (await refresh(api, await signIn(api))).json.result;
    expect((await send(api, 'GET /role', bearer(next.accessToken))).status).toBe(403);
    expect((await refresh(api, next)).status).toBe(401);
  });
});

describe('wrong passwords', () => {
  const attempt = (api, password, userName = 'ann', headers = {}) =>
    send(api, 'POST /auth/jwt', { body: { userName, password }, headers });
  const statuses = async (replies) => (await Promise.all(replies)).map(({ status }) => status).sort();

  it('are limited for a name in any spelling, also when sent at once, until the period has passed', async () => {
    const { api } = desk();
    const guesses = Array.from({ length: 12 }, (_none, at) => attempt(api, 'no', ['ann', ' ANN', 'Änn'][at % 3]));
    expect(await statuses(guesses)).toEqual([...Array(10).fill(403), 429, 429]);
    later(5 * minute);
    const refused = await attempt(api, 'pw');
    expect([refused.status, Math.round(refused.headers['retry-after'] / 60)]).toEqual([429, 10]);
    expect((await attempt(api, 'pw', 'bob')).status).toBe(200);
    later(10 * minute);
    expect((await attempt(api, 'pw')).status).toBe(200);
  });

  it('are forgotten after a right one, and neither right ones nor outages count', async () => {
    const check = vi.fn(checkPassword);
    const authentication = passwordSignIn({ secret, checkPassword: check, attempts: { limit: 2 } });
    const api = createApi([], { authentication, log() {} });
    for (const password of ['no', 'pw', 'no']) await attempt(api, password);
    check.mockRejectedValueOnce(new Error('No database.'));
    expect((await attempt(api, 'pw')).status).toBe(500);
    expect(await statuses(Array.from({ length: 5 }, () => attempt(api, 'pw')))).toEqual(Array(5).fill(200));
  });

  it('can be counted for each caller, or not at all', async () => {
    const { api } = desk({
      attempts: { limit: 1, keyOf: (name, { headers }) => `${name} ${headers.get('x-real-ip')}` },
    });
    const from = async (address, password) => (await attempt(api, password, 'ann', { 'x-real-ip': address })).status;
    expect([await from('a', 'no'), await from('a', 'pw'), await from('b', 'pw')]).toEqual([403, 429, 200]);
    const open = desk({ attempts: false }).api;
    expect(await statuses(Array.from({ length: 11 }, () => attempt(open, 'no')))).toEqual(Array(11).fill(403));
  });
});

describe('the cookie flow', () => {
  it('sets a cookie that scripts and other sites cannot use', async () => {
    const { api } = desk({ flows: ['cookie'] });
    const { json, headers } = await send(api, 'POST /auth/cookie', {
      body: credentials,
      headers: { 'x-forwarded-proto': 'https' },
    });
    expect(json.result).toMatchObject({ authenticationType: 'Cookies', userName: 'ann@example.com', roles: ['Sales'] });
    expect(headers['set-cookie']).toMatch(/; Max-Age=43200; Path=\/; HttpOnly; SameSite=Lax; Secure$/);
    const [cookie] = headers['set-cookie'].split(';');
    expect(await admitted(api, { headers: { cookie } })).toBe('open unstated user role');
    expect((await send(api, 'GET /auth/cookie', { headers: { cookie } })).json.result).toEqual(json.result);
    expect((await send(api, 'GET /user', bearer(cookie.split('=')[1]))).status).toBe(401);
    expect((await send(api, 'POST /auth/sign-out')).headers['set-cookie']).toContain('=; Max-Age=0');
  });

  it('ignores the cookie of a write from another site', async () => {
    const { api, authentication } = desk({ flows: ['cookie'] });
    const [cookie] = (await send(api, 'POST /auth/cookie', { body: credentials })).headers['set-cookie'].split(';');
    const from = (site) =>
      authentication.authenticate(
        new Request('http://shop.test', { method: 'POST', headers: { cookie, 'sec-fetch-site': site } }),
      );
    expect([(await from('same-origin'))?.id, await from('cross-site')]).toEqual(['7', undefined]);
  });
});

describe('our client', () => {
  it.each([
    ['token', tokenFlow],
    ['token-pair', tokenPairFlow],
    ['cookie', cookieFlow],
  ])('signs in by the %s flow', async (flow, clientFlow) => {
    const { session } = clientOf(desk({ flows: [flow] }).api, { signIn: clientFlow() });
    await expect(session.signIn({ ...credentials, password: 'no' })).rejects.toMatchObject({ kind: 'authentication' });
    expect(await session.signIn(credentials)).toMatchObject({ id: '7', name: 'ann@example.com', roles: ['Sales'] });
  });

  it('carries on after its token has expired', async () => {
    const client = clientOf(desk().api, { signIn: tokenPairFlow() });
    await client.session.signIn(credentials);
    later(16 * minute);
    const replies = await Promise.all([1, 2, 3].map(() => client.service(IDeskService).role()));
    expect(replies.map(({ data }) => data)).toEqual(Array(3).fill('ann@example.com'));
  });
});
