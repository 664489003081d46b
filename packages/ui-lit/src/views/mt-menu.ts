import type { MenuItem, Navigation } from '@mortise/data-objects';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { screenTexts } from './screen-texts.js';

/**
 * The pages that the current user may open.
 *
 * @csspart menu-link - Each entry.
 * @csspart menu-group - The heading of each group.
 * @fires mt-navigate - The user has chosen an entry.
 */
@customElement('mt-menu')
export class MtMenu extends MortiseElement {
  static override styles = css`
    ul {
      display: grid;
      gap: 2px;
      margin: 0;
      padding: 0;
      list-style: none;
    }

    ul ul ul {
      padding-inline-start: 0.75em;
    }

    li + li > .group,
    li:has(> .group) + li {
      margin-block-start: calc(var(--_gap) * 0.5);
    }

    .group {
      padding: 0.35em 0.75rem;
      font-size: 0.86em;
      font-weight: 600;
    }

    a {
      display: flex;
      align-items: center;
      min-block-size: var(--_height);
      padding: 0.25em 0.75rem;
      border-radius: var(--_radius);
      color: inherit;
      text-decoration: none;
      outline-offset: -2px;
    }

    a:hover {
      background: var(--_hover);
    }

    a[aria-current] {
      background: var(--_selected);
      color: var(--_accent);
      font-weight: 600;
    }
  `;

  /** Whose menu it shows. */
  @property({ attribute: false }) navigation: Navigation | undefined;

  protected override render(): unknown {
    const { navigation } = this;
    if (!navigation) return nothing;
    return html`<nav aria-label=${screenTexts.text(navigation.context, 'screen.menu')}>${this.#list(navigation.menu)}</nav>`;
  }

  #list(items: readonly MenuItem[], label?: string): TemplateResult {
    const entry = ({ label, address, current, items }: MenuItem): TemplateResult =>
      address === undefined
        ? html`<div class="group muted" part="menu-group" aria-hidden="true">${label}</div>${this.#list(items, label)}`
        : html`<a part="menu-link" href=${address} aria-current=${current ? 'page' : nothing}
            @click=${(event: MouseEvent) => this.#follow(event, address)}>${label}</a>`;
    return html`<ul aria-label=${label ?? nothing}>${items.map((item) => html`<li>${entry(item)}</li>`)}</ul>`;
  }

  #follow(event: MouseEvent, address: string): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    this.fire('mt-navigate');
    this.navigation?.go(address).catch(this.navigation.context.onError);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-menu': MtMenu;
  }
}
