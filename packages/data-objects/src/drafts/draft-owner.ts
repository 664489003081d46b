import { type ChangeSet, type Content, changesOf } from '../conflicts/change-set.js';
import { type Field, isField, isListField } from '../members/field.js';
import { sameValue } from '../members/same.js';
import type { DataObject } from '../objects/data-object.js';
import { presetsOf } from '../objects/params.js';
import { propertyFor } from '../records/call-arguments.js';
import * as internal from '../records/internal.js';

/** Which record an object shows, as far as its drafts go. */
export interface RecordIdentity {
  readonly isNew: boolean;
  readonly keys: readonly string[];
  /** For a new record, the values that it was started with, such as the key of its parent. */
  readonly startedWith: Readonly<Record<string, string>> | undefined;
}

/** Tells which record an object shows. It is tracked. */
export function identify(object: DataObject): RecordIdentity {
  const { isNew, keys, options } = object;
  const given = object[internal.storedRecord].keys ?? {};
  const values = keys.length > 0 ? keys.map(({ baseline }) => baseline) : Object.values(given);
  if (!isNew) return { isNew, keys: values.map(textOf), startedWith: undefined };
  const { create } = options;
  const inPath = Object.keys(create?.input ?? {}).flatMap((name) => {
    const field = create?.path.includes(`{${name}}`) ? propertyFor(object, create, name) : undefined;
    return isField(field) && field.baseline !== null ? [[name, field.baseline] as const] : [];
  });
  const startedWith = [...presetsOf(object), ...Object.entries(given), ...inPath];
  return {
    isNew,
    keys: values.map(textOf),
    startedWith: Object.fromEntries(startedWith.map(([name, value]) => [name, textOf(value)])),
  };
}

function textOf(value: unknown): string {
  return typeof value === 'object'
    ? JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? `${each}` : each))
    : String(value);
}

/** Knows who is typing into an object, and keeps the edits that one user has left in it out of another user's draft. */
export class Typist {
  readonly #object: DataObject;
  /** The edits that were in the object when another user took over, with who had made them. */
  readonly #left = new Map<Field, { readonly user: string; readonly content: Content }>();
  #user: string | null = null;

  constructor(object: DataObject) {
    this.#object = object;
  }

  /** Null if nobody is signed in. */
  get user(): string | null {
    return this.#user;
  }

  /** What was typed while nobody was signed in passes to whoever signs in. Anything else stays its author's. */
  changeTo(user: string | null): void {
    const earlier = this.#user;
    if (user === earlier) return;
    if (earlier !== null) {
      for (const [field, { after }] of this.ownChanges()) this.#left.set(field, { user: earlier, content: after });
    }
    this.#user = user;
  }

  /** The unsaved edits that the current user has made. */
  ownChanges(): ChangeSet {
    const changes = changesOf(this.#object);
    for (const [field, { user, content }] of this.#left) {
      const change = changes.get(field);
      // A list that was edited further still holds the other user's rows.
      if (!change || !(isListField(field) || sameValue(change.after, content))) this.#left.delete(field);
      else if (user !== this.#user) changes.delete(field);
    }
    return changes;
  }
}
