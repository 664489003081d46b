import { describe, expect, test } from 'vitest';
import {
  array,
  documentOf,
  gives,
  integer,
  object,
  query,
  readDocument,
  ref,
  string,
  takes,
} from '../../../../test/openapi.js';

const flag = { type: 'boolean' };
const day = { type: 'string', format: 'date' };
const oneOf = (...values) => ({ enum: values });
const Book = object({ id: integer, name: string, price: integer, created_at: day, author: object({ name: string }) });
const books = array(ref('Book'));

function read(parameters, reply = books, { settings, row = Book, ...more } = {}) {
  const listed = Object.entries(parameters).map(([name, { description, ...schema }]) =>
    query(name, schema, { description }),
  );
  const get = { operationId: 'list', tags: ['Books'], parameters: listed, ...gives(reply), ...more };
  const { model, diagnostics } = readDocument(
    documentOf({ schemas: { Book: row }, paths: { '/books': { get } } }),
    settings,
  );
  const named = (name) => model.dataObjects.find((found) => found.name === name);
  const errors = diagnostics.map(({ message }) => message);
  return {
    search: model.services[0].operations[0].search,
    criteria: named('BookCriteria'),
    list: named('BookList'),
    errors,
  };
}

describe('paging', () => {
  test.each([
    ['FastAPI', { skip: integer, limit: integer }, books, { paging: { skip: 'skip', take: 'limit' } }],
    ['Keycloak', { first: integer, max: integer }, books, { paging: { skip: 'first', take: 'max' } }],
    [
      'SCIM',
      { startIndex: integer, count: integer },
      books,
      { paging: { skip: 'startIndex', take: 'count', firstRow: 1 } },
    ],
    [
      'Django REST framework',
      { page: integer },
      object({ count: integer, next: string, previous: string, results: books }),
      { paging: { page: 'page' }, rows: 'results', total: 'count', next: 'next' },
    ],
    [
      'its cursors',
      { cursor: string, page_size: integer },
      object({ next: string, previous: string, results: books }),
      { paging: { cursor: 'cursor', take: 'page_size' }, rows: 'results', next: 'next' },
    ],
    [
      'ASP.NET',
      { PageNumber: integer, PageSize: integer },
      books,
      { paging: { page: 'PageNumber', pageSize: 'PageSize', checkFirstPage: true } },
    ],
    [
      'a description',
      { page: { ...string, description: 'Zero-based page index' }, size: string },
      books,
      { paging: { page: 'page', pageSize: 'size', firstPage: 0 } },
    ],
    [
      'OData',
      { $skip: integer, $top: integer, $count: flag },
      object({ '@odata.count': integer, '@odata.nextLink': string, value: books }),
      { paging: { skip: '$skip', take: '$top', count: '$count' }, rows: 'value', total: '@odata.count' },
    ],
    [
      'Spring',
      { pageable: object({ page: { ...integer, minimum: 0 }, size: integer, sort: array(string) }) },
      object({ _embedded: object({ books }), page: object({ totalElements: integer }) }),
      {
        criteria: 'pageable',
        paging: { page: 'pageable.page', pageSize: 'pageable.size', firstPage: 0 },
        sort: { argument: 'pageable.sort', ascending: '{field},asc', descending: '{field},desc' },
        rows: '_embedded.books',
        total: 'page.totalElements',
      },
    ],
    [
      'Laravel',
      {},
      object({
        data: books,
        links: object({ next: string }),
        meta: object({ links: array(object({ url: string })), total: integer }),
      }),
      { paging: { links: true }, rows: 'data', total: 'meta.total', next: 'links.next' },
    ],
    [
      'JSON:API',
      { 'page[number]': { ...integer, default: 1 }, 'page[size]': integer },
      object({ data: books, included: books, meta: object({ record_count: integer }) }),
      { paging: { page: 'page[number]', pageSize: 'page[size]' }, rows: 'data', total: 'meta.record_count' },
    ],
    [
      'Strapi',
      {
        'pagination[page]': integer,
        'pagination[pageSize]': integer,
        'pagination[start]': integer,
        'pagination[limit]': integer,
      },
      object({ data: books, meta: object({ pagination: object({ count: integer, total: integer }) }) }),
      {
        paging: { skip: 'pagination[start]', take: 'pagination[limit]' },
        rows: 'data',
        total: 'meta.pagination.total',
      },
    ],
    [
      'Stripe',
      { starting_after: string, ending_before: string, limit: integer },
      object({ data: books, has_more: flag, url: string }),
      { paging: { cursor: 'starting_after', take: 'limit', after: 'id' }, rows: 'data', more: 'has_more' },
    ],
    [
      'Google',
      { pageToken: string, pageSize: integer },
      object({ books, nextPageToken: string }),
      { paging: { cursor: 'pageToken', take: 'pageSize' }, rows: 'books', next: 'nextPageToken' },
    ],
    [
      'Relay',
      { after: string, first: integer },
      object({ items: books, pageInfo: object({ endCursor: string, hasNextPage: flag }) }),
      {
        paging: { cursor: 'after', take: 'first' },
        rows: 'items',
        next: 'pageInfo.endCursor',
        more: 'pageInfo.hasNextPage',
      },
    ],
    [
      'Airtable',
      { offset: string, pageSize: integer },
      object({ records: books, offset: string }),
      { paging: { cursor: 'offset', take: 'pageSize' }, rows: 'records', next: 'offset' },
    ],
    ['a limit alone', { limit: integer }, books, undefined],
    ['a period', { start: integer, end: integer, limit: integer, after: day }, books, undefined],
  ])('as in %s', (_name, parameters, reply, search) => {
    expect(read(parameters, reply).search).toEqual(search);
  });

  test('by the headers that a document declares', () => {
    const { responses } = gives(books);
    responses[200].headers = {
      Link: { schema: string },
      'X-Total-Pages': { schema: integer },
      'X-Total': { schema: integer },
    };
    expect(read({ per_page: integer }, books, { responses }).search).toEqual({
      paging: { links: true, take: 'per_page' },
      total: 'header:X-Total',
    });
  });

  test('in the body of a search', () => {
    const post = { ...takes(object({ name: string, offset: integer, limit: integer })), ...gives(books) };
    const { model } = readDocument(documentOf({ schemas: { Book }, paths: { '/books/search': { post } } }));
    expect(model.services[0].operations[0].search).toEqual({
      criteria: 'body',
      paging: { skip: 'body.offset', take: 'body.limit' },
    });
  });

  test('is overridden by a setting, whose names are checked', () => {
    const configure = (paging) =>
      read({ skip: integer, at: string }, books, {
        settings: { operations: { list: { paging, next: 'header:X-At' } } },
      });
    expect(configure({ cursor: 'at' }).search).toEqual({ paging: { cursor: 'at' }, next: 'header:X-At' });
    expect(configure({ cursor: 'et' }).errors).toEqual([expect.stringContaining("unknown argument 'et'")]);
  });
});

