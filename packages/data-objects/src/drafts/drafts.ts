import { Subscription } from 'rxjs';
import { leavesOf } from '../composites/walk.js';
import { changesOf } from '../conflicts/change-set.js';
import { mergeChanges } from '../conflicts/merge-changes.js';
import { conflictsOf } from '../conflicts/open-conflicts.js';
import type { Row } from '../members/field.js';
import { isListField } from '../members/field.js';
import { sameValue } from '../members/same.js';
import { mergeRows } from '../merging/merge-rows.js';
import type { DataObject } from '../objects/data-object.js';
import { Property } from '../properties/property.js';
import { Cell } from '../reactive/cell.js';
import { untracked, withCause } from '../reactive/graph.js';
import { watch } from '../reactive/watch.js';
import * as internal from '../records/internal.js';
import { changesFrom, type DraftEntry, entriesOf, readDraft, type StoredDraft, writeDraft } from './draft-format.js';
import { draftTexts } from './draft-texts.js';

/** Where drafts are kept. `localStorage` and `sessionStorage` fit. With `key` and `length`, expired ones are swept. */
export interface DraftStore {
  getItem(key: string): string | null | undefined;
  setItem(key: string, text: string): void;
  removeItem(key: string): void;
  key?(index: number): string | null;
  readonly length?: number;
}

/** Options of {@link keepDrafts}. */
export interface DraftOptions {
  /** `localStorage` by default. */
  readonly store?: DraftStore;
  /** Whose drafts they are; by default the client's signed-in user. */
  readonly user?: string;
  /** Tells this form's drafts from others of the same record; by default the object's name. */
  readonly name?: string;
  /** How long a draft is kept after its last edit; seven days by default. */
  readonly timeToLive?: number;
}

/** A draft from an earlier visit, which the user has yet to restore or discard. */
export interface DraftOffer {
  /** When it was last edited, in milliseconds since 1970. */
  readonly savedAt: number;
  /** The paths of the fields and lists that it holds. */
  readonly paths: readonly string[];
}

const PREFIX = 'mortise:draft:';
const WEEK = 7 * 24 * 60 * 60 * 1000;

/** Keeps an object's unsaved edits in a store, per user and record, and offers them back. */
export class Drafts {
  readonly #object: DataObject;
  readonly #options: DraftOptions;
  readonly #offered = new Cell<StoredDraft | undefined>(undefined);
  /** False until the read that led to the record has ended, as a draft cannot be merged with children that are yet to come. */
  readonly #isRecordWhole = new Cell(true);
  readonly #subscriptions = new Subscription();
  #key: string | undefined;
  #user: string | null = null;
  #writes: number;
  /** What this object last stored. While that stands it stores nothing, which spares the draft of another tab. */
  #written: readonly DraftEntry[] = [];
  #failing = false;

