import type { Context } from '../members/context.js';
import type { DataMember } from '../members/data-member.js';
import * as internal from '../members/internal.js';
import { type Definition, Member, type MemberOptions } from '../members/member.js';
import type { Setting } from '../members/settings.js';
import { Cell } from '../reactive/cell.js';

/** Options of {@link action}. */
export interface ActionOptions extends Pick<MemberOptions, 'label' | 'description' | 'visible' | 'access'> {
  /** True by default. */
  readonly enabled?: boolean;
  /** Tells the user why it is not enabled, and what would enable it. A function is tracked. */
  readonly disabledReason?: string | (() => string | undefined);
  /** What it does. An object that needs its own members for that sets `handler` in `onInitialized`. */
  readonly handler?: () => unknown;
}

/** Something that the user can ask for, as with a button. A read-only parent does not disable it. */
export class Action extends Member {
  /** What `run` does. The action is busy until a promise that this gives has settled. */
  handler: (() => unknown) | undefined;
  readonly #busy = new Cell(false);

  constructor(owner: DataMember | Context, name: string, options: ActionOptions = {}) {
    super(owner, name, options);
    this.handler = options.handler;
  }

  override get options(): ActionOptions {
    return super.options;
  }

  /** True while its handler is running. */
  get busy(): boolean {
    return this.#busy.value;
  }

  /** False while it is busy, or the user has no access to it. */
  get enabled(): boolean {
    return this.access !== 'none' && this.options.enabled !== false && !this.busy;
  }

  set enabled(enabled: Setting<boolean>) {
    this[internal.followOption]('enabled', enabled);
  }

  /** Why it is not enabled, in words for the user, if its option of that name says. */
  get disabledReason(): string | undefined {
    if (this.enabled) return undefined;
    const { disabledReason } = this.options;
    return typeof disabledReason === 'function' ? disabledReason() : disabledReason;
  }

  /** Runs the handler if it is enabled. An exception goes to the context's `onError`. */
  async run(): Promise<void> {
    if (!this.enabled) return;
    this.#busy.value = true;
    try {
      await this.handler?.();
    } catch (error) {
      this.context.onError(error);
    } finally {
      this.#busy.value = false;
    }
  }
}

/** Declares an action. */
export function action(options?: ActionOptions): Definition<Action, 'action'> {
  return { role: 'action', create: (parent, name) => new Action(parent, name, options) };
}
