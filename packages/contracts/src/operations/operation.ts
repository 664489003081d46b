import type * as z from 'zod';
import type { Access } from '../access/access.js';
import type { JsonCodec } from '../json/codec.js';
import type { Dialect } from './dialect.js';
import type { SearchDefinition } from './search.js';

/** The HTTP methods that an operation can have. */
export type HttpMethod = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'HEAD' | 'OPTIONS' | 'TRACE';

/** Where an argument travels and how it is spelt there, in OpenAPI's terms. */
export interface ParameterDefinition {
  /** By default `path` if the path has a placeholder of the argument's name, else `query`. */
  readonly in?: 'path' | 'query' | 'header' | 'cookie';
  /** The name on the wire, where it is not the argument's. */
  readonly name?: string;
  /** By default `simple` in a path or header, else `form`. With `json` the value is sent as JSON text. */
  readonly style?:
    | 'form'
    | 'simple'
    | 'label'
    | 'matrix'
    | 'spaceDelimited'
    | 'pipeDelimited'
    | 'tabDelimited'
    | 'deepObject'
    | 'json';
  /** By default true for `form` only: a list repeats its name, and a structure's members are spread. */
  readonly explode?: boolean;
  /** What is sent when a call leaves the argument out, such as the version of the API. Its schema must be optional. */
  readonly fallback?: string | number | boolean;
}

/** One request and its reply, as a model or a person declares it. */
export interface OperationDefinition {
  readonly method: HttpMethod;
  /** Relative to the base URL, with `{argument}` placeholders. It may end in a fixed query (`parcels?zone=north`). */
  readonly path: string;
  /** The schema of each named argument. */
  readonly input?: Readonly<Record<string, z.ZodType>>;
  /** Settings for the arguments that do not travel in the default way. */
  readonly parameters?: Readonly<Record<string, ParameterDefinition>>;
  /** The name of the argument that is the request's body. */
  readonly body?: string;
  /** How the body is encoded; `json` by default. */
  readonly bodyFormat?: 'json' | 'merge-patch' | 'form' | 'multipart' | 'text' | 'binary';
  /** The body's media type, where it is not the usual one for its format. */
  readonly contentType?: string;
  /** The schema of the reply's data. Without it the operation returns nothing. */
  readonly output?: z.ZodType;
  /** How the reply is encoded; `json` by default. A `binary` reply arrives as a `File`. */
  readonly outputFormat?: 'json' | 'text' | 'binary';
  /** The media types to ask for, where they are not the usual ones for the reply's format. */
  readonly accept?: string;
  /** The status of a success, where it is not the dialect's usual one. */
  readonly status?: number;
  /** The status that a server sends when it has no result. */
  readonly emptyStatus?: number;
  /** The `Location` of a success, with `{member}` placeholders that are filled from the result. */
  readonly location?: string;
  /** Reads a 404 as an empty list, for servers that answer a search without hits in that way. */
  readonly notFoundIsEmpty?: boolean;
  /** How the operation takes criteria, paging and sorting. */
  readonly search?: SearchDefinition;
  /** For an update or patch: the operations of the same service that read and replace the entity. */
  readonly entity?: { readonly get: string; readonly update?: string; readonly requireEtag?: boolean };
  /** Body members that a server overwrites with an argument, as `{ member: argument }`: the URL beats the body. */
  readonly bodyKeys?: Readonly<Record<string, string>>;
  /**
   * The server takes an `Idempotency-Key` header, and answers a request with a key that it has seen by repeating its
   * first answer. The client then sends a key with every call, and may retry even a POST or a PATCH. Mortise's server
   * honours the header on every write unless this is false, which suits an answer that holds a secret.
   */
  readonly idempotencyKey?: boolean;
  /** Who may call it. */
  readonly access?: Access;
}

/** An operation of a service: its definition, and all else that is needed to call or answer it. */
export type Operation<Definition extends OperationDefinition = OperationDefinition> = Definition & {
  readonly name: string;
  /** The name of its service. */
  readonly service: string;
  readonly dialect: Dialect;
  readonly json: JsonCodec;
};

/** The arguments of a call whose operation is not known to the compiler. */
export type Arguments = Readonly<Record<string, unknown>>;

/** Tells whether a method changes nothing on the server (RFC 9110, section 9.2.1). */
export function isRead({ method }: { readonly method: HttpMethod }): boolean {
  return ['GET', 'HEAD', 'OPTIONS', 'TRACE'].includes(method);
}

/** Names an operation in an error. */
export function describeOperation({ service, name }: Operation): string {
  return `${service}.${name}`;
}
