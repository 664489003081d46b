import type { LoadedLookup } from '../../model/lookups.js';
import type { Model } from '../../model/model.js';
import { pascalCase } from '../../model/names.js';
import type { Resource } from '../../model/resources.js';
import type { OperationReference } from '../../model/services.js';
import type { TypeIndex } from '../../model/type-index.js';
import type { LookupSettings } from '../../settings/adjustments.js';
import { findOperation } from './operations.js';
import { findList } from './resources.js';
import type { Setting } from './setting.js';

/** Declares a list operation a lookup. */
export function declareLookup(
  [table, settings]: readonly [string, LookupSettings],
  setting: Setting,
  { model, types, resources }: { model: Model; types: TypeIndex; resources: readonly Resource[] },
): LoadedLookup | undefined {
  const found = findList(settings.operation, setting.at('operation'), model, types);
  if (!found) return undefined;
  const { operation, reference } = found;
  const members = types.membersOf(types.rowOf(operation))?.filter(({ writeOnly }) => !writeOnly) ?? [];
  for (const key of ['id', 'text', 'active'] as const) {
    if (settings[key] !== undefined) setting.at(key).find('member', settings[key], members);
  }

  const name = `${pascalCase(table)}CacheLoader`;
  if (model.lookups.some((lookup) => lookup.name === name)) {
    setting.error(`the model has a '${name}' already`, 'use that one, or choose another name');
  }
  const stated = settings.invalidatedBy?.flatMap(
    (write, index) => findOperation(write, model, setting.at('invalidatedBy').at(index))?.reference ?? [],
  );
  const { id, text, active } = settings;
  const invalidatedBy = stated ?? writesOf(reference, resources);
  return {
    kind: 'loaded',
    name,
    table,
    operation: reference,
    id,
    text,
    active,
    rows: operation.search?.rows,
    invalidatedBy,
  };
}

/** The operations that change the records that a list shows. */
function writesOf(list: OperationReference, resources: readonly Resource[]): OperationReference[] {
  const resource = resources.find(({ collections }) =>
    collections?.some(({ read }) => read.service === list.service && read.operation === list.operation),
  );
  return [resource?.create, resource?.update, resource?.patch, resource?.delete].filter((write) => write !== undefined);
}
