import type { FormObject, Property } from '../../model/data-objects.js';
import { countShared } from '../../model/envelopes.js';
import type { Model } from '../../model/model.js';
import { DistinctNames } from '../../model/names.js';
import type { Resource } from '../../model/resources.js';
import type { Argument } from '../../model/services.js';
import { TypeIndex } from '../../model/type-index.js';
import type { Type } from '../../model/types.js';
import { typeName } from '../../model/words.js';
import { bodyOf } from '../forms/calls.js';
import type { Guessing } from '../forms/context.js';
import { EnumTables } from '../forms/enum-tables.js';
import { inferForms } from '../forms/infer-forms.js';
import { type PropertyContext, propertyOf } from '../forms/properties.js';
import type { Action } from './actions.js';
import type { Addresses } from './addresses.js';
import { plainName } from './labels.js';

/** The actions that screens can offer, and a resource for the form of each that takes input. */
export interface ActionInputs {
  readonly actions: Action[];
  readonly resources: Resource[];
}

/**
 * Adds to a model the form of each action that takes input, whose `create` is the action. They are made after all other
 * data objects, so that they take no name which one of those would have had.
 */
export function addActionInputs(
  model: Model,
  all: readonly Action[],
  addresses: Addresses,
  guessing: Guessing,
): ActionInputs {
  const types = TypeIndex.of(model.types);
  const names = new DistinctNames(model.dataObjects.flatMap(({ name }) => /^(.*)Object$/.exec(name)?.[1] ?? []));
  const forms = new Map<Action, Resource>();
  for (const action of all) {
    action.report = reportOf(action, types);
    if (takesRecord(action, addresses, types)) action.input = 'record';
    else forms.set(action, resourceOf(action, names, addresses, types));
  }
  const structured = [...forms].filter(([{ address }]) => types.membersOf(bodyOf(address.operation)));
  inferForms(
    model,
    structured.map(([, resource]) => resource),
    guessing,
  );

  const context = { ...guessing, types, tables: new EnumTables(model) };
  const made = new Map(model.dataObjects.map((object) => [object.name, object]));
  const actions = all.filter((action) => {
    const resource = forms.get(action);
    if (!resource) return true;
    const { name, doc, source, create } = resource;
    const known = made.get(`${name}Object`);
    const form: FormObject =
      known?.kind === 'object' ? known : { kind: 'object', name: `${name}Object`, doc, source, create, members: [] };
    const obstacle = addArguments(form, action, context);
    const hasFields = form.members.some(({ visible, editable }) => visible !== false && editable !== false);
    if (obstacle !== undefined || (!hasFields && !action.host)) {
      const result = `on no screen, since ${obstacle ?? 'it belongs to no record and takes no input'}`;
      const correction = { operations: { [action.address.title]: { action: false } } };
      const subject = { operation: action.address.title };
      guessing.findings.record({ subject, topic: 'screen', result, correction, shortfall: 'no-screen' });
      return false;
    }
    if (hasFields && !known) model.dataObjects.push(form);
    if (hasFields) action.input = form.name;
    return true;
  });
  return { actions, resources: actions.flatMap((action) => (action.input ? (forms.get(action) ?? []) : [])) };
}

/** A reply with more members than this is a record, and not an answer to read in a notice. */
const longestReport = 6;

/** The members of a small reply that a line of text can show. A record has an id, and shows on a screen of its own. */
function reportOf({ address }: Action, types: TypeIndex): string[] | undefined {
  const members = types.membersOf(address.operation.output) ?? [];
  if (members.length > longestReport || members.some(({ name }) => /^(id|pk|uuid)$/i.test(name))) return undefined;
  const isPlain = (type: Type): boolean =>
    /^(string|integer|number|boolean|enum)$/.test(types.resolve(types.itemOf(type) ?? type).kind);
  const names = members.flatMap(({ name, type }) => (isPlain(type) && !name.includes('.') ? name : []));
  return names.length > 0 ? names : undefined;
}

/** Django REST's documents give a custom action the body of the record's own create, whether or not it reads one. */
function takesRecord({ host, address, name }: Action, addresses: Addresses, types: TypeIndex): boolean {
  const [own, created] = [address, addresses.of(host?.create)].map((call) =>
    types.declarationOf(bodyOf(call?.operation)),
  );
  return own !== undefined && own === created && address.operation.method === 'POST' && !/^add[A-Z]/.test(name);
}

function resourceOf(
  { address, host, name }: Action,
  names: DistinctNames,
  addresses: Addresses,
  types: TypeIndex,
): Resource {
  const { operation, reference, service } = address;
  const owner = host ? plainName(host.name, addresses.of(host.read)?.pattern ?? '') : '';
  const wanted = typeName(owner, name);
  // A form of its own goes on to show the record that it has made.
  const showsReply = !host && countShared(bodyOf(operation), operation.output, types) > 0;
  return {
    name: names.claim(names.has(wanted) ? `${wanted}Action` : wanted),
    doc: operation.doc,
    source: service.source,
    create: reference,
    type: showsReply ? types.declarationOf(operation.output)?.name : undefined,
  };
}

/** Gives a form a field for each argument that the user must or may give. The result says why that cannot be done. */
function addArguments(form: FormObject, { address, keys }: Action, context: PropertyContext): string | undefined {
  const isAsked = ({ name, in: place, required, fallback, deprecated, type }: Argument): boolean => {
    if (place === 'body') return !context.types.membersOf(type);
    if (name in keys || fallback !== undefined || place === 'header' || place === 'cookie') return false;
    return required === true || (!deprecated && !/^(format|fields|expand|include|pretty|dry_?run)$/i.test(name));
  };
  // The record gives these when the action runs. A member of the body that has such a name keeps its field.
  const body = bodyOf(address.operation);
  form.members = form.members.filter(({ name }) => {
    const argument = Object.keys(keys).find((key) => (form.arguments?.[key] ?? key) === name);
    return argument === undefined || context.types.memberAt(body, name);
  });
  const sources = Object.entries(form.arguments ?? {}).filter(([argument]) => !(argument in keys));
  const taken = new DistinctNames(form.members.map(({ name }) => name));

  for (const argument of address.operation.arguments.filter(isAsked)) {
    const { name, required = false, in: place } = argument;
    if (required && place !== 'body' && taken.has(form.arguments?.[name] ?? name)) continue;
    const made = propertyOf(argument, form.name.replace(/Object$/, ''), context);
    if (made.kind === 'json') {
      if (required) return `no form suits its argument '${name}'`;
      continue;
    }
    const own = taken.claim(
      place === 'body' && name === 'body' ? (made.kind === 'file' ? 'file' : 'value') : name.replace(/(?<=.)\[\]$/, ''),
    );
    const field: Property = { ...made, name: own, required, default: required ? made.default : undefined };
    form.members.push(field);
    sources.push([name, own]);
  }
  form.arguments = sources.length > 0 ? Object.fromEntries(sources) : undefined;
  return undefined;
}
