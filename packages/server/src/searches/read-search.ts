import type { Arguments, Operation, SearchDefinition, SortField } from '@mortise/contracts';
import { memberOf, readCriteria, rowSchemaOf } from '@mortise/contracts/wire';
import type { Asked, AskedShaping } from '../exchanges/dialect.js';
import type { Exchange } from '../exchanges/exchange.js';
import type { RequestedSearch } from '../handlers/context.js';
import { findMember } from '../schemas/parts.js';
import { checkCriteria } from './check-criteria.js';

type Paging = Pick<RequestedSearch, 'skip' | 'take' | 'count'>;

export const noSearch: RequestedSearch = Object.freeze({
  criteria: Object.freeze([]),
  filter: undefined,
  sort: Object.freeze([]),
  skip: 0,
  take: undefined,
  count: false,
});

/** Reads a request's search from its arguments and from its dialect's names in the query. */
export function readAsked({ endpoint: { operation, dialect }, query, settings }: Exchange, input: Arguments): Asked {
  const shaping = query.isEmpty ? {} : dialect.readShaping(query, operation);
  if (!operation.search) return { shaping, search: noSearch, isCapped: false };

  const { paging, filter } = operation.search;
  const { pageSize } = settings.limits;
  const isCapped = paging === true && !((shaping.take ?? Number.POSITIVE_INFINITY) <= pageSize);
  const search: RequestedSearch = {
    ...noSearch,
    criteria: checkCriteria(readCriteria(operation, input), operation, settings.operators),
    filter: filter ? shaping.filter : undefined,
    sort: sortOf(operation, input, shaping),
    ...(paging &&
      pagingOf(
        paging === true ? { ...shaping, count: shaping.count || isCapped } : ownPaging(paging, input),
        pageSize,
      )),
  };
  return { shaping, search, isCapped };
}

/** The limit on a page also holds for a handler that reads the size from an argument of its operation. */
export function withCappedPage({ search }: Operation, input: Arguments, { take }: RequestedSearch): Arguments {
  if (typeof search?.paging !== 'object' || take === undefined) return input;
  const argument = 'take' in search.paging ? search.paging.take : search.paging.pageSize;
  const given = memberOf(input, argument);
  return Number(given) > take ? { ...input, [argument]: typeof given === 'bigint' ? BigInt(take) : take } : input;
}

function pagingOf({ skip = 0, page, take, count = false }: AskedShaping, pageSize: number): Paging {
  const size = Math.max(0, Math.min(take ?? pageSize, pageSize));
  const start = page === undefined ? skip : (page - 1) * size;
  return { skip: Math.max(0, Math.min(start, Number.MAX_SAFE_INTEGER)), take: size, count };
}

/** Such arguments have no way to ask for the total, so it is always wanted. */
function ownPaging(names: Exclude<SearchDefinition['paging'], true | undefined>, input: Arguments): AskedShaping {
  const number = (argument: string): number | undefined => {
    const value = Number(memberOf(input, argument) ?? Number.NaN);
    return Number.isFinite(value) ? Math.trunc(value) : undefined;
  };
  if ('skip' in names) return { skip: number(names.skip), take: number(names.take), count: true };
  const { firstPage = 1 } = names;
  return { page: (number(names.page) ?? firstPage) - firstPage + 1, take: number(names.pageSize), count: true };
}

/** A field that is not a member of the rows is left as it is, since a handler may know it. */
function sortOf(operation: Operation, input: Arguments, shaping: AskedShaping): SortField[] {
  const spelling = operation.search?.sort;
  const keys = typeof spelling === 'object' ? ownSort(spelling, input) : spelling && shaping.sort;
  const row = rowSchemaOf(operation);
  return (keys ?? []).map(({ field, direction }) => ({ field: findMember(row, field) ?? field, direction }));
}

function ownSort(spelling: Exclude<SearchDefinition['sort'], true | undefined>, input: Arguments): SortField[] {
  const { argument, ascending = '{field}', descending = '-{field}' } = spelling;
  const given = memberOf(input, argument) ?? [];
  const keys = Array.isArray(given) ? given.map(String) : String(given).split(',');
  const fieldIn = (key: string, pattern: string): string | undefined => {
    const [before = '', after = ''] = pattern.split('{field}');
    return key.startsWith(before) && key.endsWith(after)
      ? key.slice(before.length, key.length - after.length)
      : undefined;
  };
  return keys.filter(Boolean).map((key): SortField => {
    const field = fieldIn(key.trim(), descending);
    return field ? { field, direction: 'desc' } : { field: fieldIn(key.trim(), ascending) ?? key, direction: 'asc' };
  });
}
