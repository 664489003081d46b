import type { DataList, ListPreferences } from '@mortise/data-objects';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { ElementLoader } from '../binding/lazy-element.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { builtIns } from '../fields/built-in-controls.js';
import { fieldGridStyles } from '../fields/field-grid.styles.js';
import { badgeStyles } from '../theme/badge.js';
import { DropDown, dropDownStyles } from '../theme/drop-down.js';
import { inputStyles } from '../theme/input.styles.js';
import { onHeadingPress } from './column-drag.js';
import { ColumnFit } from './column-fit.js';
import { ColumnLayout } from './column-layout.js';
import { columnMenu, columnMenuStyles } from './column-menu.js';
import { editorRow, focusEditor, focusNextField, take } from './editor-row.js';
import { editorRowStyles } from './editor-row.styles.js';
import { addButton, moreColumnsButton } from './grid-buttons.js';
import { editableColumns, type GridColumn, type GridRow } from './grid-column.js';
import { GridCommands, type LAST_FIELD } from './grid-commands.js';
import { GridExport } from './grid-export.js';
import { onClick, onKey } from './grid-input.js';
import { HEADER, type Position, positionOf, within } from './grid-navigation.js';
import { dataRow, footerRow, type GridView, headerRow, titleIfCut } from './grid-rows.js';
import { notices, placeholder, selectionCount, strayMessages } from './grid-status.js';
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
 * The rows of a list, to sort, page through, select and edit, in columns that the user can resize and move. Of more than
 * 100 rows it renders only those in view.
 *
 * @slot actions - More buttons for the bar under the rows.
 * @slot empty - What to say when there are no rows.
 * @csspart column-header - Each column heading.
 * @csspart row - Each row.
 * @csspart cell - Each cell.
 * @csspart badge - The badge in a cell of a choice that has the option `badge`.
 * @csspart column-footer - Each cell under a column.
 * @csspart notice - Each message of the list itself.
 * @csspart placeholder - What stands in place of no rows.
 * @csspart grid-bar - The buttons and the pager.
 * @cssprop --mt-grid-height - The most that the rows may take. By default that is a little less than the window.
 * @fires mt-row-select - The user is about to change the selection, by `detail.row` or for all rows. It can be cancelled.
 * @fires mt-row-activate - Enter or a double click on `detail.row`. Unless it is cancelled, an editable grid edits the row.
 */
@customElement('mt-grid')
export class MtGrid extends MortiseElement {
  static override styles = [
    inputStyles,
    fieldGridStyles,
    gridStyles,
    editorRowStyles,
    dropDownStyles,
    columnMenuStyles,
    badgeStyles,
  ];

  /** What it shows. */
  @property({ attribute: false }) list: DataList | undefined;
  /** The columns in order, by path or with more to say; by default the list's own. */
  @property({ attribute: false }) columns: readonly (string | GridColumn)[] | undefined;
  /** Its name for screen readers and for an exported file; by default the list's label. */
  @property() label: string | undefined;
  /** Lets the user add, edit and remove rows. A list that is part of an object does so anyway. */
  @property({ type: Boolean }) editable = false;
  /** Lets the user change nothing, even in an object's list. */
  @property({ type: Boolean }) readonly = false;
  /** Offers to download the rows of all pages as CSV. */
  @property({ type: Boolean }) exportable = false;
  /** Adds a menu in which the user shows and hides columns. A grid with `preferences` has it anyway. */
  @property({ type: Boolean }) adjustable = false;
  /** Remembers the user's columns and page size. It is what `keepPreferences` gives. */
  @property({ attribute: false }) preferences: ListPreferences | undefined;
  /** The row to mark, whatever is selected, such as the one whose record is open beside the grid. */
  @property({ attribute: false }) currentRow: GridRow | undefined;
  /** Leaves out the pager. */
  @property({ type: Boolean, attribute: 'no-pager' }) noPager = false;

