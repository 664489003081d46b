import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { BeefFile, Root } from './beef-files.js';
import type { Settings } from './settings.js';

/** A property, an operation or any other named part of a model. */
export interface Part {
  readonly name: string;
  readonly settings: Settings;
}

/** A structure, a service, or both. */
export interface Entity extends Part {
  readonly root: Root;
  /** The path of its file. */
  readonly source: string;
  /** The properties that it lists itself. Those of a reference data entity start with the ones that all such have. */
  readonly properties: readonly Part[];
  /** It is a list of reference data. */
  readonly isReferenceData: boolean;
  /** The C# type of the ids of reference data. */
  readonly idType?: string;
  /** It gives a structure that clients can see. */
  readonly isPublic: boolean;
}

/** All entities of a model, which refer to each other across files. */
export interface Catalogue {
  readonly entities: ReadonlyMap<string, Entity>;
  /** The reference data that is found, as the model is read, to be referred to by id. */
  readonly listsById: Set<Entity>;
  readonly diagnostics: Diagnostics;
}

const referenceProperties = {
  Code: 'string',
  Text: 'string',
  Description: 'string',
  SortOrder: 'int',
  IsActive: 'bool',
  StartDate: 'DateTime?',
  EndDate: 'DateTime?',
  ETag: 'string',
};

export function readCatalogue(files: readonly BeefFile[], diagnostics: Diagnostics): Catalogue {
  const all = files.flatMap((file) => file.settings.parts('entities').map((part) => entityOf(part, file, diagnostics)));
  const entities = distinct('entity', all, diagnostics);
  return { entities: new Map(entities.map((entity) => [entity.name, entity])), listsById: new Set(), diagnostics };
}

function entityOf({ name, settings }: Part, { root, path }: BeefFile, diagnostics: Diagnostics): Entity {
  const own = distinct('property', settings.parts('properties'), diagnostics);
  const idType = settings.text('refDataType') ?? root.settings.text('refDataType');
  const standard = Object.entries(idType ? { Id: idType, ...referenceProperties } : {})
    .filter(([property]) => !own.some((listed) => listed.name === property))
    .map(([property, type]) => ({ name: property, settings: settings.imply({ type, primaryKey: property === 'Id' }) }));
  return {
    name,
    settings,
    root,
    source: path,
    properties: [...standard, ...own],
    isReferenceData: Boolean(idType),
    idType,
    isPublic: !settings.flag('excludeEntity') && !settings.flag('internalOnly'),
  };
}

/** Reports and drops each part whose name an earlier one has. */
export function distinct<T extends Part>(what: string, parts: readonly T[], diagnostics: Diagnostics): T[] {
  const first = new Map<string, T>();
  for (const part of parts) {
    const earlier = first.get(part.name);
    if (earlier) diagnostics.duplicate(what, part.name, part.settings.at('name'), earlier.settings.location);
    else first.set(part.name, part);
  }
  return [...first.values()];
}

/** The first of several levels, from the innermost, that states a key. */
export function nearest(key: string, ...levels: Settings[]): Settings | undefined {
  return levels.find((level) => level.has(key));
}

/** Whether there is neither an endpoint nor a client method. With just one of them, the other is written by hand. */
export function isExcluded(...levels: Settings[]): boolean {
  const excludes = (key: string): boolean => levels.some((level) => level.flag(key) ?? level.flag('excludeAll'));
  return excludes('excludeWebApi') && excludes('excludeWebApiAgent');
}

/** Whether a lookup table can load an entity's items: it has no arguments to fill a route's placeholders with. */
export function hasTable(entity: Entity): boolean {
  const prefixes = [entity.root.settings, entity.settings].map((level) => level.text('webApiRoutePrefix'));
  return hasListRoute(entity) && !prefixes.join().includes('{');
}

/** Whether an entity has a route that serves its items. Version 4 has none by default. */
export function hasListRoute({ isReferenceData, settings, root }: Entity): boolean {
  const hasPrefix = root.version === 5 || settings.has('webApiRoutePrefix');
  return isReferenceData && hasPrefix && !settings.flag('abstract') && !isExcluded(settings);
}
