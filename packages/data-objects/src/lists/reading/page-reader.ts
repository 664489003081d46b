import type { Arguments, Client, Criterion, Message, Operation, SortField } from '@mortise/contracts';
import { memberOf, type Page, Pages, type PagesOptions, readAllRows } from '@mortise/contracts/wire';
import type { ChildOptions } from '../../composites/child.js';
import type { DataCriteria } from '../../criteria/data-criteria.js';
import type { DataMember } from '../../members/data-member.js';
import { sameValue } from '../../members/same.js';
import { inherited } from '../../records/call-arguments.js';
import type { ListOptions } from '../list-options.js';
import { withIntervalBounds } from './interval-bounds.js';

/** Which rows to ask a server for. */
export interface Query {
  /** The arguments that `read` was given. */
  readonly given: Arguments;
  readonly criteria: readonly Criterion[];
  readonly sort: readonly SortField[];
  readonly page: number;
  readonly pageSize: number;
  /** Asks for the page that has this row, counted from 0, in place of `page`. */
  readonly row?: number | undefined;
  /** Asks for the total anew. */
  readonly count: boolean;
}

/** What a server answered. */
export interface Answer {
  readonly rows: readonly unknown[];
  readonly messages: readonly Message[];
  readonly total: number | undefined;
  /** These are all the rows that match. */
  readonly complete: boolean;
  /** Present if one page was asked for. */
  readonly page?: Page & { readonly reach: number };
}

/** The rows to ask for at a time when all are wanted. */
const BULK_SIZE = 1000;
/** A list that asks for all rows at once, and gets links to more, follows them up to this many rows. */
const MOST_LINKED_ROWS = 10_000;

/** Calls the read operation of a list. It changes nothing in the list. */
export class PageReader {
  readonly #list: DataMember & { readonly options: ListOptions & ChildOptions };
  readonly #criteria: DataCriteria | undefined;
  /** The pages of the latest search. They know its total, and the tokens or links that lead to each. */
  #current: { readonly search: unknown; readonly sent: unknown; readonly pages: Pages } | undefined;

  constructor(list: DataMember & { readonly options: ListOptions & ChildOptions }, criteria: DataCriteria | undefined) {
    this.#list = list;
    this.#criteria = criteria;
  }

  /** Completes given arguments with the properties of the list's ancestors that have their names. */
  inputOf(given: Arguments): Arguments {
    const list = this.#list;
    const { read, arguments: sources } = list.options;
    const inherits = Object.keys(read?.input ?? {})
      .filter((name) => memberOf(sources, name) || !this.#criteria?.memberAt(name))
      .map((name) => [name, inherited(list, memberOf(sources, name) ?? name) ?? undefined]);
    return { ...Object.fromEntries(inherits.filter(([, value]) => value !== undefined)), ...given };
  }

  /**
   * Reads one page.
   *
   * @param total The total that the list knows, for a query that does not ask for it anew.
   */
  async readPage(query: Query, total: number | undefined, signal: AbortSignal): Promise<Answer> {
    const { count, row, pageSize } = query;
    const [client, operation, options] = this.#callOf(query);
    const search = [options.input, query.criteria, query.sort, pageSize];
    const last = this.#current;
    // A period such as "today" keeps its ends while the user pages, and is worked out again for a refresh.
    const isSame = last && sameValue(last.search, search) && (!count || sameValue(last.sent, options.criteria));
    const known = { size: pageSize, provenSize: last?.pages.provenSize, total };
    this.#current = isSame
      ? last
      : { search, sent: options.criteria, pages: new Pages(client, operation, { ...options, ...known }) };
    const { pages } = this.#current;
    const page = await (row === undefined
      ? pages.read(query.page, { count, signal })
      : pages.readAt(row, { count, signal }));
    const complete = page.number === 1 && page.rows.length === page.total;
    return { ...page, complete, page: { ...page, reach: pages.reach } };
  }

  /** Reads what the server gives when it is not asked for a page. */
  readUnpaged(query: Query, signal: AbortSignal): Promise<Answer> {
    const [client, operation, options] = this.#callOf(query);
    const { paging } = operation.search ?? {};
    // A server that pages by its dialect's names tells the total when it cuts a result short, so no more is asked.
    const provenSize = paging === true ? Number.POSITIVE_INFINITY : undefined;
    return readAllRows(client, operation, {
      ...options,
      provenSize,
      count: false,
      maxRows: paging ? 1 : MOST_LINKED_ROWS,
      signal,
    });
  }

  /** Reads the rows of all pages. */
  async readAll(query: Query, signal: AbortSignal | undefined): Promise<readonly unknown[]> {
    const [client, operation, options] = this.#callOf(query);
    const sizes = { size: Math.max(query.pageSize, BULK_SIZE), smallerSize: query.pageSize };
    return (await readAllRows(client, operation, { ...options, ...sizes, signal })).rows;
  }

  #callOf({ given, criteria, sort }: Query): [Client, Operation, PagesOptions] {
    const { context, label, options } = this.#list;
    const { read } = options;
    if (!read) throw new Error(`${label} has no "read" operation. Declare one in the options of dataList.`);
    if (!context.client) throw new Error(`${label} has no client to call with. Make it with create({ client }).`);
    // A hidden criterion, such as the version of the API, is no search that could explain a 404.
    const notFoundIsEmpty = criteria.some(({ field }) => this.#criteria?.field(field).visible);
    const sent = withIntervalBounds(criteria, read, this.#criteria);
    return [context.client, read, { input: this.inputOf(given), criteria: sent, sort, notFoundIsEmpty }];
  }
}
