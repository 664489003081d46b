import type { Message } from '@mortise/contracts';
import { Cell } from '../reactive/cell.js';
import { batch, Phase, Reaction } from '../reactive/graph.js';
import { until } from '../reactive/watch.js';
import { blocks, messageOf, noProblems, type Problem, type ValidationMessage } from '../validation/problem.js';
import { Rule } from '../validation/rule.js';
import type { Validator, ValidatorOptions } from '../validation/validator.js';
import * as internal from './internal.js';
import type { Member } from './member.js';
import { sameValue } from './same.js';
import { TalliedMember } from './tallied-member.js';

/** A member that holds data: a property, an object or a list. It knows its baseline and what is wrong with it. */
export abstract class DataMember extends TalliedMember {
  readonly #check = new Reaction<DataMember>(DataMember.#judge, Phase.check, this);
  #faults: readonly Problem[] = noProblems;
  #rules: Map<Rule, Cell<number>> | undefined;
  #placed: Map<object, readonly Problem[]> | undefined;
  #reported: readonly Message[] = noProblems;
  #revealed = false;
  #attempts = 0;
  #shown: readonly ValidationMessage[] = noProblems;

  /** Takes stored values as the baseline. Nothing is dropped or repriced because of them. */
  abstract load(values: never): void;
  /** The current values in their wire form. */
  abstract toJSON(): unknown;
  /** Goes back to the baseline. */
  abstract revert(): void;
  /** Clears values and messages. */
  abstract reset(): void;
  /**
   * @internal Takes stored values as the baseline, and keeps what was edited since `toJSON` gave `since`, or else since
   * the last baseline.
   */
  abstract [internal.rebase](stored: unknown, since?: unknown): void;

  /** Reads a child that has a read operation of its own, as part of its parent's `read`. */
  read?(keys?: never, options?: { readonly keepEdits?: boolean }): Promise<boolean>;

  /** What there is to show about it and all below it. Each has the path of its field from the root object. */
  get messages(): readonly ValidationMessage[] {
    this[internal.trackTopic]('messages');
    const path = this.#shown.length > 0 ? this.path : '';
    const own = this.#shown.map((message) => (path ? { path, ...message } : message));
    return [...own, ...this[internal.dataParts].flatMap((part) => part.messages)];
  }

  /** Grows each time that it is validated or given messages, and is 0 after a load. A summary opens when it grows. */
  get attempts(): number {
    this[internal.trackTopic]('messages');
    return this.#attempts;
  }

  /** Finds a member by a path that the compiler cannot check. */
  memberAt(_path: string): DataMember | undefined {
    return undefined;
  }

  /** Shows all errors, and resolves to `valid` when lookups and validators have finished. */
  async validate(): Promise<boolean> {
    batch(() => {
      this.#setAttempts(this.#attempts + 1);
      this.#retryRules();
      this[internal.revealProblems]();
    });
    while (this.pending && !this.disposed) {
      await until(() => this.disposed || !this.pending);
      batch(() => this[internal.revealProblems]());
    }
    return this.valid;
  }

  /** Shows messages, each on the field that its path from here names, in place of those of the last call. */
  showMessages(messages: readonly Message[]): void {
    batch(() => {
      this.#clearReported();
      this[internal.addMessages](messages);
    });
  }

