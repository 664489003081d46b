import { type RecordRole, type Resource, recordRoles } from '../../model/resources.js';
import type { Argument, Operation } from '../../model/services.js';
import type { Type } from '../../model/types.js';
import type { FormContext } from './context.js';

/** The operations on one record, by what they do. */
export type Calls = Partial<Record<RecordRole, Operation>>;

export function callsOf(resource: Resource, context: FormContext): Calls {
  return Object.fromEntries(recordRoles.map((role) => [role, context.operationOf(resource[role])]));
}

export function bodyOf(operation: Operation | undefined): Type | undefined {
  return operation?.arguments.find((argument) => argument.in === 'body')?.type;
}

/** The arguments other than the body that a call cannot do without. */
export function demandsOf(operation: Operation | undefined): Argument[] {
  return operation?.arguments.filter((argument) => argument.required && argument.in !== 'body') ?? [];
}
