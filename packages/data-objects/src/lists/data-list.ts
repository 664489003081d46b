import type { Arguments, InputOf, Operation } from '@mortise/contracts';
import { type ChildOptions, type ClassOf, createRoot } from '../composites/child.js';
import type { Definitions } from '../composites/paths.js';
import { changeOf } from '../conflicts/change-set.js';
import { mergeChanges } from '../conflicts/merge-changes.js';
import type { DataCriteria } from '../criteria/data-criteria.js';
import { markApplied } from '../criteria/internal.js';
import type { Context, ContextOptions } from '../members/context.js';
import type { DataMember } from '../members/data-member.js';
import { sameValue } from '../members/same.js';
import { dataObject, type ReadOptions } from '../objects/data-object.js';
import { batch } from '../reactive/graph.js';
import { ArrangedRows } from './arranging/arranged-rows.js';
import * as internal from './internal.js';
import type { ListOptions } from './list-options.js';
import { listTexts } from './list-texts.js';
import { type Arrangement, ListReader, type ListStatus, type Query } from './reading/list-reader.js';
import type { PageReply } from './reading/page-request.js';
import type { AnyRow, ColumnPath } from './rows/column.js';
import type { RowDefinition, RowOf, RowValues } from './rows/row-collection.js';

/** Rows that are read, searched, sorted, paged, selected and edited. Every getter is tracked. */
export class DataList<
  Members = Definitions,
  Criteria = DataCriteria | undefined,
  Keys = Arguments,
> extends ArrangedRows<Members> {
  /** What `read` searches by. It is no child: it is never saved, and never makes the list modified. */
  readonly criteria: Criteria;
  readonly #criteria: DataCriteria | undefined;
  readonly #reader: ListReader;
  /** Counts the calls of `read`, so that one whose criteria were slow to validate can tell that it is outdated. */
  #reads = 0;

  constructor(owner: DataMember | Context, name: string, options: ListOptions, definition: RowDefinition<Members>) {
    super(owner, name, options, definition);
    const { criteria: Class, read } = options;
    this.#criteria = Class && (new Class(this.context) as DataCriteria);
    this.criteria = this.#criteria as Criteria;
    this.#reader = new ListReader({
      list: this,
      criteria: this.#criteria,
      operation: read,
      take: (reply, query) => this.#take(reply, query),
    });
  }

  /** Makes an instance, and runs its `onInitialized`. */
  static create<Made extends DataMember>(this: ClassOf<Made>, context?: ContextOptions): Made {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass that is to be made.
    return createRoot(this, context);
  }

  /** Where it stands with reading its rows. */
  get status(): ListStatus {
    return this.#reader.status.value;
  }

  /**
   * Starts a new search on page 1, with the current criteria, and drops unsaved edits unless `keepEdits` says otherwise.
   * An argument that is not given is the last one given, or
   * else an ancestor's property of that name. On false, the criteria's `messages` or its own say why.
   */
  override async read(keys?: Partial<Keys>, { keepEdits }: ReadOptions = {}): Promise<boolean> {
    const turn = ++this.#reads;
    const criteria = this.#criteria;
    if (criteria) {
      criteria.showMessages([]);
      const validation = criteria.validate();
      if (!(criteria.pending ? await validation : criteria.valid) || turn !== this.#reads) return false;
    }
    const submitted = criteria?.current ?? [];
    if (criteria && !this.options.read) {
      batch(() => {
        this.filter(submitted as never);
        criteria[markApplied](submitted);
      });
      return true;
    }
    const last = this.#query();
    const given = (keys as Arguments | undefined) ?? last.given;
    // Edits belong to the rows that they were made in, and not to those of another parent.
    const isOther = Object.entries(last.given).some(([name, value]) => name in given && given[name] !== value);
    const unsaved = (): unknown => (this.modified ? (this[internal.rowsWithEditor] ?? this.toJSON()) : undefined);
    const unsavedBefore = unsaved();
    const wasEditedSince = (): boolean => this.modified && !sameValue(unsaved(), unsavedBefore);
    const replaces = (): boolean => isOther || !(keepEdits || wasEditedSince());
    const page = keepEdits && !isOther ? last.page : 1;
    return this.#reader.send({ ...last, given, criteria: submitted, page, replaces, count: true });
  }

  /** Reads again with the applied criteria. The page, unsaved edits and the selection stay, as far as their rows do. */
  refresh(): Promise<boolean> {
    return this.#reader.started
      ? this.#reader.send({ ...this.#query(), count: true })
      : this.read(undefined, { keepEdits: true });
  }

  /** Repeats the read that failed. */
  retry(): Promise<boolean> {
    const { failed } = this.#reader;
    return failed ? this.#reader.send(failed) : this.refresh();
  }

  /** Gives the rows of all pages. Where the server pages, it reads them, changes nothing, and rejects on a failure. */
  async readAll({ signal }: { readonly signal?: AbortSignal } = {}): Promise<readonly RowOf<Members>[]> {
    if (this.paging !== 'server' || !this.#reader.started) return this.rows;
    const rows = await this.#reader.readAll(this.#query(), signal);
    return (await this[internal.rowFormulas].fillWhenSettled(rows as readonly AnyRow[])) as readonly RowOf<Members>[];
  }

  override load(rows: readonly RowValues<Members>[] | null | undefined): void {
    batch(() => {
      super.load(rows);
      this.#reader.abort('ready');
    });
  }

  /** Clears the rows, the criteria and the messages. */
  override reset(): void {
    batch(() => {
      super.reset();
      this.#reads++;
      this.#criteria?.reset();
      this.filter();
      this.#reader.abort('idle');
    });
  }

  /** @internal */
  override get [internal.declaredName](): string | undefined {
    return this.options.name ?? super[internal.declaredName];
  }

  /** @internal */
  override [internal.initializeTree](): void {
    this.#criteria?.[internal.initializeTree]();
    this.onDispose(() => {
      this.#reader.abort('idle');
      this.#criteria?.dispose();
    });
    super[internal.initializeTree]();
  }

  /** @internal */
  protected override async [internal.arrangeRows](wanted: Partial<Arrangement>): Promise<boolean> {
    if (this.paging !== 'server' || !this.#reader.started) return super[internal.arrangeRows](wanted);
    if (!this.modified) return this.#reader.send({ ...this.#query(), ...wanted });
    // The edited rows would be gone with their page.
    this.showMessages([
      { severity: 'warning', code: 'list.unsaved', text: listTexts.text(this.context, 'list.unsaved') },
    ]);
    return false;
  }

  #query(): Query {
    const { page, pageSize, sortOrder: sort } = this;
    return { ...this.#reader.latest({ page, pageSize, sort }), onServer: this.paging === 'server' };
  }

  /** Takes rows as the baseline, with the unsaved edits on top. */
  #merge(rows: readonly unknown[]): void {
    const edits = new Map(this.modified ? [[this, changeOf(this)]] : []);
    this[internal.rebase](rows);
    mergeChanges(edits);
  }

  #take({ rows, page, total }: PageReply, query: Query): void {
    const kept = query.count ? undefined : this[internal.serverTotal].peek();
    if (query.replaces?.()) super.load(rows as never);
    else this.#merge(rows);
    if (query.onServer) {
      this[internal.takeArrangement]({ ...query, page });
      this[internal.serverTotal].value = total ?? (page === query.page ? kept : undefined);
      this[internal.sortedByServer].value = true;
    }
    this.#criteria?.[markApplied](query.criteria);
  }
}

