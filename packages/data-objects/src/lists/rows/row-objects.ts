import type { Member } from '../../members/member.js';
import { sameValue } from '../../members/same.js';
import type { DataObject } from '../../objects/data-object.js';
import { Cell } from '../../reactive/cell.js';
import { batch, loading, Phase, Reaction, withCause } from '../../reactive/graph.js';
import type { AnyRow } from './column.js';
import type { RowStore, Slot } from './row-store.js';
import { rebaseValues, restoreValues, writeValues } from './row-values.js';

/** A row that has a data object at work on it. */
interface LiveRow {
  readonly slot: Slot;
  readonly object: DataObject;
  readonly watchers: readonly Reaction[];
  /** The baseline that the object was last given. */
  stored: AnyRow | undefined;
}

/** What the objects of rows need from their list. */
export interface RowHost {
  readonly list: Member;
  readonly store: RowStore;
  /** Makes an empty object with the rules of a row. */
  createObject(): DataObject;
  /** Runs a change of the store, and announces it. */
  change(run: () => void): void;
}

/** A set whose readers are tracked. */
class TrackedSet<Item> {
  readonly #items = new Set<Item>();
  readonly #version = new Cell(0);

  get items(): ReadonlySet<Item> {
    void this.#version.value;
    return this.#items;
  }

  toggle(item: Item, isIn: boolean): void {
    if (isIn === this.#items.has(item)) return;
    this.#items[isIn ? 'add' : 'delete'](item);
    this.#version.value = this.#version.peek() + 1;
  }
}

/** The data objects of those rows that need one. What changes in an object is written to its plain row. */
export class RowObjects {
  readonly #host: RowHost;
  readonly #live = new Map<Slot, LiveRow>();
  readonly #slots = new WeakMap<Member, Slot>();
  readonly #dirty = new Set<LiveRow>();
  readonly #writer: Reaction;
  readonly #invalid = new TrackedSet<Slot>();
  readonly #withMessages = new TrackedSet<Slot>();

  constructor(host: RowHost) {
    this.#host = host;
    this.#writer = new Reaction(() => this.#writeDirty(), Phase.effect, host.list);
  }

  /** True if an added or edited row has an error. It is tracked. */
  get invalid(): boolean {
    return this.#invalid.items.size > 0;
  }

  /** The rows that have something to show. It is tracked. */
  get withMessages(): ReadonlySet<Slot> {
    return this.#withMessages.items;
  }

  /** The objects of the added and edited rows. */
  get touched(): DataObject[] {
    return [...this.#live.values()].filter(isTouched).map(({ object }) => object);
  }

  slotOf(object: Member): Slot | undefined {
    return this.#slots.get(object);
  }

  has(slot: Slot | undefined): boolean {
    return this.#live.has(slot as Slot);
  }

  /** Gives the object of a row, and makes it if there is none. */
  of(slot: Slot): DataObject {
    return (this.#live.get(slot) ?? withCause(loading, () => this.#create(slot))).object;
  }

  /** Writes a row's object to the store now, rather than at the end of the batch. */
  write(slot: Slot): void {
    const live = this.#live.get(slot);
    if (live) this.#dirty.add(live);
    this.#writeDirty();
  }

  /** Follows rows that were replaced in the store. Each added or edited one gets an object, to be validated by. */
  follow(): void {
    const { store } = this.#host;
    for (const live of this.#live.values()) {
      const { slot, object } = live;
      if (store.indexOf(slot.row) < 0) {
        this.drop(slot);
        continue;
      }
      if (slot.stored !== live.stored) rebaseValues(object, slot.stored ?? {});
      live.stored = slot.stored;
      object.isNew = !slot.stored;
      restoreValues(object, slot.row);
      for (const watcher of live.watchers) watcher.invalidate();
    }
    for (const row of store.rows.peek()) {
      const slot = store.slotOf(row);
      if (!slot.stored || !sameValue(row, slot.stored)) this.of(slot);
    }
  }

  drop(slot: Slot): void {
    const live = this.#live.get(slot);
    if (!live) return;
    for (const watcher of live.watchers) watcher.dispose();
    live.object.dispose();
    this.#live.delete(slot);
    this.#dirty.delete(live);
    this.#invalid.toggle(slot, false);
    this.#withMessages.toggle(slot, false);
  }

  clear(): void {
    for (const slot of this.#live.keys()) this.drop(slot);
  }

  #create(slot: Slot): LiveRow {
    const object = this.#host.createObject();
    this.#slots.set(object, slot);
    object.isNew = !slot.stored;
    if (slot.stored) rebaseValues(object, slot.stored);
    if (slot.row !== slot.stored && Object.keys(slot.row).length > 0) restoreValues(object, slot.row);

    // The writer is queued behind the watchers of all rows, so many rows that change together cost one pass.
    const followValues = (): void => {
      object.toJSON();
      this.#dirty.add(live);
      this.#writer.invalidate();
    };
    const followVerdict = (): void => {
      this.#invalid.toggle(slot, isTouched(live) && !object.valid);
      this.#withMessages.toggle(slot, object.messages.length > 0);
    };
    const watchers = [followValues, followVerdict].map((body) => new Reaction(body, Phase.effect, this.#host.list));
    const live: LiveRow = { slot, object, watchers, stored: slot.stored };
    this.#live.set(slot, live);
    for (const watcher of watchers) watcher.invalidate();
    return live;
  }

  #writeDirty(): void {
    batch(() => {
      const revisions = [...this.#dirty].flatMap((live) => {
        const { slot, object } = live;
        const written = writeValues(object, slot.row, slot.stored);
        const row = slot.stored && sameValue(written, slot.stored) ? slot.stored : written;
        if (written === slot.row) return [];
        // A formula's result is no edit, so in an untouched row it joins the baseline.
        const stored = !isTouched(live) && row !== slot.stored;
        if (stored) live.stored = row;
        return [{ slot, row, stored }];
      });
      this.#dirty.clear();
      if (revisions.length > 0) this.#host.change(() => this.#host.store.revise(revisions));
    });
  }
}

function isTouched({ slot, object }: LiveRow): boolean {
  return !slot.stored || object.modified;
}
