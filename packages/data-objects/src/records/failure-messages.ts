import { type ErrorKind, type Message, ServiceError } from '@mortise/contracts';
import type { Context } from '../members/context.js';
import { formTexts } from '../texts/form-texts.js';
import { objectTexts } from '../texts/object-texts.js';
import { wordsOf } from '../texts/texts.js';
import { recordTexts } from './record-texts.js';

/** After these failures, the server may have carried out the request all the same. */
const unknownOutcomes: readonly ErrorKind[] = ['network', 'timeout', 'transient', 'invalid-reply', 'unexpected'];

/** Tells whether a failed write may have been stored. If the client repeated it, `cause` is the earlier failure. */
export function mayHaveLanded(error: unknown): boolean {
  return error instanceof ServiceError && (unknownOutcomes.includes(error.kind) || mayHaveLanded(error.cause));
}

/** Tells whether a write failed without any word from the server itself on whether it was carried out. */
export function isUnanswered(error: unknown): error is ServiceError {
  if (!(error instanceof ServiceError) || !error.technical) return false;
  return ['network', 'timeout', 'invalid-reply'].includes(error.kind) || [500, 502, 504].includes(error.status ?? 0);
}

/**
 * Says why a call failed: in the server's words, or else in the user's language. What only a developer can mend, such
 * as an exception or a reply that breaks its contract, also goes to the context's `onError`.
 */
export function failureMessages(error: unknown, context: Context): readonly Message[] {
  if (!(error instanceof ServiceError)) {
    context.onError(error);
    return [{ severity: 'error', code: 'unexpected', text: error instanceof Error ? error.message : String(error) }];
  }
  if (!error.technical) return error.messages;
  const { kind, status } = error;
  const isOwnFault = status === undefined && (kind === 'unexpected' || kind === 'validation');
  const faults = isOwnFault ? error.messages.filter(({ path }) => path) : [];
  if (faults.length === 0) {
    if (isOwnFault || kind === 'invalid-reply') context.onError(error);
    return [{ severity: 'error', code: kind, text: reasonFor(error, context) }];
  }
  return faults.map((fault) => {
    const label = wordsOf(fault.path?.split('.').findLast((name) => !/^\d+$/.test(name)) ?? '');
    return { ...fault, text: formTexts.text(context, 'invalid', { label }) };
  });
}

/** Words an unanswered write, so that the user knows whether it is safe to repeat. */
export function unansweredError(error: ServiceError, context: Context, isSafe: boolean): ServiceError {
  const { kind, status } = error;
  if (kind === 'invalid-reply') context.onError(error);
  const reason =
    kind === 'network' || kind === 'invalid-reply'
      ? reasonFor(error, context)
      : recordTexts.text(context, kind === 'timeout' ? 'record.slow' : 'record.unanswered', { status });
  const advice = recordTexts.text(context, isSafe ? 'record.maybeSaved' : 'record.maybeCreated');
  return new ServiceError(kind, `${reason} ${advice}`, { status, technical: false, cause: error });
}

function reasonFor({ kind, status = 0 }: ServiceError, context: Context): string {
  switch (kind) {
    case 'network':
    case 'timeout':
    case 'invalid-reply':
      return objectTexts.text(context, kind);
    case 'authentication':
    case 'authorization':
    case 'not-found':
    case 'concurrency':
      return recordTexts.text(context, `record.${kind}`);
    default:
      if (status >= 500 || kind === 'transient') return objectTexts.text(context, 'unavailable', { status });
      return recordTexts.text(context, status > 0 && kind !== 'unexpected' ? 'record.refused' : 'record.unexpected');
  }
}