/** The class that {@link dataList} gives. */
export interface ListClass<Members = Definitions, Criteria = DataCriteria | undefined, Keys = Arguments> {
  new (owner: DataMember | Context, name?: string, options?: ChildOptions): DataList<Members, Criteria, Keys>;
  /** Makes an instance, and runs its `onInitialized`. */
  create<Made extends DataMember>(this: ClassOf<Made>, context?: ContextOptions): Made;
}

/**
 * Declares a class of lists, from its columns or from the class of data objects that its rows are.
 *
 * @example
 * class People extends dataList({ name: text(), born: date() }, { sort: [{ field: 'name', direction: 'asc' }] }) {}
 */
export function dataList<
  Members extends Definitions,
  Criteria = undefined,
  Read extends Operation = Operation,
  const Path extends string = string,
>(
  row: Members | (ClassOf<unknown> & { readonly definitions: Members }),
  options: ListOptions<ColumnPath<NoInfer<Members>, Path>, Criteria, Read> = {},
): ListClass<Members, Criteria, InputOf<Read>> {
  const custom = typeof row === 'function';
  const Row = custom ? row : dataObject(row);
  const definition = { Row, definitions: Row.definitions, custom } as RowDefinition<Members>;
  return class extends DataList<Members, Criteria, InputOf<Read>> {
    constructor(owner: DataMember | Context, name = options.name ?? new.target.name, own?: ChildOptions) {
      super(owner, name, { ...(options as ListOptions), ...own }, definition);
    }
  };
}
