import type { ColumnPreferences, DataList, ListPreferences } from '@mortise/data-objects';
import { showReason } from '../theme/reason.js';
import { furtherColumns, type GridColumn, type ShownColumn, shownColumns } from './grid-column.js';
import { gridTexts } from './grid-texts.js';

// All widths here are in em.
const NARROWEST = 3;
const WIDEST = 80;
/** What one press of a key or a button adds to a width. */
const STEP = 1.5;

/** A column as the user has arranged it. */
export interface PlacedColumn extends ShownColumn {
  /** Its name in the user's preferences. */
  readonly id: string;
  readonly hidden: boolean;
  readonly chosenWidth: number | undefined;
}

/** A column on the screen, with the width that it has there. */
type SizedColumn = PlacedColumn & { readonly width: number };

/** What a layout needs from its grid. */
export interface LayoutHost {
  readonly list: DataList | undefined;
  readonly preferences: ListPreferences | undefined;
  requestUpdate(): void;
}

/** The order, widths and visibility that the user gives the columns of a grid. Its `preferences` keep them, if it has any. */
export class ColumnLayout {
  /** Every column that the user can have, in order, as of the last `arrange`. */
  all: readonly PlacedColumn[] = [];
  /** The last change in words, for screen readers. */
  news = '';
  readonly #host: LayoutHost;
  #unstored: ColumnPreferences = {};
  /** The widths during a drag, which are stored only when it ends. */
  #dragged: ColumnPreferences['widths'];

  constructor(host: LayoutHost) {
    this.#host = host;
  }

  get shown(): PlacedColumn[] {
    const shown = this.all.filter(({ hidden }) => !hidden);
    // The columns that the user has kept may have left the application since.
    return shown.length > 0 ? shown : this.all.slice(0, 1);
  }

  /** True once the user has added or sized a column. The grid then scrolls sideways, where it would have dropped some. */
  get needsAllColumns(): boolean {
    const { shown = {} } = this.#chosen;
    return this.shown.some(({ id, chosenWidth }) => chosenWidth !== undefined || shown[id] === true);
  }

  get #chosen(): ColumnPreferences {
    return this.#host.preferences?.columns ?? this.#unstored;
  }

  /** Applies the user's choices to the application's columns, and gives those to show. It is tracked. */
  arrange(list: DataList, wanted: readonly (string | GridColumn)[] | undefined): PlacedColumn[] {
    const { order = [], shown = {}, widths = {} } = this.#chosen;
    const offered = [...shownColumns(list, wanted), ...(wanted ? [] : shownColumns(list, furtherColumns(list)))];
    const byId = new Map<string, PlacedColumn>();
    for (const column of offered) {
      let id = column.path ?? column.label;
      while (byId.has(id)) id += '+';
      const width = own(this.#dragged ?? widths, id);
      const hidden = !isLink(column) && !(own(shown, id) ?? !column.hidden);
      byId.set(id, { ...column, id, hidden, chosenWidth: width === undefined ? undefined : bounded(width) });
    }
    // The columns that the order names trade places among themselves, so one that is new since stays where it was put.
    const ordered = [...new Set(order)].flatMap((id) => byId.get(id) ?? []);
    const named = new Set(ordered);
    this.all = [...byId.values()].map((column) => (named.has(column) && ordered.shift()) || column);
    return this.shown;
  }

  /** Tells why a column cannot be hidden, if it cannot. */
  whyKept(column: PlacedColumn): string | undefined {
    if (isLink(column)) return this.#text('columns.isLink');
    return !column.hidden && this.shown.length === 1 ? this.#text('columns.isOnly') : undefined;
  }

  /** Shows or hides a column. If that is refused, the reason shows beside the control that asked. */
  show(column: PlacedColumn, isShown: boolean, control: EventTarget | null): void {
    const reason = isShown ? undefined : this.whyKept(column);
    // A note must not become a child of a table's row.
    const anchor = control instanceof HTMLTableCellElement ? control.lastElementChild : control;
    if (reason) showReason(anchor, reason);
    else {
      const news = isShown ? '' : this.#text('columns.hidden', { label: column.label });
      this.#store({ shown: { ...this.#chosen.shown, [column.id]: isShown } }, news);
    }
  }

  /** Moves a column to where another is. */
  move({ id, label }: PlacedColumn, target: PlacedColumn): void {
    const ids = this.all.map((column) => column.id);
    const order = ids.filter((other) => other !== id).toSpliced(ids.indexOf(target.id), 0, id);
    const { shown } = this;
    const place = { label, number: shown.findIndex((column) => column.id === target.id) + 1, count: shown.length };
    this.#store({ order }, this.#text('columns.moved', place));
  }

  /** Makes a column one step wider, or with -1 narrower. */
  widen(columns: readonly SizedColumn[], column: SizedColumn, steps: number): void {
    this.drag(columns, column, column.width + steps * STEP);
    this.drop(column);
  }

  /** Shows a column at a width. Those before it keep the widths that they have, so that its edge follows the pointer. */
  drag(columns: readonly SizedColumn[], column: SizedColumn, width: number): void {
    const before = columns.slice(0, columns.indexOf(column)).map((each) => [each.id, bounded(each.width)]);
    this.#dragged = { ...this.#chosen.widths, ...Object.fromEntries(before), [column.id]: bounded(width) };
    this.#host.requestUpdate();
  }

  /** Ends a drag: it keeps the widths, or with no column goes back to those from before. */
  drop(column?: PlacedColumn): void {
    const widths = this.#dragged;
    this.#dragged = undefined;
    this.#host.requestUpdate();
    if (!column || !widths) return;
    this.#store(
      { widths },
      this.#text('columns.resized', { label: column.label, width: Math.round(widths[column.id] ?? 0) }),
    );
  }

  /** Lets a column's text decide its width again. */
  fitToText({ id }: PlacedColumn): void {
    const widths = Object.entries(this.#chosen.widths ?? {}).filter(([other]) => other !== id);
    this.#store({ widths: Object.fromEntries(widths) }, '');
  }

  reset(): void {
    this.#store({ order: undefined, shown: undefined, widths: undefined }, this.#text('columns.wereReset'));
  }

  #store(change: ColumnPreferences, news: string): void {
    const { preferences } = this.#host;
    const chosen = { ...this.#chosen, ...change };
    if (preferences) preferences.columns = chosen;
    else this.#unstored = chosen;
    this.news = news;
    this.#host.requestUpdate();
  }

  #text(key: Parameters<typeof gridTexts.text>[1], values?: Record<string, string | number>): string {
    const { list } = this.#host;
    return list ? gridTexts.text(list.context, key, values) : '';
  }
}

function isLink({ link }: GridColumn): boolean {
  return link !== undefined;
}

function bounded(width: number): number {
  return Math.round(Math.max(NARROWEST, Math.min(width, WIDEST)) * 100) / 100;
}

/** A column may be called `constructor`. */
function own<Value>(record: Readonly<Record<string, Value>>, id: string): Value | undefined {
  return Object.hasOwn(record, id) ? record[id] : undefined;
}
