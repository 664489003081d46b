import type { Operation } from '@mortise/contracts';
import { definitionOf, memberOf, membersOf, readValue, unwrap } from '@mortise/contracts/wire';
import type * as z from 'zod';
import { declaredMembers } from '../../schemas/conversion.js';
import { fits } from '../../schemas/large-values.js';
import { itemAt, othersOf } from '../../schemas/parts.js';
import { ExactNumber, isObject, isSame, stringifyExactly } from './exact-json.js';
import { isUnedited } from './round-trip.js';

/** Reads what a JSON column holds. What was stored under an older contract stays as it is. */
export function readJson(schema: z.ZodType | undefined, stored: unknown, operation: Operation | undefined): unknown {
  const value = withNumbers(schema, stored, operation);
  try {
    return schema && value !== null ? readValue(schema, value, { partial: true, keepFaulty: true }) : value;
  } catch {
    return value;
  }
}

function withNumbers(schema: z.ZodType | undefined, stored: unknown, operation: Operation | undefined): unknown {
  if (Array.isArray(stored))
    return stored.map((item, at) => withNumbers(schema && itemAt(schema, at), item, operation));
  if (isObject(stored)) {
    const [members, others] = [membersOf(schema), schema && othersOf(schema)];
    const read = (name: string): unknown => withNumbers(memberOf(members, name) ?? others, stored[name], operation);
    return Object.fromEntries(Object.keys(stored).map((name) => [name, read(name)]));
  }
  if (!(stored instanceof ExactNumber) && (typeof stored !== 'number' || Math.abs(stored) <= Number.MAX_SAFE_INTEGER)) {
    return stored;
  }
  const text = stringifyExactly(stored);
  const number = Number(text);
  if (!/^-?\d+$/.test(text) || Number.isSafeInteger(number)) return number;
  const type = schema && definitionOf(unwrap(schema)).type;
  if (type === 'bigint' || (type === 'union' && schema?.safeParse(BigInt(text)).success)) return BigInt(text);
  // An integer of no stated type is a bigint only if a number would lose digits, and the reply's JSON can hold it.
  const digitsOf = (spelt: string): string => spelt.replace(/e.*|\D/g, '').replace(/0+$/, '');
  return operation?.json === JSON || digitsOf(String(number)) === digitsOf(text) ? number : BigInt(text);
}

/** The dotted paths, inside a JSON value, of the members that a caller cannot write. The empty one is the whole. */
type Locked = readonly string[];

/**
 * Gives the JSON to store when a caller sends a value in place of the stored one. It keeps what the caller may not
 * write, what the contract never showed them, and the exact spelling of all that they did not edit.
 */
export function mergeJson(
  schema: z.ZodType | undefined,
  stored: unknown,
  given: unknown,
  locked: Locked,
  operation: Operation | undefined,
): unknown {
  function merge(declared: z.ZodType | undefined, old: unknown, sent: unknown, kept: Locked): unknown {
    if (kept.includes('')) return old;
    const own = declared && optionFor(declared, old, sent, operation);
    if (isObject(sent)) return mergeMembers(own, isObject(old) ? old : {}, sent, kept);
    if (Array.isArray(sent)) {
      const olds = pairItems(own, Array.isArray(old) ? old : [], sent, operation);
      return sent.map((item, at) => merge(own && itemAt(own, at), olds[at], item, kept));
    }
    if (old === undefined) return sent;
    const read = readJson(declared, old, operation);
    if (declared ? isUnedited(declared, read, sent, operation) : isSame(read, sent)) return old;
    return lockedPartOf(old, kept) ?? sent;
  }

  function mergeMembers(
    own: z.ZodType | undefined,
    old: Record<string, unknown>,
    sent: Record<string, unknown>,
    kept: Locked,
  ): unknown {
    const [members, others] = [membersOf(own), own && othersOf(own)];
    const entries = [...new Set([...Object.keys(old), ...Object.keys(sent)])].map((name) => {
      const member = memberOf(members, name) ?? others;
      const isHidden = members && !member && memberOf(sent, name) === undefined;
      return [name, isHidden ? old[name] : merge(member, memberOf(old, name), memberOf(sent, name), below(kept, name))];
    });
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  return merge(schema, stored, given, locked);
}

/** The option of a union that both values are of. If the caller has changed the kind, nothing old is hidden. */
function optionFor(
  schema: z.ZodType,
  old: unknown,
  sent: unknown,
  operation: Operation | undefined,
): z.ZodType | undefined {
  const definition = definitionOf(unwrap(schema));
  if (definition.type !== 'union') return schema;
  if (old === undefined || typeof sent !== 'object') return undefined;
  const options = (definition.options as readonly z.ZodType[]).filter((option) => fits(option, sent));
  const option = options.length === 1 ? options[0] : undefined;
  return option && fits(option, readJson(option, old, operation)) ? option : undefined;
}

/** Finds the stored item that each sent one stands for: one with its id, an equal one, or else the one in its place. */
function pairItems(
  schema: z.ZodType | undefined,
  olds: readonly unknown[],
  sent: readonly unknown[],
  operation: Operation | undefined,
): unknown[] {
  const item = schema && itemAt(schema, 0);
  const idOf = (value: unknown): unknown => (isObject(value) && memberOf(membersOf(item), 'id') ? value.id : undefined);
  const identify = (value: unknown): string =>
    stringifyExactly(idOf(value) ?? (item ? declaredMembers.convert(item, value) : value));
  const places = new Map<string, number[]>();
  for (let at = olds.length - 1; at >= 0; at--) {
    const identity = identify(readJson(item, olds[at], operation));
    if (!places.get(identity)?.push(at)) places.set(identity, [at]);
  }
  const found = sent.map((value) => places.get(identify(value))?.pop());
  const taken = new Set(found);
  return found.map((place, at) => {
    const isEditedInPlace = olds.length === sent.length && !taken.has(at) && idOf(olds[at]) == null;
    return place === undefined ? (isEditedInPlace ? olds[at] : undefined) : olds[place];
  });
}

/** What is left of a structure that a caller has cleared; undefined if that is nothing. */
function lockedPartOf(old: unknown, locked: Locked): unknown {
  if (locked.includes('')) return old;
  if (locked.length === 0 || !isObject(old)) return undefined;
  const entries = Object.keys(old).map((name) => [name, lockedPartOf(old[name], below(locked, name))]);
  const kept = entries.filter(([, value]) => value !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** Gives the paths that lie at or under a member, from there on. */
export function below(paths: readonly string[], member: string): string[] {
  return paths.filter((path) => `${path}.`.startsWith(`${member}.`)).map((path) => path.slice(member.length + 1));
}
