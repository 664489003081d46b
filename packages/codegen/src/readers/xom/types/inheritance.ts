import type { Entry, Table } from '../catalog.js';
import type { Checker } from '../checker.js';

/**
 * Derives each entry of a table from what its `base` came to. An entry whose chain of bases is broken or cyclic is
 * reported once, and comes to undefined, as do those derived from it.
 */
export function inherit<Resolved>(
  table: Table,
  what: string,
  check: Checker,
  derive: (entry: Entry, base: Resolved | undefined) => Resolved,
): Map<string, Resolved | undefined> {
  const resolved = new Map<string, Resolved | undefined>();

  /** The entries from one up to the first base that is resolved, and whether they end well. */
  function climb(start: Entry): { chain: Entry[]; isSound: boolean } {
    const chain = new Set([start]);
    for (let entry = start; entry.element.attributes.has('base'); ) {
      const base = check.find(table, what, entry.element, 'base');
      if (base && chain.has(base)) reportCycle([...chain], base);
      if (!base || chain.has(base)) return { chain: [...chain], isSound: false };
      if (resolved.has(base.name)) return { chain: [...chain], isSound: resolved.get(base.name) !== undefined };
      chain.add(base);
      entry = base;
    }
    return { chain: [...chain], isSound: true };
  }

  function reportCycle(chain: readonly Entry[], closing: Entry): void {
    const cycle = [...chain.slice(chain.indexOf(closing)), closing];
    const { name, element } = cycle.find(({ isBuiltIn }) => !isBuiltIn) ?? closing;
    const names = cycle.map((entry) => `'${entry.name}'`).join(' → ');
    check.diagnostics.error(`${what} '${name}' has cyclic bases: ${names}`, element.at('base'), 'change one of them');
  }

  for (const start of table.values()) {
    if (resolved.has(start.name)) continue;
    const { chain, isSound } = climb(start);
    for (const entry of chain.reverse()) {
      const base = entry.element.attribute('base');
      resolved.set(entry.name, isSound ? derive(entry, base === undefined ? base : resolved.get(base)) : undefined);
    }
  }
  return resolved;
}
