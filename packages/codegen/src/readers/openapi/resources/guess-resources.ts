import { matchLayers } from '../../../model/envelopes.js';
import { groupBy } from '../../../model/grouping.js';
import { DistinctNames, upperFirst } from '../../../model/names.js';
import { type RecordRole, type Resource, recordRoles } from '../../../model/resources.js';
import { isCommand, isPlaceholder, placeholdersOf, segmentsOf } from '../../../model/routes.js';
import type { Service } from '../../../model/services.js';
import type { TypeIndex } from '../../../model/type-index.js';
import type { NamedType, Type } from '../../../model/types.js';
import { folded, singular, typeName } from '../../../model/words.js';
import type { ReadContext } from '../../reader.js';
import { type Candidate, candidateOf, cast } from './roles.js';
import { type Route, routeOf } from './route.js';

/** What the name of a schema adds to that of its resource. */
const decoration =
  /^(details?|read|get|out|full|lookup|summary|list|item|dto|vm|view|model|response|resource|entity)+$/;

/** A resource while it is being put together. */
interface Draft {
  readonly collection: string;
  readonly record: Type | undefined;
  readonly roles: Partial<Record<RecordRole, Candidate>>;
  /** For a role that is left open, the routes that have an equal claim to it. */
  readonly rivals: Partial<Record<RecordRole, readonly Route[]>>;
  readonly lists: Route[];
}

/** Finds the resources of an API by the habits of REST. The configuration can correct each guess. */
export function guessResources(services: readonly Service[], types: TypeIndex, context: ReadContext): Resource[] {
  const routes = services.flatMap((service) => service.operations.map((found) => routeOf(service, found, types)));
  const groups = groupBy(routes, ({ collection }) => collection);
  // A shallow path has the better claim to a name: `pets` before `owners/{id}/pets`.
  const drafts = [...groups]
    .sort(([a], [b]) => a.split('/').length - b.split('/').length)
    .map(([collection, group]) => draftOf(collection, group, types));
  const names = new DistinctNames();
  const joined = joinReaders(drafts, types);
  joinNestedCreates(joined, types);
  return joined.map((draft) => {
    const resource = resourceOf(draft, names, types);
    recordRolesOf(resource.name, draft, context);
    return resource;
  });
}

function draftOf(collection: string, routes: readonly Route[], types: TypeIndex): Draft {
  // Some APIs take a command by GET too, so opening a form on `timers/{id}/restart` would restart the timer.
  const isAction = isCommand(/\{\}\/([^/]+)$/.exec(collection)?.[1] ?? '') && routes.every(({ keys }) => keys === 0);
  const candidates = isAction ? [] : routes.flatMap((route) => candidateOf(route, types) ?? []);
  const lists = routes
    .filter(({ row }) => row)
    .sort((a, b) => Number(a.keys > 0) - Number(b.keys > 0) || Number(!!a.verb) - Number(!!b.verb));
  const first = (...roles: RecordRole[]): Route | undefined =>
    candidates.find((candidate) => roles.some((role) => candidate.roles.includes(role)))?.route;
  const read = cast('read', candidates).chosen;

  // Without a key to read by, it takes more than a GET or a POST alone to show that there are records.
  const isRecord = read?.route.keys || lists.length > 0 || ((read ?? first('create')) && first('update', 'patch'));
  const record = isRecord ? (read?.route.operation.output ?? lists[0]?.row ?? first('create')?.body) : undefined;
  const draft: Draft = { collection, record, roles: {}, rivals: {}, lists };
  if (!record) return draft;

  // Without a read, a patch that lists changes has nothing to compare with.
  const carries = ({ body, keys }: Route): boolean =>
    types.membersOf(body) ? isAbout(body, record, types) : keys === read?.route.keys;
  const fitting = candidates.filter(
    ({ route, roles }) => roles.includes('read') || roles.includes('delete') || carries(route),
  );
  for (const role of recordRoles) {
    const { chosen, rivals } = cast(role, fitting, read?.route);
    draft.roles[role] = chosen;
    if (rivals.length > 0) draft.rivals[role] = rivals;
  }
  // A POST to a record is its update only for want of a better one.
  if (draft.roles.update?.route.operation.method === 'POST' && draft.roles.patch) draft.roles.update = undefined;
  return draft;
}

