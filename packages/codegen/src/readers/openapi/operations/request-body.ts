import type { Argument, Operation } from '../../../model/services.js';
import type { Type } from '../../../model/types.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import { documentationOf } from '../schemas/annotations.js';
import {
  type Content,
  contentsOf,
  essenceOf,
  type Format,
  formatOf,
  preferred,
  swaggerTypesOf,
  typeOfContent,
} from './content.js';
import type { Endpoint, OperationContext } from './endpoint.js';
import { isRequired, slotOf } from './parameters.js';

/** The `body` argument of an operation, and how it is encoded. */
export interface RequestBody extends Pick<Operation, 'bodyFormat' | 'contentType'> {
  readonly argument: Argument;
}

const usualTypes = ['application/json', 'text/plain'];

export function readRequestBody(
  endpoint: Endpoint,
  parameters: readonly DocumentNode[],
  name: string,
  context: OperationContext,
): RequestBody | undefined {
  const within = (place: string): DocumentNode[] => parameters.filter((node) => node.get('in').text === place);
  const consumes = swaggerTypesOf(endpoint, 'consumes');
  const holder = within('body').at(-1) ?? context.references.follow(endpoint.node.get('requestBody'));
  if (!holder?.exists) return formOf(within('formData'), consumes, name, context);

  const contents = contentsOf(holder, consumes);
  const content = preferred(contents, ['merge-patch', 'json', undefined, 'multipart', 'form', 'text']);
  if (!content) {
    if (isRequired(holder)) context.diagnostics.warning('this body has no content, and is passed over', holder);
    return undefined;
  }
  const stated = typeOfContent(content.schema, `${name}Body`, context);
  const { mediaType } = betterFor(stated, contents, context) ?? content;
  const { format, type } = encodingOf(mediaType, stated, content.schema, context);
  for (const encoding of format === 'form' ? holder.get('content').get(mediaType).get('encoding').members : []) {
    if (encoding.get('explode').boolean === false) warnOfJoining(encoding, context);
  }

  const isImplied =
    format === 'form' ||
    format === 'multipart' ||
    format === 'merge-patch' ||
    (format !== 'binary' && (mediaType.includes('*') || usualTypes.includes(essenceOf(mediaType))));
  return {
    argument: { name: 'body', in: 'body', type, required: isRequired(holder), ...documentationOf(holder) },
    bodyFormat: format,
    contentType: isImplied ? undefined : mediaType,
  };
}

/** JSON cannot carry a file, and a list of changes is a JSON Patch if the server offers that. */
function betterFor(type: Type, contents: readonly Content[], { types }: OperationContext): Content | undefined {
  const offered = (essence: string): Content | undefined =>
    contents.find(({ mediaType }) => essenceOf(mediaType) === essence);
  if (holdsFile(type, types)) return offered('multipart/form-data');
  return types.memberAt(types.itemOf(type), 'op') && offered('application/json-patch+json');
}

function holdsFile(type: Type, types: OperationContext['types']): boolean {
  const members = types.membersOf(type) ?? [];
  return members.some((member) => types.resolve(types.itemOf(member.type) ?? member.type).kind === 'file');
}

/** Only JSON and forms carry structures; every other body is a text or a file, whatever its schema says. */
function encodingOf(
  mediaType: string,
  type: Type,
  schema: DocumentNode,
  { types, diagnostics }: OperationContext,
): { format: Format; type: Type } {
  const { kind } = types.resolve(type);
  const format = formatOf(mediaType) ?? (schema.exists ? 'json' : 'binary');
  if (kind === 'file') return { format: 'binary', type };
  const isStructured = kind === 'object' || kind === 'array';
  if (isStructured && (format === 'text' || format === 'binary')) {
    const message = `a body of '${mediaType}' is sent as the ${format === 'text' ? 'text' : 'file'} that it is given`;
    diagnostics.warning(message, schema, 'offer JSON to have its structure checked');
  }
  if (format === 'binary') return { format, type: { kind: 'file' } };
  return { format, type: format === 'text' && (isStructured || kind === 'any') ? { kind: 'string' } : type };
}

/** Swagger 2.0 lists the members of a form as parameters. */
function formOf(
  fields: readonly DocumentNode[],
  consumes: readonly string[],
  name: string,
  context: OperationContext,
): RequestBody | undefined {
  if (fields.length === 0) return undefined;
  for (const field of fields) {
    const isJoined = field.get('type').text === 'array' && field.get('collectionFormat').text !== 'multi';
    if (isJoined && field.get('items').get('type').text !== 'file') warnOfJoining(field, context);
  }
  const members = fields.map((field) => slotOf(field, name, context));
  const declaration = { owner: context.schemas.owner, source: fields[0]?.file.path };
  const type = context.catalog.add(`${name}Body`, { ...declaration, type: { kind: 'object', members } });
  const formats = consumes.map(formatOf);
  const isMultipart = holdsFile(type, context.types) || (formats.includes('multipart') && !formats.includes('form'));
  return {
    argument: { name: 'body', in: 'body', type, required: members.some(({ required }) => required) },
    bodyFormat: isMultipart ? 'multipart' : 'form',
  };
}

function warnOfJoining(node: DocumentNode, { diagnostics }: OperationContext): void {
  const hint = 'declare it as a text if the server wants one value';
  diagnostics.warning(
    "a list in a form is sent by repeating its name, and this one's style is passed over",
    node,
    hint,
  );
}
