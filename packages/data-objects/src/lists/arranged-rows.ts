import type { SortField } from '@mortise/contracts';
import { pagingNames } from '@mortise/contracts/wire';
import type { ChildOptions } from '../composites/child.js';
import { batch } from '../reactive/graph.js';
import { extremeOf, itemsOf, sumOf } from './arranging/aggregates.js';
import { type CsvOptions, writeCsv } from './arranging/csv.js';
import { criteriaTest, type RowFilter } from './arranging/filtering.js';
import type { RowSelection } from './arranging/selection.js';
import { EditableRows } from './editable-rows.js';
import * as internal from './internal.js';
import type { ListOptions, PagingMode } from './list-options.js';
import { asRows, type RowOf } from './row-collection.js';
import type { AnyRow, Column, ColumnItem, ColumnPath } from './rows/column.js';

/** Declared as a method, so that a list of orders is still a list of anything. */
type RowTest<Row> = { test(row: Row): boolean }['test'];

/** The members of a list that concern a reader: filtering, sorting, paging, selecting, sums and CSV. */
export abstract class ArrangedRows<Members> extends EditableRows<Members> {
  /** The rows that the user has picked. */
  readonly selection = this[internal.parts].selection as RowSelection<RowOf<Members>>;

  override get options(): ListOptions & ChildOptions {
    return super.options;
  }

  /** The loaded rows that pass the filter, in the sort order. */
  get rows(): readonly RowOf<Members>[] {
    return asRows<Members>(this[internal.parts].arrangement.rows);
  }

  /** The rows of the current page. */
  get pageRows(): readonly RowOf<Members>[] {
    return asRows<Members>(this[internal.parts].arrangement.pageRows);
  }

  /** The columns that a grid shows at first: those of the option `columns`, or else all. Some may be hidden. */
  get defaultColumns(): readonly Column[] {
    this[internal.trackTopic]('settings');
    return this.options.columns?.map((path) => this[internal.parts].header.column(path)) ?? this.columns;
  }

  /** Who divides it into pages. */
  get paging(): PagingMode {
    this[internal.trackTopic]('settings');
    return this.options.paging ?? 'client';
  }

  /** From 1. A page that ceases to exist gives way to the last. */
  get page(): number {
    return this[internal.parts].arrangement.page;
  }

  /** The most rows on one page. Where a server gives fewer or more than it is asked for, it is the server's number. */
  get pageSize(): number {
    return this[internal.parts].arrangement.size;
  }

  /** True where a server does the paging and cannot be told the size of a page. */
  get fixedPageSize(): boolean {
    const paging = this.paging === 'server' && this.options.read?.search?.paging;
    return typeof paging === 'object' && pagingNames(paging).size === undefined;
  }

  /** The number of rows before the current page. */
  get pageOffset(): number {
    return this[internal.parts].arrangement.skip;
  }

  /** At least 1. Where a server gives no total, it counts one more page as long as there may be one. */
  get pageCount(): number {
    return this[internal.parts].arrangement.pageCount;
  }

  /**
   * The furthest page that one request can reach. It is `pageCount`, unless a server pages by tokens or links: those only
   * lead to the page after one that was read. `goToPage` gets further by reading the pages between.
   */
  get furthestPage(): number {
    return Math.min(this.pageCount, this[internal.parts].arrangement.serverPage.value?.reach ?? this.pageCount);
  }

  /** The number of rows on all pages. Where a server pages and does not count, it is undefined until the last page. */
  get total(): number | undefined {
    return this[internal.parts].arrangement.total;
  }

  /** The fields that it is sorted by, the most significant first. */
  get sortOrder(): readonly SortField[] {
    return this[internal.parts].arrangement.sortOrder.value;
  }

  /** False where it holds only a part of the rows, and its server cannot sort. */
  get sortable(): boolean {
    return !this[internal.parts].reader.holdsPart || this.options.read?.search?.sort !== undefined;
  }

  /**
   * Tells whether to offer sorting by a column. Where a server sorts, only the columns that it can sort qualify. A choice
   * does not, because the server would order it by its ids and not by the texts that are shown.
   */
  sortableBy(column: Column): boolean {
    return this[internal.parts].reader.sortsBy(column);
  }

