import { beef, plain, service } from '@mortise/contracts';
import { losslessJson } from '@mortise/contracts/int64';
import { createApi, implement } from '@mortise/server';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { clientOf, origin, send } from '../../test/http.js';

/** An API of one operation, which keeps the input that it gets. */
function probe(definition, { options, ...contract } = {}) {
  const operation = { method: definition.body ? 'POST' : 'GET', path: 'x', ...definition };
  const IProbe = service({ name: 'Probe', dialect: plain, ...contract, operations: { run: operation } });
  const seen = {};
  const run = (input) => {
    seen.input = input;
    return definition.result;
  };
  const api = createApi([implement(IProbe, { run })], options);
  return { api, seen, call: clientOf(api).service(IProbe).run };
}

const colours = z.array(z.string());
const rgb = z.object({ R: z.int32(), G: z.int32() });
const list = ['blue', 'black'];
const record = { R: 100, G: 200 };

describe('a parameter', () => {
  it.each([
    ['simple', false, z.string(), 'a%2Fb%20c%231%3F%C3%A9%25', 'a/b c#1?é%'],
    ['simple', false, colours, 'blue,bl%2Cack', ['blue', 'bl,ack']],
    ['simple', false, rgb, 'R,100,G,200', record],
    ['simple', true, rgb, 'R=100,G=200', record],
    ['label', false, z.number(), '.1.5', 1.5],
    ['label', false, colours, '.blue,black', list],
    ['label', true, colours, '.blue.black', list],
    ['label', true, rgb, '.R=100.G=200', record],
    ['matrix', false, z.string(), ';color=blue', 'blue'],
    ['matrix', false, colours, ';color=blue,black', list],
    ['matrix', true, colours, ';color=blue;color=black', list],
    ['matrix', false, rgb, ';color=R,100,G,200', record],
    ['matrix', true, rgb, ';R=100;G=200', record],
  ])('in the path has the style %s (explode %s) [%#]', async (style, explode, color, segment, expected) => {
    const { api, seen } = probe({ path: 'x/{color}', input: { color }, parameters: { color: { style, explode } } });
    await send(api, `GET /x/${segment}`);
    expect(seen.input).toEqual({ color: expected });
  });

  it.each([
    ['form', true, z.string(), 'color=a%2Bb+%26c', 'a+b &c'],
    ['form', true, z.string(), 'color=100%', '100%'],
    ['form', true, colours, 'color=blue&color=black', list],
    ['form', true, colours, 'color[]=blue&color[]=black', list],
    ['form', true, rgb, 'R=100&G=200', record],
    ['form', true, z.array(rgb), 'color[1].R=1&color[1].G=2&color[0].R=100&color[0].G=200', [record, { R: 1, G: 2 }]],
    ['form', true, z.record(z.string(), z.int32()), 'R=100&G=200&other=x', record],
    ['form', true, z.union([z.int32(), z.literal('all')]), 'color=7', 7],
    ['form', true, z.union([z.string(), colours]), 'color=blue&color=black', list],
    ['form', true, z.literal([1, 2]), 'color=2', 2],
    ['form', true, z.int32().default(5), 'color=', 5],
    ['form', false, colours, 'color=blue,black', list],
    ['form', false, z.array(z.int32()), 'color=1%2C2,3', [1, 2, 3]],
    ['form', false, rgb, 'color=R,100,G,200', record],
    ['spaceDelimited', false, colours, 'color=blue%20black', list],
    ['pipeDelimited', false, colours, 'color=blue|black', list],
    ['tabDelimited', false, colours, 'color=blue%09black', list],
    ['deepObject', true, rgb, 'color%5BR%5D=100&color[G]=200', record],
    ['deepObject', true, z.record(z.string(), z.boolean()), 'color[a.b]=true&color[__proto__]=true', { 'a.b': true }],
    ['json', false, rgb, `color=${encodeURIComponent(JSON.stringify(record))}`, record],
  ])('in the query has the style %s (explode %s) [%#]', async (style, explode, color, query, expected) => {
    const { api, seen } = probe({
      input: { color, other: z.string().optional() },
      parameters: { color: { style, explode } },
    });
    await send(api, `GET /x?${query}`);
    expect(seen.input?.color).toEqual(expected);
  });

  it('is read from a header or a cookie under its name on the wire', async () => {
    const { api, seen } = probe({
      input: { sizes: z.array(z.int32()), session: z.string(), from: z.iso.date() },
      parameters: {
        sizes: { in: 'header', name: 'X-Sizes' },
        session: { in: 'cookie', name: 'sid' },
        from: { name: 'range[from]' },
      },
    });
    await send(api, 'GET /x?range[from]=2031-03-01', { headers: { 'x-sizes': '1, 2', cookie: 'a=b; sid=x+y%3B' } });
    expect(seen.input).toEqual({ sizes: [1, 2], session: 'x+y;', from: '2031-03-01' });
  });

  it.each(['1.5', '0x10', '1e400', '9007199254740993', ' '])('that is an integer cannot be "%s"', async (text) => {
    const { api, seen } = probe({ input: { n: z.int() } });
    expect((await send(api, `GET /x?n=${encodeURIComponent(text)}`)).json.errors).toHaveProperty('n');
    expect(seen.input).toBeUndefined();
  });

  it('keeps every digit of a 64-bit integer, as a body and a reply do', async () => {
    const big = 9007199254740993n;
    const Item = z.object({ id: z.int64() });
    const definition = {
      path: 'x/{id}',
      input: { id: z.int64(), body: Item },
      body: 'body',
      output: Item,
      result: { id: big },
    };
    const { api, seen } = probe(definition, { json: losslessJson });
    expect((await send(api, `POST /x/${big}`, { body: `{"id":${big}}` })).text).toBe(`{"id":${big}}`);
    expect(seen.input).toEqual({ id: big, body: { id: big } });
  });
});

