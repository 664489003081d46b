import { reachedFrom } from '../../model/graph.js';
import { groupBy } from '../../model/grouping.js';
import type { Model } from '../../model/model.js';
import { pascalCase } from '../../model/names.js';
import type { Argument, Operation, Service } from '../../model/services.js';
import type { Member, NamedType, Type } from '../../model/types.js';
import { declarationOf } from './catalog.js';
import type { Lookups } from './lookups/lookups.js';
import { docOf } from './markup.js';
import type { Resolved } from './resolved.js';
import { criteriaOf, type XomOperation } from './services/operations.js';
import type { Route } from './services/routes.js';
import { searchOf } from './services/searches.js';
import { type Nested, nestedIn, type Param, type Structure } from './services/structures.js';
import { isOperator } from './types/type-facts.js';
import { scalarOf } from './types/wire-types.js';

/** Gives the structures and services of a model as they are on the wire. */
export function contractsOf(resolved: Resolved, lookups: Lookups): Pick<Model, 'types' | 'services'> {
  const { structures, operations, encodings, catalog, check } = resolved;
  const inRequests = reachedFrom(
    operations.flatMap(({ input }) => input ?? []),
    nestedIn,
  );

  function valueType({ type }: Param): Type {
    const scalar = (type && scalarOf(type)) ?? { kind: 'any' };
    // An operator may also be an interval that no enum lists.
    const isListed = scalar.kind === 'string' && !scalar.format && !isOperator(type);
    return (isListed && type && lookups.enumTypeOf(type)) || scalar;
  }

  function slotOf(part: Param | Nested, required: boolean, isSent: boolean): Member {
    let type: Type = part.kind === 'param' ? valueType(part) : { kind: 'reference', name: part.structure.name };
    if (part.isList) type = { kind: 'array', item: type };
    // Servers take an empty text for a missing one.
    else if (required && isSent && type.kind === 'string' && !type.format) type = { ...type, minLength: 1 };
    return { name: part.member, doc: part.doc, required, type: { ...type, nullable: !required } };
  }

  function criterionOf(param: Param): Member {
    const members: Member[] = [
      { name: 'operator', type: { kind: 'string' }, required: true },
      { name: 'values', type: { kind: 'array', item: valueType(param) } },
    ];
    return { name: param.member, doc: param.doc, type: { kind: 'object', members, nullable: true } };
  }

  function typeOf(structure: Structure): NamedType {
    const members = structure.parts.map((part) => {
      if (part.kind === 'struct') return slotOf(part, false, false);
      if (encodings.get(structure) === 'operators') return criterionOf(part);
      return slotOf(part, part.isRequired, inRequests.has(structure));
    });
    return { ...declarationOf(structure, structure.name), owner: structure.owner, type: { kind: 'object', members } };
  }

  function operationOf(operation: XomOperation, { method, path, places }: Route): Operation {
    const { reference, element, output, returnsList } = operation;
    const args = operation.arguments.map((part): Argument => {
      const place = places.get(part.member);
      const isRequired =
        part.kind === 'param' ? part.isRequired : place?.in === 'body' && part !== criteriaOf(operation);
      return { ...slotOf(part, isRequired || place?.in === 'path', true), ...place };
    });
    const result: Type | undefined = output && { kind: 'reference', name: output.name };
    return {
      name: reference.operation,
      doc: docOf(element),
      method,
      path,
      arguments: args,
      output: result && returnsList ? { kind: 'array', item: result } : result,
      search: searchOf(operation, encodings, check),
    };
  }

  const services = [...groupBy(operations, ({ reference }) => reference.service)].flatMap(([name, own]): Service[] => {
    const root = catalog.objects.get(own[0].object.path[0]);
    const endpoints = own.flatMap((operation) => (operation.route ? [operationOf(operation, operation.route)] : []));
    if (!root || endpoints.length === 0) return [];
    return [{ ...declarationOf(root, name), title: pascalCase(root.name), dialect: 'xomega', operations: endpoints }];
  });
  return { types: structures.filter(({ isArgumentList }) => !isArgumentList).map(typeOf), services };
}