  /**
   * Sorts by the first field, then by the next, and goes to page 1. Only a server's sort takes time or can fail. A server
   * that sorts by one field at a time gets the first, and `sortOrder` then has only that.
   */
  sort<const Path extends string>(fields: readonly SortField<ColumnPath<Members, Path>>[]): Promise<boolean> {
    const { header, reader } = this[internal.parts];
    for (const { field, direction } of fields) {
      header.column(field);
      if (direction === 'asc' || direction === 'desc') continue;
      throw new RangeError(`${this.label} cannot sort "${field}" in the direction "${direction}". Give asc or desc.`);
    }
    return reader.rearrange({ sort: fields.map(({ field, direction }) => ({ field, direction })), page: 1 });
  }

  /** Goes to a page, or to the nearest one that exists. */
  goToPage(page: number): Promise<boolean> {
    return this[internal.parts].reader.rearrange({
      page: Math.max(1, Math.min(Math.trunc(page) || 1, this.pageCount)),
    });
  }

  /** Changes the page size, and goes to the page that has the current page's first row. */
  setPageSize(pageSize: number): Promise<boolean> {
    const { arrangement, reader } = this[internal.parts];
    return reader.rearrange({ pageSize, page: Math.floor(this.pageOffset / arrangement.checkedSize(pageSize)) + 1 });
  }

  /** Keeps the loaded rows that meet all criteria, or that pass a function, which is tracked. With none, all are kept. */
  filter<const Path extends string>(
    criteria: readonly RowFilter<ColumnPath<Members, Path>>[] | RowTest<RowOf<Members>> = [],
  ): void {
    const { arrangement, header } = this[internal.parts];
    const passes =
      typeof criteria === 'function'
        ? (row: AnyRow) => criteria(row as RowOf<Members>)
        : criteriaTest(criteria, header);
    batch(() => arrangement.filter('criteria', passes));
  }

  /** Counts the loaded rows, or the values in a column. Like the other aggregates, it is tracked and ignores the filter. */
  count<const Path extends string>(path?: ColumnPath<Members, Path>): number {
    const rows = this.toJSON();
    return (path === undefined ? rows : itemsOf(rows, this[internal.parts].header.column(path))).length;
  }

  /** Adds up a column of numbers. With no values it gives 0. */
  sum<const Path extends string>(
    path: ColumnPath<Members, Path, number | bigint>,
  ): ColumnItem<Members, Path> & (number | bigint) {
    const column = this[internal.parts].header.column(path);
    return sumOf(itemsOf(this.toJSON(), column), column) as never;
  }

  /**
   * The sum of each column that the option `totals` names, by its path. It covers the rows that pass the filter, with what
   * is being typed into the editor. It is empty while the list holds only a part of its server's rows.
   */
  get columnTotals(): ReadonlyMap<string, number | bigint> {
    this[internal.trackTopic]('settings');
    return this[internal.parts].totalsOf(this.options.totals);
  }

  /** Averages a column of numbers, without its nulls. With no values it gives null. */
  mean<const Path extends string>(path: ColumnPath<Members, Path, number | bigint>): number | null {
    const column = this[internal.parts].header.column(path);
    const items = itemsOf(this.toJSON(), column);
    return items.length > 0 ? Number(sumOf(items, column)) / items.length : null;
  }

  /** Gives the value of a column that sorts first, or null if there is none. */
  min<const Path extends string>(path: ColumnPath<Members, Path>): ColumnItem<Members, Path> | null {
    return extremeOf(this.toJSON(), this[internal.parts].header.column(path), false) as never;
  }

  /** Gives the value of a column that sorts last, or null if there is none. */
  max<const Path extends string>(path: ColumnPath<Members, Path>): ColumnItem<Members, Path> | null {
    return extremeOf(this.toJSON(), this[internal.parts].header.column(path), true) as never;
  }

  /** Writes rows as CSV for a spreadsheet. Text that would run there as a formula gets an apostrophe before it. */
  toCsv({ rows = this.rows, columns = this.columns }: CsvOptions<RowOf<Members>> = {}): string {
    return writeCsv(rows, columns, this[internal.parts]);
  }
}
