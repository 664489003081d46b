import type { Model } from '../../model/model.js';
import { type Resource, recordRoles } from '../../model/resources.js';
import { placeholdersOf } from '../../model/routes.js';
import type { TypeIndex } from '../../model/type-index.js';
import { typeName } from '../../model/words.js';
import type { ResourceSettings } from '../../settings/adjustments.js';
import { assign } from './fields.js';
import { ObjectTree } from './object-tree.js';
import { findOperation, type NamedOperation } from './operations.js';
import type { Setting } from './setting.js';

type ResourceEntry = readonly [name: string, settings: ResourceSettings | false];

/** Gives the resources with one of them corrected, removed or added. */
export function adjustResource(
  resources: readonly Resource[],
  [name, settings]: ResourceEntry,
  setting: Setting,
  { model, types }: { model: Model; types: TypeIndex },
): Resource[] {
  // An unknown name is a new resource only if the settings say what its records are.
  const isComplete = settings && (settings.type || settings.read || settings.list);
  const known = isComplete ? resources.find((found) => found.name === name) : setting.find('resource', name, resources);
  if (!settings || (!known && !isComplete)) return resources.filter((other) => other !== known);

  const { key, label, pluralLabel, title, menu } = settings;
  const resource: Resource = { ...known, name: settings.name ?? name };
  assign(resource, {
    key,
    label,
    pluralLabel,
    title,
    menu,
    guessedName: settings.name === undefined ? undefined : name,
  });
  if (resources.some((other) => other !== known && other.name === resource.name)) {
    setting.at('name').error(`another resource is named '${resource.name}'`, 'rename or remove that one first');
  }
  if (settings.type !== undefined) {
    const structures = model.types.filter(({ type }) => types.membersOf(type));
    resource.type = setting.at('type').find('structure', settings.type, structures)?.name;
  }
  for (const role of recordRoles) {
    const stated = settings[role];
    if (stated !== undefined)
      resource[role] = stated ? findOperation(stated, model, setting.at(role))?.reference : undefined;
  }
  if (settings.list !== undefined) {
    const list = settings.list ? findList(settings.list, setting.at('list'), model, types) : undefined;
    resource.collections = withMainList(resource, list);
  }
  return known ? resources.map((other) => (other === known ? resource : other)) : [...resources, resource];
}

/** A key or a title may name any field of the form, so they are checked once that is made. */
export function checkKey([name, settings]: ResourceEntry, setting: Setting, { dataObjects }: Model): void {
  if (settings === false) return;
  const form = dataObjects.find((object) => object.name === `${settings.name ?? name}Object`);
  for (const key of settings.key ?? []) setting.at('key').find('member', key, form?.members ?? []);
  for (const path of placeholdersOf(settings.title ?? '')) {
    if (form) new ObjectTree(dataObjects).at(form, path, setting.at('title'));
  }
}

/** Finds an operation that gives rows. */
export function findList(name: string, setting: Setting, model: Model, types: TypeIndex): NamedOperation | undefined {
  const found = findOperation(name, model, setting);
  if (!found || types.rowOf(found.operation)) return found;
  setting.error(`'${name}' gives no list of structures`, "set its 'rows' under 'operations' if its reply wraps one");
  return undefined;
}

/** The list that was the main one is kept under the name of its operation, unless none is wanted. */
function withMainList({ collections = [] }: Resource, list: NamedOperation | undefined): Resource['collections'] {
  if (!list) return collections.filter(({ name }) => name !== undefined);
  const { service, operation } = list.reference;
  const others = collections.filter(({ read }) => read.service !== service || read.operation !== operation);
  return [
    { read: list.reference },
    ...others.map(({ read, name }) => ({ read, name: name ?? typeName(read.operation) })),
  ];
}
