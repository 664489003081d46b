import { beef, mergePatch, midnightDate, plain, service, xomega } from '@mortise/contracts';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

const build = (operation, input, options, dialect = plain) =>
  service({ name: 'Shop', dialect, operations: { run: { method: 'GET', path: 'x', ...operation } } }).getRunRequest(
    input,
    options,
  );
const query = (...call) => decodeURIComponent(build(...call).url.replace(/^x\??/, ''));

describe('a path', () => {
  const docs = { path: 'docs/{key}', input: { key: z.string() } };

  test('encodes an argument once', () => {
    expect(build(docs, { key: 'a/b c#1?é%' }).url).toBe('docs/a%2Fb%20c%231%3F%C3%A9%25');
  });

  test('encodes a space in its literal text, and leaves an escape alone', () => {
    expect(build({ path: '/special offer/a%2Fb/größe' }).url).toBe('special%20offer/a%2Fb/gr%C3%B6%C3%9Fe');
  });

  test.each(['', '.', '..', undefined])('refuses the key %j, which would reach another route', (key) => {
    expect(() => build(docs, { key })).toThrow(/"key" of Shop.run is part of its path/);
  });

  test('joins further values to its fixed query', () => {
    expect(build({ path: 'parcels?zone=north', input: { size: z.int() } }, { size: 2 }).url).toBe(
      'parcels?zone=north&size=2',
    );
  });

  test('takes a placeholder by its wire name', () => {
    const operation = { path: 'a/{item-id}', input: { itemId: z.int() }, parameters: { itemId: { name: 'item-id' } } };
    expect(build(operation, { itemId: 4 }).url).toBe('a/4');
  });
});

test('a query leaves out null and undefined, and keeps 0 and false', () => {
  const input = Object.fromEntries(['city', 'zip', 'min', 'open', 'q', 'constructor'].map((name) => [name, z.any()]));
  expect(build({ input }, { city: null, zip: undefined, min: 0, open: false, q: 'a+b&c' }).url).toBe(
    'x?min=0&open=false&q=a%2Bb%26c',
  );
});

test.each([
  ['path', 'simple', false, 'x/a,b', 'x/R,1,G,2'],
  ['path', 'simple', true, 'x/a,b', 'x/R=1,G=2'],
  ['path', 'label', false, 'x/.a,b', 'x/.R,1,G,2'],
  ['path', 'label', true, 'x/.a.b', 'x/.R=1.G=2'],
  ['path', 'matrix', false, 'x/;c=a,b', 'x/;c=R,1,G,2'],
  ['path', 'matrix', true, 'x/;c=a;c=b', 'x/;R=1;G=2'],
  ['query', 'form', false, 'x?c=a,b', 'x?c=R,1,G,2'],
  ['query', 'form', true, 'x?c=a&c=b', 'x?R=1&G=2'],
  ['query', 'spaceDelimited', false, 'x?c=a%20b', 'x?c=R%201%20G%202'],
  ['query', 'pipeDelimited', false, 'x?c=a%7Cb', 'x?c=R%7C1%7CG%7C2'],
  ['query', 'deepObject', true, 'x?c=a&c=b', 'x?c%5BR%5D=1&c%5BG%5D=2'],
  ['query', 'json', false, 'x?c=%5B%22a%22%2C%22b%22%5D', 'x?c=%7B%22R%22%3A1%2C%22G%22%3A2%7D'],
])(
  'in the %s, style %s with explode %s spells a list as %s and a structure as %s',
  (place, style, explode, list, structure) => {
    const operation = {
      path: place === 'path' ? 'x/{c}' : 'x',
      input: { c: z.any() },
      parameters: { c: { style, explode } },
    };
    expect(build(operation, { c: ['a', 'b'] }).url).toBe(list);
    expect(build(operation, { c: { R: 1, G: 2 } }).url).toBe(structure);
  },
);

