import type { Arguments, Operation } from '@mortise/contracts';
import { memberOf } from '@mortise/contracts/wire';
import type * as z from 'zod';
import { forEachStructure, perShape, type Shape } from '../schemas/for-each-structure.js';
import { annotationOf, isRequired } from '../schemas/parts.js';
import { respell } from './spelling.js';

// A generated contract states a default as `.meta({ default })`, since zod's own would be added to every request.

const statedIn = perShape((shape) =>
  Object.entries(shape).filter(([, schema]) => annotationOf(schema, 'default') !== undefined && !isRequired(schema)),
);

/** Fills in, in place, each default that a request leaves out. The body of a patch gains none. */
export function addDefaults(operation: Operation, input: Arguments): Arguments {
  const { input: schemas, method, body, bodyFormat } = operation;
  if (!schemas) return input;
  const fill = (structure: Record<string, unknown>, shape: Shape): void => {
    for (const [name, schema] of statedIn(shape)) {
      const assumed = memberOf(structure, name) === undefined ? defaultOf(operation, schema) : undefined;
      if (assumed !== undefined && name !== '__proto__') structure[name] = assumed;
    }
  };
  const patch = method === 'PATCH' || bodyFormat === 'merge-patch' ? body : undefined;
  for (const name in input) if (name !== patch) forEachStructure(schemas[name], input[name], fill);
  fill(input, schemas);
  return input;
}

/** Documents do state defaults that break their own schemas. Such a one is passed over, as it is no fault of a caller. */
function defaultOf(operation: Operation, schema: z.ZodType): unknown {
  const assumed = respell(operation, schema, structuredClone(annotationOf(schema, 'default')));
  return schema.safeParse(assumed).success ? assumed : undefined;
}
