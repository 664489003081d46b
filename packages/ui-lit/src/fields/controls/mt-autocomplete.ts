import { html, nothing, type TemplateResult } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import { bind } from '../../binding/bind.js';
import { ControlElement } from './control-element.js';
import { type Item, Suggestions } from './suggestions.js';
import { suggestionStyles } from './suggestions.styles.js';

/**
 * A text input for keys, which suggests items by their display text.
 *
 * @internal
 */
@customElement('mt-autocomplete')
export class MtAutocomplete extends ControlElement {
  static override styles = suggestionStyles;

  @query('input') private input!: HTMLInputElement;
  readonly #suggestions = new Suggestions(this, (item) => this.#complete(item));

  protected override render(): TemplateResult {
    const { property, id, notesId } = this.field;
    const suggestions = this.#suggestions;
    return html`<input
        id=${id}
        class="input anchor"
        part="control"
        role="combobox"
        name=${property.name}
        autocomplete="off"
        placeholder=${property.options.placeholder ?? nothing}
        aria-autocomplete="list"
        aria-expanded=${suggestions.open}
        aria-controls=${suggestions.id}
        aria-activedescendant=${suggestions.activeId ?? nothing}
        aria-describedby=${notesId}
        ${bind(property, { formatted: true })}
        @input=${() => (this.#entry() ? suggestions.search(this.#entry()) : suggestions.close())}
        @keydown=${(event: KeyboardEvent) => suggestions.press(event, this.#entry())}
        @blur=${() => suggestions.close()}
      />
      ${suggestions.render()}`;
  }

  get #separators(): string[] {
    const { multiple, options } = this.field.property;
    return multiple ? [...(options.separators ?? ',;')] : [];
  }

  /** Where the entry at the caret starts and ends. A separator inside quotes is part of its entry. */
  #bounds(): [start: number, end: number] {
    const { value, selectionStart } = this.input;
    const separators = this.#separators;
    let [start, isQuoted] = [0, false];
    for (let index = 0; index < value.length; index++) {
      const character = value.charAt(index);
      if (character === '"' && value.slice(start).trimStart().startsWith('"')) isQuoted = !isQuoted;
      if (isQuoted || !separators.includes(character)) continue;
      if (index >= (selectionStart ?? value.length)) return [start, index];
      start = index + 1;
    }
    return [start, value.length];
  }

  #entry(): string {
    return this.input.value
      .slice(...this.#bounds())
      .trim()
      .replace(/^"|"$/g, '');
  }

  #complete(item: Item): void {
    const { property } = this.field;
    const [start, end] = this.#bounds();
    const text = property.editTextOf(item);
    const needsQuotes = this.#separators.some((separator) => text.includes(separator) || text.startsWith('"'));
    const entry = needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
    this.input.setRangeText(`${start > 0 ? ' ' : ''}${entry}`, start, end, 'end');
    // Several items may share one key text, so a single value is set by its id.
    if (property.multiple) property.edit(this.input.value);
    else property.value = item.id;
    this.#suggestions.close();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-autocomplete': MtAutocomplete;
  }
}
