import { definitionOf, isRecord, memberOf, unwrap } from '@mortise/contracts/wire';
import type * as z from 'zod';
import { fits } from './large-values.js';
import { itemAt, othersOf } from './parts.js';

/** The schemas of a structure's members, by name. */
export type Shape = Readonly<Record<string, z.ZodType>>;

/** Calls a function with each structure in a value, at any depth and inner ones first. It may change them in place. */
export function forEachStructure(
  schema: z.ZodType | undefined,
  value: unknown,
  visit: (structure: Record<string, unknown>, shape: Shape) => void,
): void {
  if (!schema || typeof value !== 'object' || value === null) return;
  const definition = definitionOf(unwrap(schema));
  if (definition.type === 'union') {
    const options = definition.options as readonly z.ZodType[];
    const fitting = options.find((option) => fits(option, value));
    forEachStructure(fitting, value, visit);
  } else if (definition.type === 'intersection') {
    for (const side of [definition.left, definition.right]) forEachStructure(side as z.ZodType, value, visit);
  } else if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) forEachStructure(itemAt(schema, index), item, visit);
  } else if (isRecord(value)) {
    const shape = definition.type === 'object' ? (definition.shape as Shape) : undefined;
    const others = othersOf(schema);
    for (const name in value) forEachStructure(memberOf(shape, name) ?? others, value[name], visit);
    if (shape) visit(value, shape);
  }
}

/** Remembers what a function gives for each shape, since the same few recur in every row. */
export function perShape<Facts>(find: (shape: Shape) => Facts): (shape: Shape) => Facts {
  const known = new WeakMap<Shape, Facts>();
  return (shape) => {
    if (!known.has(shape)) known.set(shape, find(shape));
    return known.get(shape) as Facts;
  };
}
