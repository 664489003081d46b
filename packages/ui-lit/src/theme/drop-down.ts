import { css, html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';

/** The space between a button and its panel, and the least between the panel and the edge of the window, in pixels. */
const MARGIN = 6;
/** With less room than this under the button, in pixels, the panel opens upwards if there is more room there. */
const ENOUGH_ROOM = 320;
/** A list of more entries than this gets a box that narrows it. */
export const LONGEST_PLAIN_LIST = 12;

/** What a drop-down shows. */
export interface DropDownContent {
  /** What the button reads. */
  readonly button: unknown;
  readonly classes?: string;
  /** Names the panel for screen readers. */
  readonly label: string;
  /** It is asked only while the panel is open. */
  panel(): unknown;
}

/**
 * A button and the panel that it opens. The first `data-entry` in the panel gets the focus, and the arrow keys move to
 * the others. Escape, a click elsewhere or a Tab out of the panel closes it.
 */
export class DropDown {
  readonly #host: ReactiveElement;
  #place: Readonly<Record<string, string>> | undefined;
  #query = '';

  /** An element can have one drop-down. */
  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  render({ button, classes = '', label, panel }: DropDownContent): TemplateResult {
    return html`<button type="button" class="button ${classes}" part="button" popovertarget="drop-down" aria-haspopup="dialog">${button}</button>
      <div id="drop-down" class="popup" popover role="dialog" aria-label=${label} style=${styleMap(this.#place ?? {})}
        @beforetoggle=${(event: ToggleEvent) => this.#onToggle(event)} @toggle=${() => this.#enter()}
        @keydown=${(event: KeyboardEvent) => this.#onKey(event)} @focusout=${(event: FocusEvent) => this.#onLeave(event)}
      >${this.#place ? panel() : nothing}</div>`;
  }

  /** A box for words that `found` then looks for. */
  finder(label: string): TemplateResult {
    const narrow = ({ target }: Event): void => {
      this.#query = (target as HTMLInputElement).value;
      this.#host.requestUpdate();
    };
    return html`<input class="input" data-entry autocomplete="off" aria-label=${label} placeholder=${label} @input=${narrow} />`;
  }

  /** Gives the entries whose labels have all the words in the `finder`. Those that start with them come first. */
  found<Entry extends { readonly label: string }>(entries: readonly Entry[]): readonly Entry[] {
    const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();
    const query = plain(this.#query);
    if (!query) return entries;
    const rank = ({ label }: Entry): number => Number(plain(label).startsWith(query)) + Number(plain(label) === query);
    return entries
      .filter(({ label }) => query.split(/\s+/).every((word) => plain(label).includes(word)))
      .sort((one, other) => rank(other) - rank(one));
  }

  /** Closes the panel, and gives the focus to the button. */
  close(): void {
    this.#panel?.hidePopover();
    this.#button?.focus();
  }

  get #panel(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('#drop-down');
  }

  get #button(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('[popovertarget=drop-down]');
  }

  get #entries(): HTMLElement[] {
    return [...(this.#panel?.querySelectorAll<HTMLElement>('[data-entry]') ?? [])];
  }

  #onToggle({ newState }: ToggleEvent): void {
    const button = this.#button;
    this.#place = newState === 'open' && button ? placeBeside(button) : undefined;
    this.#query = '';
    this.#host.requestUpdate();
  }

  #enter(): void {
    if (this.#place && !this.#panel?.matches(':focus-within')) this.#entries[0]?.focus();
  }

  #onKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Escape' && !event.isComposing) this.close();
    else if (step) {
      const target = event.target as Node;
      const entries = this.#entries;
      // From a button beside an entry, the keys go on as from that entry.
      const at = entries.findLastIndex(
        (entry) => entry === target || entry.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING,
      );
      entries[at + step]?.focus();
    } else return;
    event.preventDefault();
  }

  #onLeave({ relatedTarget }: FocusEvent): void {
    const panel = this.#panel;
    const isOutside =
      relatedTarget instanceof Node && relatedTarget !== this.#button && !panel?.contains(relatedTarget);
    if (isOutside && this.#place) panel?.hidePopover();
  }
}

/** Not every browser can anchor a popover by CSS. */
function placeBeside(button: HTMLElement): Record<string, string> {
  const { left, right, top, bottom } = button.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const opensUp = innerHeight - bottom < Math.min(ENOUGH_ROOM, top);
  const [side, distance] = left < clientWidth - right ? ['left', left] : ['right', clientWidth - right];
  return {
    [side]: `clamp(${MARGIN}px, ${distance}px, ${clientWidth - MARGIN}px - var(--_width))`,
    [opensUp ? 'bottom' : 'top']: `${(opensUp ? innerHeight - top : bottom) + MARGIN}px`,
    'max-block-size': `min(32em, ${(opensUp ? top : innerHeight - bottom) - 2 * MARGIN}px)`,
  };
}

/** The look of a {@link DropDown}. Its `.entries` scroll, and each `.entry` is one line with buttons at its end. */
export const dropDownStyles = css`
  #drop-down {
    --_width: min(22em, 100vw - ${2 * MARGIN}px);
    inset: auto;
    flex-direction: column;
    gap: 0.4em;
    inline-size: var(--_width);
    margin: 0;
    padding: 0.5em;
  }

  #drop-down:popover-open {
    display: flex;
  }

  #drop-down > .input {
    flex: none;
  }

  #drop-down p {
    margin: 0.25em 0.6em;
    overflow-wrap: anywhere;
  }

  .entries {
    min-block-size: var(--_height);
    overflow: auto;
  }

  .entry {
    display: flex;
    align-items: center;
  }

  .entry .button {
    outline-offset: -2px;
  }

  .entry > :first-child {
    flex: 1;
    justify-content: start;
    min-inline-size: 0;
    font-weight: 400;
    overflow-wrap: anywhere;
    text-align: start;
    white-space: normal;
  }

  .entry > .square {
    color: var(--_muted);
  }
`;
