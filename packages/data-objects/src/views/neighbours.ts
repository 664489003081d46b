import { DataList } from '../lists/data-list.js';
import type { Row } from '../members/field.js';
import { Derived } from '../reactive/cell.js';
import * as internal from './internal.js';
import type { Link } from './link.js';
import { rowIndexFor } from './parameter-sources.js';
import type { View } from './view.js';

/** The previous record is at -1, and the next at 1. */
export type Step = -1 | 1;

/** Where the record of a view stands among the rows that it was opened from. */
interface Place {
  readonly link: Link;
  /** Undefined for a page, since the list ended with the page before it. */
  readonly list: DataList | undefined;
  readonly rows: readonly Row[];
  readonly page: number | undefined;
  /** The index of its row. If that has left the list, as after a save, it is halfway between its former neighbours. */
  readonly index: number | undefined;
}

/** Leads from the record of a details view to the one before or after it in its list. */
export class Neighbours {
  readonly #view: View;
  readonly #place = new Derived(() => this.#find());
  #lastSeen: Place | undefined;

  constructor(view: View) {
    this.#view = view;
  }

  /** True if the view was opened from a list, and its record has a place there. It is tracked. */
  get exist(): boolean {
    return this.#place.value?.index !== undefined;
  }

  /** Tells whether there is a record in that direction, on this page of the list or on another. It is tracked. */
  has(step: Step): boolean {
    return this.#row(step) !== undefined || this.#page(step) !== undefined;
  }

  /** Opens that record in place of the view, unless the user would rather keep their edits. */
  async open(step: Step): Promise<boolean> {
    const { link, list, rows = [] } = this.#place.value ?? {};
    const [row, page] = [this.#row(step), this.#page(step)];
    const view = this.#view;
    if (row && !list && link) return (await view.context.navigation?.go(link.addressFor(row))) ?? false;
    if (row && link) return link.open(row);
    // The question comes before the list turns its page, so that a no changes nothing.
    if (!link || !list || page === undefined || !(await view.canClose()) || !(await list.goToPage(page))) return false;
    const first = list.pageRows.at(step > 0 ? 0 : -1);
    if (!first || rows.includes(first) || view.status === 'closed') return false;
    return link[internal.openWith](link.parametersFor(first), view);
  }

  dispose(): void {
    this.#place.dispose();
  }

  #row(step: Step): Row | undefined {
    const { rows = [], index } = this.#place.value ?? {};
    return index === undefined ? undefined : rows[step > 0 ? Math.floor(index) + 1 : Math.ceil(index) - 1];
  }

  #page(step: Step): number | undefined {
    const { list, index } = this.#place.value ?? {};
    const page = list && index !== undefined ? list.page + step : 0;
    return list && page >= 1 && page <= list.pageCount ? page : undefined;
  }

  #find(): Place | undefined {
    const view = this.#view;
    if (view.status === 'idle' || view.status === 'closed') return undefined;
    const left = view[internal.pageOf]?.leftList;
    const link = left && view instanceof left.link.definition.view() ? left.link : rowLinkTo(view);
    const list = view.openedBy && link?.owner instanceof DataList ? link.owner : undefined;
    const rows = list?.pageRows ?? left?.rows;
    if (!link || !rows) return undefined;
    const place = { link, list, rows, page: list?.page, index: rowIndexFor(rows, link.definition, view.parameters) };
    if (place.index >= 0) {
      this.#lastSeen = place;
      return place;
    }
    const { page, index } = this.#lastSeen ?? {};
    return { ...place, index: index === undefined ? undefined : page === place.page ? index - 0.5 : undefined };
  }
}

/** The row link that opened a view, or that would open it in the same place now that its new record has a row. */
function rowLinkTo(view: View): Link | undefined {
  const { openedBy, mode } = view;
  if (!openedBy || openedBy.definition.result) return undefined;
  const fits = (link: Link): boolean =>
    link.definition.fromRow !== undefined && link.mode === mode && view instanceof link.definition.view();
  return [openedBy, ...Object.values(openedBy.source.links)].find(fits);
}
