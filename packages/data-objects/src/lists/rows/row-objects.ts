import type { Member } from '../../members/member.js';
import { sameValue } from '../../members/same.js';
import type { DataObject } from '../../objects/data-object.js';
import { Cell } from '../../reactive/cell.js';
import { batch, loading, Phase, Reaction, withCause } from '../../reactive/graph.js';
import type { AnyRow } from './column.js';
import type { RowFactory } from './row-factory.js';
import type { RowStore, Slot } from './row-store.js';
import { rebaseValues, restoreValues, writeValues } from './row-values.js';

/** A row that has a data object. */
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
  readonly factory: RowFactory;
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

  /** The rows that have messages. It is tracked. */
  get withMessages(): ReadonlySet<Slot> {
    return this.#withMessages.items;
  }

  /** The objects of the rows that have messages, in the order of the rows. It is tracked. */
  get showingMessages(): DataObject[] {
    const { store } = this.#host;
    const slots = [...this.withMessages].sort((one, other) => store.indexOf(one.row) - store.indexOf(other.row));
    return slots.map((slot) => this.of(slot));
  }

  /** The objects of the added and edited rows. */
  get touched(): DataObject[] {
    return [...this.#live.values()].filter(isTouched).map(({ object }) => object);
  }

  slotOf(object: Member): Slot | undefined {
    return this.#slots.get(object);
  }

  has(slot: Slot | undefined): boolean {
    return slot !== undefined && this.#live.has(slot);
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

  /** Brings the objects into line after all rows were replaced in the store. */
  followAll(): void {
    const { store } = this.#host;
    for (const slot of this.#live.keys()) if (store.indexOf(slot.row) < 0) this.drop(slot);
    this.followRows(store.rows.peek().map((row) => store.slotOf(row)));
  }

  /** Gives the objects of some rows their new values. A row that now differs from the baseline gets one, to be validated. */
  followRows(slots: readonly Slot[]): void {
    for (const slot of slots) {
      const live = this.#live.get(slot);
      if (!live) {
        if (!slot.stored || !sameValue(slot.row, slot.stored)) this.of(slot);
        continue;
      }
      if (slot.stored !== live.stored) rebaseValues(live.object, slot.stored ?? {});
      live.stored = slot.stored;
      live.object.isNew = !slot.stored;
      restoreValues(live.object, slot.row);
      for (const watcher of live.watchers) watcher.invalidate();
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
    const object = this.#host.factory.create();
    this.#slots.set(object, slot);
    object.isNew = !slot.stored;
    if (slot.stored) rebaseValues(object, slot.stored);
    if (slot.row !== slot.stored && Object.keys(slot.row).length > 0) restoreValues(object, slot.row);

    // A change only marks the row. The writer runs after all rows are marked, so the array is copied once for a batch.
    const followValues = (): void => {
      object.toJSON();
      this.#dirty.add(live);
      this.#writer.invalidate();
    };
    const followProblems = (): void => {
      this.#invalid.toggle(slot, isTouched(live) && !object.valid);
      this.#withMessages.toggle(slot, object.messages.length > 0);
    };
    const watchers = [followValues, followProblems].map((body) => new Reaction(body, Phase.effect, this.#host.list));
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
        // A formula's result is not an edit. In a row that has no edits, it goes into the baseline too.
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
