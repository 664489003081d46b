import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { isComposing } from '../../binding/bindable.js';
import { isSelected, selectionOf, setSelected } from '../../binding/selection.js';
import { icon } from '../../theme/icons.js';
import { sharedTexts } from '../../theme/shared-texts.js';
import { fieldTexts } from '../field-texts.js';
import { isLoading, type Option, selectedOptions } from './choices.js';
import { ControlElement } from './control-element.js';
import { type Item, Suggestions } from './suggestions.js';
import { suggestionStyles } from './suggestions.styles.js';

/**
 * A list that typing narrows. Several values show as chips. Text that is left without a pick is taken if it names one
 * item, and is otherwise kept with a message.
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
  /** The text of the value, as the input last showed it. */
  #shown: string | undefined;

  protected override render(): TemplateResult {
    const { property, id, notesId, invalid } = this.field;
    const suggestions = this.#suggestions;
    const selected = selectedOptions(property);
    const isNameLoading = !property.multiple && selected.length > 0 && !property.item && property.pending;
    const stored = property.multiple || isNameLoading ? '' : (property.unparsedText ?? selected[0]?.text ?? '');
    return html`<div class="input combobox anchor" part="control" ?data-invalid=${invalid} @mousedown=${this.#onPress}>
        ${property.multiple ? selected.map((option) => this.#chip(option)) : nothing}
        <input
          id=${id}
          role="combobox"
          autocomplete="off"
          placeholder=${((selected.length === 0 || isNameLoading) && this.#placeholder(isNameLoading)) || nothing}
          .value=${live(this.typed ?? stored)}
          aria-autocomplete="list"
          aria-expanded=${suggestions.open}
          aria-controls=${suggestions.id}
          aria-activedescendant=${suggestions.activeId ?? nothing}
          aria-required=${property.required || nothing}
          aria-invalid=${invalid || nothing}
          aria-describedby="${notesId} chosen"
          @input=${this.#onInput}
          @keydown=${this.#onKey}
          @blur=${this.#onBlur}
        />
        ${icon('expand')}
      </div>
      <span id="chosen" hidden>${property.multiple ? property.displayText : nothing}</span>
      ${suggestions.render()}`;
  }

  /** A name that arrives under the caret is selected, so that typing replaces it. */
  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    const { value } = this.input;
    if (this.typed === undefined && value !== this.#shown && this.#hasFocus) this.input.select();
    this.#shown = this.typed === undefined ? value : undefined;
  }

  get #hasFocus(): boolean {
    return (this.getRootNode() as Document | ShadowRoot).activeElement === this.input;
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

  #placeholder(isNameLoading: boolean): string | undefined {
    const { property } = this.field;
    const { placeholder, nullText } = property.options;
    if (isNameLoading || isLoading(property)) return sharedTexts.text(property.context, 'ui.loading');
    return placeholder ?? (property.required ? fieldTexts.text(property.context, 'field.select') : nullText);
  }

  #onPress(event: MouseEvent): void {
    const target = event.target as Element;
    if (target === this.input && this.#suggestions.open) return;
    event.preventDefault();
    this.input.focus();
    if (target.closest('button')) return;
    if (this.#suggestions.open) void this.#takeTyped();
    else {
      this.input.select();
      this.#suggestions.search(this.typed ?? '');
    }
  }

  #onInput(): void {
    const { property } = this.field;
    this.typed = this.input.value;
    if (!property.multiple && this.typed.trim() === '') property.value = null;
    this.#suggestions.search(this.typed.trim());
  }

  #onKey(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    const { property } = this.field;
    const { key, ctrlKey, metaKey } = event;
    const { active, open, failed } = this.#suggestions;
    if (key === 'Tab' && active && (this.typed || !property.multiple)) {
      setSelected(property, active.id, true);
      this.#finish();
    } else if (key === 'Backspace' && property.multiple && this.input.value === '' && !event.repeat) {
      property.value = selectionOf(property).slice(0, -1);
    } else if (key === 'Enter' && open && this.typed?.trim() && !active && !failed) {
      // A quick typist is ahead of the server.
      event.preventDefault();
      void this.#takeTyped();
    } else if ((ctrlKey || metaKey) && key.toLowerCase() === 's') void this.#takeTyped();
    else {
      this.#suggestions.press(event, this.typed ?? '');
      if (key === 'Escape') this.typed = undefined;
    }
  }

  /** The input keeps the focus while another window has it, and the user may come back to finish the text. */
  #onBlur(): void {
    if (!this.#hasFocus) void this.#takeTyped();
  }

  async #takeTyped(): Promise<void> {
    const { typed, field } = this;
    this.#suggestions.close();
    const isTaken = !typed?.trim() || (await field.property.choose(typed));
    // A single choice shows text that names no item by itself. Among chips it stays in the input.
    if (this.typed === typed && (isTaken || !field.property.multiple)) this.typed = undefined;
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
