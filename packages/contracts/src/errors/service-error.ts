import { isBlocking, type Message } from './message.js';

/** Why a call failed, in the same terms for every dialect. */
export type ErrorKind =
  | 'validation'
  | 'business'
  | 'authentication'
  | 'authorization'
  | 'not-found'
  | 'conflict'
  | 'duplicate'
  | 'concurrency'
  | 'transient'
  | 'network'
  | 'timeout'
  | 'invalid-reply'
  | 'unexpected';

/** A message of an error: its severity is `error` and its code the error's kind, unless they are given. */
export type ErrorMessage = Pick<Message, 'text'> & Partial<Message>;

/** What a {@link ServiceError} can hold beside its kind and messages. */
export interface ServiceErrorOptions {
  readonly status?: number;
  /** How long the server asks to wait before another try, in milliseconds. */
  readonly retryAfter?: number;
  /** The reply's body: parsed if it is JSON, else its text. It may be a web page, so never show it as markup. */
  readonly body?: unknown;
  /** The texts are written for a developer. True by default for `network`, `timeout` and `invalid-reply`. */
  readonly technical?: boolean;
  readonly cause?: unknown;
}

/**
 * The one error that a failed call throws, and that a handler throws to fail a call.
 *
 * @example
 * throw new ServiceError('duplicate', [{ path: 'email', text: 'That address is taken.' }]);
 */
export class ServiceError extends Error {
  override readonly name = 'ServiceError';
  readonly kind: ErrorKind;
  readonly messages: readonly Message[];
  /** The reply's HTTP status; undefined if there was no reply. */
  readonly status: number | undefined;
  readonly retryAfter: number | undefined;
  readonly body: unknown;
  /**
   * The client wrote the texts, for a developer: they name operations, paths or schemas. A screen should not show them,
   * but say in its own words what the `kind` means. When this is false, the texts are the server's or your own.
   */
  readonly technical: boolean;

  constructor(kind: ErrorKind, problem: string | readonly ErrorMessage[], options: ServiceErrorOptions = {}) {
    const given = typeof problem === 'string' ? [{ text: problem }] : problem;
    const messages = given.map((message): Message => ({ severity: 'error', code: kind, ...message }));
    const summary = messages.filter(isBlocking).map(({ path, text }) => (path ? `${path}: ${text}` : text));
    super(summary.join('\n') || kind, 'cause' in options ? { cause: options.cause } : undefined);
    this.kind = kind;
    this.messages = messages;
    this.status = options.status;
    this.retryAfter = options.retryAfter;
    this.body = options.body;
    this.technical = options.technical ?? ['network', 'timeout', 'invalid-reply'].includes(kind);
  }
}