describe('sorting', () => {
  const by = (argument, ascending, descending) => ({ argument, ascending, descending });
  test.each([
    [{ ordering: string }, { argument: 'ordering', flat: true }],
    [{ $orderby: string }, { argument: '$orderby', descending: '{field} desc' }],
    [{ Sorting: string }, { argument: 'Sorting', descending: '{field} desc' }],
    [{ sort: { ...string, description: 'Such as `title:DESC`' } }, by('sort', '{field}:ASC', '{field}:DESC')],
    [
      { sort: { ...array(string), description: 'In the format: property,(asc|desc).' } },
      by('sort', '{field},asc', '{field},desc'),
    ],
    [
      { sort: oneOf('name', '-name', 'price', '-price', 'id') },
      { argument: 'sort', fields: ['name', 'price'], single: true },
    ],
    [
      { sortBy: array(oneOf('Name:ASC', 'Name:DESC', 'author.name:ASC', 'author.name:DESC')) },
      { ...by('sortBy', '{field}:ASC', '{field}:DESC'), fields: { name: 'Name', 'author.name': 'author.name' } },
    ],
    [
      { sortColumn: string, sortOrder: string },
      { argument: 'sortColumn', direction: by('sortOrder', 'asc', 'desc'), flat: true },
    ],
    [
      { SortBy: string, IsDescending: flag },
      { argument: 'SortBy', direction: by('IsDescending', false, true), flat: true },
    ],
    [
      { SortBy: string, SortDirection: oneOf(0, 1) },
      { argument: 'SortBy', direction: by('SortDirection', 0, 1), flat: true },
    ],
    [
      { orderBy: { ...string, pattern: '^(id|price)$' }, order: { ...string, pattern: 'ASC|DESC' } },
      { argument: 'orderBy', direction: by('order', 'ASC', 'DESC'), fields: ['id', 'price'] },
    ],
    [
      { order_by: oneOf('created', 'stars'), sort: oneOf('asc', 'desc') },
      { argument: 'order_by', direction: by('sort', 'asc', 'desc'), fields: { created_at: 'created', stars: 'stars' } },
    ],
    [{ 'order[name]': oneOf('asc', 'desc') }, { ...by('order[{field}]', 'asc', 'desc'), fields: ['name'] }],
    [{ sort: string, direction: oneOf('inbound', 'outbound') }, { argument: 'sort' }],
    [{ sort: oneOf('name', 'price') }, undefined],
    [{ order: oneOf('asc', 'desc') }, undefined],
    [{ order: string }, undefined],
  ])('by %j', (parameters, sort) => {
    expect(read(parameters).search?.sort).toEqual(sort);
  });

  test("by the names of JSON:API's attributes", () => {
    const row = object({ id: string, attributes: object({ name: string }) });
    expect(read({ sort: string }, books, { row }).search.sort.fields).toEqual({ id: 'id', 'attributes.name': 'name' });
  });
});

