import type { Operation } from './services.js';
import type { TypeIndex } from './type-index.js';
import type { Member, Type } from './types.js';
import { folded, singular } from './words.js';

// An envelope is a structure that only wraps a record: `{ data: { id, attributes: record } }` or `{ book: record }`.

/** A structure inside a reply or a request, and the names that lead to it. No names lead to the whole. */
export interface Layer {
  readonly path: readonly string[];
  readonly type: Type;
}

/** The members by which an envelope holds what it wraps. */
const holders = /^(data|attributes|result|results|item|record|entity|resource|payload|response|content|value|fields)$/;

/** What an envelope has beside the record. */
const plumbing =
  /^(id|type|links|meta(data)?|included|relationships|jsonapi|(is)?succe(ss(ful)?|eded)|ok|status(code)?|code|messages?|msg|errors?|warnings|timestamp|(request|trace)id)$/;

const MAX_DEPTH = 3;

/** Tells whether a name is one that envelopes use for what they hold beside the record. */
export function isPlumbing(name: string): boolean {
  return plumbing.test(folded(name));
}

/** A structure itself, and then each structure that it may be the envelope of, from the outside in. */
export function layersOf(type: Type | undefined, types: TypeIndex, path: readonly string[] = []): Layer[] {
  const members = types.membersOf(type);
  if (!type || !members) return [];
  const wraps = (member: Member): boolean =>
    holders.test(folded(member.name)) ||
    (!isPlumbing(member.name) && members.every((other) => other === member || isPlumbing(other.name)));
  const inner = path.length < MAX_DEPTH ? members.filter(wraps) : [];
  return [{ path, type }, ...inner.flatMap((member) => layersOf(member.type, types, [...path, member.name]))];
}

/** What a name is about, however it is spelt: `tags`, `tag_ids` and `tags_attributes` all give `tag`. */
export function stemOf(name: string): string {
  return folded(singular(name.replace(/(?<=.)([_-](ids?|uuids?|pks?|attributes)|Ids?|IDs?|Uuids?|Attributes)$/, '')));
}

/** Counts the members of a structure that a record has too, under the same name or another spelling of it. */
export function countShared(type: Type | undefined, record: Type | undefined, types: TypeIndex): number {
  const stems = new Set(types.membersOf(record)?.map(({ name }) => stemOf(name)));
  return types.membersOf(type)?.filter(({ name }) => stems.has(stemOf(name))).length ?? 0;
}

/** The layers of a request and of a reply that are most alike; of equally good pairs, the outermost. */
export function matchLayers(
  body: Type | undefined,
  reply: Type | undefined,
  types: TypeIndex,
): { request: Layer; reply: Layer; shared: number } | undefined {
  const pairs = layersOf(body, types).flatMap((request) =>
    layersOf(reply, types).map((layer) => ({
      request,
      reply: layer,
      shared: countShared(request.type, layer.type, types),
    })),
  );
  return pairs.toSorted((one, other) => other.shared - one.shared).find(({ shared }) => shared > 0);
}

/** Tells whether the body of an operation is a list of changes (RFC 6902). */
export function isJsonPatch({ arguments: all, contentType }: Operation, types: TypeIndex): boolean {
  const body = all.find((argument) => argument.in === 'body')?.type;
  return listsChanges(body, types) || (types.itemOf(body) !== undefined && /json-patch/.test(contentType ?? ''));
}

function listsChanges(body: Type | undefined, types: TypeIndex): boolean {
  const item = types.itemOf(body);
  const resolved = item && types.resolve(item);
  const change = resolved?.kind === 'union' ? resolved.options[0] : resolved;
  return ['op', 'path'].every((name) => types.memberAt(change, name));
}
