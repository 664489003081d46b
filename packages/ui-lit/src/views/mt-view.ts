import '../forms/mt-panel.js';
import '../forms/mt-tabs.js';
import './mt-details-view.js';
import './mt-operation.js';
import './mt-question.js';
import './mt-search-view.js';
import './mt-sublist.js';
import { type Action, DetailsView, SearchView, type Sublist, type View } from '@mortise/data-objects';
import { html, noChange, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { descendantsOf, focusedElement } from '../binding/composed-tree.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { isFromInnerDialog, isSaveShortcut } from '../binding/shortcut.js';
import { onEscape } from '../forms/escape.js';
import { MtForm } from '../forms/mt-form.js';
import { showDialog } from '../forms/question-dialog.js';
import { iconButton } from '../theme/icon-button.js';
import { icon } from '../theme/icons.js';
import { notice } from '../theme/notice.js';
import { parts } from '../theme/parts.js';
import { linkButtons } from './links.js';
import { viewStyles } from './mt-view.styles.js';
import { screenTexts } from './screen-texts.js';

/** Gives the body of a view, or undefined to leave it the built-in one. It is tracked. */
export type ViewTemplate = (view: View) => unknown;

/**
 * A view under its title, with the views that it opens as a panel beside it or a dialog over it.
 *
 * @csspart header - The title and the buttons of the view's links.
 * @csspart title - The title.
 * @csspart notice - What the view tells of a save or a delete.
 * @csspart inline - The frame of an inline view.
 * @csspart dialog - The frame of a dialog.
 */
@customElement('mt-view')
export class MtView extends MortiseElement {
  static override styles = viewStyles;

  /** What it shows. Open it yourself: `view.open(parameters)`. */
  @property({ attribute: false }) view: View | undefined;
  /** Your own bodies, for this view and those below it. */
  @property({ attribute: false }) template: ViewTemplate | undefined;
  /** It is part of another view, as a sublist is, so its title is for screen readers only and it cannot be closed. */
  @property({ type: Boolean, reflect: true }) embedded = false;

  /** The views below it that show, each with the element that had the focus before it opened. */
  readonly #openers = new Map<View, HTMLElement | undefined>();
  #shown: readonly View[] = [];
  #lastClosed: View | undefined;
  /** What showed after the update before, to tell which view has opened or closed since. */
  #shownBefore: readonly View[] = [];

  /** Moves the focus to the title. It stays on Previous or Next, so that the user can go on through the records. */
  override focus(options?: FocusOptions): void {
    this.renderNow();
    if (this.shadowRoot?.activeElement?.closest('.steps')) return;
    this.renderRoot?.querySelector<HTMLElement>('.title')?.focus(options);
  }

  protected override render(): unknown {
    const { view } = this;
    this.#shown = !view || view.status === 'forbidden' ? [] : view.children;
    if (!view) return nothing;
    if (view.status === 'closed') return this.#closed(view);
    // This is the last moment to tell, as a panel may hide the element that opened it.
    for (const child of this.#shown.filter((each) => !this.#openers.has(each))) {
      // A view that takes the place of the one with the focus, as the next record does, takes over its opener too.
      const replaced = this.#shownBefore.find(({ mode }) => mode === child.mode);
      const isFromInside = replaced && (!focusedElement() || this.shadowRoot?.activeElement?.closest('dialog, .panel'));
      this.#openers.set(child, isFromInside ? this.#openers.get(replaced) : focusedElement());
    }
    const [panel, dialog] = ['inline', 'dialog'].map((mode) => this.#shown.find((child) => child.mode === mode));
    return html`<div class="split" @keydown=${this.#saveOnShortcut}>
        <div class="master">
          ${header(view, this.embedded)} ${noticeOf(view)}
          ${Object.values(view.operations).map((action) => html`<mt-operation exportparts=${parts} .action=${action}></mt-operation>`)}
          ${keyed(view, html`${this.#body(view)}${this.#sublists(view)}`)}
        </div>
        ${panel ? this.#panel(panel) : nothing}
      </div>
      ${dialog ? this.#dialog(dialog) : nothing}
      <mt-question exportparts=${parts} .view=${view}></mt-question>`;
  }

  protected override updated(): void {
    if (!this.isConnected) return;
    showDialog(this);
    const opened = this.#shown.findLast((child) => !this.#shownBefore.includes(child));
    const closed = this.#shownBefore.filter((child) => !this.#shown.includes(child));
    const opener = closed[0] && this.#openers.get(closed[0]);
    for (const child of closed) this.#openers.delete(child);
    this.#shownBefore = this.#shown;
    if (opened) [...this.renderRoot.querySelectorAll('mt-view')].find(({ view }) => view === opened)?.focus();
    else if (closed.length > 0) (opener?.checkVisibility() ? opener : this).focus();
  }

  /** Another view often follows at once, as the next record does. Until then the frame stays, and with it the focus. */
  #closed(view: View): unknown {
    if (this.#lastClosed === view || !(view.openedBy || view.context.navigation))
      return view.notice ? noticeOf(view) : nothing;
    this.#lastClosed = view;
    setTimeout(() => this.view === view && this.requestUpdate());
    return noChange;
  }

  /** Ctrl+S also saves from outside the form, as from the title or from the list beside a panel. */
  #saveOnShortcut(event: KeyboardEvent): void {
    if (!isSaveShortcut(event) || isFromInnerDialog(event)) return;
    const { data } = this.#shown.find(({ mode }) => mode === 'inline') ?? this.view ?? {};
    const form = [...descendantsOf(this)].find(
      (each): each is MtForm => each instanceof MtForm && each.object === data,
    );
    if (form?.submit()) event.preventDefault();
  }

  #body(view: View): unknown {
    if (view.status === 'forbidden') {
      return notice({ severity: 'warning', text: screenTexts.text(view.context, 'screen.forbidden') });
    }
    const own = this.template?.(view);
    if (own !== undefined) return own;
    if (view instanceof SearchView) return html`<mt-search-view exportparts=${parts} .view=${view}></mt-search-view>`;
    return html`<mt-details-view exportparts=${parts} .view=${view}></mt-details-view>`;
  }

  #sublists(view: View): unknown {
    const sublists = view instanceof DetailsView ? Object.values(view.sublists).filter(({ visible }) => visible) : [];
    const tab = (sublist: Sublist): TemplateResult =>
      html`<mt-panel exportparts=${parts} .label=${sublist.label}>
        <mt-sublist .sublist=${sublist}>
          <mt-view exportparts=${parts} embedded .view=${sublist.view} .template=${this.template}></mt-view>
        </mt-sublist>
      </mt-panel>`;
    return sublists.length > 0
      ? html`<mt-tabs class="sublists" exportparts=${parts}>${sublists.map(tab)}</mt-tabs>`
      : nothing;
  }

  #panel(view: View): TemplateResult {
    return html`<section class="panel card" part="inline" aria-label=${view.title} @keydown=${onEscape(() => view.close())}>
      ${this.#child(view)}
    </section>`;
  }

  #dialog(view: View): TemplateResult {
    const cancel = (event: Event): void => {
      event.preventDefault();
      void view.close();
    };
    // A browser may close a dialog although that was cancelled. It then opens again for as long as its view is open.
    return html`<dialog class=${view instanceof SearchView ? 'search' : ''} part="dialog" aria-label=${view.title}
      @keydown=${onEscape(() => view.close())} @cancel=${cancel} @close=${() => this.requestUpdate()}>
      ${this.#child(view)}
    </dialog>`;
  }

  #child(view: View): TemplateResult {
    return html`<mt-view exportparts=${parts} .view=${view} .template=${this.template}></mt-view>`;
  }
}

function header(view: View, embedded: boolean): TemplateResult {
  const { close } = view.actions;
  const hasLinks = view.status === 'open' || (view.status === 'opening' && view instanceof SearchView);
  return html`<div class="header" part="header">
    <div class="title ${embedded ? 'visually-hidden' : ''}" part="title" role="heading" aria-level=${view.mode === 'page' && !embedded ? 1 : 2} tabindex="-1">${view.title}</div>
    ${operationButtons(view)} ${hasLinks ? linkButtons(view, view.data) : nothing}
    ${stepButtons(view)}
    ${close.visible && !embedded ? iconButton('close', close.label, () => view.close()) : nothing}
  </div>`;
}

/** Previous and Next. The status names the record for a screen reader, since the focus stays on the button. */
function stepButtons(view: View): TemplateResult | typeof nothing {
  const { previousRecord, nextRecord } = view.actions;
  if (!(view instanceof DetailsView) || !(previousRecord?.visible || nextRecord?.visible)) return nothing;
  const step = (name: 'collapse' | 'expand', action: Action | undefined): unknown =>
    action && iconButton(name, action.label, () => action.run(), action.enabled, action.disabledReason);
  return html`<div class="steps">
    ${step('collapse', previousRecord)}${step('expand', nextRecord)}
    <span class="visually-hidden" aria-live="polite">${view.status === 'open' ? view.title.replace(/ \*$/, '') : nothing}</span>
  </div>`;
}

/** The region is there before its text, or a screen reader would not announce that. */
function noticeOf({ notice: told, context }: View): TemplateResult {
  const box =
    told &&
    html`<div class="notice done" part="notice">
    ${icon('check')}<span><bdi>${told.text}</bdi></span>
    ${iconButton('close', screenTexts.text(context, 'operation.dismiss'), told.dismiss)}
  </div>`;
  return html`<div class="told" aria-live="polite">${box}</div>`;
}

/** Those for rows show only while there is a selection, or a list would have a row of buttons that do nothing. */
function operationButtons(view: View): TemplateResult[] {
  if (view instanceof SearchView && view.picks) return [];
  return Object.values(view.operations).map((action) => {
    const { definition, obstacle, results } = action;
    const isIdle = definition.fromRow !== undefined && obstacle !== undefined && results.length === 0 && !action.busy;
    return html`<mt-button exportparts=${parts} ?hidden=${isIdle}
      variant=${definition.call.method === 'DELETE' ? 'danger' : nothing} .action=${action}></mt-button>`;
  });
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-view': MtView;
  }
}
