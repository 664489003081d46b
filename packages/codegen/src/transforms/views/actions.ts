import { configured, type Rule, type RuleTable } from '../../diagnostics/findings.js';
import { camelCase } from '../../model/names.js';
import { type Resource, recordRoles } from '../../model/resources.js';
import { isCommand } from '../../model/routes.js';
import type { Operation } from '../../model/services.js';
import { folded, singular, wordsIn } from '../../model/words.js';
import type { OperationSettings } from '../../settings/adjustments.js';
import type { Guessing } from '../forms/context.js';
import { type Address, type Addresses, restOf, sharedKeys } from './addresses.js';
import { labelOf, tellingSegments } from './labels.js';

/** An operation that writes, and that is none of a resource's create, update and delete. */
export interface Action {
  readonly address: Address;
  readonly name: string;
  readonly label: string;
  /** The resource on whose records it is a button. Without one, it has a form of its own. */
  readonly host?: Resource;
  /** For each argument that the host's record gives, the name of that key where the record is read. */
  readonly keys: Readonly<Record<string, string>>;
  readonly confirm?: boolean | string;
  /** The members of its reply that are worth telling. They are set together with `input`. */
  report?: string[];
  /** The data object of its input, or `record` if it takes the host's record. It is set when that has been made. */
  input?: string;
}

export type ActionSettings = NonNullable<OperationSettings['action']>;

/** A resource, and the path that addresses one of its records. */
export interface Host {
  readonly resource: Resource;
  readonly record: Address;
}

interface Place {
  readonly host?: Host;
  /** The segments that say what it does. */
  readonly words: readonly string[];
  readonly keys?: Readonly<Record<string, string>>;
}

interface Question {
  readonly address: Address;
  /** Those with longer paths first. */
  readonly hosts: readonly Host[];
  /** The patterns of the paths that give rows. */
  readonly collections: ReadonlySet<string>;
  /** The patterns of the paths that the sign-in flow calls. */
  readonly signIn: readonly string[];
}

const accountWords =
  /^(log(in|out|on|off)|sign(in|out|up)|(access|refresh|apiauth|auth|obtain)?token(auth|pair|refresh|verify)?|refresh|authenticate|register|registration|(forgot|reset|recover)password|password(reset|recovery)\w*|(resend)?confirm(ation)?email)$/;
const queryWord = /^(get|read|list|count|search|query|filter|find|paginate)$/i;

const fixedSegments = ({ pattern }: Address): string[] => tellingSegments(pattern);