describe('a body', () => {
  const bodyOf = (bodyFormat, body, rest) => probe({ input: { body }, body: 'body', bodyFormat }, rest);

  it('can be a form, with lists and structures', async () => {
    const { api, seen } = bodyOf('form', z.object({ name: z.string(), sizes: z.array(z.int32()), rgb }));
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    await send(api, 'POST /x', { headers, body: 'name=A+b&sizes=1&sizes=2&rgb[R]=100&rgb[G]=200' });
    expect(seen.input.body).toEqual({ name: 'A b', sizes: [1, 2], rgb: record });
  });

  it('can be multipart, with files, JSON parts and typed fields', async () => {
    const { call, seen } = bodyOf(
      'multipart',
      z.object({ scans: z.array(z.file()), meta: rgb, pages: z.int32(), note: z.string().optional() }),
    );
    await call({
      body: { scans: [new File(['one'], 'a.txt'), new File([Uint8Array.of(0, 255)], 'ö.bin')], meta: record, pages: 2 },
    });
    const { scans, ...rest } = seen.input.body;
    expect(rest).toEqual({ meta: record, pages: 2 });
    expect(scans.map(({ name, size }) => [name, size])).toEqual([
      ['a.txt', 3],
      ['ö.bin', 2],
    ]);
  });

  it('can be text in a declared encoding, or bytes', async () => {
    const text = bodyOf('text', z.string());
    await send(text.api, 'POST /x', {
      body: new Blob([Uint8Array.of(0xf6, 0x6c)], { type: 'text/plain; charset=iso-8859-1' }),
    });
    expect(text.seen.input.body).toBe('öl');
    const binary = bodyOf('binary', z.file());
    await binary.call({ body: new File([Uint8Array.of(0, 255)], 'a', { type: 'image/png' }) });
    expect([binary.seen.input.body.type, ...new Uint8Array(await binary.seen.input.body.arrayBuffer())]).toEqual([
      'image/png',
      0,
      255,
    ]);
  });

  it.each([
    ['json', 'application/json', '{"a":'],
    ['json', 'application/json', new Blob([Uint8Array.of(0x22, 0xff, 0x22)])],
    ['json', 'application/json; charset=nonsense', '1'],
    ['multipart', 'multipart/form-data; boundary=x', 'nothing'],
  ])('that is malformed %s is a 400', async (format, type, body) => {
    const reply = await send(bodyOf(format, z.unknown()).api, 'POST /x', { body, headers: { 'content-type': type } });
    expect(reply).toMatchObject({ status: 400, json: { code: 'malformed-body' } });
  });

  it('is a 413 past the limit on its size, as soon as that is reached', async () => {
    const { api } = bodyOf('json', z.string(), { options: { limits: { bodySize: 1000 } } });
    expect((await send(api, 'POST /x', { body: JSON.stringify('x'.repeat(998)) })).status).toBe(204);
    expect(await send(api, 'POST /x', { body: JSON.stringify('x'.repeat(999)) })).toMatchObject({
      status: 413,
      text: expect.stringContaining('1000 bytes'),
    });
    let pulls = 0;
    const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(++pulls && 100)) });
    expect(
      (await api.fetch(new Request(`${origin}/x`, { method: 'POST', body: endless, duplex: 'half' }))).status,
    ).toBe(413);
    expect(pulls).toBeLessThan(20);
  });

  it.each([plain.name, 'lossless'])('is a 400 past the limit on its nesting (%s)', async (codec) => {
    const { api } = bodyOf('json', z.unknown(), codec === 'lossless' ? { json: losslessJson } : {});
    const nested = (depth) => send(api, 'POST /x', { body: '['.repeat(depth) + ']'.repeat(depth) });
    expect((await nested(64)).status).toBe(204);
    for (const depth of [65, 200_000])
      expect(await nested(depth)).toMatchObject({ status: 400, json: { code: 'too-deep' } });
  });

  it('that is a form has the same limit on nesting', async () => {
    const Tree = z.object({ name: z.string().optional(), parent: z.lazy(() => Tree).optional() });
    const request = {
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: `${'parent.'.repeat(50_000)}name=x`,
    };
    expect((await send(bodyOf('form', Tree).api, 'POST /x', request)).json.code).toBe('too-deep');
  });

  it('gets at most a hundred of its faults listed', async () => {
    const { json } = await send(bodyOf('json', z.array(z.int32())).api, 'POST /x', { body: Array(500).fill('x') });
    expect(Object.keys(json.errors)).toHaveLength(100);
  });

  it('that is large gets only its first fault of shape', async () => {
    const { api } = bodyOf('json', z.array(rgb));
    const { json } = await send(api, 'POST /x', { body: [record, ...Array(50_000).fill({})] });
    expect(Object.keys(json.errors)).toEqual(['[1].R']);
    expect((await send(api, 'POST /x', { body: Array(5000).fill(record) })).status).toBe(204);
  });

  it.each([plain, beef])('never passes on a member named __proto__ in the $name dialect', async (dialect) => {
    const schema = z.looseObject({
      any: z.unknown(),
      map: z.record(z.string(), z.unknown()),
      constructor: z.string().optional(),
    });
    const { api, seen } = bodyOf('json', schema, { dialect });
    const poison = '{"__proto__":{"admin":true},"\\u005f_proto__":{"admin":true},"constructor":"c"}';
    await send(api, 'POST /x', {
      body: `{"__proto__":{"admin":true},"constructor":"c","any":[${poison}],"map":${poison}}`,
    });
    expect(JSON.stringify(seen.input.body)).toBe(
      '{"any":[{"constructor":"c"}],"map":{"constructor":"c"},"constructor":"c"}',
    );
    expect([seen.input.body.admin, {}.admin]).toEqual([undefined, undefined]);
  });
});

