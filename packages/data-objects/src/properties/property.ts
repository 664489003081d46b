import type { Observable } from 'rxjs';
import type { Change } from '../members/changes.js';
import * as internal from '../members/internal.js';
import { sameValue } from '../members/same.js';
import {
  batch,
  type Cause,
  currentCause,
  editCause,
  loading,
  Phase,
  Reaction,
  restoreCause,
  withCause,
} from '../reactive/graph.js';
import { CycleError } from '../reactive/scheduler.js';
import { formTexts } from '../texts/form-texts.js';
import { noProblems, type Problem } from '../validation/problem.js';
import type { Validator, ValidatorOptions } from '../validation/validator.js';
import { type ComputeOptions, type ItemOf, Unparsed } from './definition.js';
import { ValueForms } from './value-forms.js';

/** One field: its value, the text that stands for it, and what is wrong with it. A kind of field is a subclass. */
export abstract class Property<Value = unknown, Item = ItemOf<Value>> extends ValueForms<Value, Item> {
  #value: Value | null = null;
  /** Undefined until something is loaded; the default stands in for it. */
  #loaded: Value | null | Unparsed | undefined;
  #unparsed: Unparsed | undefined;
  /** What the user is typing, which must not be reformatted under the caret. */
  #typed: { text: string } | undefined;
  #formula: { readonly reaction: Reaction; readonly remove: () => void } | undefined;
  #computed = false;
  /** The edit that an on-edit formula last answered, so that a lookup that arrives late can complete it. */
  #answered: Cause | undefined;
  #removeValidate: (() => void) | undefined;

  /** Null if it is empty, or if its text does not parse. Setting it is an edit. */
  get value(): Value | null {
    this[internal.trackTopic]('value');
    return this.#value;
  }

