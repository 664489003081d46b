import type { Json } from '../../../model/declaration.js';
import type { JsonSchema } from '../../../model/types.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import type { SchemaContext } from './conjunction.js';
import { jsonTypes, keywordsByType, oneOrMany, typeNamesOf } from './keywords.js';
import { unicodePattern } from './patterns.js';

/** A schema cannot be restated exactly. The message says why. */
export class Unstatable extends Error {}

/** A rule is written out wherever it applies, so one of more schemas than this is left out. */
const sizeLimit = 300;

/** The formats that are checked in a rule. A time may lack its zone there too, so a date-time is only a pattern. */
export const ruleFormats: ReadonlyMap<string | undefined, JsonSchema> = new Map<string, JsonSchema>([
  ...['date', 'time', 'duration', 'uuid', 'email', 'uri', 'hostname', 'ipv4', 'ipv6'].map(
    (format) => [format, { format }] as const,
  ),
  ['date-time', { pattern: String.raw`^\d{4}-\d\d-\d\d[Tt]\d\d:\d\d` }],
]);

const bounds = new Set<string>([
  ...keywordsByType.number,
  ...['Length', 'Items', 'Properties', 'Contains'].flatMap((counted) => [`min${counted}`, `max${counted}`]),
]);

/**
 * Restates parts of a document's schemas as plain JSON Schema 2020-12: with no references, no annotations and no words
 * of OpenAPI or of older drafts. Unlike the types of the Model it makes no guesses, because under `not` or `if` a
 * schema that accepts too much makes its rule refuse too much.
 */
export class PlainSchema {
  readonly #context: SchemaContext;
  /** Members that only requests or only replies have. One rule serves both, so it cannot require them. */
  readonly #oneSided: (name: string, schema: DocumentNode) => boolean;
  readonly #underWay = new Set<unknown>();
  #size = 0;

  constructor(context: SchemaContext, oneSided: (name: string, schema: DocumentNode) => boolean) {
    this.#context = context;
    this.#oneSided = oneSided;
  }

  /** Restates some keywords of a schema. With `isTest`, it decides something, and so may not be made more lenient. */
  keywords(schema: DocumentNode, keys: readonly string[], isTest = false): JsonSchema {
    const pieces = keys.filter((key) => schema.has(key)).map((key) => this.#keyword(schema, schema.get(key), isTest));
    return joinSchemas(pieces);
  }

  #schema(schema: DocumentNode, isTest: boolean): JsonSchema | boolean {
    if (schema.boolean !== undefined) return schema.boolean;
    if (!schema.isMapping) throw new Unstatable('a part of it is no schema');
    if (this.#underWay.has(schema.value)) throw new Unstatable('it refers to itself');
    if (++this.#size > sizeLimit) throw new Unstatable(`it has more than ${sizeLimit} parts`);
    this.#underWay.add(schema.value);
    const plain = this.keywords(
      schema,
      schema.has('$ref') && this.#context.ignoresSiblings ? ['$ref'] : schema.keys,
      isTest,
    );
    this.#underWay.delete(schema.value);
    const isNullable = schema.get('nullable').boolean ?? schema.get('x-nullable').boolean;
    return isNullable ? { anyOf: [plain, { type: 'null' }] } : plain;
  }

  #keyword(schema: DocumentNode, node: DocumentNode, isTest: boolean): JsonSchema {
    const { key } = node;
    const one = (part: DocumentNode): Json => this.#schema(part, isTest);
    const each = (restate: (member: DocumentNode) => Json, members = node.members): Json =>
      Object.fromEntries(members.map((member) => [member.key, restate(member)]));
    const names = ({ items }: DocumentNode): string[] =>
      items.flatMap(({ text }) => (text === undefined || (!isTest && this.#oneSided(text, schema)) ? [] : text));

    if (bounds.has(key)) return boundOf(schema, node);
    switch (key) {
      case '$ref': {
        const target = this.#context.references.resolve(node);
        if (!target) throw new Unstatable('a reference in it leads nowhere');
        const plain = this.#schema(target, isTest);
        return schema.keys.length === 1 && typeof plain === 'object' ? plain : { allOf: [plain] };
      }
      case 'type':
        return { type: typesOf(schema) };
      case 'const':
      case 'enum':
        return key === 'const' || node.isList ? { [key]: node.value as Json } : {};
      case 'uniqueItems':
        return node.boolean ? { uniqueItems: true } : {};
      case 'format':
        return ruleFormats.get(node.text) ?? {};
      case 'pattern':
        return { pattern: patternOf(node.text) };
      case 'required':
        return node.isList ? { required: names(node) } : {};
      case 'not':
      case 'if':
      case 'contains':
        return { [key]: this.#schema(node, true) };
      case 'oneOf':
        // A discriminator tells options apart that would otherwise match together.
        if (schema.has('discriminator')) return { anyOf: oneOrMany(node).map(one) };
        return { oneOf: oneOrMany(node).map((option) => this.#schema(option, true)) };
      case 'allOf':
      case 'anyOf':
      case 'prefixItems':
        return { [key]: oneOrMany(node).map(one) };
      case 'items':
        return node.isList ? { prefixItems: node.items.map(one) } : { items: one(node) };
      case 'additionalItems':
        return schema.get('items').isList ? { items: one(node) } : {};
      case 'then':
      case 'else':
      case 'propertyNames':
      case 'additionalProperties':
      case 'unevaluatedProperties':
      case 'unevaluatedItems':
        return { [key]: one(node) };
      case 'properties':
      case 'dependentSchemas':
        return { [key]: each(one) };
      case 'patternProperties':
        return { [key]: Object.fromEntries(node.members.map((member) => [patternOf(member.key), one(member)])) };
      case 'dependentRequired':
        return { [key]: each(names) };
      case 'dependencies':
        return { dependentSchemas: each((member) => (member.isList ? { required: names(member) } : one(member))) };
      case '$dynamicRef':
      case '$recursiveRef':
        throw new Unstatable('it has a dynamic reference');
      default:
        return {};
    }
  }
}

/** Gives one schema that demands all that some schemas do. Keywords that work together must be in one of them each. */
export function joinSchemas(schemas: readonly JsonSchema[]): JsonSchema {
  const joined: Record<string, Json> = {};
  const apart: Json[] = [];
  for (const { allOf, ...schema } of schemas) {
    if (Array.isArray(allOf)) apart.push(...allOf);
    if (Object.keys(schema).some((key) => Object.hasOwn(joined, key))) apart.push(schema);
    else Object.assign(joined, schema);
  }
  return apart.length > 0 ? { ...joined, allOf: apart } : joined;
}

/** Before OpenAPI 3.1 an exclusive bound is a flag beside the inclusive one. */
function boundOf(schema: DocumentNode, { key, number }: DocumentNode): JsonSchema {
  if (number === undefined) return {};
  const exclusive = key.replace(/^m(?=inimum|aximum)/, 'exclusiveM');
  return { [schema.get(exclusive).boolean ? exclusive : key]: number };
}

function typesOf(schema: DocumentNode): Json {
  const names = schema.get('type').exists ? typeNamesOf(schema) : ['null'];
  const unknown = names.find((name) => name === 'file' || !jsonTypes.some((type) => type === name));
  if (unknown !== undefined) throw new Unstatable(`'${unknown}' is no type of JSON Schema`);
  return names.length === 1 ? (names[0] ?? names) : names;
}

function patternOf(text = ''): string {
  const pattern = unicodePattern(text);
  if (pattern === undefined) throw new Unstatable('a pattern in it is no regular expression of JavaScript');
  return pattern;
}
