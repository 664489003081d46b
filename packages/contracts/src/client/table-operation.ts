import * as z from 'zod';
import { ServiceError } from '../errors/service-error.js';
import { nativeJson } from '../json/codec.js';
import type { Operation } from '../operations/operation.js';
import type { TableAddress } from '../operations/served-table.js';

/** The operation that reads a served lookup table. Its dialect checks the data, so the contract takes any. */
export function tableOperation(address: TableAddress): Operation {
  const { name, dialect } = address;
  if (!dialect.tables) {
    const text = `The ${dialect.name} dialect serves no lookup tables by name. Load "${name}" from a list operation.`;
    throw new ServiceError('unexpected', text, { technical: true });
  }
  const path = dialect.tables.path(address);
  return { service: 'lookup', name, method: 'GET', path, output: z.unknown(), dialect, json: nativeJson };
}
