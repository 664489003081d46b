import type { Property } from '@mortise/data-objects';
import { tonesOf } from '../theme/badge.js';
import type { PlacedColumn } from './column-layout.js';
import type { GridRow } from './grid-column.js';

// All widths here are in em.
const PADDING = 2.25;
const SORT_MARK = 1.25;
/** Text is cut off beyond this, and on narrow space may shrink to `NARROWEST_TEXT` before any column is dropped. */
const WIDEST_TEXT = 26;
const NARROWEST_TEXT = 8.5;
/** It shrinks to this before an important column, or one of the last two, is dropped. */
const SQUEEZED_TEXT = 5.5;
/** How much wider the heavy type of a footer may be. */
const BOLDER = 1.15;
const REMEMBERED_TEXTS = 1000;
const inputWidths: Readonly<Record<string, number>> = {
  boolean: 4,
  integer: 5.5,
  percent: 6,
  money: 7.5,
  decimal: 7,
  time: 9,
  date: 11.5,
  dateTime: 16.5,
};

/** A column with the width that it gets. */
export interface FittedColumn extends PlacedColumn {
  readonly width: number;
}

interface Need {
  readonly column: PlacedColumn;
  readonly wanted: number;
  least: number;
  /** What `least` becomes when only the columns that should stay are left, and they still do not fit. */
  readonly squeezed: number;
}

/** The columns to show. */
export interface Fit {
  readonly columns: FittedColumn[];
  /** How many of all the columns have no room. */
  readonly surplus: number;
  /** Each editable column has room for its input. */
  readonly fitsInputs: boolean;
}

/** What the columns have to fit. */
export interface Space {
  readonly width: number;
  /** The rows whose text decides the widths. */
  readonly sample: readonly GridRow[];
  /** A cell must have room for its input. */
  readonly editable: boolean;
  /** With false, all columns stay and the grid scrolls sideways. */
  readonly drops: boolean;
  readonly fontFamily: string;
}

/** Shares a grid's width among its columns by their text. A column only ever grows, so that paging does not shift them. */
export class ColumnFit {
  readonly #widest = new Map<unknown, number>();
  readonly #measured = new Map<string, number>();
  #canvas: CanvasRenderingContext2D | null | undefined;
  #fontFamily: string | undefined;

  fit(columns: readonly PlacedColumn[], space: Space): Fit {
    this.#useFont(space.fontFamily);
    const all = columns.map((column) => this.#need(column, space));
    const important = importantOf(columns);
    const rank = ({ column }: Need): number => column.priority ?? Number(important.has(column));
    const kept = all.toSorted((one, other) => rank(other) - rank(one));
    const isTooWide = (): boolean => kept.length > 1 && total(kept, 'least') > space.width;
    while (isTooWide() && kept.length > 2 && rank(kept.at(-1) as Need) <= 0) kept.pop();
    if (isTooWide() && space.drops) for (const need of kept) need.least = need.squeezed;
    while (isTooWide()) kept.pop();
    // Without one of its inputs a row is edited as a form, and then no column needs room for one.
    const lacksInput = all.some((need) => need.column.source?.property.editable && !kept.includes(need));
    if (space.editable && space.drops && lacksInput) return this.fit(columns, { ...space, editable: false });

    const needs = space.drops ? all.filter((need) => kept.includes(need)) : all;
    // The last column takes up what is left over, even if the user has sized it.
    const isFixed = (need: Need): boolean => need.column.chosenWidth !== undefined && need !== needs.at(-1);
    const flexible = needs.filter((need) => !isFixed(need));
    const room = space.width - total(needs.filter(isFixed), 'wanted');
    const [least, wanted] = [total(flexible, 'least'), total(flexible, 'wanted')];
    const widthOf = (need: Need): number => {
      if (isFixed(need)) return need.wanted;
      if (wanted <= room) return (need.wanted * room) / wanted;
      if (least >= room) return space.drops ? room : need.least;
      return need.least + ((need.wanted - need.least) * (room - least)) / (wanted - least);
    };
    return {
      columns: needs.map((need) => ({ ...need.column, width: widthOf(need) })),
      surplus: all.length - kept.length,
      fitsInputs: space.editable,
    };
  }

  #need(column: PlacedColumn, { sample, editable }: Space): Need {
    const { source, label, chosenWidth, template, footer } = column;
    const width = chosenWidth ?? column.width;
    if (width !== undefined) return { column, wanted: width, least: width, squeezed: width };
    const texts = source ? sample.map((row) => source.textOf(row)) : [];
    const footerText = footer?.();
    const footerWidth = typeof footerText === 'string' ? this.#measure(footerText) * BOLDER : 0;
    const longest = texts.sort((one, other) => other.length - one.length).slice(0, 3);
    const measured = Math.max(footerWidth, ...longest.map((text) => this.#measure(text)));
    const isDecorated = template || (source && tonesOf(source.property));
    const content = Math.max(
      measured + (isDecorated ? 1.5 : 0),
      this.#widest.get(source ?? label) ?? 0,
      source ? 0 : 5,
    );
    this.#widest.set(source ?? label, content);

    const heading = this.#measure(label) + SORT_MARK + PADDING;
    const input = editable && source?.property.editable ? inputWidth(source.property) : 0;
    const wanted = Math.max(Math.min(content + PADDING, source?.ordered ? Infinity : WIDEST_TEXT), heading, input);
    // A number or date that is cut off says something else.
    const least = Math.max(Math.min(wanted, NARROWEST_TEXT), input, source?.ordered ? content + PADDING : 0);
    const squeezed = Math.min(least, Math.max(source?.ordered ? content + 1.5 : 0, SQUEEZED_TEXT, input));
    return { column, wanted, least, squeezed };
  }

  #useFont(fontFamily: string): void {
    if (fontFamily === this.#fontFamily) return;
    this.#fontFamily = fontFamily;
    this.#measured.clear();
    this.#canvas ??= document.createElement('canvas').getContext('2d');
    if (this.#canvas) this.#canvas.font = `500 100px ${fontFamily}`;
  }

  /** It measures in bold and with every digit as wide as 0, which errs on the wide side. */
  #measure(text: string): number {
    if (!this.#canvas) return text.length * 0.6;
    const shape = text.slice(0, 100).replace(/\d/g, '0');
    const width = this.#measured.get(shape) ?? (this.#canvas.measureText(shape).width / 100) * 1.04;
    if (this.#measured.size >= REMEMBERED_TEXTS) this.#measured.clear();
    this.#measured.set(shape, width);
    return width;
  }
}

/** The columns that stay longest on narrow space: those that name a row, and those that say what it comes to. */
function importantOf(columns: readonly PlacedColumn[]): ReadonlySet<PlacedColumn | undefined> {
  const amounts = columns.filter(({ source }) => source?.property.kind === 'money');
  const totals = columns.filter(({ source }) => source?.ordered && /total/i.test(source.path));
  const named = columns.filter(({ link, href, footer }) => link || href || footer);
  return new Set([columns[0], ...named, totals.at(-1) ?? amounts.at(-1)]);
}

function inputWidth({ kind }: Property): number {
  return inputWidths[kind] ?? 10;
}

function total(needs: readonly Need[], which: 'least' | 'wanted'): number {
  return needs.reduce((sum, need) => sum + need[which], 0);
}
