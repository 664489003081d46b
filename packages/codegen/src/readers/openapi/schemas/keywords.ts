import type { DocumentNode } from '../../../parsers/documents/document-node.js';

/** The types of JSON Schema, and the `file` of Swagger 2.0. */
export const jsonTypes = ['string', 'integer', 'number', 'boolean', 'array', 'object', 'null', 'file'] as const;

export type JsonType = (typeof jsonTypes)[number];

/** The keywords that restrict the values of one type, and so suggest it where no type is stated. */
export const keywordsByType = {
  object: [
    'properties',
    'required',
    'additionalProperties',
    'unevaluatedProperties',
    'patternProperties',
    'minProperties',
    'maxProperties',
  ],
  array: ['items', 'prefixItems', 'minItems', 'maxItems', 'uniqueItems'],
  string: ['minLength', 'maxLength', 'pattern'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
} as const;

const restricting = new Set<string>([...Object.values(keywordsByType).flat(), 'enum', 'const', 'format']);

/** Tells whether a schema says more about its values than their type and the schemas that they also meet. */
export function restricts(schema: DocumentNode): boolean {
  // On a parameter, and on a member in older drafts, `required` is a flag.
  const counts = (key: string): boolean => restricting.has(key) && (key !== 'required' || schema.get(key).isList);
  return schema.value === false || schema.keys.some(counts);
}

/** A keyword that takes one value or a list of them. */
export function oneOrMany(node: DocumentNode): DocumentNode[] {
  if (node.isList) return node.items;
  return node.exists ? [node] : [];
}

/** The names in a schema's `type`. YAML reads an unquoted `null` in that list as no text at all. */
export function typeNamesOf(schema: DocumentNode): string[] {
  return oneOrMany(schema.get('type')).map((name) => name.text ?? 'null');
}

/** The values that a schema lists, by `const` or by `enum`. */
export function listedValuesOf(schema: DocumentNode): unknown[] | undefined {
  if (schema.has('const')) return [schema.get('const').value];
  const value = schema.has('enum') && schema.get('enum').value;
  return Array.isArray(value) && value.length > 0 ? value : undefined;
}

/** Tells whether null is the only value of a schema. */
export function isOnlyNull(schema: DocumentNode, depth = 0): boolean {
  const listed = listedValuesOf(schema);
  if (listed) return listed.every((value) => value === null);
  const { value } = schema.get('type');
  if (value === undefined && depth < 8) {
    const options = [...schema.get('anyOf').items, ...schema.get('oneOf').items];
    return options.length > 0 && options.every((option) => isOnlyNull(option, depth + 1));
  }
  if (value === null) return schema.keys.length === 1;
  return value === 'null' || (Array.isArray(value) && typeNamesOf(schema).join() === 'null');
}
