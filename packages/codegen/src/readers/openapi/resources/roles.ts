import type { Habit, Rule } from '../../../diagnostics/findings.js';
import type { RecordRole } from '../../../model/resources.js';
import { createsByName } from '../../../model/routes.js';
import type { TypeIndex } from '../../../model/type-index.js';
import { searchVerb } from './guess-search.js';
import type { Route } from './route.js';

/** A route that could play a role for a record, and the rule that says so. */
export interface Candidate {
  readonly route: Route;
  readonly roles: readonly RecordRole[];
  readonly rule: Habit;
}

/** The route that plays a role. Where several have an equal claim there is none, and they are its `rivals`. */
export interface Casting {
  readonly chosen?: Candidate;
  readonly rivals: readonly Route[];
}

function rule(name: string, when: string, roles: RecordRole[], test: (route: Route) => boolean) {
  return { name, when, match: (route: Route) => (test(route) ? roles : undefined) };
}

const uses = ({ operation }: Route, method: string): boolean => operation.method === method;

const rulesWithoutBody: readonly Rule<Route, RecordRole[]>[] = [
  rule(
    'get',
    'a GET gives one structure',
    ['read'],
    (route) => uses(route, 'GET') && /^(get(byid)?)?$/.test(route.verb),
  ),
  rule('delete', 'a DELETE takes a key', ['delete'], (route) => uses(route, 'DELETE') && route.keys > 0 && !route.verb),
  rule(
    'delete-in-path',
    "a path has a key and 'delete' or 'remove'",
    ['delete'],
    (route) => !uses(route, 'GET') && route.keys > 0 && /^(delete|remove)$/.test(route.verb),
  ),
];

const rulesWithBody: readonly Rule<Route, RecordRole[]>[] = [
  rule('patch', 'a PATCH takes members of the record', ['patch'], (route) => uses(route, 'PATCH')),
  rule('upsert-in-path', "a path has 'upsert' or 'save'", ['create', 'update'], ({ verb }) =>
    /^(upsert|save)$/.test(verb),
  ),
  rule('create-in-path', "a path has 'create' or 'add'", ['create'], ({ verb }) => /^(create|add)$/.test(verb)),
  rule('update-in-path', "a path has 'update' or 'edit'", ['update'], ({ verb }) => /^(update|edit)$/.test(verb)),
  rule(
    'put-that-creates',
    "a PUT has no key, and its name starts with 'create', 'add' or 'insert'",
    ['create'],
    (route) => uses(route, 'PUT') && route.keys === 0 && createsByName(route.operation),
  ),
  rule('put', 'a PUT takes members of the record', ['update'], (route) => uses(route, 'PUT')),
  rule('post-to-record', 'a POST takes a key and members of the record', ['update'], ({ keys }) => keys > 0),
  rule('post', 'a POST to the collection takes members of the record', ['create'], () => true),
];

/** What a route could do to one record, by its method, path and name. */
export function candidateOf(route: Route, types: TypeIndex): Candidate | undefined {
  const { row, body, verb, operation } = route;
  if (row || (uses(route, 'GET') && !types.membersOf(operation.output))) return undefined;
  const writes = body && /^P/.test(operation.method) && !searchVerb.test(verb) && !/^(delete|remove)$/.test(verb);
  for (const known of writes ? rulesWithBody : rulesWithoutBody) {
    const roles = known.match(route);
    if (roles) return { route, roles, rule: known };
  }
  return undefined;
}

/**
 * Picks the best of the candidates for a role. Two writes that rank alike and take different bodies may do different
 * things to a record, so neither is picked.
 *
 * @param read The record's read, whose key the other routes should share.
 */
export function cast(role: RecordRole, candidates: readonly Candidate[], read?: Route): Casting {
  const rank = ({ route, roles }: Candidate): number => {
    const { keys, operation } = route;
    const faults =
      role === 'create'
        ? [keys > 0, roles.length > 1, !createsByName(operation)]
        : [keys === 0, keys !== (read?.keys ?? keys), operation.method === 'POST', roles.length > 1];
    return faults.reduce((sum, fault) => sum * 2 + Number(fault), 0);
  };
  const ranked = candidates.filter(({ roles }) => roles.includes(role)).sort((a, b) => rank(a) - rank(b));
  const [best] = ranked;
  if (!best || role === 'read') return { chosen: best, rivals: [] };
  const equals = ranked.filter((other) => rank(other) === rank(best)).map(({ route }) => route);
  const kinds = new Set(equals.map(({ body, keys }) => JSON.stringify([body, keys])));
  return kinds.size > 1 ? { rivals: equals } : { chosen: best, rivals: [] };
}
