import type { Message } from '@mortise/contracts';
import { Phase, Reaction, untracked } from '../reactive/graph.js';
import { blocks, messageOf, noProblems, type Problem, type ValidationMessage } from '../validation/problem.js';
import { Rule, type RuleHost } from '../validation/rule.js';
import type { Validator, ValidatorOptions } from '../validation/validator.js';
import type { DataMember } from './data-member.js';
import type { Flags } from './flags.js';
import * as internal from './internal.js';
import { sameValue } from './same.js';
import type { TreeNode } from './tree-node.js';

/**
 * What is wrong with one member, and how much of that the user is shown.
 *
 * There are three sources. The built-in checks, such as `required`, run whenever the value changes. Rules are the
 * application's validators, of this member or of an ancestor. Reported messages come from a server. Problems of the
 * first two make the member invalid at once, but show only once they are revealed, by leaving the field or by a save.
 * Reported messages always show.
 */
export class Checks implements RuleHost {
  readonly member: DataMember;
  /** The messages that the member itself shows. */
  shown: readonly ValidationMessage[] = noProblems;
  /** How often it has been validated or given messages since it was loaded. */
  attempts = 0;
  readonly #node: TreeNode;
  readonly #flags: Flags;
  readonly #builtInCheck: Reaction<DataMember>;
  #builtIn: readonly Problem[] = noProblems;
  #rules: Set<Rule> | undefined;
  #foundByRules: Map<Rule, readonly Problem[]> | undefined;
  #reported: readonly Message[] = noProblems;
  #revealed = false;

  constructor(member: DataMember) {
    this.member = member;
    this.#node = member[internal.node];
    this.#flags = member[internal.flags];
    this.#builtInCheck = new Reaction(runBuiltInCheck, Phase.check, member);
  }

  /** Asks for the built-in checks to run again. Call it inside a batch, as all methods here that change something. */
  recheck(): void {
    this.#builtInCheck.invalidate();
  }

  /** Runs the built-in checks, which a member that is hidden or not editable always passes. */
  checkNow(): void {
    const { editable, visible } = this.#node.settings;
    const problems = editable && visible ? this.member[internal.builtInProblems]() : noProblems;
    // What shows is worded again in any case, as the label may have changed.
    if (problems !== this.#builtIn) this.#node.touch('problems');
    else if (!this.#revealed) return;
    this.#builtIn = problems;
    this.#publish();
  }

  /** Adds a validator, which is skipped while its subject is null or a built-in check fails. The result removes it. */
  addRule<Subject>(
    subject: () => Subject | null,
    validator: Validator<Subject>,
    { debounce }: ValidatorOptions,
  ): () => void {
    const { member } = this;
    const rule = new Rule(this, validator, debounce);
    this.#rules ??= new Set();
    const rules = this.#rules.add(rule);
    const mayRun = member[internal.addDerived](() => {
      this.#node.track('problems');
      const waits = rule.slow && [...rules].some((other) => other.blocking && !other.slow);
      return member.editable && member.visible && !waits && this.#builtIn.length === 0;
    });
    const run = (): void => {
      this.#builtInCheck.refresh();
      rule.run(mayRun.value ? subject() : null);
    };
    const stop = this.#node.addEffect(run, rule.slow ? Phase.request : Phase.check);
    const remove = (): void => {
      stop();
      rule.stop();
      rules.delete(rule);
    };
    this.#node.onDispose(remove);
    return remove;
  }

  hostAt(path: string): Checks | undefined {
    return this.member.memberAt(path)?.[internal.checks];
  }

  holdPending(): () => void {
    return this.#flags.holdPending();
  }

  place(rule: Rule, problems: readonly Problem[]): void {
    this.#foundByRules ??= new Map();
    const wasBlocked = this.#foundByRules.get(rule)?.some(blocks) ?? false;
    this.#foundByRules.set(rule, problems);
    if (wasBlocked !== problems.some(blocks) && !rule.slow) this.#node.touch('problems');
    this.#publish();
  }

  /** Runs at once the rules that have not been asked about the current value, or that threw. */
  demandRules(which: 'postponed' | 'failed'): void {
    for (const rule of this.#rules ?? []) if (rule[which]) rule.demand();
  }

  setRevealed(revealed: boolean): void {
    if (revealed === this.#revealed) return;
    this.#revealed = revealed;
    this.#publish();
  }

  setReported(messages: readonly Message[]): void {
    if (messages.length + this.#reported.length === 0) return;
    this.#reported = messages;
    this.#publish();
  }

  report(message: Message): void {
    this.setReported([...this.#reported, message]);
  }

  setAttempts(attempts: number): void {
    if (attempts === this.attempts) return;
    this.attempts = attempts;
    this.#node.touch('messages');
  }

  /** Shows nothing, as in a form that has just been opened. */
  clear(): void {
    this.setAttempts(0);
    this.setRevealed(false);
    this.setReported(noProblems);
  }

  dispose(): void {
    this.#builtInCheck.dispose();
    if (this.shown.length > 0) this.#touchMessages();
  }

  /** Brings the `invalid` flag and the shown messages up to date. */
  #publish(): void {
    const { member } = this;
    const problems = this.#foundByRules
      ? [...this.#builtIn, ...[...this.#foundByRules.values()].flat()]
      : this.#builtIn;
    const isRefused = this.#reported.some(blocks) && member[internal.ownsReportedErrors];
    this.#flags.set('invalid', isRefused || problems.some(blocks));
    const last = this.shown;
    const found = this.#revealed ? messagesOf(problems, member) : noProblems;
    const shown = this.#reported.length > 0 ? [...found, ...this.#reported] : found;
    if (sameValue(shown, last)) return;
    this.shown = shown;
    this.#node.announce('messages', last, shown);
    this.#touchMessages();
  }

  /** An object's messages include those of its members, so its readers are woken too. */
  #touchMessages(): void {
    for (let node: TreeNode | undefined = this.#node; node; node = node.parent) {
      node.touch('messages');
      if (node.options[internal.standalone]) return;
    }
  }
}

/** The label that they use is not tracked here, since a change of it asks for the checks again. */
function messagesOf(problems: readonly Problem[], member: DataMember): readonly ValidationMessage[] {
  return untracked(() => problems.map((problem) => messageOf(problem, member)));
}

/** One function for all members, so that a large form makes no closure for each. */
function runBuiltInCheck(member: DataMember): void {
  member[internal.checks].checkNow();
}
