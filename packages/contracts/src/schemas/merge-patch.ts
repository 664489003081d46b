import * as z from 'zod';
import { definitionOf, innerOf, unwrap } from './structure.js';

/** A JSON merge patch of a value: any member can be left out, or be null to clear it. Lists are replaced whole. */
export type MergePatch<Value> = Value extends readonly unknown[] | Blob
  ? Value
  : Value extends object
    ? { [Key in keyof Value]?: MergePatch<Value[Key]> | null }
    : Value;

const patches = /* @__PURE__ */ new WeakMap<z.ZodType, z.ZodType>();
const wholes = /* @__PURE__ */ new WeakMap<z.ZodType, z.ZodType>();

/** The schema of a JSON merge patch (RFC 7396) of a structure. */
export function mergePatch<Schema extends z.ZodType>(
  schema: Schema,
): z.ZodType<MergePatch<z.input<Schema>>, MergePatch<z.input<Schema>>> {
  const whole = unwrap(schema);
  // Lazy and remembered, so that a recursive structure has a finite patch.
  const patch = patches.get(whole) ?? z.lazy(() => patchOf(whole));
  patches.set(whole, patch);
  wholes.set(patch, whole);
  return patch as z.ZodType<never, never>;
}

/** Gives the structure that a schema is the merge patch of; undefined if `mergePatch` did not make it. */
export function wholeOf(schema: z.ZodType): z.ZodType | undefined {
  const inner = innerOf(schema);
  return wholes.get(schema) ?? (inner && wholeOf(inner));
}

function patchOf(whole: z.ZodType): z.ZodType {
  const definition = definitionOf(whole);
  const part = (schema: z.core.$ZodType): z.ZodType => mergePatch(schema as z.ZodType).nullish();
  // An open structure names the read-only members that a server must not take for additional ones.
  const withheld = whole.meta()?.withheld;
  const marked = (open: z.ZodType): z.ZodType => (withheld ? open.meta({ withheld }) : open);
  if (definition.type === 'record') return marked(z.record(z.string(), part(definition.valueType)));
  if (definition.type !== 'object') return whole;
  const patch = z.object(Object.fromEntries(Object.entries(definition.shape).map(([name, own]) => [name, part(own)])));
  return definition.catchall ? marked(patch.catchall(part(definition.catchall))) : patch;
}
