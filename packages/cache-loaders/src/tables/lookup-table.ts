import type { LookupId } from './lookup-id.js';
import { type ItemFormat, type LookupEntry, type LookupItem, toItem } from './lookup-item.js';

/** How a table compares and orders its items. */
export interface LookupTableOptions {
  /** Off by default: `hc` then finds `HC`, unless the table has an `hc` too. */
  readonly caseSensitive?: boolean;
  /** The items are offered in the order given, rather than sorted by their text. */
  readonly ordered?: boolean;
}

/** Ids compare as trimmed text: some servers send every id as a string, and fixed-width columns pad theirs. */
const idFormat = (item: { id: LookupId }): string => String(item.id).trim();
const textFormat: ItemFormat = (item) => item.text;

/** The items a field can choose from, found in constant time. A table never changes: a reload makes a new one. */
export class LookupTable<Item extends LookupItem = LookupItem> {
  readonly name: string;
  readonly caseSensitive: boolean;
  readonly ordered: boolean;
  /** Every item, inactive ones too, in the order of the source. */
  readonly items: readonly Item[];
  readonly #byId = new Map<string, Item>();
  readonly #indexes = new WeakMap<object, Map<string, Item[]>>();
  readonly #translations = new Map<string, Readonly<Record<string, string>>>();
  readonly #byLocale = new Map<string, LookupTable<Item>>();

  constructor(
    name: string,
    entries: Iterable<LookupEntry<Item['id'], Item['attributes']>>,
    { caseSensitive = false, ordered = false }: LookupTableOptions = {},
  ) {
    for (const entry of entries) {
      if (entry.id == null)
        throw new Error(`Lookup "${name}" has an item with no id. Check what its ids are read from.`);
      const key = idFormat(entry);
      this.#byId.set(key, toItem(entry, this.#byId.get(key)) as Item);
      if (entry.translations) this.#translations.set(key, entry.translations);
    }
    this.name = name;
    this.caseSensitive = caseSensitive;
    this.ordered = ordered;
    this.items = Object.freeze([...this.#byId.values()]);
  }

  /** The item with this id, active or not. `5` and `'5'` are the same id. */
  get(id: LookupId): Item | undefined {
    const key = idFormat({ id });
    return this.#byId.get(key) ?? this.find(key, idFormat);
  }

  /** The first item that the format spells this way. The default format is the item's text. */
  find(key: string, format?: ItemFormat<Item>): Item | undefined {
    return this.findAll(key, format)[0];
  }

  /** Every item that the format spells this way. Each format function is indexed once, on its first use. */
  findAll(key: string, format: ItemFormat<Item> = textFormat): readonly Item[] {
    let index = this.#indexes.get(format);
    if (!index) {
      index = new Map();
      for (const item of this.items) {
        const spelling = this.#fold(format(item));
        if (!index.get(spelling)?.push(item)) index.set(spelling, [item]);
      }
      this.#indexes.set(format, index);
    }
    return Object.freeze(index.get(this.#fold(key)) ?? []);
  }

  /** This table with each text in the locale's regional language, else in its language, else as it is. */
  translated(locale: string): LookupTable<Item> {
    if (!this.#translations.size) return this;
    let table = this.#byLocale.get(locale);
    if (!table) {
      const { language, region } = new Intl.Locale(locale);
      const entries = this.items.map((item) => {
        const texts = this.#translations.get(idFormat(item));
        return { ...item, text: texts?.[locale] ?? texts?.[`${language}-${region}`] ?? texts?.[language] ?? item.text };
      });
      table = new LookupTable(this.name, entries, this);
      this.#byLocale.set(locale, table);
    }
    return table;
  }

  #fold(key: string): string {
    return this.caseSensitive ? key : key.toLowerCase();
  }
}
