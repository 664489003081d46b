import type { Json } from '../../model/declaration.js';
import type { IdType } from '../../model/lookups.js';
import { type Resource, recordRoles } from '../../model/resources.js';
import type { Argument, Operation, OperationReference } from '../../model/services.js';
import type { TypeIndex } from '../../model/type-index.js';
import type { Member, Type } from '../../model/types.js';
import { folded, wordsIn } from '../../model/words.js';
import { nounOf, nounWords, undecorated } from './nouns.js';

/** A list whose records other records can name. */
export interface Target {
  readonly resource: Resource;
  readonly list: OperationReference;
  readonly operation: Operation;
  readonly row: Type;
  /** The member of a row that references hold. */
  readonly key: Member;
  readonly keyType: KeyType;
  /** The document does not say what a key is, beyond a text in a path. */
  readonly isKeyUnsure: boolean;
  /** What its resource and the schema of its rows are called. */
  readonly nouns: readonly string[];
  /** What its path calls it, which may be less exact: `interfaces` in `virtualization/interfaces`. */
  readonly pathNoun: string;
  /** The path above that word. */
  readonly section: string;
}

/** What a key is in JSON. */
export type KeyType = Exclude<IdType, 'boolean'> | 'guid';

export type FindOperation = (reference: OperationReference | undefined) => Operation | undefined;

/** The last word of a path that says what is done, and not to what. */
const verb = /^(all|get(all)?|list|search|query|filter|find\w*|paginate|index|instances)$/i;

/** The lists of a model that can be called with nothing else known, and whose rows have a key. */
export class Targets {
  readonly all: readonly Target[];
  readonly #byNoun = new Map<string, Target[]>();
  /** How many lists end in each word, as `SiteGroup` and `Group` do in `group`. */
  readonly #endings = new Map<string, number>();

  constructor(resources: readonly Resource[], operationOf: FindOperation, types: TypeIndex) {
    this.all = resources.flatMap((resource) => targetOf(resource, operationOf, types) ?? []);
    for (const target of this.all) {
      for (const noun of new Set([...target.nouns, target.pathNoun])) {
        this.#byNoun.set(noun, [...(this.#byNoun.get(noun) ?? []), target]);
      }
      const ending = nounWords(undecorated(target.resource.name)).at(-1) ?? '';
      this.#endings.set(ending, (this.#endings.get(ending) ?? 0) + 1);
    }
  }

  /**
   * The list of a name. Of several, one whose schema has the name beats one whose path has it, then one whose records
   * can be read or written beats a mere list, then one in the given section wins.
   * With no clear winner there is none.
   */
  named(name: string, section?: string): Target | undefined {
    const noun = nounOf(name);
    const rank = (target: Target): number =>
      Number(recordRoles.some((role) => target.resource[role])) * 2 +
      Number(target.nouns.includes(noun)) * 4 +
      Number(target.section === section);
    const [best, next] = (this.#byNoun.get(noun) ?? []).toSorted((a, b) => rank(b) - rank(a));
    return best && next && rank(best) === rank(next) ? undefined : best;
  }

  /** The list of the records that a schema of this name describes. */
  ofSchema(name: string, section?: string): Target | undefined {
    return this.named(name, section) ?? this.named(undecorated(name), section);
  }

  /** Tells whether a word alone could mean several lists, as `group` could where there are site and user groups. */
  isAmbiguous(name: string): boolean {
    return (this.#endings.get(nounOf(name)) ?? 0) > 1;
  }
}

/** Splits the path of a collection into the word for its records, and all before that word. */
export function placeOf({ path }: Operation): { pathNoun: string; section: string } {
  const segments = (path.split('?')[0] ?? '').split('/').filter((segment) => segment && !segment.includes('{'));
  while (segments.length > 1 && verb.test(segments.at(-1) ?? '')) segments.pop();
  return { pathNoun: nounOf(segments.pop() ?? ''), section: segments.join('/') };
}

/** The arguments that a call must be given. The structure that holds the criteria may be empty, so it is not one. */
export function demandsOf({ arguments: all, search }: Operation, types: TypeIndex): Argument[] {
  const shaping = Object.values(search?.paging ?? {});
  const mayBeEmpty = ({ name, type }: Argument): boolean =>
    name === search?.criteria && !types.membersOf(type)?.some(({ required }) => required);
  return all.filter((argument) => argument.required && !mayBeEmpty(argument) && !shaping.includes(argument.name));
}

/** The value of a required argument that is the same in every call, such as the version of the API. */
export function fixedValueOf(argument: Argument, types: TypeIndex): Json | undefined {
  const type = types.resolve(argument.type);
  if (type.kind === 'enum' && type.values.length === 1) return type.values[0];
  // Spring's `pageable` is required, though none of its members is.
  if (argument.in === 'query' && types.membersOf(type)?.every(({ required }) => !required)) return {};
  const isVersion = /^(x?api)?version$/.test(folded(argument.name));
  return argument.default ?? (isVersion ? argument.example : undefined);
}

/** The JSON type of a key; undefined for what cannot be one. */
export function keyTypeOf(declared: Type, types: TypeIndex): KeyType | undefined {
  const type = types.resolve(declared);
  if (type.kind === 'union') {
    const options = type.options.map((option) => keyTypeOf(option, types));
    return options.find((option) => option === 'number' || option === 'int64') ?? options.find(Boolean);
  }
  if (type.kind === 'integer' || type.kind === 'number') return type.bits === 64 ? 'int64' : 'number';
  if (type.kind !== 'string') return undefined;
  return type.format === 'guid' ? 'guid' : 'string';
}

function targetOf(resource: Resource, operationOf: FindOperation, types: TypeIndex): Target | undefined {
  for (const { read: list } of resource.collections ?? []) {
    const operation = operationOf(list);
    const row = operation && types.rowOf(operation);
    if (!row || demandsOf(operation, types).some((argument) => fixedValueOf(argument, types) === undefined)) continue;
    const schema = types.declarationOf(row);
    const names = [resource.name, ...(schema && !schema.owner ? [schema.name] : [])];
    const nouns = [...new Set(names.flatMap((name) => [nounOf(name), nounOf(undecorated(name))]))];
    const place = placeOf(operation);
    const key = keyOf(types.membersOf(row) ?? [], [...nouns, place.pathNoun], resource, operationOf(resource.read));
    const keyType = key && keyTypeOf(key.type, types);
    const isKeyUnsure = schema?.supplied !== undefined;
    if (key && keyType) return { resource, list, operation, row, key, keyType, isKeyUnsure, nouns, ...place };
  }
  return undefined;
}

/** References hold the id of a record even where its address has something else, such as a slug. */
function keyOf(
  members: Member[],
  nouns: string[],
  { key = [] }: Resource,
  read: Operation | undefined,
): Member | undefined {
  const marked = members.filter((member) => member.key);
  const routed = wordsIn(/\{([^{}]+)\}\/?$/.exec(read?.path ?? '')?.[1] ?? '').join('');
  const wishes = [
    ...(key.length === 1 ? key : []),
    ...(marked.length === 1 ? marked.map(({ name }) => name) : []),
    ...['id', 'pk'],
    ...nouns.map((noun) => `${noun}id`),
    ...['uuid', 'guid', routed],
  ];
  return wishes.flatMap((wish) => members.filter(({ name }) => folded(name) === folded(wish)))[0];
}