describe('headers', () => {
  const operation = {
    input: { trace: z.any(), theme: z.any() },
    parameters: { trace: { in: 'header', name: 'X-Trace' }, theme: { in: 'cookie' } },
  };

  test('carry header and cookie arguments', () => {
    expect(build(operation, { trace: [1, 2], theme: 'a; b' }).headers).toMatchObject({
      'X-Trace': '1,2',
      Cookie: 'theme=a%3B%20b',
    });
  });

  test.each(['a\r\nX-Admin: 1', '数量'])('refuse %j rather than mangle it', (trace) => {
    expect(() => build(operation, { trace })).toThrow(/header "X-Trace"/);
  });

  test.each([
    ['v1', '"v1"'],
    ['W/"v1"', 'W/"v1"'],
    ['"v1"', '"v1"'],
  ])('send the tag %s as %s', (etag, sent) => {
    expect(build({}, {}, { etag }).headers['If-Match']).toBe(sent);
  });
});

describe('a body', () => {
  const send = (schema, body, more = {}) =>
    build({ method: 'POST', input: { body: schema }, body: 'body', ...more }, { body });

  test('tells absent, null and empty apart, and gains no default', () => {
    const Note = z.object({ note: z.string().nullish(), copies: z.int().default(1) });
    expect([{}, { note: null }, { note: '', copies: 0 }].map((body) => send(Note, body).data)).toEqual([
      '{}',
      '{"note":null}',
      '{"note":"","copies":0}',
    ]);
  });

  test('holds only declared members at every depth, unless its schema takes others', () => {
    const Owner = z.object({ accounts: z.array(z.object({ pin: z.string() })), extra: z.looseObject({}) });
    expect(send(Owner, { id: 1, accounts: [{ id: 2, pin: 'p' }], extra: { a: 1 } }).data).toBe(
      '{"accounts":[{"pin":"p"}],"extra":{"a":1}}',
    );
  });

  test('keeps the members of every option of a union that it fits', () => {
    const Either = z.union([z.object({ a: z.int().optional() }), z.object({ b: z.int() })]);
    expect(send(Either, { a: 1, b: 2, c: 3 }).data).toBe('{"a":1,"b":2}');
  });

  test('that is a string stays a JSON string', () => {
    expect(send(z.string(), '12').data).toBe('"12"');
  });

  test('can be a merge patch of a recursive structure', () => {
    const Team = z.object({
      name: z.string(),
      since: midnightDate(),
      get parent() {
        return Team.optional();
      },
    });
    const body = { name: null, parent: { since: '2031-03-01' } };
    expect(mergePatch(Team).safeParse(body).success).toBe(true);
    expect(mergePatch(Team).safeParse({ parent: { parent: { name: 5 } } }).success).toBe(false);
    expect(send(mergePatch(Team), body, { bodyFormat: 'merge-patch' })).toMatchObject({
      data: '{"name":null,"parent":{"since":"2031-03-01T00:00:00"}}',
      headers: { 'Content-Type': 'application/merge-patch+json' },
    });
  });

  test('can be a form', () => {
    expect(send(z.any(), { a: 'x y', b: [1, 2], c: { d: 1 }, e: null }, { bodyFormat: 'form' }).data).toBe(
      'a=x%20y&b=1&b=2&c%5Bd%5D=1',
    );
  });
});

test('a date keeps its day in the path, the query and the body, in the spelling of its schema', () => {
  const input = { day: z.iso.date(), from: midnightDate().optional(), value: z.object({ to: midnightDate() }) };
  const day = '2031-03-01';
  expect(
    build({ method: 'PUT', path: 'x/{day}', input, body: 'value' }, { day, from: day, value: { to: day } }),
  ).toMatchObject({
    url: 'x/2031-03-01?from=2031-03-01T00%3A00%3A00',
    data: '{"to":"2031-03-01T00:00:00"}',
  });
});

