import type { CriterionField } from '../criteria/criterion-field.js';
import { Cell } from '../reactive/cell.js';
import { batch } from '../reactive/graph.js';

/** What a quick search needs from its list. */
interface QuickSearchHost {
  /** The criterion that takes the text, if the list's server can search by one. */
  readonly field: CriterionField | undefined;
  /** True if the list has all its rows, and so can search them itself. It is tracked. */
  holdsAll(): boolean;
  filter(text: string): void;
  read(): Promise<boolean>;
}

/**
 * What stands behind the search box of a list. Where the list's criteria name a `quickSearch` field, the text goes to the
 * server in that field. Otherwise a list that holds all its rows looks for the words in its visible cells, without regard
 * to case or accents. Every getter is tracked.
 */
export class QuickSearch {
  readonly #host: QuickSearchHost;
  readonly #words = new Cell('');

  /** @internal */
  constructor(host: QuickSearchHost) {
    this.#host = host;
  }

  /** False if the list holds only a part of its rows, and its server cannot search them by a text. */
  get available(): boolean {
    return this.field ? this.field.input.access !== 'none' : this.#host.holdsAll();
  }

  /** The criterion that takes the text. It is undefined where the list searches its own rows. */
  get field(): CriterionField | undefined {
    return this.#host.field;
  }

  /** The text to search for. Setting it filters a list's own rows at once; a server is asked by the next `read`. */
  get text(): string {
    return this.field ? this.field.input.editText : this.#words.value;
  }

  set text(text: string) {
    const { field } = this;
    batch(() => {
      if (field) {
        field.clear();
        field.input.edit(text.trim());
      } else if (text !== this.#words.peek()) {
        this.#words.value = text;
        this.#host.filter(text);
      }
    });
  }

  /** Sets the text, and reads the list if it is the server that searches. On false, the list's `messages` say why. */
  async run(text: string): Promise<boolean> {
    if (!this.available) return false;
    this.text = text;
    return !this.field || this.#host.read();
  }
}
