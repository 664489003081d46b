import type { Argument } from '../../model/services.js';
import type { Member, Type } from '../../model/types.js';
import { type Catalogue, distinct, type Entity, type Part } from './entities.js';
import { argumentNameOf, isReference, jsonNameOf } from './names.js';
import type { BeefOperation } from './operation-kinds.js';
import { literalOf, slotOf } from './slots.js';
import { keysOf, propertiesOf, typesOf } from './structures.js';
import { typeNamed } from './type-names.js';

const places = ['FromQuery', 'FromRoute', 'FromEntityProperties', 'FromBody', 'AcceptsBody'] as const;

/** An argument of an operation, with what Beef knows of it beyond the wire. */
export interface Parameter extends Part {
  readonly argument: Argument;
  /** A `single` value goes in the route or the query, and a `spread` structure over the query. */
  readonly role: 'single' | 'spread' | 'body';
  /** The name of the property that it stands for, in the entity or in the body. */
  readonly property: string;
  /** The server copies it over the body's property, or over that of each item of the body. */
  readonly overwritesBody?: boolean;
}

/** The parameters of an operation: its key, those that it lists, and its body. */
export function parametersOf(operation: BeefOperation, catalogue: Catalogue): Parameter[] {
  const keys = operation.settings.flag('primaryKey') ? keyParameters(operation, catalogue) : [];
  const listed = operation.parameters.map((part) => listedParameter(part, operation.entity, catalogue));
  // A listed parameter takes the place of the key of its name.
  const all = [...new Map([...keys, ...listed].map((parameter) => [parameter.name, parameter])).values()];
  all.push(...impliedBody(operation, catalogue));

  const [body, second] = all.filter(({ role }) => role === 'body');
  if (body && second) {
    const message = `operation '${operation.name}' has two bodies, '${body.name}' and '${second.name}'`;
    catalogue.diagnostics.error(message, body.settings.location, 'put them in one entity');
  }
  const byArgumentName = all.map(({ argument, settings }) => ({ name: argument.name, settings }));
  distinct('argument', byArgumentName, catalogue.diagnostics);
  return all;
}

/** The name of the type that an operation takes as its `value`, if it takes one. */
export function valueTypeOf({ kind, settings, entity }: BeefOperation): string | undefined {
  const stated = settings.text('valueType');
  if (kind === 'Create' || kind === 'Update' || kind === 'Patch') return stated || entity.name;
  return kind === 'Custom' && entity.root.version === 5 && stated ? stated : undefined;
}

function impliedBody(operation: BeefOperation, catalogue: Catalogue): Parameter[] {
  const { settings, kind } = operation;
  const typeName = valueTypeOf(operation);
  if (typeName === undefined) return [];
  const value: Type = { ...typeNamed(typeName, () => settings.at('valueType'), catalogue), nullable: false };
  const type: Type = kind === 'Patch' && value.kind === 'reference' ? { kind: 'patch', of: value } : value;
  const argument: Argument = { name: 'value', type, in: 'body', required: true };
  return [{ name: 'Value', settings, argument, role: 'body', property: 'Value' }];
}

function keyParameters({ entity, kind, settings }: BeefOperation, catalogue: Catalogue): Parameter[] {
  const keys = keysOf(entity);
  const inheritedKey = propertiesOf(entity, catalogue).find((property) => property.settings.flag('primaryKey'));
  if (keys.length === 0 && inheritedKey) {
    const message = `the key of a base is not a parameter of the operations of '${entity.name}'`;
    const hint = `list '${inheritedKey.name}' again, with primaryKey and inherited`;
    catalogue.diagnostics.warning(message, settings.at('primaryKey'), hint);
  }
  return keys.map((key) => ({
    ...key,
    argument: mandatory({ ...slotOf(key, catalogue), name: argumentNameOf(key) }),
    role: 'single',
    property: key.name,
    overwritesBody: kind === 'Create' || kind === 'Update' || kind === 'Patch',
  }));
}

