import { Subscription } from 'rxjs';
import {
  apply,
  type ChangeSet,
  type Content,
  changesOf,
  contentOf,
  type FieldChange,
  isFieldOf,
} from '../conflicts/change-set.js';
import type { Change } from '../members/changes.js';
import type { Field } from '../members/field.js';
import type { DataObject } from '../objects/data-object.js';
import { Cell } from '../reactive/cell.js';
import { batch, type Cause } from '../reactive/graph.js';
import { watch } from '../reactive/watch.js';
import * as internal from '../records/internal.js';

/** Options of {@link keepHistory}. */
export interface HistoryOptions {
  /** How many steps can be undone; 100 by default. */
  readonly limit?: number;
}

/** Undo and redo for a whole object. A step is one edit with all that it caused, or a run of typing in one field. */
export class EditHistory {
  readonly #object: DataObject;
  readonly #limit: number;
  readonly #done = new Cell<readonly ChangeSet[]>([]);
  readonly #undone = new Cell<readonly ChangeSet[]>([]);
  readonly #stepOf = new WeakMap<Cause, ChangeSet>();
  /** The cause of its own undos and redos, which it must not record. */
  readonly #travel: Cause = { kind: 'restore' };
  /** The baseline of each field that a step holds. When one moves, the steps no longer lead back to it. */
  readonly #baselines = new Map<Field, unknown>();
  readonly #subscriptions = new Subscription();
  #watches = new Subscription();
  #typing: object | undefined;

  /** @internal */
  constructor(object: DataObject, { limit = 100 }: HistoryOptions) {
    if (!(limit >= 1)) throw new RangeError(`The limit of a history must be at least 1, but is ${limit}.`);
    this.#object = object;
    this.#limit = limit;
    this.#restart();
    this.#subscriptions.add(
      object.changes$.subscribe({ next: (changes) => this.#record(changes), complete: () => this.dispose() }),
    );
  }

  /** True if there is a step to take back. */
  get canUndo(): boolean {
    return this.#done.value.length > 0;
  }

  /** True if a step has been taken back, and nothing edited since. */
  get canRedo(): boolean {
    return this.#undone.value.length > 0;
  }

  /** Takes back the last step, and tells whether there was one. */
  undo(): boolean {
    return this.#move(this.#done, this.#undone, 'before');
  }

  /** Makes the last step that was undone again, and tells whether there was one. */
  redo(): boolean {
    return this.#move(this.#undone, this.#done, 'after');
  }

  /** Stops recording, and forgets all steps. */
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
    batch(() => {
      from.value = from.peek().slice(0, -1);
      to.value = [...to.peek(), step];
      apply(step, side, this.#travel);
    });
    return true;
  }

  /** Starts again from the baseline. Edits that are unsaved at that moment are one step. */
  #restart(): void {
    const unsaved = new Map([...changesOf(this.#object)].filter(isRealChange));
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
    const moved = watch(() => this.#hasMoved(field));
    this.#watches.add(moved.subscribe((hasMoved) => hasMoved && this.#restart()));
  }

  #record(changes: readonly Change[]): void {
    const edits = changes.filter(
      ({ member, what, cause }) =>
        (what === 'value' || what === 'text') && cause !== this.#travel && isFieldOf(member, this.#object),
    );
    if (edits.some((edit) => this.#isOvertaken(edit))) {
      this.#restart();
      return;
    }
    const made = edits.filter(({ cause }) => cause && cause.kind !== 'load');
    for (const [field, { cause, before }] of earlierContents(made)) {
      if (!isRealChange([field, { before, after: contentOf(field) }])) continue;
      const step = this.#stepFor(cause, field);
      step.set(field, { before: step.get(field)?.before ?? before, after: contentOf(field) });
      this.#follow(field);
    }
    // Typing that ends as it began, as after an input's own undo, leaves nothing to take back.
    const last = this.#done.peek().at(-1);
    if (!last || [...last].some(isRealChange)) return;
    this.#done.value = this.#done.peek().slice(0, -1);
    this.#typing = undefined;
  }

  /** Tells whether a field that a step holds has been loaded. A merge loads and restores it in one change. */
  #isOvertaken({ member, origin }: Change): boolean {
    const field = member as Field;
    return this.#baselines.has(field) && (origin === 'load' || this.#hasMoved(field));
  }

  #hasMoved(field: Field): boolean {
    return this.#baselines.has(field) && !field[internal.isSameValue](field.baseline, this.#baselines.get(field));
  }

  #stepFor(cause: Cause, field: Field): ChangeSet {
    const done = this.#done.peek();
    const own = done.indexOf(this.#stepOf.get(cause) as ChangeSet);
    // A consequence that comes late joins its edit, unless a later step has changed the same field since.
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

function isRealChange([field, { before, after }]: [Field, FieldChange]): boolean {
  return before.text !== after.text || !field[internal.isSameValue](before.value, after.value);
}

/** What each changed field held before the batch. A value and its unparsed text are announced apart. */
function earlierContents(edits: readonly Change[]): Map<Field, { cause: Cause; before: Content }> {
  const earlier = new Map<Field, { cause: Cause; before: Content }>();
  for (const { member, what, oldValue, cause } of edits) {
    const field = member as Field;
    const known = earlier.get(field)?.before ?? contentOf(field);
    earlier.set(field, { cause: cause as Cause, before: { ...known, [what]: oldValue } });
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
  const history = new EditHistory(object, options);
  object[internal.attached].history.value = history;
  return history;
}
