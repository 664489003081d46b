const words = (text: string): string[] => text.split(' ');

const givenNames = words(
  'Ada Amir Ana Ben Bianca Carlos Chloe Dara Elif Emil Farah Grace Hana Hugo Ines Ivan Jonas Julia Kai Lena Liam Mara ' +
    'Mateo Mei Nadia Noah Olga Omar Priya Rosa Sam Sofia Theo Uma Victor Wen Yara Zoe',
);
const familyNames = words(
  'Abbott Alvarez Becker Brandt Carver Chen Costa Dubois Eriksen Fischer Garcia Haddad Hughes Ito Jensen Kaur Keller ' +
    'Kowalski Larsen Lopez Marino Moreau Nakamura Novak Okafor Olsen Patel Quinn Reyes Rossi Santos Silva Tanaka ' +
    'Turner Varga Walsh Weber Yilmaz Young Zhang',
);
const trees = words('Alder Aspen Birch Cedar Elm Hazel Juniper Larch Linden Maple Oak Rowan Spruce Willow');

/** Seeded random choices, so that every first start makes the same samples. */
export class Chance {
  #state = 2026;

  /** From 0 up to, but not including, 1: the Park-Miller generator. */
  fraction(): number {
    this.#state = (this.#state * 48_271) % 2_147_483_647;
    return this.#state / 2_147_483_647;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)] as Item;
  }

  maybe<Value>(likelihood: number, value: Value): Value | null {
    return this.fraction() < likelihood ? value : null;
  }

  name(): { given: string; family: string; full: string } {
    const [given, family] = [this.pick(givenNames), this.pick(familyNames)];
    return { given, family, full: `${given} ${family}` };
  }

  tree(): string {
    return this.pick(trees);
  }

  street(): string {
    return `${this.between(1, 240)} ${this.tree()} ${this.pick(['Street', 'Road', 'Lane', 'Avenue'])}`;
  }

  /** In the range that is set aside for fiction. */
  phone(): string {
    return `(${this.between(201, 989)}) 555-01${this.between(10, 99)}`;
  }
}

export function daysAgo(days: number): string {
  return new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);
}

export function times<Item>(count: number, make: (number: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index + 1));
}
