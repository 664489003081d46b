import { html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { isSelected, selectionOf, setSelected } from '../../binding/selection.js';
import { icon } from '../../theme/icons.js';
import { sharedTexts } from '../../theme/shared-texts.js';
import { fieldTexts } from '../field-texts.js';
import { isLoading, type Option, selectedOptions } from './choices.js';
import { ControlElement } from './control-element.js';
import { type Item, Suggestions } from './suggestions.js';
import { suggestionStyles } from './suggestions.styles.js';

/**
 * A list that typing narrows. Only a pick changes the value, and several values show as chips.
 *
 * @internal
 */
@customElement('mt-combobox')
export class MtCombobox extends ControlElement {
  static override styles = suggestionStyles;

  /** What the user has typed to narrow the list. */
  @state() private typed: string | undefined;
  @query('input') private input!: HTMLInputElement;
  readonly #suggestions = new Suggestions(this, (item) => this.#pick(item));

  protected override render(): TemplateResult {
    const { property, id, notesId, invalid } = this.field;
    const suggestions = this.#suggestions;
    const selected = selectedOptions(property);
    return html`<div class="input combobox anchor" part="control" ?data-invalid=${invalid} @mousedown=${this.#onPress}>
        ${property.multiple ? selected.map((option) => this.#chip(option)) : nothing}
        <input
          id=${id}
          role="combobox"
          autocomplete="off"
          placeholder=${(selected.length === 0 && this.#placeholder()) || nothing}
          .value=${live(this.typed ?? ((!property.multiple && selected[0]?.text) || ''))}
          aria-autocomplete="list"
          aria-expanded=${suggestions.open}
          aria-controls=${suggestions.id}
          aria-activedescendant=${suggestions.activeId ?? nothing}
          aria-required=${property.required || nothing}
          aria-invalid=${invalid || nothing}
          aria-describedby="${notesId} chosen"
          @input=${this.#onInput}
          @keydown=${this.#onKey}
          @blur=${this.#finish}
        />
        ${icon('expand')}
      </div>
      <span id="chosen" hidden>${property.multiple ? property.displayText : nothing}</span>
      ${suggestions.render()}`;
  }

  /** Its button is no stop for the Tab key, since the list and Backspace take items out too. */
  #chip({ value, text }: Option): TemplateResult {
    const { property } = this.field;
    const label = sharedTexts.text(property.context, 'ui.remove', { item: text });
    return html`<span class="chip" part="chip">
      <span>${text}</span>
      <button type="button" tabindex="-1" aria-label=${label} @click=${() => setSelected(property, value, false)}>
        ${icon('close')}
      </button>
    </span>`;
  }

  #placeholder(): string | undefined {
    const { property } = this.field;
    const { placeholder, nullText } = property.options;
    if (isLoading(property)) return sharedTexts.text(property.context, 'ui.loading');
    return placeholder ?? (property.required ? fieldTexts.text(property.context, 'field.select') : nullText);
  }

  #onPress(event: MouseEvent): void {
    const target = event.target as Element;
    if (target === this.input && this.#suggestions.open) return;
    event.preventDefault();
    this.input.focus();
    if (target.closest('button')) return;
    if (this.#suggestions.open) this.#finish();
    else {
      this.input.select();
      this.#suggestions.search(this.typed ?? '');
    }
  }

  #onInput(): void {
    const { property } = this.field;
    this.typed = this.input.value;
    if (!property.multiple && this.typed === '') property.value = null;
    this.#suggestions.search(this.typed.trim());
  }

  #onKey(event: KeyboardEvent): void {
    const { property } = this.field;
    const { active } = this.#suggestions;
    if (event.key === 'Tab' && active && (this.typed || !property.multiple)) setSelected(property, active.id, true);
    if (event.key === 'Backspace' && property.multiple && this.input.value === '' && !event.repeat) {
      property.value = selectionOf(property).slice(0, -1) as never;
    }
    this.#suggestions.press(event, this.typed ?? '');
    if (!this.#suggestions.open) this.typed = undefined;
  }

  #pick({ id }: Item): void {
    const { property } = this.field;
    setSelected(property, id, !property.multiple || !isSelected(property, id));
    // The whole list stays open for the next pick; a narrowed one has done its job.
    if (!property.multiple || this.typed) this.#finish();
  }

  #finish(): void {
    this.typed = undefined;
    this.#suggestions.close();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-combobox': MtCombobox;
  }
}
