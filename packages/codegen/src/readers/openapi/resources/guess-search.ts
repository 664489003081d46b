import type { Argument, Operation, Search } from '../../../model/services.js';
import type { TypeIndex } from '../../../model/type-index.js';
import type { Member, Type } from '../../../model/types.js';
import { folded } from '../../../model/words.js';
import { isPlaceholder, segmentsOf } from '../routes.js';

// Names are compared without case or punctuation, so `$top`, `per_page` and `page[size]` are among them.
const skipName = /^(skip|offset|start|startindex|startat|skipcount|pageoffset)$/;
const pageName = /^(page|pagenumber|pagenum|pageno|pageindex)$/;
const sizeName = /^(take|top|limit|size|pagesize|perpage|pagelimit|maxresults|maxresultcount|itemsperpage)$/;
const rowsName = /^(items|results|data|value|values|content|rows|records|list|entries|elements)$/;
const totalName = /^(total(count|items|elements|results|records|size|rows)?|count|odatacount)$/;
const pagingName = /^(meta(data)?|pag(e|es|ing|ination)\w*|links|next\w*|prev\w*|cursor|has\w+|limit|offset)$/;

/** The last word of a path under which a POST searches. */
export const searchVerb = /^(search|query|filter|find|list|paginate)$/i;

/** Notes how each operation that gives rows pages and sorts them, by the names that such arguments usually have. */
export function markSearches(operations: readonly Operation[], types: TypeIndex): void {
  const written = new Set(
    operations.flatMap(({ method, path }) => (method === 'PUT' || method === 'PATCH' ? path : [])),
  );
  for (const operation of operations) operation.search = searchOf(operation, written.has(operation.path), types);
}

/** @param isWritten What it gives can be replaced as a whole, as a cart can and a page of rows cannot. */
function searchOf(operation: Operation, isWritten: boolean, types: TypeIndex): Search | undefined {
  const { method, path, output } = operation;
  const last = segmentsOf(path).at(-1) ?? '';
  if (method !== 'GET' && !(method === 'POST' && searchVerb.test(last))) return undefined;

  const query = operation.arguments.filter((argument) => argument.in === 'query');
  const paging = pagingOf(query, types);
  const isBare = types.membersOf(types.itemOf(output)) !== undefined;
  if (!isBare && !paging && (isWritten || isPlaceholder(last))) return undefined;
  const wrapping = isBare ? {} : wrappingOf(output, { isPaged: !!paging, last }, types);
  if (!wrapping) return undefined;

  const sort = sortOf(query, types);
  const shaping = [...Object.values(paging ?? {}), sort?.argument];
  const [only, other] = operation.arguments.filter(
    (argument) => argument.in === 'body' || (argument.in === 'query' && !shaping.includes(argument.name)),
  );
  const criteria = only && !other && types.membersOf(only.type) ? only.name : undefined;
  const stated = Object.entries({ criteria, paging, sort, ...wrapping }).filter(([, value]) => value !== undefined);
  return stated.length > 0 ? Object.fromEntries(stated) : undefined;
}

function isNumber(type: Type, types: TypeIndex): boolean {
  const resolved = types.resolve(type);
  const options = resolved.kind === 'union' ? resolved.options : [resolved];
  return options.some(({ kind }) => kind === 'integer' || kind === 'number');
}

function pagingOf(query: readonly Argument[], types: TypeIndex): Exclude<Search['paging'], true> {
  const named = (pattern: RegExp): Argument | undefined =>
    query.find(({ name, type }) => pattern.test(folded(name)) && isNumber(type, types));
  const [skip, page, size] = [named(skipName), named(pageName), named(sizeName)];
  if (size && skip) return { skip: skip.name, take: size.name };
  if (!size || !page) return undefined;
  const type = types.resolve(page.type);
  const startsAtZero = (page.default ?? ('minimum' in type ? type.minimum : undefined)) === 0;
  return { page: page.name, pageSize: size.name, ...(startsAtZero && { firstPage: 0 }) };
}

/** Knows the spellings of Django and JSON:API (`-name`), Spring (`name,desc`) and OData (`name desc`). */
function sortOf(query: readonly Argument[], types: TypeIndex): Exclude<Search['sort'], true> {
  const has = (pattern: RegExp): boolean => query.some(({ name }) => pattern.test(folded(name)));
  const argument = query.find(({ name }) => /^(sort|ordering|\$orderby)$/i.test(name));
  if (!argument || has(/^(order|direction|dir|sortorder|sortdirection|sortdir)$/)) return undefined;
  const item = types.itemOf(argument.type);
  if (types.resolve(item ?? argument.type).kind !== 'string') return undefined;
  if (argument.name.startsWith('$')) return { argument: argument.name, descending: '{field} desc' };
  const isSpring = item && has(/^page$/) && has(/^size$/);
  return { argument: argument.name, ...(isSpring && { ascending: '{field},asc', descending: '{field},desc' }) };
}

/** Finds the rows in a reply that is a page of them, rather than a record that has a list among its members. */
function wrappingOf(
  output: Type | undefined,
  { isPaged, last }: { isPaged: boolean; last: string },
  types: TypeIndex,
): Pick<Search, 'rows' | 'total'> | undefined {
  const members = types.membersOf(output) ?? [];
  const lists = members.filter(({ type }) => types.membersOf(types.itemOf(type)));
  const rows = lists.length === 1 ? lists[0] : lists.find(({ name }) => rowsName.test(folded(name)));
  if (!rows || rows.name.includes('.') || members.some(({ name }) => /^(id|name)$/.test(folded(name))))
    return undefined;

  const total = totalIn(members, types);
  const rest = members.filter((member) => member !== rows && member.name !== total);
  const isOnlyPaging = rest.every(({ name }) => pagingName.test(folded(name)));
  const isNamedSo = rowsName.test(folded(rows.name)) || folded(rows.name) === folded(last);
  const isList = /List|Page/.test(types.declarationOf(output)?.name ?? '');
  return isPaged || isOnlyPaging || isNamedSo || isList ? { rows: rows.name, total } : undefined;
}

function totalIn(members: readonly Member[], types: TypeIndex): string | undefined {
  const among = (candidates: readonly Member[]): string | undefined =>
    candidates
      .filter(({ name, type }) => totalName.test(folded(name)) && !name.includes('.') && isNumber(type, types))
      // Beside a total, `count` is the length of the page.
      .sort((a, b) => Number(folded(a.name) === 'count') - Number(folded(b.name) === 'count'))[0]?.name;
  const nested = members.flatMap(({ name, type }) => {
    const inner = pagingName.test(folded(name)) ? among(types.membersOf(type) ?? []) : undefined;
    return inner === undefined ? [] : `${name}.${inner}`;
  });
  return among(members) ?? nested[0];
}
