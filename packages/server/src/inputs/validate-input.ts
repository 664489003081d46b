import { type Arguments, type ErrorMessage, type Operation, ServiceError } from '@mortise/contracts';
import { fieldPath, isRecord, memberOf, readValue, ShapeError } from '@mortise/contracts/wire';
import type * as z from 'zod';
import { declaredMembers } from '../schemas/conversion.js';
import { describeIssue } from './issue-texts.js';

/** Keeps the reply to a large and wholly wrong body small. */
const mostFaults = 100;
/** In values, counting each object, list and member. */
const largeBody = 2000;

/** Gives the arguments as the contract parses them, or throws a `validation` error with each fault and its path. */
export function validateInput(operation: Operation, input: Arguments): Arguments {
  const { input: schemas = {}, method, body } = operation;
  const parsed: Record<string, unknown> = {};
  for (const argument in schemas) {
    const schema = schemas[argument] as z.ZodType;
    const given = memberOf(input, argument);
    const result = schema.safeParse(given);
    if (!result.success) throw new ServiceError('validation', faultsOf(operation, input));
    // A patch leaves alone what it does not mention, so it must not gain defaults.
    const value = method === 'PATCH' && argument === body ? declaredMembers.convert(schema, given) : result.data;
    if (value !== undefined) parsed[argument] = value;
  }
  return parsed;
}

/** Throws only if an argument has the wrong shape. A length, range or format may yet be mended by a step. */
export function validateShape(operation: Operation, input: Arguments): Arguments {
  const faults = faultsOf(operation, input);
  if (!faults.some(({ code }) => code === 'invalid_type' || code === 'invalid_union')) return input;
  throw new ServiceError('validation', faults);
}

/**
 * Refuses a large body at its first fault of shape. Listing them all would be the work of seconds for a list of empty
 * objects, each of which lacks every member.
 */
export function checkLargeBody(operation: Operation, schema: z.ZodType, body: unknown): void {
  if (countValues(body) <= largeBody) return;
  try {
    readValue(schema, body, { ignoreCase: operation.dialect.ignoresCase });
  } catch (error) {
    if (!(error instanceof ShapeError)) throw error;
    const path = fieldPath(operation, [operation.body ?? '', ...error.path]);
    throw new ServiceError('validation', [{ code: 'invalid_type', text: `Invalid input: ${error.message}.`, path }]);
  }
}

function countValues(value: unknown): number {
  const parts = Array.isArray(value) ? value : isRecord(value) ? Object.values(value) : [];
  return parts.reduce((count: number, part) => count + countValues(part), 1);
}

function faultsOf(operation: Operation, input: Arguments): ErrorMessage[] {
  return Object.entries(operation.input ?? {}).flatMap(([argument, schema]) => {
    const given = memberOf(input, argument);
    let described = 0;
    const error = (issue: z.core.$ZodRawIssue): string =>
      described++ < largeBody ? describeIssue(argument, issue) : 'Not valid.';
    const issues = schema.safeParse(given, { error }).error?.issues ?? [];
    if (issues.length > 0 && given == null && argument === operation.body) {
      return { code: 'invalid_type', text: 'The request needs a body.' };
    }
    return issues.slice(0, mostFaults).map(({ code, message, path }) => ({
      code,
      text: message,
      path: fieldPath(operation, [argument, ...path]) ?? argument,
    }));
  });
}
