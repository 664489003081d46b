import type { DataMember } from '../members/data-member.js';
import * as internal from '../members/internal.js';
import { batch, currentCause, trackedLater } from '../reactive/graph.js';
import { formTexts } from '../texts/form-texts.js';
import { blocks, noProblems, type Problem } from './problem.js';
import { askSchema, problemsOf, type Validator, type Verdict } from './validator.js';

/** One custom validator at work on one member. Only the answer for the latest value counts. */
export class Rule {
  /** A slow rule waits until the others pass, and is not asked about a value that was merely loaded. */
  readonly slow: boolean;
  /** Whether its latest answer holds an error. */
  blocking = false;
  /** Whether it has yet to be asked about the current value. */
  postponed = false;
  /** Whether it threw. The next save asks again, so that a passing outage does not lock the form. */
  failed = false;
  readonly #member: DataMember;
  readonly #validator: Validator<unknown>;
  readonly #debounce: number | undefined;
  #targets: readonly DataMember[] = [];
  #run: AbortController | undefined;

  constructor(member: DataMember, validator: Validator<unknown>, debounce?: number) {
    this.#member = member;
    this.#validator = validator;
    this.#debounce = debounce;
    this.slow = debounce !== undefined || validator.constructor?.name === 'AsyncFunction';
  }

  /** Drops the last answer, and asks again if there is a subject. What the validator reads before it awaits is tracked. */
  run(subject: unknown, urgent: boolean): void {
    this.#run?.abort();
    this.#run = undefined;
    this.failed = false;
    const cause = currentCause();
    this.postponed = this.slow && !urgent && (!cause || cause.kind === 'load');
    if (this.postponed || (this.#debounce && !urgent)) this.#member.toJSON();
    this.#place(subject === null || this.postponed ? noProblems : this.#start(subject, urgent ? 0 : this.#debounce));
  }

  stop(): void {
    batch(() => this.run(null, true));
  }

  #start(subject: unknown, delay = 0): readonly Problem[] {
    // Most validators answer at once, and never need a signal.
    let controller: AbortController | undefined;
    const signalOf = (): AbortSignal => {
      if (!controller) controller = this.#run = new AbortController();
      return controller.signal;
    };
    const run = {
      get signal(): AbortSignal {
        return signalOf();
      },
    };
    const ask = (): Verdict | Promise<Verdict> =>
      '~standard' in this.#validator
        ? askSchema(this.#validator, this.#member.toJSON())
        : this.#validator(subject, run);
    let answer: Verdict | Promise<Verdict>;
    try {
      answer = delay ? wait(delay, run.signal).then(trackedLater(ask)) : ask();
    } catch (error) {
      return this.#fail(error);
    }
    if (!(answer instanceof Promise)) return problemsOf(answer);

    const { signal } = run;
    const release = this.#member[internal.holdPending]();
    signal.addEventListener('abort', release);
    const finish = (problems: () => readonly Problem[]): void => {
      if (signal.aborted) return;
      batch(() => {
        this.#place(problems());
        release();
      });
    };
    answer.then(
      (verdict) => finish(() => problemsOf(verdict)),
      (error) => finish(() => this.#fail(error)),
    );
    return noProblems;
  }

  #fail(error: unknown): readonly Problem[] {
    this.failed = true;
    this.#member.context.onError(error);
    return [formTexts.problem('checkFailed')];
  }

  #place(problems: readonly Problem[]): void {
    const member = this.#member;
    batch(() => {
      const targets = problems.map(({ path }) => (path && member.memberAt(path)) || member);
      this.blocking = problems.some(blocks);
      for (const target of new Set([...this.#targets, ...targets, member])) {
        target[internal.placeProblems](
          this,
          problems.filter((_, index) => targets[index] === target),
        );
      }
      this.#targets = targets;
    });
  }
}

/** Never resolves once the signal has aborted. */
function wait(delay: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, delay);
    signal.addEventListener('abort', () => clearTimeout(timer));
  });
}
