import { cyclesOf } from '../../model/graph.js';
import { type NamedType, partsOf, type Type } from '../../model/types.js';
import { mapParts } from './type-graph.js';

/** Only an object or an array makes a value smaller on the way round a cycle. */
export function isContainer(type: Type): boolean {
  return type.kind === 'object' || type.kind === 'array';
}

function bareReferences(type: Type): string[] {
  if (type.kind === 'reference') return [type.name];
  return isContainer(type) ? [] : partsOf(type).flatMap(bareReferences);
}

/**
 * Replaces each reference by which a type is defined as itself (`A = B`, `B = A | string`) with any value. Such a
 * cycle says nothing, and checking a value against it would never end.
 */
export function cutEmptyCycles(types: readonly NamedType[]): NamedType[] {
  const references = new Map(types.map(({ name, type }) => [name, bareReferences(type)]));
  const cycles = cyclesOf(references.keys(), (name) => references.get(name) ?? []);
  return types.map((named) => {
    const cycle = cycles.get(named.name);
    const cut = (type: Type): Type => {
      if (type.kind === 'reference') return cycle?.has(type.name) ? { kind: 'any' } : type;
      return isContainer(type) ? type : mapParts(type, cut);
    };
    return cycle ? { ...named, type: cut(named.type) } : named;
  });
}
