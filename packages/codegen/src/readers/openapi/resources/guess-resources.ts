import { groupBy } from '../../../model/grouping.js';
import { DistinctNames, upperFirst } from '../../../model/names.js';
import { type RecordRole, type Resource, recordRoles } from '../../../model/resources.js';
import type { Operation, OperationReference, Service } from '../../../model/services.js';
import type { TypeIndex } from '../../../model/type-index.js';
import type { NamedType, Type } from '../../../model/types.js';
import { folded, singular, typeName } from '../../../model/words.js';
import { isPlaceholder, segmentsOf } from '../routes.js';
import { searchVerb } from './guess-search.js';

/** The actions that routes like `customers/Get/{id}` spell out. */
const actionVerb = /^(get(all|byid)?|all|create|add|update|edit|upsert|save|delete|remove)$/i;

/** What the name of a schema adds to that of its resource. */
const decoration =
  /^(details?|read|get|out|full|lookup|summary|list|item|dto|vm|view|model|response|resource|entity)+$/;

/** An operation, placed among those whose paths differ only in a key or an action. */
interface Route {
  readonly operation: Operation;
  readonly reference: OperationReference;
  readonly source: string | undefined;
  /** The path of its collection, with every placeholder blank. */
  readonly collection: string;
  readonly hasKey: boolean;
  readonly verb: string;
  readonly body: Type | undefined;
  /** The type of its rows, if it gives rows. */
  readonly row: Type | undefined;
}

/** A resource while it is being put together. */
interface Draft {
  readonly collection: string;
  readonly record: Type | undefined;
  readonly roles: Partial<Record<RecordRole, Route>>;
  readonly lists: Route[];
}

/** Finds the resources of an API by the habits of REST. The configuration can correct each guess. */
export function guessResources(services: readonly Service[], types: TypeIndex): Resource[] {
  const routes = services.flatMap((service) => service.operations.map((found) => routeOf(service, found, types)));
  const groups = groupBy(routes, ({ collection }) => collection);
  // A shallow path has the better claim to a name: `pets` before `owners/{id}/pets`.
  const drafts = [...groups]
    .sort(([a], [b]) => a.split('/').length - b.split('/').length)
    .map(([collection, group]) => draftOf(collection, group, types));
  const names = new DistinctNames();
  return joinReaders(drafts, types).map((draft) => resourceOf(draft, names, types));
}

function routeOf(service: Service, operation: Operation, types: TypeIndex): Route {
  const { method, path } = operation;
  const segments = segmentsOf(path);
  const isVerb = (segment = ''): boolean => actionVerb.test(segment) || searchVerb.test(segment);
  let [hasKey, verb] = [false, ''];
  for (let last = segments.at(-1); last !== undefined; last = segments.at(-1)) {
    if (isPlaceholder(last)) hasKey = true;
    else if (verb === '' && isVerb(last) && segments.length > 1) verb = last.toLowerCase();
    else break;
    segments.pop();
  }
  const givesRows = method === 'GET' || (method === 'POST' && searchVerb.test(verb));
  const body = operation.arguments.find((argument) => argument.in === 'body')?.type;
  return {
    operation,
    reference: { service: service.name, operation: operation.name },
    source: service.source,
    collection: segments.map((segment) => (isPlaceholder(segment) ? '{}' : segment)).join('/'),
    hasKey,
    verb,
    body: types.membersOf(body) && body,
    row: givesRows ? types.rowOf(operation) : undefined,
  };
}

function rolesOf({ operation: { method, output }, hasKey, verb, body, row }: Route, types: TypeIndex): RecordRole[] {
  if (row) return [];
  if (method === 'GET') return types.membersOf(output) && /^(get(byid)?)?$/.test(verb) ? ['read'] : [];
  if (/^(delete|remove)$/.test(verb)) return hasKey ? ['delete'] : [];
  if (method === 'DELETE') return hasKey && verb === '' ? ['delete'] : [];
  if (!body || searchVerb.test(verb)) return [];
  if (method === 'PATCH') return ['patch'];
  if (/^(upsert|save)$/.test(verb)) return ['create', 'update'];
  if (/^(create|add)$/.test(verb)) return ['create'];
  return method === 'PUT' || hasKey || /^(update|edit)$/.test(verb) ? ['update'] : ['create'];
}

