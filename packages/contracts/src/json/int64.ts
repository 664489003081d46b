import { isInteger, parse, stringify } from 'lossless-json';
import type { JsonCodec } from './codec.js';

function parseNumber(text: string): number | bigint {
  const number = Number(text);
  return isInteger(text) && !Number.isSafeInteger(number) ? BigInt(text) : number;
}

/** The library assigns members, so one named `__proto__` becomes a prototype; this drops it again. */
function withPlainPrototype(_key: string, value: unknown): unknown {
  const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isRecord && Object.getPrototypeOf(value) !== Object.prototype ? { ...value } : value;
}

/** JSON that keeps every digit of a 64-bit integer: one beyond the safe range is read as a `bigint`. */
export const losslessJson: JsonCodec = {
  parse: (text) => parse(text, withPlainPrototype, parseNumber),
  stringify: (value) => stringify(value) ?? 'null',
};
