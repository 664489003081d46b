import type { DataList } from '@mortise/data-objects';
import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../theme/icons.js';
import type { GridView } from './grid-rows.js';
import { gridTexts } from './grid-texts.js';
import { isTyping } from './typed-ahead.js';

/** A letter starts a row too. Its first field has the focus before the browser inserts the letter, so that goes there. */
export function addButton({ list, commands }: GridView): TemplateResult {
  return html`<button type="button" class="button small add" part="button" @click=${() => commands.edit(undefined)}
    @keydown=${(event: KeyboardEvent) => isTyping(event) && commands.edit(undefined)}>
    ${icon('add')}${gridTexts.text(list.context, 'grid.add')}
  </button>`;
}

/** Brings back the `count` columns that have no room, or drops them again. */
export function moreColumnsButton(
  { context }: DataList,
  count: number,
  showsAll: boolean,
  showAll: (all: boolean) => void,
): TemplateResult | typeof nothing {
  if (count === 0) return nothing;
  return html`<button type="button" class="button quiet small" part="button" @click=${() => showAll(!showsAll)}>
    <bdi>${gridTexts.text(context, showsAll ? 'grid.fewerColumns' : 'grid.moreColumns', { count })}</bdi>
  </button>`;
}
