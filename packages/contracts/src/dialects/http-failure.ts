import { isBlocking } from '../errors/message.js';
import { type ErrorKind, type ErrorMessage, ServiceError } from '../errors/service-error.js';
import type { WireReply } from '../operations/dialect.js';
import { describeOperation, type Operation } from '../operations/operation.js';
import { isStatusName, messagesIn } from './error-body.js';
import { headerMessages } from './header-messages.js';

const kindsByStatus: Readonly<Record<number, ErrorKind>> = {
  400: 'validation',
  401: 'authentication',
  403: 'authorization',
  404: 'not-found',
  408: 'transient',
  409: 'conflict',
  410: 'not-found',
  412: 'concurrency',
  413: 'validation',
  422: 'validation',
  428: 'concurrency',
  429: 'transient',
  502: 'transient',
  503: 'transient',
  504: 'transient',
};

export function kindOfStatus(status: number): ErrorKind {
  return kindsByStatus[status] ?? 'unexpected';
}

/** What a dialect knows about a failure beyond what HTTP says. */
export interface KnownFailure {
  readonly kind?: ErrorKind;
  readonly messages?: readonly ErrorMessage[];
}

/** Reads the failures that any server or proxy can send: problem details, a map of field errors, text, or nothing. */
export function failureOf(reply: WireReply, operation: Operation, known: KnownFailure = {}): ServiceError {
  const { status, json, text } = reply;
  // A header's errors have no code, so they get that of their kind.
  const inHeader = headerMessages(reply, operation).map(({ code, ...rest }) =>
    isBlocking(rest) ? rest : { ...rest, code },
  );
  const inBody = known.messages ?? messagesIn(reply, operation);
  const messages = [...inBody.filter(({ text }) => !inHeader.some((other) => other.text === text)), ...inHeader];
  const errors = messages.filter(({ severity = 'error' }) => isBlocking({ severity }));
  const technical =
    errors.length === messages.length && errors.every(({ text, path }) => !path && isStatusName(text, status));
  if (errors.length === 0) {
    messages.unshift({
      text: technical ? `${describeOperation(operation)} failed with status ${status}.` : 'The request failed.',
    });
  }
  return new ServiceError(known.kind ?? kindOfStatus(status), messages, {
    status,
    technical,
    retryAfter: retryAfter(reply),
    body: json ?? (text || undefined),
  });
}

/** RFC 9110, section 10.2.3: a number of seconds, or a date. */
function retryAfter({ headers }: WireReply): number | undefined {
  const value = headers['retry-after']?.trim();
  if (!value) return undefined;
  const wait = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}
