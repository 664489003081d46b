/** What a finding is about. With none of these, it is about the whole model. */
export interface Subject {
  /** An operation, as the configuration names it: `Pets.listPets`, by the title of its service. */
  readonly operation?: string;
  /** A resource: `Pet`. */
  readonly resource?: string;
  /** A data object: `PetObject`, `PetList` or `PetCriteria`. */
  readonly object?: string;
  /** The path of a member of that object. */
  readonly field?: string;
}

/**
 * Part of a model's entry in the configuration, such as `{ operations: { 'Pets.list': { paging: false } } }`. It must
 * work when it is pasted. A name that only the user can know is written in angle brackets: `'<argument>'`.
 */
export type Correction = Readonly<Record<string, unknown>>;

/** Something that users would expect to work, and that does not. `mortise generate` counts each kind. */
export type Shortfall = 'no-screen' | 'cannot-save' | 'first-page-only';

/** What the generator concluded about one side of a subject, in words for `mortise explain`. */
export interface Conclusion {
  /** In lower case and without a full stop: `pages by 'offset' and 'limit'`. */
  readonly result: string;
  /** The setting that states this result, for the user to change, or that supplies a missing one. */
  readonly correction?: Correction;
  readonly shortfall?: Shortfall;
}

/** A habit of APIs that the generator recognises. */
export interface Habit {
  /** Short, and unique in its table: `offset-and-limit`. */
  readonly name: string;
  /** What the rule looks for, in lower case and without a full stop. */
  readonly when: string;
}

/** A habit, and how to recognise it. */
export interface Rule<Input, Result> extends Habit {
  /** Gives undefined if the input does not have the habit. */
  match(input: Input): Result | undefined;
}

/** The rules that answer one question, of which the first that matches wins. */
export interface RuleTable<Input, Result> {
  /** The question, in a word or two: `paging`. */
  readonly topic: string;
  readonly rules: readonly Rule<Input, Result>[];
  /** Words a result, or the lack of one. Gives undefined where that is not worth telling. */
  conclude(result: Result | undefined, input: Input): Conclusion | undefined;
}

export interface Finding extends Conclusion {
  readonly subject: Subject;
  readonly topic: string;
  /** The rule that gave the result; absent if none applied. */
  readonly rule?: Habit;
}

/** The rule to record for a result that the configuration states. */
export const configured: Habit = { name: 'configured', when: 'the configuration says so' };

/** Collects every guess about a model. A later finding on the same subject and topic replaces the earlier one. */
export class Findings {
  readonly #found = new Map<string, Finding>();

  get all(): Finding[] {
    return [...this.#found.values()];
  }

  /** Gives the result of the first rule that matches, and records which one did, or that none did. */
  apply<Input, Result>(table: RuleTable<Input, Result>, input: Input, subject: Subject): Result | undefined {
    let result: Result | undefined;
    const rule = table.rules.find((candidate) => {
      result = candidate.match(input);
      return result !== undefined;
    });
    const conclusion = table.conclude(result, input);
    if (conclusion) this.record({ subject, topic: table.topic, rule, ...conclusion });
    return result;
  }

  /** Records what no table gave, such as the result of a setting or of a check. */
  record(finding: Finding): void {
    const { operation, resource, object, field } = finding.subject;
    this.#found.set([finding.topic, operation, resource, object, field].join('\n'), finding);
  }
}
