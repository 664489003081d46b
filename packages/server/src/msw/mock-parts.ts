import type { Service, TableAddress } from '@mortise/contracts';
import { isRecord } from '@mortise/contracts/wire';
import type { Implementation } from '../handlers/implement.js';
import { implementTable, type TableImplementation } from '../tables/implement-table.js';
import { withTableServices } from '../tables/table-services.js';
import { sampleTable } from './samples/sample-table.js';

/** Something to mock: a service or a served lookup table, with or without an implementation. */
export type MockPart = Service | Implementation | TableAddress | TableImplementation;

/** Gives the services of a mock, among them those of lookup tables. Of a module, it takes whatever can be mocked. */
export function implementationsOf(given: object): Implementation[] {
  const values: unknown[] = Object.values(given);
  const stray = Array.isArray(given) ? values.findIndex((value) => !isPart(value)) : -1;
  if (stray >= 0)
    throw new TypeError(
      `Item ${stray} of the list to mock is no service, served lookup table or implementation of one.`,
    );
  const parts = [...new Set(values.filter(isPart))];
  if (parts.length === 0)
    throw new TypeError('There is nothing to mock. Give a list of services, or the module of an SDK.');

  // Reference data is often both a table and an operation. The operation answers, so that a test can override it.
  const services = parts.flatMap((part) => ('operations' in part ? part : 'service' in part ? part.service : []));
  const paths = new Set(
    services.flatMap(({ operations }) =>
      Object.values(operations).flatMap(({ method, path }) => (method === 'GET' ? path : [])),
    ),
  );
  const implemented = parts.flatMap((part): (Implementation | TableImplementation)[] => {
    if ('service' in part || 'address' in part) return [part];
    if ('operations' in part) return [{ service: part, steps: {} }];
    return part.path !== undefined && paths.has(part.path)
      ? []
      : [implementTable(part, sampleTable(part.name, 'idType' in part && part.idType))];
  });
  return withTableServices(implemented, sampleTable);
}

function isPart(value: unknown): value is MockPart {
  if (!isRecord(value)) return false;
  if (isRecord(value.address) || (isRecord(value.service) && isRecord(value.steps))) return true;
  // An operation has a name and a dialect too.
  return typeof value.name === 'string' && isRecord(value.dialect) && !('method' in value);
}
