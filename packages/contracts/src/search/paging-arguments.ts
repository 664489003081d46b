import type { Arguments } from '../operations/operation.js';
import type { PagingArguments, Search } from '../operations/search.js';

/** The arguments of any kind of paging, by what they do. */
interface PagingNames {
  /** Says where a page starts: an offset, a page number or a token. */
  readonly start: string | undefined;
  readonly size: string | undefined;
  readonly count: string | undefined;
}

/** Gives the arguments of any kind of paging, by what they do. */
export function pagingNames(paging: PagingArguments): PagingNames {
  const { count } = paging;
  if ('page' in paging) return { start: paging.page, size: paging.pageSize, count };
  const start = 'skip' in paging ? paging.skip : 'cursor' in paging ? paging.cursor : undefined;
  return { start, size: paging.take, count };
}

/** Gives the arguments that ask for some rows; undefined if this kind of paging cannot start at that row. */
export function writePaging(paging: PagingArguments, { skip = 0, take }: Search): Arguments | undefined {
  const { size } = pagingNames(paging);
  const sized = size === undefined ? {} : { [size]: take };
  if ('skip' in paging) return { [paging.skip]: skip + (paging.firstRow ?? 0), ...sized };
  if (!('page' in paging)) return skip === 0 ? sized : undefined;
  return take && skip % take === 0 ? { [paging.page]: skip / take + (paging.firstPage ?? 1), ...sized } : undefined;
}
