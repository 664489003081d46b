import type { Choice, DataObject, Property } from '../../model/data-objects.js';
import type { Lookup } from '../../model/lookups.js';
import type { Model } from '../../model/model.js';
import type { Operation } from '../../model/services.js';
import type { TypeIndex } from '../../model/type-index.js';
import type { Slot } from '../../model/types.js';
import type { FieldSettings } from '../../settings/adjustments.js';
import { idTypeOf } from '../forms/properties.js';
import type { ObjectTree } from './object-tree.js';
import { operationAt } from './operations.js';
import type { Setting } from './setting.js';

/** What checking the settings of a form takes. */
export interface FormsContext {
  readonly model: Model;
  readonly types: TypeIndex;
  readonly tree: ObjectTree;
}

/** The choice that a field's settings ask for; undefined if they ask for none, or for one that cannot be. */
export function choiceOf(
  property: Property,
  owner: DataObject,
  { lookup: wanted = property.choice?.lookup, parameters, cascade }: FieldSettings,
  setting: Setting,
  context: FormsContext,
): Choice | undefined {
  if (wanted === undefined) {
    setting.error(`'${property.name}' has no lookup`, "name one with 'lookup'");
    return undefined;
  }
  const { lookups } = context.model;
  const lookup = lookups.findLast(({ name, table }) => name === wanted || table === wanted);
  if (!lookup) {
    const tables = lookups.map(({ table }) => table);
    setting.at('lookup').unknown('lookup', wanted, tables);
    return undefined;
  }
  const operation = lookup.kind === 'loaded' ? operationAt(lookup.operation, context.model) : undefined;
  const row = operation && context.types.rowOf(operation);
  const id = idTypeOf(property);
  const given = jsonTypeOfIds(lookup, operation, context.types);
  if (property.kind !== 'json' && given && given !== (id === 'int64' ? 'number' : id)) {
    const message = `the ids of '${wanted}' are of the type ${given}, and '${property.name}' is not`;
    setting.at('lookup').error(message, "choose another 'id' for the lookup");
  }

  const scopes = context.tree.withAncestors(owner);
  const exists = (path: string): boolean => scopes.some((scope) => context.tree.at(scope, path));
  const checkSources = (key: string, what: string, known: readonly Slot[] | undefined, sources: object = {}): void => {
    for (const [name, source] of Object.entries(sources)) {
      if (known) setting.at(key).find(what, name, known);
      if (typeof source === 'string' && !exists(source)) context.tree.at(owner, source, setting.at(key).at(name));
    }
  };
  checkSources('parameters', 'parameter', operation?.arguments ?? [], parameters);
  checkSources('cascade', 'attribute', context.types.membersOf(row), cascade);

  // A required parameter that is not mentioned follows the field of its name.
  const unstated = (operation?.arguments ?? [])
    .filter(({ name, required }) => required && !Object.hasOwn(parameters ?? {}, name))
    .map(({ name }) => name);
  const followed = unstated.filter((name) => name !== property.name && exists(name));
  // With no parameters at all, the application feeds them through `loadChoices`.
  if (!parameters && followed.length === 0) return { id, lookup: lookup.name, cascade };
  for (const name of unstated.filter((other) => !followed.includes(other))) {
    setting.error(`'${wanted}' needs '${name}'`, "add it to 'parameters'");
  }
  const implied = Object.fromEntries(followed.map((name) => [name, name]));
  return { id, lookup: lookup.name, parameters: { ...implied, ...parameters }, cascade };
}

function jsonTypeOfIds(lookup: Lookup, operation: Operation | undefined, types: TypeIndex): string | undefined {
  if (lookup.kind === 'static') return lookup.items[0] && typeof lookup.items[0].id;
  if (lookup.kind === 'served') return lookup.id === 'int64' ? 'number' : lookup.id;
  const member = operation && types.memberAt(types.rowOf(operation), lookup.id);
  const kind = member && types.resolve(member.type).kind;
  if (kind === 'integer' || kind === 'number') return 'number';
  return kind === 'string' || kind === 'boolean' ? kind : undefined;
}
