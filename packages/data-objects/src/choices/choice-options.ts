import type { ItemFormat, Lookup, LookupIdTypes, LookupItem } from '@mortise/cache-loaders';
import type { Member } from '../members/member.js';
import type { PropertyOptions } from '../properties/definition.js';
import type { RemoteSearch } from './remote-search.js';

/** Widens literal types, so that a field of any string can feed a parameter that is an enum. */
type Widened<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends readonly (infer Item)[]
      ? readonly Widened<Item>[]
      : Value;

/** A value that is followed: that of a property, or of a formula. */
export type Followed<Value = unknown> =
  (Member & { readonly value: Widened<Value> | null }) | (() => Widened<Value> | null | undefined);

/** Where each parameter of a lookup comes from: a property, a formula or a constant. */
export type ParameterSources<Parameters> = {
  readonly [Name in keyof Parameters]: Followed<Parameters[Name]> | Parameters[Name] | null;
};

/** What a cascade does about nulls. An item is unassigned if its attribute is null. */
export interface CascadeOptions {
  /** What is offered while the parent has no value; `all` by default. */
  readonly whenEmpty?: 'all' | 'unassigned';
  /** Offers the unassigned items whatever value the parent has. */
  readonly includeUnassigned?: boolean;
}

/** These are methods, so that a `ChoiceProperty` of one item type can be assigned to a plain `ChoiceProperty`. */
interface ItemRules<Item> {
  /** What a reader sees of an item; its text by default. */
  displayText?(item: Item): string;
  /** What a user types for an item; its id by default. */
  editText?(item: Item): string;
  /** Narrows the choices. It may read other properties, and drops no value. */
  filter?(item: Item): boolean;
  /**
   * Tells whether type-ahead suggests an item. By default each word of the text must start a word of its display or
   * edit text, whatever their case and accents.
   */
  match?(item: Item, text: string): boolean;
  /** The key that choices are sorted by, in place of their display text. False keeps the table's order. */
  readonly sort?: false | { key(item: Item): string | number | null | undefined }['key'];
}

/** Options of `choice`. A path in them is tried from the field's own object, and then from each ancestor. */
export interface ChoiceOptions<
  Item extends LookupItem = LookupItem,
  Multiple extends boolean = boolean,
  Parameters = Record<string, unknown>,
> extends PropertyOptions<Item['id'], Multiple>,
    ItemRules<Item> {
  /** Which ids are valid: those in the table (`known`, the default), those of its `active` items, or `any`. */
  readonly accept?: 'known' | 'active' | 'any';
  /** For each parameter of a contextual lookup, the path of the property behind it, or a constant. */
  readonly parameters?: { readonly [Name in keyof Parameters]: string | { readonly value: Parameters[Name] } };
  /** For each attribute, the path of the property whose value it must match. */
  readonly cascade?: {
    readonly [Name in keyof Item['attributes']]?: string | (CascadeOptions & { readonly parent: string });
  };
  /**
   * When it is required and empty and only one item is on offer, it takes that item. This happens in a new record, and
   * after an edit of a field that it follows. It never changes a record that has only been read.
   */
  readonly selectSole?: boolean;
  /**
   * For a view: where the value cannot be edited, it shows as a badge. This gives the tone for each id, and any other is
   * `neutral`. It has no effect on a multiple choice.
   */
  readonly badge?: Readonly<Record<string, 'neutral' | 'info' | 'success' | 'warning' | 'danger'>>;
  /** Asks the server for suggestions, and never loads the whole table. It is made by `remoteSearch`. */
  readonly search?: RemoteSearch;
}

/** Options of `suggest`. */
export interface SuggestOptions {
  /** The most items to give; 50 by default. */
  readonly limit?: number;
  /** Cancels a remote search. */
  readonly signal?: AbortSignal;
}

/** What `choice` and `reference` hand to their property beside the user's options. */
export interface DeclaredChoice {
  readonly lookup?: Lookup | undefined;
  readonly id?: keyof LookupIdTypes;
}

export const textOf: ItemFormat = (item) => item.text;
