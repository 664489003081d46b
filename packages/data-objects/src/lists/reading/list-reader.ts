import type { Arguments, Criterion, Message, SortField } from '@mortise/contracts';
import type { ChildOptions } from '../../composites/child.js';
import { changeOf } from '../../conflicts/change-set.js';
import { mergeChanges } from '../../conflicts/merge-changes.js';
import type { DataCriteria } from '../../criteria/data-criteria.js';
import { markApplied } from '../../criteria/internal.js';
import type { ListField } from '../../members/field.js';
import { isSameRecord, sameValue } from '../../members/same.js';
import { noteZones } from '../../properties/server-zones.js';
import { Cell } from '../../reactive/cell.js';
import { batch } from '../../reactive/graph.js';
import { failureMessages } from '../../records/failure-messages.js';
import type { Arrangement } from '../arranging/arrangement.js';
import type { RowSelection } from '../arranging/selection.js';
import * as internal from '../internal.js';
import type { ListOptions, PagingMode } from '../list-options.js';
import { listTexts } from '../list-texts.js';
import type { Column } from '../rows/column.js';
import type { Header } from '../rows/header.js';
import { LatestRead } from './latest-read.js';
import { type Answer, PageReader, type Query } from './page-reader.js';
import { isOutOfOrder, serverSortsAsShown, sortFor } from './server-sorting.js';

/** What a reader needs from its list. */
export interface ReaderHost {
  readonly list: ListField & { readonly options: ListOptions & ChildOptions; readonly paging: PagingMode };
  readonly criteria: DataCriteria | undefined;
  readonly header: Header;
  readonly arrangement: Arrangement;
  readonly selection: RowSelection;
  /** Replaces the rows, and drops the edits and the selection. */
  replaceRows(rows: readonly unknown[]): void;
}

/** Another page, size or order. */
export type Rearrangement = Partial<Pick<Query, 'page' | 'pageSize' | 'sort'>>;

interface ListQuery extends Query {
  /** Is asked when the rows arrive whether they start afresh, with no selection and no edits. */
  readonly replaces?: (() => boolean) | undefined;
  /** It is for other rows of the same search, so the selected ones still exist though they leave the page. */
  readonly turnsPage?: boolean;
}

/**
 * Gets the rows of a list from its server, and puts them in place. It decides whether paging and sorting take a request,
 * and whether unsaved edits stay. A read that fails changes nothing but the messages.
 */
export class ListReader {
  readonly reads: LatestRead<ListQuery>;
  /** True while the list holds only the first rows of a result that it asked for whole. */
  readonly isCut = new Cell(false);
  readonly #host: ReaderHost;
  readonly #pages: PageReader;
  /** The last answer had all the rows that match. */
  #isComplete = false;

  constructor(host: ReaderHost) {
    this.#host = host;
    this.reads = new LatestRead(host.list);
    this.#pages = new PageReader(host.list, host.criteria);
  }

  /** True if the list cannot count on holding all rows, so that only the server can sort or search them. */
  get holdsPart(): boolean {
    return this.#host.list.paging === 'server' || this.isCut.value;
  }

