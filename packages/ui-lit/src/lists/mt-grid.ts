import { isBlocking } from '@mortise/contracts';
import type { DataList } from '@mortise/data-objects';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { fieldGridStyles } from '../fields/field-grid.styles.js';
import { icon } from '../theme/icons.js';
import { inputStyles } from '../theme/input.styles.js';
import { ColumnFit } from './column-fit.js';
import { editorRow } from './editor-row.js';
import { editorRowStyles } from './editor-row.styles.js';
import { editableColumns, type GridColumn, type GridRow, shownColumns } from './grid-column.js';
import { GridCommands } from './grid-commands.js';
import { GridExport } from './grid-export.js';
import { onClick, onKey } from './grid-input.js';
import { HEADER, type Position, positionOf, within } from './grid-navigation.js';
import { dataRow, footerRow, type GridView, headerRow } from './grid-rows.js';
import { notices, placeholder, strayMessages } from './grid-status.js';
import { gridTexts } from './grid-texts.js';
import { gridStyles } from './mt-grid.styles.js';
import '../edits/mt-conflicts.js';
import './mt-pager.js';
import { parts } from '../theme/parts.js';
import { PLAIN_ROWS, type Stretch, Viewport } from './viewport.js';

/** The width of a column of checkboxes or buttons, in em. */
const CONTROL_WIDTH = 2.75;
/** How many rows, spread over the whole list, help to decide the widths of its columns. */
const SAMPLED_ROWS = 20;

/**
 * The rows of a list, to sort, page through, select and edit. Of more than 100 it renders only those in view.
 *
 * @slot actions - More buttons for the bar under the rows.
 * @slot empty - What to say when there are no rows.
 * @csspart column-header - Each column heading.
 * @csspart row - Each row.
 * @csspart cell - Each cell.
 * @csspart column-footer - Each cell under a column.
 * @csspart notice - Each message of the list itself.
 * @csspart placeholder - What stands in place of no rows.
 * @csspart grid-bar - The buttons and the pager.
 * @cssprop --mt-grid-height - The most that the rows may take; 70vh for more than 100.
 * @fires mt-row-select - The user is about to change the selection, by `detail.row` or for all rows. It can be cancelled.
 * @fires mt-row-activate - Enter or a double click on `detail.row`. Unless it is cancelled, an editable grid edits the row.
 */
@customElement('mt-grid')
export class MtGrid extends MortiseElement {
  static override styles = [inputStyles, fieldGridStyles, gridStyles, editorRowStyles];

  /** What it shows. */
  @property({ attribute: false }) list: DataList | undefined;
  /** The columns in order, by path or with more to say; by default all of the list's. */
  @property({ attribute: false }) columns: readonly (string | GridColumn)[] | undefined;
  /** Its name for screen readers and for an exported file; by default the list's label. */
  @property() label: string | undefined;
  /** Lets the user add, edit and remove rows. A list that is part of an object does so anyway. */
  @property({ type: Boolean }) editable = false;
  /** Lets the user change nothing, even in an object's list. */
  @property({ type: Boolean }) readonly = false;
  /** Offers to download the rows of all pages as CSV. */
  @property({ type: Boolean }) exportable = false;
  /** Leaves out the pager. */
  @property({ type: Boolean, attribute: 'no-pager' }) noPager = false;

  @state() private active: Position = { row: HEADER, column: 0 };
  @state() private showsAllColumns = false;
  readonly #export = new GridExport(this);
  readonly #viewport = new Viewport(this);
  #fit = new ColumnFit();
  #commands: GridCommands | undefined;
  /** What the last render went by. */
  #view: GridView | undefined;
  /** The page and order that the scroll position belongs to. */
  #scrolledIn = '';
  #hadFocus = false;

  /** Moves the focus to the cell that last had it. */
  override focus(): void {
    this.#focusCell(this.active);
  }

