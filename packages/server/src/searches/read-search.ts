import type { Arguments, Operation, SearchDefinition, SortField } from '@mortise/contracts';
import { argumentAt, pagingNames, readCriteria, readSort, rowSchemaOf, withArguments } from '@mortise/contracts/wire';
import type { Asked, AskedShaping } from '../exchanges/dialect.js';
import type { Exchange } from '../exchanges/exchange.js';
import type { RequestedSearch } from '../handlers/context.js';
import { findMember } from '../schemas/parts.js';
import { checkCriteria } from './check-criteria.js';
import { linkToken, skipOfToken } from './next-page.js';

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

  const { paging, filter, filterArgument } = operation.search;
  const expression = filterArgument === undefined ? shaping.filter : argumentAt(operation, input, filterArgument);
  const { pageSize } = settings.limits;
  const isCapped = paging === true && !((shaping.take ?? Number.POSITIVE_INFINITY) <= pageSize);
  const search: RequestedSearch = {
    ...noSearch,
    criteria: checkCriteria(readCriteria(operation, input), operation, settings.operators),
    filter: filter && expression ? String(expression) : undefined,
    sort: sortOf(operation, input, shaping),
    ...(paging &&
      pagingOf(
        paging === true ? { ...shaping, count: shaping.count || isCapped } : ownPaging(operation, paging, input, query),
        pageSize,
      )),
  };
  return { shaping, search, isCapped };
}

/** The limit on a page also holds for a handler that reads the size from an argument of its operation. */
export function withCappedPage(operation: Operation, input: Arguments, { take }: RequestedSearch): Arguments {
  const paging = operation.search?.paging;
  const argument = typeof paging === 'object' ? pagingNames(paging).size : undefined;
  if (argument === undefined || take === undefined) return input;
  const isOver = Number(argumentAt(operation, input, argument)) > take;
  return isOver ? withArguments(operation, input, { [argument]: take }) : input;
}

function pagingOf({ skip = 0, page, take, count = false }: AskedShaping, pageSize: number): Paging {
  const size = Math.max(0, Math.min(take ?? pageSize, pageSize));
  const start = page === undefined ? skip : (page - 1) * size;
  return { skip: Math.max(0, Math.min(start, Number.MAX_SAFE_INTEGER)), take: size, count };
}

/** The total is always wanted, unless there is an argument that asks for it. Tokens and links need it to tell the end. */
function ownPaging(
  operation: Operation,
  paging: Exclude<SearchDefinition['paging'], true | undefined>,
  input: Arguments,
  query: Exchange['query'],
): AskedShaping {
  const given = (argument: string | undefined): unknown => argument && argumentAt(operation, input, argument);
  const number = (argument: string | undefined): number | undefined => {
    const value = Number(given(argument) ?? Number.NaN);
    return Number.isFinite(value) ? Math.trunc(value) : undefined;
  };
  const { start, size } = pagingNames(paging);
  const take = number(size);
  const count = paging.count === undefined || String(given(paging.count)) === 'true';
  if ('skip' in paging) return { skip: (number(start) ?? 0) - (paging.firstRow ?? 0), take, count };
  if (!('page' in paging)) return { skip: skipOfToken(given(start) ?? query.first(linkToken)), take, count: true };
  const { firstPage = 1 } = paging;
  return { page: (number(start) ?? firstPage) - firstPage + 1, take, count };
}

/** A field that is not a member of the rows is left as it is, since a handler may know it. */
function sortOf(operation: Operation, input: Arguments, shaping: AskedShaping): SortField[] {
  const spelling = operation.search?.sort;
  const keys = typeof spelling === 'object' ? readSort(operation, spelling, input) : spelling && shaping.sort;
  const row = rowSchemaOf(operation);
  return (keys ?? []).map(({ field, direction }) => ({ field: findMember(row, field) ?? field, direction }));
}
