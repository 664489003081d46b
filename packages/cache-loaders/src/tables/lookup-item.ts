import type { LookupId } from './lookup-id.js';

/** One entry of a lookup table. Items are frozen, because every form shares them. */
export interface LookupItem<Id extends LookupId = LookupId, Attributes = Record<string, unknown>> {
  readonly id: Id;
  readonly text: string;
  /** An inactive item still resolves, because old records refer to it, but is not offered anew. */
  readonly active: boolean;
  readonly attributes: Readonly<Attributes>;
}

/** An item as a source gives it. Only the id is needed: it is also the default text. */
export interface LookupEntry<Id extends LookupId = LookupId, Attributes = Record<string, unknown>> {
  readonly id: Id;
  readonly text?: string | null;
  readonly active?: boolean | null;
  readonly attributes?: Attributes;
  /** The text in other languages, by language tag: `{ de: 'Gebunden', 'de-CH': 'Bunde' }`. */
  readonly translations?: Readonly<Record<string, string>>;
}

/** Spells an item as text, to show it or to find it by. */
export type ItemFormat<Item = LookupItem> = (item: Item) => string;

/** Makes an entry an item. A later entry with the same id adds its attribute values to the earlier item's. */
export function toItem(entry: LookupEntry, earlier?: LookupItem): LookupItem {
  const item = {
    id: entry.id,
    text: entry.text ?? String(entry.id),
    active: entry.active ?? true,
    ...earlier,
    attributes: frozenCopy(earlier ? collect(earlier.attributes, entry.attributes) : (entry.attributes ?? {})),
  };
  return Object.freeze(item);
}

function collect(earlier: object, later: object = {}): Record<string, unknown> {
  const attributes = new Map<string, unknown>(Object.entries(earlier));
  for (const [name, value] of Object.entries(later)) {
    const known = attributes.get(name);
    if (known == null) attributes.set(name, value);
    else if (value != null && known !== value) attributes.set(name, [...new Set([known, value].flat())]);
  }
  return Object.fromEntries(attributes);
}

function frozenCopy<Value>(value: Value): Value {
  if (Array.isArray(value)) return Object.freeze(value.map(frozenCopy)) as Value;
  if (typeof value !== 'object' || !value) return value;
  const copy = { ...value };
  for (const name in copy) copy[name] = frozenCopy(copy[name]);
  return Object.freeze(copy);
}
