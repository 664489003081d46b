import type { Service, TableAddress } from '@mortise/contracts';
import { isRecord } from '@mortise/contracts/wire';
import { withLookupServices } from '../api/lookup-services.js';
import type { Implementation } from '../handlers/implement.js';
import { implementLookup, type LookupImplementation } from '../lookups/implement-lookup.js';
import { type KnownTable, sampleItems } from './samples/tables.js';

/** Something to mock: a service or a served lookup table, with or without an implementation. */
export type MockPart = Service | Implementation | TableAddress | LookupImplementation;

/** What a mock is made of. */
export interface MockContents {
  /** Among them are the services of lookup tables. */
  readonly implementations: readonly Implementation[];
  readonly lookups: readonly LookupImplementation[];
  readonly tables: readonly KnownTable[];
}

/** Reads a list of parts, or takes from the module of an SDK whatever a mock has a use for. */
export function contentsOf(given: object): MockContents {
  const values = [...new Set<unknown>(Object.values(given))];
  const stray = Array.isArray(given) ? given.findIndex((value) => !isPart(value)) : -1;
  if (stray >= 0) {
    throw new TypeError(`Item ${stray} of the list is no service, served lookup table or implementation of one.`);
  }
  const parts = values.filter(isPart);
  if (parts.length === 0) throw new TypeError('There is nothing to mock. Give services, or the module of an SDK.');

  const services = parts.flatMap((part) =>
    'operations' in part ? { service: part, steps: {} } : 'service' in part ? part : [],
  );
  const givenTables = parts.filter((part) => 'address' in part);
  const sampledTables = parts
    .filter((part): part is TableAddress => 'dialect' in part && !('operations' in part))
    .filter(({ name }) => !givenTables.some(({ address }) => address.name === name))
    .map((address) => implementLookup(address, sampleItems(address.name, 'idType' in address && address.idType)));

  // Reference data is often both a table and an operation. The operation answers, so that a test can override it.
  const operations = services.flatMap(({ service }) => Object.values(service.operations));
  const paths = new Set<unknown>(operations.flatMap(({ method, path }) => (method === 'GET' ? path : [])));
  const served = [...givenTables, ...sampledTables.filter(({ address }) => !paths.has(address.path))];
  const lookups = [...givenTables, ...sampledTables];
  return {
    implementations: withLookupServices([...services, ...served], sampleItems),
    lookups,
    tables: [...lookups.flatMap(knownTableOf), ...values.flatMap(staticTableOf)],
  };
}

function isPart(value: unknown): value is MockPart {
  if (!isRecord(value)) return false;
  if ((isRecord(value.address) && 'items' in value) || (isRecord(value.service) && isRecord(value.steps))) return true;
  // An operation has a name and a dialect too.
  return typeof value.name === 'string' && isRecord(value.dialect) && !('method' in value);
}

function knownTableOf({ address: { name, path }, items }: LookupImplementation): KnownTable[] {
  return typeof items === 'function' ? [] : [{ name, path, items }];
}

/** The table of an enum is never served, but its ids are what samples should hold. */
function staticTableOf(value: unknown): KnownTable[] {
  if (!isRecord(value) || !isRecord(value.table) || !Array.isArray(value.table.items)) return [];
  return [{ name: String(value.name), items: value.table.items }];
}
