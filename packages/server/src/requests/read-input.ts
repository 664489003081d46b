import type { Arguments } from '@mortise/contracts';
import { parametersOf } from '@mortise/contracts/wire';
import type * as z from 'zod';
import type { Endpoint } from '../exchanges/endpoint.js';
import type { Exchange } from '../exchanges/exchange.js';
import { keyed, respell, withBody } from '../inputs/spelling.js';
import { checkLargeBody } from '../inputs/validate-input.js';
import { bodySchemaOf } from '../schemas/parts.js';
import { readParameter } from './read-parameter.js';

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

function normalise({ operation, dialect }: Endpoint, schema: z.ZodType, value: unknown): unknown {
  if (value === undefined) return undefined;
  const read = respell(operation, schema, value);
  return dialect.incoming ? dialect.incoming.convert(schema, read) : read;
}
