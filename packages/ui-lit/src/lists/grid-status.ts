import type { Message } from '@mortise/contracts';
import type { DataList } from '@mortise/data-objects';
import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../theme/icons.js';
import { notice, retryButton } from '../theme/notice.js';
import { sharedTexts } from '../theme/shared-texts.js';
import type { GridRow, ShownColumn } from './grid-column.js';
import { gridTexts } from './grid-texts.js';

/** What a list says of itself rather than of a row: why a read failed, or that its result was capped. */
export function notices(list: DataList, more: readonly Pick<Message, 'severity' | 'text'>[]): TemplateResult[] {
  const own = list.messages.filter(({ path = '' }) => path === list.path);
  const retry = list.status === 'failed' ? retryButton(list.context, () => list.retry()) : undefined;
  return [...own, ...more].map((message, index) => notice(message, index === 0 ? retry : undefined));
}

/** Groups by row the messages about a whole row, or about a column that is not shown. */
export function strayMessages(list: DataList, columns: readonly ShownColumn[]): Map<GridRow, Message[]> {
  const strays = new Map<GridRow, Message[]>();
  const start = list.path ? list.path.length + 1 : 0;
  for (const message of list.messages) {
    const [, index, path] = /^(\d+)\.?(.*)/.exec(message.path?.slice(start) ?? '') ?? [];
    const row = list.toJSON()[Number(index)];
    if (row && !columns.some(({ source }) => source?.path === path))
      strays.set(row, [...(strays.get(row) ?? []), message]);
  }
  return strays;
}

/** How many rows are selected, with a button that deselects them. */
export function selectionCount({ context, selection }: DataList, clear: () => void): TemplateResult | typeof nothing {
  if (selection.rows.length === 0) return nothing;
  const count = new Intl.NumberFormat(context.locale).format(selection.rows.length);
  const label = gridTexts.text(context, 'grid.clearSelection');
  return html`<span class="selected">
    <bdi role="status">${gridTexts.text(context, 'grid.selected', { count })}</bdi>
    <button type="button" class="button quiet small square" part="button" aria-label=${label} title=${label} @click=${clear}>${icon('close')}</button>
  </span>`;
}

/** What stands in place of the rows while there are none. The region stays, so that a change in it is announced. */
export function placeholder(list: DataList): TemplateResult {
  const isBlank = list.pageRows.length === 0 && !list.editor;
  return html`<div role="status">${isBlank ? html`<div class="placeholder muted" part="placeholder">${reason(list)}</div>` : nothing}</div>`;
}

function reason(list: DataList): TemplateResult {
  const { context, status, criteria } = list;
  if (status === 'loading') return html`${icon('spinner')}${sharedTexts.text(context, 'ui.loading')}`;
  if (status === 'failed') return html`${gridTexts.text(context, 'grid.failed')}`;
  if (status === 'idle' && criteria) return html`${icon('search')}${gridTexts.text(context, 'grid.idle')}`;
  const isNarrowed = list.count() > 0 || (criteria?.applied.length ?? 0) > 0;
  return html`<slot name="empty">${gridTexts.text(context, isNarrowed ? 'grid.noMatch' : 'grid.empty')}</slot>`;
}
