/** How grave a message is. Only `error` and `critical` make a call fail or block a save. */
export type Severity = 'info' | 'warning' | 'error' | 'critical';

/** Something that a server or a validator has to say. */
export interface Message {
  readonly severity: Severity;
  readonly code: string;
  readonly text: string;
  /** The field that it is about, such as `lines.1.unitPrice`. */
  readonly path?: string;
}

/** Tells whether a message is an error, rather than a warning or information. */
export function isBlocking({ severity }: Pick<Message, 'severity'>): boolean {
  return severity === 'error' || severity === 'critical';
}
