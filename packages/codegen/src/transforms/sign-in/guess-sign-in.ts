import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { configured } from '../../diagnostics/findings.js';
import type { Model } from '../../model/model.js';
import type { SignIn } from '../../model/sign-in.js';
import type { Adjustments } from '../../settings/adjustments.js';
import { Setting } from '../adjustments/setting.js';
import { details } from './detail-rules.js';
import { flowRules } from './flow-rules.js';
import { Routes } from './routes.js';

type Option = keyof SignIn;

/** The options that each flow has. */
const optionsOf: Readonly<Record<SignIn['kind'], readonly Option[]>> = {
  login: [
    'dialect',
    'login',
    'token',
    'refreshToken',
    'header',
    'prefix',
    'cookie',
    'csrf',
    'refresh',
    'signOut',
    'userPath',
    'clientId',
  ],
  apiKey: ['header', 'prefix', 'query', 'userHeader', 'userPath', 'checkPath'],
  basic: ['userPath', 'checkPath'],
  openId: ['discoveryUrl', 'authorizationUrl', 'tokenUrl', 'clientId', 'scopes'],
  token: [],
  tokenPair: [],
  cookie: [],
};

/** Works out how a client signs in, from the model's security schemes, its operations and the setting `signIn`. */
export function guessSignIn(model: Model, settings: Adjustments, diagnostics: Diagnostics): SignIn | undefined {
  const { findings } = diagnostics;
  const note = (topic: string, result: string): void =>
    findings.record({ subject: {}, topic, rule: configured, result });
  if (settings.signIn === false) return void note('sign-in', 'there is no sign-in');
  const { kind: statedKind, ...stated } = settings.signIn ?? {};
  const setting = Setting.rootOf(settings, diagnostics).at('signIn');
  const given = stated as Readonly<Partial<Record<Option, unknown>>>;

  const wanted =
    statedKind ?? (stated.login ? 'login' : stated.discoveryUrl || stated.authorizationUrl ? 'openId' : undefined);
  const evidence = { routes: new Routes(model), schemes: model.securitySchemes ?? [], clientId: stated.clientId };
  let guessed = findings.apply(flowRules(wanted), evidence, {});
  // What was guessed about another route or provider says nothing about the one that is stated.
  if (stated.login && stated.login.path !== guessed?.login?.path) guessed = undefined;
  if (guessed && stated.authorizationUrl) guessed.discoveryUrl = undefined;
  if (guessed && stated.header) guessed.query = undefined;
  const kind = wanted ?? guessed?.kind;
  if (!kind) {
    if (settings.signIn) setting.error('the model does not say how to sign in, and no kind is given', "add a 'kind'");
    return undefined;
  }
  if (wanted) note('sign-in', `signs in with ${kind}Flow`);

  const flow = { ...guessed, ...given, kind } as SignIn;
  for (const { option, appliesTo, table } of details) {
    if (!appliesTo(flow)) continue;
    if (option in given) note(table.topic, `${option} is ${JSON.stringify(given[option])}`);
    else Object.assign(flow, findings.apply(table, { ...evidence, flow }, {}), given);
  }

  for (const option of Object.keys(given) as Option[]) {
    if (!optionsOf[kind].includes(option))
      setting.at(option).error(`a sign-in of the kind '${kind}' has no '${option}'`);
  }
  if (kind === 'login' && !flow.login) setting.error('no login operation was found', "describe its request as 'login'");
  if (kind === 'openId' && !flow.discoveryUrl && !(flow.authorizationUrl && flow.tokenUrl)) {
    setting.error('the identity provider has no address', "give 'discoveryUrl', or 'authorizationUrl' and 'tokenUrl'");
  }
  // False takes a guess back.
  const options = optionsOf[kind].map((option) => [option, flow[option] === false ? undefined : flow[option]]);
  return { kind, ...Object.fromEntries(options) };
}
