import { css } from 'lit';

/** The look of a grid. */
export const gridStyles = css`
  :host {
    --_row: calc(var(--_height) + 0.125rem);
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 0.5em;
  }

  .frame {
    position: relative;
    display: flex;
    flex-direction: column;
    min-block-size: 0;
    /* It is never higher than the window, so that its headings and totals stay in view. */
    max-block-size: var(--mt-grid-height, var(--_room, max(100dvh - 11rem, 12rem)));
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
  }

  .frame.long {
    max-block-size: var(--mt-grid-height, var(--_room, 70vh));
  }

  @media print {
    .frame:not(.long) {
      max-block-size: none;
    }
  }

  /* Its content gives it no width, and the browser must not correct its position as rows come and go. */
  .scroller {
    position: relative;
    contain: inline-size;
    overflow: auto;
    overflow-anchor: none;
    outline: 0;
    scroll-padding-block: var(--_row);
  }

  table {
    inline-size: 100%;
    table-layout: fixed;
    border-spacing: 0;
  }

  /* A cell that is positioned, or whose overflow is hidden, gets a layer of its own, and hundreds of those are slow. */
  th,
  td {
    block-size: var(--_row);
    padding: 0 0.75em;
    overflow: clip;
    border-block-end: 1px solid var(--_line);
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  th,
  .noted,
  .row:is([aria-selected='true'], [aria-current]) > :first-child {
    position: relative;
  }

  .resizer {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    inline-size: 0.6em;
    cursor: col-resize;
    touch-action: none;
  }

  .resizer::after {
    content: '';
    position: absolute;
    inset: 28% 0;
    border-inline-end: 1px solid var(--_line);
  }

  .resizer:is(:hover, :active)::after {
    inset-block: 0;
    border-inline-end: 2px solid var(--_accent);
  }

  th[data-drag='source'] {
    background: var(--_selected);
  }

  th[data-drag='before'] {
    border-inline-start: 2px solid var(--_accent);
  }

  th[data-drag='after'] {
    border-inline-end: 2px solid var(--_accent);
  }

  table > :last-child > tr:last-child > td {
    border-block-end-color: transparent;
  }

  :is(th, td):focus-visible,
  .sortable button:focus-visible {
    outline-offset: -2px;
  }

  /* Text that is too long loses its own end, whichever way the page runs. */
  td > bdi {
    display: inline-block;
    max-inline-size: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    vertical-align: bottom;
  }

  td > .icon + bdi {
    max-inline-size: calc(100% - 1.5em);
  }

  .end {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }

  /* Text that starts where a number ends needs more of a gap. */
  td.end + td:not(.end, .control, .field),
  th.end + th:not(.end, .control, .sortable),
  th.end + .sortable:not(.end) button {
    padding-inline-start: 1.25rem;
  }

  .control {
    padding: 0;
    text-align: center;
    text-overflow: clip;
  }

  .control > * {
    vertical-align: middle;
  }

  .control .quiet {
    color: var(--_muted);
  }

  thead,
  tfoot {
    position: sticky;
    z-index: 1;
    inset-block: 0;
    background: var(--_subtle);
    font-weight: 600;
  }

  th {
    color: var(--_muted);
    font-size: 0.93em;
    font-weight: 500;
    user-select: none;
  }

  th.sortable {
    padding: 0;
  }

  .sortable button {
    display: flex;
    align-items: center;
    gap: 0.25em;
    inline-size: 100%;
    block-size: calc(var(--_row) - 1px);
    padding: 0 0.8em;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }

  .sortable.end button {
    flex-direction: row-reverse;
  }

  .sortable .text {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .sortable:is(:hover, [aria-sort]) {
    color: var(--_text);
  }

  .order {
    display: flex;
    align-items: center;
    font-size: 0.9em;
    opacity: 0;
  }

  .sortable:is(:hover, :focus-visible) .order {
    opacity: 0.4;
  }

  .sortable[aria-sort] .order {
    color: var(--_accent);
    opacity: 1;
  }

  .rank {
    font-size: 0.9em;
  }

  @media (hover: hover) {
    .row:hover {
      background: var(--_subtle);
    }
  }

  .row:is([aria-selected='true'], [aria-current]) {
    background: var(--_selected);
  }

  /* A mark beside the colour, for those who cannot tell that from the others. */
  .row:is([aria-selected='true'], [aria-current]) > :first-child::after {
    content: '';
    position: absolute;
    inset: 0;
    border-inline-start: 3px solid var(--_accent);
    pointer-events: none;
  }

  td > a,
  td > button.link {
    font-weight: 500;
    text-decoration: none;
    white-space: inherit;
  }

  td > :is(a, button.link):hover {
    text-decoration: underline;
  }

  .modified::before {
    content: '';
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: 0;
    border: 3px solid transparent;
    border-block-start-color: var(--_accent);
    border-inline-start-color: var(--_accent);
  }

  .modified.end::before {
    inset-inline: auto 0;
    scale: -1 1;
  }

  td > .icon {
    margin-inline-end: 0.35em;
  }

  td:is(.error, .critical) {
    background: color-mix(in srgb, var(--_danger) 8%, var(--_surface));
    color: var(--_danger);
  }

  td.warning {
    color: var(--_warning);
  }

  .gap td {
    block-size: auto;
    padding: 0;
    border: 0;
  }

  .placeholder {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 0.5em;
    min-block-size: calc(2.5 * var(--_row));
    padding: 1em;
    text-align: center;
  }

  .progress {
    z-index: 2;
    inset-block-start: calc(var(--_row) - 2px);
  }

  .bar {
    container-type: inline-size;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.35em 0.5em;
  }

  /* On a phone the icons have to do, or the buttons would take the room of several rows. */
  @container (inline-size < 26em) {
    .wording {
      position: absolute;
      inline-size: 1px;
      block-size: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }

  .selected {
    display: flex;
    align-items: center;
    gap: 0.25em;
  }

  mt-pager {
    flex: 1 1 6em;
  }

  mt-pager.paged {
    flex-basis: 22em;
  }
`;
