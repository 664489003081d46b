import type { Resource } from '../../model/resources.js';
import type { Operation, OperationReference } from '../../model/services.js';
import type { Catalogue, Entity } from './entities.js';
import type { BeefOperation, OperationKind } from './operation-kinds.js';
import { valueTypeOf } from './parameters.js';
import { returnTypeOf } from './replies.js';
import type { EntityService } from './services.js';
import { lineageOf } from './structures.js';

/** The collection operations that make an entity's main list, best first. */
const mainCollections = ['GetByArgs', 'GetByQuery', 'GetAll'];

type Candidate = readonly [Operation, BeefOperation];

/** What an entity's forms are made of. Operations state their kinds, so nothing is guessed from routes. */
export function resourceOf(entity: Entity, served: EntityService | undefined, catalogue: Catalogue): Resource {
  const candidates = [...(served?.origins ?? [])];
  const refer = ([{ name }]: Candidate): OperationReference => ({
    service: served?.service.name ?? '',
    operation: name,
  });
  /** A delete that neither has the usual name nor takes what finds one record may remove far more than that. */
  const takesKey = ([{ path }, { settings }]: Candidate): boolean =>
    settings.flag('primaryKey') ||
    (path.includes('{') && candidates.some(([get, { kind }]) => kind === 'Get' && get.path === path));
  const pick = (kind: OperationKind, typeOf?: typeof valueTypeOf): OperationReference | undefined => {
    const fitting = candidates.filter(
      ([, origin]) => origin.kind === kind && (!typeOf || bare(typeOf(origin)) === entity.name),
    );
    const other = fitting.find((candidate) => kind !== 'Delete' || takesKey(candidate));
    const chosen = fitting.find(([, { name }]) => name === kind) ?? other;
    return chosen && refer(chosen);
  };

  const rowOf = ([, origin]: Candidate): Entity | undefined => catalogue.entities.get(bare(returnTypeOf(origin)));
  const lists = candidates.filter((candidate) => candidate[1].kind === 'GetColl' && rowOf(candidate)?.isPublic);
  const ofKin = lists.filter((candidate) => areKin(entity, rowOf(candidate) ?? entity, catalogue));
  const main = mainCollections.flatMap((usual) => lists.filter(([, { name }]) => name === usual))[0] ?? ofKin[0];

  return {
    name: entity.name,
    type: entity.name,
    source: entity.source,
    doc: entity.settings.doc,
    read: pick('Get', returnTypeOf),
    create: pick('Create', valueTypeOf),
    update: pick('Update', valueTypeOf),
    patch: pick('Patch', valueTypeOf),
    delete: pick('Delete'),
    collections: lists
      .toSorted((a, b) => Number(b === main) - Number(a === main))
      .map((list) => ({
        read: refer(list),
        name: list === main ? undefined : list[1].name.replace(/^Get(?=.)/, ''),
      })),
  };
}

function bare(typeName = ''): string {
  return typeName.replace(/\?$/, '');
}

function areKin(a: Entity, b: Entity, catalogue: Catalogue): boolean {
  return lineageOf(a, catalogue).includes(b) || lineageOf(b, catalogue).includes(a);
}
