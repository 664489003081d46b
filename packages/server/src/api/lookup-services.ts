import { serverDialectOf } from '../dialects/index.js';
import type { Implementation } from '../handlers/implement.js';
import type { LookupFallback, LookupImplementation } from '../lookups/implement-lookup.js';

/** Replaces the lookup tables among some implementations by one service for each of their dialects. */
export function withLookupServices(
  parts: readonly (Implementation | LookupImplementation)[],
  fallback?: LookupFallback,
): Implementation[] {
  const tables = parts.filter((part) => 'address' in part);
  const services = parts.filter((part) => 'service' in part);
  const owners = [...tables.map(({ address }) => address), ...(fallback ? services.map(({ service }) => service) : [])];
  const dialects = new Map(owners.map(({ dialect }) => [dialect.name, dialect]));
  const served = [...dialects.values()].flatMap((dialect) => {
    const own = tables.filter(({ address }) => address.dialect.name === dialect.name);
    const names = own.map(({ address }) => address.name);
    const twin = names.find((name, index) => names.indexOf(name) < index);
    if (twin !== undefined) throw new Error(`The lookup table "${twin}" is implemented twice. Keep one.`);
    const service = serverDialectOf(dialect).serveLookups?.(own, fallback);
    if (service || own.length === 0) return service ?? [];
    throw new Error(
      `The ${dialect.name} dialect has no routes for lookup tables. Serve "${names[0]}" as a list operation.`,
    );
  });
  return [...services, ...served];
}
