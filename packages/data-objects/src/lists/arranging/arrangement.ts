import type { SortField } from '@mortise/contracts';
import type { Row } from '../../members/field.js';
import { Cell, type Derived } from '../../reactive/cell.js';
import type { ListOptions, PagingMode } from '../list-options.js';
import type { Header } from '../rows/header.js';
import { changedPlaces, type RowStore } from '../rows/row-store.js';
import { type SortLevel, sortRows, sortsByText } from './sorting.js';

/** What a server has told of the page that a list holds. */
export interface ServerPage {
  /** The number of rows before it. */
  readonly skip: number;
  /** The rows on a full page, which may not be as many as were asked for. */
  readonly size: number;
  readonly total: number | undefined;
  readonly hasNext: boolean;
  /** The furthest page that one request can reach. */
  readonly reach: number;
}

/** What an arrangement needs from its list. */
export interface ArrangementHost {
  readonly options: ListOptions;
  readonly store: RowStore;
  readonly header: Header;
  /** Who divides the list into pages. It is tracked. */
  paging(): PagingMode;
  /** Makes a remembered formula that ends with the list. */
  derive<Value>(formula: () => Value): Derived<Value>;
}

type RowTest = (row: Row) => boolean;

/** Which rows of a list a reader sees, and in which order: its filter, its sort and its page. Every getter is tracked. */
export class Arrangement {
  /** The page that was asked for, which may no longer exist. */
  readonly wantedPage = new Cell(1);
  /** The size that was asked for, which a server may not grant. */
  readonly wantedSize: Cell<number>;
  readonly sortOrder: Cell<readonly SortField[]>;
  /** Undefined unless the rows are one page that a server has given. */
  readonly serverPage = new Cell<ServerPage | undefined>(undefined);
  /** True while the rows are in the order that a server gave them. */
  readonly sortedByServer = new Cell(false);
  readonly #host: ArrangementHost;
  readonly #filters = {
    criteria: new Cell<RowTest | undefined>(undefined),
    words: new Cell<RowTest | undefined>(undefined),
  };
  readonly #filtered: Derived<readonly Row[]>;
  readonly #sorted: Derived<readonly Row[]>;
  readonly #paged: Derived<readonly Row[]>;
  #lastSort: { fields: readonly SortField[]; from: readonly Row[]; to: readonly Row[] } | undefined;

  constructor(host: ArrangementHost) {
    this.#host = host;
    this.wantedSize = new Cell(this.checkedSize(host.options.pageSize ?? 25));
    this.sortOrder = new Cell<readonly SortField[]>(host.options.sort ?? []);
    const filterOf = (rows: readonly Row[], { value: passes }: Cell<RowTest | undefined>): readonly Row[] =>
      passes ? rows.filter(passes) : rows;
    this.#filtered = host.derive(() => Object.values(this.#filters).reduce(filterOf, host.store.rows.value));
    this.#sorted = host.derive(() => this.#sort(this.#filtered.value));
    this.#paged = host.derive(() =>
      host.paging() === 'client' ? this.rows.slice(this.skip, this.skip + this.size) : this.rows,
    );
  }

  get rows(): readonly Row[] {
    return this.#sorted.value;
  }

  get pageRows(): readonly Row[] {
    return this.#paged.value;
  }

  get page(): number {
    const page = this.wantedPage.value;
    return this.#host.paging() === 'server' ? page : Math.min(page, this.pageCount);
  }

  get size(): number {
    return this.serverPage.value?.size ?? this.wantedSize.value;
  }

  /** The number of rows before the current page. */
  get skip(): number {
    return this.serverPage.value?.skip ?? (this.page - 1) * this.size;
  }

  get pageCount(): number {
    const paging = this.#host.paging();
    if (paging === 'none') return 1;
    const { total, size } = this;
    const counted = Math.max(1, Math.ceil((total ?? 0) / size));
    if (paging === 'client') return counted;
    const hasNext = this.serverPage.value?.hasNext ?? total === undefined;
    return hasNext ? Math.max(this.page + 1, counted) : this.page;
  }

  get total(): number | undefined {
    if (this.#host.paging() !== 'server') return this.#filtered.value.length;
    const told = this.serverPage.value;
    if (told) return told.total;
    // These rows were given to `load`, so only a page that is not full is known to be the last.
    const { length } = this.#host.store.baseline.value;
    return length < this.size ? this.skip + length : undefined;
  }

  /** Sets or removes the filter by criteria, or that by the words of a search box. A row has to pass both. */
  filter(by: 'criteria' | 'words', passes: RowTest | undefined): void {
    this.#filters[by].value = passes;
    if (this.#host.paging() !== 'server') this.wantedPage.value = 1;
  }

  /** Goes back to page 1, for rows that no server has paged or sorted. Call it inside a batch. */
  restart(): void {
    this.wantedPage.value = 1;
    this.serverPage.value = undefined;
    this.sortedByServer.value = false;
  }

  checkedSize(size: number): number {
    if (Number.isInteger(size) && size >= 1) return size;
    throw new RangeError(
      `${this.#host.header.parent?.label} cannot have pages of ${size} rows. Give a whole number from 1.`,
    );
  }

  #sort(from: readonly Row[]): readonly Row[] {
    const fields = this.sortedByServer.value ? [] : this.sortOrder.value;
    const { header } = this.#host;
    const levels = fields.map(({ field, direction }) => ({
      column: header.column(field),
      descending: direction === 'desc',
    }));
    const last = this.#lastSort?.fields === fields ? this.#lastSort : undefined;
    const to = (last && inLastOrder(from, last, levels)) ?? sortRows(from, levels, header.context.locale);
    this.#lastSort = levels.length > 0 ? { fields, from, to } : undefined;
    return to;
  }
}

/**
 * Gives the sorted rows without sorting again, if only a few were edited, and not in a sorted column. Each edited row
 * takes the place of its earlier version. `from` is what was last sorted, and `to` is the result.
 */
function inLastOrder(
  rows: readonly Row[],
  { from, to }: { readonly from: readonly Row[]; readonly to: readonly Row[] },
  levels: readonly SortLevel[],
): readonly Row[] | undefined {
  const places = levels.some(({ column }) => sortsByText(column)) ? undefined : changedPlaces(from, rows);
  const keepsPlace = (place: number): boolean =>
    levels.every(({ column }) => column.read(from[place]) === column.read(rows[place]));
  if (!places?.every(keepsPlace)) return undefined;
  const sorted = to.slice();
  for (const place of places) {
    const [earlier, row] = [from[place], rows[place]];
    if (earlier && row) sorted[to.indexOf(earlier)] = row;
  }
  return sorted;
}
