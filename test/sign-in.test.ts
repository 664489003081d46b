import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { createClient } from '@mortise/contracts';
import { build } from 'esbuild';
import Provider from 'oidc-provider';
import { chromium } from 'playwright';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { launchOptions } from './chromium.js';

// Generated applications sign in to servers on this machine, in a real browser, with no UI code of their own.

const root = join(import.meta.dirname, '..');
const folder = mkdtempSync(join(tmpdir(), 'mortise-sign-in-'));
const servers = [];
const elsewhereGot = [];
const stored = [];
let [browser, provider, site, issuer, elsewhere, script] = [];
let isTokenStale = false;

async function listen(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

const string = { type: 'string' };
const content = (schema) => ({ description: '', content: { 'application/json': { schema } } });
const Note = { type: 'object', properties: { id: { type: 'integer' }, title: string } };

function generate(name, securitySchemes, paths = {}) {
  const notes = {
    get: { tags: ['Notes'], operationId: 'list', responses: { 200: content({ type: 'array', items: Note }) } },
    post: { tags: ['Notes'], operationId: 'add', responses: { 200: content(Note) } },
  };
  const security = [Object.fromEntries(Object.keys(securitySchemes).map((key) => [key, []]))];
  const info = { title: name, version: '1' };
  const document = {
    openapi: '3.1.0',
    info,
    security,
    paths: { '/notes': notes, ...paths },
    components: { securitySchemes },
  };
  writeFileSync(join(folder, `${name}.json`), JSON.stringify(document));
  const command = join(root, 'packages/codegen/bin/cli.js');
  execFileSync(process.execPath, [command, 'generate', `${name}.json`, '--out', name], { cwd: folder, stdio: 'pipe' });
}

/** The page, and under `/api/<kind>` an API for each kind of sign-in. */
async function serveSite(request, response) {
  const { method, headers } = request;
  const [, area, kind, ...rest] = new URL(request.url, site).pathname.split('/');
  const route = rest.join('/');
  const send = (status, body, more = {}) =>
    response.writeHead(status, { 'content-type': 'application/json', ...more }).end(JSON.stringify(body));
  if (area === 'page.js') return response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
  if (area !== 'api') {
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
    return response.end(
      '<!doctype html><html lang="en"><body style="margin:0"><script type="module" src="/page.js"></script>',
    );
  }
  if (/^\d+$/.test(kind)) return send(Number(kind), undefined, { location: `/api/open/${route}` });
  if (kind === 'away') return send(307, undefined, { location: elsewhere });

  if (kind === 'cookie' && route === 'csrf') return send(204, undefined, { 'set-cookie': 'XSRF-TOKEN=a%3D; Path=/' });
  const guard = decodeURIComponent(/XSRF-TOKEN=([^;]+)/.exec(headers.cookie)?.[1]);
  if (kind === 'cookie' && method === 'POST' && headers['x-xsrf-token'] !== guard) return send(419, {});
  if (route === 'login') {
    if (JSON.parse(await text(request)).password !== 'pw') return send(422, { errors: { email: ['Wrong.'] } });
    const expires = 'Expires=Fri, 01 Jan 2100 00:00:00 GMT';
    return send(204, undefined, { 'set-cookie': [`sid=ann; ${expires}; Path=/; HttpOnly`, 'XSRF-TOKEN=b%3D; Path=/'] });
  }

  const token = await provider.AccessToken.find(headers.authorization?.replace('Bearer ', '') ?? 'none');
  if (isTokenStale) await token?.destroy();
  const isKnown = {
    open: true,
    cookie: /sid=ann/.test(headers.cookie),
    key: headers['shop-pass'] === 'k1',
    openid: token && !isTokenStale,
  };
  isTokenStale = false;
  if (!isKnown[kind]) return send(401, {});
  if (route === 'me') return send(200, { name: 'Ann Ash' });
  if (method === 'POST') stored.push(kind);
  return send(200, method === 'POST' ? { id: 2 } : [{ id: 1, title: 'Buy tape' }]);
}

/** The provider's own pages load a font from the web, so it gets ones that ask nothing. `/interaction` is its login. */
async function serveProvider(request, response) {
  if (!request.url.startsWith('/interaction')) return provider.callback()(request, response);
  if (request.method === 'GET') {
    response.writeHead(200, { 'content-type': 'text/html' });
    return response.end(
      '<form method="post"><button name="as" value="ann">Be Ann</button><button>Cancel</button></form>',
    );
  }
  if (!(await text(request))) {
    return provider.interactionFinished(request, response, {
      error: 'access_denied',
      error_description: 'You cancelled.',
    });
  }
  const grant = new provider.Grant({ accountId: 'ann', clientId: 'notes' });
  grant.addOIDCScope('openid profile');
  return provider.interactionFinished(request, response, {
    login: { accountId: 'ann' },
    consent: { grantId: await grant.save() },
  });
}

beforeAll(async () => {
  [site, issuer] = [await listen(serveSite), await listen(serveProvider)];
  elsewhere = await listen((request, response) => {
    elsewhereGot.push(request.method);
    response.writeHead(204, { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' }).end();
  });
  const pages = [`${site}/openid`, `${site}/oauth`];
  provider = new Provider(issuer, {
    clients: [
      {
        client_id: 'notes',
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', 'refresh_token'],
        redirect_uris: pages,
        post_logout_redirect_uris: pages,
      },
    ],
    claims: { profile: ['name'] },
    cookies: { keys: ['a key for this test'] },
    clientBasedCORS: () => true,
    issueRefreshToken: () => true,
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, name: 'Ann Ash' }) }),
    ttl: Object.fromEntries(
      ['AccessToken', 'Grant', 'IdToken', 'Interaction', 'RefreshToken', 'Session'].map((name) => [name, 600]),
    ),
    features: {
      devInteractions: { enabled: false },
      revocation: { enabled: true },
      rpInitiatedLogout: {
        logoutSource(context, form) {
          context.body = `${form}<button form="op.logoutForm" name="logout" value="yes">Leave</button>`;
        },
      },
    },
    renderError(context, error) {
      context.body = JSON.stringify(error);
    },
  });

  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const login = { type: 'object', properties: { email: string, password: string } };
  const code = { authorizationUrl: `${issuer}/auth`, tokenUrl: `${issuer}/token`, scopes: {} };
  generate('openid', { id: { type: 'openIdConnect', openIdConnectUrl: `${issuer}/.well-known/openid-configuration` } });
  generate('oauth', { id: { type: 'oauth2', flows: { authorizationCode: code } } });
  generate('key', { key: { type: 'apiKey', in: 'header', name: 'Shop-Pass' } });
  generate(
    'cookie',
    { sid: { type: 'apiKey', in: 'cookie', name: 'sid' } },
    {
      '/login': { post: { requestBody: content(login) } },
      '/csrf': { get: {} },
      '/me': { get: {} },
    },
  );
  const kinds = ['openid', 'oauth', 'key', 'cookie'];
  const contents = `import '@mortise/ui-lit';
    import { createClient } from '@mortise/contracts';
    ${kinds.map((kind) => `import * as ${kind} from './${kind}/index.ts';`).join('')}
    const kind = location.pathname.slice(1);
    const sdks = { ${kinds} };
    const options = { openid: { clientId: 'notes' }, oauth: { clientId: 'notes', scopes: ['openid'] } };
    const client = createClient({ baseUrl: '/api/' + kind.replace('oauth', 'openid'), signIn: sdks[kind].signInFlow(options[kind]) });
    Object.assign(window, { createClient, sdks, client, notes: client.service(key.INotesService) });
    document.body.append(Object.assign(document.createElement('mt-app'), { heading: 'Notes', views: sdks[kind].views, context: { client } }));`;
  const bundle = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  script = bundle.outputFiles[0].text;
  browser = await chromium.launch(await launchOptions());
}, 180_000);

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  stored.length = 0;
});
afterAll(async () => {
  await browser?.close();
  for (const server of servers) server.close().closeAllConnections();
  rmSync(folder, { recursive: true, force: true });
});

