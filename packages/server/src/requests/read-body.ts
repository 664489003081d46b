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
  if (format === 'multipart') return readParts(schema, await parseParts(bytes, type, bodySize), reading, bodySize);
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
    if (size > limit) throw tooLarge(`The body of the request is larger than ${limit} bytes, which is the limit.`);
  };
  refuseOver(Number(request.headers.get('content-length')));
  // Firefox has no stream of a request's body, and mocks run there.
  const reader = (request.body === undefined ? (await request.blob()).stream() : request.body)?.getReader();
  // Each chunk is copied at once, since a body can arrive in a million of one byte each.
  let bytes = new Uint8Array(0);
  let size = 0;
  while (reader) {
    const { value } = await reader.read().catch(() => Promise.reject(malformed('did not arrive whole')));
    if (!value) break;
    const needed = size + value.byteLength;
    refuseOver(needed);
    if (needed > bytes.length) {
      const larger = new Uint8Array(Math.min(Math.max(needed, bytes.length * 2), limit));
      larger.set(bytes);
      bytes = larger;
    }
    bytes.set(value, size);
    size = needed;
  }
  return bytes.subarray(0, size);
}

function tooLarge(text: string): ServiceError {
  return new ServiceError('validation', [{ code: 'too-large', text }], { status: 413 });
}

function decodeText(bytes: Uint8Array, contentType: string): string {
  const charset = /;\s*charset="?([\w.:-]{1,40})/i.exec(contentType)?.[1] ?? 'utf-8';
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    throw malformed(`cannot be read as ${charset}`);
  }
}

async function parseParts(bytes: Uint8Array<ArrayBuffer>, type: string, bodySize: number): Promise<FormData> {
  // A part takes about a kilobyte once it is parsed, however short it is.
  const mostParts = Math.max(10_000, Math.floor(bodySize / 100));
  if (countBoundaries(bytes, type) > mostParts + 1) {
    throw tooLarge(`The body of the request has more than ${mostParts} parts, which is the limit.`);
  }
  try {
    return await new Response(bytes, { headers: { 'content-type': type } }).formData();
  } catch {
    throw malformed('is not valid multipart data');
  }
}

/** Counts the lines that start with the boundary of a multipart body. */
function countBoundaries(bytes: Uint8Array, type: string): number {
  const [, quoted, bare = ''] = /;\s*boundary=(?:"([^"]*)"|([^;\s]*))/i.exec(type) ?? [];
  // The start is enough to tell a boundary from content, and keeps the work in proportion to the body.
  const mark = new TextEncoder().encode(`\n--${quoted ?? bare}`.slice(0, 73));
  let count = 1;
  for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) {
    if (mark.every((byte, index) => bytes[at + index] === byte)) count++;
  }
  return count;
}

async function readParts(
  schema: z.ZodType | undefined,
  form: FormData,
  reading: Reading,
  bodySize: number,
): Promise<unknown> {
  // JSON takes many times its size once it is parsed, so it has the smaller limit wherever it travels.
  let room = bodySize;
  const readPart = async (own: z.ZodType | undefined, part: FormDataEntryValue): Promise<unknown> => {
    if (!own || (typeof part !== 'string' && takesFile(own))) return part;
    const text = typeof part === 'string' ? part : await part.text();
    if (definitionOf(unwrap(own)).type !== 'string' && /^\s*[[{]/.test(text)) room -= text.length;
    if (room < 0) throw tooLarge(`The JSON in the request is larger than ${bodySize} bytes, which is the limit.`);
    return fromText(own, text, reading);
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
