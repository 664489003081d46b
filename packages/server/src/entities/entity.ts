import type { Arguments, Operation } from '@mortise/contracts';
import { isRecord, memberOf, membersOf, type Parameter, parametersOf } from '@mortise/contracts/wire';
import type { Endpoint, Entity } from '../exchanges/endpoint.js';
import { bodySchemaOf, isRequired } from '../schemas/parts.js';
import { Turns } from '../stores/turns.js';
import { parseTemplate, shapeOf } from '../urls/path-template.js';
import { etagMemberOf } from './etag.js';

/** Gives each write of a service its entity. Its get and update are those that it names, or else those at its path. */
export function linkEntities(endpoints: readonly Endpoint[]): void {
  const turns = new Turns();
  const byName = new Map(endpoints.map((endpoint) => [endpoint.operation.name, endpoint]));
  const byRoute = new Map(endpoints.map((endpoint) => [routeOf(endpoint.operation), endpoint]));

  for (const endpoint of endpoints) {
    const { operation, steps } = endpoint;
    const { method, entity: stated } = operation;
    if (!stated && method !== 'PUT' && method !== 'PATCH' && method !== 'DELETE') continue;
    const find = (name: string | undefined, usual: Operation['method']): Endpoint | undefined => {
      const found = name === undefined ? byRoute.get(routeOf({ ...operation, method: usual })) : byName.get(name);
      return found && (name !== undefined || canStandIn(operation, found.operation)) ? found : undefined;
    };
    const get = find(stated?.get, 'GET');
    const update = method === 'PATCH' && !steps.handle && get?.steps.handle ? find(stated?.update, 'PUT') : undefined;
    const hasEtag = etagMemberOf(get ? get.operation.output : bodySchemaOf(operation)) !== undefined;
    const isHashed = stated?.requireEtag === true && !hasEtag;
    if (get && isHashed) get.isHashed = true;
    if (!get && !hasEtag && !isHashed) continue;
    endpoint.entity = {
      get: get?.steps.handle && get,
      update: update?.steps.handle && canMerge(operation, update.operation) ? update : undefined,
      needsEtag: method !== 'DELETE' && (hasEtag || isHashed),
      isHashed,
      turns,
    };
  }
}

function routeOf({ method, path }: Operation): string {
  return method + shapeOf(parseTemplate(path));
}

/** A JSON Patch is a list of changes, which no merge can stand in for. */
function canMerge(patch: Operation, update: Operation): boolean {
  const isMerge = patch.bodyFormat === 'merge-patch' || membersOf(bodySchemaOf(patch)) !== undefined;
  return isMerge && update.body !== undefined;
}

function canStandIn(write: Operation, other: Operation): boolean {
  const isJson = (other.outputFormat ?? 'json') === 'json';
  return (
    isJson &&
    parametersOf(other).every((parameter) => !isRequired(parameter.schema) || sourceOf(write, other, parameter))
  );
}

/** The parameter of a write that stands for one of another operation: it has its name, or its place in the path. */
function sourceOf(write: Operation, other: Operation, parameter: Parameter): Parameter | undefined {
  const own = parametersOf(write);
  const named = own.find(({ argument }) => argument === parameter.argument);
  if (named || parameter.in !== 'path') return named;
  const namesIn = ({ path }: Operation): string[] => parseTemplate(path).segments.flatMap(({ names }) => names);
  const isNamed = ({ argument, name }: Parameter, placeholder?: string): boolean =>
    placeholder === argument || placeholder === name;
  const place = namesIn(other).findIndex((placeholder) => isNamed(parameter, placeholder));
  return own.find((candidate) => isNamed(candidate, namesIn(write)[place]));
}

/** Gives another operation on the same entity its arguments, but for a body. A key may also be in the write's body. */
export function argumentsFor(other: Operation, write: Operation, input: Arguments): Arguments {
  const body = write.body === undefined ? undefined : memberOf(input, write.body);
  const entries = parametersOf(other).map((parameter) => {
    const source = sourceOf(write, other, parameter);
    if (source) return [parameter.argument, memberOf(input, source.argument)];
    return [
      parameter.argument,
      isRequired(parameter.schema) && isRecord(body) ? memberOf(body, parameter.argument) : undefined,
    ];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Names the entity that a write is for. Case is ignored, since two spellings of a GUID are one key. */
export function keyOf(write: Operation, { get }: Entity, input: Arguments): string {
  const reader = get?.operation ?? write;
  const given = argumentsFor(reader, write, input);
  const keys = parametersOf(reader).filter(
    (parameter) => parameter.in === 'path' || (parameter.in === 'query' && isRequired(parameter.schema)),
  );
  return write.json.stringify(keys.map(({ argument }) => memberOf(given, argument))).toLowerCase();
}
