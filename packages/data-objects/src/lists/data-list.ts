import type { Arguments, InputOf, Operation } from '@mortise/contracts';
import { type ChildOptions, type ClassOf, createRoot } from '../composites/child.js';
import type { Definitions } from '../composites/paths.js';
import type { DataCriteria } from '../criteria/data-criteria.js';
import type { Context, ContextOptions } from '../members/context.js';
import { DataMember } from '../members/data-member.js';
import { dataObject, type ReadOptions } from '../objects/data-object.js';
import { ArrangedRows } from './arranged-rows.js';
import * as internal from './internal.js';
import type { ListOptions } from './list-options.js';
import type { QuickSearch } from './quick-search.js';
import type { ListStatus } from './reading/latest-read.js';
import { asRows, type RowOf } from './row-collection.js';
import type { ColumnPath } from './rows/column.js';
import type { RowDefinition } from './rows/row-factory.js';
import { checkedRows } from './rows/row-store.js';

/** Rows that are read, searched, sorted, paged, selected and edited. Every getter is tracked. */
export class DataList<
  Members = Definitions,
  Criteria = DataCriteria | undefined,
  Keys = Arguments,
> extends ArrangedRows<Members> {
  /** What `read` searches by. It is no child: it is never saved, and never makes the list modified. */
  readonly criteria: Criteria;

  constructor(owner: DataMember | Context, name: string, options: ListOptions, definition: RowDefinition<Members>) {
    super(owner, name, options, definition);
    this.criteria = this[internal.parts].criteria as Criteria;
  }

  /** Makes an instance, and runs its `onInitialized`. */
  static create<Made extends DataMember>(this: ClassOf<Made>, context?: ContextOptions): Made {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass that is to be made.
    return createRoot(this, context);
  }

  /** Where it stands with reading its rows. */
  get status(): ListStatus {
    return this[internal.parts].reader.reads.status.value;
  }

  /** What stands behind its search box. */
  get quickSearch(): QuickSearch {
    return this[internal.parts].quickSearch;
  }

  /**
   * Starts a new search on page 1, with the current criteria, and drops unsaved edits unless `keepEdits` says otherwise.
   * With no arguments it uses the last ones given. One that is missing is taken from an ancestor's property of that name.
   * On false, the criteria's `messages` or its own say why.
   */
  override read(keys?: Partial<Keys>, { keepEdits = false }: ReadOptions = {}): Promise<boolean> {
    return this[internal.parts].read(keys, keepEdits);
  }

  /** Reads again with the applied criteria. The page, unsaved edits and the selection stay, as far as their rows do. */
  refresh(): Promise<boolean> {
    const { reader } = this[internal.parts];
    return reader.reads.started ? reader.refresh() : this.read(undefined, { keepEdits: true });
  }

  /** Repeats the read that failed. */
  retry(): Promise<boolean> {
    const { reader } = this[internal.parts];
    return reader.reads.failed ? reader.send(reader.reads.failed) : this.refresh();
  }

  /**
   * Gives the rows of all pages, once the texts of their choices have loaded. Where the server pages, it reads them,
   * changes nothing, and rejects on a failure.
   */
  async readAll({ signal }: { readonly signal?: AbortSignal } = {}): Promise<readonly RowOf<Members>[]> {
    const {
      reader,
      rows: { formulas },
    } = this[internal.parts];
    const read =
      this.paging === 'server' && reader.reads.started && checkedRows(await reader.readAll(signal), this.label);
    const rows = read ? asRows<Members>(await formulas.fillWhenSettled(read)) : this.rows;
    // Asking for the text of a choice is what starts to load it.
    const choices = this.columns.filter(({ property }) => property.kind === 'choice' && property.visible);
    for (const column of choices) for (const row of rows) column.textOf(row);
    if (choices.length > 0) await this.settled();
    return read ? rows : this.rows;
  }

  /** @internal */
  override get [internal.declaredName](): string | undefined {
    return this.options.name ?? super[internal.declaredName];
  }

  /** @internal */
  override [internal.initializeTree](): void {
    const { criteria, header, rows, editor, reader } = this[internal.parts];
    const rowObjects = (): DataMember[] =>
      this[internal.attachedMembers].filter(
        (part): part is DataMember => part instanceof DataMember && part !== header,
      );
    criteria?.[internal.initializeTree]();
    this[internal.addEffect](() => editor.followRow());
    this[internal.addEffect](() => header.passOn(rowObjects()));
    this[internal.addEffect](() => this[internal.setFlag]('modified', editor.copy?.modified || rows.modified));
    this[internal.addEffect](() => this[internal.setFlag]('filled', rows.store.rows.value.length > 0));
    this.onDispose(() => {
      reader.reads.abort('idle');
      criteria?.dispose();
      rows.dispose();
    });
    super[internal.initializeTree]();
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
