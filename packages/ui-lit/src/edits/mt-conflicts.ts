import { batch, type Conflict, type DataList, type DataObject } from '@mortise/data-objects';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { editTexts } from './edit-texts.js';
import { conflictStyles } from './mt-conflicts.styles.js';

type Side = 'mine' | 'theirs';
type Say = (key: Parameters<typeof editTexts.text>[1], parameters?: Record<string, unknown>) => string;

/**
 * Shows what the user and someone else have both changed, with the two sides to choose from. Forms and grids have one.
 *
 * @csspart conflicts - The box around them.
 * @fires mt-resolve - The user has resolved the last conflict.
 */
@customElement('mt-conflicts')
export class MtConflicts extends MortiseElement {
  static override styles = conflictStyles;

  /** The object or list whose conflicts it shows. */
  @property({ attribute: false }) object: DataObject | DataList | undefined;

  protected override render(): unknown {
    const { object } = this;
    const conflicts = object?.conflicts ?? [];
    this.conceal(conflicts.length === 0);
    if (!object || conflicts.length === 0) return nothing;
    const say: Say = (key, parameters) => editTexts.text(object.context, key, parameters);
    const all = (side: Side, text: string): TemplateResult =>
      html`<button type="button" class="button small" part="button" @click=${() => this.#keep(conflicts, side)}>${text}</button>`;
    return html`<div class="card" part="conflicts" role="group" aria-labelledby="heading">
      <div class="header">
        <p class="heading" id="heading">${say('conflicts.heading')}</p>
        ${conflicts.length > 1 ? html`<div class="all">${all('mine', say('conflicts.allMine'))} ${all('theirs', say('conflicts.allTheirs'))}</div>` : nothing}
      </div>
      ${conflicts.map((conflict) => this.#conflict(conflict, say))}
    </div>`;
  }

  #conflict(conflict: Conflict, say: Say): TemplateResult {
    const base = conflict.base === null ? '' : conflict.displayText('base');
    const side = (side: Side): TemplateResult => {
      const text = conflict.displayText(side);
      // The next conflict moves under the pointer, so the second click of a double click must not choose for it.
      const keep = ({ detail }: MouseEvent): unknown => detail <= 1 && this.#keep([conflict], side);
      return html`<button type="button" class="side" @click=${keep}>
        <span class="choice">${say(`conflicts.${side}`)}</span>
        <span class="text ${text ? '' : 'muted'}" dir="auto">${text || say('conflicts.empty')}</span>
      </button>`;
    };
    return html`<div class="conflict" role="group" aria-label=${conflict.label}>
      <div class="subject">
        <strong>${conflict.label}</strong>
        <span class="muted">${say('conflicts.base', { text: base || say('conflicts.empty') })}</span>
      </div>
      ${side('mine')} ${side('theirs')}
    </div>`;
  }

  async #keep(conflicts: readonly Conflict[], side: Side): Promise<void> {
    batch(() => {
      for (const conflict of conflicts) conflict.resolve(side);
    });
    if (this.object?.conflicts.length === 0) this.fire('mt-resolve');
    await this.updateComplete;
    if (!this.shadowRoot?.activeElement) this.renderRoot.querySelector<HTMLElement>('.side')?.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-conflicts': MtConflicts;
  }
}