/** False is for an operation that screens are better without. */
const rules: readonly Rule<Question, Place | false>[] = [
  {
    name: 'sign-in',
    when: 'a path without a key is about signing in or registering',
    match: ({ address, signIn }) => {
      const isNamedSo = fixedSegments(address)
        .slice(-2)
        .some((word) => accountWords.test(folded(word)));
      return address.keys.length === 0 && (isNamedSo || signIn.includes(address.pattern)) ? false : undefined;
    },
  },
  {
    name: 'query-by-post',
    when: "the end of a POST's path or the start of its name is a word such as 'get' or 'count'",
    match: ({ address }) => {
      const starts = [fixedSegments(address).at(-1) ?? '', address.operation.name].map(
        (name) => wordsIn(name)[0] ?? '',
      );
      return address.operation.method === 'POST' && starts.some((word) => queryWord.test(word)) ? false : undefined;
    },
  },
  {
    name: 'bulk',
    when: 'a PUT, PATCH or DELETE is for a whole collection',
    match: ({ address, collections }) =>
      address.operation.method !== 'POST' && collections.has(address.pattern) && !hasStructure(address.operation)
        ? false
        : undefined,
  },
  {
    name: 'under-record',
    when: 'its path goes on from that of a record',
    match: ({ address, hosts }) => {
      const host = hosts.find(({ record }) => restOf(address, record));
      const words = (host && restOf(address, host.record)) ?? [];
      // A blank dialog must not stand in for an update that no form has, since it would overwrite the record.
      const replaces = address.operation.method !== 'POST' && words.every((word) => /^(update|edit|save)$/i.test(word));
      const isOtherKey = words.length === 0 && address.keys.at(-1) !== host?.record.keys.at(-1);
      return host && !replaces && !isOtherKey ? { host, words, keys: sharedKeys(address, host.record) } : undefined;
    },
  },
  {
    name: 'before-key',
    when: "its path has a word between a collection and a record's key, as in 'orders/approve/{id}'",
    match: ({
      address: {
        pattern,
        keys: [key = '', other],
      },
      hosts,
    }) => {
      const [, collection, word = ''] = /^([^{]+)\/([^/{]+)\/\{\}$/.exec(pattern) ?? [];
      const isHome = ({ record }: Host): boolean =>
        record.keys[0] === key && record.pattern.replace(/(\/get(byid)?)?\/\{\}$/i, '') === collection;
      const host = other === undefined && !/^(update|edit|save|by.*)$/i.test(word) ? hosts.find(isHome) : undefined;
      return host && { host, words: [word], keys: { [key]: key } };
    },
  },
  {
    name: 'post-alone',
    when: 'a POST belongs to no record',
    match: ({ address }) => (address.operation.method === 'POST' ? { words: fixedSegments(address) } : undefined),
  },
];

function hasStructure({ arguments: args }: Operation): boolean {
  return args.some((argument) => argument.in === 'body' && argument.type.kind !== 'array');
}

const table: RuleTable<Question, Place | false> = {
  topic: 'screen',
  rules,
  conclude: (place, { address }) => {
    const setting = (action: unknown) => ({ operations: { [address.title]: { action } } });
    if (place) {
      const where = place.host ? `a button on a record of '${place.host.resource.name}'` : 'a form of its own';
      return { result: where, correction: setting(false) };
    }
    if (place === false) return { result: 'left off the screens', correction: setting({}) };
    return { result: 'on no screen', correction: setting({}), shortfall: 'no-screen' };
  },
};

/** The resources whose records have a path of their own, those with longer paths first. */
export function hostsOf(resources: readonly Resource[], addresses: Addresses): Host[] {
  return resources
    .flatMap((resource) => {
      const record = addresses.of(resource.read);
      return record && record.keys.length > 0 ? { resource, record } : [];
    })
    .sort((a, b) => b.record.pattern.length - a.record.pattern.length);
}

/**
 * Finds where screens offer each operation that writes and that no resource has taken.
 *
 * The third argument has the setting `action` of each operation that has one, and the paths of the sign-in flow.
 */
export function findActions(
  resources: readonly Resource[],
  addresses: Addresses,
  { stated, signIn }: { stated: ReadonlyMap<Operation, ActionSettings>; signIn: readonly string[] },
  { findings }: Guessing,
): Action[] {
  const reads = resources.flatMap(({ collections = [] }) =>
    collections.flatMap(({ read }) => addresses.of(read) ?? []),
  );
  const roles = resources.flatMap((resource) => recordRoles.map((role) => addresses.of(resource[role])));
  const taken = new Set([...reads, ...roles]);
  const known = {
    signIn,
    hosts: hostsOf(resources, addresses),
    collections: new Set(reads.map(({ pattern }) => pattern)),
  };

  return addresses.all.flatMap((address) => {
    const settings = stated.get(address.operation);
    if (settings === undefined && (taken.has(address) || !/^(P|DELETE)/.test(address.operation.method))) return [];
    const [question, subject] = [{ address, ...known }, { operation: address.title }];
    const place = settings === undefined ? findings.apply(table, question, subject) : statedPlace(settings, question);
    const conclusion = settings === undefined ? undefined : table.conclude(place, question);
    if (conclusion) findings.record({ subject, topic: table.topic, rule: configured, result: conclusion.result });
    if (!place) return [];
    const guessed = labelFor(address, place);
    const { label = guessed, confirm } = settings || {};
    return { address, name: camelCase(guessed), label, host: place.host?.resource, keys: place.keys ?? {}, confirm };
  });
}

function statedPlace(settings: ActionSettings, question: Question): Place | false {
  if (settings === false) return false;
  const { address, hosts } = question;
  const named = hosts.filter(({ resource }) => [resource.name, resource.guessedName].includes(settings.resource));
  const host = settings.resource === undefined ? hosts.find(({ record }) => restOf(address, record)) : named[0];
  const places = rules.map(({ match }) => match({ ...question, hosts: host ? [host] : hosts }));
  const place = places.find((found) => found && (!host || found.host));
  if (place || !host) return place || { words: fixedSegments(address) };
  // No rule puts it on that record, whose keys therefore go to the arguments of the same names, or else of the same places.
  const pairs = host.record.keys.flatMap((key, index) => {
    const argument = address.operation.arguments.find(({ name }) => name === key)?.name ?? address.keys[index];
    return argument === undefined ? [] : [[argument, key]];
  });
  return { host, words: fixedSegments(address).slice(-1), keys: Object.fromEntries(pairs) };
}

/** A command is its own label. A noun needs a verb, which the method gives: `POST members` is `Add Member`. */
function labelFor({ operation }: Address, { host, words }: Place): string {
  const { method, name, path } = operation;
  const last = words.at(-1);
  const inPath = new Set(wordsIn(path).map((word) => folded(singular(word))));
  if (last === undefined)
    return labelOf(...wordsIn(name).filter((word) => !inPath.has(folded(singular(word))))) || labelOf(name);
  const isVerb =
    isCommand(wordsIn(last)[0] ?? '') || /^(add|set|create|upload|import|remove|delete|bulk)[^a-z]/.test(`${last} `);
  if (!host)
    return !isVerb && singular(last) !== last && (hasStructure(operation) || words.length === 1)
      ? `New ${labelOf(singular(last))}`
      : labelOf(...words.slice(-2));
  if (isVerb) return labelOf(last);
  if (method === 'DELETE') return `Remove ${labelOf(singular(last))}`;
  if (method === 'POST') return singular(last) === last ? labelOf(...words) : `Add ${labelOf(singular(last))}`;
  return hasStructure(operation) ? `Change ${labelOf(...words)}` : labelOf(...words);
}