/** A body is about a record if it has one of its members, or if most of its own are other spellings of them. */
function isAbout(body: Type | undefined, record: Type, types: TypeIndex): boolean {
  const { request, reply, shared = 0 } = matchLayers(body, record, types) ?? {};
  const haveNamesake = (one: Type | undefined, other: Type | undefined): boolean => {
    const names = new Set(types.membersOf(other)?.map(({ name }) => folded(name)));
    return types.membersOf(one)?.some(({ name }) => names.has(folded(name))) ?? false;
  };
  const isMostlyShared = shared * 2 > (types.membersOf(request?.type)?.length ?? 0);
  return isMostlyShared || haveNamesake(body, record) || haveNamesake(request?.type, reply?.type);
}

/** Records which rule gave each role, and warns of a role that is left open because two operations could play it. */
function recordRolesOf(resource: string, { roles, rivals }: Draft, { diagnostics, settings }: ReadContext): void {
  const stated = settings.resources?.[resource];
  for (const role of recordRoles) {
    const [chosen, equals] = [roles[role], rivals[role]];
    const route = chosen?.route ?? equals?.[0];
    if (!route || stated === false || stated?.[role] !== undefined) continue;
    const correction = { resources: { [resource]: { [role]: route.title } } };
    const names = equals?.map(({ title }) => `'${title}'`).join(' or ');
    const result = chosen
      ? `${route.title} (${route.operation.method} ${route.operation.path})`
      : `none; it could be ${names}`;
    diagnostics.findings.record({ subject: { resource }, topic: role, rule: chosen?.rule, result, correction });
    if (chosen) continue;
    const hint = `choose one with the setting ${JSON.stringify(correction).slice(1, -1)}`;
    diagnostics.warning(`the ${role} of '${resource}' could be ${names}, so neither is used`, undefined, hint);
  }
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

const nestedCreate = {
  name: 'created-under-parent',
  when: 'records are made under a parent, and kept at a path of their own',
};

/**
 * Completes two drafts of one kind of record, of which one only creates (`POST owners/{ownerId}/pets`) and the other
 * does all but that (`pets/{id}`). Either form can then save a record for a second time.
 */
function joinNestedCreates(drafts: readonly Draft[], types: TypeIndex): void {
  const pathArguments = (candidate: Candidate | undefined): string[] =>
    placeholdersOf(candidate?.route.operation.path ?? '');
  for (const { collection, roles, record } of drafts) {
    if (!roles.create || roles.read || roles.update || roles.patch || !collection.includes('{}')) continue;
    const made = types.declarationOf(roles.create.route.operation.output) ?? types.declarationOf(record);
    const homes = drafts.filter(
      (draft) =>
        draft.roles.read?.route.keys &&
        !draft.collection.includes('{}') &&
        made &&
        types.declarationOf(draft.record) === made,
    );
    const home = homes.length === 1 ? homes[0]?.roles : undefined;
    // A form can tell the parent's `id` from the record's own, but no other name that both keys have.
    const isShared = (name: string): boolean => name !== 'id' && pathArguments(home?.read).includes(name);
    if (!home || pathArguments(roles.create).some(isShared)) continue;
    for (const role of recordRoles) {
      const known = roles[role] ?? home[role];
      roles[role] ??= known && { ...known, rule: nestedCreate };
      if (role === 'create') home[role] ??= known && { ...known, rule: nestedCreate };
    }
  }
}

function resourceOf({ collection, record, roles, lists }: Draft, names: DistinctNames, types: TypeIndex): Resource {
  const declaration = types.declarationOf(record);
  const words = collection.split('/').filter((segment) => segment !== '{}');
  const noun = singular(typeName(words.at(-1) ?? '')) || 'Record';
  // An inline schema is named after its operation, which says less about the record than its path does.
  const namesake = declaration?.supplied?.namedAfter ?? declaration;
  const own = namesake && !namesake.owner ? upperFirst(namesake.name) : noun;
  const isDecorated = folded(own).startsWith(folded(noun)) && decoration.test(folded(own).slice(folded(noun).length));
  const plain = isDecorated ? noun : own;
  const qualifier =
    words.map((word) => singular(typeName(word))).findLast((word) => !folded(plain).includes(folded(word))) ?? '';
  const name = names.claim(names.has(plain) ? qualifier + plain : plain);

  const calls = recordRoles.flatMap((role) => (roles[role] ? [[role, roles[role].route.reference]] : []));
  return {
    name,
    doc: declaration?.doc,
    source: (Object.values(roles).find(Boolean)?.route ?? lists[0])?.source,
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
