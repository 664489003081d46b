import { isBlocking, type Message } from '@mortise/contracts';
import type { DataList, ListCell } from '@mortise/data-objects';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { badge, tonesOf } from '../theme/badge.js';
import { icon, severityIcon } from '../theme/icons.js';
import type { FittedColumn } from './column-fit.js';
import type { ColumnLayout } from './column-layout.js';
import type { GridRow } from './grid-column.js';
import type { GridCommands } from './grid-commands.js';
import { HEADER, type Position } from './grid-navigation.js';
import { gridTexts } from './grid-texts.js';

/** What one render of a grid goes by. */
export interface GridView {
  readonly list: DataList;
  readonly commands: GridCommands;
  readonly layout: ColumnLayout;
  readonly columns: readonly FittedColumn[];
  /** The columns are wide enough to edit a row in. */
  readonly fitsInputs: boolean;
  readonly rightToLeft: boolean;
  /** The user can hide columns, since there is a menu that brings them back. */
  readonly adjustable: boolean;
  /** A column of checkboxes comes first. */
  readonly checkboxes: boolean;
  /** Two columns of buttons come last. */
  readonly editable: boolean;
  /** The number of cells in a row. */
  readonly span: number;
  readonly currentRow: GridRow | undefined;
  /** The one cell that Tab stops at. */
  readonly active: Position;
  /** By row, the messages that have no cell of their own here. The first cell shows them. */
  readonly strays: ReadonlyMap<GridRow, readonly Message[]>;
}

/** Gives the `tabindex` of each cell of a row in turn. */
function tabStops({ active }: GridView, row: number): () => number {
  let column = 0;
  return () => (column++ === active.column && row === active.row ? 0 : -1);
}

export function headerRow(view: GridView): TemplateResult {
  const { list, commands } = view;
  // With nothing to sort or edit yet, Tab goes straight to the button that adds a row.
  const stop = view.editable && list.count() === 0 ? () => -1 : tabStops(view, HEADER);
  // Rows may also be selected on other pages of a server.
  const selected = list.selection.rows.length > 0 ? list.rows.filter((row) => list.selection.has(row)).length : 0;
  const isAll = selected > 0 && selected === list.rows.length;
  const selectAll = (): TemplateResult =>
    html`<th class="control" tabindex=${stop()}>
      <input type="checkbox" tabindex="-1" .checked=${live(isAll)} .indeterminate=${live(selected > 0 && !isAll)}
        aria-labelledby="all" @click=${(event: Event) => pick(event, () => commands.selectAll(!isAll))} />
      <span id="all" class="visually-hidden">${gridTexts.text(list.context, 'grid.selectAll')}</span>
    </th>`;
  const unlabelled = (key: 'grid.editColumn' | 'grid.removeColumn'): TemplateResult =>
    html`<th class="control" tabindex=${stop()}><span class="visually-hidden">${gridTexts.text(list.context, key)}</span></th>`;
  return html`<tr data-row=${HEADER} aria-rowindex="1">
    ${view.checkboxes ? selectAll() : nothing} ${view.columns.map((column) => heading(view, column, stop()))}
    ${view.editable ? [unlabelled('grid.editColumn'), unlabelled('grid.removeColumn')] : nothing}
  </tr>`;
}

/** It is for a pointer only. The keyboard has keys for it, and the menu of columns has buttons. */
const resizer = html`<span class="resizer" aria-hidden="true"></span>`;

function heading({ list, commands }: GridView, { source, label }: FittedColumn, tabindex: number): TemplateResult {
  if (!source || !list.sortableBy(source)) {
    return html`<th class=${source?.ordered ? 'end' : ''} part="column-header" tabindex=${tabindex}>${label}${resizer}</th>`;
  }
  const order = list.sortOrder;
  const rank = order.findIndex(({ field }) => field === source.path) + 1;
  const direction = order[rank - 1]?.direction;
  const sorted = direction && (direction === 'asc' ? 'ascending' : 'descending');
  const rankMark = html`<span class="rank" aria-hidden="true">${rank}</span>
    <span class="visually-hidden">${gridTexts.text(list.context, 'grid.sortRank', { rank })}</span>`;
  return html`<th class="sortable ${source.ordered ? 'end' : ''}" part="column-header" tabindex=${tabindex} aria-sort=${sorted ?? nothing}>
    <button type="button" tabindex="-1" @click=${(event: MouseEvent) => commands.sortBy(source.path, event)}>
      <span class="text">${label}</span>
      <span class="order">${icon(direction === 'desc' ? 'arrow-down' : 'arrow-up')}${direction && order.length > 1 ? rankMark : nothing}</span>
    </button>${resizer}
  </th>`;
}

export function dataRow(view: GridView, row: GridRow, index: number): TemplateResult {
  const { list, commands } = view;
  const stop = tabStops(view, index);
  const isSelected = list.selection.has(row);
  const label = (key: 'grid.select' | 'grid.edit' | 'grid.remove'): string =>
    gridTexts.text(list.context, key, { number: index + 1 });
  const checkbox = (): TemplateResult =>
    html`<td class="control" tabindex=${stop()}>
      <input type="checkbox" tabindex="-1" aria-label=${label('grid.select')} .checked=${live(isSelected)}
        @click=${(event: MouseEvent) => pick(event, () => commands.select(row, { ctrlKey: true, shiftKey: event.shiftKey }))} />
    </td>`;
  const button = (name: 'edit' | 'remove'): TemplateResult =>
    html`<td class="control" tabindex=${stop()}>
      <button type="button" class="button quiet small square" part="button" tabindex="-1" aria-label=${label(`grid.${name}`)}
        title=${label(`grid.${name}`)} @click=${() => commands[name](row)}>${icon(name)}</button>
    </td>`;
  return html`<tr class="row" part="row" data-row=${index} aria-rowindex=${index + 2} aria-current=${row === view.currentRow ? 'true' : nothing}
    aria-selected=${list.selection.mode === 'none' ? nothing : isSelected}>
    ${view.checkboxes ? checkbox() : nothing} ${view.columns.map((column) => dataCell(view, column, row, stop()))}
    ${view.editable ? [button('edit'), button('remove')] : nothing}
  </tr>`;
}

