import type { SignIn } from '../../model/sign-in.js';
import type { Scope } from '../modules/scope.js';
import { type Code, sequence } from '../syntax/code.js';
import { documented } from '../syntax/comments.js';
import { call, codeEntries, literalEntries, object } from '../syntax/expressions.js';

const optionTypes = {
  login: 'LoginFlowOptions',
  apiKey: 'ApiKeyFlowOptions',
  basic: 'BasicFlowOptions',
  openId: 'OpenIdFlowOptions',
  token: 'PasswordFlowOptions',
  tokenPair: 'TokenPairFlowOptions',
  cookie: 'CookieFlowOptions',
} as const;

export function declareSignIn({ kind, dialect, ...settings }: SignIn, name: string, scope: Scope): Code {
  const entries = [...codeEntries({ dialect: dialect && scope.library(dialect) }), ...literalEntries(settings)];
  const flow = call(
    scope.library(`${kind}Flow`),
    entries.length > 0 ? object([...entries, '...options'], { tall: true }) : 'options',
  );
  const signature = `(options: Partial<${scope.library(optionTypes[kind])}> = {}): ${scope.library('SignInFlow')}`;
  const doc = 'How to sign in to this API. Give the result to `createClient` as `signIn`.';
  return documented({ doc }, sequence(`export const ${name} = ${signature} => `, flow, ';'));
}
