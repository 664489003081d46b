import type { Lookup, LookupId, LookupItem, LookupState, LookupTable } from '@mortise/cache-loaders';
import type { DataMember } from '../members/data-member.js';
import { ChoiceSource, type Found, type Parameters, type SearchRequest } from './choice-source.js';
import * as internal from './internal.js';
import type { PlainRow } from './plain-row.js';
import { SearchResults } from './search-results.js';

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
  [internal.createSource](owner: DataMember, lookup: Lookup, inputs: Parameters): ChoiceSource {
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

/** Asks the server for suggestions through one parameter of a lookup, and for the item of an id through another. */
class RemoteSource extends ChoiceSource {
  readonly state: LookupState = { status: 'ready' };
  readonly #names: SearchParameters;
  readonly #results = new SearchResults(this);

  constructor(owner: DataMember, lookup: Lookup, inputs: Parameters, names: SearchParameters) {
    super(owner, lookup, inputs);
    this.#names = names;
  }

  override get candidates(): LookupTable | undefined {
    return this.#results.table;
  }

  lookUp(id: LookupId, row?: PlainRow): Found {
    const names = this.#names;
    const found = this.candidates?.get(id);
    if (found || !names.id) return found;
    return this.itemIn(
      this.requested(this.lookup, { ...this.parametersIn(row), [names.id]: id, [names.text]: '' }),
      id,
    );
  }

  /** Finds nothing while a required parameter has no value. */
  override search({ text, limit, signal, offers }: SearchRequest): Promise<readonly LookupItem[]> {
    return this.#results.run(async (parameters) => {
      const query = { ...parameters, [this.#names.text]: text };
      if (this.lookup.required.some((name) => query[name] == null)) return [];
      const table = await this.cache.load(this.lookup, query, { signal });
      return table.translated(this.owner.context.locale).items.filter(offers).slice(0, limit);
    });
  }
}