function draftOf(collection: string, routes: readonly Route[], types: TypeIndex): Draft {
  const rank = ({ hasKey, operation }: Route): number => Number(!hasKey) * 2 + Number(operation.method === 'POST');
  const ranked = routes.toSorted((a, b) => rank(a) - rank(b));
  const best = (role: RecordRole): Route | undefined => ranked.find((route) => rolesOf(route, types).includes(role));
  const lists = routes
    .filter(({ row }) => row)
    .sort((a, b) => Number(a.hasKey) - Number(b.hasKey) || Number(!!a.verb) - Number(!!b.verb));
  const [read, create, update, patch] = [best('read'), best('create'), best('update'), best('patch')];

  // Without a key to read by, it takes more than a GET or a POST alone to show that there are records.
  const isRecord = read?.hasKey || (read && (update || patch)) || lists.length > 0 || (create && (update || patch));
  const record = isRecord ? (read?.operation.output ?? lists[0]?.row ?? create?.body) : undefined;
  if (!record) return { collection, record, roles: {}, lists };

  const names = new Set(types.membersOf(record)?.map(({ name }) => folded(name)));
  const writes = (route: Route | undefined): Route | undefined =>
    types.membersOf(route?.body)?.some(({ name }) => names.has(folded(name))) ? route : undefined;
  // A POST to a record is its update only for want of a better one.
  const replaces = update?.operation.method === 'POST' && patch ? undefined : update;
  const roles = {
    read,
    create: writes(create),
    update: writes(replaces),
    patch: writes(patch),
    delete: best('delete'),
  };
  return { collection, record, roles, lists };
}

/**
 * Keeps the drafts that show something of their own. One that only reads the records of another, as `pets/byTag/{tag}`
 * and `pets/findByStatus` do, hands that one its lists.
 */
function joinReaders(drafts: readonly Draft[], types: TypeIndex): Draft[] {
  const weight = ({ roles: { read, ...writes } }: Draft): number =>
    Object.values(writes).some(Boolean) ? 2 : read ? 1 : 0;
  const owners = new Map<NamedType | undefined, Draft>();
  return drafts
    .toSorted((a, b) => weight(b) - weight(a))
    .filter((draft) => {
      const declaration = types.declarationOf(draft.record);
      const owner = declaration && owners.get(declaration);
      if (!owner) owners.set(declaration, draft);
      else if (weight(draft) < 2) owner.lists.push(...draft.lists);
      return draft.record !== undefined && (!owner || weight(draft) === 2);
    });
}

function resourceOf({ collection, record, roles, lists }: Draft, names: DistinctNames, types: TypeIndex): Resource {
  const declaration = types.declarationOf(record);
  const words = collection.split('/').filter((segment) => segment !== '{}');
  const noun = singular(typeName(words.at(-1) ?? '')) || 'Record';
  // An inline schema is named after its operation, which says less about the record than its path does.
  const own = declaration && !declaration.owner ? upperFirst(declaration.name) : noun;
  const isDecorated = folded(own).startsWith(folded(noun)) && decoration.test(folded(own).slice(folded(noun).length));
  const plain = isDecorated ? noun : own;
  const qualifier =
    words.map((word) => singular(typeName(word))).findLast((word) => !folded(plain).includes(folded(word))) ?? '';
  const name = names.claim(names.has(plain) ? qualifier + plain : plain);

  const calls = recordRoles.flatMap((role) => (roles[role] ? [[role, roles[role].reference]] : []));
  return {
    name,
    doc: declaration?.doc,
    source: (Object.values(roles).find(Boolean) ?? lists[0])?.source,
    type: roles.read ? undefined : declaration?.name,
    ...Object.fromEntries(calls),
    collections: lists.map((list, index) => ({
      read: list.reference,
      name: index ? listName(list, words) : undefined,
    })),
  };
}

/** What the path of a further list has beyond that of its resource, such as `Search`. */
function listName({ operation }: Route, known: readonly string[]): string {
  const own = segmentsOf(operation.path).filter((segment) => !isPlaceholder(segment) && !known.includes(segment));
  return typeName(...own) || typeName(operation.name);
}
