import * as z from 'zod';

/**
 * Has the type of a schema, but accepts any value. It is for a member whose schema holds only under a condition, which a
 * check on the whole structure then applies.
 */
export function usually<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema>, z.input<Schema>> {
  const lenient: z.ZodType = z.union([schema, z.unknown()]);
  return lenient as z.ZodType<z.output<Schema>, z.input<Schema>>;
}

/**
 * For an optional member whose name every JavaScript object inherits, such as `constructor`. Without it, zod takes what
 * is inherited for the member's value, and refuses a structure that leaves the member out.
 */
export function ownMember<Schema extends z.ZodType>(
  schema: Schema,
): z.ZodOptional<z.ZodType<z.output<Schema>, z.input<Schema>>> {
  const isInherited = (value: unknown): boolean => typeof value === 'function' || value === Object.prototype;
  const own: z.ZodType = z.preprocess((value) => (isInherited(value) ? undefined : value), schema);
  return (own as z.ZodType<z.output<Schema>, z.input<Schema>>).optional();
}
