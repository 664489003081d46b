import { groupBy } from '../../../model/grouping.js';
import type { Member, Type } from '../../../model/types.js';
import { singular, typeName } from '../../../model/words.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import type { Conjunction } from './conjunction.js';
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
  const item = typeAt(length);
  return {
    kind: 'array',
    prefix: length > 0 ? Array.from({ length }, (_, index) => typeAt(index)) : undefined,
    item: item.kind === 'any' ? reader.type(schema.all('unevaluatedItems'), itemName) : item,
    minItems: schema.bound('minItems', Math.max),
    maxItems: schema.bound('maxItems', Math.min),
    unique: schema.all('uniqueItems').some((flag) => flag.boolean) || undefined,
  };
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
  return {
    kind: 'object',
    members,
    additional,
    minMembers: schema.bound('minProperties', Math.max),
    maxMembers: schema.bound('maxProperties', Math.min),
  };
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
  const stated = [...schema.all('additionalProperties'), ...schema.all('unevaluatedProperties')];
  // The base of a hierarchy stands for its subtypes too, whose members must not get lost on the way.
  const isBase = schema.roots.some((root) => root.has('discriminator') && !root.has('oneOf') && !root.has('anyOf'));
  if (isBase) return { kind: 'any' };

  const patterned = schema.all('patternProperties').flatMap(({ members }) => members);
  if (patterned.length === 0) return stated.length > 0 || !hasMembers ? reader.type(stated, name) : undefined;

  const message = "which names match 'patternProperties' is not checked";
  reader.diagnostics.warning(message, patterned[0]?.parent, "use 'additionalProperties' if all the names do");
  const others = stated.length > 0 ? [reader.type(stated, name)] : [];
  const options = [...patterned.map((node) => reader.type([node], name)), ...others];
  return { kind: 'union', options: options.filter(({ kind }) => kind !== 'never') };
}
