import type { Rule, RuleTable } from '../../diagnostics/findings.js';
import type { Property } from '../../model/data-objects.js';
import { wordsIn } from '../../model/words.js';
import { isIdWord, type MemberName, nounOf, nounWords, undecorated } from './nouns.js';
import type { KeyType, Target, Targets } from './targets.js';

/** The object that a member is part of. */
export interface Owner {
  /** The name of its data object. */
  readonly object: string;
  /** What its records are called. */
  readonly name: string;
  /** The list of its own records. */
  readonly target: Target | undefined;
  readonly section: string | undefined;
}

/** A field that may hold the key of another record. */
export interface Candidate extends MemberName {
  readonly property: Property;
  readonly type: KeyType;
  readonly owner: Owner;
  /** Criteria often take as text what a record holds as a number. */
  readonly isCriterion: boolean;
  /** The names of the schemas of the record that a reply has in its place, or beside it. */
  readonly schemas: readonly string[];
  /** What the document gives as an example of its value, or of one of them. */
  readonly example: unknown;
  /** The names of the other members of its object, without case or punctuation. */
  readonly siblings: ReadonlySet<string>;
  readonly targets: Targets;
}

/** Words that give a reference a role, and leave what it refers to unchanged. `stripe` in `stripeCustomerId` is none. */
const roleWords =
  /^(default|primary|secondary|main|parent|child|source|target|destination|origin|from|to|billing|shipping|delivery|home|assigned|responsible|owner|owning|(created|updated|modified|approved|deleted)|by|foreign|previous|next|new|old|current|preferred|linked|related|base|original)$/;

/** A bare number of such a name is usually a quantity or a position, even if there is a list of that name. */
const measures =
  /^(order|page|position|rank|priority|level|year|month|week|day|size|version|revision|number|weight|rating|score|port|index|status|state|type|price|rate|tax|discount|amount|stock|balance|credit|point|limit|quota|step|duration|period|interval|value|count|total|code|floor|unit|budget|cost|fee|salary|sequence|attempt|grade|age|capacity)$/;

/** The largest key of a table of small integers. A number with a lower maximum is something else. */
const smallestKeyRange = 2 ** 31 - 1;

const rules: Rule<Candidate, Target>[] = [
  {
    name: 'read-as-record',
    when: 'a reply has a record of that list in its place or beside it',
    match: (candidate) =>
      candidate.schemas
        .map((schema) => candidate.targets.ofSchema(schema, candidate.owner.section))
        .find((target) => target && holdsKeyOf(target, candidate) && hasKeyName(target, candidate)),
  },
  {
    name: 'parent',
    when: "it is called 'parent', and its own records have a list",
    match: (candidate) =>
      nounOf(candidate.stem) === 'parent' ? ifPlausible(candidate.owner.target, candidate) : undefined,
  },
  {
    name: 'named-after-list',
    when: "its name is that of a list, with or without 'id'",
    match: (candidate) => ifPlausible(otherList(candidate.stem, candidate), candidate),
  },
  {
    name: 'role-and-list',
    when: "its name is that of a list after a word such as 'default' or 'billing'",
    match(candidate) {
      const words = nounWords(candidate.stem);
      // Other systems' ids are called ids, so a bare GUID may have any role.
      const isBareGuid = candidate.type === 'guid' && candidate.suffix === undefined;
      const roles = isBareGuid ? words.length - 1 : words.findIndex((word) => !roleWords.test(word));
      for (let start = 1; start <= roles; start++) {
        const target = listNamed(words.slice(start).join(' '), candidate.owner, candidate.targets);
        if (target) return ifPlausible(target, candidate);
      }
      return undefined;
    },
  },
];

/** Which list a field's value is a key of. */
export const fieldRules: RuleTable<Candidate, Target> = {
  topic: 'reference',
  rules,
  conclude(target, { owner, property, suffix, stem }) {
    const correction = referenceSetting(owner.object, property.name, target?.resource.name ?? '<resource>');
    if (target) return { result: `names a record of ${target.resource.name}`, correction };
    const isOwnId = property.key || nounOf(stem) === nounOf(owner.name);
    return isIdWord(suffix) && !isOwnId ? { result: 'looks like an id, but of no known list', correction } : undefined;
  },
};

