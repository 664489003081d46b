import { until } from '../reactive/watch.js';
import { type Flag, Flags } from './flags.js';
import * as internal from './internal.js';
import { Member } from './member.js';

/** A member that knows whether anything in it is invalid, modified or pending. */
export abstract class TalliedMember extends Member {
  readonly #flags: Flags = new Flags(this[internal.node], this.parent?.[internal.flags]);

  /** False if it or anything below it has an error, shown or not. */
  get valid(): boolean {
    return !this.#flags.has('invalid');
  }

  /** True if it or anything below it differs from its baseline, which is what was last loaded or saved. */
  get modified(): boolean {
    return this.#flags.has('modified');
  }

  /** True while a lookup or a validator is at work on it or below it. */
  get pending(): boolean {
    return this.#flags.has('pending');
  }

  /** Resolves when its lookups and validators have finished. */
  settled(): Promise<void> {
    return until(() => this.disposed || !this.pending);
  }

  /** @internal */
  get [internal.flags](): Flags {
    return this.#flags;
  }

  /** @internal Makes it `pending`, which holds up `settled` and `save`, until the result is called. */
  [internal.holdPending](): () => void {
    return this.#flags.holdPending();
  }

  /** @internal Tells whether it, or anything below it, has a flag. It is tracked. */
  protected [internal.hasFlag](flag: Flag): boolean {
    return this.#flags.has(flag);
  }

  /** @internal Says whether it has a flag by itself. Call it inside a batch. */
  protected [internal.setFlag](flag: Flag, holds: boolean): void {
    this.#flags.set(flag, holds);
  }
}
