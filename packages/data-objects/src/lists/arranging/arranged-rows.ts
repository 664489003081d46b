import type { Criterion, SortField } from '@mortise/contracts';
import type { ChildOptions } from '../../composites/child.js';
import { Cell } from '../../reactive/cell.js';
import { batch, loading, untracked, withCause } from '../../reactive/graph.js';
import { EditableRows } from '../editing/editable-rows.js';
import * as internal from '../internal.js';
import type { ListOptions, PagingMode } from '../list-options.js';
import type { Arrangement } from '../reading/list-reader.js';
import type { AnyRow, Column, ColumnItem, ColumnPath } from '../rows/column.js';
import type { RowOf, RowValues } from '../rows/row-collection.js';
import { loadValues } from '../rows/row-values.js';
import { extremeOf, itemsOf, sumOf } from './aggregates.js';
import { writeCsv } from './csv.js';
import { criterionTest } from './filtering.js';
import { RowSelection } from './selection.js';
import { sortRows } from './sorting.js';

/** A criterion on a column, whose `values` an operator that takes none can do without. */
export interface RowFilter<Path extends string = string> {
  readonly field: Path;
  readonly operator: string;
  readonly values?: Criterion['values'];
}

/** Declared as a method, so that a list of orders is still a list of anything. */
type RowTest<Row> = { test(row: Row): boolean }['test'];

/** Options of `toCsv`. */
export interface CsvOptions<Row> {
  /** By default all of `rows`. */
  readonly rows?: readonly Row[];
  /** By default the visible ones. */
  readonly columns?: readonly Column[];
}

