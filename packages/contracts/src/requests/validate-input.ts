import { type ErrorMessage, ServiceError } from '../errors/service-error.js';
import { fieldPath } from '../operations/field-path.js';
import { type Arguments, describeOperation, type Operation } from '../operations/operation.js';
import { memberOf } from '../schemas/structure.js';

/** Throws a `validation` error with every fault of a call's arguments. */
export function validateInput(operation: Operation, input: Arguments): void {
  const schemas = operation.input ?? {};
  const faults: ErrorMessage[] = [];
  for (const [argument, schema] of Object.entries(schemas)) {
    const value = memberOf(input, argument);
    // Outside a body there is no way to send null, so it means the same as leaving the argument out.
    if (value === null && argument !== operation.body && schema.safeParse(undefined).success) continue;
    for (const issue of schema.safeParse(value).error?.issues ?? []) {
      const isUnsafe = 'note' in issue && 'origin' in issue && issue.origin === 'int';
      const text = isUnsafe ? 'Too large for a number to hold exactly; generate with int64: "bigint".' : issue.message;
      faults.push({ code: issue.code, text, path: fieldPath(operation, [argument, ...issue.path]) ?? argument });
    }
  }
  for (const [name, value] of Object.entries(input)) {
    if (value === undefined || Object.hasOwn(schemas, name)) continue;
    const known = Object.keys(schemas).join(', ') || 'none';
    const text = `${describeOperation(operation)} has no argument "${name}". Its arguments are: ${known}.`;
    faults.push({ code: 'unknown-argument', text });
  }
  if (faults.length > 0) throw new ServiceError('validation', faults, { technical: true });
}
