import { type OperationDefinition, ServiceError, xomega } from '@mortise/contracts';
import * as z from 'zod';
import type { Implementation } from '../../handlers/implement.js';
import { implementRoutes, type Route } from '../../handlers/routes.js';
import type { LookupFallback } from '../../lookups/implement-lookup.js';
import { type LookupEntry, type LookupImplementation, loadItems } from '../../lookups/implement-lookup.js';

const LookupTable = z
  .object({
    type: z.string(),
    caseSensitive: z.boolean(),
    data: z.array(
      z.object({
        type: z.string(),
        id: z.string(),
        text: z.string(),
        isValid: z.boolean(),
        isActive: z.boolean(),
        defaultFormat: z.string(),
        attributes: z.record(z.string(), z.unknown()),
      }),
    ),
  })
  .meta({ title: 'LookupTable' });

const byName = {
  path: 'lookup-table/{name}',
  input: { name: z.string() },
  access: 'anonymous',
} satisfies Partial<OperationDefinition>;

/** Serves each table at `lookup-table/{name}`, to anyone unless it says otherwise. */
export function serveLookupTables(tables: readonly LookupImplementation[], fallback?: LookupFallback): Implementation {
  const own = tables.map((table): Route => {
    const { address, access = 'anonymous', caseSensitive } = table;
    const { name, path = `lookup-table/${encodeURIComponent(name)}` } = address;
    return {
      name: `readTable ${name}`,
      operation: { method: 'GET', path, output: LookupTable, access },
      handle: async (_input, context) => tableOf(name, await loadItems(table, context), caseSensitive),
    };
  });
  const unknown: Route = {
    name: 'read',
    operation: { ...byName, method: 'GET', output: LookupTable },
    handle({ name }) {
      if (fallback) return tableOf(String(name), fallback(String(name)));
      const text = `There is no lookup table "${name}".`;
      throw new ServiceError('not-found', [{ code: 'LookupTableNotFound', text }]);
    },
  };
  // Tables are loaded for each request, so there is never a copy to evict.
  const evict: Route = { name: 'evict', operation: { ...byName, method: 'DELETE', outputFormat: 'text' }, handle() {} };
  return implementRoutes('LookupTable', xomega, [...own, unknown, evict]);
}

function tableOf(type: string, items: readonly LookupEntry[], caseSensitive = true): object {
  return { type, caseSensitive, data: items.map((item) => headerOf(type, item)) };
}

function headerOf(type: string, { id, text, active, attributes = {} }: LookupEntry): object {
  const given = Object.entries(attributes).flatMap(([name, value]) => {
    const values = [value].flat().filter((one) => one != null);
    return values.length === 0 ? [] : [[name, values.length === 1 ? values[0] : values]];
  });
  return {
    type,
    id: String(id),
    text: text ?? String(id),
    isValid: true,
    isActive: active ?? true,
    defaultFormat: '[t]',
    attributes: Object.fromEntries(given),
  };
}