/** Rows as a reader has them: filtered, sorted, paged, selected and summed. */
export abstract class ArrangedRows<Members> extends EditableRows<Members> {
  /** The rows that the user has picked. */
  readonly selection: RowSelection<RowOf<Members>> = new RowSelection(
    this[internal.rowStore],
    () => this.rows,
    this.options.selection ?? 'none',
  );
  /** @internal What a server has said that there are, when it does the paging. */
  protected readonly [internal.serverTotal] = new Cell<number | undefined>(undefined);
  /** @internal False for rows that were given to `load`, which no server has put in order. */
  protected readonly [internal.sortedByServer] = new Cell(false);
  readonly #page = new Cell(1);
  readonly #pageSize = new Cell(this.#checkedPageSize(this.options.pageSize ?? 25));
  readonly #sort = new Cell<readonly SortField[]>(this.options.sort ?? []);
  readonly #filter = new Cell<((row: AnyRow) => boolean) | undefined>(undefined);
  readonly #filtered = this[internal.addDerived](() => {
    const [rows, passes] = [this[internal.rowStore].rows.value, this.#filter.value];
    return passes ? rows.filter(passes) : rows;
  });
  readonly #sorted = this[internal.addDerived](() => {
    const fields = this[internal.sortedByServer].value ? [] : this.#sort.value;
    const levels = fields.map(({ field, direction }) => this.#column(field)[internal.sortLevel](direction === 'desc'));
    return levels.length > 0 ? sortRows(this.#filtered.value, levels, this.context.locale) : this.#filtered.value;
  });
  readonly #paged = this[internal.addDerived](() => {
    const { rows, page, pageSize } = this;
    return this.paging === 'client' ? rows.slice((page - 1) * pageSize, page * pageSize) : rows;
  });

  override get options(): ListOptions & ChildOptions {
    return super.options;
  }

  /** The loaded rows that pass the filter, in the sort order. */
  get rows(): readonly RowOf<Members>[] {
    return this.#sorted.value as readonly RowOf<Members>[];
  }

  /** The rows of the current page. */
  get pageRows(): readonly RowOf<Members>[] {
    return this.#paged.value;
  }

  /** Who divides it into pages. */
  get paging(): PagingMode {
    this[internal.trackTopic]('settings');
    return this.options.paging ?? 'client';
  }

  /** From 1. A page that ceases to exist gives way to the last. */
  get page(): number {
    return this.paging === 'server' ? this.#page.value : Math.min(this.#page.value, this.pageCount);
  }

  /** The most rows on one page. */
  get pageSize(): number {
    return this.#pageSize.value;
  }

  /** At least 1. Where a server gives no total, it counts one page beyond a full one. */
  get pageCount(): number {
    const { paging, total, pageSize } = this;
    if (paging === 'none') return 1;
    if (total === undefined) return this.#page.value + 1;
    return Math.max(paging === 'server' ? this.#page.value : 1, Math.ceil(total / pageSize));
  }

  /** The number of rows on all pages. It is undefined only where a server pages and does not count. */
  get total(): number | undefined {
    if (this.paging !== 'server') return this.#filtered.value.length;
    const { length } = this[internal.rowStore].baseline.value;
    return (
      this[internal.serverTotal].value ??
      (length < this.pageSize ? (this.page - 1) * this.pageSize + length : undefined)
    );
  }

  /** The fields that it is sorted by, the most significant first. */
  get sortOrder(): readonly SortField[] {
    return this.#sort.value;
  }

  /** False where a server does the paging and cannot sort. */
  get sortable(): boolean {
    return this.paging !== 'server' || this.options.read?.search?.sort !== undefined;
  }

  /** Sorts by the first field, then by the next, and goes to page 1. Only a server's sort takes time or can fail. */
  sort<const Path extends string>(fields: readonly SortField<ColumnPath<Members, Path>>[]): Promise<boolean> {
    for (const { field, direction } of fields) {
      this.#column(field);
      if (direction === 'asc' || direction === 'desc') continue;
      throw new RangeError(`${this.label} cannot sort "${field}" in the direction "${direction}". Give asc or desc.`);
    }
    return this[internal.arrangeRows]({ sort: fields.map(({ field, direction }) => ({ field, direction })), page: 1 });
  }

  /** Goes to a page, or to the nearest one that exists. */
  goToPage(page: number): Promise<boolean> {
    return this[internal.arrangeRows]({ page: Math.max(1, Math.min(Math.trunc(page) || 1, this.pageCount)) });
  }

  /** Changes the page size, and goes to the page that has the current page's first row. */
  setPageSize(pageSize: number): Promise<boolean> {
    this.#checkedPageSize(pageSize);
    return this[internal.arrangeRows]({ pageSize, page: Math.floor(((this.page - 1) * this.pageSize) / pageSize) + 1 });
  }

  /** Keeps the loaded rows that meet all criteria, or that pass a function, which is tracked. With none, all are kept. */
  filter<const Path extends string>(
    criteria: readonly RowFilter<ColumnPath<Members, Path>>[] | RowTest<RowOf<Members>> = [],
  ): void {
    const tests =
      typeof criteria === 'function'
        ? [criteria as (row: AnyRow) => boolean]
        : criteria.map(({ field, operator, values = [] }) => {
            const column = this.#column(field);
            const passes = criterionTest(column.property, { field, operator, values });
            return (row: AnyRow): boolean => passes(column.read(row));
          });
    batch(() => {
      this.#filter.value = tests.length > 0 ? (row) => tests.every((passes) => passes(row)) : undefined;
      if (this.paging !== 'server') this.#page.value = 1;
    });
  }

  /** Counts the loaded rows, or the values in a column. Like the other aggregates, it is tracked and ignores the filter. */
  count<const Path extends string>(path?: ColumnPath<Members, Path>): number {
    const rows = this[internal.rowStore].rows.value;
    return (path === undefined ? rows : itemsOf(rows, this.#column(path))).length;
  }

  /** Adds up a column of numbers. With no values it gives 0. */
  sum<const Path extends string>(
    path: ColumnPath<Members, Path, number | bigint>,
  ): ColumnItem<Members, Path> & (number | bigint) {
    const column = this.#column(path);
    return sumOf(itemsOf(this[internal.rowStore].rows.value, column), column) as never;
  }

  /** Averages a column of numbers, without its nulls. With no values it gives null. */
  mean<const Path extends string>(path: ColumnPath<Members, Path, number | bigint>): number | null {
    const column = this.#column(path);
    const items = itemsOf(this[internal.rowStore].rows.value, column);
    return items.length > 0 ? Number(sumOf(items, column)) / items.length : null;
  }

  /** Gives the value of a column that sorts first, or null if there is none. */
  min<const Path extends string>(path: ColumnPath<Members, Path>): ColumnItem<Members, Path> | null {
    return extremeOf(this[internal.rowStore].rows.value, this.#column(path), false) as never;
  }

  /** Gives the value of a column that sorts last, or null if there is none. */
  max<const Path extends string>(path: ColumnPath<Members, Path>): ColumnItem<Members, Path> | null {
    return extremeOf(this[internal.rowStore].rows.value, this.#column(path), true) as never;
  }

  /** Writes rows as CSV for a spreadsheet. Text that would run there as a formula gets an apostrophe before it. */
  toCsv({ rows = this.rows, columns = this.columns }: CsvOptions<RowOf<Members>> = {}): string {
    const visible = columns.filter(({ property }) => property.visible);
    if (!this[internal.hasRowRules]) return writeCsv(rows, visible, () => visible, this.context.locale);
    // One object stands for each row in turn, to tell which of its cells the rules hide.
    const worker = this[internal.createRowObject]();
    const shownIn = (row: RowOf<Members>): Column[] => {
      const hasObject = this[internal.rowObjects].has(this[internal.rowStore].find(row));
      if (!hasObject) withCause(loading, () => loadValues(worker, row));
      const object = hasObject ? this.objectOf(row) : worker;
      return visible.filter((column) => column.propertyIn(object).visible);
    };
    try {
      return untracked(() => writeCsv(rows, visible, shownIn, this.context.locale));
    } finally {
      worker.dispose();
    }
  }

  override load(rows: readonly RowValues<Members>[] | null | undefined): void {
    batch(() => {
      super.load(rows);
      this.selection.clear();
      this.#page.value = 1;
      this[internal.serverTotal].value = undefined;
      this[internal.sortedByServer].value = false;
    });
  }

  /** @internal Asks for another page or order. */
  protected async [internal.arrangeRows](wanted: Partial<Arrangement>): Promise<boolean> {
    this[internal.takeArrangement](wanted);
    return true;
  }

  /** @internal */
  protected [internal.takeArrangement]({ page, pageSize, sort }: Partial<Arrangement>): void {
    batch(() => {
      if (page) this.#page.value = page;
      if (pageSize) this.#pageSize.value = pageSize;
      if (sort) this.#sort.value = sort;
    });
  }

  #checkedPageSize(pageSize: number): number {
    if (Number.isInteger(pageSize) && pageSize >= 1) return pageSize;
    throw new RangeError(`${this.label} cannot have pages of ${pageSize} rows. Give a whole number from 1.`);
  }

  #column(path: string): Column {
    return this.column(path as never);
  }
}
