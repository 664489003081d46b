import type * as z from 'zod';

// Schemas are read through their definitions, so that none of this needs zod itself at run time.
// This is the only file that reads zod's internals, so a new release of zod can break nothing else.

/** The definition of a zod schema, told apart by its `type`. */
export type SchemaDefinition = z.core.$ZodTypes['_zod']['def'];

/** Gives the definition of a zod schema. */
export function definitionOf(schema: z.core.$ZodType): SchemaDefinition {
  return schema._zod.def as SchemaDefinition;
}

/** Gives the definitions of a schema's checks. A format such as `z.email()` is a schema and a check in one. */
export function checksOf(schema: z.core.$ZodType): z.core.$ZodChecks['_zod']['def'][] {
  const { def } = schema._zod;
  return [def, ...(def.checks ?? []).map((check) => check._zod.def)] as z.core.$ZodChecks['_zod']['def'][];
}

/** Gives the values of an enum or a literal; undefined for a schema that does not list them. */
export function listedValuesOf(schema: z.core.$ZodType): z.core.util.Primitive[] | undefined {
  const { values } = schema._zod;
  return values && [...values];
}

/** Gives the pattern that zod has for a schema, such as that of a format or of a template literal. */
export function patternOf(schema: z.core.$ZodType): RegExp | undefined {
  return schema._zod.pattern;
}

/** Gives the schema that this one is a copy of, as `describe` and `meta` make one. */
export function copiedFrom(schema: z.ZodType): z.ZodType | undefined {
  return schema._zod.parent as z.ZodType | undefined;
}

/** Tells whether an option of a discriminated union is the one for a value of the discriminator. */
export function takesTag(option: z.core.$ZodType, discriminator: string, tag: unknown): boolean {
  return option._zod.propValues?.[discriminator]?.has(tag as z.core.util.Primitive) ?? false;
}

/** Gives the schema that a wrapper such as optional, nullable, default or lazy holds; undefined if it is no wrapper. */
export function innerOf(schema: z.core.$ZodType): z.ZodType | undefined {
  const definition = definitionOf(schema);
  if ('innerType' in definition) return definition.innerType as z.ZodType;
  if (definition.type === 'lazy') return (schema as z.ZodLazy<z.ZodType>)._zod.innerType;
  if (definition.type !== 'pipe') return undefined;
  // What `z.preprocess` starts with says nothing about the value.
  return (definitionOf(definition.in).type === 'transform' ? definition.out : definition.in) as z.ZodType;
}

/** Gives a schema without its wrappers: optional, nullable, default, lazy and the like. */
export function unwrap(schema: z.ZodType): z.ZodType {
  const inner = innerOf(schema);
  return inner ? unwrap(inner) : schema;
}

/** Gives the members of a structure, or of all the structures in a union or intersection; else undefined. */
export function membersOf(schema: z.ZodType | undefined): Readonly<Record<string, z.ZodType>> | undefined {
  const definition = schema && definitionOf(unwrap(schema));
  if (definition?.type === 'object') return definition.shape as Record<string, z.ZodType>;
  let parts: readonly z.core.$ZodType[] = [];
  if (definition?.type === 'union') parts = definition.options;
  if (definition?.type === 'intersection') parts = [definition.left, definition.right];
  const shapes = parts.map((part) => membersOf(part as z.ZodType)).filter((shape) => shape !== undefined);
  return shapes.length > 0 ? Object.fromEntries(shapes.flatMap((shape) => Object.entries(shape))) : undefined;
}

/** Gives the schema of a list's items; undefined if the schema is no list. */
export function itemOf(schema: z.ZodType | undefined): z.ZodType | undefined {
  const definition = schema && definitionOf(unwrap(schema));
  return definition?.type === 'array' ? (definition.element as z.ZodType) : undefined;
}

/** Gives the schema of the member at a dotted path. */
export function memberAt(schema: z.ZodType | undefined, path: string): z.ZodType | undefined {
  return path.split('.').reduce((owner, name) => memberOf(membersOf(owner), name), schema);
}

/** Tells whether a value is a JSON object, rather than a list, a file or a scalar. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Blob);
}

/** Reads an own member, so that a name such as `constructor` finds nothing that the record does not hold. */
export function memberOf<Value>(record: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

/** Reads the value at a dotted path, which may be a getter of a class but not what every object inherits. */
export function valueAt(data: unknown, path: string): unknown {
  return path.split('.').reduce((owner, name) => {
    if (!isRecord(owner)) return undefined;
    return name in Object.prototype ? memberOf(owner, name) : owner[name];
  }, data);
}

/** Finds the key of a record that is a name, exactly if there is one and else in any case. */
export function keyLike(record: object, name: string): string | undefined {
  if (Object.hasOwn(record, name)) return name;
  const lower = name.toLowerCase();
  return Object.keys(record).find((key) => key.toLowerCase() === lower);
}

/** Calls a function for each schema that is made with a check, copies included. */
export function whenAttached(check: z.core.$ZodCheck<unknown>, attach: (schema: z.core.$ZodType) => void): void {
  check._zod.onattach.push(attach);
}