  @state() private active: Position = { row: HEADER, column: 0 };
  @state() private showsAllColumns = false;
  readonly #export = new GridExport(this);
  readonly #viewport = new Viewport(this);
  readonly #menu = new DropDown(this);
  readonly #loader = new ElementLoader(this);
  #layout = new ColumnLayout(this);
  #fit = new ColumnFit();
  #commands: GridCommands | undefined;
  /** What the last render went by. */
  #view: GridView | undefined;
  /** The search, order and page that the scroll position belongs to. */
  #scrolledIn: string | undefined;
  #isNewPage = false;
  /** True while it renders in order to give a certain cell the focus. */
  #isPlacingFocus = false;
  #hadFocus = false;
  readonly #holdKeys = {
    handleEvent: (event: KeyboardEvent) => this.#commands?.typedAhead.holds(event) && take(event),
    capture: true,
  };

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
    this.#hadFocus = Boolean(this.shadowRoot?.activeElement?.closest('tr'));
    if (!changed.has('list')) return;
    this.#layout = new ColumnLayout(this);
    this.#fit = new ColumnFit();
    this.#commands =
      this.list &&
      new GridCommands(this.list, {
        ask: (type, row) => this.fire(type, { detail: { row }, cancelable: true }),
        focusRow: (row) => this.#focusCell({ ...this.active, row }),
        focusEditor: (path) => this.#focusEditor(path),
        focusNextField: () => focusNextField(this.renderRoot),
        focusAdd: () => this.#focusAdd(),
      });
  }

  protected override render(): unknown {
    const { list } = this;
    const commands = this.#commands;
    this.conceal(!list?.visible);
    if (!list?.visible || !commands) return nothing;

    this.#notePage(list);
    const rows = list.pageRows;
    const layout = this.#layout;
    const checkboxes = list.selection.mode === 'multiple';
    const editable = !this.readonly && (this.editable || list.parent !== undefined) && editableColumns(list).length > 0;
    if (editable) this.#fetchTypeAhead(list);
    const edited = editable && list.editedRow ? rows.indexOf(list.editedRow) : -1;
    const stretches = this.#viewport.stretches(rows.length, [Math.min(this.active.row, rows.length - 1), edited]);
    const controlCount = Number(checkboxes) + 2 * Number(editable);
    const { columns, surplus, fitsInputs } = this.#fit.fit(layout.arrange(list, this.columns), {
      width: this.#viewport.width - controlCount * CONTROL_WIDTH,
      sample: [
        ...spread(list.rows),
        ...stretches.flatMap((at) => ('index' in at ? rows.slice(at.index, at.index + 1) : [])),
      ],
      editable,
      drops: !this.showsAllColumns && !layout.needsAllColumns,
      fontFamily: this.#viewport.fontFamily,
    });
    const span = columns.length + controlCount;
    const active = within(this.active, { rows: rows.length, columns: span });
    this.#view = {
      ...{ list, commands, layout, columns, fitsInputs, checkboxes, editable, span, active },
      rightToLeft: this.matches(':dir(rtl)'),
      adjustable: this.adjustable || this.preferences !== undefined,
      currentRow: this.currentRow,
      strays: strayMessages(list, columns),
    };

    // The conflicts of a list in an object are that object's too, and its form shows them.
    const clashes = !list.parent && list.conflicts.length > 0;
    return html`${notices(list, this.#export.messages)}
      ${clashes ? html`<mt-conflicts exportparts=${parts} .object=${list} @mt-resolve=${() => this.focus()}></mt-conflicts>` : nothing}
      <div class=${classMap({ frame: true, long: rows.length > PLAIN_ROWS })} @keydown=${this.#holdKeys}>
        <div class="scroller" tabindex="-1" @scroll=${() => this.#viewport.measure()}>${this.#table(this.#view, stretches, edited)}</div>
        ${placeholder(list)} ${list.status === 'loading' ? html`<div class="progress"></div>` : nothing}
      </div>
      ${this.#bar(this.#view, layout.needsAllColumns ? 0 : surplus)}
      <div class="visually-hidden" aria-live="polite">${layout.news}</div>`;
  }

  protected override updated(): void {
    if (this.#isNewPage) this.#viewport.scrollToTop();
    // A row that is moved or replaced in the DOM loses the focus, and so does an editor that a save has closed.
    if (this.#hadFocus && !this.shadowRoot?.activeElement && !this.#isPlacingFocus)
      (this.#activeCell() ?? this.#addButton())?.focus({ preventScroll: true });
  }

  /** A line is started by typing, and letters that came before the code of their control would be lost. */
  #fetchTypeAhead({ columns, context }: DataList): void {
    const { needs, fits } = builtIns.combobox;
    if (needs && columns.some(({ property }) => fits(property))) this.#loader.request(needs, context);
  }

  /** Other rows start at their top, for the keyboard too. */
  #notePage({ page, pageSize, sortOrder, criteria, quickSearch }: DataList): void {
    const words = quickSearch.field ? '' : quickSearch.text;
    const place = JSON.stringify([page, pageSize, sortOrder, criteria?.summaryText, words]);
    this.#isNewPage = place !== (this.#scrolledIn ?? place);
    this.#scrolledIn = place;
    if (this.#isNewPage && !this.#isPlacingFocus && this.active.row > 0) this.active = { ...this.active, row: 0 };
  }

  #table(view: GridView, stretches: readonly Stretch[], edited: number): TemplateResult {
    const { list, columns, span } = view;
    const { pageRows: rows } = list;
    const editor = view.editable ? list.editor : undefined;
    const appended = editor && edited < 0 ? editorRow(view, editor, rows.length) : undefined;
    const hasFooter = (rows.length > 0 || editor !== undefined) && columns.some(({ footer }) => footer);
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
      @focusin=${(event: Event) => this.#onFocus(view, event)} @pointerover=${titleIfCut}
      @pointerdown=${(event: PointerEvent) => onHeadingPress(view, event, this.#viewport.fontSize)}>
      <colgroup>${widths.map((width) => html`<col style=${styleMap({ width: Number.isFinite(width) ? `${width}em` : undefined })} />`)}</colgroup>
      <thead>${headerRow(view)}</thead>
      <tbody>${repeat(stretches, (at) => ('index' in at ? at.index : `before ${at.before}`), stretch)}${appended}</tbody>
      ${hasFooter ? html`<tfoot>${footerRow(view, rowCount)}</tfoot>` : nothing}
    </table>`;
  }

  #bar(view: GridView, surplus: number): TemplateResult {
    const { list, layout, commands } = view;
    const download = this.exportable && this.#export.button(list, layout.shown, this.label ?? list.label);
    const moreColumns = moreColumnsButton(list, surplus, this.showsAllColumns, (all) => (this.showsAllColumns = all));
    const pager = html`<mt-pager exportparts=${parts} class=${list.pageCount > 1 ? 'paged' : ''} .list=${list} .preferences=${this.preferences}></mt-pager>`;
    return html`<div class="bar" part="grid-bar">
      ${view.editable ? addButton(view) : nothing}<slot name="actions"></slot>
      ${view.checkboxes ? selectionCount(list, () => this.#clearSelection(commands)) : nothing}
      ${view.adjustable ? columnMenu(view, this.#menu) : nothing}
      ${list.pageRows.length > 0 ? html`${download || nothing} ${moreColumns}` : nothing} ${this.noPager ? nothing : pager}
    </div>`;
  }

  #clearSelection(commands: GridCommands): void {
    commands.selectAll(false);
    this.focus();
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
      rightToLeft: view.rightToLeft,
    };
    if (onKey(view, event, extent, (target) => this.#focusCell(target))) event.preventDefault();
  }

  #activeCell(): HTMLElement | null {
    return this.renderRoot.querySelector('tr[data-row] > [tabindex="0"]');
  }

  #addButton(): HTMLElement | null {
    return this.renderRoot.querySelector('.bar > .add');
  }

  #renderForFocus(): void {
    this.#isPlacingFocus = true;
    this.requestUpdate();
    this.renderNow();
    this.#isPlacingFocus = false;
  }

  #focusCell(position: Position): void {
    this.active = position;
    this.#renderForFocus();
    const cell = this.#activeCell();
    if (!cell) return void this.#focusEditor();
    cell.focus({ preventScroll: true });
    cell.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  #focusEditor(path?: string | typeof LAST_FIELD): void {
    const { editor, editedRow, pageRows = [] } = this.list ?? {};
    if (!editor) return void this.#focusAdd();
    // When the editor closes, the focus is on its row.
    this.active = { ...this.active, row: editedRow ? pageRows.indexOf(editedRow) : pageRows.length };
    this.#renderForFocus();
    focusEditor(this.renderRoot, editor, path);
  }

  #focusAdd(): void {
    this.#renderForFocus();
    this.#addButton()?.focus();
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
