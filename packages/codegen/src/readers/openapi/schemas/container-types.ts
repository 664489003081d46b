import { groupBy } from '../../../model/grouping.js';
import type { Member, Type } from '../../../model/types.js';
import { singular, typeName } from '../../../model/words.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import type { Conjunction } from './conjunction.js';
import { evaluatesByValue } from './rules.js';
import type { SchemaReader } from './schema-reader.js';

export function arrayType(schema: Conjunction, name: string, reader: SchemaReader): Type {
  // Before 2020-12, a tuple is a list in `items`, and `additionalItems` is about the rest.
  const lists = schema.binding.map((part) =>
    part.get('items').isList
      ? { prefix: part.get('items').items, rest: part.get('additionalItems') }
      : { prefix: part.get('prefixItems').items, rest: part.get('items') },
  );
  const length = Math.max(0, ...lists.map(({ prefix }) => prefix.length));
  const itemName = singular(name) === name ? `${name}Item` : singular(name);
  const typeAt = (index: number): Type =>
    reader.type(
      lists.map(({ prefix, rest }) => prefix[index] ?? rest),
      itemName,
    );
  const isOpen = lists.every(({ rest }) => !rest.exists);
  return {
    kind: 'array',
    prefix: length > 0 ? Array.from({ length }, (_, index) => typeAt(index)) : undefined,
    item: isOpen ? unevaluatedType(schema, 'unevaluatedItems', itemName, reader) : typeAt(length),
    minItems: schema.bound('minItems', Math.max),
    maxItems: schema.bound('maxItems', Math.min),
    unique: schema.all('uniqueItems').some((flag) => flag.boolean) || undefined,
  };
}

/** The type of the items or members that nothing else describes. Where that depends on the value, a rule checks them. */
function unevaluatedType(schema: Conjunction, keyword: string, name: string, reader: SchemaReader): Type {
  const type = reader.type(schema.all(keyword), name);
  return evaluatesByValue(schema) ? usual(type) : type;
}

function usual(type: Type): Type {
  return type.kind === 'never' || type.kind === 'any' ? { kind: 'any' } : { ...type, usual: true };
}

/**
 * Merges the members of all the parts. What a part says about other members is taken to be about those that no part
 * declares: generators close a base and its subtypes alike, which by the standard would leave no valid value.
 */
export function objectType(schema: Conjunction, name: string, reader: SchemaReader): Type {
  const declared = groupBy(
    schema.all('properties').flatMap(({ members }) => members),
    ({ key }) => key,
  );
  const additional = additionalType(schema, declared.size > 0, `${name}Value`, reader);
  const required = requiredNames(schema, declared, reader);

  const members = [...declared].map(
    ([key, schemas]): Member => ({ ...reader.member(key, schemas, name + typeName(key)), required: required.has(key) }),
  );
  for (const [key, node] of required) {
    if (declared.has(key)) continue;
    if (additional?.kind !== 'never') members.push({ name: key, type: additional ?? { kind: 'any' }, required: true });
    else reader.diagnostics.warning(`'${key}' is required but not allowed, so it is passed over`, node, 'declare it');
  }
  // A member that only a rule names must be declared all the same, or it would be dropped before the rule is checked.
  const takesOthers = declared.size > 0 && (additional === undefined || additional.kind === 'any');
  for (const [key, schemas] of takesOthers ? reader.rules.membersNamed(schema) : []) {
    if (!declared.has(key) && !required.has(key)) members.push(conditionalMember(key, schemas, name, reader));
  }
  return {
    kind: 'object',
    members,
    additional,
    minMembers: schema.bound('minProperties', Math.max),
    maxMembers: schema.bound('maxProperties', Math.min),
  };
}

/** A member that branches declare. If they differ about it, it is of any of their types. */
function conditionalMember(key: string, schemas: readonly DocumentNode[], owner: string, reader: SchemaReader): Member {
  const name = owner + typeName(key);
  const member = reader.member(key, schemas.slice(0, 1), name);
  const types = [member.type, ...schemas.slice(1).map((schema) => reader.type([schema], name))];
  const options = [...new Map(types.map((type) => [JSON.stringify(type), type])).values()];
  return { ...member, type: usual(options.length > 1 ? { kind: 'union', options } : member.type), conditional: true };
}

function requiredNames(
  schema: Conjunction,
  declared: ReadonlyMap<string, readonly DocumentNode[]>,
  { diagnostics }: SchemaReader,
): Map<string, DocumentNode> {
  const required = new Map<string, DocumentNode>();
  for (const node of schema.all('required').flatMap(({ items }) => items)) {
    if (node.text !== undefined) required.set(node.text, node);
  }
  for (const property of [...declared.values()].flat()) {
    const flag = property.get('required');
    if (flag.boolean !== true) continue;
    required.set(property.key, flag);
    diagnostics.warning(`'${property.key}' is taken to be required`, flag, "list it in its object's 'required'");
  }
  return required;
}

function additionalType(
  schema: Conjunction,
  hasMembers: boolean,
  name: string,
  reader: SchemaReader,
): Type | undefined {
  // The base of a hierarchy stands for its subtypes too, whose members must not get lost on the way.
  const isBase = schema.roots.some((root) => root.has('discriminator') && !root.has('oneOf') && !root.has('anyOf'));
  if (isBase) return { kind: 'any' };

  const keyword = ['additionalProperties', 'unevaluatedProperties'].find((key) => schema.all(key).length > 0);
  const patterned = schema.all('patternProperties').flatMap(({ members }) => members);
  if (!keyword && patterned.length === 0) return hasMembers ? undefined : { kind: 'any' };
  const others =
    keyword === 'unevaluatedProperties'
      ? unevaluatedType(schema, keyword, name, reader)
      : reader.type(schema.all('additionalProperties'), name);
  if (patterned.length === 0) return others;

  // The rule of the object checks which names take which of these types.
  const isOpen = others.kind === 'any' && keyword !== 'additionalProperties';
  const options = [...patterned.map((node) => reader.type([node], name)), ...(isOpen ? [] : [others])];
  const union: Type = { kind: 'union', options: options.filter(({ kind }) => kind !== 'never') };
  return isOpen ? usual(union) : union;
}
