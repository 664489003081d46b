import type { Arguments, Operation } from '@mortise/contracts';
import { isRecord, memberOf, parametersOf, readValue, ShapeError } from '@mortise/contracts/wire';
import type * as z from 'zod';
import type { Endpoint } from '../api/endpoint.js';
import type { Exchange } from '../api/exchange.js';
import { bodySchemaOf } from '../schemas/parts.js';
import { readParameter } from './read-parameter.js';
import { checkLargeBody } from './validate-input.js';

/** Gathers the arguments of a request, in the contract's spelling but not yet validated. */
export function readInput(exchange: Exchange, body: unknown): Arguments {
  const { endpoint, settings } = exchange;
  const { operation } = endpoint;
  const reading = { json: operation.json, depth: settings.limits.depth };
  const input: Record<string, unknown> = {};
  for (const parameter of parametersOf(operation)) {
    const value = normalise(endpoint, parameter.schema, readParameter(exchange, parameter, reading));
    if (value !== undefined) input[parameter.argument] = value;
  }
  const schema = bodySchemaOf(operation);
  if (!schema || body === undefined) return input;
  checkLargeBody(operation, schema, keyed(operation, input, body));
  return withBody(operation, input, normalise(endpoint, schema, body));
}

/** Adds the body to the other arguments, which overwrite the members of it that the contract ties to them. */
export function withBody(operation: Operation, input: Arguments, body: unknown): Arguments {
  return { ...input, [operation.body ?? 'body']: keyed(operation, input, body) };
}

function keyed({ bodyKeys }: Operation, input: Arguments, body: unknown): unknown {
  if (!bodyKeys) return body;
  const keys = Object.fromEntries(
    Object.entries(bodyKeys).map(([member, argument]) => [member, memberOf(input, argument)]),
  );
  const withKeys = (value: unknown): unknown => (isRecord(value) ? { ...value, ...keys } : value);
  return Array.isArray(body) ? body.map(withKeys) : withKeys(body);
}

function normalise({ operation, dialect }: Endpoint, schema: z.ZodType, value: unknown): unknown {
  if (value === undefined) return undefined;
  const read = respell(operation, schema, value);
  return dialect.incoming ? dialect.incoming.convert(schema, read) : read;
}

/** Gives a value the contract's member names, dates and integers, and drops the nulls that it has no place for. */
export function respell({ dialect }: Operation, schema: z.ZodType, value: unknown): unknown {
  try {
    return readValue(schema, value, { ignoreCase: dialect.ignoresCase, partial: true, keepFaulty: true });
  } catch (error) {
    // Validation reports this fault together with all the others.
    if (error instanceof ShapeError) return value;
    throw error;
  }
}
