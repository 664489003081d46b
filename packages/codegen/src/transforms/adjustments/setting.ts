import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Findings } from '../../diagnostics/findings.js';
import type { DocumentNode } from '../../parsers/documents/document-node.js';

/** A symbol outlives a spread of the options, and stays out of their type. */
const origin = Symbol('origin');

/** Notes where a model's options are written, so that a wrong name among them is reported at its place. */
export function withOrigin<Options extends object>(options: Options, node: DocumentNode | undefined): Options {
  return Object.defineProperty(options, origin, { value: node, enumerable: true });
}

/** A place in a model's options, at which faults are reported. */
export class Setting {
  readonly #diagnostics: Diagnostics;
  readonly #node: DocumentNode | undefined;
  readonly #path: readonly string[];

  private constructor(diagnostics: Diagnostics, node: DocumentNode | undefined, path: readonly string[]) {
    this.#diagnostics = diagnostics;
    this.#node = node;
    this.#path = path;
  }

  static rootOf(options: object, diagnostics: Diagnostics): Setting {
    return new Setting(diagnostics, (options as { [origin]?: DocumentNode })[origin], []);
  }

  /** Where to record what the setting has decided. */
  get findings(): Findings {
    return this.#diagnostics.findings;
  }

  at(key: string | number): Setting {
    return new Setting(this.#diagnostics, this.#node?.get(key), [...this.#path, String(key)]);
  }

  error(message: string, hint?: string): void {
    this.#diagnostics.error(`${message} in '${this.#path.join('.')}'`, this.#node, hint);
  }

  /** Reports a name that is not among the known ones, with the nearest of them, or else the first few. */
  unknown(what: string, name: string, known: readonly string[]): void {
    const listed = `${known.slice(0, 12).join(', ')}${known.length > 12 ? '…' : ''}`;
    const advice = known.length > 0 ? `choose one of ${listed}` : 'there is none to choose';
    this.error(`unknown ${what} '${name}'`, this.#diagnostics.suggest(name, known, advice));
  }

  /** Finds what has a name, or reports that nothing does. */
  find<Named extends { name: string }>(what: string, name: string, among: readonly Named[]): Named | undefined {
    const found = among.find((candidate) => candidate.name === name);
    const names = found ? [] : among.map((candidate) => candidate.name);
    if (!found) this.unknown(what, name, names);
    return found;
  }
}
