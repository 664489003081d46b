import type { TableItem } from '../../tables/implement-table.js';

/** The ids are those that samples give to members such as `territoryId`. */
export function sampleTable(name: string, idType?: unknown): TableItem[] {
  const ids = idType === 'boolean' ? [true, false] : [1, 2, 3, 4, 5];
  return ids.map((id) => ({ id, text: `${name.charAt(0).toUpperCase()}${name.slice(1)} ${id}` }));
}
