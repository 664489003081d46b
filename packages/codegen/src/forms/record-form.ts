import type { FormObject, Property } from '../model/data-objects.js';
import { type RecordRole, type Resource, recordRoles } from '../model/resources.js';
import type { Argument, Operation } from '../model/services.js';
import type { Type } from '../model/types.js';
import { folded } from '../model/words.js';
import type { FormContext } from './context.js';
import { type Field, fieldsOf, plainShape, type Shape } from './fields.js';
import { idTypeOf, propertyOf } from './properties.js';
import { markRowKey, withoutRules } from './structures.js';

type Calls = Partial<Record<RecordRole, Operation>>;

/** A name that ends like those of the keys that servers make up. */
const surrogate = /(id|pk)$/;

function bodyOf(operation: Operation | undefined): Type | undefined {
  return operation?.arguments.find((argument) => argument.in === 'body')?.type;
}

/** The arguments other than the body that a call cannot do without. */
function demandsOf(operation: Operation | undefined): Argument[] {
  return operation?.arguments.filter((argument) => argument.required && argument.in !== 'body') ?? [];
}

function callsOf(resource: Resource, context: FormContext): Calls {
  return Object.fromEntries(recordRoles.map((role) => [role, context.operationOf(resource[role])]));
}

/** The shape of a resource's records; undefined if nothing shows it. */
export function recordShapeOf(resource: Resource, context: FormContext): Shape | undefined {
  const { read, create, update, patch } = callsOf(resource, context);
  const isStructure = (type: Type | undefined): type is Type => context.types.membersOf(type) !== undefined;
  const declared: Type | undefined =
    resource.type === undefined ? undefined : { kind: 'reference', name: resource.type };
  const replied = [declared, read?.output].find(isStructure);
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
  const form: FormObject = { kind: 'object', name, doc, source, module, members, read, create, update, patch };
  form.delete = resource.delete;

  const sources = bindArguments(form, resource, calls, context);
  const renamed = [...sources].filter(([argument, property]) => argument !== property.name);
  if (renamed.length > 0) form.arguments = Object.fromEntries(renamed.map(([argument, { name }]) => [argument, name]));

  const hinted = fields.flatMap((field) => (field.member.key ? field.name : []));
  const addressing = demandsOf(calls.read ?? calls.update ?? calls.patch ?? calls.delete);
  const routed = addressing.flatMap((argument) =>
    argument.in === 'header' ? [] : (sources.get(argument.name)?.name ?? []),
  );
  const key = resource.key ?? (hinted.length > 0 ? hinted : routed);
  if (key.length === 0 || !Object.values(calls).some(Boolean)) markRowKey(form, fields);
  for (const member of members) if (member.kind !== 'child' && key.includes(member.name)) member.key = true;
  if (calls.create || calls.update || calls.patch) settleEditing(form, fields, calls, sources, context);
  return form;
}

/** Finds the property that feeds each argument. One that only a write needs, and no member holds, becomes a field. */
function bindArguments(
  form: FormObject,
  resource: Resource,
  calls: Calls,
  context: FormContext,
): Map<string, Property> {
  const sources = new Map<string, Property>();
  const given = new Set(demandsOf(calls.read).map(({ name }) => name));
  for (const role of ['create', 'read', 'update', 'patch', 'delete'] as const) {
    const operation = calls[role];
    for (const argument of demandsOf(operation)) {
      if (!operation || sources.has(argument.name)) continue;
      const own = propertyOf(argument, resource.name, context);
      const isKey = role !== 'create' && endsPath(argument, operation);
      const source = sourceOf(own, operation, isKey ? resource : undefined, form);
      const isAsked =
        (role === 'create' || !given.has(own.name)) && !form.members.some(({ name }) => name === own.name);
      if (!source && isAsked) form.members.push({ ...own, required: role === 'create' || argument.in !== 'path' });
      const bound = source ?? (isAsked ? (form.members.at(-1) as Property) : undefined);
      if (bound) sources.set(argument.name, bound);
    }
  }
  return sources;
}

function endsPath({ name, wireName = name }: Argument, { path }: Operation): boolean {
  return /\{([^{}]+)\}[^/{]*\/?$/.exec(path)?.[1] === wireName;
}

/** @param keyOf The resource, if the argument is the one that ends the path of a record: `petId` then means `id`. */
function sourceOf(
  argument: Property,
  { bodyKeys = {} }: Operation,
  keyOf: Resource | undefined,
  { members }: FormObject,
): Property | undefined {
  const properties = members.filter((member) => member.kind !== 'child');
  const stated = Object.keys(bodyKeys).find((member) => bodyKeys[member] === argument.name) ?? argument.name;
  const exact = properties.find(({ name }) => name === stated);
  if (exact) return exact;

  const wanted = folded(argument.name);
  const wishes = [wanted];
  if (keyOf) {
    const noun = folded(keyOf.name);
    wishes.push(...(keyOf.key?.slice(-1).map(folded) ?? []), wanted.replace(noun, ''), noun + wanted);
    if (surrogate.test(wanted) || wanted === noun) wishes.push('id', 'pk', 'uuid', 'guid', `${noun}id`);
  }
  const isText = (property: Property): boolean => idTypeOf(property) === 'string';
  const fitting = properties.filter((property) => property.kind !== 'json' && isText(property) === isText(argument));
  return wishes.flatMap((wish) => fitting.filter(({ name }) => folded(name) === wish))[0];
}

/** A key, and whatever else only the create carries, can be entered for a new record alone. */
function settleEditing(
  form: FormObject,
  fields: readonly Field[],
  { create, update, patch }: Calls,
  sources: ReadonlyMap<string, Property>,
  { types }: FormContext,
): void {
  const namesIn = (operation: Operation | undefined): Set<string> => {
    const members = types.membersOf(bodyOf(operation))?.flatMap(({ name, readOnly }) => (readOnly ? [] : name));
    return new Set([...(members ?? []), ...demandsOf(operation).flatMap(({ name }) => sources.get(name)?.name ?? [])]);
  };
  const created = namesIn(create);
  const changed = new Set([...namesIn(update), ...namesIn(patch)]);
  const routed = new Set(demandsOf(create).map(({ name }) => sources.get(name)));
  const fieldsByName = new Map(fields.map((field) => [field.name, field]));

  form.members = form.members.map((member) => {
    if (member.kind === 'child') return member;
    if (routed.has(member)) return { ...member, required: true, editable: 'new' };
    if (member.editable === false) return member.key && isMadeUp(member) ? { ...member, visible: false } : member;
    const field = fieldsByName.get(member.name);
    if (member.key) {
      // A create that takes the record as it is read lists the id only because it has no way to leave it out.
      const inCreate = types.memberAt(bodyOf(create), member.name);
      const isEchoed = isMadeUp(member) && !inCreate?.required && (inCreate === field?.read || member.kind !== 'text');
      if (created.has(member.name) && !isEchoed) return { ...member, required: true, editable: 'new' };
      return { ...withoutRules(member), editable: false, visible: !isMadeUp(member) };
    }
    if ((update || patch) && !changed.has(member.name)) return { ...member, editable: 'new' };
    // What only an update demands must not keep a new record from being saved.
    return create && !created.has(member.name) ? { ...member, required: false } : member;
  });
}

function isMadeUp({ name, kind }: Property): boolean {
  return kind === 'guid' || surrogate.test(folded(name));
}
