import type { Operation } from '../../../model/services.js';
import type { Type } from '../../../model/types.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import type { Endpoint, OperationContext } from './endpoint.js';

export type Format = NonNullable<Operation['bodyFormat']>;

/** One way in which a body can be encoded. */
export interface Content {
  readonly mediaType: string;
  readonly schema: DocumentNode;
}

/** The encodings of a request body or a response. Swagger 2.0 lists media types apart from the one schema. */
export function contentsOf(holder: DocumentNode, swaggerTypes: readonly string[]): Content[] {
  if (holder.get('schema').exists) {
    const mediaTypes = swaggerTypes.length > 0 ? swaggerTypes : ['*/*'];
    return mediaTypes.map((mediaType) => ({ mediaType, schema: holder.get('schema') }));
  }
  return holder.get('content').members.map((media) => ({ mediaType: media.key, schema: media.get('schema') }));
}

/** The media types that an operation of Swagger 2.0 takes or gives. */
export function swaggerTypesOf({ root, node }: Endpoint, keyword: 'consumes' | 'produces'): string[] {
  return (node.has(keyword) ? node : root).get(keyword).items.flatMap(({ text }) => text ?? []);
}

/** A media type without its parameters. */
export function essenceOf(mediaType: string): string {
  return mediaType.replace(/;.*/s, '').trim().toLowerCase();
}

/** The format that a media type stands for; undefined for a wildcard, which leaves it to the schema. */
export function formatOf(mediaType: string): Format | undefined {
  const essence = essenceOf(mediaType);
  if (essence === 'application/merge-patch+json') return 'merge-patch';
  if (/[/+]json$/.test(essence)) return 'json';
  if (essence === 'application/x-www-form-urlencoded') return 'form';
  if (essence === 'multipart/form-data') return 'multipart';
  if (/^text\/|[/+](xml|(x-)?yaml|(x-)?ndjson|jsonl|jwt|javascript|graphql|sql)$/.test(essence)) return 'text';
  return essence === '*/*' || essence === 'application/*' ? undefined : 'binary';
}

/** Picks the content whose format comes first; of several, the one that is `application/json`. */
export function preferred(contents: readonly Content[], order: readonly (Format | undefined)[]): Content | undefined {
  const rank = ({ mediaType }: Content): number => {
    const place = order.indexOf(formatOf(mediaType));
    return (place < 0 ? order.length : place) * 2 + (essenceOf(mediaType) === 'application/json' ? 0 : 1);
  };
  return contents.toSorted((a, b) => rank(a) - rank(b))[0];
}

/** Reads the schema of a body. A structure that is written in place gets a name, so that programs can use its type. */
export function typeOfContent(schema: DocumentNode, name: string, context: OperationContext): Type {
  const { schemas, catalog } = context;
  // What operations share through `components` is named after its place there, and read once.
  const isShared = schema.isMapping && /^(components|responses|parameters)$/.test(schema.path[0] ?? '');
  const isNamed = catalog.has([schema]) || (isShared && schema.has('properties'));
  const type: Type = isNamed ? { kind: 'reference', name: catalog.nameOf(schema) } : schemas.type([schema], name);
  schemas.readPending();

  const named = (inner: Type, wanted: string): Type => {
    if (inner.kind !== 'object' || inner.members.length === 0) return inner;
    const declaration = { type: { ...inner, nullable: undefined }, owner: schemas.owner, source: schema.file.path };
    return { ...catalog.add(wanted, declaration), nullable: inner.nullable };
  };
  return type.kind === 'array' ? { ...type, item: named(type.item, `${name}Item`) } : named(type, name);
}