  /** @internal */
  constructor(object: DataObject, options: DraftOptions) {
    this.#object = object;
    this.#options = options;
    this.#writes = untracked(() => object[internal.storedRecord].writes);
    this.#attempt((store) => this.#sweep(store));
    const update = (): void => this.#update();
    const record = watch(() =>
      JSON.stringify([this.#recordId(), object.busy, object.modified, object.conflicts.length]),
    );
    // An editor works on a copy, whose changes the object does not announce.
    const editors = watch(() =>
      leavesOf(object)
        .filter(isListField)
        .map((list) => list[internal.rowsWithEditor]),
    );
    for (const subscription of [
      object.context.client?.session?.user$.subscribe(update),
      record.subscribe(update),
      editors.subscribe(update),
      object.changes$.subscribe({ next: update, complete: () => this.dispose() }),
    ]) {
      this.#subscriptions.add(subscription);
    }
  }

  /** The draft that was found for this record, until it is restored or discarded. */
  get offer(): DraftOffer | undefined {
    const draft = this.#isRecordWhole.value ? this.#offered.value : undefined;
    return draft && { savedAt: draft.savedAt, paths: draft.changes.map(({ path }) => path) };
  }

  /**
   * Puts the offered edits into the object, merged with what has been stored since, and gives the paths of those that
   * no longer fit its model. A field that the user has edited meanwhile keeps the newer edit.
   */
  restore(): readonly string[] {
    if (!this.#isRecordWhole.peek()) return [];
    const object = this.#object;
    const offered = this.#offered.peek()?.changes ?? [];
    const [changes, misfits] = changesFrom(object, offered);
    this.#written = offered;
    const newer = [...changesOf(object)].filter(([field]) => changes.has(field));
    for (const [field] of newer) if (field instanceof Property) changes.delete(field);
    withCause({ kind: 'restore' }, () => {
      this.#offered.value = undefined;
      mergeChanges(changes);
      for (const [list, { after }] of newer) {
        if (!isListField(list)) continue;
        list[internal.restore](mergeRows(list.baseline, after.value as Row[], list.toJSON(), list).rows);
      }
      if (misfits.length > 0) this.#warn('draft.misfits', misfits.join(', '));
    });
    this.#store();
    return misfits;
  }

  /** Drops the offered draft. To drop the edits in the form and their draft, revert the object. */
  discard(): void {
    this.#offered.value = undefined;
    this.#store();
  }

  /** Stops keeping drafts. The last one stays in the store. */
  dispose(): void {
    this.#subscriptions.unsubscribe();
    if (this.#object.drafts === this) this.#object[internal.attached].drafts.value = undefined;
  }

  #recordId(): string[] {
    const { isNew, keys, [internal.storedRecord]: stored } = this.#object;
    const values = keys.length > 0 ? keys.map(({ baseline }) => baseline) : Object.values(stored.keys ?? {});
    const id = values.map((value) => (typeof value === 'object' ? JSON.stringify(value) : String(value)));
    return [isNew ? 'new' : 'stored', ...id];
  }

  #update(): void {
    const object = this.#object;
    const { user, name = object[internal.declaredName] ?? object.name } = this.#options;
    // When a session expires in mid-edit, the edits are still that user's.
    this.#user = user ?? object.context.client?.session?.user?.id ?? this.#user;
    const key = PREFIX + JSON.stringify([this.#user, name, ...this.#recordId()]);
    const writes = untracked(() => object[internal.storedRecord].writes);
    const wasSaved = writes !== this.#writes;
    this.#writes = writes;

    if (key !== this.#key || !object.busy) this.#isRecordWhole.value = !object.busy;
    if (key !== this.#key) {
      // A new record that is saved gets another key. Its edits are gone from the object, and so from its old draft.
      if (wasSaved) this.#attempt((store) => store.removeItem(this.#key ?? key));
      this.#key = key;
      this.#written = [];
      this.#offered.value = wasSaved ? undefined : this.#attempt((store) => this.#find(store, key));
    } else if (wasSaved) {
      this.discard();
      return;
    }
    if (!sameValue(this.#entries(), this.#written)) this.#store();
  }

  /** A field in conflict keeps the base that it was edited from, so that a reload cannot settle the conflict. */
  #entries(): DraftEntry[] {
    const object = this.#object;
    return entriesOf(object, changesOf(object)).map((entry) => {
      const isInConflict = conflictsOf(object.memberAt(entry.path) ?? object).length > 0;
      const earlier = isInConflict && this.#written.find(({ path }) => path === entry.path);
      return earlier ? { ...entry, base: earlier.base } : entry;
    });
  }

  /** An offer that has not been answered stays in the draft, beside the new edits. */
  #store(): void {
    const key = this.#key as string;
    this.#written = this.#entries();
    const offered = this.#offered.peek()?.changes ?? [];
    const changes = [...new Map([...offered, ...this.#written].map((entry) => [entry.path, entry])).values()];
    const savedAt = this.#object.context.clock();
    const expiresAt = Math.min(savedAt + (this.#options.timeToLive ?? WEEK), 8.64e15);
    this.#attempt((store) => {
      if (changes.length === 0) store.removeItem(key);
      else store.setItem(key, writeDraft({ savedAt, expiresAt, changes }));
      this.#failing = false;
    });
  }

  #find(store: DraftStore, key: string): StoredDraft | undefined {
    const text = store.getItem(key);
    if (text == null) return undefined;
    try {
      const draft = readDraft(text);
      if (draft.expiresAt > this.#object.context.clock()) return draft;
    } catch (cause) {
      this.#object.context.onError(new Error(`The draft "${key}" cannot be read, and was dropped.`, { cause }));
      this.#warn('draft.corrupt');
    }
    store.removeItem(key);
    return undefined;
  }

  /** Drops the expired drafts of records that are never opened again. */
  #sweep(store: DraftStore): void {
    const keys = Array.from({ length: store.length ?? 0 }, (_, index) => store.key?.(index) ?? '');
    for (const key of keys.filter((key) => key.startsWith(PREFIX))) {
      try {
        if (readDraft(store.getItem(key) ?? '').expiresAt <= this.#object.context.clock()) store.removeItem(key);
      } catch {
        // It is reported when its own record is opened.
      }
    }
  }

  /** A store that is full, forbidden or missing is reported once, until it works again. */
  #attempt<Result>(use: (store: DraftStore) => Result): Result | undefined {
    try {
      return use(this.#options.store ?? localStorage);
    } catch (cause) {
      if (this.#failing) return undefined;
      this.#failing = true;
      const text = `The drafts of ${this.#object.label} cannot be kept. Free some space, or give another "store".`;
      this.#object.context.onError(new Error(text, { cause }));
      this.#warn('draft.unavailable');
      return undefined;
    }
  }

  #warn(code: Parameters<typeof draftTexts.text>[1], fields?: string): void {
    const text = draftTexts.text(this.#object.context, code, { fields });
    this.#object[internal.addMessages]([{ severity: 'warning', code, text }]);
  }
}

/**
 * Keeps an object's unsaved edits over a reload, as its `drafts`. A save or a revert drops the draft.
 *
 * @example
 * const drafts = keepDrafts(order);
 * await order.read({ orderId: 7 });
 * if (drafts.offer) drafts.restore();
 */
export function keepDrafts(object: DataObject, options: DraftOptions = {}): Drafts {
  object.drafts?.dispose();
  const drafts = new Drafts(object, options);
  object[internal.attached].drafts.value = drafts;
  return drafts;
}
