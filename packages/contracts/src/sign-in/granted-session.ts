import { BehaviorSubject, type Observable, Subject } from 'rxjs';
import { hasAccess, type Policies } from '../access/access.js';
import { type User, userFromClaims } from '../access/user.js';
import { ServiceError } from '../errors/service-error.js';
import type { RawReply } from '../replies/read-reply.js';
import { isRecord, keyLike } from '../schemas/structure.js';
import type { Exchange, Transport } from '../transport/exchange.js';
import { pause, withRetries } from '../transport/retry.js';
import type { SignInFlow } from './flow.js';
import { withToken } from './requests.js';
import type { Credentials, Session } from './session.js';
import { type Grant, memoryStore, type SessionStore } from './store.js';
import { claimsOf, hasExpired } from './token-claims.js';

/** What every way to sign in can be told. */
export interface SessionOptions {
  /** Named rules about users, for `session.can`. */
  readonly policies?: Policies;
  /** Where the session is kept; in memory by default, so a reload signs the user out. */
  readonly store?: SessionStore;
}

/** The requests that make up one way to sign in. Each step throws a `ServiceError` if it is refused. */
export interface FlowSteps {
  readonly asks?: Session['asks'];
  signIn(credentials: Credentials): Promise<Grant>;
  /** Sends the page to an identity provider. */
  leave?(returnUrl?: string): Promise<void>;
  /** Finds out, at the start, who is signed in already. */
  restore?(stored: Grant | undefined): Promise<Grant | undefined>;
  /** Gives the grant before each call, where something else keeps it. */
  supply?(): Promise<Grant | undefined>;
  refresh?(stale: Grant): Promise<Grant | undefined>;
  signOut?(grant: Grant): Promise<unknown>;
  /** Sends a call with a grant, where that is not as a bearer token. */
  send?(exchange: Exchange, grant: Grant | undefined): Promise<RawReply>;
  /** A 403 may mean that the session has ended, as it does in Django, so `restore` is asked again. */
  readonly doubts403?: boolean;
}

/** How long to wait, after a refused refresh, for the tokens of another tab that may have spent the same one first. */
const rivalWait = 2000;

/** Makes a flow of the steps that a client's transport gives. */
export function flowOf(options: SessionOptions, stepsOver: (transport: Transport) => FlowSteps): SignInFlow {
  return {
    start(transport) {
      const session = new GrantedSession(transport, stepsOver(transport), options);
      return { session, transport: (exchange) => session.send(exchange) };
    },
  };
}

/** A session that holds a grant, sends calls with it, and renews it once for all the calls that find it stale. */
class GrantedSession implements Session {
  readonly #transport: Transport;
  readonly #steps: FlowSteps;
  readonly #policies: Policies | undefined;
  readonly #store: SessionStore;
  readonly #stopWatching: (() => void) | undefined;
  readonly #user = new BehaviorSubject<User | null>(null);
  readonly #signedOut = new Subject<'requested' | 'expired'>();
  /** Others share the store, and nothing keeps them from refreshing at the same time. */
  readonly #hasRivals: boolean;
  /** Who each call was first sent as, by its request. */
  readonly #callers = new WeakMap<object, string | undefined>();
  #failure: ServiceError | undefined;
  #renewal: Promise<void> | undefined;
  /** Counts sign-ins and sign-outs, since the latest one stands whichever is answered last. */
  #turn = 0;
  /** A token that had expired when it arrived shows that this clock is ahead, so its expiry means nothing here. */
  #clockIsAhead = false;

  readonly user$: Observable<User | null> = this.#user.asObservable();
  readonly signedOut$: Observable<'requested' | 'expired'> = this.#signedOut.asObservable();
  readonly ready: Promise<void>;
  readonly asks: Session['asks'];
  readonly signInWithKey: Session['signInWithKey'];
  readonly signInAtProvider: Session['signInAtProvider'];

  constructor(transport: Transport, steps: FlowSteps, options: SessionOptions) {
    const { policies, store = memoryStore() } = options;
    this.#transport = transport;
    this.#steps = steps;
    this.#policies = policies;
    this.#store = store;
    this.#hasRivals = options.store !== undefined && !store.inTurn;
    this.asks = steps.asks ?? 'userName';
    this.signInWithKey = steps.asks === 'apiKey' ? (password) => this.signIn({ userName: '', password }) : undefined;
    this.signInAtProvider = steps.leave?.bind(steps);
    this.#stopWatching = store.watch?.(() => this.#announce('expired'));
    this.#announce('expired');
    this.ready = this.#restore();
  }

  get user(): User | null {
    return this.#user.value;
  }

  get failure(): ServiceError | undefined {
    return this.#failure;
  }

  async signIn(credentials: Credentials): Promise<User> {
    const turn = ++this.#turn;
    this.#failure = undefined;
    const given = await this.#steps.signIn(credentials);
    // Without this, all users whose tokens cannot be read would be one and the same.
    const grant = userOf(given).id === '' ? { ...given, userName: credentials.userName } : given;
    if (turn !== this.#turn) {
      throw new ServiceError('authentication', 'The sign-in was dropped, because the user signed out or in again.');
    }
    this.#keep(grant);
    return userOf(grant);
  }

  async signOut(): Promise<void> {
    this.#turn++;
    const grant = this.#store.read();
    this.#keep(undefined, 'requested');
    if (grant) await this.#steps.signOut?.(grant);
  }

