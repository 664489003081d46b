import '../sign-in/mt-login.js';
import './mt-menu.js';
import './mt-question.js';
import './mt-view.js';
import { type MenuEntry, Navigation, type View, type ViewClass, type ViewContextOptions } from '@mortise/data-objects';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { refreshFields } from '../fields/control-scopes.js';
import { icon } from '../theme/icons.js';
import { notice } from '../theme/notice.js';
import { parts } from '../theme/parts.js';
import { AddressBar } from './address-bar.js';
import { appStyles } from './mt-app.styles.js';
import type { ViewTemplate } from './mt-view.js';
import { screenTexts } from './screen-texts.js';

/**
 * A whole application made of views: sign-in, a menu, and the page that the browser's address names. It reads `views`,
 * `context`, `menu` and `base` once, when it starts.
 *
 * @slot logo - Stands before the heading.
 * @slot tools - Stands under the menu.
 * @slot login - Replaces the `mt-login` that it would add.
 * @csspart sidebar - The heading, the menu and the user.
 * @csspart main - The page.
 */
@customElement('mt-app')
export class MtApp extends MortiseElement {
  static override styles = appStyles;

  /** The name of the application. */
  @property() heading = '';
  /** Its pages. The views that their links lead to are pages too. */
  @property({ attribute: false }) views: readonly ViewClass[] | undefined;
  /** What every view is made with, such as the client. */
  @property({ attribute: false }) context: ViewContextOptions | undefined;
  /** Replaces the menu that the views declare. */
  @property({ attribute: false }) menu: readonly MenuEntry[] | undefined;
  /** What addresses start with: `#/` by default, or a path such as `/` if the server answers all below it with this page. */
  @property() base: string | undefined;
  /** Your own bodies for views. */
  @property({ attribute: false }) template: ViewTemplate | undefined;
  /** The Tab key passes over read-only fields. */
  @property({ type: Boolean, attribute: 'skip-read-only', reflect: true }) skipReadOnly = false;

  @state() private menuOpen = false;
  #navigation: Navigation | undefined;
  #addressBar: AddressBar | undefined;
  #ownLogin: HTMLElement | undefined;
  /** The page that has had the focus. The first one leaves it at the start of the document. */
  #focusedPage: View | null | undefined;

  /** Opens pages from code. It is there once the element has started. */
  get navigation(): Navigation | undefined {
    return this.#navigation;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#addressBar?.dispose();
    this.#navigation?.dispose();
    this.#navigation = this.#focusedPage = undefined;
  }

  protected override willUpdate(changed?: PropertyValues): void {
    if (changed?.get('skipReadOnly') !== undefined) refreshFields(this);
    if (this.#navigation || !this.views || !this.isConnected) return;
    this.#navigation = new Navigation(this.views, { ...this.context, menu: this.menu, base: this.base });
    this.#addressBar = new AddressBar(this.#navigation);
  }

  protected override render(): unknown {
    const navigation = this.#navigation;
    if (!navigation || navigation.status === 'starting') return nothing;
    const isSignedOut = navigation.status === 'signed-out';
    const titles = [isSignedOut ? undefined : navigation.trail.at(-1)?.title, this.heading];
    document.title = titles.filter(Boolean).join(' · ') || document.title;
    return isSignedOut ? this.#gate(navigation) : this.#shell(navigation);
  }

  protected override updated(): void {
    const navigation = this.#navigation;
    const isSignedOut = navigation?.status === 'signed-out';
    this.#offerLogin(isSignedOut);
    const page = isSignedOut ? null : navigation?.page;
    if (page === this.#focusedPage || page === undefined) return;
    if (page && this.#focusedPage !== undefined && page.children.length === 0) this.#focusPage();
    this.#focusedPage = page;
  }

  #gate({ context, page }: Navigation): TemplateResult {
    const expired = notice({ severity: 'warning', text: screenTexts.text(context, 'screen.expired') });
    return html`<main class="gate" part="main">
      <div class="card">
        <h1 class="brand"><slot name="logo"></slot>${this.heading}</h1>
        ${page?.modified ? expired : nothing}
        <slot name="login"></slot>
      </div>
      <mt-question exportparts=${parts} .view=${page}></mt-question>
    </main>`;
  }

  #shell(navigation: Navigation): TemplateResult {
    const { context, user } = navigation;
    const signOut = (): unknown => navigation.signOut().catch(context.onError);
    const account = html`<div class="user">
      <bdi>${user?.name}</bdi>
      <button type="button" class="button quiet small muted" part="button" @click=${signOut}>${screenTexts.text(context, 'screen.signOut')}</button>
    </div>`;
    return html`<div class="shell">
      <header part="sidebar">
        <button type="button" class="button skip" part="button" @click=${() => this.#focusPage()}>${screenTexts.text(context, 'screen.skip')}</button>
        <div class="top">
          <div class="brand"><slot name="logo"></slot>${this.heading}</div>
          <button type="button" class="button quiet square" part="button" aria-label=${screenTexts.text(context, 'screen.menu')}
            aria-expanded=${this.menuOpen} aria-controls="drawer" @click=${() => (this.menuOpen = !this.menuOpen)}>
            ${icon(this.menuOpen ? 'close' : 'menu')}
          </button>
        </div>
        <div id="drawer" ?data-folded=${!this.menuOpen}>
          <mt-menu exportparts=${parts} .navigation=${navigation} @mt-navigate=${() => (this.menuOpen = false)}></mt-menu>
          <slot name="tools"></slot>
          ${user ? account : nothing}
        </div>
      </header>
      <main part="main" tabindex="-1">${this.#page(navigation)}</main>
    </div>`;
  }

  #page({ context, status, page }: Navigation): TemplateResult {
    if (page) {
      return html`<mt-view exportparts=${parts} .view=${page} .template=${this.template}></mt-view>`;
    }
    const reason = status === 'forbidden' ? 'forbidden' : 'notFound';
    return html`<h1 class="title" part="title">${screenTexts.text(context, `screen.${reason}.title`)}</h1>
      ${notice({ severity: 'warning', text: screenTexts.text(context, `screen.${reason}`) })}`;
  }

  #focusPage(): void {
    (this.renderRoot.querySelector('mt-view') ?? this.renderRoot.querySelector('main'))?.focus();
  }

  /** The form is a child of this element and not of its shadow root, where password managers would not find it. */
  #offerLogin(isWanted: boolean): void {
    if (!isWanted) {
      this.#ownLogin?.remove();
      this.#ownLogin = undefined;
    } else if (!this.querySelector(':scope > [slot=login]')) {
      const login = Object.assign(document.createElement('mt-login'), { slot: 'login', context: this.context });
      this.#ownLogin = this.appendChild(login);
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-app': MtApp;
  }
}
