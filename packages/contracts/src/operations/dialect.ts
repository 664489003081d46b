import type { Message } from '../errors/message.js';
import type { Operation } from './operation.js';
import type { Criterion, Search } from './search.js';
import type { ServedTable, TableAddress } from './served-table.js';

/** A name and a value of a query string, neither yet percent-encoded. */
export type QueryPair = readonly [name: string, value: string];

/** What is wanted of a reply's rows and members, beyond the operation's arguments. */
export interface Shaping extends Omit<Search, 'criteria'> {
  /** The only members to send, as dotted paths. */
  readonly fields?: readonly string[];
  /** The members to leave out, as dotted paths. */
  readonly exclude?: readonly string[];
}

/** An HTTP reply before its dialect has read it. */
export interface WireReply {
  readonly status: number;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
  readonly text: string;
  /** The parsed body; undefined if it is empty or not JSON. */
  readonly json: unknown;
}

export function isSuccess({ status }: Pick<WireReply, 'status'>): boolean {
  return status >= 200 && status < 300;
}

/** What a dialect finds in a successful reply. */
export interface Payload {
  readonly data: unknown;
  readonly messages?: readonly Message[];
  readonly total?: number;
  readonly etag?: string;
}

/** The habits of one kind of server: its envelope, its names for paging and sorting, and its error bodies. */
export interface Dialect {
  readonly name: string;
  /** Its servers may spell member names in another case than the contract does. */
  readonly ignoresCase: boolean;
  /** Its servers leave out a number or a boolean that is 0 or false, unless it can also be null. */
  readonly omitsZeros?: boolean;
  /** Its servers may leave out any member of a reply, even one that the contract requires. */
  readonly omitsMembers?: boolean;
  /** Spells a member of a structure in a query string, where that is not simply its name. */
  queryName?(member: string): string;
  /** The header in which its servers may give a token for the next page, and the name in the query that takes it. */
  readonly pageToken?: { readonly header: string; readonly query: string };
  /** Rewrites a criterion that its servers would read in another way than it is meant. */
  adaptCriterion?(criterion: Criterion, operation: Operation): Criterion;
  /** Spells a GUID in a filter expression, where that is not as quoted text. */
  filterGuid?(guid: string): string;
  writeShaping(shaping: Shaping): QueryPair[];
  /** Unwraps a success, and throws a `ServiceError` for a failure. */
  readReply(reply: WireReply, operation: Operation): Payload;
  /** How its servers hand out lookup tables, if they do. */
  readonly tables?: {
    path(address: TableAddress): string;
    /** Returns undefined for data that is no table. */
    read(data: unknown): ServedTable | undefined;
  };
}
