import type { Arguments } from '@mortise/contracts';
import { Cell } from '../reactive/cell.js';

/** What views, drafts and merging may know about the stored record. Only reading and saving change it. */
export interface RecordFacts {
  /** The arguments that the record is read by. For a new record, those that it was started with. */
  readonly keys: Arguments | undefined;
  /** Counts the saves and deletes that succeeded. It is tracked. */
  readonly writes: number;
  /** The form's values at each save since the last reply that the server may have stored without saying so. */
  readonly unconfirmedSaves: readonly unknown[];
  /** True if the form still shows a record that has been deleted, and the next save makes it anew. */
  readonly wasDeleted: boolean;
}

/** What an object knows about its record on the server. */
export class StoredRecord implements RecordFacts {
  keys: Arguments | undefined;
  /** The record as the server last spelt it, with the members that the form does not declare. */
  values: Arguments | undefined;
  /** The `ETag` of the last reply. */
  etag: string | undefined;
  /** True after a write that did not return the record's new version, until the record has been read again. */
  isOutdated = false;
  wasDeleted = false;
  unconfirmedSaves: readonly unknown[] = [];
  readonly #exists = new Cell(false);
  readonly #writes = new Cell(0);
  readonly #mayBeCreated = new Cell(false);

  /** True once it has been read or saved. It is tracked. */
  get exists(): boolean {
    return this.#exists.value;
  }

  set exists(exists: boolean) {
    this.wasDeleted = !exists && (this.wasDeleted || this.#exists.peek());
    this.#exists.value = exists;
    if (exists) return;
    this.etag = undefined;
    this.isOutdated = false;
  }

  /** True after a create that got no answer, and that would make a second record if it were repeated. It is tracked. */
  get mayBeCreated(): boolean {
    return this.#mayBeCreated.value;
  }

  set mayBeCreated(mayBeCreated: boolean) {
    this.#mayBeCreated.value = mayBeCreated;
  }

  get writes(): number {
    return this.#writes.value;
  }

  countWrite(): void {
    this.#writes.value = this.#writes.peek() + 1;
  }

  /** Notes that a reply has shown what is stored, which settles every earlier save that got no answer. */
  confirm(): void {
    this.unconfirmedSaves = [];
    this.mayBeCreated = false;
  }

  /** Makes way for a new record. */
  forget(): void {
    this.exists = this.wasDeleted = false;
    this.values = this.keys = undefined;
    this.confirm();
  }
}
