/** The words of a name: its runs of letters and digits, in any script, and underscores. */
function wordsOf(name: string): string[] {
  return name.match(/[\p{ID_Continue}$]+/gu) ?? [];
}

/** Turns `line` into `Line`. */
export function upperFirst(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}

/** Turns `address line1` into `AddressLine1`. Only the first letter of each word changes. */
export function pascalCase(name: string): string {
  return wordsOf(name).map(upperFirst).join('');
}

/** Turns `address line1` into `addressLine1`. */
export function camelCase(name: string): string {
  return pascalCase(name).replace(/^./u, (first) => first.toLowerCase());
}

/** Hands out names that differ from each other, by numbering those that are taken: `Invoice`, `Invoice2`. */
export class DistinctNames {
  readonly #fold: (name: string) => string;
  /** For each name that is taken, the last number that was tried after it. */
  readonly #taken = new Map<string, number>();

  /** @param fold Gives what two names must differ in; by default, they themselves. */
  constructor(reserved: Iterable<string> = [], fold: (name: string) => string = (name) => name) {
    this.#fold = fold;
    for (const name of reserved) this.#taken.set(fold(name), 1);
  }

  has(name: string): boolean {
    return this.#taken.has(this.#fold(name));
  }

  claim(wanted: string): string {
    const first = this.#fold(wanted);
    let [name, key] = [wanted, first];
    let number = this.#taken.get(first) ?? 1;
    while (this.#taken.has(key)) {
      name = `${wanted}${++number}`;
      key = this.#fold(name);
    }
    this.#taken.set(key, 1).set(first, number);
    return name;
  }
}
