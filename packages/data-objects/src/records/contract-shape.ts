import type { Operation } from '@mortise/contracts';
import { definitionOf, isRecord, itemOf, memberOf, membersOf, unwrap } from '@mortise/contracts/wire';
import { Composite } from '../composites/composite.js';
import type { DataMember } from '../members/data-member.js';
import { sameValue } from '../members/same.js';
import { Property } from '../properties/property.js';
import * as internal from './internal.js';

export type Schema = NonNullable<Operation['output']>;

function part(whole: unknown, name: string): unknown {
  return isRecord(whole) ? memberOf(whole, name) : undefined;
}

export function takes(schema: Schema, value: unknown): boolean {
  return schema.safeParse(value).success;
}

/**
 * Gives a member's value as a contract takes it: with the contract's members only, at every depth. `stored` is what the
 * server last gave; a member that the object does not declare is sent back from there, so that an update keeps it.
 */
export function fitContract(schema: Schema, value: unknown, stored: unknown, member?: DataMember): unknown {
  if (value === undefined && stored === undefined) return undefined;
  if (value === undefined) return fitContract(schema, stored, undefined);
  if (value === null) {
    // A form has one kind of empty, and a contract four. What was not touched goes back as it came.
    const wasBlank = stored == null || ((typeof stored === 'string' || Array.isArray(stored)) && !`${stored}`.trim());
    // Text that does not parse gets this far only in a field that is not validated, and must not erase the value.
    const isUnparsed = member instanceof Property && member.unparsedText !== undefined;
    const untouched = isUnparsed || (member && !member.modified && wasBlank) ? [stored] : [];
    return [...untouched, null, [], undefined, ''].find((blank) => takes(schema, blank));
  }
  if (member instanceof Property) return value;

  const item = itemOf(schema);
  if (item && Array.isArray(value)) return value.map((row) => fitContract(item, row, undefined));
  const members = membersOf(schema);
  if (!members || !isRecord(value)) return value;
  const fitted = Object.entries(members).map(([name, own]) => {
    const inner = part(value, name);
    return [name, fitContract(own, inner, part(stored, name), madeMember(member, name))] as const;
  });
  const { catchall } = definitionOf(unwrap(schema)) as { catchall?: Schema };
  const others = catchall && definitionOf(catchall).type !== 'never' ? (member ? stored : value) : undefined;
  const extras = Object.entries(others ?? {}).filter(([name]) => !Object.hasOwn(members, name));
  return Object.fromEntries([...extras, ...fitted].filter(([, inner]) => inner !== undefined));
}

function madeMember(parent: DataMember | undefined, name: string): DataMember | undefined {
  return parent instanceof Composite ? parent[internal.madeMember](name) : undefined;
}

/** Gives the members that differ from the baseline, and those that the contract demands. A merge patch goes deep. */
export function patchOf(schema: Schema | undefined, value: unknown, baseline: unknown, deep: boolean): unknown {
  if (!isRecord(value) || !isRecord(baseline)) return value;
  const members = membersOf(schema);
  const names = Object.keys(members ?? { ...baseline, ...value });
  const changes = names.flatMap((name) => {
    const [own, now, before] = [memberOf(members, name), part(value, name), part(baseline, name)];
    if (sameValue(now, before)) return own && !takes(own, undefined) ? [[name, now]] : [];
    return [[name, deep ? patchOf(own, now ?? null, before, deep) : now]];
  });
  return Object.fromEntries(changes);
}

/** Servers may leave out nulls, so a member that a reply's contract declares and the reply lacks has been cleared. */
export function withNulls(schema: Schema | undefined, data: unknown, member: DataMember | undefined): unknown {
  const members = membersOf(schema);
  if (!members || !isRecord(data) || !(member instanceof Composite)) return data;
  const declared = Object.entries(members).flatMap(([name, own]) => {
    const value = part(data, name);
    const below = value == null ? member[internal.madeMember](name) : member.memberAt(name);
    return below ? [[name, value === undefined ? null : withNulls(own, value, below)]] : [];
  });
  return { ...data, ...Object.fromEntries(declared) };
}
