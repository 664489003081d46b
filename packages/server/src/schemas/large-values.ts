import { definitionOf, innerOf, isRecord, memberOf } from '@mortise/contracts/wire';
import type * as z from 'zod';
import { itemAt, othersOf } from './parts.js';

// zod collects every fault of a value before it reports one. A body of 1 MiB can have 340,000, which take far more
// memory than a small server has. So a large value is checked piece by piece, and the caller stops when it has enough.

/** In values, counting each object, list and member. */
const large = 2000;

/** Tells whether a value has too many parts to be checked at once. */
export function isLarge(value: unknown): boolean {
  let room = large;
  const hasRoom = (part: unknown): boolean => {
    if (--room < 0) return false;
    if (Array.isArray(part)) return part.every(hasRoom);
    return !isRecord(part) || Object.values(part).every(hasRoom);
  };
  return typeof value === 'object' && !hasRoom(value);
}

/** A fault, as zod reports it. */
export type Issue = Pick<z.core.$ZodIssue, 'code' | 'message' | 'path'>;

/** Checks a value that is small enough, and is told where that lies in the whole. */
type Check = (schema: z.ZodType, value: unknown, path: readonly PropertyKey[]) => readonly Issue[];

/** Tells whether a value is valid. */
export function fits(schema: z.ZodType, value: unknown): boolean {
  const check: Check = (part, own) => part.safeParse(own).error?.issues ?? [];
  return !(isLarge(value) && issuesOfParts(schema, value, check).next().value) && schema.safeParse(value).success;
}

/** Gives the faults of the small parts of a value. A rule about a large part as a whole is not checked. */
export function* issuesOfParts(
  schema: z.ZodType | undefined,
  value: unknown,
  check: Check,
  path: readonly PropertyKey[] = [],
): Generator<Issue> {
  if (!schema) return;
  if (!isLarge(value)) {
    for (const issue of check(schema, value, path)) yield { ...issue, path: [...path, ...issue.path] };
    return;
  }
  const whole = (inner: z.core.$ZodType): Generator<Issue> => issuesOfParts(inner as z.ZodType, value, check, path);
  const definition = definitionOf(schema);
  switch (definition.type) {
    case 'optional':
    case 'nonoptional':
    case 'nullable':
    case 'default':
    case 'prefault':
    case 'readonly':
      return yield* whole(definition.innerType);
    case 'lazy':
      return yield* whole(innerOf(schema) ?? schema);
    case 'pipe': {
      if (whole(definition.in).next().value) return yield* whole(definition.in);
      const { success, data } = (definition.in as z.ZodType).safeParse(value);
      if (success) yield* issuesOfParts(definition.out as z.ZodType, data, check, path);
      return;
    }
    case 'intersection':
      yield* whole(definition.left);
      return yield* whole(definition.right);
    case 'union': {
      const firsts: (Issue | undefined)[] = definition.options.map((option) => whole(option).next().value);
      const issues = firsts.filter((issue) => issue !== undefined);
      // The option that fails deepest is most likely the one that was meant.
      if (issues.length === firsts.length) yield* issues.sort((a, b) => b.path.length - a.path.length).slice(0, 1);
      return;
    }
    case 'array':
    case 'tuple':
      if (!Array.isArray(value)) break;
      for (const [at, item] of value.entries()) yield* issuesOfParts(itemAt(schema, at), item, check, [...path, at]);
      return;
    case 'object':
    case 'record': {
      if (!isRecord(value)) break;
      const shape = (definition.type === 'object' ? definition.shape : {}) as Record<string, z.ZodType>;
      for (const name in shape) yield* issuesOfParts(shape[name], memberOf(value, name), check, [...path, name]);
      const others = othersOf(schema);
      for (const name of Object.keys(value)) {
        if (Object.hasOwn(shape, name)) continue;
        const keySchema = definition.type === 'record' && !('mode' in definition) ? definition.keyType : undefined;
        // A key that may be a number is tried in both forms, which is left to zod.
        if (keySchema && definitionOf(keySchema).type === 'string') {
          yield* issuesOfParts(keySchema as z.ZodType, name, check, [...path, name]);
        }
        if (keySchema || definition.type === 'object')
          yield* issuesOfParts(others, value[name], check, [...path, name]);
      }
      return;
    }
    case 'catch':
      return;
  }
  // What is left does not look inside the value, or refuses its type.
  for (const issue of check(schema, value, path)) yield { ...issue, path: [...path, ...issue.path] };
}
