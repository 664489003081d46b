import type { Message, Operation, ServiceError } from '@mortise/contracts';
import type { Shaping } from '@mortise/contracts/wire';
import type * as z from 'zod';
import type { RequestedSearch } from '../handlers/context.js';
import type { Implementation } from '../handlers/implement.js';
import type { LookupFallback, LookupImplementation } from '../lookups/implement-lookup.js';
import type { Conversion } from '../schemas/conversion.js';
import type { Describe, JsonObject } from '../schemas/json-schema.js';
import type { Pairs } from '../urls/pairs.js';
import type { Exchange, WireResponse } from './exchange.js';

/** What a query asks of a reply's rows and members, before any limit applies. */
export interface AskedShaping extends Shaping {
  /** From 1, in place of `skip`. */
  readonly page?: number;
  /** The members that hold the texts of codes are to be filled. */
  readonly texts?: boolean;
}

/** What a request asks of its reply. */
export interface Asked {
  /** As the query spelt it. */
  readonly shaping: AskedShaping;
  /** As the handler gets it. */
  readonly search: RequestedSearch;
  /** The limit decided the size of the page, so the caller has to be told if rows are left out. */
  readonly isCapped: boolean;
}

/** A successful reply, before its dialect has spelt it. */
export interface Success {
  readonly status: number;
  /** The data; undefined if there is none, or if it is a text or a file. */
  readonly json: string | undefined;
  readonly messages: readonly Message[];
  readonly total: number | undefined;
  /** Bare, and fit for a header. */
  readonly etag: string | undefined;
  /** From the root of the host, unless the contract's is absolute. */
  readonly location: string | undefined;
  readonly asked: Asked;
}

/** The server's half of a dialect: the only place that knows its envelope, its paging names and its error bodies. */
export interface ServerDialect {
  /** Tidies arguments before they are validated. */
  readonly incoming?: Conversion;
  /** Gives data its wire form. */
  readonly outgoing: Conversion;
  /** As in RFC 9110, `If-Match: *` matches any version, and a PUT may create. */
  readonly hasHttpPreconditions: boolean;
  /** Tells whether the ETag of a JSON reply is a hash of it, given whether its data has a tag of its own. */
  hashesReply?(exchange: Exchange, hasOwnTag: boolean): boolean;
  readShaping(query: Pairs, operation: Operation): AskedShaping;
  /** The status of a success without data, where the contract gives none. 404 makes it a failure. */
  emptyStatus(operation: Operation): number;
  /** What it says when a handler finds nothing; by default only the status. */
  readonly notFoundText?: string;
  writeSuccess(success: Success, exchange: Exchange): WireResponse;
  /** An error without messages is a bare refusal. */
  writeFailure(error: ServiceError, exchange: Exchange): WireResponse;
  /** Makes the routes of its lookup tables, if it has any. */
  serveLookups?(tables: readonly LookupImplementation[], fallback?: LookupFallback): Implementation;
  readonly description: DialectDescription;
}

/** What an OpenAPI document says about a dialect. */
export interface DialectDescription {
  /** The JSON Schema of each name that it adds to an operation's query. */
  shaping(operation: Operation): JsonObject;
  /** Wraps the JSON Schema of an operation's data. */
  envelope?(data: JsonObject | undefined, describe: Describe): JsonObject;
  /** The body of a failure, by media type. */
  readonly failure: Readonly<Record<string, z.ZodType>>;
}
