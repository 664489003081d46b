import { isBlocking } from '@mortise/contracts';
import type { DataObject } from '@mortise/data-objects';
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { isComposing } from '../binding/bindable.js';
import { focusedElement } from '../binding/composed-tree.js';
import '../fields/mt-field.js';
import type { MtField } from '../fields/mt-field.js';
import { icon } from '../theme/icons.js';
import { notice } from '../theme/notice.js';
import { parts } from '../theme/parts.js';
import { sharedTexts } from '../theme/shared-texts.js';
import { editableColumns } from './grid-column.js';
import { LAST_FIELD } from './grid-commands.js';
import type { GridView } from './grid-rows.js';

/** The pixels at the bottom of the window that the totals and the buttons of a form may cover. */
const COVERED = 120;

/**
 * The row that is being edited. Its fields stand in their columns, or as a small form where one of those columns is
 * not shown or too narrow.
 */
export function editorRow(view: GridView, editor: DataObject, index: number): TemplateResult {
  const { list, columns } = view;
  const fitsColumns =
    view.fitsInputs && editableColumns(list).every((column) => columns.some(({ source }) => source === column));
  return html`<tr class="row editing" part="row" aria-rowindex=${index + 2} @keydown=${(event: KeyboardEvent) => onKey(view, event)}>
      ${fitsColumns ? inColumns(view, editor) : asForm(view, editor)}
    </tr>
    ${rowMessages(view, editor)}`;
}

/** The fields of the editor that the user can type into. */
function editorFields(within: ParentNode): MtField[] {
  const all = [...within.querySelectorAll<MtField>('.editing mt-field')];
  return all.filter(({ property }) => property?.visible && property.editable);
}

/** Gives the focus to a field with its text selected, as the Tab key does. */
function enter(field: MtField | undefined): void {
  field?.focus();
  const input = field && focusedElement();
  if (input instanceof HTMLInputElement) input.select();
  if (input && input.getBoundingClientRect().bottom > innerHeight - COVERED) input.scrollIntoView({ block: 'center' });
}

/** Moves the focus to the editor's field of a path, or else to the first with an error, or else to the first. */
export function focusEditor(grid: ParentNode, editor: DataObject, path: string | typeof LAST_FIELD | undefined): void {
  const fields = editorFields(grid);
  const wanted =
    path === LAST_FIELD ? fields.at(-1) : fields.find(({ property }) => property?.path === `${editor.path}.${path}`);
  enter(wanted ?? fields.find(({ property }) => property?.messages.some(isBlocking)) ?? fields[0]);
}

/** Moves the focus to the field after the one that has it, and gives false if there is none. */
export function focusNextField(grid: ParentNode): boolean {
  const fields = editorFields(grid);
  const next = fields[fields.findIndex((field) => field.shadowRoot?.activeElement) + 1];
  enter(next);
  return next !== undefined;
}

/** The form or dialog around the grid must not take the same key to save or close. */
export function take(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** The list stays open if its search has failed. Whether it has closed shows only after the next render. */
async function afterPick(input: Element, row: Element): Promise<void> {
  await input.closest<ReactiveElement>('mt-combobox, mt-autocomplete')?.updateComplete;
  if (input.ariaExpanded === 'false') focusNextField(row);
}

function onKey({ list, commands }: GridView, event: KeyboardEvent): void {
  if (isComposing(event)) return;
  if (event.key === 'Escape' && !event.defaultPrevented) {
    take(event);
    commands.cancel();
  }
  const [origin] = event.composedPath();
  if (event.key !== 'Enter' || !(origin instanceof HTMLInputElement || origin instanceof HTMLSelectElement)) return;
  if (event.defaultPrevented) {
    // A type-ahead has taken the key to pick an item.
    const isSingle = origin.role === 'combobox' && !(event.target as MtField).property?.multiple;
    if (isSingle) void afterPick(origin, event.currentTarget as Element);
    return;
  }
  take(event);
  if (event.repeat) return;
  if (list.editedRow) commands.commit();
  else commands.step(1);
}

/**
 * A stop for the Tab key before the first field and after the last, which leads on to the next row. The key itself cannot
 * tell where it goes, since a date has several stops inside one input.
 */
function edge({ commands }: GridView, direction: 1 | -1): TemplateResult {
  const onFocus = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    const row = (currentTarget as Element).closest('tr') as Element;
    if (row.contains(relatedTarget as Node | null)) commands.step(direction);
    else enter(editorFields(row).at(direction < 0 ? 0 : -1));
  };
  return html`<span class="visually-hidden" tabindex="0" @focus=${onFocus}></span>`;
}

function inColumns(view: GridView, editor: DataObject): TemplateResult {
  const { list, commands, columns, checkboxes } = view;
  const button = (name: 'commit' | 'cancel'): TemplateResult => {
    const label = sharedTexts.text(list.context, name === 'commit' ? 'ui.apply' : 'ui.cancel');
    return html`<td class="control">
      <button type="button" class="button small square ${name === 'commit' ? 'primary' : 'quiet'}" part="button" tabindex="-1" aria-label=${label}
        title=${label} @click=${() => commands[name]()}>${icon(name === 'commit' ? 'check' : 'close')}</button>
      ${name === 'commit' ? edge(view, 1) : nothing}
    </td>`;
  };
  const cells = columns.map(({ source }, index) => {
    const property = source?.propertyIn(editor);
    const start = index === 0 ? edge(view, -1) : nothing;
    if (property?.editable)
      return html`<td class="field ${source?.ordered ? 'end' : ''}">${start}<mt-field exportparts=${parts} hide-label .property=${property}></mt-field></td>`;
    return html`<td class=${source?.ordered ? 'end' : ''}>${start}${property?.visible ? property.displayText : nothing}</td>`;
  });
  return html`${checkboxes ? html`<td></td>` : nothing}${cells}${button('commit')}${button('cancel')}`;
}

function asForm({ list, commands, span }: GridView, editor: DataObject): TemplateResult {
  return html`<td class="form" colspan=${span}>
    <div class="fields">
      ${list.columns.map((column) => html`<mt-field exportparts=${parts} .property=${column.propertyIn(editor)}></mt-field>`)}
    </div>
    <div class="buttons">
      <button type="button" class="button primary" part="button" @click=${() => commands.commit()}>${sharedTexts.text(list.context, 'ui.apply')}</button>
      <button type="button" class="button" part="button" @click=${() => commands.cancel()}>${sharedTexts.text(list.context, 'ui.cancel')}</button>
    </div>
  </td>`;
}

/** What is said of the row as a whole, or of a member that has no field here. */
function rowMessages({ list, span }: GridView, editor: DataObject): TemplateResult | typeof nothing {
  const all = editor.messages;
  const fieldPaths = all.length > 0 ? editableColumns(list).map((column) => column.propertyIn(editor).path) : [];
  const messages = all.filter(({ path = '' }) => !fieldPaths.includes(path));
  if (messages.length === 0) return nothing;
  return html`<tr class="editing">
    <td class="form" colspan=${span}>
      ${messages.map((message) => notice(message))}
    </td>
  </tr>`;
}