  /** Goes to the cell at a path such as `1.unitPrice`, and edits it if the grid is editable. */
  focusPath(path: string): void {
    const [view, [index, ...steps]] = [this.#view, path.split('.')];
    if (!view) return;
    const { list, commands, columns } = view;
    const row = list.toJSON()[Number(index)];
    const place = commands.bringToPage(row);
    if (list.editor && list.editedRow === row) this.#focusEditor(steps.join('.'));
    else if (row && view.editable) commands.edit(row, steps.join('.'));
    else {
      const column = columns.findIndex(({ source }) => source?.path === steps.join('.'));
      this.#focusCell({ row: place, column: Math.max(column, 0) + Number(view.checkboxes) });
    }
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#hadFocus = Boolean(this.shadowRoot?.activeElement?.closest('tr[data-row]'));
    if (!changed.has('list')) return;
    this.#fit = new ColumnFit();
    this.#commands =
      this.list &&
      new GridCommands(this.list, {
        ask: (type, row) => this.fire(type, { detail: { row }, cancelable: true }),
        focusRow: (row) => this.#focusCell({ ...this.active, row }),
        focusEditor: (path) => this.#focusEditor(path),
      });
  }

  protected override render(): unknown {
    const { list } = this;
    const commands = this.#commands;
    this.conceal(!list?.visible);
    if (!list?.visible || !commands) return nothing;

    const rows = list.pageRows;
    const checkboxes = list.selection.mode === 'multiple';
    const editable = !this.readonly && (this.editable || list.parent !== undefined) && editableColumns(list).length > 0;
    const edited = editable && list.editedRow ? rows.indexOf(list.editedRow) : -1;
    const stretches = this.#viewport.stretches(rows.length, [Math.min(this.active.row, rows.length - 1), edited]);
    const controlCount = Number(checkboxes) + 2 * Number(editable);
    const { columns, surplus } = this.#fit.fit(shownColumns(list, this.columns), {
      width: this.#viewport.width - controlCount * CONTROL_WIDTH,
      sample: [
        ...spread(list.rows),
        ...stretches.flatMap((at) => ('index' in at ? rows.slice(at.index, at.index + 1) : [])),
      ],
      editable,
      drops: !this.showsAllColumns,
      fontFamily: this.#viewport.fontFamily,
    });
    const span = columns.length + controlCount;
    const active = within(this.active, { rows: rows.length, columns: span });
    this.#view = { list, commands, columns, checkboxes, editable, span, active, strays: strayMessages(list, columns) };

