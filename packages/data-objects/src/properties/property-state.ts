import type { Checks } from '../members/checks.js';
import type { Flags } from '../members/flags.js';
import * as internal from '../members/internal.js';
import { noteEdit } from '../members/picks.js';
import { sameValue } from '../members/same.js';
import type { TreeNode } from '../members/tree-node.js';
import { currentCause } from '../reactive/graph.js';
import type { Problem } from '../validation/problem.js';
import { Unparsed } from './definition.js';
import type { Formula } from './formula.js';
import type { Property } from './property.js';

/** What reading a value or some text gives: a value, null for none, or the reason why there is none. */
export type Reading<Value> = Value | null | Unparsed;

/**
 * What one property holds: its value, its baseline, and the text that the user typed. Each write tells the readers and
 * listeners, asks for the checks, and sets the flags. Call every method that changes something inside a batch.
 */
export class PropertyState<Value> {
  value: Value | null = null;
  /** The input that gave no value, and why. The value is null meanwhile. */
  unparsed: Unparsed | undefined;
  /** What was last loaded or saved. Until something is, the default stands in for it. */
  loaded: Reading<Value> | undefined;
  /** What the user is typing, which must not be reformatted under the caret. It is one object until they leave. */
  typed: { text: string } | undefined;
  formula: Formula<Value> | undefined;
  /** True while a formula gives the value at all times. */
  computed = false;
  /** What is wrong with the loaded value itself, as opposed to what an edit of another field has made wrong. */
  storedProblem: Problem | undefined;
  /** Is called at the end of each write, inside its cause. */
  afterWrite: (() => void) | undefined;
  /** Removes the validator that the option `validate` added. */
  removeValidate: (() => void) | undefined;
  readonly property: Property<Value, unknown>;
  readonly node: TreeNode;
  readonly #flags: Flags;
  readonly #checks: Checks;

  constructor(property: Property<Value, unknown>) {
    this.property = property;
    this.node = property[internal.node];
    this.#flags = property[internal.flags];
    this.#checks = property[internal.checks];
  }

  get baseline(): Reading<Value> {
    const { property, loaded } = this;
    return loaded === undefined ? property[internal.convert](property.options.default) : loaded;
  }

  /** True while it holds what was loaded. */
  get isAsLoaded(): boolean {
    return this.loaded !== undefined && this.#holds(this.loaded);
  }

  /** Takes a value from outside. During a load it is the new baseline too. */
  assign(next: Reading<Value>, typed?: string): void {
    // A formula that an earlier change of this batch has woken must not have the last word.
    this.formula?.refresh();
    const kind = currentCause()?.kind;
    if (kind === 'load') this.loaded = next;
    if (!this.computed) this.write(next, typed);
    else if (kind === 'edit') {
      const cure = "Use compute(formula, { on: 'edit' }) for that.";
      throw new Error(`"${this.property.path}" is computed, so it cannot be set. ${cure}`);
    }
  }

  /** Takes a stored value as the baseline. It becomes the value too, unless that has been edited away from `since`. */
  rebase(stored: Reading<Value>, since: Value | null): void {
    const holdsStoredText = this.unparsed !== undefined && this.unparsed === this.loaded;
    // Stored text that does not parse is null in `toJSON`, so a null that comes back is no news about it.
    if (holdsStoredText && stored === null) return;
    if (holdsStoredText || this.#holds(since)) {
      this.formula?.refresh();
      this.assign(stored, this.#holds(stored) ? this.typed?.text : undefined);
    } else {
      this.loaded = stored;
      this.updateFlags();
    }
  }

  /** Replaces the value and the typed text, even those of a computed property. */
  write(next: Reading<Value>, typed?: string): void {
    if (!this.computed) noteEdit(this.property);
    const unparsed = next instanceof Unparsed ? next : undefined;
    const value = next instanceof Unparsed ? null : next;
    const last = this.value;
    const lastText = this.unparsed?.text;
    const isNewValue = !this.property.equals(last, value) || (typed !== undefined && this.#isRespelled(value));
    const isNewText = unparsed?.text !== lastText;
    const isLoad = currentCause()?.kind === 'load';
    this.formula?.forgetEdit();
    if (isNewValue || isLoad) this.value = value;
    this.unparsed = unparsed;
    if (isNewValue) {
      this.node.touch('value');
      this.node.announce('value', last, value);
    }
    if (isNewText) this.node.announce('text', lastText, unparsed?.text);
    // What was wrong with an edit is no longer an error once the server has stored that value.
    if (isNewValue || isNewText || (isLoad && this.#flags.has('invalid'))) this.#checks.recheck();
    if (isNewValue || isNewText || isLoad) this.#checks.clear();
    this.setTyped(typed);
    this.updateFlags();
    this.afterWrite?.();
  }

  setTyped(text: string | undefined): void {
    const last = this.typed?.text;
    if (text === last) return;
    if (this.typed && text !== undefined) this.typed.text = text;
    else this.typed = text === undefined ? undefined : { text };
    this.node.touch('text');
    if (text === undefined || last === undefined) this.node.announce('editing', last !== undefined, text !== undefined);
  }

  setComputed(computed: boolean): void {
    if (computed === this.computed) return;
    this.computed = computed;
    this.property.configure({ [internal.computed]: computed });
  }

  /** Compares the value with the baseline again. A default that no one has touched does not count as filled in. */
  updateFlags(): void {
    const modified = !this.computed && !this.#holds(this.baseline);
    const hasContent = this.value !== null || (modified && this.unparsed !== undefined);
    this.node.touch('text');
    this.#flags.set('modified', modified);
    this.#flags.set('filled', !this.computed && hasContent && (modified || this.loaded != null));
  }

  #holds(other: Reading<Value>): boolean {
    if (other instanceof Unparsed) return other.text === this.unparsed?.text;
    return !this.unparsed && this.property.equals(this.value, other);
  }

  /** Typing `7.50` passes through `7.5`, which means the same. What was typed wins, unless it means the baseline. */
  #isRespelled(value: Value | null): boolean {
    return !sameValue(this.value, value, true) && !this.#holds(this.baseline);
  }
}
