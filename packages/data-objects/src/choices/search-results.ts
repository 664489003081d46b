import { type LookupItem, LookupTable } from '@mortise/cache-loaders';
import type { ChoiceSource, Parameters } from './choice-source.js';

/** Remembers what a source's last search found, so that a picked item has its name without another request. */
export class SearchResults {
  readonly #source: ChoiceSource;
  #last: { readonly parameters: Parameters; readonly table: LookupTable } | undefined;

  constructor(source: ChoiceSource) {
    this.#source = source;
  }

  /** It is undefined once a parameter has changed. */
  get table(): LookupTable | undefined {
    return this.#last?.parameters === this.#source.parameters.value ? this.#last.table : undefined;
  }

  /** Runs a search. It finds nothing if a parameter changes meanwhile. */
  async run(search: (parameters: Parameters) => Promise<readonly LookupItem[]>): Promise<readonly LookupItem[]> {
    const { lookup, owner } = this.#source;
    const parameters = this.#source.parameters.value;
    const found = await search(parameters);
    if (parameters !== this.#source.parameters.value) return [];
    const selected = new Set([owner.toJSON()].flat().map(String));
    const kept = this.table?.items.filter(({ id }) => selected.has(String(id))) ?? [];
    const byId = new Map([...kept, ...found].map((item) => [item.id, item]));
    this.#last = { parameters, table: new LookupTable(lookup.name, byId.values()) };
    return found;
  }
}
