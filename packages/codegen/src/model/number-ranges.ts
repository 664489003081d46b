import type { NumberType } from './types.js';

/** The bounds that a number can have. */
export type Bounds = Pick<NumberType, 'minimum' | 'maximum' | 'exclusiveMinimum' | 'exclusiveMaximum'>;

/** The values that an integer's width allows. */
export function integerRange({ bits = 64, unsigned }: NumberType): [least: number, most: number] {
  return unsigned ? [0, 2 ** bits - 1] : [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
}

/** The bounds of a form's field. The range of 32 bits and more is left to the contract: no one types past it. */
export function fieldBounds(type: NumberType): Bounds {
  const { bits = 64, unsigned, exclusiveMinimum, exclusiveMaximum } = type;
  const [least, most] = bits < 32 ? integerRange(type) : [unsigned ? 0 : undefined];
  return { minimum: type.minimum ?? least, maximum: type.maximum ?? most, exclusiveMinimum, exclusiveMaximum };
}
