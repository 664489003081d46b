/** Numbers that look random and depend only on their seed. */
export class Random {
  #state = 0x811c9dc5;

  constructor(seed: string) {
    // FNV-1a.
    for (let at = 0; at < seed.length; at++) this.#state = Math.imul(this.#state ^ seed.charCodeAt(at), 0x01000193);
  }

  /** From 0 up to but not 1, by SplitMix32. */
  next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  }

  /** Both ends are included. */
  integer(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.integer(0, items.length - 1)] as Item;
  }

  /** Replaces each `#` by a digit, each `A` by a capital and each `%` by a hexadecimal digit. */
  fill(mask: string): string {
    const alphabets: Record<string, string> = {
      '#': '0123456789',
      A: 'ABCDEFGHJKLMNPQRSTUVWXYZ',
      '%': '0123456789abcdef',
    };
    return mask.replace(/[#A%]/g, (mark) => this.pick([...(alphabets[mark] ?? mark)]));
  }
}