async function visit(path) {
  const page = await (await browser.newContext()).newPage();
  page.setDefaultTimeout(20_000);
  await page.goto(site + path);
  return page;
}
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const sees = (page, words) => page.getByText(words).first().waitFor();

describe('an identity provider', () => {
  test('signs in by OpenID Connect, returns to the address, renews the token and signs out there too', async () => {
    const page = await visit('/openid?from=mail');
    await press(page, 'Sign in');
    await press(page, 'Be Ann');
    await Promise.all([sees(page, 'Ann Ash'), sees(page, 'Buy tape')]);
    expect(new URL(page.url()).search).toBe('?from=mail');

    isTokenStale = true;
    expect(await page.evaluate('notes.add().then(({ data }) => data)')).toEqual({ id: 2 });

    for (const name of ['Sign out', 'Leave', 'Sign in']) await press(page, name);
    await sees(page, 'Be Ann');
  }, 90_000);

  test("signs in by OAuth2's authorization code, after a refusal that is shown", async () => {
    const page = await visit('/oauth');
    for (const name of ['Sign in', 'Cancel']) await press(page, name);
    await sees(page, 'You cancelled.');
    for (const name of ['Sign in', 'Be Ann']) await press(page, name);
    await sees(page, 'Buy tape');
  }, 90_000);

  test('signs no one in by an answer that this tab did not ask for', async () => {
    const page = await visit('/openid?code=made-up&state=made-up');
    await sees(page, 'Sign in');
    expect(await page.evaluate('client.session.user')).toBeNull();
  });
});

