import { type ErrorKind, type ErrorMessage, ServiceError } from '../errors/service-error.js';
import type { WireReply } from '../operations/dialect.js';
import { fieldPath, splitPath } from '../operations/field-path.js';
import { describeOperation, type Operation } from '../operations/operation.js';
import { isRecord } from '../schemas/structure.js';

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

const longestText = 500;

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
  const messages = [...(known.messages ?? messagesIn(reply, operation))];
  const technical = messages.length === 0;
  if (technical) messages.push({ text: `${describeOperation(operation)} failed with status ${status}.` });
  return new ServiceError(known.kind ?? kindOfStatus(status), messages, {
    status,
    technical,
    retryAfter: retryAfter(reply),
    body: json ?? (text || undefined),
  });
}

function messagesIn({ json, text }: WireReply, operation: Operation): ErrorMessage[] {
  if (!isRecord(json)) {
    const said = (typeof json === 'string' ? json : text).trim();
    // A page's markup means nothing to a user; it stays in the error's body.
    return said && !said.startsWith('<') ? [{ text: said.slice(0, longestText) }] : [];
  }
  const at = (path: unknown, message: string, code?: unknown): ErrorMessage => {
    const field = fieldPath(operation, Array.isArray(path) ? path : splitPath(String(path ?? '')));
    return { text: message, ...(field && { path: field }), ...(typeof code === 'string' && { code }) };
  };

  // In a bare map every value is a list of texts, which tells a field named `title` from problem details.
  const map = Object.values(json).every(isTextList) && !Array.isArray(json.errors) ? json : json.errors;
  const listed = [json.errors, json.detail].find(Array.isArray) ?? [];
  const fields = [
    ...Object.entries(isRecord(map) ? map : {}).flatMap(([path, texts]) =>
      [texts].flat().flatMap((message) => (typeof message === 'string' ? at(path, message) : [])),
    ),
    ...listed.flatMap((item: unknown) => {
      const entry = isRecord(item) ? item : { detail: item };
      const message = firstText(entry.detail, entry.message, entry.msg);
      return message ? at(entry.pointer ?? entry.path ?? entry.field ?? entry.loc, message, entry.code) : [];
    }),
  ];
  if (fields.length > 0) return fields;
  const nested = isRecord(json.error) ? json.error.message : json.error;
  const summary = firstText(json.detail, json.message, json.error_description, json.title, nested);
  return summary ? [at('', summary, json.code)] : [];
}

function isTextList(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

function firstText(...candidates: unknown[]): string | undefined {
  return candidates.find((candidate): candidate is string => typeof candidate === 'string' && candidate !== '');
}

/** RFC 9110, section 10.2.3: a number of seconds, or a date. */
function retryAfter({ headers }: WireReply): number | undefined {
  const value = headers['retry-after']?.trim();
  if (!value) return undefined;
  const wait = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}
