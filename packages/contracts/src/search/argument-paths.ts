import type * as z from 'zod';
import type { Arguments, Operation } from '../operations/operation.js';
import { isRecord, memberOf, membersOf } from '../schemas/structure.js';

// A search names its arguments by dotted paths, so that it can reach into a structure (`pageable.size`). An argument
// may also have a dot in its own name (`filter.name`), and then that name wins.

type Members = Readonly<Record<string, z.ZodType>> | undefined;

function stepsOf(members: Members, path: string): string[] {
  const [first = '', ...rest] = path.split('.');
  if (memberOf(members, path) || rest.length === 0) return [path];
  return [first, ...stepsOf(membersOf(memberOf(members, first)), rest.join('.'))];
}

/** Gives the schema at a path among some arguments or members. */
export function schemaAt(members: Members, path: string): z.ZodType | undefined {
  const [first = '', ...rest] = stepsOf(members, path);
  return rest.reduce((owner, name) => memberOf(membersOf(owner), name), memberOf(members, first));
}

/** Gives the value at a path in the arguments of a call. */
export function argumentAt(operation: Operation, input: Arguments, path: string): unknown {
  const step = (owner: unknown, name: string): unknown => (isRecord(owner) ? memberOf(owner, name) : undefined);
  return stepsOf(operation.input, path).reduce(step, input);
}

/** Gives a value in the type that a schema takes: many documents declare a page number or a flag as text. */
export function asDeclared(schema: z.ZodType | undefined, value: unknown): unknown {
  if (typeof value !== 'number' && typeof value !== 'boolean') return value;
  const forms = [value, String(value), ...(Number.isInteger(value) ? [BigInt(value)] : [])];
  return forms.find((form) => schema?.safeParse(form).success) ?? value;
}

/**
 * Gives a copy of a call's arguments with more values, by their paths.
 *
 * @param holder The structure argument in which the paths start.
 */
export function withArguments(
  operation: Operation,
  input: Arguments,
  values: Arguments,
  holder?: string,
): Record<string, unknown> {
  const members = holder === undefined ? operation.input : membersOf(operation.input?.[holder]);
  let result = { ...input };
  for (const [path, value] of Object.entries(values)) {
    const steps = [holder ?? [], stepsOf(members, path)].flat();
    result = withValue(result, steps, asDeclared(schemaAt(members, path), value));
  }
  return result;
}

function withValue(owner: unknown, [name = '', ...rest]: readonly string[], value: unknown): Record<string, unknown> {
  const record = isRecord(owner) ? owner : {};
  return { ...record, [name]: rest.length > 0 ? withValue(memberOf(record, name), rest, value) : value };
}
