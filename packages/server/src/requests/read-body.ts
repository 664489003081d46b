import { type Operation, ServiceError } from '@mortise/contracts';
import { definitionOf, itemOf, memberOf, membersOf, unwrap } from '@mortise/contracts/wire';
import type * as z from 'zod';
import type { Exchange } from '../exchanges/exchange.js';
import { bodySchemaOf, isList, isStructure, othersOf } from '../schemas/parts.js';
import { Pairs } from '../urls/pairs.js';
import { parseJson, type Reading } from './json.js';
import { fromPairs, fromText } from './text-values.js';

type Format = NonNullable<Operation['bodyFormat']>;

/** A page of another site can post text and forms unasked, so those never pass for JSON. */
const mediaTypes: Readonly<Record<Format, RegExp>> = {
  json: /^(?:application|text)\/(?:(?!json-patch\+).+\+)?json$/,
  'merge-patch': /^application\/(?:merge-patch\+)?json$/,
  form: /^application\/x-www-form-urlencoded$/,
  multipart: /^multipart\/form-data$/,
  text: /^/,
  binary: /^/,
};

/** Reads and decodes the body of a request; undefined if it is empty. */
export async function readBody({ endpoint: { operation }, request, settings }: Exchange): Promise<unknown> {
  const { bodyFormat: format = 'json', contentType: declared, json } = operation;
  const { bodySize, uploadSize, depth } = settings.limits;
  const bytes = await readBytes(request, format === 'multipart' || format === 'binary' ? uploadSize : bodySize);
  const type = request.headers.get('content-type') ?? '';
  // An empty text or file is a value, which only its type tells from no body.
  if (bytes.byteLength === 0 && (type === '' || (format !== 'text' && format !== 'binary' && format !== 'form'))) {
    return undefined;
  }
  if (!mediaTypes[format].test(essenceOf(type)) && essenceOf(type) !== (declared && essenceOf(declared))) {
    throw new ServiceError('validation', [], { status: 415 });
  }

  const schema = bodySchemaOf(operation);
  const reading = { json, depth };
  if (format === 'binary') return new File([bytes], '', { type });
  if (format === 'multipart') return readParts(schema, await parseParts(bytes, type), reading);
  const text = decodeText(bytes, type);
  if (format === 'text') return fromText(schema, text, reading);
  if (format === 'form') return (schema && fromPairs(schema, Pairs.ofQuery(text), reading)) ?? {};
  const value = parseJson(text, reading);
  if (value === undefined) throw malformed('is not valid JSON');
  return value;
}

function essenceOf(contentType: string): string {
  return (contentType.split(';')[0] ?? '').trim().toLowerCase();
}

/** Stops at the limit, whatever length the request declares. */
async function readBytes(request: Request, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  const refuseOver = (size: number): void => {
    if (!(size > limit)) return;
    const text = `The body of the request is larger than ${limit} bytes, which is the limit.`;
    throw new ServiceError('validation', [{ code: 'too-large', text }], { status: 413 });
  };
  refuseOver(Number(request.headers.get('content-length')));
  // Firefox has no stream of a request's body, and mocks run there.
  const reader = (request.body === undefined ? (await request.blob()).stream() : request.body)?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader) {
    const { value } = await reader.read().catch(() => Promise.reject(malformed('did not arrive whole')));
    if (!value) break;
    size += value.byteLength;
    refuseOver(size);
    chunks.push(value);
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.byteLength;
  }
  return bytes;
}

function decodeText(bytes: Uint8Array, contentType: string): string {
  const charset = /;\s*charset="?([\w.:-]{1,40})/i.exec(contentType)?.[1] ?? 'utf-8';
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    throw malformed(`cannot be read as ${charset}`);
  }
}

async function parseParts(bytes: Uint8Array<ArrayBuffer>, type: string): Promise<FormData> {
  try {
    return await new Response(bytes, { headers: { 'content-type': type } }).formData();
  } catch {
    throw malformed('is not valid multipart data');
  }
}

async function readParts(schema: z.ZodType | undefined, form: FormData, reading: Reading): Promise<unknown> {
  const readPart = async (own: z.ZodType | undefined, part: FormDataEntryValue): Promise<unknown> => {
    if (typeof part === 'string') return fromText(own, part, reading);
    return !own || takesFile(own) ? part : fromText(own, await part.text(), reading);
  };
  const members = membersOf(schema);
  const values = new Map<string, unknown>();
  for (const [name, part] of form) {
    const member = memberOf(members, name) ?? (schema && othersOf(schema));
    if (name === '__proto__' || (members && !member)) continue;
    if (!member || !isList(member)) {
      values.set(name, await readPart(member, part));
      continue;
    }
    const item = itemOf(member);
    const value = await readPart(item, part);
    const list = (values.get(name) ?? []) as unknown[];
    // A list of structures may come as a part for each, or as one part.
    for (const one of item && isStructure(item) ? [value].flat() : [value]) list.push(one);
    values.set(name, list);
  }
  return Object.fromEntries(values);
}

function takesFile(schema: z.ZodType): boolean {
  const definition = definitionOf(unwrap(schema));
  if (definition.type === 'union') return definition.options.some((option) => takesFile(option as z.ZodType));
  return ['file', 'custom', 'unknown', 'any'].includes(definition.type);
}

function malformed(fault: string): ServiceError {
  return new ServiceError('validation', [{ code: 'malformed-body', text: `The body of the request ${fault}.` }]);
}