describe('a cookie', () => {
  test('is asked for by email, lasts over a reload, and its writes carry the CSRF token', async () => {
    const page = await visit('/cookie');
    await page.getByLabel('Email').fill('ann@shop.test');
    for (const [password, outcome] of [
      ['no', 'The email address or password is wrong.'],
      ['pw', 'Ann Ash'],
    ]) {
      await page.getByLabel('Password', { exact: true }).fill(password);
      await press(page, 'Sign in');
      await sees(page, outcome);
    }
    await page.reload();
    await sees(page, 'Buy tape');
    await page.evaluate('notes.add()');
    expect(stored).toEqual(['cookie']);
  }, 90_000);

  test('works in Node too', async () => {
    const { signInFlow, INotesService } = await import(pathToFileURL(join(folder, 'cookie/index.ts')).href);
    const client = createClient({ baseUrl: `${site}/api/cookie`, signIn: signInFlow() });
    expect((await client.session.signIn({ userName: 'ann@shop.test', password: 'pw' })).name).toBe('Ann Ash');
    await client.service(INotesService).add();
    expect(stored).toEqual(['cookie']);
  });
});

test('an API key is tried before the application opens', async () => {
  const page = await visit('/key');
  for (const [key, outcome] of [
    ['k0', 'The API key was not accepted.'],
    ['k1', 'Buy tape'],
  ]) {
    await page.getByLabel('API key').fill(key);
    await press(page, 'Sign in');
    await sees(page, outcome);
  }
});

describe('in a browser, a redirect', () => {
  test('of a POST is a success only if it stayed a POST', async () => {
    const page = await visit('/key');
    for (const status of [301, 302, 303, 307, 308]) {
      const notes = `createClient({ baseUrl: '/api/${status}' }).service(sdks.key.INotesService)`;
      const outcome = await page.evaluate(`${notes}.add().then(() => 'saved', (error) => error.messages[0].code)`);
      expect([status, outcome, stored.splice(0).length]).toEqual([
        status,
        ...(status < 307 ? ['redirected', 0] : ['saved', 1]),
      ]);
    }
  });

  test('carries no key and no password to another origin', async () => {
    const page = await visit('/key');
    const failures = await page.evaluate(`(async () => {
      const away = (signIn) => createClient({ baseUrl: '/api/away', retry: false, signIn });
      const keyed = away(sdks.key.signInFlow({ checkPath: undefined }));
      await keyed.session.signInWithKey('k1');
      const notes = keyed.service(sdks.key.INotesService);
      const { session } = away(sdks.cookie.signInFlow({ csrf: {}, userPath: undefined }));
      const calls = [notes.list(), notes.add(), session.signIn({ userName: 'ann', password: 'pw' })];
      return (await Promise.allSettled(calls)).map(({ status }) => status);
    })()`);
    expect([failures, elsewhereGot]).toEqual([['rejected', 'rejected', 'rejected'], []]);
  });
});
