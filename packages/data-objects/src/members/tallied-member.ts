import { batch } from '../reactive/graph.js';
import { until } from '../reactive/watch.js';
import * as internal from './internal.js';
import { Member, type Tally } from './member.js';

const places: Readonly<Record<Tally, number>> = { invalid: 0, modified: 1, pending: 2, filled: 3 };

/** A member that counts what is invalid, modified or pending below it, so that an edit costs the same in any form. */
export abstract class TalliedMember extends Member {
  /** For each tally, how many of its parts it holds for. No question has to scan the tree. */
  #counts: number[] | undefined;

  /** The tallies that hold for this member itself, a bit each. */
  #marks = 0;

  /** False if it or anything below it has an error, shown or not. */
  get valid(): boolean {
    return !this[internal.hasFlag]('invalid');
  }

  /** True if it or anything below it differs from its baseline. */
  get modified(): boolean {
    return this[internal.hasFlag]('modified');
  }

  /** True while a lookup or a validator is at work on it or below it. */
  get pending(): boolean {
    return this[internal.hasFlag]('pending');
  }

  /** Resolves when its lookups and validators have finished. */
  settled(): Promise<void> {
    return until(() => this.disposed || !this.pending);
  }

  /** @internal Makes it `pending`, which holds up `settled` and `save`, until the result is called. */
  [internal.holdPending](): () => void {
    let held = true;
    batch(() => this.#count('pending', 1));
    return () => {
      if (held) batch(() => this.#count('pending', -1));
      held = false;
    };
  }

  /** @internal */
  protected [internal.hasFlag](tally: Tally): boolean {
    this[internal.trackTopic](tally);
    return this.#holds(places[tally]);
  }

  /** @internal Says whether a tally holds for this member itself. Call it inside a batch. */
  protected [internal.setFlag](tally: Tally, holds: boolean): void {
    const bit = 1 << places[tally];
    if (holds === ((this.#marks & bit) !== 0)) return;
    this.#marks ^= bit;
    if (!this.#counts?.[places[tally]]) this.#flip(tally, holds);
  }

  #holds(place: number): boolean {
    return (this.#marks & (1 << place)) !== 0 || Boolean(this.#counts?.[place]);
  }

  #count(tally: Tally, step: number): void {
    const place = places[tally];
    const held = this.#holds(place);
    this.#counts ??= [0, 0, 0, 0];
    this.#counts[place] = (this.#counts[place] ?? 0) + step;
    if (held !== this.#holds(place)) this.#flip(tally, !held);
  }

  /** Only the first part and the last make a difference further up, so most edits stop at the parent. */
  #flip(tally: Tally, holds: boolean): void {
    this[internal.touchTopic](tally);
    const { [internal.standalone]: standalone, trackChanges } = this.options;
    const isPrivate = tally !== 'pending' && (standalone || (trackChanges === false && tally === 'modified'));
    const parent: TalliedMember | undefined = this.parent;
    if (parent && !isPrivate) parent.#count(tally, holds ? 1 : -1);
  }
}
