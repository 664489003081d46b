import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { isWithin, shownPath } from '../files/paths.js';
import type { DataObject } from '../model/data-objects.js';
import type { Declaration } from '../model/declaration.js';
import type { Lookup } from '../model/lookups.js';
import type { Model } from '../model/model.js';
import type { OperationReference, Service } from '../model/services.js';
import { partsOf, type Type } from '../model/types.js';

/** The part of a model to generate. Whatever that part refers to comes with it. */
export interface Selection {
  /** These services, with their data objects, loaders and views. */
  readonly services?: readonly string[];
  /** What these files and folders of the model declare. */
  readonly files?: readonly string[];
}

type Part = readonly [list: keyof Model, name: string | undefined];

/** Narrows a model to the chosen services and files. */
export function select(model: Model, { services = [], files = [] }: Selection, diagnostics: Diagnostics): Model {
  if (services.length === 0 && files.length === 0) return model;
  const needs = needsOf(model);
  const kept = new Set<Declaration>([
    ...services.flatMap((name) => ofService(model, name, diagnostics)),
    ...files.flatMap((path) => ofFile([...needs.keys()], path, diagnostics)),
  ]);
  for (const declaration of kept) for (const needed of needs.get(declaration) ?? []) kept.add(needed);

  const keep = <T extends Declaration>(list: T[]): T[] => list.filter((declaration) => kept.has(declaration));
  const names = (list: Declaration[]): Set<string> => new Set(keep(list).map(({ name }) => name));
  const owners = { service: names(model.services), type: names(model.types) };
  return {
    types: keep(model.types).map(({ owner, ...type }) =>
      owner && owners[owner.kind].has(owner.name) ? { ...type, owner } : type,
    ),
    services: keep(model.services),
    constants: keep(model.constants),
    lookups: keep(model.lookups).map((lookup) =>
      lookup.kind === 'loaded' || lookup.kind === 'records'
        ? { ...lookup, invalidatedBy: lookup.invalidatedBy?.filter(({ service }) => owners.service.has(service)) }
        : lookup,
    ),
    dataObjects: keep(model.dataObjects),
    views: keep(model.views),
  };
}

function ofService(model: Model, wanted: string, diagnostics: Diagnostics): Declaration[] {
  const fold = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
  const service =
    model.services.find(({ name, title }) => name === wanted || title === wanted) ??
    model.services.find(({ name, title }) => [name, title].map(fold).includes(fold(wanted)));
  if (!service) {
    const titles = model.services.map(({ title }) => title);
    const advice = `the model has ${titles.slice(0, 20).join(', ') || 'none'}${titles.length > 20 ? '…' : ''}`;
    diagnostics.unknown('service', wanted, titles, undefined, advice);
    return [];
  }
  const calls = (declaration: DataObject | Lookup): boolean =>
    callsOf(declaration).some((call) => call?.service === service.name);
  const objects = model.dataObjects.filter(calls);
  const views = model.views.filter((view) => objects.some(({ name }) => name === view.object));
  return [service, ...objects, ...model.lookups.filter(calls), ...views];
}

function ofFile(declarations: Declaration[], path: string, diagnostics: Diagnostics): Declaration[] {
  const found = declarations.filter(({ source }) => source !== undefined && isWithin(path, source));
  if (found.length === 0) {
    const sources = new Set(declarations.flatMap(({ source }) => source ?? []));
    const hint = diagnostics.suggest(shownPath(path), sources, 'choose a file or folder of the model');
    diagnostics.error(`'${shownPath(path)}' declares nothing to generate`, undefined, hint);
  }
  return found;
}

/** For each declaration, those that its code imports. */
function needsOf(model: Model): Map<Declaration, Declaration[]> {
  const lists = Object.entries(model).filter(([, list]) => Array.isArray(list)) as [keyof Model, Declaration[]][];
  const byName = new Map(lists.map(([list, items]) => [list, new Map(items.map((item) => [item.name, item]))]));
  const needs = new Map<Declaration, Declaration[]>();
  const add = <T extends Declaration>(list: T[], parts: (declaration: T) => Part[]): void => {
    for (const declaration of list) {
      needs.set(
        declaration,
        parts(declaration).flatMap(([kind, name = '']) => byName.get(kind)?.get(name) ?? []),
      );
    }
  };
  add(model.types, ({ type }) => typeParts(type));
  add(model.services, serviceParts);
  add(model.constants, () => []);
  add(model.lookups, (lookup) =>
    lookup.kind === 'served' && lookup.attributes ? typeParts(lookup.attributes) : callParts(lookup),
  );
  add(model.dataObjects, objectParts);
  add(model.views, ({ object, links }) => [['dataObjects', object], ...links.map(({ view }): Part => ['views', view])]);
  return needs;
}

function typeParts(type: Type): Part[] {
  if (type.kind === 'reference') return [['types', type.name]];
  if (type.kind === 'enum') return [['constants', type.constants]];
  return partsOf(type).flatMap(typeParts);
}

function serviceParts({ operations }: Service): Part[] {
  return operations
    .flatMap((operation) => [...operation.arguments.map(({ type }) => type), operation.output ?? []].flat())
    .flatMap(typeParts);
}

function objectParts(object: DataObject): Part[] {
  const companions = object.kind === 'list' ? [object.row, object.criteria] : [];
  return [
    ...callParts(object),
    ...companions.map((name): Part => ['dataObjects', name]),
    ...object.members.map(
      (member): Part => (member.kind === 'child' ? ['dataObjects', member.object] : ['lookups', member.choice?.lookup]),
    ),
  ];
}

function callParts(declaration: DataObject | Lookup): Part[] {
  return callsOf(declaration).map((call) => ['services', call?.service]);
}

function callsOf(declaration: DataObject | Lookup): (OperationReference | undefined)[] {
  switch (declaration.kind) {
    case 'object':
      return [declaration.read, declaration.create, declaration.update, declaration.patch, declaration.delete];
    case 'list':
      return [declaration.read];
    case 'records':
      return [declaration.list, declaration.read?.operation];
    case 'loaded':
      return [declaration.operation];
    default:
      return [];
  }
}
