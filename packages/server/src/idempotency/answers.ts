import type { Message } from '@mortise/contracts';
import type { Exchange, Outcome } from '../exchanges/exchange.js';
import type { ReplyDraft } from '../handlers/context.js';
import { locationOf } from '../replies/location.js';
import { declaredMembers } from '../schemas/conversion.js';
import { base64Of } from '../stores/digest.js';

// An answer is kept as what the handler gave, and not as the finished reply. It has to be stored before the handler's
// transaction commits, whereas finishing a reply may load lookup tables, which only happens afterwards.

/** What a handler gave, as plain JSON. */
export interface Answer {
  /** The data, in the operation's own JSON. */
  readonly json?: string;
  readonly file?: { readonly name: string; readonly type: string; readonly base64: string };
  readonly status?: number;
  readonly etag?: string;
  readonly total?: number;
  readonly location?: string;
  readonly isPaged: boolean;
  readonly messages: readonly Message[];
  readonly headers: readonly [string, string][];
}

/** In characters of JSON, or bytes of a file. */
const largestAnswer = 2_000_000;

/** Gives what is needed to repeat an answer, or undefined if its data is too large to keep. */
export async function recordAnswer(
  exchange: Exchange,
  outcome: Pick<Outcome, 'input' | 'result' | 'reply'>,
): Promise<Answer | undefined> {
  const { output, outputFormat, json: codec } = exchange.endpoint.operation;
  const { result, reply } = outcome;
  const { status, etag, total, isPaged, messages } = reply;
  const location = locationOf(exchange, outcome);
  const answer = { status, etag, total, location, isPaged, messages, headers: [...(reply.ownHeaders ?? [])] };
  if (!output || result === undefined) return answer;
  if (outputFormat !== 'binary' || result === null) {
    const json = codec.stringify(declaredMembers.convert(output, result));
    return json.length > largestAnswer ? undefined : { ...answer, json };
  }
  const blob = result instanceof Blob ? result : new Blob([result as BlobPart]);
  if (blob.size > largestAnswer) return undefined;
  const base64 = base64Of(new Uint8Array(await blob.arrayBuffer()));
  return { ...answer, file: { name: 'name' in blob ? String(blob.name) : '', type: blob.type, base64 } };
}

/** Fills a reply as the handler once did, and gives the handler's result. */
export function repeatAnswer({ endpoint }: Exchange, answer: Answer, reply: ReplyDraft): unknown {
  const { json, file, status, etag, total, location, isPaged, messages, headers } = answer;
  Object.assign(reply, { status, etag, total, location, isPaged });
  for (const message of messages) reply.messages.push(message);
  for (const [name, value] of headers) reply.headers.append(name, value);
  reply.headers.set('idempotent-replayed', 'true');
  if (!file) return json === undefined ? undefined : endpoint.operation.json.parse(json);
  const bytes = Uint8Array.from(atob(file.base64), (byte) => byte.charCodeAt(0));
  return new File([bytes], file.name, { type: file.type });
}
