import type { Message, Severity } from '../errors/message.js';
import type { WireReply } from '../operations/dialect.js';
import { splitPath } from '../operations/field-path.js';
import type { Operation } from '../operations/operation.js';
import { isRecord } from '../schemas/structure.js';
import { reportedPath } from './reported-path.js';

/** Reads the `x-messages` header, in which a server adds messages to a reply whose body has no room for them. */
export function headerMessages({ headers }: WireReply, operation: Operation): Message[] {
  const header = headers['x-messages'];
  if (!header) return [];
  let items: unknown;
  try {
    items = JSON.parse(header);
  } catch {
    // A garbled header is shown, since it is no reason to fail the call.
    items = { text: header };
  }
  return [items]
    .flat()
    .filter(isRecord)
    .map(({ type, text, property }) => {
      const named = String(type).toLowerCase();
      const severity: Severity = named === 'warning' || named === 'error' ? named : 'info';
      const path = typeof property === 'string' && reportedPath(operation, splitPath(property));
      return { severity, code: severity, text: String(text ?? ''), ...(path && { path }) };
    });
}
