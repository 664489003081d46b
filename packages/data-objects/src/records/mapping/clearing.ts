import { itemOf, membersOf, unwrap } from '@mortise/contracts/wire';
import type { DataMember } from '../../members/data-member.js';
import { isListField } from '../../members/field.js';
import { Property } from '../../properties/property.js';
import { type Schema, takes } from '../schemas.js';

// A form holds every empty field as null. To clear a stored value, a request may need null, '', [] or no member at all.

/** How a request tells the server what to store. */
export type BodyKind = 'whole' | 'patch' | 'merge-patch' | 'json-patch';

/** What clearing needs to know about a request. */
export interface ClearingRules {
  readonly kind: BodyKind;
  /** Its contract says which members may be null. Older documents never do, though their servers take null. */
  readonly marksNull: boolean;
  /** It is encoded as an HTML form, which has no null. Servers read an empty text as one. */
  readonly isForm: boolean;
}

/** Gives what to send for a member that the user has emptied, or undefined if the contract has no way to say that. */
export function clearing(member: DataMember, schema: Schema, rules: ClearingRules): { sent: unknown } | undefined {
  const found = clearingValue(member, schema, rules);
  return found?.sent === null && rules.isForm ? { sent: '' } : found;
}

function clearingValue(member: DataMember, schema: Schema, rules: ClearingRules): { sent: unknown } | undefined {
  const { kind, marksNull } = rules;
  const { sendEmptyAs, password }: DataMember['options'] & { password?: boolean } = member.options;
  const isList = itemOf(schema) !== undefined;
  if (sendEmptyAs) return { sent: { null: null, blank: isList ? [] : '', nothing: undefined }[sendEmptyAs] };

  const isOptional = takes(schema, undefined);
  // An empty password box means "no change".
  if (password && isOptional) return { sent: undefined };
  const isText = member instanceof Property && member.kind === 'text';
  if (kind === 'merge-patch' && isOptional && (isText || !(member instanceof Property) || member.multiple)) {
    return { sent: isListField(member) && takes(schema, []) ? [] : null };
  }
  // Many servers read a null list as "no change", and an empty one as "no items".
  const allowed = [...(isList ? [[]] : []), null, ''].find((blank) => takes(schema, blank));
  if (allowed !== undefined) return { sent: allowed };
  if (!isOptional) return undefined;
  if (marksNull) return isText && onlyFormatRefusesBlank(schema) ? { sent: '' } : undefined;
  return { sent: kind === 'whole' || kind === 'json-patch' ? undefined : null };
}

/** Servers such as Django store an optional address that is empty as '', and their documents do not mention it. */
function onlyFormatRefusesBlank(schema: Schema): boolean {
  const issues = schema.safeParse('').error?.issues ?? [];
  return issues.every((issue) => issue.code === 'invalid_format' && ['email', 'url'].includes(issue.format));
}

/** Tells whether a schema marks any member, at any depth, as one that may be null. */
export function marksNull(schema: Schema | undefined, seen: Set<Schema> = new Set()): boolean {
  const own = schema && unwrap(schema);
  if (!own || seen.has(own)) return false;
  seen.add(own);
  const members = Object.values(membersOf(own) ?? {});
  return marksNull(itemOf(own), seen) || members.some((member) => isNullable(member) || marksNull(member, seen));
}

/** A schema that takes anything takes null too, but does not say so. */
function isNullable(schema: Schema): boolean {
  return takes(schema, null) && !takes(schema, Symbol.iterator);
}