  set value(value: Value | null | undefined) {
    withCause(editCause(), () => this.#assign(this[internal.convert](value)));
  }

  /** The value as last loaded or saved. */
  get baseline(): Value | null {
    this[internal.trackTopic]('text');
    const stored = this.#stored;
    return stored instanceof Unparsed ? null : stored;
  }

  /** What an input shows: the text being typed, or else the value in a form that parses back. */
  get editText(): string {
    const { value, unparsedText } = this;
    if (this.access === 'none') return '';
    return this.#typed?.text ?? unparsedText ?? this[internal.editTextFor](value);
  }

  /** What a reader sees. */
  get displayText(): string {
    const { value, unparsedText } = this;
    return (this.access !== 'none' && unparsedText) || this.format(value);
  }

  /** Text that was entered and does not parse. It is kept beside the value, and never sent. */
  get unparsedText(): string | undefined {
    this[internal.trackTopic]('text');
    return this.#unparsed?.text;
  }

  /** True from a call of `edit` until the user leaves the field. */
  get editing(): boolean {
    this[internal.trackTopic]('text');
    return this.#typed !== undefined;
  }

  /** True if a formula gives its value at all times. */
  get computed(): boolean {
    this[internal.trackTopic]('settings');
    return this.#computed;
  }

  /** True if it identifies the record, alone or with others. */
  get key(): boolean {
    return this.options.key ?? false;
  }

  /** The most characters that one item may have, if it is text. */
  get maxLength(): number | undefined {
    return undefined;
  }

  /** Each change of its value or state, after all dependants have settled. */
  get changes$(): Observable<Change> {
    return this[internal.changeFeed](false);
  }

  /** Takes what the user has typed so far. */
  edit(text: string): void {
    const cause = editCause();
    withCause(cause, () => {
      this.#assign(this.parse(text), text);
      if (cause.kind === 'edit') cause.typing ??= this.#typed;
    });
  }

  /** Says that the user has left the field: its text is tidied, and its errors show. */
  leave(): void {
    batch(() => {
      this.#type(undefined);
      this[internal.revealProblems]();
    });
  }

  /**
   * Gives it a formula, which runs again when something that it read changes. The result removes the formula.
   *
   * @example
   * total.compute(() => (price.value ?? 0) * (quantity.value ?? 0));
   */
  compute(formula: () => Value | null | undefined, { on = 'change' }: ComputeOptions = {}): () => void {
    this.#formula?.remove();
    const reaction = new Reaction(() => this.#recompute(formula), Phase.formula, this);
    const remove = (): void => {
      reaction.dispose();
      if (this.#formula?.reaction === reaction) this.#setComputed(false);
    };
    withCause(loading, () => {
      this.#formula = { reaction, remove };
      this.#setComputed(on === 'change');
      reaction.drive(this[internal.topicSignal]('value'));
      reaction.invalidate();
      try {
        reaction.refresh();
      } catch (error) {
        remove();
        throw error;
      }
    });
    this.onDispose(remove);
    return remove;
  }

  /** Adds a check of the value, which runs when there is one and the built-in checks pass. The result removes it. */
  addValidator(validator: Validator<Value>, options?: ValidatorOptions): () => void {
    return this[internal.attachRule](() => this.value, validator, options);
  }

  override configure(options: Partial<this['options']>): void {
    batch(() => {
      const isAtDefault = 'default' in options && this.#loaded === undefined && !this.modified;
      super.configure(options);
      if (isAtDefault) this.revert();
      else if ('default' in options) this.#recount();
      if ('validate' in options) this.#applyValidate();
    });
  }

  override load(value: Value | null | undefined): void {
    withCause(loading, () => this.#assign(this[internal.convert](value)));
  }

  override toJSON(): Value | null {
    return this.value;
  }

  override revert(): void {
    withCause(loading, () => (this.#computed ? this[internal.clearMessages]() : this.#write(this.#stored)));
  }

  override reset(): void {
    this.#loaded = undefined;
    this.revert();
  }

  /** @internal Puts an earlier value or unparsed text back, and sets off no cascade or on-edit formula. */
  [internal.restore](value: unknown, text?: string): void {
    const next = text === undefined ? this[internal.convert](value) : this.parse(text);
    withCause(restoreCause(), () => this.#assign(next));
  }

  /** @internal */
  [internal.isSameValue](one: unknown, other: unknown): boolean {
    return sameValue(one, other);
  }

  /** @internal */
  [internal.describe](value: Value | null): string {
    return this.format(value);
  }

  /** @internal */
  override [internal.rebase](stored: unknown, since: unknown = this.baseline): void {
    withCause(loading, () => {
      const next = this[internal.convert](stored);
      const isStoredText = this.#unparsed !== undefined && this.#unparsed === this.#loaded;
      // Stored text that does not parse is null in `toJSON`, so a null that comes back is no news about it.
      if (isStoredText && next === null) return;
      const isUntouched = isStoredText || (!this.#unparsed && this.equals(this.#value, since as Value));
      if (isUntouched) return this.#assign(next, undefined, true);
      this.#loaded = next;
      this.#recount();
    });
  }

  /** @internal */
  override [internal.initializeTree](): void {
    const { default: initial, validate } = this.options;
    if (initial !== undefined) this.revert();
    if (validate) this.#applyValidate();
    super[internal.initializeTree]();
  }

  /** The built-in check of one item. It is tracked. */
  protected checkItem(_item: Item): Problem | undefined {
    return undefined;
  }

  /** @internal */
  protected override get [internal.ownsReportedErrors](): boolean {
    return true;
  }

  /** @internal */
  protected override [internal.builtInProblems](): readonly Problem[] {
    const value = this.#value;
    if (this.#unparsed) return [this.#unparsed.problem];
    if (value === null) return this[internal.settingsInForce].required ? missing : noProblems;
    for (const item of this[internal.itemsOf](value)) {
      const problem = this.checkItem(item);
      if (problem) return [problem];
    }
    return noProblems;
  }

  get #stored(): Value | null | Unparsed {
    return this.#loaded === undefined ? this[internal.convert](this.options.default) : this.#loaded;
  }

  #applyValidate(): void {
    const { validate } = this.options;
    this.#removeValidate?.();
    this.#removeValidate = validate && this.addValidator(validate as Validator<Value>);
  }

  #setComputed(computed: boolean): void {
    if (computed === this.#computed) return;
    this.#computed = computed;
    this.configure({ [internal.computed]: computed } as never);
  }

  #recompute(formula: () => Value | null | undefined): void {
    let result: Value | null | undefined;
    try {
      result = formula();
    } catch (error) {
      if (error instanceof CycleError) throw error;
      this.context.onError(error);
    }
    const cause = currentCause() ?? this.#answered;
    if (!this.#computed && cause?.kind !== 'edit') return;
    withCause(cause, () => {
      this.#write(this[internal.round](result));
      this.#answered = this.#computed ? undefined : cause;
    });
  }

  /** Takes a value from outside. Under a load it is the new baseline too. */
  #assign(next: Value | null | Unparsed, typed?: string, keepTyped = false): void {
    // A formula that an earlier change of this batch has woken must not have the last word.
    this.#formula?.reaction.refresh();
    const isLoad = currentCause()?.kind === 'load';
    if (isLoad) this.#loaded = next;
    if (!this.#computed) {
      this.#write(next, keepTyped && this.equals(this.#value, next as Value) ? this.#typed?.text : typed);
    } else if (!isLoad && currentCause()?.kind === 'edit') {
      throw new Error(
        `"${this.path}" is computed, so it cannot be set. Use compute(formula, { on: 'edit' }) for that.`,
      );
    }
  }

  #write(next: Value | null | Unparsed, typed?: string): void {
    const unparsed = next instanceof Unparsed ? next : undefined;
    const value = unparsed ? null : (next as Value | null);
    const last = this.#value;
    const lastText = this.#unparsed?.text;
    const isNewValue = !this.equals(last, value) || (typed !== undefined && this.#isRespelled(value));
    const isNewText = unparsed?.text !== lastText;
    const isLoad = currentCause()?.kind === 'load';
    this.#answered = undefined;
    if (isNewValue || isLoad) this.#value = value;
    this.#unparsed = unparsed;
    if (isNewValue) {
      this[internal.touchTopic]('value');
      this[internal.announceChange]('value', last, value);
    }
    if (isNewText) this[internal.announceChange]('text', lastText, unparsed?.text);
    if (isNewValue || isNewText) this[internal.recheck]();
    if (isNewValue || isNewText || isLoad) this[internal.clearMessages]();
    this.#type(typed);
    this.#recount();
  }

  /** Typing `7.50` passes through `7.5`, which means the same. What was typed wins, unless it means the stored value. */
  #isRespelled(value: Value | null): boolean {
    return !sameValue(this.#value, value, true) && !this.equals(value, this.baseline);
  }

  #type(typed: string | undefined): void {
    const last = this.#typed?.text;
    if (typed === last) return;
    this.#typed = typed === undefined ? undefined : Object.assign(this.#typed ?? {}, { text: typed });
    this[internal.touchTopic]('text');
    if (typed === undefined || last === undefined)
      this[internal.announceChange]('editing', last !== undefined, typed !== undefined);
  }

  #recount(): void {
    const stored = this.#stored;
    const isStored =
      stored instanceof Unparsed
        ? stored.text === this.#unparsed?.text
        : !this.#unparsed && this.equals(this.#value, stored);
    const modified = !this.#computed && !isStored;
    const hasContent = this.#value !== null || (modified && this.#unparsed !== undefined);
    this[internal.touchTopic]('text');
    this[internal.setFlag]('modified', modified);
    this[internal.setFlag]('filled', !this.#computed && hasContent && (modified || this.#loaded != null));
  }
}

const missing = [/* @__PURE__ */ formTexts.problem('required')];
