import type { CallOptions, Client } from '../client/client.js';
import { ServiceError } from '../errors/service-error.js';
import type { Arguments, Operation } from '../operations/operation.js';
import type { Search } from '../operations/search.js';
import type { Reply } from '../replies/reply.js';
import { asDeclared, schemaAt, withArguments } from '../search/argument-paths.js';
import { pagingNames } from '../search/paging-arguments.js';
import { rowsOf } from '../search/wrapped-rows.js';
import { callOfLink } from './follow-link.js';

/** Where a page starts. A token or a link is used if there is one. */
export interface Place {
  /** The number of the page, from 1. */
  readonly number: number;
  /** The number of rows before it. */
  readonly skip: number;
  readonly cursor?: unknown;
  readonly link?: string | undefined;
}

/** What stays the same for every page of a search. */
export interface PagedSearch extends Pick<Search, 'criteria' | 'filter' | 'sort'> {
  /** The operation's own arguments. */
  readonly input?: Arguments;
}

/** No document is expected to ask for more rows on a page than this, or to allow them. */
const largestSize = 1000;

/** For each client, whether an operation whose contract is unsure of it has turned out to count pages from 0. */
const zeroBased = /* @__PURE__ */ new WeakMap<Client, Map<Operation, boolean>>();

/** Spells the requests for the pages of one search, whatever the kind of paging. */
export class PageRequests {
  readonly #client: Client;
  readonly #search: PagedSearch;
  readonly #operation: Operation;

  constructor(client: Client, operation: Operation, search: PagedSearch) {
    this.#client = client;
    this.#operation = operation;
    this.#search = search;
  }

  /** The argument for the size of a page, if the operation has one of its own. */
  get sizeArgument(): string | undefined {
    const paging = this.#operation.search?.paging;
    return typeof paging === 'object' ? pagingNames(paging).size : undefined;
  }

  /** Tells whether the contract allows a size of page. */
  allows(size: number | undefined): boolean {
    const schema = schemaAt(this.#operation.input, this.sizeArgument ?? '');
    return !schema || schema.safeParse(asDeclared(schema, size)).success;
  }

  /** Gives the size nearest to the wanted one that the contract allows, a smaller one first. */
  allowedSize(wanted: number | undefined): number | undefined {
    if (this.allows(wanted)) return wanted;
    const start = Math.min(wanted ?? 100, largestSize);
    for (let size = start; size > 0; size--) if (this.allows(size)) return size;
    for (let size = start + 1; size <= largestSize; size++) if (this.allows(size)) return size;
    return wanted;
  }

  /** Asks for the rows at a place. With no size, the server decides how many. */
  async send(place: Place, size: number | undefined, options: CallOptions): Promise<Reply> {
    const operation = this.#operation;
    const paging = operation.search?.paging;
    if (typeof paging !== 'object' || !('page' in paging) || !paging.checkFirstPage) {
      return this.#send(operation, place, size, options);
    }
    const known = zeroBased.get(this.#client) ?? new Map<Operation, boolean>();
    zeroBased.set(this.#client, known);
    const fromZero = { ...operation, search: { ...operation.search, paging: { ...paging, firstPage: 0 } } };
    if (known.has(operation) || place.number > 1) {
      return this.#send(known.get(operation) ? fromZero : operation, place, size, options);
    }

    // With no number, a server gives its first page. If a number is required, one that counts from 1 refuses page 0, or
    // has no rows for it, or takes it for page 1.
    const unnumbered = {
      ...operation,
      search: { ...operation.search, paging: { links: true, take: paging.pageSize, count: paging.count } as const },
    };
    const first = this.#isOptional(paging.page) ? unnumbered : fromZero;
    const zeroth = await this.#send(first, place, size, { ...options, retry: false }).catch((error: unknown) => {
      if (error instanceof ServiceError && (error.status !== undefined || error.kind === 'validation'))
        return undefined;
      throw error;
    });
    const reply = await this.#send(operation, place, size, options);
    const textsOf = (data: unknown): string[] => rowsOf(operation, data).map((row) => operation.json.stringify(row));
    const [earlier, later] = [textsOf(zeroth?.data), new Set(textsOf(reply.data))];
    const isZeroBased = earlier.length > 0 && !earlier.some((row) => later.has(row));
    if (earlier.length + later.size > 0) known.set(operation, isZeroBased);
    return zeroth && isZeroBased ? zeroth : reply;
  }

  #isOptional(argument: string): boolean {
    return schemaAt(this.#operation.input, argument)?.safeParse(undefined).success ?? true;
  }

  #send(operation: Operation, place: Place, size: number | undefined, options: CallOptions): Promise<Reply> {
    const { input = {}, criteria, filter, sort } = this.#search;
    const { paging } = operation.search ?? {};
    const { count, ...rest } = options;
    const search = { criteria, filter, sort, ...(paging && { take: size, count }) };
    const call = (given: Arguments, more?: CallOptions): Promise<Reply> =>
      this.#client.call(operation, given, { ...rest, ...search, ...more });
    const { number, skip, cursor, link } = place;

    if (cursor === undefined && link !== undefined) {
      return this.#client.call(...callOfLink(operation, input, search, link), rest);
    }
    if (typeof paging !== 'object') {
      if (cursor !== undefined) return call(input, { query: { [operation.dialect.pageToken?.query ?? '']: cursor } });
      return call(input, paging && size !== undefined ? { skip } : {});
    }
    const { start = '' } = pagingNames(paging);
    if (cursor !== undefined) return call(withArguments(operation, input, { [start]: cursor }));
    if (size !== undefined) return call(input, { skip: 'page' in paging ? (number - 1) * size : skip });
    // The first page needs no place, unless the contract requires one.
    if (number === 1 && this.#isOptional(start) && !('checkFirstPage' in paging)) return call(input);
    const first = 'page' in paging ? (paging.firstPage ?? 1) : 'skip' in paging ? (paging.firstRow ?? 0) : 0;
    return call(withArguments(operation, input, { [start]: first + ('page' in paging ? number - 1 : skip) }));
  }
}

/** Tells whether an error is a server's answer with one of some statuses. */
export function hasStatus(error: unknown, ...statuses: number[]): error is ServiceError {
  return error instanceof ServiceError && statuses.includes(error.status ?? 0);
}
