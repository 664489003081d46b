import type { Member } from '@mortise/data-objects';
import { css, html, nothing, type PropertyValues, type ReactiveElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { styleMap } from 'lit/directives/style-map.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { fieldGridStyles } from '../fields/field-grid.styles.js';

/**
 * A group of fields under a label, in as many columns as fit. Inside `mt-tabs` it is one tab.
 *
 * @slot - Fields and buttons, which share rows, and anything else, which takes a row of its own.
 * @slot actions - Buttons beside the label.
 * @csspart panel - The frame.
 * @csspart heading - The label.
 */
@customElement('mt-panel')
export class MtPanel extends MortiseElement {
  static override styles = [
    fieldGridStyles,
    css`
      section {
        block-size: 100%;
      }

      .card {
        padding: var(--_gap);
      }

      .divided {
        padding-block-start: var(--_gap);
        border-block-start: 1px solid var(--_line);
      }

      .divided .heading {
        font-size: 1em;
      }

      .header {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        justify-content: end;
        gap: 0 0.5em;
      }

      .heading {
        flex: 1;
        overflow-wrap: anywhere;
      }

      .heading,
      .header ::slotted(*) {
        margin-block-end: calc(var(--_gap) * 0.75);
      }
    `,
  ];

  /** Its heading, or the text of its tab. */
  @property() label = '';
  /** The most fields to put side by side. */
  @property({ type: Number }) columns: number | undefined;
  /** Sets it off with a line instead of a frame, as suits a panel inside another. */
  @property({ type: Boolean }) plain = false;
  /** What it shows. It is hidden when all of them are, and its tab is marked when one has an error. */
  @property({ attribute: false }) members: readonly Member[] | undefined;

  /** False if all of its `members` are hidden. */
  get visible(): boolean {
    return this.members?.some(({ visible }) => visible) ?? true;
  }

  get #tabs(): ReactiveElement | undefined {
    return this.parentElement?.localName === 'mt-tabs' ? (this.parentElement as ReactiveElement) : undefined;
  }

  protected override render(): TemplateResult {
    this.conceal(!this.visible);
    const label = this.#tabs ? '' : this.label;
    return html`<section
      part="panel"
      class=${label ? (this.plain ? 'divided' : 'card') : nothing}
      role=${label ? 'group' : 'none'}
      aria-labelledby=${label ? 'heading' : nothing}
    >
      <div class="header">
        ${label ? html`<div id="heading" class="heading" part="heading">${label}</div>` : nothing}
        <slot name="actions"></slot>
      </div>
      <slot class="fields" style=${styleMap({ '--_columns': this.columns })}></slot>
    </section>`;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('label') || changed.has('members')) this.#tabs?.requestUpdate?.();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-panel': MtPanel;
  }
}
