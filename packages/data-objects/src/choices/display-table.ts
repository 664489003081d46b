import { type LookupTable, parametersKey } from '@mortise/cache-loaders';
import { Cell } from '../reactive/cell.js';
import { withCause } from '../reactive/graph.js';
import type { ChoiceSource, Parameters } from './choice-source.js';

const tablesBySource = /* @__PURE__ */ new WeakMap<ChoiceSource, Map<string, Cell<LookupTable | undefined>>>();

/** A table of a source's lookup that only serves to display values. It is tracked, and loaded on first use. */
export function displayTable(source: ChoiceSource, parameters: Parameters): LookupTable | undefined {
  const tables = tablesBySource.get(source) ?? new Map<string, Cell<LookupTable | undefined>>();
  const key = parametersKey(parameters);
  const table = tables.get(key) ?? new Cell<LookupTable | undefined>(undefined);
  if (!tables.has(key)) {
    tablesBySource.set(source, tables.set(key, table));
    source.watch(parameters, (state) => withCause(undefined, () => (table.value = state.table)));
  }
  return table.value?.translated(source.owner.context.locale);
}