describe('a reply', () => {
  it('can be a file, whose name stays a name', async () => {
    const result = new File([Uint8Array.of(0, 255)], 'öl";\r\nx.csv', { type: 'text/csv' });
    const { api, call } = probe({ output: z.file(), outputFormat: 'binary', result });
    expect((await send(api, 'GET /x')).headers).toMatchObject({
      'content-type': 'text/csv',
      'content-disposition': `attachment; filename="_l_;__x.csv"; filename*=UTF-8''%C3%B6l%22%3B%0D%0Ax.csv`,
    });
    const { data } = await call();
    expect([data.name, ...new Uint8Array(await data.arrayBuffer())]).toEqual([result.name, 0, 255]);
  });

  it('can be text of the declared type', async () => {
    const { api } = probe({ output: z.string(), outputFormat: 'text', accept: 'text/csv, */*;q=0.1', result: 'a,ö' });
    expect(await send(api, 'GET /x')).toMatchObject({
      text: 'a,ö',
      headers: { 'content-type': 'text/csv; charset=utf-8' },
    });
  });

  it('has a Location in which a value stays one segment', async () => {
    const { api } = probe(
      { output: z.object({ key: z.string() }), location: '/docs/{Key}', result: { key: '../a b\r\n' } },
      { dialect: beef },
    );
    expect((await send(api, 'GET /x')).headers.location).toBe('/docs/..%2Fa%20b%0D%0A');
  });

  it('has only the members that the contract declares, at any depth', async () => {
    const Pet = z.union([
      z.object({ barks: z.boolean() }),
      z.object({ purrs: z.boolean(), name: z.string().optional() }),
    ]);
    const output = z.strictObject({ owner: z.object({ name: z.string() }), pets: z.array(Pet) });
    const hash = 'secret';
    const result = {
      hash,
      owner: { name: 'A', hash },
      pets: [
        { barks: true, hash },
        { purrs: true, name: null, hash },
      ],
    };
    expect((await send(probe({ output, result }).api, 'GET /x')).text).not.toContain(hash);
  });
});
