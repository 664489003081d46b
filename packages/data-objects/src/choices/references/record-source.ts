import type { LookupId, LookupItem, LookupState, LookupTable, RecordLookup } from '@mortise/cache-loaders';
import type { DataMember } from '../../members/data-member.js';
import { Cell } from '../../reactive/cell.js';
import { ChoiceSource, type Found, type Parameters, type SearchRequest } from '../choice-source.js';
import type { PlainRow } from '../plain-row.js';
import { isRendering } from '../requested-tables.js';
import { SearchResults } from '../search-results.js';

/** Gives the records that the form or the row holds beside the id, whose names therefore need no request. */
export type RecordsAtHand = (row: PlainRow | undefined) => unknown;

/** A list that the server cannot search is read from its start: this many rows, and four times as many each round. */
const firstRows = 1000;

/** Makes the source of a reference. A list that is paged, or that the server can search, may be of any size. */
export function recordSource(
  owner: DataMember,
  lookup: RecordLookup,
  inputs: Parameters,
  atHand: RecordsAtHand,
): RecordSource {
  const isLarge = lookup.search !== undefined || Boolean(lookup.list.search?.paging);
  return new (isLarge ? LargeListSource : SmallListSource)(owner, lookup, inputs, atHand);
}

/** The records of a list as choices. Nothing is requested until a name or a choice is read. */
export abstract class RecordSource extends ChoiceSource {
  declare readonly lookup: RecordLookup;
  readonly #atHand: RecordsAtHand;

  constructor(owner: DataMember, lookup: RecordLookup, inputs: Parameters, atHand: RecordsAtHand) {
    super(owner, lookup, inputs);
    this.#atHand = atHand;
  }

  /** A list may leave out records that are archived, or that this user may not see, so it proves no id wrong. */
  override get validItems(): undefined {
    return undefined;
  }

  lookUp(id: LookupId, row?: PlainRow): Found {
    return this.candidates?.get(id) ?? this.#itemAtHand(id, row) ?? this.fetch(id, row);
  }

  /** Gives the record of an id as the server has it, and requests it if need be. It is tracked. */
  abstract fetch(id: LookupId, row?: PlainRow): Found;

  protected readById(id: LookupId): Found {
    return this.itemIn(this.requested(this.lookup.byId, { id }), id);
  }

  #itemAtHand(id: LookupId, row: PlainRow | undefined): LookupItem | undefined {
    for (const record of [this.#atHand(row) ?? []].flat()) {
      const item = this.lookup.itemOf(record);
      if (item && String(item.id) === String(id)) return item;
    }
    return undefined;
  }
}

/** A list that comes in one reply, which then serves for all names and choices. */
class SmallListSource extends RecordSource {
  /** The parameters for which the choices were last asked for. */
  #demanded: Parameters | undefined;
  /** Tells the readers of `state` about a demand, once the read that made it has ended. */
  readonly #announced = new Cell<Parameters | undefined>(undefined);

  get state(): LookupState {
    void this.#announced.value;
    const parameters = this.parameters.value;
    return this.#demanded === parameters ? this.requested(this.lookup, parameters) : { status: 'idle' };
  }

  override demand(): void {
    const parameters = this.parameters.value;
    if (this.#demanded === parameters) return;
    this.#demanded = parameters;
    this.requested(this.lookup, parameters);
    const announce = (): void => {
      this.#announced.value = this.#demanded;
    };
    if (isRendering()) queueMicrotask(announce);
    else announce();
  }

  fetch(id: LookupId, row?: PlainRow): Found {
    const listed = this.itemIn(this.requested(this.lookup, this.parametersIn(row)), id);
    return listed ?? (this.lookup.read && this.readById(id));
  }
}

/** A list that is never loaded whole. */
class LargeListSource extends RecordSource {
  readonly state: LookupState = { status: 'ready' };
  readonly #results = new SearchResults(this);

  override get candidates(): LookupTable | undefined {
    return this.#results.table;
  }

  fetch(id: LookupId): Found {
    return this.candidates?.get(id) ?? this.readById(id);
  }

  override search(request: SearchRequest): Promise<readonly LookupItem[]> {
    return this.#results.run(async (parameters) => {
      if (this.lookup.required.some((name) => parameters[name] == null)) return [];
      const found = await this.#find({ ...request, text: request.text.trim() }, parameters);
      return found.slice(0, request.limit);
    });
  }

  async #find(request: SearchRequest, parameters: Parameters): Promise<readonly LookupItem[]> {
    const { text, limit, signal, offers, matching } = request;
    const { search, byQuery } = this.lookup;
    const given = Object.fromEntries(Object.entries(parameters).filter(([, value]) => value != null));
    const read = async (rows: number, text?: string): Promise<readonly LookupItem[]> =>
      (await this.cache.load(byQuery, { rows, text, parameters: given }, { signal })).items;

    if (search && text) {
      const found = (await read(limit, text)).filter(offers);
      const listed = search.exact ? matching((await read(firstRows)).filter(offers)) : [];
      // The server may have matched other members than the name, so what it found is kept, after the best matches.
      return [...new Map([...matching(found), ...listed, ...found].map((item) => [item.id, item])).values()];
    }
    for (let rows = text ? firstRows : limit; ; rows *= 4) {
      const items = await read(rows);
      const found = matching(items.filter(offers));
      if (items.length < rows || found.length >= (rows > firstRows ? 1 : limit)) return found;
    }
  }
}
