import * as oauth from 'oauth4webapi';
import { ServiceError } from '../errors/service-error.js';
import type { SignInFlow } from '../sign-in/flow.js';
import { type FlowSteps, flowOf, type SessionOptions } from '../sign-in/granted-session.js';
import type { Grant } from '../sign-in/store.js';
import { claimsOf } from '../sign-in/token-claims.js';
import { describeProvider, type ProviderAddresses, providerFailure, requestTo, secureUrl } from './provider.js';

/** Options of {@link openIdFlow}. */
export interface OpenIdFlowOptions extends SessionOptions, ProviderAddresses {
  /** The id under which the application is registered with the provider, as a public client. Signing in needs it. */
  readonly clientId?: string;
  /**
   * What the application asks for. With a `discoveryUrl`, `openid` is always added, and `profile` if the provider has
   * it. Most providers give a refresh token only for `offline_access`.
   */
  readonly scopes?: readonly string[];
  /**
   * The address that the provider sends the user back to, which must be registered there. By default it is the page's
   * `<base>`, or else the page without its query and fragment.
   */
  readonly redirectUri?: string;
  /** Where the provider sends the user after signing out; `redirectUri` by default. False stays signed in there. */
  readonly signOutUri?: string | false;
  /** More parameters for the provider's sign-in page, such as `audience` or `prompt`. */
  readonly parameters?: Readonly<Record<string, string>>;
}

/** What a tab remembers while its user is at the provider. */
interface Visit {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
  readonly redirectUri: string;
  readonly returnUrl: string;
}

/**
 * Signs in at an identity provider, by OpenID Connect or by OAuth2's authorization code, always with PKCE. The page
 * leaves for the provider. When it comes back, `session.ready` resolves with the user signed in. It needs a browser.
 *
 * @example
 * openIdFlow({ discoveryUrl: 'https://id.example.com/.well-known/openid-configuration', clientId: 'orders' });
 */
export function openIdFlow(options: OpenIdFlowOptions): SignInFlow {
  return flowOf(options, () => new OpenIdSteps(options));
}

class OpenIdSteps implements FlowSteps {
  readonly asks = 'redirect';
  readonly #options: OpenIdFlowOptions;
  readonly #isOpenId: boolean;
  readonly #visitKey: string;
  #description: oauth.AuthorizationServer | undefined;

  constructor(options: OpenIdFlowOptions) {
    this.#options = options;
    this.#isOpenId = options.discoveryUrl !== undefined;
    this.#visitKey = `mortise.openid.${options.clientId}`;
  }

  async signIn(): Promise<Grant> {
    const text = 'This client takes no password. Call session.signInAtProvider().';
    throw new ServiceError('authentication', text, { technical: true });
  }

