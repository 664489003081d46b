import type { Choice } from '../../model/data-objects.js';
import type { Scalar } from '../../model/declaration.js';
import type { Constants, StaticLookup } from '../../model/lookups.js';
import type { Model } from '../../model/model.js';
import { DistinctNames, upperFirst } from '../../model/names.js';
import type { EnumType, NamedType } from '../../model/types.js';
import { typeName, wordsIn } from '../../model/words.js';

/** Makes the static lookup of an enum when a field first needs it. */
export class EnumTables {
  readonly #model: Model;
  readonly #names: DistinctNames;
  readonly #constants: ReadonlyMap<string, Constants>;
  /** The name of each table, by the name of its enum, or by the field and values of an inline one. */
  readonly #tables = new Map<string, string>();

  constructor(model: Model) {
    this.#model = model;
    this.#names = new DistinctNames(model.lookups.map(({ name }) => name));
    this.#constants = new Map(model.constants.map((constants) => [constants.name, constants]));
    for (const { kind, name } of model.lookups) {
      if (kind === 'static') this.#tables.set(name.replace(/Table$/, ''), name);
    }
  }

  /** The choice among an enum's values; undefined unless they are all texts or all numbers. */
  choiceOf(type: EnumType, named: NamedType | undefined, owner: string, field: string): Choice | undefined {
    // An empty text is what a form shows for no value.
    const values = [...new Set(type.values)].filter((value) => value !== null && value !== '');
    const id = (['string', 'number'] as const).find((kind) => values.every((value) => typeof value === kind));
    if (!id || values.length === 0) return undefined;

    const key = named?.name ?? type.constants ?? JSON.stringify([field, ...values.map(String)]);
    let lookup = this.#tables.get(key);
    if (lookup === undefined) {
      const table = named?.name ?? typeName(owner, field);
      lookup = this.#names.claim(`${table}Table`);
      this.#tables.set(key, lookup);
      const items = this.#itemsOf(values, type);
      this.#model.lookups.push({ kind: 'static', name: lookup, table, items, ordered: true, source: named?.source });
    }
    return { id, lookup };
  }

  #itemsOf(values: readonly Scalar[], { constants = '' }: EnumType): StaticLookup['items'] {
    const names = new Map(this.#constants.get(constants)?.items.map(({ name, value }) => [value, name]));
    return values.map((value) => ({ id: value as string | number, text: readable(names.get(value) ?? String(value)) }));
  }
}

/** Turns `in_progress`, `IN_PROGRESS` and `InProgress` into `In progress`. Codes such as `EUR` or `en-GB` stay. */
function readable(name: string): string {
  const words = wordsIn(name);
  const isShouted = /^\p{Lu}[\p{Lu}\d]+_[\p{Lu}\d_]+$/u.test(name);
  const areWords = /^[\p{L}_-]{3,}$/u.test(name) && words.every((word) => /\p{Ll}$/u.test(word));
  return isShouted || (areWords && words.length > 0) ? upperFirst(words.join(' ').toLowerCase()) : name;
}
