import { keyLike, memberOf } from '../schemas/structure.js';

/** What one of the operators that every part of Mortise knows asks of a value. */
export interface StandardOperator {
  /** Its usual spelling. */
  readonly code: string;
  /** The fewest values that it needs. */
  readonly arity: number;
  /** The code of the plain test behind it: `LT` for `Earlier`, and `CN` for `NCN`. */
  readonly test: keyof typeof arities;
  /** It matches whatever its test does not, null included. */
  readonly negated: boolean;
}

const arities = { NNL: 0, In: 0, EQ: 1, LT: 1, LE: 1, GT: 1, GE: 1, CN: 1, SW: 1, BW: 2 };
const synonyms = { Earlier: 'LT', Later: 'GT' } as const;
const negations = { NL: 'NNL', NIn: 'In', NEQ: 'EQ', NCN: 'CN', NSW: 'SW', NBW: 'BW' } as const;

/** Finds an operator by its code in any case; undefined for an interval, or for one of an application's own. */
export function standardOperator(given: string): StandardOperator | undefined {
  const code = keyLike({ ...arities, ...synonyms, ...negations }, given);
  if (code === undefined) return undefined;
  const test = (memberOf({ ...synonyms, ...negations }, code) ?? code) as StandardOperator['test'];
  return { code, test, arity: arities[test], negated: code in negations };
}
