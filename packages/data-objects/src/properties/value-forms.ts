import { DataMember } from '../members/data-member.js';
import * as internal from '../members/internal.js';
import { sameValue } from '../members/same.js';
import { type PropertyOptions, Unparsed } from './definition.js';
import { itemGap, joinItems, splitItems } from './item-list.js';
import type { Ordering, SortKey } from './ordering.js';

/**
 * What a kind of property decides: how one item is read, written as text and compared. A kind overrides the protected
 * methods, and the public ones apply them to a whole value, which may be empty or a list of items. It holds no state.
 */
export abstract class ValueForms<Value, Item> extends DataMember {
  /** Names the kind, such as `text` or `money`, for a view to pick a control by. */
  abstract readonly kind: string;

  override get options(): PropertyOptions<Item> {
    return super.options;
  }

  /** True if its value is a list. */
  get multiple(): boolean {
    return this.options.multiple ?? false;
  }

  /** Reads text as `edit` would, and changes nothing. */
  parse(text: string): Value | null | Unparsed {
    const { parse } = this.options;
    const items = this.multiple ? splitItems(text, this[internal.itemSeparators]) : text;
    return this[internal.readValue](items, text, (item) => parse?.(`${item}`) ?? this.parseItem(`${item}`));
  }

  /** Gives the display text of any value. */
  format(value: Value | null | undefined): string {
    return this[internal.formatWith](value, (item) => this.formatItem(item));
  }

  /** @internal As `format`, with another way to write an item. */
  [internal.formatWith](value: Value | null | undefined, write: (item: Item) => string): string {
    const { format, nullText = '', restrictedText = '', displaySeparator } = this.options;
    if (this.access === 'none') return restrictedText;
    const texts = this[internal.itemsOf](value).map((item) => format?.(item) ?? write(item));
    return texts.join(texts.length > 1 ? displaySeparator || itemGap(this[internal.itemSeparators]) : '') || nullText;
  }

  /** Tells whether two values mean the same. */
  equals(one: Value | null, other: Value | null): boolean {
    return sameValue(one, other, true);
  }

  /** @internal What its values are, as far as their order goes. */
  get [internal.ordering](): Ordering {
    return 'text';
  }

  /** @internal Gives what one item, or a value that is searched for, is compared by. A number is always its own key. */
  [internal.sortKey](item: unknown): SortKey {
    return typeof item === 'number' || typeof item === 'bigint' ? item : String(item);
  }

  /** @internal Reads a value in its wire form, as `load` does, and changes nothing. */
  [internal.convert](value: unknown): Value | null | Unparsed {
    if (value instanceof Unparsed) return value;
    const items = this.multiple && typeof value === 'string' ? splitItems(value, this[internal.itemSeparators]) : value;
    return this[internal.readValue](items, undefined, this.readItem);
  }

  /** Reads one item from a value in its wire form or from a URL. It does not depend on the locale. */
  protected abstract readItem(value: unknown): Item | Unparsed;

  /** Reads one item from what the user typed, which is not blank. */
  protected parseItem(text: string): Item | Unparsed {
    return this.readItem(text.trim());
  }

  /** The text of one item that `parseItem` reads back. */
  protected editItem(item: Item): string {
    return String(item);
  }

  /** What a reader sees of one item; its edit text by default. */
  protected formatItem(item: Item): string {
    return this.editItem(item);
  }

  /** Tidies the result of a formula. */
  protected roundItem(item: Item): Item | null {
    return item;
  }

  /** Tells whether an input stands for no value. */
  protected isBlank(input: unknown): boolean {
    return input == null || (typeof input === 'string' && input.trim() === '');
  }

  /** The characters that separate typed items. The first one joins them again. */
  protected get separators(): string {
    return ',;\n';
  }

  /** @internal The text of any value that `parse` reads back. */
  protected [internal.editTextFor](value: Value | null): string {
    const texts = this[internal.itemsOf](value).map((item) => this.editItem(item));
    return this.multiple ? joinItems(texts, this[internal.itemSeparators]) : (texts[0] ?? '');
  }

  /** @internal Reads the result of a formula. */
  protected [internal.round](result: Value | null | undefined): Value | null | Unparsed {
    const rounded = this.isBlank(result) ? [] : this[internal.itemsOf](result).map((item) => this.roundItem(item));
    return this[internal.convert](this.multiple ? rounded : rounded[0]);
  }

  /** @internal The items of a value: none, one, or those of a list. */
  protected [internal.itemsOf](value: Value | null | undefined): readonly Item[] {
    if (value == null) return [];
    return (Array.isArray(value) && this.multiple ? value : [value]) as readonly Item[];
  }

  /** @internal */
  protected get [internal.itemSeparators](): string {
    return this.options.separators || this.separators;
  }

  /** @internal Reads one item, or each of a list. If one fails, the result keeps the whole input as its text. */
  protected [internal.readValue](
    input: unknown,
    text: string | undefined,
    read: (item: unknown) => Item | Unparsed,
  ): Value | null | Unparsed {
    if (this.isBlank(input)) return null;
    let result: unknown;
    if (this.multiple) {
      const items = [input].flat().flatMap((item) => (this.isBlank(item) ? [] : [read.call(this, item)]));
      result = items.find((item) => item instanceof Unparsed) ?? (items.length > 0 ? Object.freeze(items) : null);
    } else result = read.call(this, input);
    return result instanceof Unparsed ? new Unparsed(result.problem, text ?? String(input)) : (result as Value | null);
  }
}
