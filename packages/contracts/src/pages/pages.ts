import type { Client } from '../client/client.js';
import type { Message } from '../errors/message.js';
import { ServiceError } from '../errors/service-error.js';
import { describeOperation, type Operation } from '../operations/operation.js';
import type { Reply } from '../replies/reply.js';
import { rowsOf } from '../search/wrapped-rows.js';
import { hasStatus, type PagedSearch, PageRequests, type Place } from './page-requests.js';
import { type Sequel, sequelOf } from './sequel.js';

/** Which rows {@link Pages} reads, and how many at a time. */
export interface PagesOptions extends PagedSearch {
  /** The rows wanted on a page. The contract or the server may allow fewer. By default the server decides. */
  readonly size?: number | undefined;
  /** The size to try if the server refuses `size`. By default the server decides. */
  readonly smallerSize?: number | undefined;
  /** The most rows that the server has been seen to give at once. A page with fewer is known to be the last. */
  readonly provenSize?: number | undefined;
  /** The number of rows, where an earlier search has counted them. */
  readonly total?: number | undefined;
  /** Reads a 404 as no rows. By default it does if there is a criterion or a filter. */
  readonly notFoundIsEmpty?: boolean | undefined;
  /** Finds the rows in the data of a reply, where the operation does not say where they are. */
  readonly rows?: ((data: unknown) => readonly unknown[] | null | undefined) | undefined;
}

/** One page of a search, as the server gave it. */
export interface Page {
  readonly rows: readonly unknown[];
  /** From 1. */
  readonly number: number;
  /** The number of rows before it. */
  readonly skip: number;
  /** The rows on a full page, which may not be as many as were asked for. */
  readonly size: number;
  /** The rows on all pages; undefined until the server counts them or the last page is reached. */
  readonly total: number | undefined;
  /** False on the last page. Where the server does not say, it is true after a full page. */
  readonly hasNext: boolean;
  readonly messages: readonly Message[];
}

interface ReadOptions {
  readonly signal?: AbortSignal | undefined;
  /** Asks for the total, and forgets the earlier one. */
  readonly count?: boolean | undefined;
}

/** What one request gave. */
interface Batch extends Sequel {
  readonly rows: readonly unknown[];
  readonly total?: number | undefined;
  readonly messages?: readonly Message[];
}

const nothing: Batch = { rows: [], hasMore: false };

/**
 * The pages of one search, with any kind of paging. It goes by what comes back, and not by what it asked for.
 *
 * The first page tells the real size of a page. If it is short, that is either all the rows or all that the server gives
 * at once; where the reply does not say which, one more request finds out. After that, a page is the last if the reply
 * says so, if the total is reached, or if it is shorter than an earlier one.
 *
 * Offsets and page numbers reach any page at once. Tokens and links only lead to the next page, so they are kept for the
 * way back, and a page further on is reached through those before it.
 */
export class Pages {
  readonly #operation: Operation;
  readonly #options: PagesOptions;
  readonly #requests: PageRequests;
  /** Where each page starts, as the one before it has told. */
  readonly #places = new Map<number, Place>([[1, { number: 1, skip: 0 }]]);
  /** The size to ask for. */
  #asked: number | undefined;
  /** The size that the server gives, once that is known. */
  #size: number | undefined;
  #provenSize: number;
  #total: number | undefined;
  /** The page after this one has turned out to be empty. */
  #last: number | undefined;
  #latest: Page | undefined;
  /** Pages are reached by tokens or links. */
  #isChained: boolean;

