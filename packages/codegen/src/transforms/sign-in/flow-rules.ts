import type { Rule, RuleTable } from '../../diagnostics/findings.js';
import type { SecurityScheme, SignIn } from '../../model/sign-in.js';
import { accessTokenName, type Route, type Routes, refreshTokenName, sends } from './routes.js';

/** What the rules look at. */
export interface Evidence {
  readonly routes: Routes;
  readonly schemes: readonly SecurityScheme[];
  /** The client id that the configuration gives. */
  readonly clientId?: string;
}

export const csrfName = /[cx]srf|antiforgery|verification.?token/i;

const credentials = {
  userName:
    /^(user(name|id|login)?(oremail(address)?)?|login(name|id)?|e?mail(address|orusername)?|identifier|identity|account|name|phone(number)?)$/,
  password: /^(pass(word|wd|phrase)?|pwd)$/,
  clientId: /^clientid$/,
};
/** A route that makes a user also takes a name and a password, so only these paths count. */
const loginPath =
  /\/(\w*log[io]n(check|user)?|signin|authenticate|auth|authentication|(obtain|get|access|auth|api)?tokens?(auth)?|sessions?|jwt|(jwt|tokens?)\/(create|obtain|pair|provision)|(auth|login|signin)\/(local|email|password))$/;

export function schemesOf<Kind extends SecurityScheme['kind']>(
  { schemes }: Evidence,
  kind: Kind,
): (SecurityScheme & { kind: Kind })[] {
  return schemes.filter((scheme): scheme is SecurityScheme & { kind: Kind } => scheme.kind === kind);
}

/** The headers that can carry a token or a key. */
export function keyHeaders(evidence: Evidence): (SecurityScheme & { kind: 'header' })[] {
  return schemesOf(evidence, 'header').filter(({ name }) => !csrfName.test(name));
}

function loginAt(route: Route, { routes }: Evidence, scopes: readonly string[] = []): SignIn | undefined {
  // Laravel Sanctum names each token after the device that asks for it.
  const constants = { grant_type: 'password', scope: scopes.join(' ') || undefined, device_name: 'Web browser' };
  const login = routes.request(route, credentials, constants);
  if (!sends(login, 'userName') || !sends(login, 'password')) return undefined;
  return {
    kind: 'login',
    dialect: route.dialect === 'plain' ? undefined : route.dialect,
    login,
    token: routes.textPath(route.output, accessTokenName),
    refreshToken: routes.textPath(route.output, refreshTokenName),
  };
}

/** The login operations, with those for administrators and other special users last. */
function logins(evidence: Evidence): SignIn[] {
  const routes = evidence.routes
    .find(['POST'], loginPath)
    .sort((a, b) => Number(/admin/.test(a.path)) - Number(/admin/.test(b.path)));
  return routes.flatMap((route) => loginAt(route, evidence) ?? []);
}

function provider(
  evidence: Evidence,
  fits: (scheme: SecurityScheme & { kind: 'provider' }) => unknown,
): SignIn | undefined {
  const scheme = schemesOf(evidence, 'provider').find(fits);
  return scheme && { ...scheme, kind: 'openId', scopes: scheme.scopes.length > 0 ? scheme.scopes : undefined };
}

