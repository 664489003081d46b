import { BehaviorSubject, type Observable, Subject } from 'rxjs';
import { hasAccess, type Policies } from '../access/access.js';
import { type User, userFromClaims } from '../access/user.js';
import { ServiceError } from '../errors/service-error.js';
import type { RawReply } from '../replies/read-reply.js';
import type { Exchange, Transport } from '../transport/exchange.js';
import type { Credentials, Session } from './session.js';
import { type Grant, memoryStore, type SessionStore } from './store.js';
import { claimsOf, hasExpired } from './token-claims.js';

/** What every way to sign in can be told. */
export interface SessionOptions {
  readonly policies?: Policies;
  /** Where the session is kept; in memory by default, so a reload signs the user out. */
  readonly store?: SessionStore;
}

/** The requests that make up one way to sign in. Each step throws a `ServiceError` if it is refused. */
export interface FlowSteps {
  signIn(credentials: Credentials): Promise<Grant>;
  /** Finds out, at the start, who is signed in already. */
  restore?(): Promise<Grant | undefined>;
  /** Gives the grant before each call, where something else keeps it. */
  supply?(): Promise<Grant | undefined>;
  refresh?(stale: Grant): Promise<Grant | undefined>;
  signOut?(grant: Grant): Promise<unknown>;
  readonly withCredentials?: boolean;
}

/** A session that holds a grant, sends calls with it, and renews it once for all the calls that find it stale. */
export class GrantedSession implements Session {
  readonly #transport: Transport;
  readonly #steps: FlowSteps;
  readonly #policies: Policies | undefined;
  readonly #store: SessionStore;
  readonly #stopWatching: (() => void) | undefined;
  readonly #user = new BehaviorSubject<User | null>(null);
  readonly #signedOut = new Subject<'requested' | 'expired'>();
  #renewal: Promise<void> | undefined;
  /** Counts sign-ins and sign-outs, since the latest one stands whichever is answered last. */
  #turn = 0;
  /** A token that had expired when it arrived shows that this clock is ahead, so its expiry means nothing here. */
  #clockIsAhead = false;

  readonly user$: Observable<User | null> = this.#user.asObservable();
  readonly signedOut$: Observable<'requested' | 'expired'> = this.#signedOut.asObservable();
  readonly ready: Promise<void>;

  constructor(transport: Transport, steps: FlowSteps, { policies, store = memoryStore() }: SessionOptions) {
    this.#transport = transport;
    this.#steps = steps;
    this.#policies = policies;
    this.#store = store;
    this.#stopWatching = store.watch?.(() => this.#announce('expired'));
    this.#announce('expired');
    this.ready = this.#restore();
  }

  get user(): User | null {
    return this.#user.value;
  }

  async signIn(credentials: Credentials): Promise<User> {
    const turn = ++this.#turn;
    const grant = await this.#steps.signIn(credentials);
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
    let grant = this.#store.read();
    const isRenewedFirst = this.#steps.refresh && !this.#clockIsAhead && hasExpired(grant?.accessToken);
    if (grant && isRenewedFirst) grant = await this.#renewed(grant, exchange.signal);

    const reply = await this.#sendWith(grant, exchange);
    if (reply.status !== 401 || !grant || isRenewedFirst) return reply;
    const renewed = await this.#renewed(grant, exchange.signal);
    return renewed ? this.#sendWith(renewed, exchange) : reply;
  }

  #sendWith(grant: Grant | undefined, exchange: Exchange): Promise<RawReply> {
    const { request } = exchange;
    const headers = { ...(grant?.accessToken && { Authorization: `Bearer ${grant.accessToken}` }), ...request.headers };
    return this.#transport({
      ...exchange,
      request: { ...request, headers },
      withCredentials: this.#steps.withCredentials,
    });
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
    const fresh = await this.#steps.refresh?.(stale).catch(unlessRefused);
    // The user may have signed out or in again meanwhile, and that stands.
    if (this.#holds(stale)) this.#keep(fresh);
  }

  async #restore(): Promise<void> {
    if (!this.#steps.restore) return;
    const before = this.#store.read();
    // With no answer, what is stored stands until a call finds out.
    const grant = await this.#steps
      .restore()
      .catch(unlessRefused)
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

function userOf({ accessToken, claims }: Grant): User {
  return userFromClaims(claims ?? claimsOf(accessToken));
}

/** Leaves out the claims that differ between any two tokens (RFC 7519, section 4.1). */
function identityOf(user: User | null): string {
  return JSON.stringify(user && { ...user.claims, exp: 0, iat: 0, nbf: 0, jti: 0 });
}

/** Turns a server's refusal into no grant. A failure that may pass is thrown on, and signs no one out. */
function unlessRefused(error: unknown): undefined {
  const mayPass = ['network', 'timeout', 'transient', 'invalid-reply'];
  if (!(error instanceof ServiceError) || mayPass.includes(error.kind)) throw error;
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
