import { isJsonPatch } from '../../../model/envelopes.js';
import { isPlaceholder, segmentsOf } from '../../../model/routes.js';
import type { Operation, OperationReference, Service } from '../../../model/services.js';
import type { TypeIndex } from '../../../model/type-index.js';
import type { Type } from '../../../model/types.js';
import { searchVerb } from './guess-search.js';

/** The verbs that routes like `customers/Get/{id}` spell out. */
const recordVerb = /^(get(all|byid)?|all|create|add|update|edit|upsert|save|delete|remove)$/i;

/** An operation, placed among those whose paths differ only in a key or a verb. */
export interface Route {
  readonly operation: Operation;
  readonly reference: OperationReference;
  /** What the configuration calls it: `Pets.listPets`. */
  readonly title: string;
  readonly source: string | undefined;
  /** The path of its collection, with every placeholder blank. */
  readonly collection: string;
  /** The number of placeholders that follow the collection. */
  readonly keys: number;
  /** In lower case; empty if the path has none. */
  readonly verb: string;
  /** The type of its body, if that is a structure or a JSON Patch. */
  readonly body: Type | undefined;
  /** The type of its rows, if it gives rows. */
  readonly row: Type | undefined;
}

export function routeOf(service: Service, operation: Operation, types: TypeIndex): Route {
  const { method, path, name } = operation;
  const segments = segmentsOf(path);
  const isVerb = (segment = ''): boolean => recordVerb.test(segment) || searchVerb.test(segment);
  let [keys, verb] = [0, ''];
  for (let last = segments.at(-1); last !== undefined; last = segments.at(-1)) {
    if (isPlaceholder(last)) keys++;
    else if (verb === '' && isVerb(last) && segments.length > 1) verb = last.toLowerCase();
    else break;
    segments.pop();
  }
  const givesRows = method === 'GET' || (method === 'POST' && searchVerb.test(verb));
  const body = operation.arguments.find((argument) => argument.in === 'body')?.type;
  return {
    operation,
    reference: { service: service.name, operation: name },
    title: `${service.title}.${name}`,
    source: service.source,
    collection: segments.map((segment) => (isPlaceholder(segment) ? '{}' : segment)).join('/'),
    keys,
    verb,
    body: types.membersOf(body) || (method === 'PATCH' && isJsonPatch(operation, types)) ? body : undefined,
    row: givesRows ? types.rowOf(operation) : undefined,
  };
}
