import type { ChoiceProperty } from '@mortise/data-objects';
import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { isComposing } from '../../binding/bindable.js';
import { isSelected } from '../../binding/selection.js';
import { icon } from '../../theme/icons.js';
import { sharedTexts } from '../../theme/shared-texts.js';
import { fieldTexts } from '../field-texts.js';
import type { ControlElement } from './control-element.js';

export type Item = ChoiceProperty['choices'][number];

/** The list never holds more, however many choices there are. */
const LIMIT = 50;
/** A server may need several pages to fill the list, so it is asked for fewer. */
const REMOTE_LIMIT = 20;
/** How long typing must pause before a server is asked. */
const REMOTE_DELAY = 200;

/** The list that opens under a text input, with the keys that move through it. The latest search wins. */
export class Suggestions implements ReactiveController {
  readonly id = 'suggestions';
  readonly #host: ControlElement;
  readonly #pick: (item: Item) => void;
  /** Undefined while the list is shut. */
  #query: string | undefined;
  #status: 'searching' | 'found' | 'failed' = 'found';
  #items: readonly Item[] = [];
  #active = -1;
  #search: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The choices that the search was made among. */
  #among: readonly Item[] | undefined;

  constructor(host: ControlElement, pick: (item: Item) => void) {
    this.#host = host;
    this.#pick = pick;
    host.addController(this);
  }

  get open(): boolean {
    return this.#query !== undefined;
  }

  /** The highlighted item. There is none during a search, when the list still shows the answer to an older one. */
  get active(): Item | undefined {
    return this.#status === 'found' ? this.#items[this.#active] : undefined;
  }

  get activeId(): string | undefined {
    return this.active && `${this.id}-${this.#active}`;
  }

  /** True if the search has failed. Enter then tries it again. */
  get failed(): boolean {
    return this.open && this.#status === 'failed';
  }

  get #limit(): number {
    return this.#property.remote ? REMOTE_LIMIT : LIMIT;
  }

  get #property(): ChoiceProperty {
    return this.#host.field.property;
  }

  /** Opens the list with what matches a text. */
  search(query: string): void {
    this.#cancel();
    this.#query = query;
    this.#status = 'searching';
    this.#among = this.#localChoices();
    if (this.#property.remote && query) this.#timer = setTimeout(() => this.#find(query), REMOTE_DELAY);
    else this.#find(query);
    this.#host.requestUpdate();
  }

  close(): void {
    this.#cancel();
    this.#query = undefined;
    this.#items = [];
    this.#host.requestUpdate();
  }

  /** Acts on a key pressed in the input, and marks the event if it did. `query` is what an arrow key searches for. */
  press(event: KeyboardEvent, query: string): void {
    if (isComposing(event)) return;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[event.key];
    if (!this.open) {
      if (Math.abs(step ?? 0) !== 1) return;
      this.search(query);
    } else if (step) {
      this.#active = Math.max(0, Math.min(this.#items.length - 1, this.#active + step));
      this.#host.requestUpdate();
    } else if (event.key === 'Escape') this.close();
    else if (event.key !== 'Enter') return;
    else if (this.active) this.#pick(this.active);
    else if (this.#status === 'failed') this.search(this.#query ?? '');
    else if (this.#status === 'found') this.close();
    event.preventDefault();
  }

  render(): TemplateResult {
    const property = this.#property;
    // Reading the choices here makes the host render, and so search again, when they arrive or change.
    if (this.open) this.#localChoices();
    const option = (item: Item, index: number): TemplateResult => {
      const selected = isSelected(property, item.id);
      return html`<div
        id="${this.id}-${index}"
        role="option"
        class=${item === this.active ? 'active' : nothing}
        aria-selected=${selected}
        @click=${() => this.#pick(item)}
      >
        <span>${property.displayTextOf(item)}</span>${selected ? icon('check') : nothing}
      </div>`;
    };
    // A press inside the list must not take the focus from the input.
    return html`<div class="popup" part="suggestions" popover="manual" @mousedown=${(event: Event) => event.preventDefault()}>
      <div
        id=${this.id}
        role="listbox"
        tabindex="-1"
        aria-labelledby=${this.#host.field.labelId}
        aria-multiselectable=${property.multiple}
        ?hidden=${this.#items.length === 0}
      >
        ${this.#items.map(option)}
      </div>
      <div class="remark muted" role="status">${this.#remark()}</div>
    </div>`;
  }

  hostUpdate(): void {
    if (this.#query !== undefined && this.#among !== this.#localChoices()) this.search(this.#query);
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    this.#host.querySelector<HTMLElement>('[popover]')?.togglePopover(this.open);
    this.#host.querySelector('.active')?.scrollIntoView({ block: 'nearest' });
  }

  hostDisconnected(): void {
    this.close();
  }

  #localChoices(): readonly Item[] | undefined {
    return this.#property.remote ? undefined : this.#property.choices;
  }

  async #find(query: string): Promise<void> {
    const property = this.#property;
    this.#search = new AbortController();
    const { signal } = this.#search;
    const found = await property.suggest(query, { limit: this.#limit, signal }).catch(() => undefined);
    if (signal.aborted) return;
    this.#status = found ? 'found' : 'failed';
    this.#items = found ?? [];
    this.#active = query ? 0 : this.#items.findIndex(({ id }) => !property.multiple && isSelected(property, id));
    this.#host.requestUpdate();
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#search?.abort();
  }

  #remark(): string | typeof nothing {
    const { context, status, remote } = this.#property;
    if (!this.open) return nothing;
    if (this.#status === 'failed') return fieldTexts.text(context, 'field.loadFailed');
    if (this.#items.length === this.#limit) return fieldTexts.text(context, 'field.moreMatches');
    if (this.#items.length > 0) return nothing;
    if (this.#status === 'searching' || status === 'loading') return sharedTexts.text(context, 'ui.loading');
    if (this.#query) return fieldTexts.text(context, 'field.noMatches');
    return fieldTexts.text(context, remote ? 'field.search' : 'field.noChoices');
  }
}
