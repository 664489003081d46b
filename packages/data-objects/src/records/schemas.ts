import type { Operation } from '@mortise/contracts';
import { definitionOf, memberOf, membersOf } from '@mortise/contracts/wire';

export type Schema = NonNullable<Operation['output']>;

/** Undefined stands for leaving the member out, which a required member does not allow even if it takes any value. */
export function takes(schema: Schema, value: unknown): boolean {
  if (value === undefined && ['unknown', 'any'].includes(definitionOf(schema).type)) return false;
  return schema.safeParse(value).success;
}

/** The names in a dotted path. An empty or missing path has none. */
export function stepsOf(path: string | false | undefined): string[] {
  return path ? path.split('.') : [];
}

export function schemaAt(schema: Schema | undefined, steps: readonly string[]): Schema | undefined {
  return steps.reduce((owner, name) => memberOf(membersOf(owner), name), schema);
}
