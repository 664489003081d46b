import type { Operation } from '@mortise/contracts';
import { itemOf, membersOf, parametersOf, rowSchemaOf, unwrap } from '@mortise/contracts/wire';
import type * as z from 'zod';
import { bodySchemaOf, isRequired } from '../../schemas/parts.js';
import { keyMemberOf } from '../samples/words.js';
import { Collection } from './collection.js';
import { envelopeOf, nounOf, openedMembers, subjectOf } from './names.js';

/** An argument of a route that names the record which its collection belongs to: `owners/{ownerId}/pets`. */
export interface Parent {
  readonly argument: string;
  /** The member by which a record names its parent. */
  readonly member: string;
  readonly collection: Collection | undefined;
}

/** What an operation does to a collection. An action is answered with its record. */
export interface Use {
  readonly role: 'list' | 'read' | 'create' | 'replace' | 'patch' | 'delete' | 'action';
  readonly collection: Collection;
  /** The arguments that hold the record's key. It is in the body if this is undefined. */
  readonly keys?: readonly string[];
  readonly parents: readonly Parent[];
}

/** A path, as its fixed parts and the arguments that follow each of them. */
interface Route {
  readonly operation: Operation;
  readonly steps: readonly { readonly text: string; readonly names: string[] }[];
  readonly name: string;
  readonly noun: string;
  readonly keys: readonly string[];
}

const roles = { GET: 'read', PUT: 'replace', PATCH: 'patch', DELETE: 'delete' } as const;

/** Finds collections by the usual habits of routes. An operation that fits none is left out. */
export function usesOf(operations: readonly Operation[]): Map<Operation, Use> {
  const routes = operations.filter(({ outputFormat = 'json' }) => outputFormat === 'json').map(routeOf);
  const collections = new Collections();
  const uses = new Map<Operation, Omit<Use, 'parents'>>();
  const take = (fits: (route: Route) => boolean, use: (route: Route) => Omit<Use, 'parents'> | undefined): void => {
    for (const route of routes) {
      const found = uses.has(route.operation) || !fits(route) ? undefined : use(route);
      if (found) uses.set(route.operation, found);
    }
  };
  const reads = ({ operation }: Route): boolean => operation.method === 'GET' && isRecordSchema(operation);
  const writes = ({ operation }: Route): boolean => roleOf(operation) !== undefined && operation.method !== 'GET';
  const onRecord = (
    route: Route,
    collection?: Collection,
    keys?: readonly string[],
  ): Omit<Use, 'parents'> | undefined => collection && { role: roleOf(route.operation) ?? 'patch', collection, keys };

  // books/{id}
  take(
    (route) => route.keys.length > 0 && reads(route),
    (route) => onRecord(route, collections.declare(route, route.operation.output), route.keys),
  );
  take(
    (route) => route.keys.length > 0 && writes(route),
    (route) => onRecord(route, collections.declare(route), route.keys),
  );
  // books, books/search and authors/{id}/books
  take(
    ({ operation }) => (operation.method === 'GET' || !!operation.search) && !!membersOf(rowSchemaOf(operation)),
    (route) => {
      const collection = collections.listedBy(route, routes);
      return collection && { role: 'list', collection };
    },
  );
  take(
    ({ operation, keys }) => keys.length === 0 && operation.method !== 'GET' && sendsRecord(operation),
    (route) => {
      const collection = collections.named(route);
      return route.operation.method === 'POST'
        ? collection && { role: 'create', collection }
        : onRecord(route, collection);
    },
  );
  // settings and users/{id}/profile, where they are both read and written
  const written = new Set(
    routes.filter((route) => writes(route) && !uses.has(route.operation)).map(({ name }) => name),
  );
  take(
    (route) => reads(route) && written.has(route.name) && !collections.at(route.name),
    (route) => onRecord(route, collections.declare(route, route.operation.output, false), argumentsOf(route)),
  );
  take(
    (route) => writes(route) && collections.at(route.name)?.key === undefined,
    (route) => onRecord(route, collections.at(route.name), argumentsOf(route)),
  );
  // orders/{id}/approve
  take(
    ({ keys, operation }) => keys.length === 0 && operation.method !== 'GET' && operation.output !== undefined,
    ({ steps, operation: { output } }) => {
      const collection = collections.at(nameOf(steps.slice(0, -1)));
      const keys = steps.at(-2)?.names ?? [];
      return collection && keys.length > 0 && isSame(output, collection.schema)
        ? { role: 'action', collection, keys }
        : undefined;
    },
  );

  return new Map(
    routes.flatMap((route): [Operation, Use][] => {
      const use = uses.get(route.operation);
      if (!use) return [];
      const parents = route.steps.flatMap(({ text, names }, at) =>
        names
          .filter((argument) => !use.keys?.includes(argument))
          .map((argument) => ({
            argument,
            member: /^(?:id|pk|key)$/i.test(argument) ? `${nounOf(text)}Id` : argument,
            collection: collections.at(nameOf(route.steps.slice(0, at + 1))),
          })),
      );
      if (use.role === 'list' && parents.length === 0) use.collection.isListedWhole = true;
      return [[route.operation, { ...use, parents }]];
    }),
  );
}

/** The collections found so far, by the names of their routes. */
class Collections {
  readonly #byName = new Map<string, Collection>();

  at(name: string): Collection | undefined {
    return this.#byName.get(name);
  }