function listedParameter(part: Part, entity: Entity, catalogue: Catalogue): Parameter {
  const { settings } = part;
  const lender = lenderOf(part, entity, catalogue);
  const typed = lender && !settings.has('type') ? lender : part;
  const slot = slotOf(typed, catalogue);
  const structure = isReference(typed) ? undefined : catalogue.entities.get(typeNameOf(typed));
  const usualPlace = structure?.root === entity.root ? 'FromEntityProperties' : 'FromQuery';
  const place = settings.choice('webApiFrom', places) ?? usualPlace;

  const name = settings.text('argumentName') || argumentNameOf(lender ?? part);
  const fallback = literalOf(settings.text('default'), slot.type);
  const argument: Argument = { ...slot, name, doc: settings.doc ?? slot.doc, default: fallback };
  const parameter = { ...part, property: lender?.name ?? part.name };
  if (place === 'FromBody' || place === 'AcceptsBody') {
    return { ...parameter, role: 'body', argument: { ...mandatory(argument), in: 'body' } };
  }

  const isSpread = place === 'FromEntityProperties' && structure !== undefined;
  argument.type = isSpread ? queryStructureOf(structure, catalogue) : queryValueOf(slot.type);
  if (settings.flag('nullable')) argument.type.nullable = true;
  const passing = settings.choice('layerPassing', ['All', 'ToManagerSet', 'ToManagerCollSet']);
  return {
    ...parameter,
    role: isSpread ? 'spread' : 'single',
    argument: settings.flag('isMandatory') ? mandatory(argument) : argument,
    overwritesBody: passing !== undefined && passing !== 'All',
  };
}

/** The property that a parameter borrows its settings from. */
function lenderOf({ settings }: Part, entity: Entity, catalogue: Catalogue): Part | undefined {
  const name = settings.text('property');
  if (!name) return undefined;
  const properties = [...entity.properties, ...propertiesOf(entity, catalogue)];
  const lender = properties.find((property) => property.name === name);
  const names = properties.map((property) => property.name);
  if (!lender) catalogue.diagnostics.unknown('property', name, names, settings.at('property'));
  return lender;
}

function typeNameOf({ settings }: Part): string {
  return settings.text('type')?.replace(/\?$/, '') ?? 'string';
}

/** An argument that must be given, and cannot be null. */
export function mandatory(argument: Argument): Argument {
  return { ...argument, type: { ...argument.type, nullable: false }, required: true };
}

/** A structure that is not spread travels as one text, in a format that the server's own code defines. */
function queryValueOf(type: Type): Type {
  if (type.kind === 'array') return { ...type, item: queryValueOf(type.item) };
  return type.kind === 'reference' || type.kind === 'object' ? { kind: 'string', nullable: type.nullable } : type;
}

/** The query values of an entity, which are its own structure unless that has other members or other names. */
function queryStructureOf(entity: Entity, catalogue: Catalogue): Type {
  const members = entity.properties
    .filter(({ settings }) => !settings.flag('internalOnly'))
    .map((property): Member => {
      const slot = slotOf(property, catalogue);
      const inJson = jsonNameOf(property, entity);
      const inQuery = property.settings.text('jsonName') || argumentNameOf(property);
      // A server ignores case in a query, so the name in JSON serves wherever only case tells the two apart.
      const name = inJson.toLowerCase() === inQuery.toLowerCase() ? inJson : inQuery;
      return { ...slot, name, label: property.settings.text('displayName'), type: queryValueOf(slot.type) };
    });
  const shape = (of: Member[]): string => JSON.stringify(of.map(({ name, type }) => [name, type]));
  const own = typesOf(entity, catalogue)[0]?.type;
  const isSame = own?.kind === 'object' && !own.additional && shape(own.members) === shape(members);
  return isSame ? { kind: 'reference', name: entity.name } : { kind: 'object', members };
}
