import { type JsonCodec, ServiceError } from '@mortise/contracts';

/** How the values of one request are read. */
export interface Reading {
  readonly json: JsonCodec;
  /** How deeply objects and lists may nest. */
  readonly depth: number;
}

export function tooDeep({ depth }: Reading): ServiceError {
  const text = `The request nests more than ${depth} levels deep, which is the limit.`;
  return new ServiceError('validation', [{ code: 'too-deep', text }]);
}

/** Parses JSON from a caller; undefined if it is malformed. */
export function parseJson(text: string, reading: Reading): unknown {
  let value: unknown;
  try {
    value = reading.json.parse(text);
  } catch (error) {
    // A parser that recurses runs out of stack before the depth can be measured.
    if (error instanceof RangeError) throw tooDeep(reading);
    return undefined;
  }
  makeSafe(value, 1, reading);
  return value;
}

/** An own `__proto__` is harmless until a handler assigns it to another object, so none is passed on. */
function makeSafe(value: unknown, level: number, reading: Reading): void {
  if (typeof value !== 'object' || value === null) return;
  if (level > reading.depth) throw tooDeep(reading);
  Reflect.deleteProperty(value, '__proto__');
  for (const part of Array.isArray(value) ? value : Object.values(value)) makeSafe(part, level + 1, reading);
}
