import type { Arguments, Message } from '@mortise/contracts';
import { batch } from '../reactive/graph.js';
import { until } from '../reactive/watch.js';
import { noProblems, type Problem, type ValidationMessage } from '../validation/problem.js';
import type { Validator, ValidatorOptions } from '../validation/validator.js';
import { Checks } from './checks.js';
import * as internal from './internal.js';
import type { Member } from './member.js';
import { TalliedMember } from './tallied-member.js';

/** A member that holds data: a property, an object or a list. It knows its baseline and what is wrong with it. */
export abstract class DataMember extends TalliedMember {
  readonly #checks: Checks = new Checks(this);

  /** Takes stored values as the baseline. That is no edit, so no cascade clears a field and no on-edit formula runs. */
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
    const path = this.#checks.shown.length > 0 ? this.path : '';
    const own = this.#checks.shown.map((message) => (path ? { path, ...message } : message));
    return [...own, ...this[internal.dataParts].flatMap((part) => part.messages)];
  }

  /** Grows each time that it is validated or given messages, and is 0 after a load. A summary opens when it grows. */
  get attempts(): number {
    this[internal.trackTopic]('messages');
    return this.#checks.attempts;
  }

  /** Finds a member by a path that the compiler cannot check. */
  memberAt(_path: string): DataMember | undefined {
    return undefined;
  }

  /** Shows all errors, and resolves to `valid` when lookups and validators have finished. */
  async validate(): Promise<boolean> {
    batch(() => {
      this.#checks.setAttempts(this.#checks.attempts + 1);
      retryFailedRules(this);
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
      clearReported(this);
      this[internal.addMessages](messages);
    });
  }

  /** @internal Shows messages beside those that are there. */
  [internal.addMessages](messages: readonly Message[]): void {
    batch(() => {
      if (messages.length > 0) this.#checks.setAttempts(this.#checks.attempts + 1);
      for (const { path, ...message } of messages) {
        const target = (path && this.memberAt(path)) || this;
        const unknownPath = path && target === this && { path: this.path ? `${this.path}.${path}` : path };
        target.#checks.report({ ...message, ...unknownPath });
      }
    });
  }

  override dispose(): void {
    batch(() => {
      super.dispose();
      for (const flag of ['invalid', 'modified', 'filled'] as const) this[internal.setFlag](flag, false);
      this.#checks.dispose();
    });
  }

  /** @internal */
  get [internal.checks](): Checks {
    return this.#checks;
  }

  /** @internal */
  override [internal.initializeTree](): void {
    this.#checks.recheck();
    super[internal.initializeTree]();
  }

  /** @internal Whether it is, or is a property of, a record that is yet to be stored. Anything else gives undefined. */
  get [internal.isNewRecord](): boolean | undefined {
    return undefined;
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
    this.#checks.setRevealed(true);
    this.#checks.demandRules('postponed');
  }

  /** @internal The members directly below it whose values and messages count as its own. */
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
    this.#checks.recheck();
  }

  /** @internal */
  protected override [internal.onSettingsChanged](): void {
    this.#checks.recheck();
  }

  /** @internal Adds a custom validator, which is skipped while its subject is null. The result removes it. */
  protected [internal.attachRule]<Subject>(
    subject: () => Subject | null,
    validator: Validator<Subject>,
    options: ValidatorOptions = {},
  ): () => void {
    return this.#checks.addRule(subject, validator, options);
  }

  /** @internal Shows or hides what its validators have found. Call it inside a batch. */
  protected [internal.setRevealed](revealed: boolean): void {
    this.#checks.setRevealed(revealed);
  }

  /** @internal Shows no message of its own, as in a form that has just been opened. Call it inside a batch. */
  protected [internal.clearMessages](): void {
    this.#checks.clear();
  }

  /** @internal Replaces the messages that a server or an operation has about this member itself. Call it inside a batch. */
  protected [internal.setReported](messages: readonly Message[]): void {
    this.#checks.setReported(messages);
  }

  /** @internal Whether a reported error makes it invalid. That of a whole object, such as a network failure, does not. */
  protected get [internal.ownsReportedErrors](): boolean {
    return false;
  }
}

/** A member of any kind, for code that hands it what a server sent. The member checks those values itself. */
export interface UntypedMember extends DataMember {
  load(values: unknown): void;
  read?(keys?: Arguments, options?: { readonly keepEdits?: boolean }): Promise<boolean>;
}

function retryFailedRules(member: DataMember): void {
  member[internal.checks].demandRules('failed');
  for (const part of member[internal.attachedMembers]) if (part instanceof DataMember) retryFailedRules(part);
}

function clearReported(member: DataMember): void {
  member[internal.checks].setReported(noProblems);
  for (const part of member[internal.dataParts]) clearReported(part);
}
