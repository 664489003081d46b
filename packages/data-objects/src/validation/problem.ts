import type { Message, Severity } from '@mortise/contracts';
import type { Member } from '../members/member.js';
import { type Text, type TextParameters, translate } from '../texts/texts.js';

/** What a validator has to say. */
export interface Problem {
  /** The wording, unless the context's `texts` have one for the code. It may use `{label}` and the parameters. */
  readonly text: Text;
  /** The key of its translations; `custom` by default. */
  readonly code?: string;
  readonly parameters?: TextParameters | undefined;
  /** `error` by default. Only `error` and `critical` block a save. */
  readonly severity?: Severity;
  /** For the validator of an object: the path from there to the field that it is about. */
  readonly path?: string;
}

/** A message of a validator, with the parameters of its text. */
export interface ValidationMessage extends Message {
  readonly parameters?: TextParameters | undefined;
}

export const noProblems: readonly never[] = [];

export function blocks({ severity }: Pick<Problem, 'severity'>): boolean {
  return severity !== 'info' && severity !== 'warning';
}

/** Words a problem. That waits until it shows, as most never do. */
export function messageOf(problem: Problem, member: Member): ValidationMessage {
  const { code = 'custom', severity = 'error', parameters } = problem;
  const text = translate(member.context, code, problem.text, { label: member.label, ...parameters });
  return { severity, code, text, ...(parameters && { parameters }) };
}
