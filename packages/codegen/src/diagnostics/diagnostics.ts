import { didYouMean } from './did-you-mean.js';
import { Findings } from './findings.js';
import { describeLocation, type Location, type Position, positionOf } from './source.js';

/** An error or a warning about a model. It has a position unless it is about no place in a file. */
export interface Diagnostic extends Partial<Position> {
  readonly severity: 'error' | 'warning';
  /** What is wrong, in lower case and without a full stop. */
  readonly message: string;
  /** What to do about it, in the same style. */
  readonly hint?: string;
  readonly file?: string;
}

/** A search for a similar name reads every known one, so a model with thousands of faults gets it for the first only. */
const suggestionLimit = 200;

/** Collects everything that is wrong with a model, so that one run reports it all. */
export class Diagnostics {
  /** What was guessed about the model. Guesses are not faults, so only `mortise explain` prints them. */
  readonly findings = new Findings();
  readonly #found = new Map<string, Diagnostic>();
  #hasErrors = false;

  get hasErrors(): boolean {
    return this.#hasErrors;
  }

  /** Each diagnostic once, in the order of files and lines. */
  get all(): Diagnostic[] {
    return [...this.#found.values()].sort(byPlace);
  }

  /** Reports a fault that stops the generation. */
  error(message: string, location?: Location, hint?: string): void {
    this.#hasErrors = true;
    this.#add({ severity: 'error', message, hint }, location);
  }

  /** Reports something that the generation goes on without. */
  warning(message: string, location?: Location, hint?: string): void {
    this.#add({ severity: 'warning', message, hint }, location);
  }

  /** A hint that names the known name nearest to a wrong one, or else the given advice. */
  suggest(name: string, known: Iterable<string>, advice?: string): string | undefined {
    return (this.#found.size < suggestionLimit ? didYouMean(name, known) : undefined) ?? advice;
  }

  /** Reports `unknown type 'mony'; did you mean 'money'?` as an error. */
  unknown(what: string, name: string, known: Iterable<string>, location?: Location, advice?: string): void {
    const hint = this.suggest(name, known, advice ?? 'declare it, or correct the name');
    this.error(`unknown ${what} '${name}'`, location, hint);
  }

  /** Reports `duplicate type 'money'` as an error, with the place of the first. */
  duplicate(what: string, name: string, location: Location, first: Location): void {
    this.error(`duplicate ${what} '${name}'`, location, `rename it, or remove the one at ${describeLocation(first)}`);
  }

  #add(diagnostic: Diagnostic, location: Location | undefined): void {
    const key = JSON.stringify([diagnostic.severity, diagnostic.message, location?.file.path, location?.offset]);
    if (this.#found.has(key)) return;
    this.#found.set(key, location ? { ...diagnostic, file: location.file.path, ...positionOf(location) } : diagnostic);
  }
}

function byPlace(a: Diagnostic, b: Diagnostic): number {
  if (a.file !== b.file) return (a.file ?? '') < (b.file ?? '') ? -1 : 1;
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}
