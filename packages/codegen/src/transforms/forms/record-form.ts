import type { FormObject, Property } from '../../model/data-objects.js';
import type { Resource } from '../../model/resources.js';
import type { Operation } from '../../model/services.js';
import type { TypeIndex } from '../../model/type-index.js';
import type { Type } from '../../model/types.js';
import { bindArguments, isSurrogate } from './argument-sources.js';
import { bodyOf, type Calls, callsOf, demandsOf } from './calls.js';
import type { FormContext } from './context.js';
import { fieldsOf, plainShape, type Shape } from './fields.js';
import { withoutRules } from './properties.js';
import { markRowKey } from './structures.js';

/** The shape of a resource's records; undefined if nothing shows it. */
export function recordShapeOf(resource: Resource, context: FormContext): Shape | undefined {
  const { read, create, update, patch } = callsOf(resource, context);
  const isStructure = (type: Type | undefined): type is Type => context.types.membersOf(type) !== undefined;
  const declared: Type[] = resource.type === undefined ? [] : [{ kind: 'reference', name: resource.type }];
  const replied = [...declared, read?.output].find(isStructure);
  const written = [create, update, patch].map(bodyOf).filter(isStructure);
  if (written.length > 0) return { read: replied, written };
  return replied && (read ? { read: replied, written } : plainShape(replied));
}

/** Makes the form of one record, with the calls that read, save and delete it. */
export function recordForm(resource: Resource, name: string, shape: Shape, context: FormContext): FormObject {
  const { read, create, update, patch, doc, source, module } = resource;
  const calls = callsOf(resource, context);
  const fields = fieldsOf(shape, context.types);
  const members = context.structures.membersOf(fields, resource.name);
  const references = { read, create, update, patch, delete: resource.delete };
  const form: FormObject = { kind: 'object', name, doc, source, module, members, ...references };

  const sources = bindArguments(form, resource, calls, context);
  const renamed = [...sources].filter(([argument, property]) => argument !== property.name);
  if (renamed.length > 0) form.arguments = Object.fromEntries(renamed.map(([argument, { name }]) => [argument, name]));

  const hinted = fields.flatMap((field) => (field.member.key ? field.name : []));
  const routed = demandsOf(calls.read ?? calls.update ?? calls.patch ?? calls.delete)
    .filter((argument) => argument.in !== 'header' && argument.in !== 'cookie')
    .flatMap((argument) => sources.get(argument.name)?.name ?? []);
  const key = resource.key ?? (hinted.length > 0 ? hinted : routed);
  for (const member of members) if (member.kind !== 'child' && key.includes(member.name)) member.key = true;
  if (key.length === 0 || (key === hinted && !Object.values(calls).some(Boolean))) markRowKey(form, fields);

  if (create || update || patch) {
    const settle = editingRules(shape, calls, sources, context.types);
    form.members = members.map((member) => (member.kind === 'child' ? member : settle(member)));
  }
  return form;
}

/** Makes a function that says when a property can be edited: a key, or what only the create carries, while it is new. */
function editingRules(
  shape: Shape,
  { create, update, patch }: Calls,
  sources: ReadonlyMap<string, Property>,
  types: TypeIndex,
): (property: Property) => Property {
  const routedBy = (operation: Operation | undefined): string[] =>
    demandsOf(operation).flatMap(({ name }) => sources.get(name)?.name ?? []);
  const sentBy = (operation: Operation | undefined): string[] => [
    ...(types.membersOf(bodyOf(operation)) ?? []).flatMap(({ name, readOnly }) => (readOnly ? [] : name)),
    ...routedBy(operation),
  ];
  const routed = new Set(routedBy(create));
  const created = new Set(sentBy(create));
  const changed = new Set([...sentBy(update), ...sentBy(patch)]);

  /** A create that takes the record as it is read lists an id only because it has no way to leave it out. */
  const isChosenByUser = (key: Property): boolean => {
    if (key.editable === false || !created.has(key.name)) return false;
    const sent = types.memberAt(bodyOf(create), key.name);
    const isOwnText = key.kind === 'text' && sent !== types.memberAt(shape.read, key.name);
    return !isSurrogate(key) || sent?.required === true || isOwnText;
  };

  return (property) => {
    const { name, key, editable } = property;
    if (routed.has(name) || (key && isChosenByUser(property))) return { ...property, required: true, editable: 'new' };
    if (key) return { ...withoutRules(property), editable: false, visible: !isSurrogate(property) };
    if (editable === false) return property;
    if ((update || patch) && !changed.has(name)) return { ...property, editable: 'new' };
    // What only an update demands must not keep a new record from being saved.
    return create && !created.has(name) ? { ...property, required: false } : property;
  };
}
