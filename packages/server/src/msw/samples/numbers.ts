import type { Constraints } from './constraints.js';
import type { Random } from './random.js';

/** The usual range of a number, by the words of its member's name. */
const ranges: readonly (readonly [RegExp, number, number])[] = [
  [/\byear$/, 2020, 2030],
  [/\bmonth$/, 1, 12],
  [/\b(?:id|qty|quantity|count)$/, 1, 5],
  [/\b(?:discount|rate|ratio|percent|pct)\b/, 0, 1],
  [/\b(?:price|amount|total|cost)\b/, 5, 500],
];

/** A number in the usual range for its name, or else as near to it as its bounds allow. */
export function sampleNumber(constraints: Constraints, name: string, random: Random, isWhole: boolean): number {
  const { least, most } = constraints;
  const [, usualLeast = 1, usualMost = 99] = ranges.find(([words]) => words.test(name)) ?? [];
  const step = constraints.step ?? (isWhole ? 1 : Math.min(0.01, (most - least) / 4 || 0.01));
  // At least a few steps wide, so that an exclusive bound leaves something to choose.
  const span = Math.max(usualMost - usualLeast, step * 4);
  const from = Math.max(least, Math.min(usualLeast, most - span));
  const to = Math.min(most, from + span);
  if (from === to) return from;
  const value = random.integer(Math.ceil(from / step), Math.floor(to / step)) * step;
  return (Number.isInteger(value) ? value : Number(value.toPrecision(15))) || 0;
}
