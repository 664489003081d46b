// The history listens to an object's changes and groups them into steps. All changes with one cause are one step, so an
// edit and the formulas that it sets off are undone together. A step holds what its fields had before and after. That
// only makes sense against one baseline, so the history starts again when a save, a read or a merge changes it.
import { Subscription } from 'rxjs';
import {
  type ChangeSet,
  type Content,
  changesOf,
  contentOf,
  isFieldOf,
  isRealChange,
  put,
} from '../conflicts/change-set.js';
import type { Change } from '../members/changes.js';
import type { Field } from '../members/field.js';
import type { EditHistory } from '../objects/add-ons.js';
import type { DataObject } from '../objects/data-object.js';
import { Cell } from '../reactive/cell.js';
import { batch, type Cause, withCause } from '../reactive/graph.js';
import { watch } from '../reactive/watch.js';
import * as internal from '../records/internal.js';

/** Options of {@link keepHistory}. */
export interface HistoryOptions {
  /** How many steps can be undone; 100 by default. */
  readonly limit?: number;
}

/** A change of what one of the object's fields holds. */
interface FieldEvent extends Change {
  readonly member: Field;
}

class History implements EditHistory {
  readonly #object: DataObject;
  readonly #limit: number;
  readonly #done = new Cell<readonly ChangeSet[]>([]);
  readonly #undone = new Cell<readonly ChangeSet[]>([]);
  readonly #stepOf = new WeakMap<Cause, ChangeSet>();
  /** The cause of its own undos and redos, which it must not record. */
  readonly #ownCause: Cause = { kind: 'restore' };
  /** The baseline of each field that a step holds. When one changes, the steps no longer lead back to it. */
  readonly #baselines = new Map<Field, unknown>();
  readonly #subscriptions = new Subscription();
  #watches = new Subscription();
  /** The run of typing that the last step belongs to. Further keystrokes of it join that step. */
  #typing: object | undefined;

  constructor(object: DataObject, { limit = 100 }: HistoryOptions) {
    if (!(limit >= 1)) throw new RangeError(`The limit of a history must be at least 1, but is ${limit}.`);
    this.#object = object;
    this.#limit = limit;
    this.#restart();
    this.#subscriptions.add(
      object.changes$.subscribe({ next: (changes) => this.#record(changes), complete: () => this.dispose() }),
    );
  }

  get canUndo(): boolean {
    return this.#done.value.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.value.length > 0;
  }

  undo(): boolean {
    return this.#move(this.#done, this.#undone, 'before');
  }

  redo(): boolean {
    return this.#move(this.#undone, this.#done, 'after');
  }

  dispose(): void {
    this.#subscriptions.unsubscribe();
    this.#watches.unsubscribe();
    batch(() => {
      this.#done.value = this.#undone.value = [];
      if (this.#object.history === this) this.#object[internal.attached].history.value = undefined;
    });
  }

  #move(from: Cell<readonly ChangeSet[]>, to: Cell<readonly ChangeSet[]>, side: 'before' | 'after'): boolean {
    const step = from.peek().at(-1);
    if (!step) return false;
    this.#typing = undefined;
    withCause(this.#ownCause, () => {
      from.value = from.peek().slice(0, -1);
      to.value = [...to.peek(), step];
      for (const [field, change] of step) put(field, change[side]);
    });
    return true;
  }

  /** Starts again from the baseline. Edits that are unsaved at that moment are one step. */
  #restart(): void {
    const unsaved = new Map([...changesOf(this.#object)].filter((entry) => isRealChange(...entry)));
    this.#watches.unsubscribe();
    this.#watches = new Subscription();
    this.#baselines.clear();
    this.#typing = undefined;
    for (const field of unsaved.keys()) this.#follow(field);
    batch(() => {
      this.#done.value = unsaved.size > 0 ? [unsaved] : [];
      this.#undone.value = [];
    });
  }

  #follow(field: Field): void {
    if (this.#baselines.has(field)) return;
    this.#baselines.set(field, field.baseline);
    const moved = watch(() => this.#hasNewBaseline(field));
    this.#watches.add(moved.subscribe((hasMoved) => hasMoved && this.#restart()));
  }

  #record(changes: readonly Change[]): void {
    const edits = changes.filter(
      (change): change is FieldEvent =>
        (change.what === 'value' || change.what === 'text') &&
        change.cause !== this.#ownCause &&
        isFieldOf(change.member, this.#object),
    );
    if (edits.some((edit) => this.#wasReloaded(edit))) {
      this.#restart();
      return;
    }
    for (const [field, { cause, before }] of earlierContents(edits)) {
      if (!isRealChange(field, { before, after: contentOf(field) })) continue;
      const step = this.#stepFor(cause, field);
      step.set(field, { before: step.get(field)?.before ?? before, after: contentOf(field) });
      this.#follow(field);
    }
    // Typing that ends as it began, as after an input's own undo, leaves nothing to take back.
    const last = this.#done.peek().at(-1);
    if (!last || [...last].some((entry) => isRealChange(...entry))) return;
    this.#done.value = this.#done.peek().slice(0, -1);
    this.#typing = undefined;
  }

  /** Tells whether a field that a step holds has been loaded. A merge loads and restores it in one change. */
  #wasReloaded({ member: field, origin }: FieldEvent): boolean {
    return this.#baselines.has(field) && (origin === 'load' || this.#hasNewBaseline(field));
  }

  #hasNewBaseline(field: Field): boolean {
    return this.#baselines.has(field) && !field[internal.isSameValue](field.baseline, this.#baselines.get(field));
  }

  #stepFor(cause: Cause, field: Field): ChangeSet {
    const done = this.#done.peek();
    const first = this.#stepOf.get(cause);
    const own = first ? done.indexOf(first) : -1;
    // A change that waited, as for a lookup, joins the step of its edit, or a later one that has the same field.
    const late = own < 0 ? undefined : (done.slice(own).findLast((step) => step.has(field)) ?? done[own]);
    if (late) return late;

    const run = cause.typing && cause.typing === this.#typing ? done.at(-1) : undefined;
    const step: ChangeSet = run ?? new Map();
    this.#typing = cause.typing;
    this.#stepOf.set(cause, step);
    batch(() => {
      if (!run) this.#done.value = [...done, step].slice(-this.#limit);
      if (this.#undone.peek().length > 0) this.#undone.value = [];
    });
    return step;
  }
}

/** What each edited field held before the batch. Its value and its unparsed text come as separate changes. */
function earlierContents(edits: readonly FieldEvent[]): Map<Field, { cause: Cause; before: Content }> {
  const earlier = new Map<Field, { cause: Cause; before: Content }>();
  for (const { member: field, what, oldValue, cause } of edits) {
    if (!cause || cause.kind === 'load') continue;
    const known = earlier.get(field)?.before ?? contentOf(field);
    earlier.set(field, { cause, before: { ...known, [what]: oldValue } });
  }
  return earlier;
}

/**
 * Gives an object undo and redo, as its `history`. A save, a read or a revert starts the history again.
 *
 * @example
 * const history = keepHistory(order);
 * order.at('comment').value = 'Urgent';
 * history.undo();
 */
export function keepHistory(object: DataObject, options: HistoryOptions = {}): EditHistory {
  object.history?.dispose();
  const history = new History(object, options);
  object[internal.attached].history.value = history;
  return history;
}
