import { stronglyConnected } from '../../model/graph.js';
import { groupBy } from '../../model/grouping.js';
import type { Layout } from '../settings.js';
import type { Export } from './exports.js';
import { Paths } from './paths.js';
import type { Need } from './scope.js';
import type { Unit } from './unit.js';

/** Which file each declaration is in. */
export interface Placement {
  /** The declarations of each file, by its path without an extension. Each follows those that it needs to load. */
  readonly files: ReadonlyMap<string, readonly Unit[]>;
  pathOf(declared: Export): string;
}

/** Puts declarations into files that load, whichever of them is imported first. */
export function place(units: readonly Unit[], layout: Layout): Placement {
  const unitOf = new Map(units.map((unit) => [unit.export, unit]));
  const needed = (unit: Unit, ...when: Need[]): Unit[] =>
    [...unit.scope.needs].flatMap(([used, need]) => (when.includes(need) ? (unitOf.get(used) ?? []) : []));
  const hostOf = (unit: Unit): Unit | undefined => unit.host && unitOf.get(unit.host);

  const paths = new Paths(layout);
  const pathByUnit = new Map<Unit, string>();
  const pathOf = (unit: Unit | undefined): string => (unit && pathByUnit.get(unit)) ?? '';
  // The user's own files choose first, so that nothing new in a model can move them.
  const hostsFirst = stronglyConnected([...units.filter(({ once }) => once), ...units], (unit) => {
    const host = hostOf(unit);
    return host ? [host] : [];
  });
  for (const unit of hostsFirst.flat()) pathByUnit.set(unit, pathOf(hostOf(unit)) || paths.claim(unit));

  const loadOrder = stronglyConnected(units, (unit) => needed(unit, 'now')).flat();
  const wanted = groupBy(loadOrder, pathOf);
  const importsOf = (path: string, ...when: Need[]): string[] =>
    (wanted.get(path) ?? []).flatMap((unit) => needed(unit, ...when).map(pathOf)).filter((other) => other !== path);

  // Files that import each other load only if none uses another before that has run. Otherwise they become one.
  for (const circle of stronglyConnected(wanted.keys(), (path) => importsOf(path, 'now', 'later'))) {
    const members = circle.flatMap((path) => wanted.get(path) ?? []);
    const inCircle = new Set(circle);
    if (members.some(({ area }) => area === 'dataObjects' || area === 'views')) continue;
    if (!circle.some((path) => importsOf(path, 'now').some((other) => inCircle.has(other)))) continue;
    const [first = ''] = circle.toSorted();
    for (const unit of members) pathByUnit.set(unit, first);
  }
  return { files: groupBy(loadOrder, pathOf), pathOf: (declared) => pathOf(unitOf.get(declared)) };
}
