import { serverDialectOf } from '../dialects/index.js';
import type { Implementation } from '../handlers/implement.js';
import type { TableImplementation } from './implement-table.js';

/** Replaces the lookup tables among some implementations by one service for each of their dialects. */
export function withTableServices(parts: readonly (Implementation | TableImplementation)[]): Implementation[] {
  const tables = parts.filter((part) => 'address' in part);
  const addresses = new Map(tables.map(({ address }) => [address.dialect.name, address]));
  const services = [...addresses.values()].map(({ name, dialect }) => {
    const own = tables.filter(({ address }) => address.dialect.name === dialect.name);
    const twin = own.find(
      ({ address }, index) => own.findIndex((other) => other.address.name === address.name) < index,
    );
    if (twin) throw new Error(`The lookup table "${twin.address.name}" is implemented twice. Keep one.`);
    const served = serverDialectOf(dialect).serveTables?.(own);
    if (served) return served;
    throw new Error(
      `The ${dialect.name} dialect has no routes for lookup tables. Serve "${name}" as a list operation.`,
    );
  });
  return [...parts.filter((part) => 'service' in part), ...services];
}