test('an argument that is named as a member of the rows is a criterion, and neither pages nor sorts', () => {
  const row = object({ id: integer, page: integer, size: string, order: string });
  expect(read({ page: integer, size: string, sort: string, order: string }, books, { row }).search).toEqual({
    sort: { argument: 'sort' },
  });
});

describe('criteria', () => {
  const shown = ({ members }) =>
    Object.fromEntries(
      members.flatMap(({ name, visible, criterion }) =>
        visible === false ? [] : [[name, criterion?.operators?.join(' ')]],
      ),
    );

  test.each([
    [{ name: string, name__ic: string, name__n: string, name__empty: flag }, { name: 'EQ NEQ CN NL NNL' }],
    [{ price_gte: integer, price_lte: integer }, { price: 'GE LE BW' }],
    [{ minPrice: integer, maxPrice: integer }, { price: 'GE LE BW' }],
    [
      { 'price[gt]': integer, 'filter[name][$contains]': string },
      { price: 'GT', 'filter[name]': 'CN' },
    ],
    [{ 'name.equals': string, 'name.contains': string, 'name.specified': flag }, { name: 'CN EQ NL NNL' }],
    [
      { 'q[name_cont]': string, publishedFrom: day, publishedTo: day },
      { name: 'CN', published: 'GE LE BW' },
    ],
    [
      { check_in: day, assigned_to: string, from_account: integer, to_account: integer },
      { check_in: undefined, assigned_to: undefined, from_account: undefined, to_account: undefined },
    ],
  ])('of %j are %j', (parameters, fields) => {
    expect(shown(read(parameters).criteria)).toEqual(fields);
  });

  test('hide plumbing and what an operator stands for, and keep their paths', () => {
    const { criteria } = read({
      page: integer,
      sortBy: string,
      order: string,
      fields: string,
      name: string,
      name__ic: string,
    });
    expect(Object.keys(shown(criteria))).toEqual(['name']);
    expect(criteria.members.map(({ name }) => name)).toEqual(['page', 'sortBy', 'order', 'fields', 'name', 'name__ic']);
  });

  const many = { a: string, b: string, c: string, size: oneOf('s', 'm'), status: string, name: string, q: string };
  const pinned = ({ members }) => members.flatMap(({ name, criterion }) => (criterion?.pinned ? name : []));

  test('pin a telling few of many, and name the one for a search box', () => {
    const { criteria } = read(many);
    expect([pinned(criteria), criteria.quickSearch]).toEqual([['q', 'size', 'status', 'name'], 'q']);
    expect(pinned(read({ name: string, q: string }).criteria)).toEqual([]);
  });

  test('follow their settings', () => {
    const settings = {
      forms: { BookCriteria: { pinned: ['b'], quickSearch: 'a' } },
      operations: { list: { operators: false } },
    };
    const { criteria } = read({ ...many, name__ic: string }, books, { settings });
    expect([pinned(criteria), criteria.quickSearch, 'name__ic' in shown(criteria)]).toEqual([['b'], 'a', true]);
  });
});

test('a list with many columns shows a telling few at first, unless a setting names them', () => {
  const row = object({
    url: string,
    notes: string,
    created: day,
    city: string,
    owner: object({ id: integer, name: string }),
    status: oneOf('a', 'b'),
    owner_id: integer,
    floors: integer,
    rented: flag,
    name: string,
    id: integer,
  });
  expect(read({}, books, { row }).list.columns).toEqual([
    'id',
    'name',
    'city',
    'owner.name',
    'status',
    'floors',
    'rented',
  ]);
  expect(read({}).list.columns).toBeUndefined();
  expect(read({}, books, { row, settings: { forms: { BookList: { columns: ['notes'] } } } }).list.columns).toEqual([
    'notes',
  ]);
});

test('a reference stays a column, and is one criterion where the API takes it in two ways', () => {
  const Author = object({ id: integer, name: string });
  const filler = Object.fromEntries([...'abcdefgh'].map((name) => [name, flag]));
  const paths = {
    '/authors': { get: gives(array(ref('Author'))) },
    '/books': {
      get: { parameters: [query('author'), query('author_id', integer)], ...gives(books) },
      post: takes(ref('Book')),
    },
  };
  const schemas = { Author, Book: object({ id: integer, name: string, author: ref('Author'), ...filler }) };
  const { dataObjects } = readDocument(documentOf({ schemas, paths })).model;
  const named = (wanted) => dataObjects.find(({ name }) => name === wanted);
  expect(named('BookList').columns).toContain('author.id');
  expect(named('BookCriteria').members.map(({ name, visible }) => [name, visible])).toEqual([
    ['author', false],
    ['author_id', undefined],
  ]);
});
