import type { Scalar } from '../../../model/declaration.js';
import type { Type } from '../../../model/types.js';
import { typeName } from '../../../model/words.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import type { Alternatives, Conjunction } from './conjunction.js';
import { type EnumValue, enumValuesOf } from './enum-values.js';
import type { SchemaReader } from './schema-reader.js';
import { valueTypesOf } from './value-types.js';

/** Reads a `oneOf` or `anyOf`, each of whose options must also meet the `shared` schemas. */
export function unionType(
  { keyword, options }: Alternatives,
  shared: readonly DocumentNode[],
  name: string,
  reader: SchemaReader,
): Type {
  const all = options.map((option) => reader.gather([...shared, option]));
  const possible = all.filter((option) => !valueTypesOf(option, reader.diagnostics).clash);
  const schemas = possible.length > 0 ? possible : all;
  const exclusive = keyword.key === 'oneOf';
  const values = asEnum(schemas, exclusive, reader);
  if (values) return reader.enumType(values, name);

  const discriminator = discriminatorOf(keyword, schemas);
  const tag = discriminator?.text ?? discriminator?.get('propertyName').text;
  const mapping = discriminator ? mappingOf(discriminator, reader) : [];
  const types = schemas.map((schema, index) => {
    const target = reader.gather(schema.roots.slice(-1)).targets[0];
    const type = reader.typeOf(schema, typeName(name, target?.key || `Option${index + 1}`));
    // The union admits null as a whole, if at all.
    const option = { ...type, nullable: undefined };
    return tag === undefined ? option : tagged(option, tag, tagValuesOf(schema, target, tag, mapping, reader));
  });
  return { kind: 'union', options: types, exclusive, discriminator: tag };
}

/** Options that each list their values make one enum. It is how OpenAPI 3.1 gives the values titles. */
function asEnum(options: readonly Conjunction[], exclusive: boolean, reader: SchemaReader): EnumValue[] | undefined {
  const values: EnumValue[] = [];
  for (const option of options) {
    const listed = option.open.length === 0 && enumValuesOf(option, reader.diagnostics);
    if (!listed) return undefined;
    const about = listed.length === 1 ? option.roots.at(-1) : undefined;
    const [name, doc] = [about?.get('title').text, about?.get('description').text];
    for (const item of listed) values.push({ ...item, name: item.name ?? name, doc: item.doc ?? doc });
  }
  const distinct = [...new Map(values.map((item) => [item.value, item])).values()];
  return exclusive && distinct.length < values.length ? undefined : distinct;
}

/** The discriminator beside a union, or else that of a base that all its options build on. */
function discriminatorOf(keyword: DocumentNode, options: readonly Conjunction[]): DocumentNode | undefined {
  const stated = keyword.parent?.get('discriminator');
  if (stated?.exists) return stated;
  const isShared = ({ parent }: DocumentNode): boolean => options.every((option) => parent && option.includes(parent));
  return options[0]?.all('discriminator').findLast(isShared);
}

type Mapping = readonly { readonly tag: string; readonly isFor: (target: DocumentNode) => boolean }[];

/** An entry of a discriminator's mapping holds a reference, or the bare name of a schema. */
function mappingOf(discriminator: DocumentNode, reader: SchemaReader): Mapping {
  return discriminator.get('mapping').members.map((entry) => {
    const isName = !/[#/]|\.(json|ya?ml)$/i.test(entry.text ?? '');
    const schema = isName ? undefined : reader.references.resolve(entry);
    return { tag: entry.key, isFor: (target) => (isName ? target.key === entry.text : target.value === schema?.value) };
  });
}

/** The values of the discriminator that name an option; none if the option already insists on just those. */
function tagValuesOf(
  option: Conjunction,
  target: DocumentNode | undefined,
  tag: string,
  mapping: Mapping,
  reader: SchemaReader,
): Scalar[] {
  const member = reader.gather(option.all('properties').map((properties) => properties.get(tag)));
  const listed = enumValuesOf(member, reader.diagnostics)?.map(({ value }) => value);
  const mapped = target ? mapping.filter(({ isFor }) => isFor(target)).map((entry) => entry.tag) : [];
  const names = mapped.length > 0 ? mapped : target ? [reader.nameOf(target)] : [];
  if (!listed) {
    const isText = valueTypesOf(member, reader.diagnostics).types?.includes('string') ?? true;
    return isText ? names : names.flatMap(parseTag);
  }
  const named = listed.filter((value) => names.includes(String(value)));
  const values = named.length > 0 ? named : listed;
  const isRequired = option.all('required').some(({ items }) => items.some(({ text }) => text === tag));
  return isRequired && values.length === listed.length ? [] : values;
}

/** The keys of a mapping are texts, also where the discriminator is a number or a boolean. */
function parseTag(text: string): Scalar[] {
  if (text === 'true' || text === 'false') return [text === 'true'];
  return text !== '' && Number.isFinite(Number(text)) ? [Number(text)] : [];
}

function tagged(option: Type, name: string, values: Scalar[]): Type {
  if (values.length === 0) return option;
  const tag = { name, type: { kind: 'enum', values } satisfies Type, required: true };
  return { kind: 'intersection', parts: [option, { kind: 'object', members: [tag] }] };
}
