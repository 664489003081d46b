import type { Arguments, Operation } from '../operations/operation.js';
import { type Parameter, parametersOf } from '../operations/placement.js';

const keyHeader = /^(x-)?idempotency-key$/i;

function keyParameter(operation: Operation): Parameter | undefined {
  return parametersOf(operation).find((parameter) => parameter.in === 'header' && keyHeader.test(parameter.name));
}

/** Tells whether an operation declares an `Idempotency-Key`, by its own flag or as one of its header arguments. */
export function takesIdempotencyKey(operation: Operation): boolean {
  return operation.idempotencyKey === true || keyParameter(operation) !== undefined;
}

/** Makes a key for one write: a random UUID. `crypto.randomUUID` is missing on pages that are not served over HTTPS. */
export function newIdempotencyKey(): string {
  const digits = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (mark, at: number) =>
    (((digits[at] ?? 0) & (mark === 'x' ? 15 : 3)) | (mark === 'x' ? 0 : 8)).toString(16),
  );
}

/** Puts a key into the header argument that an operation has for it, unless the caller has filled that. */
export function withKeyArgument(operation: Operation, input: Arguments, key: string | undefined): Arguments {
  const argument = key === undefined ? undefined : keyParameter(operation)?.argument;
  return argument === undefined ? input : { ...input, [argument]: input[argument] ?? key };
}

/** Tells whether the headers of a request hold a key. */
export function carriesKey(headers: Readonly<Record<string, string>>): boolean {
  return Object.keys(headers).some((name) => keyHeader.test(name));
}
