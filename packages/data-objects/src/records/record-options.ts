import type { Operation } from '@mortise/contracts';

/** What an operation does to a record. */
export type Role = 'read' | 'create' | 'update' | 'patch' | 'delete';

/**
 * Where the record lies in a reply or a request that wraps it: a dotted path such as `data.attributes`, or one for each
 * operation. An operation that is not listed has no envelope. For a reply, false says that it does not hold the record.
 */
export type EnvelopePaths = string | { readonly [Name in 'read' | 'create' | 'update' | 'patch']?: string | false };

/** The options of a data object that say how it is read and saved. */
export interface RecordOptions<Read extends Operation = Operation> {
  /** Fetches the record; its arguments are the keys of `read`. */
  readonly read?: Read;
  /** Saves a new record. */
  readonly create?: Operation;
  /** Saves a stored record, or a new one too if there is no `create`. */
  readonly update?: Operation;
  /** A save sends only what changed if this is given and `update` is not, or if `saveWith` says so. */
  readonly patch?: Operation;
  /** Deletes the record. */
  readonly delete?: Operation;
  /**
   * Which of the two operations saves a stored record; `update` by default. An edit that only the other one can carry
   * is sent with the other one.
   */
  readonly saveWith?: 'update' | 'patch';
  /**
   * The path of the property behind each argument that is not named as its property is: `{ petId: 'id' }`. A name such
   * as `create.id` applies to the create only. An optional argument is not filled from a member of the record that only
   * shares its name, unless that is a key or the save has no body.
   */
  readonly arguments?: Readonly<Record<string, string>>;
  /** The envelopes around the record: `{ reply: 'data', request: 'book' }`. The members are those of the record inside. */
  readonly envelopes?: { readonly reply?: EnvelopePaths; readonly request?: EnvelopePaths };
  /** When children with a read of their own are read. By default that is in `parallel`, if the keys allow it. */
  readonly readChildren?: 'parallel' | 'after';
  /**
   * What a save does when someone else saved first. With `merge`, the default, edits that do not overlap are merged and
   * saved. With `ask` they are merged, and the user saves again. With `fail` the save fails, and says why.
   */
  readonly onConflict?: 'merge' | 'ask' | 'fail';
  /**
   * The path of the member that holds the record's version, such as `rowVersion`. Every write sends it, and it is read
   * again after a write that does not return it. If the server refuses an old one, `onConflict` applies.
   */
  readonly version?: string;
  /**
   * Protects other people's edits on a server that has no versions: a save first reads the record again, and follows
   * `onConflict` if it has changed. The record is also read again after a write that does not return it.
   */
  readonly readAgain?: boolean;
}

/** Options of `read`. */
export interface ReadOptions {
  /** Unsaved edits stay, on top of what is read. */
  readonly keepEdits?: boolean;
}
