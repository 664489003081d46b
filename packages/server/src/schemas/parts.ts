import type { Operation } from '@mortise/contracts';
import { definitionOf, itemOf, keyLike, memberOf, membersOf, unwrap } from '@mortise/contracts/wire';
import type * as z from 'zod';

export function isList(schema: z.ZodType): boolean {
  const { type } = definitionOf(unwrap(schema));
  return type === 'array' || type === 'tuple';
}

export function isStructure(schema: z.ZodType): boolean {
  return membersOf(schema) !== undefined || definitionOf(unwrap(schema)).type === 'record';
}

export function itemAt(schema: z.ZodType, index: number): z.ZodType | undefined {
  const definition = definitionOf(unwrap(schema));
  if (definition.type !== 'tuple') return itemOf(schema);
  return (definition.items[index] ?? definition.rest ?? undefined) as z.ZodType | undefined;
}

/** The schema of the members that a map, or an open structure, does not name. */
export function othersOf(schema: z.ZodType): z.ZodType | undefined {
  const definition = definitionOf(unwrap(schema));
  const others =
    definition.type === 'record' ? definition.valueType : definition.type === 'object' && definition.catchall;
  return others && definitionOf(others).type !== 'never' ? (others as z.ZodType) : undefined;
}

export function isRequired(schema: z.ZodType): boolean {
  return !schema.safeParse(undefined).success;
}

export function takesNull(schema: z.ZodType): boolean {
  return schema.safeParse(null).success;
}

/** Reads what a schema says about itself with `meta`, outside or inside its wrappers. */
export function annotationOf(schema: z.ZodType, name: string): unknown {
  return schema.meta()?.[name] ?? unwrap(schema).meta()?.[name];
}

export function bodySchemaOf({ input, body }: Operation): z.ZodType | undefined {
  return body === undefined ? undefined : memberOf(input, body);
}

/** Tells whether a member can be left out without a reader putting a default in its place. */
export function canBeAbsent(schema: z.ZodType): boolean {
  const { success, data } = schema.safeParse(undefined);
  return success && data === undefined && !annotationOf(schema, 'default');
}

/** Tells whether having no result means that something was not found. A list is then merely empty. */
export function needsResult({ output }: Operation): boolean {
  return output !== undefined && isRequired(output) && !takesNull(output) && !itemOf(output);
}

/** Finds the member at a dotted path in any case, and gives the contract's spelling of it; else undefined. */
export function findMember(root: z.ZodType | undefined, path: string): string | undefined {
  let schema = root;
  const names: string[] = [];
  for (const name of path.split('.')) {
    const members = membersOf(schema) ?? {};
    const key = keyLike(members, name);
    if (key === undefined) return undefined;
    names.push(key);
    schema = members[key];
  }
  return names.join('.');
}

/** The schemas in a schema, each with its name or a word for its role. */
export function partsOf(
  definition: ReturnType<typeof definitionOf>,
): (readonly [string, z.core.$ZodType | null | undefined])[] {
  switch (definition.type) {
    case 'object':
      return [
        ...Object.entries(definition.shape).map(([name, member]) => [name, member] as const),
        ['Value', definition.catchall],
      ];
    case 'record':
      return [['Value', definition.valueType]];
    case 'array':
      return [['Item', definition.element]];
    case 'tuple':
      return [...definition.items, definition.rest].map((item) => ['Item', item]);
    case 'union':
      return definition.options.map((option) => ['Option', option]);
    case 'intersection':
      return [definition.left, definition.right].map((side) => ['Part', side]);
    default:
      return [];
  }
}

/**
 * The members that an open structure must not take for additional ones, as its `.meta({ withheld })` says: the read-only
 * ones of a request, and the write-only ones of a reply.
 */
export function withheldBy(schema: z.ZodType): readonly string[] {
  const names = othersOf(schema) && annotationOf(schema, 'withheld');
  return Array.isArray(names) ? names : [];
}

const withholding = new WeakMap<z.ZodType, boolean>();

/** Tells whether a schema withholds members at any depth. */
export function withholdsAny(root: z.ZodType): boolean {
  let isFound = withholding.get(root);
  if (isFound !== undefined) return isFound;
  const reached = new Set([unwrap(root)]);
  for (const schema of reached) {
    // A schema that makes a new copy of itself at each level has no end.
    if (reached.size > 10_000) break;
    for (const [, part] of partsOf(definitionOf(schema))) if (part) reached.add(unwrap(part as z.ZodType));
  }
  isFound = [...reached].some((schema) => withheldBy(schema).length > 0);
  withholding.set(root, isFound);
  return isFound;
}
