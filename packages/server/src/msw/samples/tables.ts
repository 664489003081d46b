import type { LookupEntry } from '../../lookups/implement-lookup.js';
import { wordsOf } from './words.js';

/** A lookup table whose items a mock knows. */
export interface KnownTable {
  readonly name: string;
  readonly path?: string;
  readonly items: readonly LookupEntry[];
}

/** The ids are those that samples give to members such as `territoryId`. */
export function sampleItems(name: string, idType?: unknown): LookupEntry[] {
  const ids = idType === 'boolean' ? [true, false] : [1, 2, 3, 4, 5];
  return ids.map((id) => ({ id, text: `${name.charAt(0).toUpperCase()}${name.slice(1)} ${id}` }));
}

/**
 * Gives a function from the words of a member's name to the ids that it can hold. A contract does not say which table
 * a member refers to, so names decide: `status` in the service `SalesOrder` takes the table `sales order status`.
 */
export function idsByName(tables: readonly KnownTable[], service: string): (member: string) => LookupEntry['id'][] {
  const named = tables.map(({ name, items }) => ({ words: wordsOf(name), items }));
  return (member) => {
    const stem = member.replace(/ (?:ids?|codes?)$/, '');
    const table =
      named.find(({ words }) => words === stem || words === `${wordsOf(service)} ${stem}`) ??
      named.find(({ words }) => words.endsWith(` ${stem}`) || stem.endsWith(` ${words}`));
    return table?.items.flatMap(({ id, active }) => (active === false ? [] : id)) ?? [];
  };
}
