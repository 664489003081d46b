import { createClient } from '@mortise/contracts';
import { describe, expect, test } from 'vitest';
import { baseUrl, json, mockHttp, raw } from '../../../../contracts/test/mock-http.js';
import { array, documentOf, gives, object, readDocument, string, takes } from '../../../test/openapi.js';
import { TestSdk } from '../../../test/sdk.js';
import { Diagnostics } from '../../diagnostics/diagnostics.js';
import { guessSignIn } from './guess-sign-in.js';

const { answer, requests } = mockHttp();
const texts = (...names) => object(Object.fromEntries(names.map((name) => [name, string])), ...names);
const post = (body, reply, mediaType) => ({
  post: { ...(body && takes(body, mediaType)), ...(reply && gives(reply)) },
});
const named = { username: '{userName}', password: '{password}' };
const header = (name, description) => ({ type: 'apiKey', in: 'header', name, description });
const bearer = { type: 'http', scheme: 'bearer' };

function guess({ schemes = {}, paths = {}, ...rest }, signIn) {
  const security = Object.keys(schemes).map((name) => ({ [name]: [] }));
  const things = { '/things': { get: gives(array(texts('name'))) } };
  const document = documentOf({
    security,
    paths: { ...things, ...paths },
    components: { securitySchemes: schemes },
    ...rest,
  });
  const diagnostics = new Diagnostics();
  const { model } = readDocument(document);
  const flow = guessSignIn(model, { signIn }, diagnostics);
  const errors = diagnostics.all.map(({ message }) => message);
  return {
    flow: flow && JSON.parse(JSON.stringify(flow)),
    errors,
    findings: diagnostics.findings.all,
    model: { ...model, signIn: flow },
  };
}

const identity = {
  paths: {
    '/register': post(texts('email', 'password')),
    '/login': post(
      object({ email: string, password: string, twoFactorCode: string }, 'email', 'password'),
      texts('tokenType', 'accessToken', 'refreshToken'),
    ),
    '/refresh': post(texts('refreshToken'), texts('accessToken', 'refreshToken')),
    '/manage/info': { get: gives(texts('email')) },
  },
};
const code = { authorizationUrl: 'https://id.test/authorize', tokenUrl: 'https://id.test/token' };
const password = (tokenUrl) => ({ oauth: { type: 'oauth2', flows: { password: { tokenUrl, scopes: {} } } } });

const habits = {
  'a login with no scheme, as ASP.NET Identity has': [
    identity,
    {
      kind: 'login',
      login: { path: 'login', body: { email: '{userName}', password: '{password}' } },
      token: 'accessToken',
      refreshToken: 'refreshToken',
      refresh: { path: 'refresh', body: { refreshToken: '{refreshToken}' } },
      userPath: 'manage/info',
    },
  ],
  'a prefix in a description': [
    {
      schemes: {
        session: { type: 'apiKey', in: 'cookie', name: 'sid' },
        own: header('Authorization', 'With the prefix "Ticket"'),
      },
      paths: { '/api-token-auth/': post(texts('username', 'password'), texts('token')) },
    },
    { kind: 'login', login: { path: 'api-token-auth/', body: named }, token: 'token', prefix: 'Ticket' },
  ],
  'a nested body, a wrapped reply and a header of its own': [
    {
      schemes: { own: header('X-Auth-Token') },
      paths: {
        '/users/sign_in': post(
          object({ user: object({ login: string, password: string, remember: { type: 'boolean' } }, 'remember') }),
          object({ data: texts('jwt') }),
        ),
        '/users/sign_out': { delete: {} },
      },
    },
    {
      kind: 'login',
      login: {
        path: 'users/sign_in',
        body: { user: { login: '{userName}', password: '{password}', remember: false } },
      },
      token: 'data.jwt',
      header: 'X-Auth-Token',
      prefix: '',
      signOut: { path: 'users/sign_out', method: 'DELETE' },
    },
  ],
  "OAuth2's password flow on the API's own host": [
    { schemes: password('https://shop.test/oauth/token'), servers: [{ url: 'https://shop.test/api' }] },
    {
      kind: 'login',
      login: {
        path: '../oauth/token',
        format: 'form',
        body: { grant_type: 'password', ...named, client_id: '{clientId}' },
      },
      token: 'access_token',
      prefix: 'Bearer',
      refresh: {
        path: '../oauth/token',
        format: 'form',
        body: { grant_type: 'refresh_token', refresh_token: '{refreshToken}', client_id: '{clientId}' },
      },
    },
  ],
  'a token address that names no operation': [
    {
      schemes: password('token'),
      paths: { '/auth/login': post(texts('username', 'password'), undefined, 'application/x-www-form-urlencoded') },
    },
    { kind: 'login', login: { path: 'auth/login', format: 'form', body: named }, prefix: 'Bearer' },
  ],
  'a cookie and its CSRF header': [
    {
      schemes: { session: { type: 'apiKey', in: 'cookie', name: 'sid' }, guard: header('X-XSRF-TOKEN') },
      paths: {
        '/session': { ...post(texts('username', 'password')), delete: {} },
        '/csrf-cookie': { get: {} },
        '/me': { get: {} },
      },
    },
    {
      kind: 'login',
      login: { path: 'session', body: named },
      cookie: true,
      csrf: { header: 'X-XSRF-TOKEN', path: 'csrf-cookie' },
      signOut: { path: 'session', method: 'DELETE' },
      userPath: 'me',
    },
  ],
  Basic: [{ schemes: { basic: { type: 'http', scheme: 'basic' } } }, { kind: 'basic', checkPath: 'things' }],
  'a key in the query': [
    { schemes: { key: { type: 'apiKey', in: 'query', name: 'key' } } },
    { kind: 'apiKey', query: 'key', checkPath: 'things' },
  ],
  'a name and a key': [
    { schemes: { name: header('X-User'), key: header('X-Key') }, security: [{ name: [], key: [] }] },
    { kind: 'apiKey', header: 'X-Key', userHeader: 'X-User', checkPath: 'things' },
  ],
  'a bearer token that nothing hands out': [
    {
      schemes: { bearer },
      paths: {
        '/users': post(texts('username', 'password'), texts('token')),
        '/auth/register': post(texts('email', 'password'), texts('token')),
      },
    },
    { kind: 'apiKey', header: 'Authorization', prefix: 'Bearer', checkPath: 'things' },
  ],
  'OpenID Connect': [
    {
      schemes: { id: { type: 'openIdConnect', openIdConnectUrl: 'https://id.test/about' } },
      security: [{ id: ['orders'] }],
    },
    { kind: 'openId', discoveryUrl: 'https://id.test/about', scopes: ['orders'] },
  ],
  'an authorization code with a client id': [
    { schemes: { bearer, id: { type: 'oauth2', flows: { authorizationCode: { ...code, 'x-client-id': 'shop' } } } } },
    { kind: 'openId', ...code, clientId: 'shop' },
  ],
};

