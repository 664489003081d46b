import type { DataObject, FormObject } from '../../model/data-objects.js';
import type { Model } from '../../model/model.js';
import { DistinctNames } from '../../model/names.js';
import { type Resource, recordRoles } from '../../model/resources.js';
import { TypeIndex } from '../../model/type-index.js';
import type { FormContext, Guessing } from './context.js';
import { EnumTables } from './enum-tables.js';
import { recordForm } from './record-form.js';
import { recordShapeOf } from './record-shape.js';
import { searchCriteria } from './search-criteria.js';
import { searchList } from './search-list.js';
import { Structures } from './structures.js';

/** For the form of each resource, its lists and their criteria, which show the same fields. */
export type Companions = ReadonlyMap<DataObject, readonly DataObject[]>;

/** Adds to a model the data objects of its resources, and the lookups of the enums that they show. */
export function inferForms(model: Model, resources: readonly Resource[], guessing: Guessing): Companions {
  const names = new DistinctNames(model.dataObjects.map(({ name }) => name));
  const context = contextOf(model, names, guessing);

  // Resources choose their names before any nested structure does.
  const plans = resources.map((resource) => {
    const shape = recordShapeOf(resource, context);
    const object = shape && names.claim(`${resource.name}Object`);
    if (shape && object && !recordRoles.some((role) => resource[role])) context.structures.offer(shape, object);
    const lists = (resource.collections ?? []).map(({ read, name = '' }) => ({
      read,
      name: names.claim(`${resource.name}${name}List`),
    }));
    return { resource, shape, object, lists };
  });

  const companions = new Map<DataObject, DataObject[]>();
  for (const { resource, shape, object, lists } of plans) {
    const form = shape && object ? recordForm(resource, object, shape, context) : undefined;
    const keys = keysOf(form).filter((key) => context.types.memberAt(shape?.read, key));
    const searches = lists.flatMap(({ read, name }): DataObject[] => {
      const list = searchList({ name, read, keys }, context);
      const criteria = list && searchCriteria(list, names.claim(name.replace(/List(\d*)$/, 'Criteria$1')), context);
      return list ? [{ ...list, criteria: criteria?.name }, ...(criteria ? [criteria] : [])] : [];
    });
    for (const search of searches) Object.assign(search, { source: resource.source, module: resource.module });
    model.dataObjects.push(...(form ? [form] : []), ...searches);
    if (form) companions.set(form, searches);
  }
  context.structures.complete();
  return companions;
}

function contextOf(model: Model, names: DistinctNames, guessing: Guessing): FormContext {
  const operations = new Map(
    model.services.map(({ name, operations }) => [name, new Map(operations.map((found) => [found.name, found]))]),
  );
  const properties = { ...guessing, types: TypeIndex.of(model.types), tables: new EnumTables(model) };
  return {
    ...properties,
    structures: new Structures(properties, model.dataObjects, names),
    operationOf: (reference) => reference && operations.get(reference.service)?.get(reference.operation),
  };
}

function keysOf(form: FormObject | undefined): string[] {
  return form?.members.flatMap((member) => (member.kind !== 'child' && member.key ? member.name : [])) ?? [];
}
