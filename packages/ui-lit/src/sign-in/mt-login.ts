import { type Credentials, ServiceError, type Session, type User } from '@mortise/contracts';
import { type ContextOptions, createContext } from '@mortise/data-objects';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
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

type Asks = NonNullable<Session['asks']>;
type FieldName = 'userName' | 'email' | 'password' | 'apiKey';

const fieldsFor: Readonly<Record<Asks, readonly FieldName[]>> = {
  userName: ['userName', 'password'],
  email: ['email', 'password'],
  apiKey: ['apiKey'],
  redirect: [],
};

/** What servers say when the credentials are simply wrong. Our own text says that in the user's language. */
const plainRefusal = /invalid|incorrect|wrong|credential|failed|unauthori|not authenticated|bad /i;

/**
 * A form that signs in. It asks for what the session needs: a user name or an email with a password, an API key, or only
 * a press of the button that leads to an identity provider. It has no shadow root, so that password managers find its inputs.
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

  /** Signs in as if the credentials had been entered, and resolves to whether that worked. An API key is the password. */
  async signIn(credentials: Credentials): Promise<boolean> {
    const session = this.#session;
    if (!session) throw new Error('<mt-login> has no session. Set its .session to that of a client made with signIn.');
    if (this.busy) return false;
    this.busy = true;
    this.failure = undefined;
    try {
      const wanted = this.returnUrl ?? new URLSearchParams(location.search).get('returnUrl');
      if (session.signInAtProvider) {
        await session.signInAtProvider(wanted ? returnAddress(wanted, { base: this.base }) : undefined);
        return false;
      }
      const user = await session.signIn(credentials);
      this.querySelector('form')?.reset();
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

  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
    if (!changed.has('session') && !changed.has('context')) return;
    // An identity provider may just have sent the page back with a refusal.
    const session = this.#session;
    session?.ready?.then(() => {
      if (session.failure && session === this.#session) this.failure = this.#explain(session.failure);
    });
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): TemplateResult {
    const context = createContext(this.context);
    const input = (name: FieldName, type: string, autocomplete: string): TemplateResult => html`<input
      id="mt-login-${name}"
      class="input"
      type=${type}
      name=${name.toLowerCase()}
      autocomplete=${autocomplete}
      inputmode=${name === 'email' ? 'email' : nothing}
      autocapitalize="none"
      spellcheck="false"
      required
      aria-invalid=${this.missing.includes(name)}
      aria-describedby="mt-login-${name}-note"
      @input=${() => {
        this.missing = this.missing.filter((other) => other !== name);
      }}
    />`;
    // An email is plain text here, since servers that ask for one often take a user name too.
    const control = (name: FieldName): TemplateResult =>
      name === 'userName' || name === 'email'
        ? input(name, 'text', 'username')
        : html`<div class="with-button">${input(name, 'password', 'current-password')}${unmaskButton(context)}</div>`;
    const field = (name: FieldName): TemplateResult => html`<div>
      <label class="label" for="mt-login-${name}">${loginTexts.text(context, `login.${name}`)}</label>
      ${control(name)}
      <div id="mt-login-${name}-note" class="note error" ?hidden=${!this.missing.includes(name)}>
        ${this.missing.includes(name) ? html`${icon('error')}${loginTexts.text(context, `login.missing.${name}`)}` : nothing}
      </div>
    </div>`;
    return html`<form method="post" novalidate @submit=${this.#onSubmit}>
      ${this.failure ? notice({ severity: 'error', text: this.failure }) : nothing}
      ${fieldsFor[this.#asks].map(field)}
      <button class="button primary" aria-busy=${this.busy} aria-disabled=${this.busy}>
        ${this.busy ? icon('spinner') : nothing}${loginTexts.text(context, 'login.signIn')}
      </button>
    </form>`;
  }

  get #session(): Session | undefined {
    return this.session ?? this.context?.client?.session;
  }

  get #asks(): Asks {
    return this.#session?.asks ?? 'userName';
  }

  /** The values are read only now, because a password manager may fill them in without any event. */
  async #onSubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (this.busy) return;
    const names = fieldsFor[this.#asks];
    const inputOf = (name: string | undefined): HTMLInputElement | null => this.querySelector(`#mt-login-${name}`);
    const typed = (name: FieldName): string =>
      (name === 'password' ? inputOf(name)?.value : inputOf(name)?.value.trim()) ?? '';
    this.missing = names.filter((name) => typed(name) === '');
    const [firstMissing] = this.missing;
    const credentials = {
      userName: typed('userName') || typed('email'),
      password: typed('password') || typed('apiKey'),
    };
    if (!firstMissing && (await this.signIn(credentials))) return;
    await this.updateComplete;
    const retyped = inputOf(firstMissing ?? names.at(-1));
    retyped?.focus();
    retyped?.select();
  }

  /** A server's own reason, such as a locked account or too many attempts, is worth more than ours. */
  #explain(error: unknown): string {
    const context = createContext(this.context);
    const failed = loginTexts.text(context, 'login.failed');
    if (!(error instanceof ServiceError) || (error.technical && ['unexpected', 'invalid-reply'].includes(error.kind))) {
      context.onError(error);
      return failed;
    }
    const said = error.technical ? '' : error.messages.map(({ text }) => text).join(' ');
    if (error.kind !== 'authentication') {
      const isReason = ['validation', 'business', 'authorization'].includes(error.kind) || error.status === 429;
      return (isReason && said) || failed;
    }
    const asks = this.#asks;
    const isReason = asks === 'redirect' || (error.status !== undefined && !plainRefusal.test(said));
    return (
      (isReason && said) || loginTexts.text(context, asks === 'userName' ? 'login.refused' : `login.refused.${asks}`)
    );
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
