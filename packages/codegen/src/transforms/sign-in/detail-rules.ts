import type { Rule, RuleTable } from '../../diagnostics/findings.js';
import type { LoginRequest, SignIn } from '../../model/sign-in.js';
import { folded } from '../../model/words.js';
import { csrfName, type Evidence, keyHeaders, schemesOf } from './flow-rules.js';
import { accessTokenName, type Route, refreshTokenName, sends } from './routes.js';

/** The evidence, and the flow that was chosen from it. */
export interface Chosen extends Evidence {
  readonly flow: SignIn;
}

/** The rules for one more option of a flow. */
export interface Detail {
  /** The setting that overrides them. */
  readonly option: keyof SignIn;
  appliesTo(flow: SignIn): boolean;
  readonly table: RuleTable<Chosen, Partial<SignIn>>;
}

function detail(
  option: keyof SignIn,
  topic: string,
  appliesTo: Detail['appliesTo'],
  word: (found: Partial<SignIn> | undefined) => string | undefined,
  rules: readonly Rule<Chosen, Partial<SignIn>>[],
  missing: unknown = { path: '<path>' },
): Detail {
  const conclude: Detail['table']['conclude'] = (found) => {
    const result = word(found);
    return result
      ? { result, correction: { signIn: JSON.parse(JSON.stringify(found ?? { [option]: missing })) } }
      : undefined;
  };
  return { option, appliesTo, table: { topic, rules, conclude } };
}

const isLogin = ({ kind }: SignIn): boolean => kind === 'login';
const tokens = { refreshToken: refreshTokenName, accessToken: accessTokenName, clientId: /^clientid$/ };
const wordsOf = (request: LoginRequest | undefined): string[] =>
  request?.path.split('/').map(folded).filter(Boolean) ?? [];

/** Tells whether a route lies beside the login or below it. */
function isBesideLogin({ words }: Route, { login }: SignIn): boolean {
  const own = wordsOf(login);
  return [own.slice(0, -1).join(), own.join()].includes(words.slice(0, -1).join());
}

/** A route named `refresh` that takes only a `token` wants the refresh token, if the login gave one. */
function tokenRequest(route: Route, { routes, flow }: Chosen): LoginRequest | undefined {
  const request = routes.request(route, tokens, { grant_type: 'refresh_token' });
  if (!flow.refreshToken || sends(request, 'refreshToken')) return request;
  return routes.request(route, { ...tokens, refreshToken: /^token$/ });
}

const placement = detail(
  'prefix',
  'sign-in token',
  (flow) => isLogin(flow) && !(flow.cookie && flow.token === undefined),
  (found) => `the token is sent as '${found?.header ?? 'Authorization'}: ${`${found?.prefix ?? 'Bearer'} …`.trim()}'`,
  [
    {
      name: 'token-scheme',
      when: 'a scheme names the header of a token, or the word before it',
      match(chosen) {
        const headers = keyHeaders(chosen).filter(({ isBearer }) => isBearer);
        // Where Django has both kinds of token, the reply with `access` is the bearer's and the one with `token` is not.
        const wantsBearer = /access/i.test(chosen.flow.token ?? 'access');
        const scheme = headers.find(({ prefix }) => prefix && (prefix === 'Bearer') === wantsBearer) ?? headers[0];
        if (!scheme) return undefined;
        const isUsual = /^authorization$/i.test(scheme.name);
        return { header: isUsual ? undefined : scheme.name, prefix: scheme.prefix ?? (isUsual ? 'Bearer' : '') };
      },
    },
  ],
  'Bearer',
);

const refresh = detail(
  'refresh',
  'sign-in refresh',
  isLogin,
  (found) =>
    found ? `the session is renewed at '${found.refresh?.path}'` : 'the user signs in again when the session ends',
  [
    {
      name: 'refresh-operation',
      when: "an operation named 'refresh' takes the refresh token, or lies beside the login and gives a token",
      match(chosen) {
        const found = chosen.routes
          .find(['POST', 'GET', 'PUT'], /\/(token)?(refresh|renew)(access)?(tokens?|jwt)?$/)
          .flatMap((route) => {
            const request = tokenRequest(route, chosen);
            const isAboutTokens =
              chosen.routes.textPath(route.output, accessTokenName) || /auth|token|jwt|session/i.test(route.path);
            const isBeside = isBesideLogin(route, chosen.flow);
            return request && (sends(request, 'refreshToken') || (isBeside && isAboutTokens))
              ? { request, isBeside }
              : [];
          });
        const best = found.find(({ isBeside }) => isBeside) ?? found[0];
        return best && { refresh: best.request };
      },
    },
    {
      name: 'oauth2-refresh',
      when: "the login is OAuth2's password grant, whose route also takes a refresh token",
      match(chosen) {
        const { login } = chosen.flow;
        if (login?.body?.grant_type !== 'password') return undefined;
        const { refreshUrl: path = login.path } = schemesOf(chosen, 'password')[0] ?? {};
        const body = { grant_type: 'refresh_token', refresh_token: '{refreshToken}', client_id: '{clientId}' };
        return { refresh: { path, format: login.format, body } };
      },
    },
  ],
  { path: '<path>', body: { refreshToken: '{refreshToken}' } },
);

