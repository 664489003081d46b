import type * as z from 'zod';
import { definitionOf, isRecord, memberOf, membersOf, unwrap } from './structure.js';

export const midnightMark = 'x-midnight';

/**
 * Gives the wire form of a value: only the members that its schema declares, with dates spelt as the schema says.
 * It adds no defaults and does not validate, so what was absent stays absent and what does not fit stays as it is.
 */
export function writeValue(schema: z.ZodType | undefined, value: unknown): unknown {
  if (!schema || value == null) return value;
  const own = unwrap(schema);
  const definition = definitionOf(own);
  const write = (part: z.core.$ZodType | null | undefined, item: unknown): unknown =>
    writeValue((part ?? undefined) as z.ZodType | undefined, item);

  switch (definition.type) {
    case 'string': {
      const isDate = (own as z.ZodString).format === 'date' && typeof value === 'string' && value.length === 10;
      return isDate && own.meta()?.[midnightMark] ? `${value}T00:00:00` : value;
    }
    case 'date':
      return value instanceof Date ? value.toJSON() : value;
    case 'array':
      return Array.isArray(value) ? value.map((item) => write(definition.element, item)) : value;
    case 'tuple':
      return Array.isArray(value)
        ? value.map((item, at) => write(definition.items[at] ?? definition.rest, item))
        : value;
    case 'record':
      return mapMembers(value, (_name, member) => write(definition.valueType, member));
    case 'object':
      return mapMembers(value, (name, member) => {
        const part = memberOf(definition.shape, name) ?? definition.catchall;
        return part && definitionOf(part).type !== 'never' ? write(part, member) : undefined;
      });
    case 'union': {
      // A value may fit several options; it keeps each member that any of them declares.
      const fitting = definition.options.filter((option) => (option as z.ZodType).safeParse(value).success);
      return fitting.length > 0 ? fitting.map((option) => write(option, value)).reduce(overlay) : value;
    }
    case 'intersection':
      return membersOf(own) ? overlay(write(definition.left, value), write(definition.right, value)) : value;
    default:
      return value;
  }
}

function mapMembers(value: unknown, write: (name: string, member: unknown) => unknown): unknown {
  if (!isRecord(value)) return value;
  const written = Object.entries(value).map(([name, member]) => [name, write(name, member)]);
  return Object.fromEntries(written.filter(([, member]) => member !== undefined));
}

/** Joins two forms of one value that different schemas gave; the first wins where they differ. */
export function overlay(first: unknown, second: unknown): unknown {
  if (Array.isArray(first) && Array.isArray(second)) return first.map((item, at) => overlay(item, second[at]));
  if (!isRecord(first) || !isRecord(second)) return first === undefined ? second : first;
  const names = Object.keys({ ...first, ...second });
  return Object.fromEntries(names.map((name) => [name, overlay(memberOf(first, name), memberOf(second, name))]));
}
