import { isBlocking } from '@mortise/contracts';
import { DataMember } from '@mortise/data-objects';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { icon } from '../theme/icons.js';
import { formTexts } from './form-texts.js';
import { MtPanel } from './mt-panel.js';

/**
 * Shows one of its `mt-panel` children at a time, under a row of tabs.
 *
 * @slot - The panels.
 * @csspart tab - Each tab.
 */
@customElement('mt-tabs')
export class MtTabs extends MortiseElement {
  static override shadowRootOptions: ShadowRootInit = { ...MortiseElement.shadowRootOptions, slotAssignment: 'manual' };
  static override styles = css`
    [role='tablist'] {
      display: flex;
      margin-block-end: var(--_gap);
      overflow-x: auto;
      box-shadow: inset 0 -1px var(--_line);
      scrollbar-width: thin;
    }

    [role='tab'] {
      position: relative;
      display: flex;
      flex: none;
      align-items: center;
      gap: 0.4em;
      min-block-size: calc(var(--_height) + 0.25rem);
      padding: 0 0.9em;
      border: 0;
      border-radius: var(--_radius) var(--_radius) 0 0;
      outline-offset: -2px;
      background: none;
      color: var(--_muted);
      font: inherit;
      font-weight: 500;
      cursor: pointer;
    }

    [role='tab']:is(:hover, [aria-selected='true']) {
      color: var(--_text);
    }

    [aria-selected='true']::after {
      content: '';
      position: absolute;
      inset: auto 0 0;
      border-block-end: 2px solid var(--_accent);
    }

    .icon {
      color: var(--_danger);
    }
  `;

  @state() private chosen: MtPanel | undefined;

  constructor() {
    super();
    new MutationObserver(() => this.requestUpdate()).observe(this, { childList: true });
    this.addEventListener('mt-reveal', (event) => {
      this.#choose(this.#panels.find((panel) => event.composedPath().includes(panel)));
    });
  }

  get #panels(): MtPanel[] {
    return [...this.children].filter((child): child is MtPanel => child instanceof MtPanel && child.visible);
  }

  /** The panel that the user chose, or the first while that one is hidden or gone. */
  get #current(): MtPanel | undefined {
    const panels = this.#panels;
    return panels.find((panel) => panel === this.chosen) ?? panels[0];
  }

  protected override render(): unknown {
    const panels = this.#panels;
    const current = this.#current;
    this.conceal(!current);
    if (!current) return nothing;
    return html`<div role="tablist" @keydown=${this.#onKey}>
        ${panels.map((panel, index) => this.#tab(panel, index, panel === current))}
      </div>
      <div id="panel" role="tabpanel" aria-labelledby="tab-${panels.indexOf(current)}"><slot></slot></div>`;
  }

  protected override updated(): void {
    const current = this.#current;
    if (current) this.renderRoot.querySelector('slot')?.assign(current);
  }

  #tab(panel: MtPanel, index: number, selected: boolean): TemplateResult {
    const faulty = panel.members?.find((member) => member instanceof DataMember && member.messages.some(isBlocking));
    const mark = faulty && formTexts.text(faulty.context, 'form.hasErrors');
    return html`<button
      type="button"
      id="tab-${index}"
      role="tab"
      part="tab"
      tabindex=${selected ? 0 : -1}
      aria-selected=${selected}
      aria-controls=${selected ? 'panel' : nothing}
      @click=${() => this.#choose(panel)}
    >
      ${panel.label}${mark ? html`${icon('error')}<span class="visually-hidden">${mark}</span>` : nothing}
    </button>`;
  }

  /** It renders at once, so that whoever asked can move the focus. */
  #choose(panel: MtPanel | undefined): void {
    if (!panel) return;
    // WebKit lays the page out once without the new panel, and would scroll up to the end of that shorter page.
    const height = `${this.offsetHeight}px`;
    const hold = this.animate({ minHeight: [height, height] }, { duration: Infinity });
    requestAnimationFrame(() => requestAnimationFrame(() => hold.cancel()));
    this.chosen = panel;
    this.renderNow();
  }

  #onKey(event: KeyboardEvent): void {
    const panels = this.#panels;
    const at = panels.indexOf(this.#current as MtPanel);
    const right = this.matches(':dir(rtl)') ? -1 : 1;
    const index = { ArrowRight: at + right, ArrowLeft: at - right, Home: 0, End: -1 }[event.key];
    if (index === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.#choose(panels.at(index % panels.length));
    this.renderRoot.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-tabs': MtTabs;
  }
}