describe.each(Object.entries(habits))('%s', (_name, [document, expected]) => {
  test('gives its flow', () => {
    expect(guess(document)).toMatchObject({ errors: [] });
    expect(guess(document).flow).toEqual(expected);
  });

  test('gives the same flow with each correction that needs nothing filled in', () => {
    const corrections = guess(document).findings.map(({ correction }) => correction.signIn);
    for (const correction of corrections.filter((each) => !JSON.stringify(each).includes('<'))) {
      const { flow, errors } = guess(document, correction);
      expect([{ prefix: 'Bearer', ...flow }, errors]).toEqual([{ prefix: 'Bearer', ...expected }, []]);
    }
  });
});

test('a model that says nothing about signing in has no flow', () => {
  expect(guess({}).flow).toBeUndefined();
});

test('the setting changes one guess, takes one back, chooses another flow or turns all off', () => {
  const { flow } = guess(identity, { prefix: 'Own', refresh: false });
  expect([flow.login.path, flow.prefix, flow.refresh]).toEqual(['login', 'Own', undefined]);
  const both = { schemes: { bearer, id: { type: 'oauth2', flows: { authorizationCode: code } } } };
  expect(
    [undefined, { clientId: 'shop' }, { kind: 'openId' }].map((setting) => guess(both, setting).flow.kind),
  ).toEqual(['apiKey', 'openId', 'openId']);
  expect(guess(identity, false).flow).toBeUndefined();
});

test.each([
  [{ kind: 'login' }, /no login operation/],
  [{ kind: 'basic', prefix: 'Own' }, /'basic' has no 'prefix'/],
  [{ prefix: 'Own' }, /no kind is given/],
])('the setting %j is refused', (setting, error) => {
  expect(guess({}, setting).errors).toEqual([expect.stringMatching(error)]);
});

test('the generated flow signs in, and renews its token', async () => {
  const { signInFlow, IThingsService } = await new TestSdk(guess(identity).model).load();
  const client = createClient({ baseUrl, signIn: signInFlow() });
  answer(
    { accessToken: 'a1', refreshToken: 'r1' },
    { email: 'ann@shop.test' },
    raw(401),
    { accessToken: 'a2' },
    json(200, []),
  );
  const user = await client.session.signIn({ userName: 'Ann@shop.test', password: 'pw' });
  await client.call(Object.values(IThingsService.operations)[0]);
  expect([client.session.asks, user.name, requests[3].body, requests[4].headers.authorization]).toEqual([
    'email',
    'ann@shop.test',
    '{"refreshToken":"r1"}',
    'Bearer a2',
  ]);
});

test('every kind of flow compiles', () => {
  const flows = [
    ...Object.values(habits).map(([, flow]) => flow),
    { kind: 'token' },
    { kind: 'tokenPair' },
    { kind: 'cookie' },
  ];
  const sdk = new TestSdk({});
  for (const [at, signIn] of flows.entries())
    sdk.write(`sdk/flow${at}.ts`, new TestSdk({ signIn }).files['services/signInFlow.ts']);
  expect(sdk.compile()).toBe('');
});
