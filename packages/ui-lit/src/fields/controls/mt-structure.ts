import type { EntriesProperty, Entry, OneOfProperty, Property } from '@mortise/data-objects';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { iconButton } from '../../theme/icon-button.js';
import { icon } from '../../theme/icons.js';
import { parts } from '../../theme/parts.js';
import { sharedTexts } from '../../theme/shared-texts.js';
import { fieldTexts } from '../field-texts.js';
import { ControlElement } from './control-element.js';
import { structureTexts } from './structure-texts.js';
import { isStructured, type Structured } from './structures.js';

const styles = css`
  mt-structure {
    display: block;
  }

  .members {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 14em), 1fr));
    gap: calc(var(--_gap) * 0.75);
    align-items: start;
    padding: calc(var(--_gap) * 0.75);
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }

  .members:not(:has(> :not([data-concealed]))) {
    display: none;
  }

  .entries {
    display: grid;
    gap: 0.5em;
    justify-items: start;
  }

  .entry,
  .entry > div,
  .variant {
    display: flex;
    gap: 0.5em;
    align-items: start;
    inline-size: 100%;
    min-inline-size: 0;
  }

  .entry > div,
  .variant {
    flex-wrap: wrap;
  }

  .variant > .input {
    flex: 0 1 auto;
    inline-size: auto;
    min-inline-size: 9em;
    max-inline-size: 100%;
  }

  :is(.entry, .variant) mt-field {
    flex: 3 1 12em;
    min-inline-size: 0;
  }

  .entry mt-field.key {
    flex: 1 1 9em;
  }

  .variant mt-field.whole {
    flex-basis: 100%;
  }
`;

/** @internal Edits a union, a map, a list of values or a JSON object, with a field for each of its parts. */
@customElement('mt-structure')
export class MtStructure extends ControlElement<Structured> {
  static override styles = styles;

  protected override render(): unknown {
    const { property, labelId, notesId } = this.field;
    if (property.structure === 'union') return this.#union(property);
    const content =
      property.structure === 'object'
        ? property.fields.map((part) => html`<mt-field exportparts=${parts} .property=${part}></mt-field>`)
        : this.#entries(property);
    const classes = property.structure === 'object' ? 'members' : 'entries';
    return html`<div class=${classes} role="group" aria-labelledby=${labelId} aria-describedby=${notesId}>${content}</div>`;
  }

  #union(property: OneOfProperty): TemplateResult {
    const { id, label, notesId, invalid } = this.field;
    const { context, variant, variants, editable, required, options } = property;
    const choose = ({ target }: Event): void =>
      property.choose(variants[Number((target as HTMLSelectElement).value)]?.name ?? null);
    const hasBlank = !variant || !(required || options.defaultVariant);
    const blank = fieldTexts.text(context, required && editable ? 'field.select' : 'field.notSet');
    const isEmpty =
      variant &&
      isStructured(variant.field) &&
      variant.field.structure === 'object' &&
      variant.field.fields.length === 0;
    return html`<div class="variant">
      <select id=${id} class="input" part="control" aria-label=${structureTexts.text(context, 'editor.type', { label })}
        aria-describedby=${notesId} aria-invalid=${invalid && !variant} ?required=${required} ?disabled=${!editable}
        ?data-empty=${!variant} @change=${choose}>
        ${hasBlank ? html`<option value="none" .selected=${live(!variant)}>${blank}</option>` : nothing}
        ${variants.map((one, index) => html`<option value=${index} .selected=${live(one === variant)}>${one.label}</option>`)}
      </select>
      ${variant && !isEmpty ? partField(variant.field, isStructured(variant.field) ? 'whole' : '') : nothing}
    </div>`;
  }

  #entries(property: EntriesProperty): TemplateResult {
    const { context, entries, editable } = property;
    const row = (entry: Entry): TemplateResult => {
      const removal = sharedTexts.text(context, 'ui.remove', { item: entry.value.label });
      return html`<div class="entry">
        <div>${entry.key ? partField(entry.key, 'key') : nothing}${partField(entry.value)}</div>
        ${editable ? iconButton('remove', removal, () => this.#remove(property, entry)) : nothing}
      </div>`;
    };
    const addition = structureTexts.text(context, 'editor.addTo', { label: this.field.label });
    const end = editable
      ? html`<button type="button" class="button small add" part="button" aria-label=${addition}
          @click=${() => this.#focusEntry(property.add())}>${icon('add')}${structureTexts.text(context, 'editor.add')}</button>`
      : html`<span class="muted" ?hidden=${entries.length > 0}>${structureTexts.text(context, 'editor.none')}</span>`;
    return html`${repeat(entries, (entry) => entry, row)}${end}`;
  }

  /** The focus goes to the row that takes the place of the removed one, or else to the button that adds one. */
  #remove(property: EntriesProperty, entry: Entry): void {
    const next = property.entries[property.entries.indexOf(entry) + 1];
    if (next) this.#focusEntry(next);
    else this.querySelector<HTMLElement>('.add')?.focus();
    property.remove(entry);
  }

  #focusEntry({ key, value }: Entry): void {
    this.renderNow();
    [...this.querySelectorAll('mt-field')].find(({ property }) => property === (key ?? value))?.focus();
  }
}

function partField(part: Property, classes = ''): TemplateResult {
  return html`<mt-field class=${classes} exportparts=${parts} hide-label .property=${part}></mt-field>`;
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-structure': MtStructure;
  }
}
