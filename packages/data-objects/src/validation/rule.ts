import { Cell } from '../reactive/cell.js';
import { batch, currentCause, trackedLater } from '../reactive/graph.js';
import { formTexts } from '../texts/form-texts.js';
import { blocks, noProblems, type Problem } from './problem.js';
import { askSchema, problemsOf, type Validator, type Verdict } from './validator.js';

/** What a rule needs from the member that it checks. */
export interface RuleHost {
  readonly member: { readonly context: { onError(error: unknown): void }; toJSON(): unknown };
  /** Finds the host of the member at a path from this one. */
  hostAt(path: string): RuleHost | undefined;
  /** Replaces the problems that a rule has found with this member. */
  place(rule: Rule, problems: readonly Problem[]): void;
  /** Makes the member pending until the result is called. */
  holdPending(): () => void;
}

/** One of the application's validators, at work on one member. Only its answer for the latest value counts. */
export class Rule<Subject = never> {
  /**
   * A slow rule may ask a server, so it waits until the others pass, and is not asked about a value that was only
   * loaded. It is one that is debounced, is an `async` function, or has been seen to return a promise.
   */
  slow: boolean;
  /** Whether its latest answer holds an error. */
  blocking = false;
  /** Whether it has yet to be asked about the current value. */
  postponed = false;
  /** Whether it threw. The next save asks again, so that a passing outage does not lock the form. */
  failed = false;
  readonly #host: RuleHost;
  readonly #validator: Validator<Subject>;
  readonly #debounce: number | undefined;
  readonly #demands = new Cell(0);
  #demandsMet = 0;
  /** The members that its last answer was about. */
  #targets: readonly RuleHost[] = [];
  #run: AbortController | undefined;

  constructor(host: RuleHost, validator: Validator<Subject>, debounce?: number) {
    this.#host = host;
    this.#validator = validator;
    this.#debounce = debounce;
    this.slow = debounce !== undefined || validator.constructor?.name === 'AsyncFunction';
  }

  /** Drops the last answer, and asks again if there is a subject. What the validator reads before it awaits is tracked. */
  run(subject: Subject | null): void {
    const urgent = this.#demandsMet !== this.#demands.value;
    this.#demandsMet = this.#demands.peek();
    this.#run?.abort();
    this.#run = undefined;
    this.failed = false;
    const cause = currentCause();
    this.postponed = this.slow && !urgent && (!cause || cause.kind === 'load');
    // The validator reads nothing for now, so any change of the member must run the rule again.
    if (this.postponed || (this.#debounce && !urgent)) this.#host.member.toJSON();
    this.#place(subject === null || this.postponed ? noProblems : this.#start(subject, urgent ? 0 : this.#debounce));
  }

  /** Has it run in this batch, with no delay, even if the value was only loaded. */
  demand(): void {
    this.#demands.value = this.#demands.peek() + 1;
  }

  /** Ends the run under way, and takes back what it has found. */
  stop(): void {
    this.#run?.abort();
    this.#place(noProblems);
  }

  #start(subject: Subject, delay = 0): readonly Problem[] {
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
        ? askSchema(this.#validator, this.#host.member.toJSON())
        : this.#validator(subject, run);
    let answer: Verdict | Promise<Verdict>;
    try {
      answer = delay ? wait(delay, run.signal).then(trackedLater(ask)) : ask();
    } catch (error) {
      return this.#fail(error);
    }
    if (!(answer instanceof Promise)) return problemsOf(answer);

    this.slow = true;
    const { signal } = run;
    const release = this.#host.holdPending();
    signal.addEventListener('abort', release);
    const finish = (problems: () => readonly Problem[]): void => {
      if (signal.aborted) return;
      batch(() => {
        this.#place(problems());
        release();
      });
    };
    answer.then(
      (result) => finish(() => problemsOf(result)),
      (error) => finish(() => this.#fail(error)),
    );
    return noProblems;
  }

  #fail(error: unknown): readonly Problem[] {
    this.failed = true;
    this.#host.member.context.onError(error);
    return [formTexts.problem('checkFailed')];
  }

  #place(problems: readonly Problem[]): void {
    const host = this.#host;
    batch(() => {
      const targets = problems.map(({ path }) => (path && host.hostAt(path)) || host);
      this.blocking = problems.some(blocks);
      for (const target of new Set([...this.#targets, ...targets, host])) {
        target.place(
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
