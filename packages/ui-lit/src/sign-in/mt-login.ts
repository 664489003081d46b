import { type Credentials, ServiceError, type Session, type User } from '@mortise/contracts';
import { type ContextOptions, createContext } from '@mortise/data-objects';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { unmaskButton } from '../fields/controls/password-input.js';
import { icon } from '../theme/icons.js';
import { notice } from '../theme/notice.js';
import { loginTexts } from './login-texts.js';
import { adoptLoginStyles } from './mt-login.styles.js';
import { returnAddress } from './return-address.js';

/** The `detail` of an `mt-signed-in` event. */
export interface SignedIn {
  readonly user: User;
  /** Where to go now. It is always a path inside the application. */
  readonly returnAddress: string;
}

const names = ['userName', 'password'] as const;

/**
 * A form that signs in with a user name and password. It has no shadow root, so that password managers find its inputs.
 *
 * @fires {CustomEvent<SignedIn>} mt-signed-in - The user has signed in.
 */
@customElement('mt-login')
export class MtLogin extends MortiseElement {
  /** What it signs in to; by default the session of the context's client. */
  @property({ attribute: false }) session: Session | undefined;
  /** Supplies translations and `onError`. */
  @property({ attribute: false }) context: ContextOptions | undefined;
  /** Where the user wanted to go; by default the `returnUrl` parameter of the page. It is not trusted. */
  @property({ attribute: 'return-url' }) returnUrl: string | undefined;
  /** The address that the application lives under, if that is neither `/` nor the page's `<base>`. */
  @property() base: string | undefined;

  @state() private busy = false;
  @state() private failure: string | undefined;
  @state() private missing: readonly string[] = [];

  /** Signs in as if the credentials had been entered, and resolves to whether that worked. */
  async signIn(credentials: Credentials): Promise<boolean> {
    const session = this.session ?? this.context?.client?.session;
    if (!session) throw new Error('<mt-login> has no session. Set its .session to that of a client made with signIn.');
    if (this.busy) return false;
    this.busy = true;
    this.failure = undefined;
    try {
      const user = await session.signIn(credentials);
      this.querySelector('form')?.reset();
      const wanted = this.returnUrl ?? new URLSearchParams(location.search).get('returnUrl');
      const detail: SignedIn = { user, returnAddress: returnAddress(wanted, { base: this.base }) };
      this.fire('mt-signed-in', { detail });
      return true;
    } catch (error) {
      this.failure = this.#explain(error);
      return false;
    } finally {
      this.busy = false;
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptLoginStyles(this.getRootNode() as Document | ShadowRoot);
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): TemplateResult {
    const context = createContext(this.context);
    const input = (name: keyof Credentials, type: string, autocomplete: string): TemplateResult => html`<input
      id="mt-login-${name}"
      class="input"
      type=${type}
      name=${name.toLowerCase()}
      autocomplete=${autocomplete}
      autocapitalize="none"
      spellcheck="false"
      required
      aria-invalid=${this.missing.includes(name)}
      aria-describedby="mt-login-${name}-note"
      @input=${() => {
        this.missing = this.missing.filter((other) => other !== name);
      }}
    />`;
    const field = (name: keyof Credentials, control: TemplateResult): TemplateResult => html`<div>
      <label class="label" for="mt-login-${name}">${loginTexts.text(context, `login.${name}`)}</label>
      ${control}
      <div id="mt-login-${name}-note" class="note error" ?hidden=${!this.missing.includes(name)}>
        ${this.missing.includes(name) ? html`${icon('error')}${loginTexts.text(context, `login.missing.${name}`)}` : nothing}
      </div>
    </div>`;
    return html`<form method="post" novalidate @submit=${this.#onSubmit}>
      ${this.failure ? notice({ severity: 'error', text: this.failure }) : nothing}
      ${field('userName', input('userName', 'text', 'username'))}
      ${field('password', html`<div class="with-button">${input('password', 'password', 'current-password')}${unmaskButton(context)}</div>`)}
      <button class="button primary" aria-busy=${this.busy} aria-disabled=${this.busy}>
        ${this.busy ? icon('spinner') : nothing}${loginTexts.text(context, 'login.signIn')}
      </button>
    </form>`;
  }

  /** The values are read only now, because a password manager may fill them in without any event. */
  async #onSubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (this.busy) return;
    const inputOf = (name: string): HTMLInputElement => this.querySelector(`#mt-login-${name}`) as HTMLInputElement;
    const credentials = { userName: inputOf('userName').value.trim(), password: inputOf('password').value };
    this.missing = names.filter((name) => credentials[name] === '');
    const [firstMissing] = this.missing;
    if (!firstMissing && (await this.signIn(credentials))) return;
    await this.updateComplete;
    const retyped = inputOf(firstMissing ?? 'password');
    retyped.focus();
    retyped.select();
  }

  /** A server's own reason, such as a locked account, is worth more than ours. */
  #explain(error: unknown): string {
    const context = createContext(this.context);
    if (!(error instanceof ServiceError)) context.onError(error);
    else if (['validation', 'business', 'authorization'].includes(error.kind)) {
      return error.messages.map(({ text }) => text).join(' ');
    } else if (error.kind === 'authentication') return loginTexts.text(context, 'login.refused');
    return loginTexts.text(context, 'login.failed');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-login': MtLogin;
  }

  interface HTMLElementEventMap {
    'mt-signed-in': CustomEvent<SignedIn>;
  }
}
