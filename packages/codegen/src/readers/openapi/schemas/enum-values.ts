import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import type { Scalar } from '../../../model/declaration.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import type { Conjunction } from './conjunction.js';
import { type JsonType, listedValuesOf } from './keywords.js';
import { listsStructures } from './rules.js';
import { boundsOf } from './scalar-types.js';
import { valueTypesOf } from './value-types.js';

/** A value of an enum, with the name and description that the document may give it. */
export interface EnumValue {
  readonly value: Scalar;
  readonly name?: string;
  readonly doc?: string;
}

/** The values other than null that every part lists and allows; undefined if the schema is no enum. */
export function enumValuesOf(schema: Conjunction, diagnostics: Diagnostics): EnumValue[] | undefined {
  const listing = schema.binding.filter((part) => listedValuesOf(part) && !listsStructures(part));
  if (listing.length === 0) return undefined;
  const { types } = valueTypesOf(schema, diagnostics);
  let shared: EnumValue[] | undefined;
  for (const part of listing) {
    const own = valuesOf(part, types, diagnostics);
    if (!own) continue;
    const listed = new Set(own.map(({ value }) => value));
    const kept = shared?.filter(({ value }) => listed.has(value));
    if (kept?.length === 0 && own.length > 0) {
      diagnostics.warning('these values share none with those that they narrow, so they replace them', keywordOf(part));
    }
    shared = kept?.length ? kept : own;
  }
  return shared?.filter(withinBounds(schema));
}

function keywordOf(part: DocumentNode): DocumentNode {
  return part.get(part.has('const') ? 'const' : 'enum');
}

function valuesOf(
  part: DocumentNode,
  types: readonly JsonType[] | undefined,
  diagnostics: Diagnostics,
): EnumValue[] | undefined {
  const listed = listedValuesOf(part) ?? [];
  const isInexact = (value: unknown): boolean =>
    typeof value === 'number' && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER);
  const isScalarType = !types || types.length === 0 || types.some((type) => type !== 'array' && type !== 'object');
  const isText = types?.length === 1 && types[0] === 'string';
  if (!isScalarType || (!isText && listed.some(isInexact))) {
    const hint = 'only texts, booleans and numbers of up to 15 digits can be listed';
    diagnostics.warning('these listed values are not checked', keywordOf(part), hint);
    return undefined;
  }

  const all = (listed as Scalar[]).map((value, index) => ({ value, ...describe(part, value, index) }));
  const values = all.filter(({ value }) => value !== null);
  const fitting = values.filter(({ value }) => !types || types.some((type) => isOfType(value, type)));
  const stated = part.get('type').text;
  if (fitting.length === values.length || (stated === undefined && fitting.length > 0)) return fitting;

  // Mostly YAML that lacks its quotes, or has too many.
  const [type = 'string'] = types ?? [];
  const nodes = part.has('const') ? [part.get('const')] : part.get('enum').items;
  const converted = all.flatMap((item, index) =>
    item.value === null ? [] : { ...item, value: convert(item.value, type, nodes[index]) },
  );
  const isConvertible = converted.every(({ value }) => isOfType(value, type));
  const outcome = isConvertible ? 'are read as if they were' : 'count all the same';
  diagnostics.warning(`some listed values are not of the type '${type}', and ${outcome}`, keywordOf(part));
  return isConvertible ? converted : values;
}

/** Reads the extensions by which NSwag, OpenAPI Generator and AutoRest name the values. */
function describe(part: DocumentNode, value: Scalar, index: number): Omit<EnumValue, 'value'> {
  const listedIn = (...keywords: string[]): string | undefined =>
    keywords.map((keyword) => part.get(keyword).get(index).text).find(Boolean);
  const entry = part.get('x-ms-enum').get('values').get(index);
  const stated = entry.get('value').value === value ? entry : undefined;
  return {
    name: listedIn('x-enumNames', 'x-enum-varnames') ?? stated?.get('name').text,
    doc: listedIn('x-enum-descriptions', 'x-enumDescriptions') ?? stated?.get('description').text,
  };
}

function isOfType(value: Scalar, type: JsonType): boolean {
  return type === 'integer' ? Number.isInteger(value) : typeof value === type;
}

function convert(value: Scalar, type: JsonType, node: DocumentNode | undefined): Scalar {
  if (type === 'string') return node?.spelling ?? String(value);
  if (type === 'boolean') return node?.boolean ?? value;
  return typeof value === 'string' && value.trim() !== '' && Number.isFinite(Number(value)) ? Number(value) : value;
}

function withinBounds(schema: Conjunction): (item: EnumValue) => boolean {
  const { minimum = -Infinity, maximum = Infinity, ...exclusive } = boundsOf(schema);
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = exclusive;
  const shortest = schema.bound('minLength', Math.max) ?? 0;
  const longest = schema.bound('maxLength', Math.min) ?? Infinity;
  return ({ value }) => {
    if (typeof value === 'string') return [...value].length >= shortest && [...value].length <= longest;
    if (typeof value !== 'number') return true;
    return value >= minimum && value <= maximum && value > exclusiveMinimum && value < exclusiveMaximum;
  };
}
