import type { Property } from '@mortise/data-objects';
import type { GridRow, ShownColumn } from './grid-column.js';

// All widths here are in em.
const PADDING = 2.25;
const SORT_MARK = 1.25;
/** Text is cut off beyond this, and on narrow space may shrink to `NARROWEST_TEXT` before any column is dropped. */
const WIDEST_TEXT = 26;
const NARROWEST_TEXT = 8.5;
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
export interface FittedColumn extends ShownColumn {
  readonly width: number;
}

interface Need {
  readonly column: ShownColumn;
  readonly wanted: number;
  readonly least: number;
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
  #canvas: CanvasRenderingContext2D | null | undefined;

  /** Gives the columns to show, and how many of them all have no room. */
  fit(columns: readonly ShownColumn[], space: Space): { columns: FittedColumn[]; surplus: number } {
    const all = columns.map((column) => this.#need(column, space));
    const rank = ({ column }: Need): number => column.priority ?? (column.link || column.href ? 1 : 0);
    const kept = all.toSorted((one, other) => rank(other) - rank(one));
    while (kept.length > 1 && total(kept, 'least') > space.width) kept.pop();

    const needs = space.drops ? all.filter((need) => kept.includes(need)) : all;
    const [least, wanted] = [total(needs, 'least'), total(needs, 'wanted')];
    const widthOf = (need: Need): number => {
      if (wanted <= space.width) return (need.wanted * space.width) / wanted;
      if (least >= space.width) return space.drops ? space.width : need.least;
      return need.least + ((need.wanted - need.least) * (space.width - least)) / (wanted - least);
    };
    return {
      columns: needs.map((need) => ({ ...need.column, width: widthOf(need) })),
      surplus: all.length - kept.length,
    };
  }

  #need(column: ShownColumn, { sample, editable, fontFamily }: Space): Need {
    const { source, label, width, template, footer } = column;
    if (width !== undefined) return { column, wanted: width, least: width };
    const texts = source ? sample.map((row) => source.textOf(row)) : [];
    const footerText = footer?.();
    if (typeof footerText === 'string') texts.push(footerText);
    const longest = texts.sort((one, other) => other.length - one.length).slice(0, 3);
    const measured = Math.max(0, ...longest.map((text) => this.#measure(text, fontFamily)));
    const content = Math.max(measured + (template ? 1.5 : 0), this.#widest.get(source ?? label) ?? 0, source ? 0 : 5);
    this.#widest.set(source ?? label, content);

    const heading = this.#measure(label, fontFamily) + SORT_MARK + PADDING;
    const input = editable && source?.property.editable ? inputWidth(source.property) : 0;
    const wanted = Math.max(Math.min(content + PADDING, WIDEST_TEXT), heading, input);
    // A number or date that is cut off says something else.
    const least = source?.ordered ? wanted : Math.max(Math.min(wanted, NARROWEST_TEXT), input);
    return { column, wanted, least };
  }

  /** It measures in bold and with every digit as wide as 0, which errs on the wide side. */
  #measure(text: string, fontFamily: string): number {
    this.#canvas ??= document.createElement('canvas').getContext('2d');
    if (!this.#canvas) return text.length * 0.6;
    this.#canvas.font = `500 100px ${fontFamily}`;
    return (this.#canvas.measureText(text.slice(0, 100).replace(/\d/g, '0')).width / 100) * 1.04;
  }
}

function inputWidth({ kind }: Property): number {
  return inputWidths[kind] ?? 10;
}

function total(needs: readonly Need[], which: 'least' | 'wanted'): number {
  return needs.reduce((sum, need) => sum + need[which], 0);
}
