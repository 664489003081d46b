import type * as z from 'zod';
import type { WireReply } from '../dialects/dialect.js';
import { isSuccess } from '../dialects/http-failure.js';
import { type ErrorMessage, ServiceError } from '../errors/service-error.js';
import { describeOperation, type Operation } from '../operations/operation.js';
import { readValue, ShapeError } from '../schemas/read-value.js';
import { itemOf } from '../schemas/structure.js';
import { totalOf } from '../search/wrapped-rows.js';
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
}

/** Turns what a server sent into a reply, or throws the `ServiceError` that it stands for. */
export function readReply(operation: Operation, raw: RawReply, rules: ReplyRules = {}): Reply {
  const { status, headers } = raw;
  const { output, outputFormat = 'json', dialect } = operation;
  if (status === 404 && operation.notFoundIsEmpty) {
    return { data: noRows(operation), messages: [], total: 0, etag: undefined, status, headers };
  }

  const wire = decode(operation, raw);
  const payload = dialect.readReply(wire, operation);
  const invalid = (messages: readonly ErrorMessage[]): ServiceError =>
    new ServiceError('invalid-reply', messages, { status, body: wire.json ?? wire.text });
  const subject = `The reply to ${describeOperation(operation)}`;

  let data = payload.data;
  if (outputFormat === 'binary') data = fileOf(raw.body, headers);
  else if (outputFormat === 'text') data = wire.text;
  else if (wire.json === undefined && wire.text.trim() !== '' && (output || /^\s*</.test(wire.text))) {
    // ASP.NET sends a bare string as text/plain, whatever its document says.
    const isText = headers['content-type']?.startsWith('text/plain') && output?.safeParse(wire.text).success;
    if (!isText) throw invalid([{ text: `${subject} is not JSON. Check the base URL, and any proxy on the way.` }]);
    data = wire.text;
  } else if (!output) data = undefined;
  else {
    data ??= emptyData(output, data);
    const faults = (issues: readonly Issue[]): ServiceError =>
      invalid(
        issues.map(({ path, message }) => ({
          text: `${subject} does not match its contract: ${message}.`,
          ...(path.length > 0 && { path: path.join('.') }),
        })),
      );
    try {
      const { ignoresCase: ignoreCase, omitsZeros: absentIsZero } = dialect;
      data = readValue(output, data, { ignoreCase, absentIsZero, partial: rules.partial });
    } catch (error) {
      throw error instanceof ShapeError ? faults([error]) : error;
    }
    const issues = rules.strict && !rules.partial ? output.safeParse(data).error?.issues : undefined;
    if (issues) throw faults(issues);
  }
  const { messages = [], total = totalOf(operation, data), etag } = payload;
  return { data, messages, total, etag, status, headers };
}

type Issue = Pick<z.core.$ZodIssue, 'path' | 'message'>;

/** Only JSON replies and failures are parsed, so that a text or a file that looks like an envelope stays what it is. */
function decode({ json: codec, outputFormat = 'json' }: Operation, { status, headers, body }: RawReply): WireReply {
  const unread: WireReply = { status, headers, text: '', json: undefined };
  if (outputFormat === 'binary' && isSuccess(unread)) return unread;
  const text = typeof body === 'string' ? body : new TextDecoder().decode(body);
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
