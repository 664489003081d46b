import {
  type Arguments,
  type Criterion,
  type Message,
  type Operation,
  ServiceError,
  type SortField,
} from '@mortise/contracts';
import { memberOf } from '@mortise/contracts/wire';
import type { ChildOptions } from '../../composites/child.js';
import type { DataCriteria } from '../../criteria/data-criteria.js';
import type { DataMember } from '../../members/data-member.js';
import { sameValue } from '../../members/same.js';
import { Cell } from '../../reactive/cell.js';
import { batch } from '../../reactive/graph.js';
import { inherited } from '../../records/call-arguments.js';
import { failureMessages } from '../../records/failure-messages.js';
import * as internal from '../internal.js';
import { withIntervalBounds } from './interval-bounds.js';
import { type PageReply, requestPage } from './page-request.js';

/** Where a list stands with its rows: it has none yet, is reading them, has them, or failed to read them. */
export type ListStatus = 'idle' | 'loading' | 'ready' | 'failed';

/** Which of its rows a list shows, and in which order. */
export interface Arrangement {
  readonly page: number;
  readonly pageSize: number;
  readonly sort: readonly SortField[];
}

/** One read of a list. */
export interface Query extends Arrangement {
  readonly given: Arguments;
  readonly criteria: readonly Criterion[];
  /** Is asked when the rows arrive whether they start afresh, with no selection and no edits. */
  readonly replaces?: () => boolean;
  readonly count: boolean;
  /** The server pages and sorts. */
  readonly onServer?: boolean;
}

/** What a reader needs from its list. */
export interface ReaderHost {
  readonly list: DataMember;
  readonly criteria: DataCriteria | undefined;
  readonly operation: Operation | undefined;
  take(reply: PageReply, query: Query): void;
}

const BULK_PAGE_SIZE = 1000;

/** The requests of one list. The latest wins, and only a successful one changes anything but the messages. */
export class ListReader {
  readonly status = new Cell<ListStatus>('idle');
  readonly #host: ReaderHost;
  /** The query whose rows the list holds. */
  #answered: Query | undefined;
  #running: { readonly query: Query; readonly run: AbortController } | undefined;
  #failed: Query | undefined;

  constructor(host: ReaderHost) {
    this.#host = host;
  }

  /** True once a read is under way or has succeeded. */
  get started(): boolean {
    return (this.#running ?? this.#answered) !== undefined;
  }

  get failed(): Query | undefined {
    return this.#failed;
  }

  /** Gives the query to build the next on. It is the one under way, so that a sort during a search sorts that search. */
  latest(shown: Arrangement): Query {
    const { given = {}, criteria = [] } = this.#answered ?? {};
    return this.#running?.query ?? { ...shown, given, criteria, count: false };
  }

  async send(query: Query): Promise<boolean> {
    const { list } = this.#host;
    if (list.disposed) return false;
    const run = new AbortController();
    const release = list[internal.holdPending]();
    run.signal.addEventListener('abort', release);
    batch(() => {
      this.#running?.run.abort();
      this.#running = { query, run };
      this.status.value = 'loading';
    });
    try {
      const reply = await this.#request(query, run.signal);
      return this.#finish(run, () => {
        this.#host.take(reply, query);
        this.#answered = query;
        this.#failed = undefined;
        this.status.value = 'ready';
        this.#show(reply.messages);
      });
    } catch (error) {
      this.#finish(run, () => {
        this.#failed = query;
        this.status.value = 'failed';
        this.#show(failureMessages(error, this.#host.list.context));
      });
      return false;
    } finally {
      release();
    }
  }

  /** Reads page after page, and leaves the list as it is. */
  readAll(query: Query, signal: AbortSignal | undefined): Promise<readonly unknown[]> {
    return this.#readPages({ ...query, pageSize: Math.max(query.pageSize, BULK_PAGE_SIZE) }, signal).catch((error) => {
      // The service may refuse pages so large.
      if (error instanceof ServiceError && error.kind === 'validation') return this.#readPages(query, signal);
      throw error;
    });
  }

  /** Ends the request under way, whose answer is then ignored. */
  abort(status: ListStatus): void {
    this.#running?.run.abort();
    this.#running = this.#failed = undefined;
    if (status === 'idle') this.#answered = undefined;
    this.status.value = status;
  }

  async #readPages(query: Query, signal: AbortSignal | undefined): Promise<readonly unknown[]> {
    const pages: (readonly unknown[])[] = [];
    let { pageSize } = query;
    let total: number | undefined;
    for (let page = 1, count = 0; total === undefined || count < total; page++) {
      const reply = await this.#request({ ...query, page, pageSize, count: page === 1 }, signal);
      // An earlier page in its place, or the same one again from a server that does not page, marks the end.
      if (reply.page < page || reply.rows.length === 0 || sameValue(reply.rows, pages.at(-1))) break;
      // The first page shows how many rows the server is willing to give at a time.
      if (page === 1) [pageSize, total] = [reply.rows.length, reply.total];
      pages.push(reply.rows);
      count += reply.rows.length;
    }
    return pages.flat();
  }

  async #request(query: Query, signal: AbortSignal | undefined): Promise<PageReply> {
    const { list, operation } = this.#host;
    const { context, label } = list;
    const { client } = context;
    if (!operation) throw new Error(`${label} has no "read" operation. Declare one in the options of dataList.`);
    if (!client) throw new Error(`${label} has no client to call with. Make it with create({ client }).`);
    const { arguments: sources } = list.options as ChildOptions;
    const inherits = Object.keys(operation.input ?? {})
      .filter((name) => memberOf(sources, name) || !this.#host.criteria?.memberAt(name))
      .map((name) => [name, inherited(list, memberOf(sources, name) ?? name) ?? undefined]);
    const input = { ...Object.fromEntries(inherits.filter(([, value]) => value !== undefined)), ...query.given };
    const criteria = withIntervalBounds(query.criteria, operation, this.#host.criteria);
    const paging = query.onServer ? query : undefined;
    return requestPage({ ...context, client }, operation, { input, criteria, paging, count: query.count }, signal);
  }

  #finish(run: AbortController, apply: () => void): boolean {
    if (run.signal.aborted) return false;
    this.#running = undefined;
    batch(apply);
    return true;
  }

  /** An error about a criterion shows on its field as well, where it can be mended. */
  #show(messages: readonly Message[]): void {
    const { list, criteria } = this.#host;
    list.showMessages(messages.map(({ path, ...message }) => message));
    criteria?.showMessages(messages.filter(({ path }) => path && criteria.memberAt(path)));
  }
}
