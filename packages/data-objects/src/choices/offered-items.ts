import type { LookupItem } from '@mortise/cache-loaders';
import { sameItems } from '../members/same.js';
import type { Derived } from '../reactive/cell.js';
import { cascadeTest } from './cascade.js';
import type { ChoiceHost } from './choice-host.js';
import { type SuggestOptions, textOf } from './choice-options.js';
import { sortedItems } from './item-order.js';
import { bestMatches, searchForm } from './text-match.js';

/** Works out which items a choice offers, in which order, and which of them match what the user types. */
export class OfferedItems {
  readonly #host: ChoiceHost;
  /** The selected items that are inactive. They are kept apart so that picking an active item filters nothing again. */
  readonly #inactive: Derived<readonly LookupItem[]>;
  readonly #all: Derived<readonly LookupItem[]>;
  /** The search forms of each item on offer, so that a keystroke formats nothing. */
  readonly #forms: Derived<readonly (readonly string[])[]>;

  /** @param isWaiting Tells whether nothing can be offered yet, because a field that it follows may still be cleared. */
  constructor(host: ChoiceHost, isWaiting: () => boolean) {
    this.#host = host;
    const selected = (): LookupItem[] => host.ids().flatMap((id) => host.source.value?.table?.get(id) ?? []);
    this.#inactive = host.derive(() => selected().filter(({ active }) => !active), sameItems);
    this.#all = host.derive(() => (isWaiting() ? [] : this.#offer()), sameItems);
    this.#forms = host.derive(() => {
      host.options();
      return this.all.map((item) => this.#formsOf(item));
    });
  }

  /** It is tracked. */
  get all(): readonly LookupItem[] {
    return this.#all.value;
  }

  /** Reads the cascades and the filter, and gives the test of whether an item may be offered. */
  test(): (item: LookupItem) => boolean {
    const { filter } = this.#host.options();
    const inactive = new Set(this.#inactive.value.map(({ id }) => id));
    const passesCascades = cascadeTest(this.#host.cascades.value);
    return (item) => (item.active || inactive.has(item.id)) && passesCascades(item) && (!filter || filter(item));
  }

  async suggest(text: string, { limit = 50, signal }: SuggestOptions): Promise<readonly LookupItem[]> {
    const { match } = this.#host.options();
    const source = this.#host.source.peek();
    const matching = (items: readonly LookupItem[]): LookupItem[] => {
      if (match) return firstOf(items, limit, (item) => match(item, text));
      const forms = items === this.all && text.trim() ? this.#forms.value : undefined;
      return bestMatches(items, text, (item, index) => forms?.[index] ?? this.#formsOf(item));
    };
    if (source?.search) return source.search({ text, limit, signal, offers: this.test(), matching });
    if (source?.demand) {
      source.demand();
      await this.#host.property.settled();
      signal?.throwIfAborted();
      if (source.state.status === 'failed') throw source.state.error;
    }
    return matching(this.all).slice(0, limit);
  }

  #formsOf(item: LookupItem): string[] {
    return this.#host.textsOf(item).map(searchForm);
  }

  #offer(): readonly LookupItem[] {
    const table = this.#host.source.value?.table;
    if (!table) return [];
    const { displayText = textOf, sort = !table.ordered && displayText } = this.#host.options();
    const items = sort ? sortedItems(table, sort, this.#host.property.context.locale) : table.items;
    return Object.freeze(items.filter(this.test()));
  }
}

function firstOf(items: readonly LookupItem[], limit: number, test: (item: LookupItem) => boolean): LookupItem[] {
  const found: LookupItem[] = [];
  items.some((item) => test(item) && found.push(item) >= limit);
  return found;
}
