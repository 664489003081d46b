import type { Operation } from '@mortise/contracts';
import * as z from 'zod';
import { serverDialectOf } from '../../dialects/index.js';
import { respell } from '../../inputs/spelling.js';
import { takesNull } from '../../schemas/parts.js';
import type { TableContext } from '../connections/database.js';
import { isSame } from './exact-json.js';

// A value that a caller reads and sends back is not always the same value. A null may be left out, and Beef also leaves
// out a false or a 0 and adds a zone to a time. A table has to know that to tell an edit from no edit.

/** The operation that a table is working for, if its context is a handler's. */
export function operationOf(context: TableContext): Operation | undefined {
  const { operation } = context as { operation?: Operation };
  return operation?.dialect ? operation : undefined;
}

/** A dialect's rules about absent values apply to members, so each schema gets a structure to be the member of. */
const holders = new WeakMap<z.ZodType, z.ZodType>();

/** Gives a value as it arrives, once a caller has read it and sent it back. */
export function sentBack(schema: z.ZodType, value: unknown, operation: Operation | undefined): unknown {
  if (value === null && !takesNull(schema)) return undefined;
  if (!operation) return value;
  const holder = holders.get(schema) ?? z.object({ value: schema });
  holders.set(schema, holder);
  const { incoming, outgoing } = serverDialectOf(operation.dialect);
  // JSON has no spelling for NaN or Infinity.
  const sent = typeof value === 'number' && !Number.isFinite(value) ? null : value;
  const read = respell(operation, holder, outgoing.convert(holder, { value: sent }));
  return ((incoming?.convert(holder, read) ?? read) as { value?: unknown }).value;
}

/** Tells whether a given value is just the one that was read. A text that has lost its blanks counts as edited. */
export function isUnedited(
  schema: z.ZodType,
  read: unknown,
  given: unknown,
  operation: Operation | undefined,
): boolean {
  if (isSame(read, given)) return true;
  const isTrimmed = typeof read === 'string' && read.trimEnd() === given;
  return !isTrimmed && isSame(sentBack(schema, read, operation), given);
}

const zonelessProbe = z.iso.datetime({ local: true });
const readsAsUtc = new WeakMap<object, boolean>();

/** Tells whether an operation's dialect takes a time without a zone for UTC, so that it must never be sent one. */
export function needsZones(operation: Operation | undefined): boolean {
  if (!operation) return false;
  if (!readsAsUtc.has(operation.dialect)) {
    readsAsUtc.set(operation.dialect, String(sentBack(zonelessProbe, '2000-01-01T12:00:00', operation)).endsWith('Z'));
  }
  return readsAsUtc.get(operation.dialect) === true;
}
