import { reachedFrom } from '../../model/graph.js';
import type { Model } from '../../model/model.js';
import { DistinctNames } from '../../model/names.js';
import type { Operation } from '../../model/services.js';
import { type NamedType, referencesOf, type Type } from '../../model/types.js';
import { mapParts, TypeGraph } from './type-graph.js';

/**
 * Resolves `readOnly` and `writeOnly`. A type that they affect keeps its name for the form that replies have, and
 * gains an `…Input` twin for requests, unless only replies use it.
 */
export function splitRequestForms(model: Model): Model {
  const graph = new TypeGraph(model.types);
  const having = (flag: 'readOnly' | 'writeOnly'): ((type: Type) => boolean) =>
    graph.finder((type) => type.kind === 'object' && type.members.some((member) => member[flag]));
  const [hasReadOnly, hasWriteOnly] = [having('readOnly'), having('writeOnly')];

  const operations = model.services.flatMap((service) => service.operations);
  const usedBy = (types: Type[]): Set<string> => reachedFrom(types.flatMap(referencesOf), graph.referencesOf);
  const inReplies = usedBy(operations.flatMap(({ output }) => output ?? []));
  const inRequests = usedBy([
    ...operations.flatMap((operation) => operation.arguments.map(({ type }) => type)),
    ...model.types
      .filter(({ name, type }) => !inReplies.has(name) || hasWriteOnly(type))
      .map(({ name }): Type => ({ kind: 'reference', name })),
  ]);

  const names = new DistinctNames(graph.names);
  const twins = new Map(
    model.types
      .filter(({ name, type }) => inRequests.has(name) && (hasReadOnly(type) || hasWriteOnly(type)))
      .map(({ name }) => [name, names.claim(`${name}Input`)]),
  );

  const forReply = (type: Type): Type => mapParts(without(type, 'writeOnly'), forReply);
  const forRequest = (type: Type): Type =>
    type.kind === 'reference'
      ? { ...type, name: twins.get(type.name) ?? type.name }
      : mapParts(without(type, 'readOnly'), forRequest);

  function formsOf(named: NamedType): NamedType[] {
    const twin = twins.get(named.name);
    if (twin === undefined) return [named];
    const owner = named.owner ?? { kind: 'type', name: named.name };
    return [
      { ...named, type: forReply(named.type) },
      { ...named, name: twin, type: forRequest(named.type), owner, example: undefined },
    ];
  }

  function resolve(operation: Operation): Operation {
    const args = operation.arguments.map((argument) => ({ ...argument, type: forRequest(argument.type) }));
    return { ...operation, arguments: args, output: operation.output && forReply(operation.output) };
  }

  return {
    ...model,
    types: model.types.flatMap(formsOf),
    services: model.services.map((service) => ({ ...service, operations: service.operations.map(resolve) })),
  };
}

/** An open structure would take a member back as an additional one, so it names those that it has lost. */
function without(type: Type, flag: 'readOnly' | 'writeOnly'): Type {
  if (type.kind !== 'object') return type;
  const withheld = type.members.filter((member) => member[flag]).map(({ name }) => name);
  const isOpen = type.additional !== undefined && type.additional.kind !== 'never';
  const members = type.members.filter((member) => !member[flag]);
  return { ...type, members, ...(isOpen && withheld.length > 0 && { withheld }) };
}
