import { type Lookup, type LookupId, type LookupItem, LookupTable } from '@mortise/cache-loaders';
import type { Property } from '../properties/property.js';
import type { SuggestOptions } from './choice-options.js';
import type { ChoiceProperty } from './choice-property.js';
import { ChoiceSource, cacheOf, type Parameters } from './choice-source.js';
import { displayTable } from './display-table.js';
import * as internal from './internal.js';

/** Options of {@link remoteSearch}. */
export interface RemoteSearchOptions<Name extends string = string> {
  /** The parameter that takes a stored id, to find its item. Without it such an id shows as it is. */
  readonly id?: Name;
}

/** How a lookup that is too large to load is searched. */
export class RemoteSearch<Name extends string = string> {
  /** The parameter that takes what the user has typed. */
  readonly text: Name;
  readonly #id: Name | undefined;

  /** @internal */
  constructor(text: Name, id: Name | undefined) {
    this.text = text;
    this.#id = id;
  }

  /** @internal */
  [internal.createSource](owner: Property, lookup: Lookup, inputs: Parameters): ChoiceSource {
    return new RemoteSource(owner, lookup, inputs, { text: this.text, id: this.#id });
  }
}

/**
 * Makes a choice ask the server for suggestions, through the named parameter of its lookup.
 *
 * @example
 * choice(People, { search: remoteSearch('name', { id: 'personId' }) });
 */
export function remoteSearch<Text extends string, Id extends string = never>(
  text: Text,
  { id }: RemoteSearchOptions<Id> = {},
): RemoteSearch<NoInfer<Text | Id>> {
  return new RemoteSearch<Text | Id>(text, id);
}

interface SearchParameters {
  readonly text: string;
  readonly id: string | undefined;
}

export class RemoteSource extends ChoiceSource {
  readonly #names: SearchParameters;
  /** What the last search found, and the selected items among what earlier ones found. */
  #found: { readonly parameters: Parameters; readonly table: LookupTable } | undefined;

  constructor(owner: Property, lookup: Lookup, inputs: Parameters, names: SearchParameters) {
    super(owner, lookup, inputs);
    this.#names = names;
  }

  override get candidates(): LookupTable | undefined {
    return this.#found?.parameters === this.parameters.value ? this.#found.table : undefined;
  }

  override find(id: LookupId, parameters = this.parameters.value): LookupItem | undefined {
    const names = this.#names;
    const found = this.candidates?.get(id);
    if (found || !names.id) return found;
    return displayTable(this, { ...parameters, [names.id]: id, [names.text]: '' })?.get(id);
  }

  /** Finds nothing while a required parameter has no value, or if one changes meanwhile. */
  override async search(
    text: string,
    offers: (item: LookupItem) => boolean,
    { limit, signal }: SuggestOptions,
  ): Promise<readonly LookupItem[]> {
    const { lookup, owner } = this;
    const parameters = this.parameters.value;
    const query = { ...parameters, [this.#names.text]: text };
    if (lookup.required.some((name) => query[name] == null)) return [];
    const table = await cacheOf(owner.context).load(lookup, query, { signal });
    if (parameters !== this.parameters.value) return [];
    const offered = table.translated(owner.context.locale).items.filter(offers).slice(0, limit);
    const byId = new Map([...(owner as ChoiceProperty).items, ...offered].map((item) => [item.id, item]));
    this.#found = { parameters, table: new LookupTable(lookup.name, byId.values(), table) };
    return offered;
  }

  protected override get loadsTable(): boolean {
    return false;
  }
}
