import { isRecord } from '@mortise/contracts/wire';
import { Composite } from '../../composites/composite.js';
import type { DataMember } from '../../members/data-member.js';
import { isListField } from '../../members/field.js';
import { Property } from '../../properties/property.js';

export function joinPath(path: string, name: string | number): string {
  return path ? `${path}.${name}` : `${name}`;
}

/** Tells whether a value holds nothing, at any depth. */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return Array.isArray(value)
    ? value.length === 0
    : isRecord(value)
      ? Object.values(value).every(isBlank)
      : value == null;
}

/** What has the members of a structure: an object itself, or for a list the parent of its columns. */
export function holderOf(member: DataMember | undefined): Composite | undefined {
  if (!isListField(member)) return member instanceof Composite ? member : undefined;
  const { properties, children } = member;
  return holderOf((Object.values(properties)[0] ?? Object.values(children)[0])?.parent);
}

/** The choice that stands for a whole child, if the child is a record of another list, such as `region: { id, name }`. */
export function choiceFor(child: DataMember | undefined): Property | undefined {
  const members = child instanceof Composite ? child.members : [];
  return members.find(
    (member): member is Property =>
      member instanceof Property && 'embedded' in member.options && Boolean(member.options.embedded),
  );
}

/** The first property of a structure that identifies it. */
export function keyOf(holder: Composite | undefined): Property | undefined {
  return holder?.members.find((member): member is Property => member instanceof Property && member.key);
}
