/** Decodes the percent-escapes of a text. A stray `%` stays as it is. */
export function percentDecode(text: string): string {
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return new URLSearchParams(`=${text.replace(/[&+]/g, encodeURIComponent)}`).get('') ?? text;
  }
}

/** What is left of a name, starting at a dot or a bracket, and its value as it was sent. */
type Entry = readonly [rest: string, encoded: string];

/**
 * The names and values of a query string, a form or a cookie header. A name can be a path, as in `price.values`,
 * `sort[0].field` or `range[from]`. Values stay encoded until they are read, because lists are split first.
 */
export class Pairs {
  static readonly #none = new Pairs([], true);
  readonly #entries: readonly Entry[];
  readonly #ignoresCase: boolean;

  private constructor(entries: readonly Entry[], ignoresCase: boolean) {
    this.#entries = entries;
    this.#ignoresCase = ignoresCase;
  }

  static ofQuery(text: string): Pairs {
    return text === '' ? Pairs.#none : Pairs.#parse(text.replaceAll('+', '%20').split('&'));
  }

  static ofCookies(header: string | null): Pairs {
    return Pairs.#parse((header ?? '').split(';').map((pair) => pair.trim()));
  }

  static #parse(pairs: readonly string[]): Pairs {
    const entries = pairs.filter(Boolean).map((pair): Entry => {
      const at = pair.indexOf('=');
      return at < 0 ? [`.${percentDecode(pair)}`, ''] : [`.${percentDecode(pair.slice(0, at))}`, pair.slice(at + 1)];
    });
    return new Pairs(entries, true);
  }

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  /** Names match in any case, unless this has been called. */
  caseSensitive(): Pairs {
    return this.isEmpty ? this : new Pairs(this.#entries, false);
  }

  /** The pairs of a name and of the paths below it, each with what is left of its name. */
  within(name: string): Pairs {
    if (this.isEmpty) return this;
    const entries: Entry[] = [];
    for (const [rest, encoded] of this.#entries) {
      const left = this.#after(rest, name);
      if (left !== undefined) entries.push([left, encoded]);
    }
    return new Pairs(entries, this.#ignoresCase);
  }

  without(names: readonly string[]): Pairs {
    const entries = this.#entries.filter(([rest]) => names.every((name) => this.#after(rest, name) === undefined));
    return new Pairs(entries, this.#ignoresCase);
  }

  /** Groups the pairs by the first part of their names; with `isFlat`, a dot does not end that part. */
  parts(isFlat = false): Map<string, Pairs> {
    const groups = new Map<string, Entry[]>();
    for (const [rest, encoded] of this.#entries) {
      const [head, bracketed, dotted] =
        (isFlat ? /^\[([^\]]+)\]|^\.(.+)/s : /^\[([^\]]+)\]|^\.([^.[]+)/).exec(rest) ?? [];
      const name = bracketed ?? dotted;
      if (head === undefined || name === undefined) continue;
      if (!groups.has(name)) groups.set(name, []);
      groups.get(name)?.push([rest.slice(head.length), encoded]);
    }
    return new Map([...groups].map(([name, entries]) => [name, new Pairs(entries, this.#ignoresCase)]));
  }

  /** The values of a name, or without one the values whose name is used up. */
  encodedValues(name?: string): string[] {
    const own = name === undefined ? this : this.within(name);
    return own.#entries.filter(([rest]) => rest === '' || rest === '[]').map(([, encoded]) => encoded);
  }

  values(name?: string): string[] {
    return this.encodedValues(name).map(percentDecode);
  }

  /** The first value of the first of some names that has one. */
  first(...names: readonly string[]): string | undefined {
    return names.flatMap((name) => this.values(name))[0];
  }

  #after(rest: string, name: string): string | undefined {
    const given = rest.slice(1, name.length + 1);
    if (given !== name && !(this.#ignoresCase && given.toLowerCase() === name.toLowerCase())) return undefined;
    const left = rest.slice(name.length + 1);
    if (rest.startsWith('[')) return left.startsWith(']') ? left.slice(1) : undefined;
    return rest !== '' && /^(?:$|[.[])/.test(left) ? left : undefined;
  }
}