  /** @internal Shows messages beside those that are there. */
  [internal.addMessages](messages: readonly Message[]): void {
    batch(() => {
      if (messages.length > 0) this.#setAttempts(this.#attempts + 1);
      for (const { path, ...message } of messages) {
        const target = (path && this.memberAt(path)) || this;
        const unknownPath = path && target === this && { path: this.path ? `${this.path}.${path}` : path };
        target[internal.setReported]([...target.#reported, { ...message, ...unknownPath }]);
      }
    });
  }

  override dispose(): void {
    batch(() => {
      super.dispose();
      this.#check.dispose();
      for (const tally of ['invalid', 'modified', 'filled'] as const) this[internal.setFlag](tally, false);
      if (this.#shown.length > 0) this.#touchMessages();
    });
  }

  /** @internal */
  override [internal.initializeTree](): void {
    this[internal.recheck]();
    super[internal.initializeTree]();
  }

  /** @internal The name of its class, for the keys of labels. */
  get [internal.declaredName](): string | undefined {
    return this.parent?.[internal.declaredName];
  }

  /** @internal The step of a path that leads to one of its members. A list answers with the row's index. */
  [internal.nameOf](member: Member): string {
    return member.name;
  }

  /** @internal Shows the errors of it and all below it. It is the first step of a save. Call it inside a batch. */
  [internal.revealProblems](): void {
    for (const part of this[internal.dataParts]) part[internal.revealProblems]();
    this[internal.setRevealed](true);
    for (const [rule, demands] of this.#rules ?? []) if (rule.postponed) demands.value++;
  }

  /** @internal Replaces the problems that one source, such as a rule of an ancestor, has found with it. */
  [internal.placeProblems](source: object, problems: readonly Problem[]): void {
    this.#placed ??= new Map();
    const wasBlocked = this.#placed.get(source)?.some(blocks) ?? false;
    this.#placed.set(source, problems);
    if (wasBlocked !== problems.some(blocks) && source instanceof Rule && !source.slow)
      this[internal.touchTopic]('problems');
    this.#publish();
  }

  /** @internal The data members below it that it answers for. */
  protected get [internal.dataParts](): readonly DataMember[] {
    return [...this[internal.attachedMembers]].filter(
      (part): part is DataMember => part instanceof DataMember && !part.options[internal.standalone],
    );
  }

  /** @internal Its built-in checks. They are tracked, and skipped while it is hidden or not editable. */
  protected [internal.builtInProblems](): readonly Problem[] {
    return noProblems;
  }

  /** @internal Asks for `builtInProblems` to run again. Call it inside a batch. */
  protected [internal.recheck](): void {
    this.#check.invalidate();
  }

  /** @internal */
  protected override [internal.onSettingsChanged](): void {
    this[internal.recheck]();
  }

  /** @internal Adds a custom validator, which is skipped while its subject is null. The result removes it. */
  protected [internal.attachRule](
    subject: () => unknown,
    validator: Validator<never>,
    options: ValidatorOptions = {},
  ): () => void {
    const rule = new Rule(this, validator as Validator<unknown>, options.debounce);
    const demands = new Cell(0);
    this.#rules ??= new Map();
    const rules = this.#rules.set(rule, demands);
    const open = this[internal.addDerived](() => {
      this[internal.trackTopic]('problems');
      const isBlocked = rule.slow && [...rules.keys()].some((other) => other.blocking && !other.slow);
      return this.editable && this.visible && !isBlocked && this.#faults.length === 0;
    });
    let demanded = 0;
    const run = (): void => {
      this.#check.refresh();
      const urgent = demanded !== demands.value;
      demanded = demands.value;
      rule.run(open.value ? subject() : null, urgent);
    };
    const stop = this[internal.addEffect](run, rule.slow ? Phase.request : Phase.check);
    const remove = (): void => {
      stop();
      rule.stop();
      rules.delete(rule);
    };
    this.onDispose(remove);
    return remove;
  }

  /** @internal Shows or hides what its validators have found. Call it inside a batch. */
  protected [internal.setRevealed](revealed: boolean): void {
    if (revealed === this.#revealed) return;
    this.#revealed = revealed;
    this.#publish();
  }

  /** @internal Makes it as quiet as a fresh form. Call it inside a batch. */
  protected [internal.clearMessages](): void {
    this.#setAttempts(0);
    this[internal.setRevealed](false);
    this[internal.setReported](noProblems);
  }

  /** @internal Replaces the messages that a server or an operation has about this member itself. Call it inside a batch. */
  protected [internal.setReported](messages: readonly Message[]): void {
    if (messages.length + this.#reported.length === 0) return;
    this.#reported = messages;
    this.#publish();
  }

  /** @internal Whether a reported error makes it invalid. That of a whole object, such as a network failure, does not. */
  protected get [internal.ownsReportedErrors](): boolean {
    return false;
  }

  #retryRules(): void {
    for (const [rule, demands] of this.#rules ?? []) if (rule.failed) demands.value++;
    for (const member of this[internal.attachedMembers]) if (member instanceof DataMember) member.#retryRules();
  }

  #setAttempts(attempts: number): void {
    if (attempts === this.#attempts) return;
    this.#attempts = attempts;
    this[internal.touchTopic]('messages');
  }

  #clearReported(): void {
    this[internal.setReported](noProblems);
    for (const part of this[internal.dataParts]) part.#clearReported();
  }

  static #judge(member: DataMember): void {
    const { editable, visible } = member[internal.settingsInForce];
    const faults = editable && visible ? member[internal.builtInProblems]() : noProblems;
    // What shows is worded again in any case, as the label may have changed.
    if (faults !== member.#faults) member[internal.touchTopic]('problems');
    else if (!member.#revealed) return;
    member.#faults = faults;
    member.#publish();
  }

  #publish(): void {
    const problems = this.#placed ? [...this.#faults, ...[...this.#placed.values()].flat()] : this.#faults;
    this[internal.setFlag](
      'invalid',
      problems.some(blocks) || (this[internal.ownsReportedErrors] && this.#reported.some(blocks)),
    );
    const last = this.#shown;
    const found = this.#revealed ? batch(() => problems.map((problem) => messageOf(problem, this))) : noProblems;
    const shown = this.#reported.length > 0 ? [...found, ...this.#reported] : found;
    if (sameValue(shown, last)) return;
    this.#shown = shown;
    this[internal.announceChange]('messages', last, shown);
    this.#touchMessages();
  }

  #touchMessages(): void {
    this[internal.touchTopic]('messages');
    if (this.parent && !this.options[internal.standalone]) this.parent.#touchMessages();
  }
}