const rules: readonly Rule<Evidence, SignIn>[] = [
  {
    name: 'registered-provider',
    when: 'there is an OpenID Connect or authorization-code scheme, and a client id is known',
    match: (evidence) => provider(evidence, ({ clientId = evidence.clientId }) => clientId),
  },
  {
    name: 'oauth2-password',
    when: "a scheme has OAuth2's password flow",
    match(evidence) {
      const [scheme] = schemesOf(evidence, 'password');
      if (!scheme) return undefined;
      const { tokenUrl, scopes, clientId } = scheme;
      const bare = (path: string): string => path.replace(/^(https?:\/\/[^/]+)?[./]*|\/$/g, '');
      const route = evidence.routes.all.find(({ method, path }) => method === 'POST' && bare(path) === bare(tokenUrl));
      const declared = route && loginAt(route, evidence, scopes);
      if (declared) return { ...declared, clientId };
      // The address in the scheme is often a tutorial's, left as it was when the route moved.
      if (!route && !tokenUrl.includes('//') && logins(evidence).length > 0) return undefined;
      const scope = scopes.join(' ') || undefined;
      const body = {
        grant_type: 'password',
        username: '{userName}',
        password: '{password}',
        scope,
        client_id: '{clientId}',
      };
      return {
        kind: 'login',
        login: { path: route?.path ?? tokenUrl, format: 'form', body },
        token: 'access_token',
        clientId,
      };
    },
  },
  {
    name: 'login-for-token',
    when: 'a login operation takes a name and a password, and its reply has a token',
    match(evidence) {
      const isCookieOnly = schemesOf(evidence, 'cookie').length > 0 && keyHeaders(evidence).length === 0;
      return isCookieOnly ? undefined : logins(evidence).find(({ token }) => token !== undefined);
    },
  },
  {
    name: 'login-for-cookie',
    when: 'a login operation takes a name and a password, and a scheme names a cookie',
    match(evidence) {
      const [login] = schemesOf(evidence, 'cookie').length > 0 ? logins(evidence) : [];
      return login && { ...login, token: undefined, refreshToken: undefined, cookie: true };
    },
  },
  {
    name: 'login',
    when: 'a login operation takes a name and a password, and the model does not say what it gives',
    match: (evidence) => logins(evidence)[0],
  },
  {
    name: 'basic',
    when: 'a scheme is HTTP Basic',
    match: (evidence) => (schemesOf(evidence, 'basic').length > 0 ? { kind: 'basic' } : undefined),
  },
  {
    name: 'openid-connect',
    when: 'a scheme is OpenID Connect',
    match: (evidence) => provider(evidence, ({ discoveryUrl }) => discoveryUrl),
  },
  {
    name: 'authorization-code',
    when: "a scheme has OAuth2's authorization-code flow, and no other scheme takes a key",
    // Each such scheme also counts as one header for its bearer token.
    match: (evidence) =>
      keyHeaders(evidence).length > schemesOf(evidence, 'provider').length ? undefined : provider(evidence, () => true),
  },
  {
    name: 'user-and-key',
    when: "one header takes a key, and another the user's name, or an id that is needed with the key",
    match(evidence) {
      const headers = keyHeaders(evidence);
      const isName = (name: string): boolean => /(user(name)?|login|e?mail)$/i.test(name);
      const key = headers.find(({ name }) => !isName(name) && !/id$/i.test(name));
      const userHeader =
        headers.find(({ name }) => isName(name))?.name ?? key?.sentWith?.find((name) => /id$/i.test(name));
      return key && userHeader ? { kind: 'apiKey', header: key.name, prefix: key.prefix, userHeader } : undefined;
    },
  },
  {
    name: 'api-key',
    when: 'a scheme takes a key or a token in a header or the query, and no operation hands one out',
    match(evidence) {
      const headers = keyHeaders(evidence);
      const header = headers.find(({ isBearer }) => !isBearer) ?? headers[0];
      const [query] = schemesOf(evidence, 'query');
      if (!header) return query && { kind: 'apiKey', query: query.name };
      const isUsual = /^authorization$/i.test(header.name);
      return { kind: 'apiKey', header: header.name, prefix: header.prefix ?? (isUsual ? '' : undefined) };
    },
  },
  {
    name: 'provider-by-choice',
    when: 'the configuration asks for the identity provider, though another scheme takes a key',
    match: (evidence) => provider(evidence, () => true),
  },
];

function describe(
  { kind, login, token, cookie, header, query, userHeader, clientId }: SignIn,
  evidence: Evidence,
): string {
  if (kind === 'basic') return 'sends a name and a password with every call';
  if (kind === 'apiKey') {
    return `asks for ${userHeader ? `a name for '${userHeader}' and ` : ''}a key, which is sent as '${header ?? query}'`;
  }
  if (kind === 'openId') {
    return `signs in at the identity provider${(clientId ?? evidence.clientId) ? '' : ', once it is given a client id'}`;
  }
  const gain = cookie ? 'a cookie' : token ? `the token in '${token}'` : 'a token or a cookie, whichever comes back';
  return `signs in at '${login?.path}' for ${gain}`;
}

/** The rules that choose a flow. With a `kind`, only a flow of that kind is chosen. */
export function flowRules(kind?: SignIn['kind']): RuleTable<Evidence, SignIn> {
  const ofKind = (found: SignIn | undefined): SignIn | undefined => (!kind || found?.kind === kind ? found : undefined);
  return {
    topic: 'sign-in',
    rules: rules.map((rule) => ({ ...rule, match: (evidence) => ofKind(rule.match(evidence)) })),
    conclude(found, evidence) {
      if (!found) {
        if (evidence.routes.all.some(({ dialect }) => dialect === 'xomega')) {
          const result = "the model does not say which of Xomega's templates signs in: tokenPair, token or cookie";
          return { result, correction: { signIn: { kind: 'tokenPair' } } };
        }
        const login = { path: '<path>', body: { username: '{userName}', password: '{password}' } };
        return { result: 'no way to sign in was found', correction: { signIn: { kind: 'login', login } } };
      }
      const { kind: own, login, token, cookie, header, prefix, query, userHeader, clientId = '<client id>' } = found;
      const stated = own === 'openId' ? { clientId } : { login, token, cookie, header, prefix, query, userHeader };
      return {
        result: describe(found, evidence),
        correction: { signIn: JSON.parse(JSON.stringify({ kind: own, ...stated })) },
      };
    },
  };
}
