import type { Arguments, Operation } from '@mortise/contracts';
import { isRecord, memberOf, readValue, ShapeError } from '@mortise/contracts/wire';
import type * as z from 'zod';
import { fits } from '../schemas/large-values.js';

/** Adds the body to the other arguments, which overwrite the members of it that the contract ties to them. */
export function withBody(operation: Operation, input: Arguments, body: unknown): Arguments {
  return { ...input, [operation.body ?? 'body']: keyed(operation, input, body) };
}

/** Gives a body with the members that the contract ties to other arguments. */
export function keyed({ bodyKeys }: Operation, input: Arguments, body: unknown): unknown {
  if (!bodyKeys) return body;
  const keys = Object.fromEntries(
    Object.entries(bodyKeys).map(([member, argument]) => [member, memberOf(input, argument)]),
  );
  const withKeys = (value: unknown): unknown => (isRecord(value) ? { ...value, ...keys } : value);
  return Array.isArray(body) ? body.map(withKeys) : withKeys(body);
}

/** Gives a value the contract's member names, dates and integers, and drops the nulls that it has no place for. */
export function respell({ dialect }: Operation, schema: z.ZodType, value: unknown): unknown {
  try {
    return readValue(schema, value, { ignoreCase: dialect.ignoresCase, partial: true, keepFaulty: true, fits });
  } catch (error) {
    // Validation reports this fault together with all the others.
    if (error instanceof ShapeError) return value;
    throw error;
  }
}