    // The conflicts of a list in an object are that object's too, and its form shows them.
    const clashes = !list.parent && list.conflicts.length > 0;
    return html`${notices(list, this.#export.messages)}
      ${clashes ? html`<mt-conflicts exportparts=${parts} .object=${list} @mt-resolve=${() => this.focus()}></mt-conflicts>` : nothing}
      <div class=${classMap({ frame: true, long: rows.length > PLAIN_ROWS })}>
        <div class="scroller" tabindex="-1" @scroll=${() => this.#viewport.measure()}>${this.#table(this.#view, stretches, edited)}</div>
        ${placeholder(list)} ${list.status === 'loading' ? html`<div class="progress"></div>` : nothing}
      </div>
      ${this.#bar(this.#view, surplus)}`;
  }

  protected override updated(): void {
    const { list } = this;
    const place = JSON.stringify([list?.page, list?.sortOrder]) + list?.criteria?.summaryText;
    if (place !== this.#scrolledIn) this.#viewport.scrollToTop();
    this.#scrolledIn = place;
    // A row that is moved or replaced in the DOM loses the focus.
    if (this.#hadFocus && !this.shadowRoot?.activeElement) this.#activeCell()?.focus({ preventScroll: true });
  }

  #table(view: GridView, stretches: readonly Stretch[], edited: number): TemplateResult {
    const { list, columns, span } = view;
    const { pageRows: rows } = list;
    const editor = view.editable ? list.editor : undefined;
    const appended = editor && edited < 0 ? editorRow(view, editor, rows.length) : undefined;
    const hasFooter = rows.length > 0 && columns.some(({ footer }) => footer);
    const rowCount = 1 + rows.length + Number(Boolean(appended)) + Number(hasFooter);
    const controls = (count: number): number[] => Array(count).fill(CONTROL_WIDTH);
    const widths = [
      ...controls(Number(view.checkboxes)),
      ...columns.map(({ width }) => width),
      ...controls(view.editable ? 2 : 0),
    ];
    const stretch = (at: Stretch): TemplateResult => {
      if ('index' in at)
        return editor && at.index === edited
          ? editorRow(view, editor, edited)
          : dataRow(view, rows[at.index] as GridRow, at.index);
      const height = styleMap({ height: `${at.skipped * this.#viewport.rowHeight}px` });
      return html`<tr class="gap" aria-hidden="true" style=${height}><td colspan=${span}></td></tr>`;
    };
    const onPointer = (event: MouseEvent): void => onClick(view, event);
    return html`<table role="grid" aria-label=${this.label ?? list.label} aria-rowcount=${rowCount}
      aria-multiselectable=${view.checkboxes || nothing} aria-busy=${list.status === 'loading'}
      @click=${onPointer} @dblclick=${onPointer} @keydown=${(event: KeyboardEvent) => this.#onKey(view, event)}
      @focusin=${(event: Event) => this.#onFocus(view, event)}>
      <colgroup>${widths.map((width) => html`<col style=${styleMap({ width: Number.isFinite(width) ? `${width}em` : undefined })} />`)}</colgroup>
      <thead>${headerRow(view)}</thead>
      <tbody>${repeat(stretches, (at) => ('index' in at ? at.index : `before ${at.before}`), stretch)}${appended}</tbody>
      ${hasFooter ? html`<tfoot>${footerRow(view, rowCount)}</tfoot>` : nothing}
    </table>`;
  }

  #bar({ list, commands, editable, checkboxes }: GridView, surplus: number): TemplateResult {
    const { context } = list;
    const selected = checkboxes ? list.selection.rows.length : 0;
    const add = html`<button type="button" class="button small" part="button" @click=${() => commands.edit(undefined)}>
      ${icon('add')}${gridTexts.text(context, 'grid.add')}
    </button>`;
    const download = (): TemplateResult =>
      this.#export.button(list, shownColumns(list, this.columns), this.label ?? list.label);
    const moreColumns = html`<button type="button" class="button quiet small" part="button" @click=${() => (this.showsAllColumns = !this.showsAllColumns)}>
      <bdi>${gridTexts.text(context, this.showsAllColumns ? 'grid.fewerColumns' : 'grid.moreColumns', { count: surplus })}</bdi>
    </button>`;
    const hasRows = list.pageRows.length > 0;
    const count = new Intl.NumberFormat(context.locale).format(selected);
    return html`<div class="bar" part="grid-bar">
      ${editable ? add : nothing}<slot name="actions"></slot>
      ${this.exportable && hasRows ? download() : nothing} ${surplus > 0 && hasRows ? moreColumns : nothing}
      ${selected > 0 ? html`<bdi class="muted">${gridTexts.text(context, 'grid.selected', { count })}</bdi>` : nothing}
      ${this.noPager ? nothing : html`<mt-pager exportparts=${parts} class=${list.pageCount > 1 ? 'paged' : ''} .list=${list}></mt-pager>`}
    </div>`;
  }

  #onFocus({ active }: GridView, event: Event): void {
    const position = positionOf(event) ?? active;
    if (position.row !== active.row || position.column !== active.column) this.active = position;
  }

  #onKey(view: GridView, event: KeyboardEvent): void {
    const { rowsInView } = this.#viewport;
    const extent = {
      rows: view.list.pageRows.length,
      columns: view.span,
      rowsInView,
      rightToLeft: this.matches(':dir(rtl)'),
    };
    if (onKey(view, event, extent, (target) => this.#focusCell(target))) event.preventDefault();
  }

  #activeCell(): HTMLElement | null {
    return this.renderRoot.querySelector('tr[data-row] > [tabindex="0"]');
  }

  #focusCell(position: Position): void {
    this.active = position;
    this.requestUpdate();
    this.renderNow();
    const cell = this.#activeCell();
    if (!cell) return void this.#focusEditor();
    cell.focus({ preventScroll: true });
    cell.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  #focusEditor(path?: string): void {
    this.requestUpdate();
    this.renderNow();
    const editorPath = this.list?.editor?.path;
    const all = [...this.renderRoot.querySelectorAll<HTMLElementTagNameMap['mt-field']>('.editing mt-field')];
    const fields = all.filter(({ property }) => property?.visible && property.editable);
    const wanted = fields.find(({ property }) => property?.path === `${editorPath}.${path}`);
    (wanted ?? fields.find(({ property }) => property?.messages.some(isBlocking)) ?? fields[0])?.focus();
  }
}

function spread(rows: readonly GridRow[]): GridRow[] {
  const length = Math.min(rows.length, SAMPLED_ROWS);
  return Array.from({ length }, (_, index) => rows[Math.ceil(((index + 1) * rows.length) / length) - 1] as GridRow);
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-grid': MtGrid;
  }

  interface HTMLElementEventMap {
    'mt-row-select': CustomEvent<{ readonly row: GridRow | undefined }>;
    'mt-row-activate': CustomEvent<{ readonly row: GridRow }>;
  }
}
