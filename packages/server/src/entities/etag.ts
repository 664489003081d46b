import type { Arguments } from '@mortise/contracts';
import { isRecord, keyLike, memberOf, membersOf } from '@mortise/contracts/wire';
import type * as z from 'zod';
import type { Exchange } from '../exchanges/exchange.js';
import { bodySchemaOf } from '../schemas/parts.js';

const members = new WeakMap<z.ZodType, string | undefined>();

/** The name of a structure's `etag` member, in whichever case it has. */
export function etagMemberOf(schema: z.ZodType | undefined): string | undefined {
  if (schema && !members.has(schema)) members.set(schema, keyLike(membersOf(schema) ?? {}, 'etag'));
  return schema && members.get(schema);
}

/** The tag that an entity holds, without the quotes that some stores give it. */
export function ownEtag(schema: z.ZodType | undefined, entity: unknown): string | undefined {
  const member = etagMemberOf(schema);
  const tag = member !== undefined && isRecord(entity) ? entity[member] : undefined;
  if (tag == null || tag === '') return undefined;
  const text = String(tag);
  return text.endsWith('"') ? text.replace(/^(?:W\/)?"(.*)"$/s, '$1') : text;
}

/** Escapes what RFC 9110 does not allow between the quotes of a tag. */
export function headerSafe(tag: string): string {
  if (!/[^!#-~]/.test(tag)) return tag;
  return tag.replace(/[^!#-~]/g, (unit) => `%${unit.charCodeAt(0).toString(16)}`);
}

/** The tags of a conditional header, bare. Weak ones count as strong, since proxies weaken tags when they compress. */
export function tagsIn(header: string | null): string[] {
  return header ? [...header.matchAll(/(?:W\/)?"([^"]*)"|[^\s,]+/g)].map(([whole, quoted]) => quoted ?? whole) : [];
}

/** The version that a write expects to replace: from `If-Match`, or else from its body. */
export function expectedEtag({ request, endpoint: { operation } }: Exchange, input: Arguments): string | undefined {
  const { method, body } = operation;
  if (method === 'GET' || method === 'HEAD') return undefined;
  const [stated] = tagsIn(request.headers.get('if-match'));
  return stated ?? (body === undefined ? undefined : ownEtag(bodySchemaOf(operation), memberOf(input, body)));
}
