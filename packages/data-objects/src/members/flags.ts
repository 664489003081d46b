import { batch } from '../reactive/graph.js';
import * as internal from './internal.js';
import type { TreeNode } from './tree-node.js';

/** A fact that holds for an object as soon as it holds for anything in it. `filled` means that it has a value. */
export type Flag = 'invalid' | 'modified' | 'pending' | 'filled';

function placeOf(flag: Flag): number {
  return flag === 'invalid' ? 0 : flag === 'modified' ? 1 : flag === 'pending' ? 2 : 3;
}

/**
 * The flags of one member. For each flag it counts the members directly below it that have it, so asking whether a
 * form is valid scans nothing, and an edit costs the same in a form of any size.
 */
export class Flags {
  readonly #node: TreeNode;
  readonly #parent: Flags | undefined;
  /** The flags that the member has by itself, a bit each. */
  #own = 0;
  #counts: number[] | undefined;

  constructor(node: TreeNode, parent: Flags | undefined) {
    this.#node = node;
    this.#parent = parent;
  }

  /** Tells whether the member, or anything below it, has a flag. It is tracked. */
  has(flag: Flag): boolean {
    this.#node.track(flag);
    return this.#holds(placeOf(flag));
  }

  /** Says whether the member has a flag by itself. Call it inside a batch. */
  set(flag: Flag, holds: boolean): void {
    const place = placeOf(flag);
    if (holds === ((this.#own & (1 << place)) !== 0)) return;
    this.#own ^= 1 << place;
    if (!this.#counts?.[place]) this.#passUp(flag, holds);
  }

  /** Makes the member pending until the result is called. */
  holdPending(): () => void {
    let held = true;
    batch(() => this.#count('pending', 1));
    return () => {
      if (held) batch(() => this.#count('pending', -1));
      held = false;
    };
  }

  #holds(place: number): boolean {
    return (this.#own & (1 << place)) !== 0 || Boolean(this.#counts?.[place]);
  }

  #count(flag: Flag, step: number): void {
    const place = placeOf(flag);
    const held = this.#holds(place);
    this.#counts ??= [0, 0, 0, 0];
    this.#counts[place] = (this.#counts[place] ?? 0) + step;
    if (held !== this.#holds(place)) this.#passUp(flag, !held);
  }

  /** Only the first member to get a flag and the last to lose it matter further up, so most edits stop at the parent. */
  #passUp(flag: Flag, holds: boolean): void {
    this.#node.touch(flag);
    const { [internal.standalone]: standalone, trackChanges } = this.#node.options;
    const staysHere = flag !== 'pending' && (standalone || (trackChanges === false && flag === 'modified'));
    if (this.#parent && !staysHere) this.#parent.#count(flag, holds ? 1 : -1);
  }
}