  /** Tells whether a column can be put in the order of what it shows. */
  sortsBy(column: Column): boolean {
    return !this.holdsPart || serverSortsAsShown(this.#host.list.options.read, column);
  }

  /** Starts a new search. */
  search(keys: Arguments | undefined, criteria: readonly Criterion[], keepEdits: boolean): Promise<boolean> {
    const { list } = this.#host;
    const last = this.#latest();
    const given = keys ?? last.given;
    // Edits belong to the rows that they were made in, and not to those of another parent.
    const isOther = this.reads.started && !isSameRecord(this.#pages.inputOf(last.given), this.#pages.inputOf(given));
    const unsaved = (): unknown => (list.modified ? (list[internal.rowsWithEditor] ?? list.toJSON()) : undefined);
    const unsavedBefore = unsaved();
    const wasEditedSince = (): boolean => list.modified && !sameValue(unsaved(), unsavedBefore);
    const replaces = (): boolean => isOther || !(keepEdits || wasEditedSince());
    const page = keepEdits && !isOther ? last.page : 1;
    return this.send({ ...last, given, criteria, page, row: undefined, replaces, turnsPage: false, count: true });
  }

  refresh(): Promise<boolean> {
    return this.send({ ...this.#latest(), count: true });
  }

  readAll(signal: AbortSignal | undefined): Promise<readonly unknown[]> {
    const query = this.#latest();
    return this.#pages.readAll({ ...query, sort: sortFor(this.#host.list.options.read, query.sort) }, signal);
  }

  /** Goes to another page, size or order: by a request if the list holds only a part of the rows, and else at once. */
  async rearrange(wanted: Rearrangement): Promise<boolean> {
    const { list, arrangement } = this.#host;
    const { sort } = wanted;
    const isPaged = list.paging === 'server';
    const refused = sort?.find((level) => sortFor(list.options.read, [level]).length === 0);
    const needsServer = this.reads.started && (isPaged || (sort !== undefined && this.isCut.peek()));
    // Where one page holds all rows, the list can sort by what the server cannot.
    if (!needsServer || (refused && this.#isComplete && !this.reads.running)) {
      batch(() => {
        if (sort) arrangement.sortedByServer.value = false;
        this.#arrange(wanted);
      });
      return true;
    }
    if (refused) {
      this.#show([this.#warning('list.unsortable', { column: this.#host.header.column(refused.field).label })]);
      return false;
    }
    if (isPaged && list.modified) {
      // The edited rows would be gone with their page.
      list.showMessages([this.#warning('list.unsaved')]);
      return false;
    }
    const row = wanted.pageSize === undefined ? undefined : arrangement.skip;
    return this.send({ ...this.#latest(), ...wanted, row, turnsPage: isPaged });
  }

  send(query: ListQuery): Promise<boolean> {
    const { list, arrangement } = this.#host;
    const isPaged = list.paging === 'server';
    const sort = isPaged || this.isCut.peek() ? sortFor(list.options.read, query.sort) : [];
    const request = async (signal: AbortSignal): Promise<[Answer, readonly SortField[]]> => {
      if (isPaged)
        return [await this.#pages.readPage({ ...query, sort }, arrangement.serverPage.peek()?.total, signal), sort];
      const answer = await this.#pages.readUnpaged({ ...query, sort }, signal);
      // The result has turned out to be cut, so it is the server that has to sort it.
      const needed = answer.complete ? sort : sortFor(list.options.read, query.sort);
      return [
        needed.length > sort.length ? await this.#pages.readUnpaged({ ...query, sort: needed }, signal) : answer,
        needed,
      ];
    };
    return this.reads.run(query, {
      request,
      succeed: ([answer, sent]) => this.#take(answer, query, sent),
      fail: (error) => this.#show(failureMessages(error, list.context)),
    });
  }

  /** Forgets what the server said of the rows, because others have been put in their place. Call it inside a batch. */
  forget(): void {
    this.isCut.value = false;
    this.#isComplete = false;
  }

  /** Gives the query to build the next on. It is the one under way, so that a sort during a search sorts that search. */
  #latest(): ListQuery {
    const { page, wantedSize, sortOrder } = this.#host.arrangement;
    const { given = {}, criteria = [] } = this.reads.answered ?? {};
    return (
      this.reads.running ?? { given, criteria, page, pageSize: wantedSize.value, sort: sortOrder.value, count: false }
    );
  }

  #arrange({ page, pageSize, sort }: Rearrangement): void {
    const { arrangement } = this.#host;
    if (page) arrangement.wantedPage.value = page;
    if (pageSize) arrangement.wantedSize.value = pageSize;
    if (sort) arrangement.sortOrder.value = sort;
  }

  /** @param sent The part of the query's sort order that the server was asked for. */
  #take(answer: Answer, query: ListQuery, sent: readonly SortField[]): void {
    const { list, criteria, arrangement, selection } = this.#host;
    const { rows, page, complete } = answer;
    if (list.context.client && list.options.read) noteZones(list.context.client, list.options.read, rows);
    if (query.replaces?.()) this.#host.replaceRows(rows);
    else selection[internal.keepThrough](() => this.#mergeRows(rows), query.turnsPage ?? false);

    this.#isComplete = complete;
    this.isCut.value = !page && !complete;
    const sortsItself = complete && (!page || sent.length < query.sort.length);
    arrangement.sortedByServer.value = !sortsItself;
    arrangement.serverPage.value = page;
    if (page) this.#arrange({ page: page.number, pageSize: query.pageSize });
    if (page || !complete) this.#arrange({ sort: sortsItself ? query.sort : sent, page: page?.number ?? query.page });
    criteria?.[markApplied](query.criteria);
    this.#show([...answer.messages, ...this.#warningsAbout(answer, sortsItself ? undefined : sent[0], list.baseline)]);
  }

  /** Takes rows as the baseline, with the unsaved edits on top. */
  #mergeRows(rows: readonly unknown[]): void {
    const { list } = this.#host;
    const edits = new Map(list.modified ? [[list, changeOf(list)]] : []);
    list[internal.rebase](rows);
    mergeChanges(edits);
  }

  #warningsAbout(
    { page, complete, total, messages }: Answer,
    order: SortField | undefined,
    rows: readonly object[],
  ): Message[] {
    const { list, header } = this.#host;
    const warnings: Message[] = [];
    if (!page && !complete && !messages.some(({ severity }) => severity === 'warning')) {
      const { format } = new Intl.NumberFormat(list.context.locale);
      const numbers = { count: format(rows.length), total: format(total ?? 0) };
      warnings.push(this.#warning(total === undefined ? 'list.partial' : 'list.capped', numbers));
    }
    const column = header.columns.find(({ path }) => path === order?.field);
    if (order && column && isOutOfOrder(rows, column, order.direction)) {
      warnings.push(this.#warning('list.unsorted', { column: column.label }));
    }
    return warnings;
  }

  #warning(code: Parameters<typeof listTexts.text>[1], values: Record<string, string> = {}): Message {
    return { severity: 'warning', code, text: listTexts.text(this.#host.list.context, code, values) };
  }

  /** An error about a criterion shows on its field as well, where it can be mended. */
  #show(messages: readonly Message[]): void {
    const { list, criteria } = this.#host;
    list.showMessages(messages.map(({ path, ...message }) => message));
    criteria?.showMessages(messages.filter(({ path }) => path && criteria.memberAt(path)?.visible));
  }
}
