import type { SortField } from '@mortise/contracts';
import type { DataCriteria } from '../criteria/data-criteria.js';
import type { DataList } from '../lists/data-list.js';

/** The applied criteria as parameters, whatever has been typed since. */
export function appliedParameters(criteria: DataCriteria): [string, string][] {
  const applied = criteria.applied.flatMap(({ field: name, operator: code, values }): [string, string][] => {
    const { operator, input } = criteria.field(name);
    if (input.options.sensitive) return [];
    const pairs = values.map((item): [string, string] => [name, String(item)]);
    return operator.choices.length > 1 ? [...pairs, [operator.name, code]] : pairs;
  });
  // A field with a preset is named even when it is empty, or it would get the preset back.
  const emptied = [...criteria.toParams()].filter(
    ([name, text]) => !text && !applied.some(([other]) => other === name),
  );
  return [...applied, ...emptied];
}

/** Spells a sort order as `-total,number`. */
export function sortText(order: readonly SortField[]): string {
  return order.map(({ field, direction }) => (direction === 'desc' ? `-${field}` : field)).join(',');
}

/** Reads a sort order, and passes over what is no column of the list. */
export function sortFrom(text: string, list: DataList): SortField[] {
  return text.split(',').flatMap((key) => {
    const field = key.replace(/^-/, '');
    return list.columns.some(({ path }) => path === field) ? { field, direction: key === field ? 'asc' : 'desc' } : [];
  });
}
