import type { MenuItem, Navigation } from '@mortise/data-objects';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { icon } from '../theme/icons.js';
import { inputStyles } from '../theme/input.styles.js';
import { screenTexts } from './screen-texts.js';

/** A menu with more pages than this does not fit on a screen. */
const longestOpenMenu = 20;

/**
 * The pages that the current user may open. In a long menu the groups fold, and a box finds a page by its name.
 *
 * @csspart menu-link - Each entry.
 * @csspart menu-group - The heading of each group.
 * @fires mt-navigate - The user has chosen an entry.
 */
@customElement('mt-menu')
export class MtMenu extends MortiseElement {
  static override styles = css`
    ${inputStyles}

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

    a,
    summary {
      display: flex;
      align-items: center;
      min-block-size: var(--_height);
      padding: 0.25em 0.75rem;
      border-radius: var(--_radius);
      color: inherit;
      text-decoration: none;
      outline-offset: -2px;
    }

    :is(a, summary):hover {
      background: var(--_hover);
    }

    a[aria-current] {
      background: var(--_selected);
      color: var(--_accent);
      font-weight: 600;
    }

    summary {
      justify-content: space-between;
      font-weight: 500;
      list-style: none;
      cursor: pointer;
    }

    summary::-webkit-details-marker {
      display: none;
    }

    details[open] > summary .icon {
      rotate: 180deg;
    }

    details > ul {
      margin-block: 2px;
      padding-inline-start: 0.75em;
    }

    .input {
      margin-block-end: calc(var(--_gap) * 0.5);
    }
  `;

  /** Whose menu it shows. */
  @property({ attribute: false }) navigation: Navigation | undefined;

  @state() private sought = '';
  /** The last entry that was open. A record's page has no entry, and the group of its list stays unfolded. */
  #visited: string | undefined;

  protected override render(): unknown {
    const { navigation, sought } = this;
    if (!navigation) return nothing;
    const { context, menu } = navigation;
    this.#visited = pagesOf(menu).find(({ current }) => current)?.address ?? this.#visited;
    const isLong = pagesOf(menu).length > longestOpenMenu;
    const items = matching(menu, isLong ? sought.toLowerCase().split(/\s+/) : []);
    const label = screenTexts.text(context, 'screen.findPage');
    const box = html`<input class="input" part="control" type="search" aria-label=${label} placeholder=${label} .value=${sought}
      @input=${(event: Event) => (this.sought = (event.target as HTMLInputElement).value)}
      @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && sought && this.#follow(event, pagesOf(items)[0]?.address)}>`;
    return html`<nav aria-label=${screenTexts.text(context, 'screen.menu')}>
      ${isLong ? box : nothing} ${this.#list(items, isLong && !sought.trim())}
      ${isLong && items.length === 0 ? html`<div class="group muted" role="status">${screenTexts.text(context, 'screen.noPage')}</div>` : nothing}
    </nav>`;
  }

  #list(items: readonly MenuItem[], folds: boolean, label?: string): TemplateResult {
    const entry = ({ label, address, current, items }: MenuItem): TemplateResult => {
      if (address !== undefined) {
        return html`<a part="menu-link" href=${address} aria-current=${current ? 'page' : nothing}
          @click=${(event: MouseEvent) => this.#follow(event, address)}>${label}</a>`;
      }
      const inner = this.#list(items, folds, label);
      if (!folds) return html`<div class="group muted" part="menu-group" aria-hidden="true">${label}</div>${inner}`;
      return html`<details ?open=${pagesOf(items).some((page) => page.address === this.#visited)}><summary part="menu-group">${label}${icon('expand')}</summary>${inner}</details>`;
    };
    return html`<ul aria-label=${label ?? nothing}>${items.map((item) => html`<li>${entry(item)}</li>`)}</ul>`;
  }

  #follow(event: MouseEvent | KeyboardEvent, address: string | undefined): void {
    if (address === undefined || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    this.fire('mt-navigate');
    this.navigation?.go(address).catch(this.navigation.context.onError);
  }
}

function pagesOf(items: readonly MenuItem[]): MenuItem[] {
  return items.flatMap((item) => (item.address === undefined ? pagesOf(item.items) : item));
}

/** Keeps the pages that have each of the words in their own label or in that of a group above them. */
function matching(items: readonly MenuItem[], words: readonly string[]): MenuItem[] {
  return items.flatMap((item) => {
    const missing = words.filter((word) => !item.label.toLowerCase().includes(word));
    const inner = matching(item.items, missing);
    return missing.length === 0 || inner.length > 0 ? { ...item, items: inner } : [];
  });
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-menu': MtMenu;
  }
}