  /** `pets/{id}` and `owners/{ownerId}/pets/{id}` are one collection if they read the same structure. */
  declare(route: Route, schema?: z.ZodType, hasKey = true): Collection {
    const { name, noun, keys, operation } = route;
    const twin = hasKey ? this.#all().find((other) => other.noun === noun && isSame(other.schema, schema)) : undefined;
    const collection = this.at(name) ?? twin ?? new Collection(name, noun);
    this.#byName.set(name, collection);
    collection.schema ??= schema;
    const argument = keys.at(-1);
    const type = argument === undefined ? undefined : operation.input?.[argument];
    if (argument !== undefined && type) collection.key ??= { name: argument, schema: type };
    settleKey(collection);
    return collection;
  }

  /** The collection of a route's name, or the only one with its noun that the route may be nested in. */
  named({ name, noun, steps }: Route): Collection | undefined {
    const isNested = steps.some(({ names }) => names.length > 0);
    const namesakes = isNested ? this.#all().filter((other) => other.noun === noun && other.key) : [];
    return this.at(name) ?? (namesakes.length === 1 ? namesakes[0] : undefined);
  }

  listedBy(route: Route, routes: readonly Route[]): Collection | undefined {
    const { operation, steps, name } = route;
    const row = rowSchemaOf(operation);
    const above = steps.at(-2)?.names.length === 0 ? this.at(nameOf(steps.slice(0, -1))) : undefined;
    const isSearchOf = above?.key && /search|find|query|filter|list|all|^by/i.test(steps.at(-1)?.text ?? '');
    const isCreatable = routes.some((other) => other.name === name && other.operation.method === 'POST');
    // What depends on an argument that it demands, such as the states of a country, is better off with samples.
    const isDependent = parametersOf(operation).some(
      ({ schema, name, in: place }) =>
        place !== 'header' && !/version/i.test(name) && !membersOf(schema) && isRequired(schema),
    );
    const collection =
      this.named(route) ??
      this.#all().find(({ schema, key }) => key && isSame(schema, row)) ??
      (isSearchOf ? above : isCreatable || !isDependent ? this.declare({ ...route, keys: [] }, row, false) : undefined);
    if (!collection) return undefined;
    collection.isListed = true;
    collection.schema ??= row;
    settleKey(collection);
    return collection;
  }

  #all(): Collection[] {
    return [...new Set(this.#byName.values())];
  }
}

/** The key is the member that its argument names, or else the record's id: `{bookId}` may stand for `id`. */
function settleKey(collection: Collection): void {
  const members = openedMembers(collection.schema);
  const names = Object.keys(members);
  const argument = collection.key?.name;
  const named = argument && names.find((name) => nounOf(name) === nounOf(argument));
  const isId = (name: string): boolean => nounOf(name) === 'id' || nounOf(name) === `${collection.noun}id`;
  const name = named || (names.find(isId) ?? keyMemberOf(collection.schema));
  const schema = name === undefined ? undefined : members[name];
  if (name === undefined || !schema || (!argument && !collection.isListed)) return;
  // An argument may be stricter than its member, as a GUID is than a text.
  const own = collection.key?.schema;
  const isStricter = own && [1, '1'].every((key) => !own.safeParse(key).success);
  if (named || !argument || isId(name) || subjectOf(name) === collection.noun) {
    collection.key = { name, schema: isStricter ? own : schema };
  }
}

function routeOf(operation: Operation): Route {
  const argumentOf = (name: string): string =>
    parametersOf(operation).find((parameter) => parameter.in === 'path' && parameter.name === name)?.argument ?? name;
  const steps: { text: string; names: string[] }[] = [];
  const path = operation.path.replace(/\?.*|\.json$/, '');
  for (const [, name, text] of path.matchAll(/\{(.+?)\}|([^/{}(),']+)/g)) {
    if (text !== undefined) steps.push({ text, names: [] });
    else if (name !== undefined)
      (steps.at(-1) ?? steps[steps.push({ text: '', names: [] }) - 1])?.names.push(argumentOf(name));
  }
  const last = steps.at(-1);
  return { operation, steps, name: nameOf(steps), noun: nounOf(last?.text ?? ''), keys: last?.names ?? [] };
}

function nameOf(steps: Route['steps']): string {
  return steps.map(({ text }) => nounOf(text)).join('/');
}

function argumentsOf({ steps }: Route): string[] {
  return steps.flatMap(({ names }) => names);
}

function roleOf({ method }: Operation): (typeof roles)[keyof typeof roles] | undefined {
  return roles[method as keyof typeof roles];
}

function isRecordSchema(operation: Operation): boolean {
  return membersOf(operation.output) !== undefined && rowSchemaOf(operation) === undefined;
}

function sendsRecord(operation: Operation): boolean {
  const body = bodySchemaOf(operation);
  return operation.method !== 'DELETE' && membersOf(body) !== undefined && !itemOf(body);
}

/** Tells whether two schemas are one structure, with or without an envelope around it. */
function isSame(one: z.ZodType | undefined, other: z.ZodType | undefined): boolean {
  const layersOf = (schema: z.ZodType | undefined): z.ZodType[] => {
    const inner = schema && membersOf(schema)?.[envelopeOf(schema) ?? ''];
    return schema ? [unwrap(schema), ...(inner ? [unwrap(inner)] : [])] : [];
  };
  return layersOf(one).some((layer) => layersOf(other).includes(layer));
}
