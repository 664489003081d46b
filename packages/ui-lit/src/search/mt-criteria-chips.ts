import { batch, type CriterionField, type DataList } from '@mortise/data-objects';
import { html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { chip, chipStyles } from './chip.js';
import { searchTexts } from './search-texts.js';

/**
 * The criteria that a list was last searched by, each with a button that removes it and searches again.
 *
 * @csspart chip - Each criterion.
 * @fires mt-search - Criteria were removed. Unless it is cancelled, the list searches again.
 */
@customElement('mt-criteria-chips')
export class MtCriteriaChips extends MortiseElement {
  static override styles = chipStyles;

  /** The list whose applied criteria it shows. */
  @property({ attribute: false }) list: DataList | undefined;

  /** Leaves out the criterion that an `mt-quick-search` beside it shows already. */
  @property({ type: Boolean, attribute: 'no-quick-search' }) noQuickSearch = false;

  #hadFocus = false;

  protected override willUpdate(): void {
    this.#hadFocus = Boolean(this.shadowRoot?.activeElement);
  }

  protected override render(): unknown {
    const criteria = this.list?.criteria;
    const inBox = this.noQuickSearch ? this.list?.quickSearch.field : undefined;
    // The box cannot show an operator that the user has chosen.
    const summary =
      criteria?.summary.filter(({ field }) => field !== inBox?.name || inBox.operator.value !== null) ?? [];
    // It stays while it has the focus, so that Tab goes on from here after the last chip has gone.
    this.conceal(summary.length === 0 && !this.#hadFocus);
    if (!criteria) return nothing;
    const entries = summary.map(({ field, condition }) => ({ field: criteria.field(field), condition }));
    const removable = entries.map(({ field }) => field).filter((field) => !field.required && field.input.editable);
    const clearAll = html`<button type="button" class="button quiet small muted" part="button" @click=${() => this.#remove(removable)}>
      ${searchTexts.text(criteria.context, 'search.clearAll')}
    </button>`;
    return html`<div class="chips" role="group" tabindex="-1" aria-label=${searchTexts.text(criteria.context, 'search.applied')}
      @blur=${() => setTimeout(() => this.requestUpdate())}>
      ${entries.map(({ field, condition }) =>
        chip(field, condition, { remove: removable.includes(field) ? () => this.#remove([field]) : undefined }),
      )}
      ${removable.length > 1 ? clearAll : nothing}
    </div>`;
  }

  protected override updated(): void {
    if (!this.#hadFocus || this.shadowRoot?.activeElement) return;
    const last = [...this.renderRoot.querySelectorAll<HTMLElement>('.chips, .remove')].at(-1);
    last?.focus();
  }

  #remove(fields: readonly CriterionField[]): void {
    batch(() => {
      for (const field of fields) field.clear();
    });
    if (this.fire('mt-search', { cancelable: true })) this.list?.read();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-criteria-chips': MtCriteriaChips;
  }
}
