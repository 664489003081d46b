import { type Arguments, type ErrorMessage, type Operation, ServiceError } from '@mortise/contracts';
import { fieldPath, memberOf, readValue, ShapeError } from '@mortise/contracts/wire';
import type * as z from 'zod';
import { declaredMembers } from '../schemas/conversion.js';
import { fits, type Issue, isLarge, issuesOfParts } from '../schemas/large-values.js';
import { withholdsAny } from '../schemas/parts.js';
import { describeIssue } from './issue-texts.js';

/** Keeps the reply to a large and wholly wrong body small. */
const mostFaults = 100;
/** The name of a map's entry is the caller's, and can be most of the body. */
const longestPath = 500;

/** Gives the arguments as the contract parses them, or throws a `validation` error with each fault and its path. */
export function validateInput(operation: Operation, input: Arguments): Arguments {
  const { input: schemas = {}, method, body } = operation;
  const parsed: Record<string, unknown> = {};
  for (const argument in schemas) {
    const schema = schemas[argument] as z.ZodType;
    const given = memberOf(input, argument);
    const hasFaultyPart = isLarge(given) && issuesOf(argument, schema, given).length > 0;
    const result = hasFaultyPart ? undefined : schema.safeParse(given);
    if (!result?.success) throw new ServiceError('validation', faultsOf(operation, input));
    // A patch leaves alone what it does not mention, so it must not gain defaults.
    let value = result.data;
    if (method === 'PATCH' && argument === body) value = declaredMembers.convert(schema, given);
    else if (typeof value === 'object' && withholdsAny(schema)) value = declaredMembers.convert(schema, value);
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
  if (!isLarge(body)) return;
  try {
    readValue(schema, body, { ignoreCase: operation.dialect.ignoresCase, fits });
  } catch (error) {
    if (!(error instanceof ShapeError)) throw error;
    const path = fieldPath(operation, [operation.body ?? '', ...error.path]);
    throw new ServiceError('validation', [{ code: 'invalid_type', text: `Invalid input: ${error.message}.`, path }]);
  }
}

function faultsOf(operation: Operation, input: Arguments): ErrorMessage[] {
  return Object.entries(operation.input ?? {}).flatMap(([argument, schema]) => {
    const given = memberOf(input, argument);
    let issues = issuesOf(argument, schema, given);
    if (issues.length === 0 && isLarge(given)) issues = check(argument, schema, given, []).slice(0, mostFaults);
    if (issues.length > 0 && given == null && argument === operation.body) {
      return { code: 'invalid_type', text: 'The request needs a body.' };
    }
    return issues.map(({ code, message, path }) => ({
      code,
      text: message,
      path: (fieldPath(operation, [argument, ...path.map(shortened)]) ?? argument).slice(0, longestPath),
    }));
  });
}

function shortened(name: PropertyKey): PropertyKey {
  return typeof name === 'string' ? name.slice(0, longestPath) : name;
}

/** Gives the first faults of an argument. For a large one, only its parts are checked. */
function issuesOf(argument: string, schema: z.ZodType, given: unknown): Issue[] {
  const issues: Issue[] = [];
  for (const issue of issuesOfParts(schema, given, (part, value, path) => check(argument, part, value, path))) {
    if (issues.push(issue) === mostFaults) break;
  }
  return issues;
}

function check(argument: string, schema: z.ZodType, value: unknown, path: readonly PropertyKey[]): Issue[] {
  const name = path.findLast((part) => typeof part === 'string') ?? argument;
  return schema.safeParse(value, { error: (issue) => describeIssue(name, issue) }).error?.issues ?? [];
}
