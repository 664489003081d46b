import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { selectionOf } from '../../binding/selection.js';
import { type IconName, icon } from '../../theme/icons.js';
import { fieldTexts } from '../field-texts.js';
import { isLoading, type Option, optionsOf, selectedOptions } from './choices.js';
import { ControlElement } from './control-element.js';
import { pickListStyles } from './mt-pick-list.styles.js';

type Side = 'available' | 'chosen';

/**
 * Two lists, with buttons that move some or all items from one to the other.
 *
 * @internal
 */
@customElement('mt-pick-list')
export class MtPickList extends ControlElement {
  static override styles = pickListStyles;

  protected override render(): TemplateResult {
    const { property, labelId } = this.field;
    const chosen = selectedOptions(property);
    const taken = new Set(chosen.map(({ value }) => String(value)));
    const available = optionsOf(property).filter(({ value }) => !taken.has(String(value)));
    const button = (name: IconName, key: `${'add' | 'remove'}${'Selected' | 'All'}`): TemplateResult => {
      const from = key.startsWith('add') ? 'available' : 'chosen';
      const label = fieldTexts.text(property.context, `field.${key}`);
      return html`<button
        type="button"
        class="button square" part="button"
        title=${label}
        aria-label=${label}
        aria-disabled=${{ available, chosen }[from].length === 0}
        @click=${() => this.#move(from, key.endsWith('All'))}
      >
        ${icon(name)}
      </button>`;
    };
    return html`<div class="pick-list" part="control" role="group" aria-labelledby=${labelId}>
      ${this.#list('available', available)}
      <div class="moves">
        ${button('next', 'addSelected')} ${button('last', 'addAll')} ${button('previous', 'removeSelected')}
        ${button('first', 'removeAll')}
      </div>
      ${this.#list('chosen', chosen)}
    </div>`;
  }

  #list(side: Side, options: readonly Option[]): TemplateResult {
    const { property, id, labelId, notesId, invalid } = this.field;
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter') return;
      event.preventDefault();
      this.#move(side, false);
    };
    const option = ({ value, text }: Option): TemplateResult => html`<option value=${String(value)}>${text}</option>`;
    return html`<div>
      <div id="${side}-label" class="muted side">${fieldTexts.text(property.context, `field.${side}`)}</div>
      <select
        id=${side === 'available' ? id : nothing}
        class="input ${side}"
        multiple
        aria-labelledby="${labelId} ${side}-label"
        aria-describedby=${notesId}
        aria-invalid=${invalid || nothing}
        aria-busy=${isLoading(property) || nothing}
        @keydown=${onKey}
        @dblclick=${() => this.#move(side, false)}
      >
        ${repeat(options, ({ value }) => value, option)}
      </select>
    </div>`;
  }

  #move(from: Side, all: boolean): void {
    const { property } = this.field;
    const list = this.querySelector(`select.${from}`) as HTMLSelectElement;
    const moved = new Set([...(all ? list.options : list.selectedOptions)].map(({ value }) => value));
    const kept = selectionOf(property).filter((value) => !moved.has(String(value)));
    property.value = (from === 'available' ? [...kept, ...moved] : kept) as never;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-pick-list': MtPickList;
  }
}
