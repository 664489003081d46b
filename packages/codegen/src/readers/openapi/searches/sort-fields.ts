import type { Sorting } from '../../../model/searches.js';
import { folded } from '../../../model/words.js';
import { type ListFacts, optionsOf, type Place } from './list-facts.js';

/**
 * Gives the values that an argument, or each of its items, can have: those of its enum, or the words of a pattern such
 * as `^(id|name)$`. Undefined if the document lists none.
 *
 * @param fromDescription Also takes a list that only the description gives.
 */
export function listedValues(
  { slot }: Place,
  { types }: ListFacts,
  fromDescription = true,
): (string | number | boolean)[] | undefined {
  for (const type of optionsOf(types.itemOf(slot.type) ?? slot.type, types)) {
    if (type.kind === 'enum')
      return type.values.flatMap((value) => (value === null || typeof value === 'bigint' ? [] : value));
    const [, sign, words] =
      /^\^?(-\?)?(?:\((?:\?:)?)?([\w.|-]+\|[\w.|-]+)\)?\$?$/.exec((type.kind === 'string' && type.pattern) || '') ?? [];
    if (words) return words.split('|').flatMap((word) => (sign ? [word, `-${word}`] : word));
  }
  const listing =
    /\b(?:allowed|possible|valid|available|supported|sortable) (?:values|fields|columns)(?: are)?:\s*((?:[`'"]?[\w.-]*\w[`'"]?(?:,? (?:and|or) |, ?| ?\| ?)?)+)/i;
  const listed = fromDescription ? listing.exec(slot.doc?.slice(0, 500) ?? '')?.[1] : undefined;
  return listed?.match(/[\w.-]+/g)?.filter((word) => word !== 'and' && word !== 'or');
}

/**
 * Pairs the columns of a list with the names by which its server sorts. Undefined if any column will do, by its own path.
 *
 * @param names The names that the document lists, if it does.
 */
export function fieldsOf(names: readonly string[] | undefined, { row, types }: ListFacts): Sorting['fields'] {
  const columns = row.flatMap(({ name, type }) => {
    const inner = types.membersOf(type);
    if (!inner) return { path: name, key: name };
    // JSON:API sorts by `name`, and sends it as `attributes.name`.
    return inner.map((member) => ({
      path: `${name}.${member.name}`,
      key: name === 'attributes' ? member.name : `${name}.${member.name}`,
    }));
  });
  if (!names && !columns.some(({ path, key }) => path !== key)) return undefined;
  const pairs = columns.flatMap(({ path, key }) => {
    const own = folded(key);
    // GitHub's `created` sorts by `created_at`.
    const name = names
      ? (names.find((listed) => folded(listed) === own) ?? names.find((listed) => `${folded(listed)}at` === own))
      : key;
    return name === undefined || (!names && key.includes('.')) ? [] : [[path, name] as const];
  });
  // A program may also sort by a name that is no column.
  const others = pairs.length > 0 ? (names ?? []).filter((name) => !pairs.some(([, own]) => own === name)) : [];
  const all = [...pairs, ...others.map((name) => [name, name] as const)];
  return all.every(([path, name]) => path === name) ? [...new Set(all.map(([path]) => path))] : Object.fromEntries(all);
}
