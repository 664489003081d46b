import type { Observable } from 'rxjs';
import type { Change } from '../members/changes.js';
import * as internal from '../members/internal.js';
import { sameValue } from '../members/same.js';
import { batch, currentCause, editCause, isLoading, loading, restoreCause, withCause } from '../reactive/graph.js';
import { formTexts } from '../texts/form-texts.js';
import { noProblems, type Problem } from '../validation/problem.js';
import type { Validator, ValidatorOptions } from '../validation/validator.js';
import { type ComputeOptions, type ItemOf, Unparsed } from './definition.js';
import { Formula } from './formula.js';
import { PropertyState } from './property-state.js';
import { ValueForms } from './value-forms.js';

/** One field: its value, the text that stands for it, and what is wrong with it. A kind of field is a subclass. */
export abstract class Property<Value = unknown, Item = ItemOf<Value>> extends ValueForms<Value, Item> {
  readonly #state: PropertyState<Value> = new PropertyState(this);

  /** Null if it is empty, or if its text does not parse. Setting it is an edit, except in `onInitialized`, where it is a load. */
  get value(): Value | null {
    this.#state.node.track('value');
    return this.#state.value;
  }

  set value(value: Value | null | undefined) {
    withCause(editCause(), () => this.#state.assign(this[internal.convert](value)));
  }

  /** The value as last loaded or saved. */
  get baseline(): Value | null {
    this.#state.node.track('text');
    const { baseline } = this.#state;
    return baseline instanceof Unparsed ? null : baseline;
  }

  /** What an input shows: the text being typed, or else the value in a form that parses back. */
  get editText(): string {
    const { value, unparsedText } = this;
    if (this.access === 'none') return '';
    return this.#state.typed?.text ?? unparsedText ?? this[internal.editTextFor](value);
  }

  /** What a reader sees. */
  get displayText(): string {
    const { value, unparsedText } = this;
    return (this.access !== 'none' && unparsedText) || this.format(value);
  }

  /** Text that was entered and does not parse. It is kept beside the value, and never sent. */
  get unparsedText(): string | undefined {
    this.#state.node.track('text');
    return this.#state.unparsed?.text;
  }

  /** True from a call of `edit` until the user leaves the field. */
  get editing(): boolean {
    this.#state.node.track('text');
    return this.#state.typed !== undefined;
  }

  /** True if a formula gives its value at all times. */
  get computed(): boolean {
    this.#state.node.track('settings');
    return this.#state.computed;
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
      this.#state.assign(this.parse(text), text);
      if (cause.kind === 'edit') cause.typing ??= this.#state.typed;
    });
  }

  /** Says that the user has left the field: its text is tidied, and its errors show. */
  leave(): void {
    batch(() => {
      this.#state.setTyped(undefined);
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
    const running = new Formula(this.#state, formula);
    running.start(on === 'change');
    return () => running.remove();
  }

  /** Adds a check of the value, which runs when there is one and the built-in checks pass. The result removes it. */
  addValidator(validator: Validator<Value>, options?: ValidatorOptions): () => void {
    return this[internal.attachRule](() => this.value, validator, options);
  }

  override configure(options: Partial<this['options']>): void {
    batch(() => {
      const isAtDefault = 'default' in options && this.#state.loaded === undefined && !this.modified;
      super.configure(options);
      if (isAtDefault) this.revert();
      else if ('default' in options) this.#state.updateFlags();
      if ('validate' in options) applyValidate(this.#state);
    });
  }

  override load(value: Value | null | undefined): void {
    // An object loads all its fields in one batch, which spares each of them a batch of its own.
    if (isLoading()) this.#state.assign(this[internal.convert](value));
    else loadAlone(this.#state, value);
  }

  override toJSON(): Value | null {
    return this.value;
  }

  override revert(): void {
    withCause(loading, () =>
      this.#state.computed ? this[internal.clearMessages]() : this.#state.write(this.#state.baseline),
    );
  }

  override reset(): void {
    this.#state.loaded = undefined;
    this.revert();
  }

  /** @internal */
  override get [internal.isNewRecord](): boolean | undefined {
    return this.parent?.[internal.isNewRecord];
  }

  /** @internal */
  get [internal.isComputed](): boolean {
    return this.computed;
  }

  /** @internal */
  get [internal.unparsedText](): string | undefined {
    return this.unparsedText;
  }

  /** @internal Puts an earlier value or unparsed text back, and sets off no cascade or on-edit formula. */
  [internal.restore](value: unknown, text?: string): void {
    const next = text === undefined ? this[internal.convert](value) : this.parse(text);
    withCause(restoreCause(), () => this.#state.assign(next));
  }

  /** @internal Calls a function at the end of each write of its value, before any formula or listener runs. */
  [internal.afterWrite](follow: () => void): void {
    const earlier = this.#state.afterWrite;
    this.#state.afterWrite = () => {
      earlier?.();
      follow();
    };
  }

  /** @internal Gives what the built-in checks of its kind find in any value. */
  [internal.problemOf](value: Value): Problem | undefined {
    if (!Array.isArray(value)) return this.checkItem(value as Value & Item);
    for (const item of this[internal.itemsOf](value)) {
      const problem = this.checkItem(item);
      if (problem) return problem;
    }
    return undefined;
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
    withCause(loading, () => this.#state.rebase(this[internal.convert](stored), since as Value));
  }

  /** @internal */
  override [internal.initializeTree](): void {
    const { default: initial, validate } = this.options;
    if (initial !== undefined) this.revert();
    if (validate) applyValidate(this.#state);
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
    const { value, unparsed, node, isAsLoaded } = this.#state;
    const problem = unparsed?.problem ?? (value === null ? undefined : this[internal.problemOf](value));
    const problems = problem ? [problem] : value === null && node.settings.required ? missing : noProblems;
    return isAsLoaded ? excusingStored(this.#state, problems) : problems;
  }
}

function loadAlone<Value>(state: PropertyState<Value>, value: unknown): void {
  withCause(loading, () => state.assign(state.property[internal.convert](value)));
}

/**
 * What a server has stored must not block an edit of another field, so a problem of the stored value is only a warning.
 * One that an edit has brought about, as by making the field required, stays an error.
 */
function excusingStored<Value>(state: PropertyState<Value>, problems: readonly Problem[]): readonly Problem[] {
  const [problem] = problems;
  const cause = currentCause()?.kind;
  // A lookup that arrives after the load has no cause.
  if (cause === 'load' || (cause === undefined && problems !== missing)) state.storedProblem = problem;
  const isExcused =
    problem && sameValue(problem, state.storedProblem) && state.property[internal.isNewRecord] === false;
  return isExcused ? [{ ...problem, severity: 'warning' }] : problems;
}

/** Adds the validator of the option `validate`, in place of an earlier one. It passes over a stored value. */
function applyValidate<Value>(state: PropertyState<Value>): void {
  const { property } = state;
  const { validate } = property.options;
  const subject = (): unknown => {
    const { value, baseline } = property;
    return baseline !== null && state.isAsLoaded && property[internal.isNewRecord] === false ? null : value;
  };
  state.removeValidate?.();
  state.removeValidate = validate && property[internal.checks].addRule<unknown>(subject, validate, {});
}

const missing = [/* @__PURE__ */ formTexts.problem('required')];