  can(policy: string): boolean {
    return hasAccess(this.user, { policy }, this.#policies);
  }

  dispose(): void {
    this.#stopWatching?.();
    this.#user.complete();
    this.#signedOut.complete();
  }

  /** Sends a request as the user. After a 401 it is sent once more, if the same user has a newer grant by then. */
  async send(exchange: Exchange): Promise<RawReply> {
    if (this.#steps.supply) this.#keep(await unlessAborted(this.#steps.supply(), exchange.signal));
    else if (this.#steps.restore && !this.#store.read()) await unlessAborted(this.ready, exchange.signal);
    let grant = this.#store.read();
    if (this.#callers.has(exchange.request) && this.#callers.get(exchange.request) !== callerOf(grant)) {
      const text = 'The call was not tried again, because its user is no longer the one who is signed in.';
      throw new ServiceError('authentication', text, { technical: true });
    }
    this.#callers.set(exchange.request, callerOf(grant));
    const isRenewedFirst = this.#steps.refresh && !this.#clockIsAhead && hasExpired(grant?.accessToken);
    if (grant && isRenewedFirst) {
      grant = await this.#renewed(grant, exchange.signal);
      // A cookie would still say who is signed in now.
      if (!grant && this.user) return { status: 401, headers: {}, body: '' };
    }

    const reply = await this.#sendWith(grant, exchange);
    if (reply.status === 403 && grant && this.#steps.doubts403) await unlessAborted(this.#restore(), exchange.signal);
    if (reply.status !== 401 || !grant || isRenewedFirst) return reply;
    const renewed = await this.#renewed(grant, exchange.signal);
    if (!renewed) return reply;
    this.#callers.set(exchange.request, callerOf(renewed));
    return this.#sendWith(renewed, exchange);
  }

  #sendWith(grant: Grant | undefined, exchange: Exchange): Promise<RawReply> {
    return this.#steps.send?.(exchange, grant) ?? this.#transport(withToken(exchange, grant?.accessToken));
  }

  async #renewed(stale: Grant, signal: AbortSignal | undefined): Promise<Grant | undefined> {
    if (this.#holds(stale)) {
      const renew = (): Promise<void> => this.#renew(stale);
      this.#renewal ??= (this.#store.inTurn?.(renew) ?? renew()).finally(() => {
        this.#renewal = undefined;
      });
    }
    await unlessAborted(Promise.resolve(this.#renewal), signal);
    this.#announce('expired');
    const grant = this.#store.read();
    return grant && userOf(grant).id === userOf(stale).id ? grant : undefined;
  }

  async #renew(stale: Grant): Promise<void> {
    if (!this.#holds(stale)) return;
    // If the reply was lost, the server has spent the token, and will take it again only for a short while.
    const fresh = await withRetries(async () => this.#steps.refresh?.(stale), {}).catch(unlessRefused);
    if (!fresh && stale.refreshToken && this.#hasRivals) {
      for (let waited = 0; waited < rivalWait && this.#holds(stale); waited += 50) await pause(50);
    }
    // The user may have signed out or in again meanwhile, and that stands.
    if (this.#holds(stale)) this.#keep(fresh);
  }

  async #restore(): Promise<void> {
    if (!this.#steps.restore) return;
    const before = this.#store.read();
    const grant = await this.#steps
      .restore(before)
      .catch((error: unknown) => {
        if (this.#steps.leave && error instanceof ServiceError) this.#failure = error;
        return unlessRefused(error);
      })
      // With no answer, what is stored stands until a call finds out.
      .catch(() => before);
    if (this.#holds(before)) this.#keep(grant);
  }

  #holds(grant: Grant | undefined): boolean {
    return JSON.stringify(this.#store.read()) === JSON.stringify(grant);
  }

  #keep(grant: Grant | undefined, reason: 'requested' | 'expired' = 'expired'): void {
    this.#clockIsAhead = hasExpired(grant?.accessToken);
    this.#store.write(grant);
    this.#announce(reason);
  }

  #announce(reason: 'requested' | 'expired'): void {
    const grant = this.#store.read();
    const user = grant ? userOf(grant) : null;
    if (identityOf(user) === identityOf(this.user)) return;
    this.#user.next(user);
    if (!user) this.#signedOut.next(reason);
  }
}

function userOf({ accessToken, claims, userName }: Grant): User {
  const all = { ...claimsOf(accessToken), ...claims };
  const isNameless = userName !== undefined && userFromClaims({ ...all, sub: '' }).name === '';
  return userFromClaims(isNameless ? { ...all, userName } : all);
}

/** Where nothing names the user, only the same token is known to be the same user's. */
function callerOf(grant: Grant | undefined): string | undefined {
  return grant && (userOf(grant).id || grant.accessToken || '');
}

/** Leaves out the claims that differ between any two tokens (RFC 7519, section 4.1). */
function identityOf(user: User | null): string {
  return JSON.stringify(user && { ...user.claims, exp: 0, iat: 0, nbf: 0, jti: 0 });
}

/** Turns a server's refusal into no grant. A failure that may pass is thrown on, and signs no one out. */
function unlessRefused(error: unknown): undefined {
  if (!(error instanceof ServiceError)) throw error;
  const { kind, status, body, messages } = error;
  // Xomega's template refuses a refresh with a 500 in its envelope. Any other 500 is an outage.
  const isXomegaRefusal = isRecord(body) && isRecord(body[keyLike(body, 'messages') ?? 'messages']);
  const isOutage = (status ?? 0) >= 500 ? !isXomegaRefusal : messages.some(({ code }) => code === 'redirected');
  if (isOutage || ['network', 'timeout', 'transient', 'invalid-reply'].includes(kind)) throw error;
  return undefined;
}

/** A cancelled call stops waiting, while the renewal goes on for the others. */
function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal | undefined): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}
