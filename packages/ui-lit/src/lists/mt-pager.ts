import type { DataList, ListPreferences } from '@mortise/data-objects';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { icon } from '../theme/icons.js';
import { inputStyles } from '../theme/input.styles.js';
import { showReason } from '../theme/reason.js';
import { gridTexts } from './grid-texts.js';
import { pagerStyles } from './mt-pager.styles.js';

const NEARBY_PAGES = 5;

/**
 * Says which rows of a list are shown, and goes to other pages and page sizes.
 *
 * @csspart page-range - The text, such as "15 to 28 of 200".
 * @csspart page - Each button that goes to a page.
 */
@customElement('mt-pager')
export class MtPager extends MortiseElement {
  static override styles = [inputStyles, pagerStyles];

  /** The list that it pages through. */
  @property({ attribute: false }) list: DataList | undefined;
  /** Remembers the page size that the user picks. */
  @property({ attribute: false }) preferences: ListPreferences | undefined;
  /** The page sizes to offer, beside the list's own. */
  @property({ attribute: false }) sizes: readonly number[] = [10, 25, 50, 100];

  protected override render(): unknown {
    const { list } = this;
    if (!list) return nothing;
    const sizes = [...new Set([...this.sizes, list.options.pageSize ?? list.pageSize, list.pageSize])].sort(
      (a, b) => a - b,
    );
    const hasPages = list.pageCount > 1;
    // A size that the user has chosen can be taken back, even if it left a single page.
    const offersSizes =
      sizes.length > 1 &&
      !list.fixedPageSize &&
      (hasPages || (list.paging !== 'none' && list.pageRows.length > (list.options.pageSize ?? 25)));
    return html`<div class="pager">
      <span class="muted" part="page-range" role="status"><bdi>${this.#range(list)}</bdi></span>
      ${offersSizes ? this.#sizeSelect(list, sizes) : nothing} ${hasPages ? this.#pages(list) : nothing}
    </div>`;
  }

  #range({ context, pageOffset: skipped, pageRows, pageCount, total }: DataList): string {
    if (pageRows.length === 0) return '';
    const { format } = new Intl.NumberFormat(context.locale);
    if (pageCount === 1 && (total ?? 0) <= pageRows.length)
      return gridTexts.text(context, 'pager.count', { count: pageRows.length, total: format(pageRows.length) });
    const range = { first: format(skipped + 1), last: format(skipped + pageRows.length), total: format(total ?? 0) };
    return gridTexts.text(context, total === undefined ? 'pager.openRange' : 'pager.range', range);
  }

  #sizeSelect(list: DataList, sizes: readonly number[]): TemplateResult {
    const label = gridTexts.text(list.context, 'pager.pageSize');
    const choose = async ({ target }: Event): Promise<void> => {
      await (this.preferences ?? list).setPageSize(Number((target as HTMLSelectElement).value));
      // After a failure the select goes back to the size in force.
      this.requestUpdate();
    };
    return html`<label class="muted">
      <span>${label}</span>
      <select class="input" aria-label=${label} @change=${choose}>
        ${sizes.map((size) => html`<option .selected=${live(size === list.pageSize)}>${size}</option>`)}
      </select>
    </label>`;
  }

  #pages(list: DataList): TemplateResult {
    // Where a server pages by tokens or links, the pages beyond the next cannot be reached in one step.
    const { context, page, furthestPage: pageCount } = list;
    const first = Math.max(1, Math.min(page - Math.floor(NEARBY_PAGES / 2), pageCount - NEARBY_PAGES + 1));
    const nearby = Array.from({ length: Math.min(NEARBY_PAGES, pageCount) }, (_, index) => first + index);
    // A button that became `disabled` under the user's finger would drop the focus.
    const step = (name: 'first' | 'previous' | 'next' | 'last', target: number): TemplateResult => {
      const isOff = target === page || target < 1 || target > pageCount;
      const label = gridTexts.text(context, `pager.${name}`);
      const reason = gridTexts.text(
        context,
        name === 'first' || name === 'previous' ? 'pager.atFirst' : 'pager.atLast',
      );
      const press = ({ currentTarget }: Event): unknown =>
        isOff ? showReason(currentTarget, reason) : list.goToPage(target);
      return html`<button type="button" class="button quiet small square" part="button page" aria-label=${label} title=${isOff ? reason : label}
        aria-disabled=${isOff} @click=${press}>${icon(name)}</button>`;
    };
    const numbered = (number: number): TemplateResult =>
      html`<button type="button" class="button quiet small number" part="button page"
        aria-label=${gridTexts.text(context, 'pager.page', { number })} aria-current=${number === page ? 'page' : nothing}
        @click=${() => number === page || list.goToPage(number)}>${number}</button>`;
    return html`<nav aria-label=${gridTexts.text(context, 'pager.label', { label: list.label })}>
      ${step('first', 1)} ${step('previous', page - 1)} ${repeat(nearby, (number) => number, numbered)}
      ${step('next', page + 1)} ${list.total === undefined || pageCount < list.pageCount ? nothing : step('last', pageCount)}
    </nav>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-pager': MtPager;
  }
}