export function referenceSetting(object: string, member: string, resource: string): Record<string, unknown> {
  return { references: { [`${object}.${member}`]: resource } };
}

/**
 * The list that a member's name stands for. `type` in a circuit means the circuit types. A word that could mean several
 * lists means the plainest of them only at or below that list's section of the API.
 */
export function listNamed(name: string, owner: Owner, targets: Targets): Target | undefined {
  const own = wordsIn(undecorated(owner.name));
  for (const qualifier of [own.join(' '), own[0]]) {
    const qualified = targets.named(`${qualifier} ${name}`, owner.section);
    if (qualified && qualified !== owner.target && (qualifier === own.join(' ') || !targets.named(name)))
      return qualified;
  }
  const target = targets.named(name, owner.section);
  const isNear = target?.section === '' || `${owner.section}/`.startsWith(`${target?.section}/`);
  return isNear || !targets.isAmbiguous(name) ? target : undefined;
}

/** A member that is named after its own record is that record's key, or a value of its own. */
function otherList(name: string, { owner, targets }: Candidate): Target | undefined {
  if (nounOf(name) === nounOf(undecorated(owner.name))) return undefined;
  const target = listNamed(name, owner, targets);
  return target === owner.target ? undefined : target;
}

/** Gives the target, unless something tells against a guess that rests on a name alone. */
function ifPlausible(target: Target | undefined, candidate: Candidate): Target | undefined {
  if (!target || !holdsKeyOf(target, candidate) || !hasKeyName(target, candidate)) return undefined;
  const { property, suffix, stem, siblings, type, owner, isCriterion } = candidate;
  const noun = nounOf(stem);
  // With `ownerType` beside it, `ownerId` may name a record of any list. With `clientSecret`, `clientId` is a login.
  const isPolymorphic = !isCriterion && siblings.has(`${noun}type`);
  if (isPolymorphic || siblings.has(`${noun}secret`) || (property.maximum ?? Infinity) < smallestKeyRange)
    return undefined;
  if (suffix !== undefined || isCalledId(candidate)) return target;

  // MongoDB's references are bare texts, unless an example shows something other than an ObjectId.
  if (type === 'string' && target.key.name === '_id') {
    return candidate.example === undefined || /^[\da-f]{24}$/.test(String(candidate.example)) ? target : undefined;
  }
  if (type === 'guid' || type === 'string') return type === 'guid' && target.keyType === 'guid' ? target : undefined;
  const isPlural = wordsIn(stem).join('').toLowerCase() !== noun;
  const isCount = isPlural && !property.multiple;
  const isMeasure = measures.test(noun) && target.nouns.includes(noun) && !nounWords(owner.name).includes(noun);
  const isBounded = property.kind === 'decimal' || property.minimum === 0 || property.default !== undefined;
  return isCount || isMeasure || isBounded ? undefined : target;
}

function isCalledId({ property }: Candidate): boolean {
  return /^(the |an? |list of )?([\p{L}-]+ ){0,2}ids?\b/iu.test(property.doc ?? '');
}

/** `countryCode` holds a key only if the key of a country is its code. */
function hasKeyName({ key }: Target, { suffix }: Candidate): boolean {
  return suffix === undefined || isIdWord(suffix) || suffix === nounWords(key.name).at(-1);
}

function holdsKeyOf({ key, keyType, isKeyUnsure }: Target, candidate: Candidate): boolean {
  const { type, suffix, isCriterion } = candidate;
  const isNumber = (one: KeyType): boolean => one === 'number' || one === 'int64';
  const isId = isIdWord(suffix) || isCalledId(candidate);
  if (isNumber(keyType) !== isNumber(type)) {
    const areDigits = isCriterion || (keyType === 'string' && (isKeyUnsure || /^\d+$/.test(String(key.example))));
    return isId && areDigits && keyType !== 'guid' && type !== 'guid';
  }
  if (type !== 'string') return true;
  // A criterion that is a bare text is as likely to be a name or a slug. A record would mark a GUID as its list does.
  return isCriterion ? suffix !== undefined || isId : keyType !== 'guid';
}