const signOut = detail(
  'signOut',
  'sign-out',
  isLogin,
  (found) => (found ? `the server is told at '${found.signOut?.path}'` : 'the server is not told'),
  [
    {
      name: 'logout-operation',
      when: "an operation beside the login is named 'logout' or 'revoke', or the login's own route takes a DELETE",
      match(chosen) {
        const { routes, flow } = chosen;
        const candidates = [
          ...routes
            .find(['POST', 'DELETE', 'GET'], /\/(log(out|off)|signout|revoke(token)?|blacklist)$/)
            .filter((route) => isBesideLogin(route, flow)),
          // A DELETE of `tokens` or `sessions` may well remove all of them.
          ...routes
            .find(['DELETE'], /\/(session|login|auth)$/)
            .filter(({ words }) => words.join() === wordsOf(flow.login).join()),
          ...routes.find(['POST', 'DELETE'], /^(\/(api|v\d+|auth|account|users?))*\/(logout|signout)$/),
        ];
        const request = candidates.map((route) => tokenRequest(route, chosen)).find(Boolean);
        return request && { signOut: request };
      },
    },
  ],
);

const user = detail(
  'userPath',
  'current user',
  ({ kind }) => ['login', 'apiKey', 'basic'].includes(kind),
  (found) => found && `the user is read from '${found.userPath}'`,
  [
    {
      name: 'me-operation',
      when: "a GET is named 'me', 'whoami' or the like, or is named 'user', 'account' or 'profile' and gives one name",
      match({ routes }) {
        const hasName = ({ output }: Route): unknown => routes.textPath(output, /^(username|login|email)$/);
        const [route] = [
          ...routes.find(
            ['GET'],
            /^(\/(api|v\d+|core))*\/me$|\/(users?|auth|accounts?)\/(me|current)$|\/(whoami|userinfo|currentuser)$/,
          ),
          ...routes.find(['GET'], /\/(me|user|account|profile|session|manage\/info)$/).filter(hasName),
        ];
        return route && { userPath: route.path.replace(/^\//, '') };
      },
    },
  ],
);

const check = detail(
  'checkPath',
  'sign-in check',
  ({ kind, userPath }) => (kind === 'apiKey' || kind === 'basic') && !userPath,
  (found) =>
    found ? `the credentials are tried on '${found.checkPath}'` : 'wrong credentials show only at the first call',
  [
    {
      name: 'guarded-list',
      when: 'a list needs a signed-in user and no argument',
      match({ routes }) {
        const lists = routes
          .find(['GET'], /./)
          .filter((route) => route.access && route.access !== 'anonymous' && routes.types.rowOf(route));
        const route = lists.find(({ search }) => search?.paging) ?? lists[0];
        return route && { checkPath: route.path.replace(/^\//, '') };
      },
    },
  ],
  '<path>',
);

const csrf = detail(
  'csrf',
  'CSRF',
  (flow) => isLogin(flow) && (flow.cookie === true || flow.token === undefined),
  (found) =>
    `a write sends ${found?.csrf?.header ? `'${found.csrf.header}'` : 'the usual CSRF header, if the server hands out a token'}`,
  [
    {
      name: 'named-csrf',
      when: "a header, a cookie or a GET has 'csrf', 'xsrf' or 'antiforgery' in its name",
      match(chosen) {
        const named = (names: readonly string[]): string | undefined => names.find((name) => csrfName.test(name));
        const found = {
          cookie: named(schemesOf(chosen, 'cookie').map(({ name }) => name)),
          header: named([...schemesOf(chosen, 'header').map(({ name }) => name), ...chosen.routes.headers]),
          path: chosen.routes.find(['GET'], csrfName)[0]?.path.replace(/^\//, ''),
        };
        return Object.values(found).some(Boolean) ? { csrf: found } : undefined;
      },
    },
  ],
  { cookie: '<cookie>', header: '<header>' },
);

/** In the order in which they are applied. */
export const details: readonly Detail[] = [placement, refresh, signOut, user, check, csrf];
