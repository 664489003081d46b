import type { DataMember } from '../members/data-member.js';
import type { Definition, Member } from '../members/member.js';
import { type Bounds, checkBounds } from '../properties/bounds.js';
import { Property } from '../properties/property.js';
import * as internal from './internal.js';

/**
 * A test of the members beside a field. With only `field`, it holds while the member at that path has a value. With
 * `is`, it holds while that value is one of those listed, and with bounds while it is a number within them.
 */
export type Condition =
  | ({ readonly field: string; readonly is?: readonly unknown[] } & Bounds<number>)
  | { readonly all: readonly Condition[] }
  | { readonly any: readonly Condition[] }
  | { readonly not: Condition };

/** Options of {@link conditional}. */
export interface ConditionalOptions {
  /** A property must have a value while this holds. */
  readonly required?: Condition;
  /** It is shown only while this holds, or while it has a value, since that value would still be saved. */
  readonly visible?: Condition;
}

/**
 * Makes a member required or visible only under a condition. It is how a generated form follows `if` and
 * `dependentRequired`. In your own code you can also set `required` and `visible` to any formula.
 *
 * @example
 * dataObject({ country: text(), state: conditional(text(), { required: { field: 'country', is: ['US'] } }) });
 */
export function conditional<Made extends DataMember, Role extends string>(
  definition: Definition<Made, Role>,
  { required, visible }: ConditionalOptions,
): Definition<Made, Role> {
  const create = (parent: DataMember, name: string): Made => {
    const member = definition.create(parent, name);
    // The conditions are about one row. A column is there for all rows.
    if (isColumn(member)) return member;
    if (required && member instanceof Property) member.required = () => holds(required, member);
    // A field that is being emptied stays until the user leaves it.
    const isInUse = (): boolean =>
      hasValue(member) || (member instanceof Property && (member.editing || member.unparsedText !== undefined));
    if (visible) member.visible = () => holds(visible, member) || isInUse();
    return member;
  };
  return { ...definition, create };
}

function isColumn({ parent, options }: Member): boolean {
  return options[internal.isHeader] ?? (parent !== undefined && isColumn(parent));
}

function holds(condition: Condition, member: DataMember): boolean {
  if ('all' in condition) return condition.all.every((part) => holds(part, member));
  if ('any' in condition) return condition.any.some((part) => holds(part, member));
  if ('not' in condition) return !holds(condition.not, member);
  const other = member.parent?.memberAt(condition.field);
  if (!other) throw new Error(`"${member.path}" depends on "${condition.field}", which is no member beside it.`);
  const value = other.toJSON();
  if (typeof value === 'number' && checkBounds(value, condition, String)) return false;
  return condition.is ? condition.is.includes(value) : hasValue(other);
}

function hasValue(member: DataMember): boolean {
  return member instanceof Property ? member.value !== null : member[internal.flags].has('filled');
}