describe('a search', () => {
  const between = { field: 'price', operator: 'BW', values: [5, 20] };
  const oneOf = { field: 'binding', operator: 'In', values: ['HC', 'SP'] };
  const text = z.string().optional();

  test('is spelt for an old Xomega server with operator and second-bound members', () => {
    const criteria = z.object({
      priceOperator: text,
      price: z.number(),
      price2: z.number(),
      bindingOperator: text,
      binding: z.array(z.string()),
      shelf: text,
    });
    const operation = { input: { criteria }, search: { criteria: 'criteria', encoding: 'flat' } };
    expect(
      query(operation, {}, { criteria: [between, oneOf, { field: 'shelf', operator: 'EQ', values: ['A'] }] }, xomega),
    ).toBe('PriceOperator=BW&Price=5&Price2=20&BindingOperator=In&Binding=HC&Binding=SP&Shelf=A');
  });

  test('is spelt for a current Xomega server with operators, sorting and paging', () => {
    const criterion = z.object({ operator: z.string(), values: z.array(z.any()) }).optional();
    const input = { criteria: z.object({ price: criterion, added: criterion }).optional() };
    const search = { criteria: 'criteria', encoding: 'operators', paging: true, sort: true };
    const today = { field: 'added', operator: '[bod,eod)', values: [] };
    const options = {
      criteria: [between, today],
      sort: [{ field: 'price', direction: 'desc' }],
      skip: 25,
      take: 25,
      count: true,
    };
    expect(query({ input, search }, {}, options, xomega)).toBe(
      'Price.Operator=BW&Price.Values=5&Price.Values=20&Added.Operator=[bod,eod)' +
        '&Sort[0].FieldName=Price&Sort[0].SortDirection=Descending&Skip=25&Take=25&GetTotalCount=true',
    );
  });

  test('is spelt for a Beef server with arguments where it has them, and a filter for the rest', () => {
    const operation = {
      input: { args: z.object({ binding: z.array(z.string()).optional() }).optional() },
      output: z.array(z.object({ title: z.string(), due: midnightDate() })),
      search: { criteria: 'args', paging: true, sort: true, filter: true },
    };
    const criteria = [
      oneOf,
      between,
      { field: 'title', operator: 'NCN', values: ["o'c"] },
      { field: 'title', operator: 'EQ', values: ['2031-04-09'] },
      { field: 'due', operator: 'Later', values: ['2031-04-09'] },
    ];
    const sort = [
      { field: 'due', direction: 'desc' },
      { field: 'title', direction: 'asc' },
    ];
    expect(
      query(operation, {}, { criteria, sort, skip: 0, take: 2, count: true, fields: ['id', 'address.city'] }, beef),
    ).toBe(
      'binding=HC&binding=SP&$skip=0&$take=2&$count=true' +
        "&$filter=(price ge 5 and price le 20) and not (contains(title, 'o''c')) and (title eq '2031-04-09') and (due gt 2031-04-09)" +
        '&$orderby=due desc,title&$fields=id,address.city',
    );
  });

  test("uses an operation's own paging and sorting arguments", () => {
    const operation = {
      input: { page: z.int().optional(), size: z.int().optional(), ordering: text },
      search: { paging: { page: 'page', pageSize: 'size' }, sort: { argument: 'ordering' } },
    };
    expect(query(operation, {}, { skip: 40, take: 20, sort: [{ field: 'name', direction: 'desc' }] })).toBe(
      'page=3&size=20&ordering=-name',
    );
  });

  test.each([
    [{ criteria: [between] }, /cannot search "price" with the operator BW/],
    [{ take: 5 }, /cannot page/],
    [{ sort: [{ field: 'price', direction: 'asc' }] }, /cannot sort/],
    [{ filter: 'a eq 1' }, /cannot take a filter/],
  ])('refuses %j if the server would ignore it', (options, error) => {
    expect(() => build({ input: { price: z.number().optional() } }, {}, options)).toThrow(error);
  });
});
