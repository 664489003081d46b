import type { DataList } from '@mortise/data-objects';
import { css, html, nothing, type PropertyValues } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { isComposing } from '../binding/bindable.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { icon } from '../theme/icons.js';
import { inputStyles } from '../theme/input.styles.js';
import { searchTexts } from './search-texts.js';

/** How long typing must pause before the list is searched, in milliseconds. */
const PAUSE = { server: 300, local: 100 };

/**
 * A box that searches a list as the user types. Enter searches at once, and Escape empties it. It shows nothing for a list
 * that cannot be searched by a text.
 *
 * @csspart control - The input.
 * @fires mt-search - The server has to be asked. Unless it is cancelled, the list reads.
 */
@customElement('mt-quick-search')
export class MtQuickSearch extends MortiseElement {
  static override shadowRootOptions: ShadowRootInit = { ...MortiseElement.shadowRootOptions, delegatesFocus: true };
  static override styles = [
    inputStyles,
    css`
      :host {
        position: relative;
      }

      .icon {
        position: absolute;
        inset-block-start: calc(var(--_height) / 2 - 0.57em);
        inset-inline-start: 0.65em;
        color: var(--_muted);
        pointer-events: none;
      }

      .input {
        padding-inline-start: 2.2em;
        appearance: none;
      }
    `,
  ];

  /** The list that it searches. */
  @property({ attribute: false }) list: DataList | undefined;

  /** What is in the box. The list gets it after a pause, and may trim it. */
  #typed = '';
  /** The text of the list as of the last render, to tell when something else has changed it. */
  #listText = '';
  #timer: ReturnType<typeof setTimeout> | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('list')) return;
    clearTimeout(this.#timer);
    this.#typed = this.#listText = '';
  }

  protected override render(): unknown {
    const { list } = this;
    this.conceal(!list?.quickSearch.available);
    if (!list?.quickSearch.available) return nothing;
    const { text } = list.quickSearch;
    if (text !== this.#listText) {
      clearTimeout(this.#timer);
      this.#typed = this.#listText = text;
    }
    const label = searchTexts.text(list.context, 'search.quick');
    return html`${icon('search')}
      <input type="search" class="input" part="control" autocomplete="off" enterkeyhint="search" aria-label=${label} placeholder=${label}
        .value=${live(this.#typed)} @input=${(event: InputEvent) => this.#onInput(list, event)}
        @compositionend=${(event: Event) => this.#onInput(list, event)} @keydown=${(event: KeyboardEvent) => this.#onKey(list, event)} />`;
  }

  #onInput(list: DataList, event: Event): void {
    this.#typed = (event.target as HTMLInputElement).value;
    clearTimeout(this.#timer);
    if (event instanceof InputEvent && event.isComposing) return;
    const searchIfNew = (): unknown => this.#typed.trim() === list.quickSearch.text.trim() || this.#search(list);
    this.#timer = setTimeout(searchIfNew, list.quickSearch.field ? PAUSE.server : PAUSE.local);
  }

  #onKey(list: DataList, event: KeyboardEvent): void {
    const clears = event.key === 'Escape' && this.#typed !== '';
    if (isComposing(event) || !(clears || event.key === 'Enter')) return;
    // The form or dialog around it must not take the same key to save or close.
    event.preventDefault();
    if (clears) this.#typed = '';
    this.#search(list);
  }

  #search(list: DataList): void {
    const { quickSearch } = list;
    clearTimeout(this.#timer);
    quickSearch.text = this.#typed;
    this.#listText = quickSearch.text;
    this.requestUpdate();
    // A list that searches its own rows has to have read them first.
    const needsRead = quickSearch.field !== undefined || (list.status === 'idle' && list.options.read !== undefined);
    if (needsRead && this.fire('mt-search', { cancelable: true })) list.read().catch(list.context.onError);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-quick-search': MtQuickSearch;
  }
}
