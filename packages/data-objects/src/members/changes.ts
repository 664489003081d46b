import { Subscription } from 'rxjs';
import { type Cause, listenUnder } from '../reactive/graph.js';
import { Phase, schedule } from '../reactive/scheduler.js';
import { type Listener, Stream, tell } from '../reactive/stream.js';
import type { Member } from './member.js';
import type { TreeNode } from './tree-node.js';

/** Where a change came from: stored data, an edit, a formula or cascade, or an undo, draft or merge. */
export type Origin = 'load' | 'edit' | 'computed' | 'restore';

/** One thing that changed about one member. */
export interface Change {
  /** The property, object or list that changed. */
  readonly member: Member;
  /** Which part of it changed. `text` is typed text that does not parse, and the `value` of a list is its rows. */
  readonly what: 'value' | 'text' | 'editable' | 'visible' | 'required' | 'access' | 'choices' | 'messages' | 'editing';
  /** What that part was before the batch. */
  readonly oldValue: unknown;
  /** What it is now. */
  readonly newValue: unknown;
  /** Where the change came from. */
  readonly origin: Origin;
  /** @internal The load, edit or restore that set it off. */
  readonly cause: Cause | undefined;
}

type Event = Change | readonly Change[];

/** Collects the changes of a batch for one member's listeners, and tells them when all has settled. */
export class ChangeFeed extends Stream<Event> {
  readonly owner: Member;
  generation = 0;
  readonly #node: TreeNode;
  readonly #together: boolean;
  /** It is replaced and never changed, so a listener can come or go while the others are being told. */
  #listeners: readonly Listening[] | undefined;
  #changes: Change[] | undefined;

  /** With `together`, listeners get all changes of a batch in one array, and otherwise one by one. */
  constructor(node: TreeNode, together: boolean) {
    super();
    this.owner = node.member;
    this.#node = node;
    this.#together = together;
  }

  add(change: Change): void {
    if (this.#changes) this.#changes.push(change);
    else if (this.#listeners && schedule(this, Phase.notify)) this.#changes = [change];
  }

  refresh(): void {
    const changes = netChanges(this.#changes ?? []);
    this.#changes = undefined;
    if (!this.#together) for (const change of changes) this.#tell(change, change.cause);
    else if (changes[0]) this.#tell(changes, changes[0].cause);
  }

  remove(listening: Listening): void {
    const others = this.#listeners?.filter((other) => other !== listening);
    this.#listeners = others?.length ? others : undefined;
  }

  close(): void {
    for (const listening of this.#listeners ?? []) {
      const { listener } = listening;
      if (typeof listener === 'object') tell(() => listener.complete?.(), undefined, this.owner);
      listening.unsubscribe();
    }
  }

  protected override listen(listener: Listener<Event>): Subscription {
    const listening = new Listening(this, listener);
    // Not an array literal: V8 would allocate it in the old generation, where it keeps a closed form from being freed.
    this.#listeners = this.#listeners?.concat(listening) ?? new Array<Listening>(listening);
    if (this.#node.disposed) this.close();
    return listening;
  }

  /** What a listener changes counts as part of the edit that it was told of. After a load, it is a new edit. */
  #tell(event: Event, cause: Cause | undefined): void {
    listenUnder(cause?.kind === 'load' ? undefined : cause, () => {
      for (const { listener, closed } of this.#listeners ?? []) if (!closed) tell(listener, event, this.owner);
    });
  }
}

class Listening extends Subscription {
  readonly listener: Listener<Event>;
  readonly #feed: ChangeFeed;

  constructor(feed: ChangeFeed, listener: Listener<Event>) {
    super();
    this.#feed = feed;
    this.listener = listener;
  }

  override unsubscribe(): void {
    this.#feed.remove(this);
    super.unsubscribe();
  }
}

/** Several changes of the same thing count as one, and as none if it ends as it began. */
function netChanges(changes: readonly Change[]): readonly Change[] {
  if (changes.length === 1) return changes;
  const byMember = new Map<Member, Partial<Record<Change['what'], Change>>>();
  for (const change of changes) {
    const net = byMember.get(change.member) ?? {};
    const first = net[change.what];
    // If a formula changes the same thing again, the origin stays that of the first change.
    const source = first && change.origin === 'computed' ? first : change;
    net[change.what] = first ? { ...source, oldValue: first.oldValue, newValue: change.newValue } : change;
    byMember.set(change.member, net);
  }
  return [...byMember.values()]
    .flatMap(Object.values<Change>)
    .filter(({ oldValue, newValue }) => oldValue !== newValue);
}
