import { type ErrorKind, type Message, ServiceError } from '@mortise/contracts';
import type { Context } from '../members/context.js';
import { objectTexts } from '../texts/object-texts.js';

/** Says why a call failed: in the server's words, or else in the user's language. An exception goes to `onError` too. */
export function failureMessages(error: unknown, context: Context): readonly Message[] {
  if (!(error instanceof ServiceError)) {
    context.onError(error);
    return [{ severity: 'error', code: 'unexpected', text: error instanceof Error ? error.message : String(error) }];
  }
  const { kind, status = 0, body = '', message: detail } = error;
  // A proxy answers for a server that is down with nothing, or with a web page.
  const isUnworded = status >= 500 && typeof body === 'string' && /^\s*(<|$)/.test(body);
  const key = kind === 'network' || kind === 'timeout' || kind === 'invalid-reply' ? kind : isUnworded && 'unavailable';
  if (!key) return error.messages;
  return [{ severity: 'error', code: kind, text: objectTexts.text(context, key, { status, detail }) }];
}

/** After these failures, the server may have carried out the request all the same. */
const unknownOutcomes: readonly ErrorKind[] = ['network', 'timeout', 'transient', 'invalid-reply', 'unexpected'];

/** Tells whether a failed write may have been stored. If the client repeated it, `cause` is the earlier failure. */
export function mayHaveLanded(error: unknown): boolean {
  return error instanceof ServiceError && (unknownOutcomes.includes(error.kind) || mayHaveLanded(error.cause));
}
