import type { Declaration, Documented } from './declaration.js';
import type { Search } from './searches.js';
import type { Slot, Type } from './types.js';

/** The conventions that a server follows for envelopes, paging and errors. */
export type DialectName = 'xomega' | 'beef' | 'plain';

export type HttpMethod = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'HEAD' | 'OPTIONS' | 'TRACE';

/** Who may call an operation: anyone, any signed-in user, or one who meets each of the demands. */
export type Access =
  'anonymous' | 'user' | { roles?: string[]; permissions?: string[]; policy?: string; anyOf?: Access[] };

/** A named argument of an operation. Settings that have their default value may be given; they are not emitted. */
export interface Argument extends Slot {
  /** By default `path` if the path has a placeholder of its name, else `query`. At most one is the `body`. */
  in?: 'path' | 'query' | 'header' | 'cookie' | 'body';
  /** The name on the wire, where it is not the argument's. */
  wireName?: string;
  style?:
    | 'form'
    | 'simple'
    | 'label'
    | 'matrix'
    | 'spaceDelimited'
    | 'pipeDelimited'
    | 'tabDelimited'
    | 'deepObject'
    | 'json';
  /** By default true for the style `form` only: a list repeats its name, and a structure's members are spread. */
  explode?: boolean;
  /** What a client sends when a call leaves it out. */
  fallback?: string | number | boolean;
}

/** One request and its reply. The settings mean what they do in the operations of `@mortise/contracts`. */
export interface Operation extends Documented {
  /** Unique in its service, and used as it is. */
  name: string;
  method: HttpMethod;
  /** Relative to the base URL, with `{argument}` placeholders. It may end in a fixed query. */
  path: string;
  arguments: Argument[];
  bodyFormat?: 'json' | 'merge-patch' | 'form' | 'multipart' | 'text' | 'binary';
  contentType?: string;
  output?: Type;
  outputFormat?: 'json' | 'text' | 'binary';
  accept?: string;
  status?: number;
  emptyStatus?: number;
  location?: string;
  notFoundIsEmpty?: boolean;
  search?: Search;
  entity?: { get: string; update?: string; requireEtag?: boolean };
  bodyKeys?: Record<string, string>;
  idempotencyKey?: boolean;
  access?: Access;
}

export interface Service extends Declaration {
  /** What messages call it: `Book`, where the name is `IBookService`. */
  title: string;
  dialect: DialectName;
  /** Present if its replies only roughly follow their types. `needs` names the lists that a read must still give. */
  looseReplies?: { needs: string[] };
  access?: Access;
  operations: Operation[];
}

export interface OperationReference {
  service: string;
  operation: string;
}
