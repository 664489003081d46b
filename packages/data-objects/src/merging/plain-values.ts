import { isRecord } from '@mortise/contracts/wire';
import type { Row } from '../members/field.js';

/** Gives a member of a row or of a structure in it, and never one that all objects inherit, such as `constructor`. */
export function valueIn(values: unknown, name: string): unknown {
  return typeof values === 'object' && values && Object.hasOwn(values, name) ? (values as Row)[name] : undefined;
}

/** Gives a copy of a row with another value at a path, which is given as one or more names. */
export function withValue(whole: unknown, [name = '', ...rest]: readonly string[], value: unknown): Row {
  const part = rest.length > 0 ? withValue(valueIn(whole, name), rest, value) : value;
  return { ...(isRecord(whole) && whole), [name]: part };
}
