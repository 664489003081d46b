import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { chromium } from 'playwright';
import { describe, expect, onTestFinished, test } from 'vitest';
import { launchOptions } from '../../../test/chromium.js';
import { contentsOf, inScratchFolder, mortise, start, write } from '../../codegen/test/project.js';

inScratchFolder();

const json = (schema) => ({ content: { 'application/json': { schema } } });
const Seed = { $ref: '#/components/schemas/Seed' };
const reply = (schema) => ({ 200: { description: 'Done.', ...json(schema) } });
const model = (more = {}) =>
  JSON.stringify({
    openapi: '3.1.0',
    info: { title: 'Seed bank', version: '1' },
    paths: {
      '/seeds': {
        get: { responses: reply({ type: 'array', items: Seed }) },
        post: { requestBody: json(Seed), responses: reply(Seed) },
      },
      '/seeds/{id}': {
        parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }],
        get: { responses: reply(Seed) },
        put: { requestBody: json(Seed), responses: reply(Seed) },
      },
    },
    components: {
      schemas: {
        Seed: {
          type: 'object',
          required: ['name'],
          properties: { id: { type: 'integer', readOnly: true }, name: { type: 'string' }, ...more },
        },
      },
    },
  });

async function preview(...flags) {
  write({ 'api.json': model() });
  const stop = new AbortController();
  const { printed, ended } = start(['preview', 'api.json', '--port', '0', ...flags], stop.signal);
  onTestFinished(async () => {
    stop.abort();
    expect(await ended).toBe(0);
  });
  await expect.poll(() => printed.join('\n'), { timeout: 60_000 }).toMatch(/http:\/\/localhost/);
  return /http:\/\/localhost:\d+/.exec(printed.join('\n'))[0];
}

/** Sends exactly the given path and headers, which `fetch` would correct. */
async function send(address, path, headers = {}, method = 'GET') {
  const { port } = new URL(address);
  const [response] = await once(request({ host: '127.0.0.1', port, path, headers, method }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') };
}

async function serve(answer) {
  const requests = [];
  const server = createServer((incoming, outgoing) => {
    requests.push({ url: incoming.url, ...incoming.headers });
    answer(incoming, outgoing);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, requests, server };
}

describe('in a browser', { timeout: 120_000 }, () => {
  test('an edit is remembered, and the page follows the model and the configuration', async () => {
    const address = await preview();
    const browser = await chromium.launch(await launchOptions());
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(address);
    await page.getByRole('grid').getByRole('link').first().click();
    await page.getByRole('textbox', { name: 'Name', exact: true }).last().fill('Sea kale');
    await page.getByRole('button', { name: 'Save', exact: true }).click();
    await expect.poll(async () => (await send(address, '/api/seeds')).text).toContain('Sea kale');
    await page.goto(address);
    await page.getByRole('grid').getByText('Sea kale').waitFor();

    write({ 'api.json': '{ "openapi": "3.1.0", <b>' });
    await page.getByRole('heading', { name: 'The model has errors' }).waitFor();
    write({ 'api.json': model({ origin: { type: 'string' } }) });
    await page.getByRole('columnheader', { name: 'Origin' }).waitFor();
    const forms = { SeedObject: { fields: { origin: { label: 'Found at' } } } };
    write({ 'mortise.config.json': JSON.stringify({ models: [{ model: 'api.json', out: 'sdk', forms }] }) });
    await page.getByRole('columnheader', { name: 'Found at' }).waitFor();
    expect(Object.keys(contentsOf('.'))).toEqual(['api.json', 'mortise.config.json']);
  });
});

describe('with --api', { timeout: 90_000 }, () => {
  test('calls go to that server, with its own cookies only', async () => {
    const { origin, requests } = await serve((_request, response) => {
      const cookie = 'sid=1; Domain=127.0.0.1; Path=/v1/auth';
      response.writeHead(200, { 'set-cookie': cookie, 'access-control-allow-origin': '*' }).end('[]');
    });
    const address = await preview('--api', `${origin}/v1`);
    expect((await send(address, '/application.js')).text).toContain('"/api/v1"');
    const { headers } = await send(address, '/api/v1/seeds?a=%2F', { authorization: 'Token 1' });
    expect(headers['set-cookie']).toEqual(['sid=1; Path=/api/v1/auth']);
    expect(headers['access-control-allow-origin']).toBeUndefined();
    expect(headers['content-security-policy']).toContain('sandbox');
    await send(address, '/api/v1/seeds', { cookie: 'other=2; sid=1' });
    expect(requests).toMatchObject([
      { url: '/v1/seeds?a=%2F', authorization: 'Token 1', host: new URL(origin).host },
      { cookie: 'sid=1' },
    ]);
  });

  test('neither a path nor a redirect leads to another server', async () => {
    const other = await serve((_request, response) => response.end());
    const own = await serve(({ url }, response) =>
      response.writeHead(307, { location: url === '/moved' ? '/moved/' : other.origin }).end(),
    );
    const address = await preview('--api', own.origin);
    expect((await send(address, '/api/moved')).headers.location).toBe('/api/moved/');
    for (const path of ['/api/seeds', `/api/${other.origin.slice('http:/'.length)}/x`]) {
      expect(await send(address, path)).toMatchObject({ status: 502, text: expect.stringContaining(other.origin) });
    }
    expect((await send(address, `${other.origin}/api/x`)).status).toBe(404);
    expect(other.requests).toEqual([]);

    own.server.close().closeAllConnections();
    expect(await send(address, '/api/seeds')).toMatchObject({
      status: 502,
      text: expect.stringContaining('did not answer'),
    });
  });

  test("other origins' pages are refused", async () => {
    const { origin, requests } = await serve((_request, response) => response.end());
    const address = await preview('--api', origin);
    const link = { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' };
    for (const headers of [
      { origin },
      { origin: 'null' },
      { host: 'shop.example' },
      { 'sec-fetch-site': 'same-site' },
      link,
    ]) {
      expect((await send(address, '/api/seeds', headers)).status).toBe(403);
    }
    expect(requests).toEqual([]);
    expect((await send(address, '/', link)).status).toBe(200);
    expect((await send(address, '/api/seeds', { origin: address, host: new URL(address).host }, 'POST')).status).toBe(
      200,
    );
  });
});

test('bad arguments get an error that says what to do', async () => {
  write({ 'api.json': model() });
  const { origin } = await serve(() => {});
  for (const [args, advice] of [
    [['none.yaml'], "cannot find the model 'none.yaml'"],
    [[], "run 'mortise preview <model>'"],
    [['api.json', '--api', 'ftp://localhost'], 'is not the base URL of a server'],
    [['api.json', '--port', 'http'], 'Give a whole number'],
    [['api.json', '--port', new URL(origin).port], 'Choose another with --port'],
  ]) {
    expect(await mortise('preview', ...args)).toEqual({ status: 1, output: expect.stringContaining(advice) });
  }
});
