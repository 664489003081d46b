import { reachedFrom } from '../../model/graph.js';
import { groupBy } from '../../model/grouping.js';
import type { Model } from '../../model/model.js';
import { DistinctNames } from '../../model/names.js';
import { segmentsOf } from '../../model/routes.js';
import type { Operation, Service } from '../../model/services.js';
import { type NamedType, referencesOf } from '../../model/types.js';
import { typeName } from '../../model/words.js';

// A bundler keeps all of a service or none of it, with every schema that it names. A large service that serves several
// kinds of record is therefore declared in parts, which only the SDK's own files import.

/** Some operations of a service, declared as a service of the same title. */
export interface ServicePart extends Service {
  /** The name of the service that it is part of. */
  readonly whole: string;
}

/** A service of up to this many operations reads better in one file, and adds little to a bundle. */
const largestWhole = 20;

/** The parts of a model's large services, and its types with each inline one moved to the part that uses it. */
export function splitServices({ services, dataObjects, types }: Model): { parts: ServicePart[]; types: NamedType[] } {
  const reads = new Set(
    dataObjects.flatMap((object) =>
      object.kind === 'object' && object.read ? `${object.read.service} ${object.read.operation}` : [],
    ),
  );
  const names = new DistinctNames(services.map(({ name }) => name));
  const parts = services.flatMap((service): ServicePart[] => {
    if (service.operations.length <= largestWhole) return [];
    const records = service.operations.filter(({ name }) => reads.has(`${service.name} ${name}`)).map(stemOf);
    const longestFirst = [...new Set(records)].sort((a, b) => b.length - a.length);
    if (longestFirst.length < 2) return [];
    const groups = groupBy(service.operations, (operation) => {
      const stem = stemOf(operation);
      return longestFirst.find((record) => stem.startsWith(record)) ?? stem;
    });
    return [...groups].map(([stem, operations]) => {
      const name = names.claim(typeName(service.title, segmentsOf(stem).at(-1) ?? '', 'Operations'));
      return { ...service, name, doc: `Part of ${service.name}.`, operations, whole: service.name };
    });
  });
  return { parts, types: parts.length > 0 ? withOwners(types, services, parts) : types };
}

/** An operation's path up to its first placeholder, with a slash after each segment. */
function stemOf({ path }: Operation): string {
  const segments = segmentsOf(path);
  const start = segments.findIndex((segment) => !segment.includes('{'));
  const end = segments.findIndex((segment, index) => index > start && segment.includes('{'));
  return `${segments.slice(Math.max(start, 0), end < 0 ? undefined : end).join('/')}/`;
}

/** An inline type that several parts use gets a file of its own, so that it does not tie them together. */
function withOwners(
  types: readonly NamedType[],
  services: readonly Service[],
  parts: readonly ServicePart[],
): NamedType[] {
  const split = new Set(parts.map(({ whole }) => whole));
  const inline = new Map(types.flatMap((named) => (named.owner ? [[named.name, named.type]] : [])));
  const users = new Map<string, Service | undefined>();
  for (const user of [...parts, ...services.filter(({ name }) => !split.has(name))]) {
    const own = user.operations.flatMap(({ arguments: args, output }) =>
      [...args.map(({ type }) => type), output ?? []].flat(),
    );
    const inside = (name: string): string[] => [inline.get(name) ?? []].flat().flatMap(referencesOf);
    for (const name of reachedFrom(own.flatMap(referencesOf), inside))
      users.set(name, users.has(name) ? undefined : user);
  }
  return types.map((named) => {
    if (named.owner?.kind !== 'service' || !split.has(named.owner.name)) return named;
    const user = users.get(named.name);
    return { ...named, owner: user && { kind: 'service', name: user.name } };
  });
}
