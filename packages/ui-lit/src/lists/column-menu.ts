import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { type DropDown, LONGEST_PLAIN_LIST } from '../theme/drop-down.js';
import { icon } from '../theme/icons.js';
import { showReason } from '../theme/reason.js';
import type { PlacedColumn } from './column-layout.js';
import type { GridView } from './grid-rows.js';
import { gridTexts } from './grid-texts.js';

/** The button and panel in which the user shows, hides, moves and resizes columns, with no need to drag. */
export function columnMenu(view: GridView, menu: DropDown): TemplateResult {
  const { list, layout } = view;
  const text = (key: 'menu' | 'find' | 'none' | 'keys' | 'reset'): string =>
    gridTexts.text(list.context, `columns.${key}`);
  const panel = (): TemplateResult => {
    const found = menu.found(layout.all);
    const entries = repeat(
      found,
      ({ id }) => id,
      (column) => entry(view, column),
    );
    return html`${layout.all.length > LONGEST_PLAIN_LIST ? menu.finder(text('find')) : nothing}
      <div class="entries">${entries}${found.length === 0 ? html`<p class="muted" role="status">${text('none')}</p>` : nothing}</div>
      <p class="muted keys">${text('keys')}</p>
      <button type="button" class="button small" part="button" data-entry @click=${() => layout.reset()}>${text('reset')}</button>`;
  };
  return menu.render({
    button: html`${icon('show')}<span class="wording">${text('menu')}</span>`,
    classes: 'quiet small',
    label: text('menu'),
    panel,
  });
}

function entry(view: GridView, column: PlacedColumn): TemplateResult {
  const { layout } = view;
  const reason = layout.whyKept(column);
  const toggle = (event: Event): void => {
    if (reason) event.preventDefault();
    layout.show(column, column.hidden, (event.target as Element).parentElement);
  };
  return html`<div class="entry">
    <label title=${reason ?? nothing}>
      <input type="checkbox" data-entry .checked=${live(!column.hidden)} aria-disabled=${reason ? 'true' : nothing} @click=${toggle} />
      <bdi>${column.label}</bdi>
    </label>
    ${column.hidden ? nothing : tools(view, column)}
  </div>`;
}

function tools({ list, layout, columns }: GridView, column: PlacedColumn): TemplateResult {
  const { context } = list;
  const { shown } = layout;
  const sized = columns.find(({ id }) => id === column.id);
  const button = (
    name: 'earlier' | 'later' | 'narrower' | 'wider',
    face: unknown,
    act: (() => void) | undefined,
    why: 'isFirst' | 'isLast' | 'noRoom',
  ): TemplateResult => {
    const label = gridTexts.text(context, `columns.${name}`, { label: column.label });
    const reason = act ? undefined : gridTexts.text(context, `columns.${why}`);
    const press = ({ currentTarget }: Event): void => {
      if (!act) return void showReason(currentTarget, reason);
      act();
      // An entry that the next render moves loses the focus.
      queueMicrotask(() => (currentTarget as HTMLElement).focus());
    };
    return html`<button type="button" class="button quiet small square" part="button" aria-label=${label} title=${reason ?? label}
      aria-disabled=${!act} @click=${press}>${face}</button>`;
  };
  const move = (step: number): (() => void) | undefined => {
    const neighbour = shown[shown.indexOf(column) + step];
    return neighbour && (() => layout.move(column, neighbour));
  };
  const widen = (steps: number): (() => void) | undefined => sized && (() => layout.widen(columns, sized, steps));
  return html`${button('earlier', icon('arrow-up'), move(-1), 'isFirst')}${button('later', icon('arrow-down'), move(1), 'isLast')}
    ${button('narrower', '−', widen(-1), 'noRoom')}${button('wider', '+', widen(1), 'noRoom')}`;
}

/** The look of {@link columnMenu}. */
export const columnMenuStyles = css`
  .entry label {
    display: flex;
    align-items: center;
    gap: 0.6em;
    min-block-size: calc(var(--_height) - 0.375rem);
    padding-inline: 0.6em;
  }

  .entry [aria-disabled='true']:checked {
    opacity: 0.5;
  }

  .keys {
    font-size: 0.86em;
  }

  @media (pointer: coarse) {
    .keys {
      display: none;
    }
  }
`;
