import type { Message } from '@mortise/contracts';
import { type Problem, type TextParameters, type Translating, translate } from '../texts/texts.js';

export type { Problem };

/** A message of a validator, with the parameters of its text. */
export interface ValidationMessage extends Message {
  /** The values that were put into its text. */
  readonly parameters?: TextParameters | undefined;
}

export const noProblems: readonly never[] = [];

/** Tells whether a problem or a message stands in the way of a save. */
export function blocks({ severity }: Pick<Problem, 'severity'>): boolean {
  return severity !== 'info' && severity !== 'warning';
}

/** Turns a problem into a message in the user's language. That waits until it shows, since most problems never do. */
export function messageOf(
  problem: Problem,
  member: { readonly context: Translating; readonly label: string },
): ValidationMessage {
  const { code = 'custom', severity = 'error', parameters } = problem;
  const text = translate(member.context, code, problem.text, { label: member.label, ...parameters });
  return { severity, code, text, ...(parameters && { parameters }) };
}
