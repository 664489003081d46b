import type * as z from 'zod';
import { ServiceError } from '../errors/service-error.js';
import { isSuccess, type WireReply } from '../operations/dialect.js';
import { describeOperation, isRead, type Operation } from '../operations/operation.js';
import { readValue, ShapeError } from '../schemas/read-value.js';
import { isRecord, itemOf } from '../schemas/structure.js';
import { totalOf } from '../search/wrapped-rows.js';
import { decodeText } from './charset.js';
import { fileOf } from './download.js';
import type { Reply } from './reply.js';

/** A reply as the transport hands it over. */
export interface RawReply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | ArrayBuffer | Uint8Array<ArrayBuffer>;
}

export interface ReplyRules {
  /** The data must also meet every length, range, pattern and enum. */
  readonly strict?: boolean;
  /** Only some members were asked for. */
  readonly partial?: boolean;
  /** A date keeps a time of day other than midnight. */
  readonly keepTimes?: boolean;
}

/** Turns what a server sent into a reply, or throws the `ServiceError` that it stands for. */
export function readReply(operation: Operation, raw: RawReply, rules: ReplyRules = {}): Reply {
  const { status, headers } = raw;
  if (status === 404 && operation.notFoundIsEmpty) {
    return { data: noRows(operation), messages: [], total: 0, etag: undefined, status, headers };
  }
  const wire = decode(operation, raw);
  const payload = operation.dialect.readReply(wire, operation);

  let data: unknown;
  if (operation.outputFormat === 'binary') data = fileOf(raw.body, headers);
  else if (operation.outputFormat === 'text') data = wire.text;
  else if (isBareSuccess(operation, wire)) data = undefined;
  else if (wire.json === undefined && wire.text.trim() !== '') data = readOtherThanJson(operation, wire);
  else data = readData(operation, wire, payload.data, rules);

  const { messages = [], total = totalOf(operation, { data, headers }), etag } = payload;
  return {
    data,
    messages,
    total,
    etag,
    status,
    headers,
    ...(!operation.output && isRecord(payload.data) && { undeclared: payload.data }),
  };
}

/**
 * Tells whether a write has answered with no record, though its contract promises one. It has been carried out all the
 * same, and to call it a failure would invite a second one. Express says "Created" where others say nothing.
 */
function isBareSuccess(operation: Operation, { text }: WireReply): boolean {
  const { output, search } = operation;
  if (!output || search || isRead(operation) || !/^\s*(null|OK|Created|Accepted)?\s*$/.test(text)) return false;
  return !output.safeParse(/[A-Z]/.test(text) ? text : emptyData(output, undefined)).success;
}

function readOtherThanJson(operation: Operation, wire: WireReply): string | undefined {
  const { output } = operation;
  const { text, headers } = wire;
  // A word such as "OK" does no harm where nothing is expected, but a page is not from the API.
  if (!output && !/^\s*</.test(text)) return undefined;
  // ASP.NET sends a bare string as text/plain, whatever its document says.
  if (headers['content-type']?.startsWith('text/plain') && output?.safeParse(text).success) return text;
  const fault = `The reply to ${describeOperation(operation)} is not JSON. Check the base URL, and any proxy on the way.`;
  throw new ServiceError('invalid-reply', fault, { status: wire.status, body: text });
}

function readData(operation: Operation, wire: WireReply, given: unknown, rules: ReplyRules): unknown {
  const { strict, partial, keepTimes } = rules;
  const { output, dialect } = operation;
  if (!output) return undefined;
  const options = {
    ignoreCase: dialect.ignoresCase,
    absentIsZero: dialect.omitsZeros,
    partial: partial || dialect.omitsMembers,
  };
  const sent = given ?? emptyData(output, given);
  try {
    const issues = strict && !partial ? output.safeParse(readValue(output, sent, options)).error?.issues : undefined;
    if (issues) throw mismatch(operation, wire, issues);
    return readValue(output, sent, { ...options, keepTimes, decode: true });
  } catch (error) {
    throw error instanceof ShapeError ? mismatch(operation, wire, [error]) : error;
  }
}

type Issue = Pick<z.core.$ZodIssue, 'path' | 'message'>;

function mismatch(operation: Operation, { status, json, text }: WireReply, issues: readonly Issue[]): ServiceError {
  const messages = issues.map(({ path, message }) => ({
    text: `The reply to ${describeOperation(operation)} does not match its contract: ${message}.`,
    ...(path.length > 0 && { path: path.join('.') }),
  }));
  return new ServiceError('invalid-reply', messages, { status, body: json ?? text });
}

/** Only JSON replies and failures are parsed, so that a text or a file that looks like an envelope stays what it is. */
function decode({ json: codec, outputFormat = 'json' }: Operation, { status, headers, body }: RawReply): WireReply {
  const unread: WireReply = { status, headers, text: '', json: undefined };
  if (outputFormat === 'binary' && isSuccess(unread)) return unread;
  const text = typeof body === 'string' ? body : decodeText(body, headers['content-type']);
  if (outputFormat === 'text' && isSuccess(unread)) return { ...unread, text };
  try {
    return { ...unread, text, json: codec.parse(text) };
  } catch {
    return { ...unread, text };
  }
}

/** No body, as after a 204, is an empty list or null where the contract has room for one. */
function emptyData(output: z.ZodType, nothing: unknown): unknown {
  if (output.safeParse(nothing).success) return nothing;
  if (itemOf(output)) return [];
  return output.safeParse(null).success ? null : nothing;
}

function noRows({ search }: Operation): unknown {
  return (search?.rows?.split('.') ?? []).reduceRight<unknown>((inner, name) => ({ [name]: inner }), []);
}