  async leave(returnUrl: string = location.href): Promise<void> {
    const { client_id } = this.#client();
    const server = await this.#server();
    const wanted = new URL(returnUrl, location.href);
    const visit: Visit = {
      state: oauth.generateRandomState(),
      nonce: oauth.generateRandomNonce(),
      verifier: oauth.generateRandomCodeVerifier(),
      redirectUri: this.#redirectUri(),
      returnUrl: wanted.origin === location.origin ? wanted.href : location.href,
    };
    const usual = ['openid', ...(server.scopes_supported?.includes('profile') === false ? [] : ['profile'])];
    const scope = [...new Set([...(this.#isOpenId ? usual : []), ...(this.#options.scopes ?? [])])].join(' ');
    const page = withQuery(server.authorization_endpoint, {
      ...this.#options.parameters,
      client_id,
      response_type: 'code',
      redirect_uri: visit.redirectUri,
      state: visit.state,
      code_challenge: await oauth.calculatePKCECodeChallenge(visit.verifier),
      code_challenge_method: 'S256',
      ...(scope && { scope }),
      ...(this.#isOpenId && { nonce: visit.nonce }),
    });
    sessionStorage.setItem(this.#visitKey, JSON.stringify(visit));
    location.assign(page);
  }

  /** Finishes a sign-in, if the provider has just sent this tab back. The address is put right before anything waits. */
  async restore(stored: Grant | undefined): Promise<Grant | undefined> {
    const answer = new URLSearchParams(globalThis.location?.search);
    const visit: Visit | null = answer.has('state')
      ? JSON.parse(sessionStorage.getItem(this.#visitKey) ?? 'null')
      : null;
    if (!visit || visit.state !== answer.get('state')) return stored;
    sessionStorage.removeItem(this.#visitKey);
    history.replaceState(history.state, '', visit.returnUrl);
    return this.#redeem(answer, visit).catch(providerFailure);
  }

  async refresh(stale: Grant): Promise<Grant | undefined> {
    if (!stale.refreshToken) return undefined;
    const [server, client] = [await this.#server(), this.#client()];
    const { access_token: accessToken, refresh_token: refreshToken = stale.refreshToken } = await oauth
      .refreshTokenGrantRequest(server, client, oauth.None(), stale.refreshToken, requestTo(server.token_endpoint))
      .then(async (response) => oauth.processRefreshTokenResponse(server, client, await withoutIdToken(response)))
      .catch(providerFailure);
    return { ...stale, accessToken, refreshToken };
  }

  async signOut({ refreshToken, idToken }: Grant): Promise<void> {
    const [server, client] = [await this.#server(), this.#client()];
    const { revocation_endpoint: revocation, end_session_endpoint: page } = server;
    if (refreshToken && revocation) {
      // Some providers take no revocation from a browser. Ending the session there matters more.
      await oauth.revocationRequest(server, client, oauth.None(), refreshToken, requestTo(revocation)).catch(() => {});
    }
    const { signOutUri = this.#redirectUri() } = this.#options;
    if (!page || signOutUri === false) return;
    const query = { post_logout_redirect_uri: new URL(signOutUri, location.href).href, client_id: client.client_id };
    location.assign(withQuery(page, { ...query, ...(idToken && { id_token_hint: idToken }) }));
  }

  async #redeem(answer: URLSearchParams, { state, nonce, verifier, redirectUri }: Visit): Promise<Grant> {
    const [server, client] = [await this.#server(), this.#client()];
    // A plain OAuth2 server has not told us its issuer, so there is nothing to compare this with.
    if (!this.#isOpenId) answer.delete('iss');
    const code = oauth.validateAuthResponse(server, client, answer, state);
    const request = requestTo(server.token_endpoint);
    const response = await oauth.authorizationCodeGrantRequest(
      server,
      client,
      oauth.None(),
      code,
      redirectUri,
      verifier,
      request,
    );
    const tokens = this.#isOpenId
      ? await oauth.processAuthorizationCodeResponse(server, client, response, { expectedNonce: nonce })
      : await oauth.processAuthorizationCodeResponse(server, client, await withoutIdToken(response));

    const { access_token: accessToken, refresh_token: refreshToken, id_token: idToken } = tokens;
    const claims = claimsOf(idToken);
    return {
      accessToken,
      refreshToken,
      idToken,
      claims: { ...claims, ...(await this.#profile(accessToken, claims.sub)) },
    };
  }

  /** Many providers leave the user's name out of the ID token. Signing in does not depend on getting it. */
  async #profile(accessToken: string, subject: unknown): Promise<object | undefined> {
    const [server, client] = [await this.#server(), this.#client()];
    if (!server.userinfo_endpoint || typeof subject !== 'string') return undefined;
    return oauth
      .userInfoRequest(server, client, accessToken, requestTo(server.userinfo_endpoint))
      .then((response) => oauth.processUserInfoResponse(server, client, subject, response))
      .catch(() => undefined);
  }

  async #server(): Promise<oauth.AuthorizationServer> {
    this.#description ??= await describeProvider(this.#options).catch(providerFailure);
    return this.#description;
  }

  #client(): oauth.Client {
    const { clientId } = this.#options;
    if (clientId) return { client_id: clientId };
    const text =
      'The identity provider needs the id of this application. Register it there, and give the option "clientId".';
    throw new ServiceError('unexpected', text, { technical: true });
  }

  #redirectUri(): string {
    const usual = document.querySelector<HTMLBaseElement>('base[href]')?.href ?? location.origin + location.pathname;
    return new URL(this.#options.redirectUri ?? usual, location.href).href;
  }
}

function withQuery(address: string | undefined, query: Readonly<Record<string, string>>): URL {
  const url = secureUrl(address);
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
  return url;
}

/** The library refuses an ID token that it cannot check against a known issuer. Where none is needed, it is dropped. */
async function withoutIdToken(response: Response): Promise<Response> {
  return response.ok ? Response.json({ ...(await response.json()), id_token: undefined }) : response;
}