  constructor(client: Client, operation: Operation, options: PagesOptions = {}) {
    const paging = operation.search?.paging;
    this.#operation = operation;
    this.#options = options;
    this.#requests = new PageRequests(client, operation, options);
    this.#asked = this.#requests.allowedSize(options.size);
    this.#provenSize = options.provenSize ?? 0;
    this.#total = options.total;
    this.#isChained = paging !== true && !(paging && ('skip' in paging || 'page' in paging));
    const isSized = paging === true || this.#requests.sizeArgument !== undefined;
    if (isSized && this.#asked !== undefined && this.#asked <= this.#provenSize) this.#size = this.#asked;
  }

  /** The most rows that the server has been seen to give at once. */
  get provenSize(): number {
    return this.#provenSize;
  }

  /** The furthest page that one request can reach. */
  get reach(): number {
    if (this.#isChained) return Math.max(...this.#places.keys());
    return this.#size === undefined ? 1 : Number.POSITIVE_INFINITY;
  }

  /** Reads a page by its number from 1, or the last page if there are fewer. */
  async read(number: number, options: ReadOptions = {}): Promise<Page> {
    if (options.count) this.#last = this.#total = undefined;
    let page: Page;
    do page = await this.#readPage(Math.min(number, this.reach), options);
    while (page.number < number && page.hasNext);
    while (page.rows.length === 0 && page.number > 1) {
      this.#last = Math.min(page.number - 1, Math.max(1, Math.ceil((page.total ?? Infinity) / page.size)));
      page = await this.#readPage(this.#last, { ...options, count: true });
    }
    return page;
  }

  /** Reads the page that has a row, counted from 0. */
  async readAt(row: number, options: ReadOptions = {}): Promise<Page> {
    const first = this.#size === undefined ? await this.read(1, options) : undefined;
    const number = Math.floor(row / (this.#size ?? Infinity)) + 1;
    return first && (number === 1 || !first.hasNext) ? first : this.read(number, options);
  }

  /** Reads one page after another, to the end. */
  async *all({ signal, count = true }: ReadOptions = {}): AsyncGenerator<Page, void> {
    for (let page: Page | undefined; page?.hasNext !== false; yield page) {
      const before: readonly unknown[] = page?.rows ?? [];
      page = await this.#readPage((page?.number ?? 0) + 1, { signal, count: count && !page });
      if (this.#areSame(page.rows, before)) throw this.#stuck();
    }
  }

  async #readPage(number: number, options: ReadOptions): Promise<Page> {
    const place = this.#places.get(number) ?? { number, skip: (number - 1) * (this.#size ?? 0) };
    const batch = await this.#receive(place, options);
    const { rows, cursor, link, messages = [] } = batch;
    const end = place.skip + rows.length;
    const next = { number: number + 1, skip: end, cursor, link };
    this.#isChained ||= leadsOn(next);
    if (batch.total !== undefined || options.count) this.#total = batch.total;
    if (rows.length > 0 && end > (this.#total ?? end)) this.#total = undefined;

    const hasNext =
      this.#hasNext(batch, next) ??
      (number > 1 || rows.length === this.#asked || (await this.#hasRowsAt(next, rows, options)));
    this.#provenSize = Math.max(this.#provenSize, rows.length);
    if (number === 1 && hasNext) this.#takeSize(rows.length);
    if (hasNext) this.#places.set(next.number, next);
    else for (const later of this.#places.keys()) if (later > number) this.#places.delete(later);
    // Where a server says that it has more rows but gives no way to them, its last page tells nothing of the total.
    if (!hasNext && (rows.length > 0 || number === 1) && (!batch.hasMore || number === this.#last)) this.#total ??= end;

    const size = Math.max(1, this.#size ?? Math.max(this.#asked ?? 0, rows.length));
    this.#latest = { rows, number, skip: place.skip, size, total: this.#total, hasNext, messages };
    return this.#latest;
  }

  /** Tells whether rows follow a batch; undefined if only asking for them can tell. */
  #hasNext({ rows, hasMore, total }: Batch, next: Place): boolean | undefined {
    if (rows.length === 0 || next.number - 1 === this.#last) return false;
    if ((this.#isChained && !leadsOn(next)) || (total !== undefined && next.skip === total)) return false;
    // Where the two disagree, an empty page does less harm than rows that cannot be reached.
    if (this.#total !== undefined && !this.#isChained) return hasMore || next.skip < this.#total;
    if (hasMore !== undefined) return hasMore;
    const isShort = rows.length < Math.min(this.#size ?? this.#asked ?? Infinity, this.#provenSize);
    return isShort ? false : undefined;
  }

  /** Finds out whether a short first page was all that there is. If asking fails, there may be more. */
  async #hasRowsAt(next: Place, first: readonly unknown[], { signal }: ReadOptions): Promise<boolean> {
    const size = this.#requests.allows(first.length) ? first.length : this.#asked;
    try {
      const { rows } = this.#batchOf(await this.#requests.send(next, size, { signal, retry: false }));
      return rows.length > 0 && !this.#areSame(rows, first);
    } catch (error) {
      signal?.throwIfAborted();
      return !hasStatus(error, 400, 404, 416, 422);
    }
  }

  #takeSize(size: number): void {
    if (size !== this.#size) for (const later of this.#places.keys()) if (later > 1) this.#places.delete(later);
    this.#size = size;
    // A server that caps the size may still work out a page's first row from the size that it was asked for.
    if (!this.#isChained && this.#requests.allows(size)) this.#asked = size;
  }

  /** Gives the rows at a place. A token may lead to an empty page with another token, and then that is followed. */
  async #receive(start: Place, options: ReadOptions): Promise<Batch> {
    const followed = new Set<unknown>();
    for (let place = start; ; ) {
      const batch = await this.#request(place, options);
      const isRepeat = this.#latest?.number === place.number - 1 && this.#areSame(batch.rows, this.#latest.rows);
      if (isRepeat && leadsOn(place) && batch.hasMore) throw this.#stuck();
      // Some servers answer a page past the end with the last page, and some ignore paging altogether.
      if (isRepeat && !batch.hasMore && (batch.total ?? this.#total) === undefined) return nothing;
      followed.add(place.cursor ?? place.link);
      // Some mark the end by giving the same token again.
      if (leadsOn(batch) && followed.has(batch.cursor ?? batch.link)) return { ...nothing, rows: batch.rows };
      if (batch.rows.length > 0 || !leadsOn(batch) || !batch.hasMore) return batch;
      place = { ...place, cursor: batch.cursor, link: batch.link };
    }
  }

  async #request(place: Place, options: ReadOptions): Promise<Batch> {
    const { criteria = [], filter, notFoundIsEmpty = criteria.length > 0 || Boolean(filter) } = this.#options;
    try {
      return this.#batchOf(await this.#requests.send(place, this.#asked, options));
    } catch (error) {
      const isPastEnd = place.number > 1 && !leadsOn(place) && hasStatus(error, 404, 416);
      if (isPastEnd || (place.number === 1 && notFoundIsEmpty && hasStatus(error, 404))) return nothing;
      const smaller = this.#requests.allowedSize(this.#options.smallerSize);
      if (place.number > 1 || (smaller ?? 0) >= (this.#asked ?? 0) || !this.#refusesSize(error)) throw error;
      const batch = this.#batchOf(await this.#requests.send(place, smaller, options));
      this.#asked = smaller;
      return batch;
    }
  }

  /** A size above any that a person would page by is the likely cause of a refusal. A smaller one must be named. */
  #refusesSize(error: unknown): boolean {
    if (!hasStatus(error, 400, 413, 422)) return false;
    const name = this.#requests.sizeArgument?.split('.').at(-1)?.toLowerCase() ?? 'take';
    const said = JSON.stringify([error.messages, error.body ?? '']).toLowerCase();
    return (this.#asked ?? 0) > 100 || said.includes(name) || /page.?size/.test(said);
  }

  #batchOf(reply: Reply): Batch {
    const operation = this.#operation;
    const rows = (this.#options.rows ? this.#options.rows(reply.data) : rowsOf(operation, reply.data)) ?? [];
    // A member called `count` is the total on some servers, and the length of the page on others.
    const isUnclear =
      /(^|\.)(items?|record|row|result)?_?count$/i.test(operation.search?.total ?? '') && reply.total === rows.length;
    const total = isUnclear && operation.search?.paging ? undefined : reply.total;
    // A test's stand-in for a client may leave out the headers.
    const { data, headers = {} } = reply;
    return { ...sequelOf(operation, { data, headers }, rows), rows, total, messages: reply.messages };
  }

  #areSame(rows: readonly unknown[], others: readonly unknown[]): boolean {
    const { json } = this.#operation;
    const isSame = (row: unknown, index: number): boolean => json.stringify(row) === json.stringify(others[index]);
    return rows.length > 0 && rows.length === others.length && rows.every(isSame);
  }

  #stuck(): ServiceError {
    const text = `${describeOperation(this.#operation)} gave the same rows for two pages, and says that it has more. Check the paging in its search.`;
    return new ServiceError('invalid-reply', text, { technical: true });
  }
}

function leadsOn({ cursor, link }: Pick<Place, 'cursor' | 'link'>): boolean {
  return cursor !== undefined || link !== undefined;
}
