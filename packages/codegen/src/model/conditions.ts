import type { Json } from './declaration.js';

/** A test of the members of a structure. With only `field`, it holds while that member has a value. */
export type Condition =
  | { field: string; is?: readonly Json[]; min?: number; max?: number; greaterThan?: number; lessThan?: number }
  | { all: Condition[] }
  | { any: Condition[] }
  | { not: Condition };

/** When a member is required, and when it is shown. */
export interface Conditions {
  required?: Condition;
  visible?: Condition;
}

/** The names of the members that a condition tests. */
export function fieldsIn(condition: Condition): string[] {
  if ('field' in condition) return [condition.field];
  return 'not' in condition
    ? fieldsIn(condition.not)
    : ('all' in condition ? condition.all : condition.any).flatMap(fieldsIn);
}
