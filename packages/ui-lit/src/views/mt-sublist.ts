import type { Sublist } from '@mortise/data-objects';
import { css, html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { MortiseElement } from '../binding/mortise-element.js';

/**
 * Opens a sublist when its place first shows, so that a tab which nobody picks makes no request.
 *
 * @internal
 */
@customElement('mt-sublist')
export class MtSublist extends MortiseElement {
  static override styles = css`
    :host {
      min-block-size: 10em;
    }
  `;

  @property({ attribute: false }) sublist: Sublist | undefined;

  readonly #sizes = new ResizeObserver(() => {
    // Opening changes the size, which an observer must not do in the same frame.
    if (this.offsetHeight > 0) setTimeout(() => this.sublist?.open().catch(this.sublist.source.context.onError));
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#sizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizes.disconnect();
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-sublist': MtSublist;
  }
}
