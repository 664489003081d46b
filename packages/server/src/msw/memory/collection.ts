import type * as z from 'zod';
import { Random } from '../samples/random.js';
import { subjectOf } from './names.js';

/** One record that a mock remembers. It holds what was written; every other member is a sample. */
export class StoredRecord {
  readonly collection: Collection;
  /** Its place among all the records that its collection ever had, from 1. It decides the samples. */
  readonly number: number;
  readonly key: unknown;
  /** A request made it, so what that request left out is empty and not a sample. */
  readonly isCreated: boolean;
  /** How often it was written. */
  version = 0;
  readonly #written = new Map<string, unknown>();

  constructor(collection: Collection, number: number, key: unknown, isCreated: boolean) {
    this.collection = collection;
    this.number = number;
    this.key = key;
    this.isCreated = isCreated;
  }

  /** What was written to a member, or else to one about the same thing: `tag_ids` answers for `tags`. */
  written(name: string): unknown {
    if (this.#written.has(name)) return this.#written.get(name);
    const subject = subjectOf(name);
    return [...this.#written].findLast(([other]) => subjectOf(other) === subject)?.[1];
  }

  /** Sets members, and forgets what was written before under another name for the same thing. */
  write(values: Readonly<Record<string, unknown>>): void {
    const subjects = new Set(Object.keys(values).map(subjectOf));
    for (const name of this.#written.keys()) if (subjects.has(subjectOf(name))) this.#written.delete(name);
    for (const [name, value] of Object.entries(values)) this.#written.set(name, value);
  }
}

/** The records behind a group of routes, such as `books` and `books/{id}`. */
export class Collection {
  /** The fixed parts of its route, joined by slashes. */
  readonly name: string;
  /** The singular of the last of them. */
  readonly noun: string;
  /** The structure in which one record is read. */
  schema: z.ZodType | undefined;
  /** The member that identifies a record, and its type. */
  key: { readonly name: string; readonly schema: z.ZodType } | undefined;
  /** A list tells which records there are. Without one, a record is made for any key that is asked for. */
  isListed = false;
  /** A list gives the records of every parent. Otherwise each record belongs to the parent whose route lists it. */
  isListedWhole = false;
  /** How many sample records it started with. */
  sampleCount = 0;
  readonly #records = new Map<string, StoredRecord>();
  readonly #removed = new Set<string>();
  #count = 0;

  constructor(name: string, noun: string) {
    this.name = name;
    this.noun = noun;
  }

  get records(): StoredRecord[] {
    return [...this.#records.values()];
  }

  find(key: unknown): StoredRecord | undefined {
    return this.#records.get(textOf(key));
  }

  wasRemoved(key: unknown): boolean {
    return this.#removed.has(textOf(key));
  }

  /** Adds a record with the given key, or with the first of `keyFor` that is free. */
  add(keyFor: (number: number) => unknown, isCreated: boolean): StoredRecord {
    let key = keyFor(++this.#count);
    for (let tries = 0; tries < 1000 && this.find(key); tries++) key = keyFor(++this.#count);
    const record = new StoredRecord(this, this.#count, key, isCreated);
    this.#records.set(textOf(key), record);
    return record;
  }

  remove({ key }: StoredRecord): void {
    this.#records.delete(textOf(key));
    this.#removed.add(textOf(key));
  }

  clear(): void {
    this.#records.clear();
    this.#removed.clear();
    this.#count = 0;
  }
}

/** Two spellings of a GUID are one key, and so are 7 and '7'. */
export function textOf(key: unknown): string {
  return String(key).toLowerCase();
}

/** The usual keys for the record at a place. All collections share them, so that a wrong guess still finds a record. */
export function usualKeys(number: number): unknown[] {
  const guid = new Random(`key/${number}`).fill('%%%%%%%%-%%%%-4%%%-8%%%-%%%%%%%%%%%%');
  return [number, BigInt(number), String(number), guid, guid.replaceAll('-', '').slice(0, 24)];
}
