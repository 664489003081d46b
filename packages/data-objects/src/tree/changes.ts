import type { Observer } from 'rxjs';
import { type Cause, CycleError, listenUnder, Phase, schedule } from '../reactive/graph.js';
import { Stream } from '../reactive/stream.js';
import type { Member } from './member.js';

/** Where a change came from: stored data, an edit, a formula or cascade, or an undo, draft or merge. */
export type Origin = 'load' | 'edit' | 'computed' | 'restore';

/** One thing that changed about one member. */
export interface Change {
  readonly member: Member;
  /** `text` is what was typed and does not parse. The value of a list is its rows. */
  readonly what: 'value' | 'text' | 'editable' | 'visible' | 'required' | 'access' | 'choices' | 'messages' | 'editing';
  readonly oldValue: unknown;
  readonly newValue: unknown;
  readonly origin: Origin;
  /** @internal */
  readonly cause: Cause | undefined;
}

/** Listeners that answer each other more often than this will never stop. */
const MAX_ECHOES = 100;
let echoes = 0;

/** Collects the changes of a batch for one member's listeners, and tells them when all has settled. */
export class ChangeFeed {
  readonly stream: Stream<Change | readonly Change[]>;
  readonly #owner: Member;
  readonly #together: boolean;
  #observers: readonly Observer<Change | readonly Change[]>[] = [];
  #changes: Change[] | undefined;
  /** Where each descendant's changes are in the batch. */
  #places: Map<Member, number[]> | undefined;
  #echoes = 0;
  #closed = false;

  /** With `together`, listeners get all changes of a batch in one array, and otherwise one by one. */
  constructor(owner: Member, together: boolean) {
    this.#owner = owner;
    this.#together = together;
    this.stream = new Stream((observer) => {
      if (this.#closed) return observer.complete();
      this.#observers = [...this.#observers, observer];
      return () => {
        this.#observers = this.#observers.filter((other) => other !== observer);
      };
    }, owner);
  }

  /** A second change of the same thing in one batch replaces the first, and keeps its old value. */
  add(change: Change): void {
    if (this.#observers.length === 0) return;
    if (!this.#changes) {
      this.#changes = [];
      this.#echoes = echoes;
      schedule(this, Phase.notify);
    }
    const changes = this.#changes;
    const places = this.#together ? this.#placesOf(change.member) : undefined;
    const place = places
      ? (places.find((index) => changes[index]?.what === change.what) ?? -1)
      : changes.findIndex(({ what }) => what === change.what);
    if (place >= 0) changes[place] = { ...change, oldValue: changes[place]?.oldValue };
    else {
      places?.push(changes.length);
      changes.push(change);
    }
  }

  refresh(): void {
    const changes = this.#changes?.filter(({ oldValue, newValue }) => oldValue !== newValue) ?? [];
    this.#changes = this.#places = undefined;
    if (this.#echoes > MAX_ECHOES) throw new CycleError([this.#owner.path, 'its listeners', this.#owner.path]);
    echoes = this.#echoes + 1;
    if (!this.#together) for (const change of changes) this.#tell(change, change.cause);
    else if (changes[0]) this.#tell(changes, changes[0].cause);
    echoes = 0;
  }

  close(): void {
    this.#closed = true;
    for (const observer of this.#observers) observer.complete();
  }

  #placesOf(member: Member): number[] {
    this.#places ??= new Map();
    const places = this.#places.get(member) ?? [];
    this.#places.set(member, places);
    return places;
  }

  /** What a listener changes belongs to the edit that it answers. After a load, it is an edit of its own. */
  #tell(event: Change | readonly Change[], cause: Cause | undefined): void {
    listenUnder(cause?.kind === 'load' ? undefined : cause, () => {
      for (const observer of this.#observers) observer.next(event);
    });
  }
}
