import type { DataObject } from '@mortise/data-objects';
import { html, nothing, type TemplateResult } from 'lit';
import { isComposing } from '../binding/bindable.js';
import '../fields/mt-field.js';
import { icon } from '../theme/icons.js';
import { notice } from '../theme/notice.js';
import { parts } from '../theme/parts.js';
import { sharedTexts } from '../theme/shared-texts.js';
import { editableColumns } from './grid-column.js';
import type { GridView } from './grid-rows.js';

/**
 * The row that is being edited. Its fields stand in their columns, or as a small form where one of those columns is
 * not shown.
 */
export function editorRow(view: GridView, editor: DataObject, index: number): TemplateResult {
  const { list, commands, columns } = view;
  const fitsColumns = editableColumns(list).every((column) => columns.some(({ source }) => source === column));
  const onKey = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || isComposing(event)) return;
    const [origin] = event.composedPath();
    const isEntry = origin instanceof HTMLInputElement || origin instanceof HTMLSelectElement;
    if (event.key === 'Escape') commands.cancel();
    else if (event.key === 'Enter' && isEntry) commands.commit();
    else return;
    // The form or dialog around the grid must not take the same key to save or close.
    event.preventDefault();
    event.stopPropagation();
  };
  return html`<tr class="row editing" part="row" aria-rowindex=${index + 2} @keydown=${onKey}>
      ${fitsColumns ? inColumns(view, editor) : asForm(view, editor)}
    </tr>
    ${rowMessages(view, editor)}`;
}

function inColumns({ list, commands, columns, checkboxes }: GridView, editor: DataObject): TemplateResult {
  const button = (name: 'commit' | 'cancel'): TemplateResult => {
    const label = sharedTexts.text(list.context, name === 'commit' ? 'ui.apply' : 'ui.cancel');
    return html`<td class="control">
      <button type="button" class="button small square ${name === 'commit' ? 'primary' : 'quiet'}" part="button" aria-label=${label}
        title=${label} @click=${() => commands[name]()}>${icon(name === 'commit' ? 'check' : 'close')}</button>
    </td>`;
  };
  const cells = columns.map(({ source }) => {
    const property = source?.propertyIn(editor);
    if (property?.editable)
      return html`<td class="field ${source?.ordered ? 'end' : ''}"><mt-field exportparts=${parts} hide-label .property=${property}></mt-field></td>`;
    return html`<td class=${source?.ordered ? 'end' : ''}>${property?.visible ? property.displayText : nothing}</td>`;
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