/** A checkbox shows what the list says, so it is put back at once in case a listener refuses the change. */
function pick(event: Event, change: () => void): void {
  const box = event.target as HTMLInputElement;
  box.checked = !box.checked;
  change();
}

function dataCell(view: GridView, column: FittedColumn, row: GridRow, tabindex: number): TemplateResult {
  const { list, columns, strays } = view;
  const cell = column.source && list.cell(row, column.source);
  const modified = cell?.modified ?? false;
  const messages = [...(cell?.messages ?? []), ...((column === columns[0] && strays.get(row)) || [])];
  const message = messages.find(isBlocking) ?? messages[0];
  const said = messages.map(({ text }) => text).join(' ');
  const note = said || (modified ? gridTexts.text(list.context, 'grid.modified') : '');
  const classes = [column.source?.ordered && 'end', note && 'noted', modified && 'modified', message?.severity];
  const shown = content(view, column, row, cell);
  const noted = (): TemplateResult =>
    html`${message ? severityIcon(message.severity) : nothing}${shown}<span class="visually-hidden"> (${note})</span>`;
  return html`<td class=${classes.filter(Boolean).join(' ') || nothing} part="cell" tabindex=${tabindex} title=${said || nothing}>${note ? noted() : shown}</td>`;
}

/** Gives the cell under the pointer its whole text as a title, if that is cut off. A cell with a message has that. */
export function titleIfCut({ target }: Event): void {
  const cell = (target as Element).closest<HTMLElement>('[part=cell], [part=column-header]');
  if (!cell || cell.querySelector(':scope > .icon')) return;
  const inner = cell.querySelector('bdi, .text');
  const text = new Range();
  text.selectNodeContents(cell);
  if (cell.lastElementChild?.matches('.resizer')) text.setEndBefore(cell.lastElementChild);
  const room = cell.clientWidth - 2 * Number.parseFloat(getComputedStyle(cell).paddingInlineEnd);
  const isCut = inner ? inner.scrollWidth > inner.clientWidth : text.getBoundingClientRect().width > room + 1;
  if (isCut || cell.title) cell.title = isCut ? ((inner ?? cell).textContent ?? '').trim() : '';
}

/** Finds a letter of a script that runs from right to left, such as Hebrew or Arabic, or a mark of direction. */
const rightToLeftLetter = /[\u0590-\u08ff\u200f\u202b\u202e\ufb1d-\ufefc\ud802\ud803\ud83a\ud83b]/;

function content({ rightToLeft }: GridView, column: FittedColumn, row: GridRow, cell: ListCell | undefined): unknown {
  const shown = column.template ? column.template(row, cell) : textOrBadge(column, cell);
  const href = safeAddress(column.href?.(row));
  if (!href && !column.link) {
    // A box of its own in every cell would make the layout of a large grid slow.
    const mayRunOtherWay = !column.template && (rightToLeft || rightToLeftLetter.test(cell?.text ?? ''));
    return mayRunOtherWay ? html`<bdi>${shown}</bdi>` : shown;
  }
  // A row must stay reachable when the text of its link is empty.
  const text = shown === '' ? '—' : shown;
  const follow = (event: MouseEvent): void => {
    if (!column.link || (href && (event.ctrlKey || event.metaKey || event.shiftKey))) return;
    event.preventDefault();
    column.link(row);
  };
  return href
    ? html`<a href=${href} tabindex="-1" @click=${follow}>${text}</a>`
    : html`<button type="button" class="link" tabindex="-1" @click=${follow}>${text}</button>`;
}

function textOrBadge({ source }: FittedColumn, cell: ListCell | undefined): unknown {
  const tones = source && tonesOf(source.property);
  return tones && cell?.text && cell.value != null ? badge(tones, cell.value, cell.text) : cell?.text;
}

/** An address may be made from a row's data, and so must not be a script. */
function safeAddress(address: string | undefined): string | undefined {
  if (!address || !URL.canParse(address, document.baseURI)) return undefined;
  return /^(javascript|data|vbscript):$/.test(new URL(address, document.baseURI).protocol) ? undefined : address;
}

export function footerRow({ list, columns, checkboxes, editable }: GridView, rowIndex: number): TemplateResult {
  const caption = list.columnTotals.size > 0 ? gridTexts.text(list.context, 'grid.total') : undefined;
  const cell = ({ source, footer }: FittedColumn, index: number): TemplateResult =>
    html`<td class=${source?.ordered && footer ? 'end' : ''} part="column-footer">${footer ? footer() : index === 0 ? caption : undefined}</td>`;
  return html`<tr aria-rowindex=${rowIndex}>
    ${checkboxes ? html`<td></td>` : nothing} ${columns.map(cell)} ${editable ? html`<td colspan="2"></td>` : nothing}
  </tr>`;
}
