import type { Child, FormObject, Property } from '../../model/data-objects.js';
import { upperFirst } from '../../model/names.js';
import type { Resource } from '../../model/resources.js';
import type { TypeIndex } from '../../model/type-index.js';
import { envelopeFor } from '../../model/wire-mappings.js';
import { bindArguments, isFilledByForm, isSurrogate, sourceOf } from './argument-sources.js';
import { type Calls, callsOf, demandsOf } from './calls.js';
import type { FormContext } from './context.js';
import { fieldsOf } from './fields.js';
import { withoutRules } from './properties.js';
import type { RecordShape } from './record-shape.js';
import { markRowKey } from './structures.js';

/** Makes the form of one record, with the calls that read, save and delete it. */
export function recordForm(resource: Resource, name: string, shape: RecordShape, context: FormContext): FormObject {
  const { read, create, update, patch, doc, source, module } = resource;
  const calls = callsOf(resource, context);
  const fields = fieldsOf(shape, context.types);
  // What is written inline in a wrapped record is named after that record's structure, as it is in the rows of a list.
  const envelope = envelopeFor(shape.envelopes?.reply, 'read');
  const wrapped = envelope
    ? context.types.declarationOf(context.types.memberAt(calls.read?.output, envelope)?.type)
    : undefined;
  const members = context.structures.membersOf(fields, wrapped ? upperFirst(wrapped.name) : resource.name, name);
  const { envelopes, outerId } = shape;
  for (const member of members) if (member.name === outerId?.name) member.readFrom = outerId.readFrom;
  const references = { read, create, update, patch, delete: resource.delete };
  const form: FormObject = { kind: 'object', name, doc, source, module, members, ...references, envelopes };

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
    // What only an update carries is saved by one, right after the create, so it must not be demanded of a new record.
    const settleChild = (child: Child): Child => {
      const { onlyIn } = fields.find((field) => field.name === child.name) ?? {};
      if (onlyIn === 'create') return { ...child, onlyIn };
      return onlyIn && child.optional === false ? { ...child, optional: true } : child;
    };
    form.members = members.map((member) => (member.kind === 'child' ? settleChild(member) : settle(member)));
  }
  return form;
}

/** Makes a function that says when a property can be edited: a key, or what only the create carries, while it is new. */
function editingRules(
  shape: RecordShape,
  calls: Calls,
  sources: ReadonlyMap<string, Property>,
  types: TypeIndex,
): (property: Property) => Property {
  const routedBy = (role: keyof RecordShape['bodies']): string[] =>
    demandsOf(calls[role]).flatMap((argument) =>
      isFilledByForm(argument) ? [] : (sourceOf(sources, role, argument.name)?.name ?? []),
    );
  const sentBy = (role: keyof RecordShape['bodies']): string[] => [
    ...(types.membersOf(shape.bodies[role]) ?? []).flatMap(({ name, readOnly }) => (readOnly ? [] : name)),
    ...routedBy(role),
  ];
  const { create, update, patch } = calls;
  const routed = new Set(routedBy('create'));
  const created = new Set(sentBy('create'));
  const changed = new Set([...sentBy('update'), ...sentBy('patch')]);

  /** A create that takes the record as it is read lists an id only because it has no way to leave it out. */
  const isChosenByUser = (key: Property): boolean => {
    if (key.editable === false || !created.has(key.name)) return false;
    const sent = types.memberAt(shape.bodies.create, key.name);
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
