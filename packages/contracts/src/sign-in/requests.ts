import * as z from 'zod';
import { nativeJson } from '../json/codec.js';
import type { Dialect } from '../operations/dialect.js';
import type { HttpMethod, Operation } from '../operations/operation.js';
import { readReply } from '../replies/read-reply.js';
import type { Reply } from '../replies/reply.js';
import { buildRequest } from '../requests/build-request.js';
import type { Exchange, Transport } from '../transport/exchange.js';

/** Where the calls of a signed-in user carry the token or the key. */
export interface TokenPlacement {
  /** The header that carries it; `Authorization` by default. */
  readonly header?: string;
  /** The word before it, such as `Token`. By default `Bearer` in the `Authorization` header, and none in any other. */
  readonly prefix?: string;
}

/** Gives a request a header that holds credentials, unless its caller has set that header. */
export function withSecret(exchange: Exchange, header: string, value: string): Exchange {
  const { request, secretHeaders = [] } = exchange;
  return {
    ...exchange,
    request: { ...request, headers: { [header]: value, ...request.headers } },
    secretHeaders: [...secretHeaders, header],
  };
}

/** Adds a token to a request, if there is one. */
export function withToken(exchange: Exchange, token: string | undefined, placement: TokenPlacement = {}): Exchange {
  const { header = 'Authorization', prefix = /^authorization$/i.test(header) ? 'Bearer' : '' } = placement;
  return token ? withSecret(exchange, header, `${prefix.trim()} ${token}`.trimStart()) : exchange;
}

/** A request that signs in, renews a session or ends one. */
export interface Question {
  /** `POST` by default. */
  readonly method?: HttpMethod;
  /** Relative to the base URL, or an absolute address. */
  readonly path: string;
  readonly body?: unknown;
  readonly format?: 'json' | 'form' | 'multipart';
}

/** Sends a sign-in request. It goes past the session, so that its refusal starts no refresh. */
export async function ask(transport: Transport, dialect: Dialect, question: Question): Promise<Reply> {
  const { method = 'POST', body, format: bodyFormat } = question;
  const [, baseUrl, path = ''] = /^(https?:\/\/[^/?]+)?(.*)$/is.exec(question.path) ?? [];
  const contract = { method, path, input: { body: z.unknown() }, body: 'body', bodyFormat, output: z.unknown() };
  const operation: Operation = { ...contract, service: 'signIn', name: path, dialect, json: nativeJson };
  const request = buildRequest(operation, { body });
  return readReply(operation, await transport({ operation, request, baseUrl, secretBody: body !== undefined }));
}
