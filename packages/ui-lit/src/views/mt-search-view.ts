import '../forms/mt-button.js';
import '../lists/mt-grid.js';
import '../search/mt-criteria.js';
import '../search/mt-criteria-chips.js';
import '../search/mt-named-searches.js';
import '../search/mt-quick-search.js';
import type { SearchView } from '@mortise/data-objects';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { furtherColumns, type GridColumn, type GridRow } from '../lists/grid-column.js';
import { WindowFit } from '../lists/window-fit.js';
import { iconButton } from '../theme/icon-button.js';
import { icon } from '../theme/icons.js';
import { parts } from '../theme/parts.js';
import { cancelButton, isDialog } from './cancel-button.js';
import { followRowLink, linkedColumns, rowLinksAt } from './links.js';
import { screenTexts } from './screen-texts.js';

/**
 * The body of a search view: its search box, its criteria, which fold away, the user's saved searches, and its rows with
 * their links. In a picker a row is picked.
 *
 * @slot actions - More buttons for the bar under the rows.
 */
@customElement('mt-search-view')
export class MtSearchView extends MortiseElement {
  static override styles = css`
    :host {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      container-type: inline-size;
      gap: calc(var(--_gap) * 0.75);
    }

    .tools {
      display: flex;
      flex-wrap: wrap;
      align-items: start;
      gap: 0.5em;
    }

    mt-quick-search {
      flex: 0 1 20em;
    }

    mt-criteria-chips {
      flex: 1 1 12em;
      align-self: center;
    }

    @container (inline-size < 48em) {
      mt-quick-search {
        flex: 1 1 14em;
      }

      mt-criteria-chips {
        flex-basis: 100%;
        order: 1;
      }
    }

    @container (inline-size < 26em) {
      .fold > .icon:last-child {
        display: none;
      }
    }

    .end {
      display: flex;
      gap: 0.25em;
      margin-inline-start: auto;
    }

    #criteria {
      padding: var(--_gap);
    }

    /* The count and the pager stay in sight, where they take one line only. */
    @container (inline-size >= 50em) {
      mt-grid::part(grid-bar) {
        position: sticky;
        z-index: 1;
        inset-block-end: 0;
        margin-block: -0.5em;
        padding-block: 0.5em;
        background: var(--_surface);
      }

      mt-grid::part(cell) {
        scroll-margin-block-end: calc(var(--_height) + 1em);
      }
    }

    .select {
      justify-self: end;
    }
  `;

  /** What it shows. */
  @property({ attribute: false }) view: SearchView | undefined;
  /** The columns in order, by path or with more to say; by default the list's own. Row links are added to them. */
  @property({ attribute: false }) columns: readonly (string | GridColumn)[] | undefined;

  constructor() {
    super();
    new WindowFit(this);
  }

  protected override render(): unknown {
    const { view } = this;
    if (view?.status !== 'open' && view?.status !== 'opening') return nothing;
    const { data: list, actions } = view;
    const hasCriteria = list.criteria?.fields.some(({ visible }) => visible) ?? false;
    return html`${this.#tools(view, hasCriteria)} ${hasCriteria ? this.#criteria(view) : nothing}
      <mt-grid exportparts=${parts} readonly ?exportable=${!view.picks} .list=${list} .label=${view.title} .columns=${this.#columns(view)}
        .preferences=${view.listPreferences} .currentRow=${view.rowInPanel}
        @mt-row-activate=${({ detail }: HTMLElementEventMap['mt-row-activate']) => activate(view, detail.row)}>
        <slot name="actions" slot="actions"></slot>
      </mt-grid>
      <div class="buttons select" ?hidden=${!actions.select.visible && !isDialog(view)}>
        ${cancelButton(view)}
        <mt-button exportparts=${parts} variant="primary" .action=${actions.select}></mt-button>
      </div>`;
  }

  #tools(view: SearchView, hasCriteria: boolean): TemplateResult {
    const { data: list, criteriaOpen } = view;
    const { refresh } = view.actions;
    const search = instead(() => view.search());
    const fold = html`<button type="button" class="button fold" part="button" aria-expanded=${criteriaOpen} aria-controls="criteria"
      @click=${() => (view.criteriaOpen = !criteriaOpen)}>
      ${icon('filter')}${screenTexts.text(view.context, 'screen.criteria')}${icon(criteriaOpen ? 'collapse' : 'expand')}
    </button>`;
    const saved = html`<mt-named-searches exportparts=${parts} .preferences=${view.listPreferences} @mt-search=${search}></mt-named-searches>`;
    return html`<div class="tools">
      <mt-quick-search exportparts=${parts} .list=${list} @mt-search=${instead(() => searchWhileTyping(view))}></mt-quick-search>
      ${hasCriteria ? fold : nothing}
      <mt-criteria-chips exportparts=${parts} no-quick-search .list=${list} @mt-search=${search}></mt-criteria-chips>
      <div class="end">
        ${hasCriteria ? saved : nothing}
        ${hasCriteria || list.options.read ? iconButton('refresh', refresh.label, () => refresh.run(), refresh.enabled, refresh.disabledReason) : nothing}
      </div>
    </div>`;
  }

  #criteria(view: SearchView): TemplateResult {
    const { data: list, criteriaOpen } = view;
    return html`<div id="criteria" class="card" ?hidden=${!criteriaOpen}>
        <mt-criteria exportparts=${parts} .list=${list} @mt-search=${instead(() => view.search())} @mt-reset=${instead(() => view.reset())}></mt-criteria>
      </div>`;
  }

  protected override willUpdate(): void {
    // The criteria are about to fold away, and the focus would go with them.
    const hasFocus = this.shadowRoot?.activeElement?.localName === 'mt-criteria';
    if (hasFocus && !this.view?.criteriaOpen) this.renderRoot.querySelector<HTMLElement>('.fold')?.focus();
  }

  #columns(view: SearchView): GridColumn[] {
    const further = this.columns ? [] : furtherColumns(view.data);
    const columns = [...linkedColumns(view, view.data, this.columns), ...further];
    if (!view.picks) return columns;
    const [first, ...rest] = columns.flatMap(({ href, link, ...column }) => (link && !column.path ? [] : column));
    const isSingle = view.data.selection.mode === 'single';
    return first ? [isSingle ? { ...first, link: (row) => view.select([row]) } : first, ...rest] : [];
  }
}

function instead(act: () => unknown): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    act();
  };
}

/** A word that finds nothing must not unfold the criteria under the user's hands. Only an error in them does. */
async function searchWhileTyping(view: SearchView): Promise<void> {
  const search = view.search();
  view.criteriaOpen = view.criteriaOpen && view.options.keepCriteriaOpen === true;
  if (!(await search) && view.data.criteria?.valid === false) view.criteriaOpen = true;
}

function activate(view: SearchView, row: GridRow): void {
  const { selection } = view.data;
  const [link] = rowLinksAt(view, view.data);
  if (view.picks) view.select(selection.mode === 'multiple' ? [...new Set([...selection.rows, row])] : [row]);
  else if (link) followRowLink(link, row);
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-search-view': MtSearchView;
  }
}
