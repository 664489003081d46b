import type { DataObject } from '../../model/data-objects.js';
import { type Resource, recordRoles } from '../../model/resources.js';
import type { Operation, OperationReference } from '../../model/services.js';
import type { TypeIndex } from '../../model/type-index.js';
import type { Member, Type } from '../../model/types.js';
import { remembered } from '../../model/words.js';
import type { Owner } from './member-rules.js';
import { memberName, nounOf } from './nouns.js';
import type { ReferenceContext } from './record-lookups.js';
import { placeOf, type Targets } from './targets.js';

/** A data object whose members may be references, with what the wire says about them. */
export interface Site {
  readonly object: DataObject;
  readonly owner: Owner;
  /** The structures that its members are read from and written to. For criteria, it is the row of their list. */
  readonly types: readonly Type[];
}

/** How deep an envelope may hold a record, as in `data.attributes`. */
const envelopeDepth = 2;

/** The forms, lists and criteria of the resources, and the objects inside them, each once. */
export function sitesOf(resources: readonly Resource[], targets: Targets, context: ReferenceContext): Site[] {
  const { model, types, operationOf } = context;
  const objects = new Map(model.dataObjects.map((object) => [object.name, object]));
  const keyOf = (call: OperationReference | undefined): string[] => (call ? [`${call.service} ${call.operation}`] : []);
  const resourceByCall = new Map(
    resources.flatMap((resource) => {
      const calls = [
        ...recordRoles.map((role) => resource[role]),
        ...(resource.collections ?? []).map(({ read }) => read),
      ];
      return calls.flatMap(keyOf).map((key) => [key, resource] as const);
    }),
  );
  const sites = new Map<DataObject, Site>();
  const add = (found: DataObject | undefined, owner: Omit<Owner, 'object'>, wire: readonly Type[]): void => {
    const object = found?.kind === 'list' && found.row !== undefined ? objects.get(found.row) : found;
    if (object && !sites.has(object))
      sites.set(object, { object, owner: { ...owner, object: object.name }, types: wire });
  };

  for (const object of model.dataObjects) {
    if (object.kind === 'criteria') continue;
    const calls = object.kind === 'list' ? [object.read] : recordRoles.map((role) => object[role]);
    const operations = calls.flatMap((call) => operationOf(call) ?? []);
    const resource = calls.flatMap(keyOf).flatMap((key) => resourceByCall.get(key) ?? [])[0];
    if (!operations[0] || resources.length === 0) continue;
    const target = targets.all.find((candidate) => candidate.resource === resource);
    const name = resource?.name ?? object.name.replace(/(Object|List)\d*$/, '');
    const owner = { name, target, section: target?.section ?? placeOf(operations[0]).section };
    const wire = operations.flatMap((operation) => exchangedBy(operation, object, types));
    add(object, owner, wire);
    if (object.kind === 'list') add(objects.get(object.criteria ?? ''), owner, wire);
  }
  // The loop also reaches the sites that it adds.
  for (const site of sites.values()) {
    for (const child of site.object.members.filter((member) => member.kind === 'child')) {
      const wire = recordsAt(site, ({ name }) => name === child.name, types);
      const name = schemaNames(wire, types)[0] ?? child.name;
      const { section } = site.owner;
      add(objects.get(child.object), { name, target: targets.ofSchema(name, section), section }, wire);
    }
  }
  return [...sites.values()];
}

/** The structures, or the items of the lists of structures, that a site has under some names. */
export function recordsAt(site: Site, isWanted: (member: Member) => boolean, types: TypeIndex): Type[] {
  const inside = (type: Type, depth: number): Type[] => {
    const members = types.membersOf(type) ?? [];
    const found = members.filter(isWanted).map((member) => types.itemOf(member.type) ?? member.type);
    if (found.length > 0 || depth === envelopeDepth) return found;
    // A structure that the object does not show as a child is an envelope.
    const wrapping = members.filter(({ name }) => /^(data|attributes|result|value|item)$/i.test(name));
    return wrapping.flatMap((member) => inside(member.type, depth + 1));
  };
  return site.types.flatMap((type) => inside(type, 0)).filter((type) => types.membersOf(type));
}

const nounHeldBy = remembered((name) => {
  const plain = name.replace(/(?<=.)(_(obj|object|details?|data|info)|Obj|Object|Details?|Navigation)$/, '');
  return memberName(plain).suffix === undefined && nounOf(plain);
});

/** Tells whether a member holds the record that a field of some stem has the key of: `author` or `author_obj`. */
export function holdsRecordOf(stem: string, name: string): boolean {
  return nounHeldBy(name) === nounOf(stem);
}

/** An inline schema is named after its operation, which says nothing about the record. */
export function schemaNames(structures: readonly Type[], types: TypeIndex): string[] {
  const declared = structures.flatMap((type) => types.declarationOf(type) ?? []);
  return [...new Set(declared.filter(({ owner }) => !owner).map(({ name }) => name))];
}

function exchangedBy(operation: Operation, object: DataObject, types: TypeIndex): Type[] {
  if (object.kind === 'list') return [types.rowOf(operation) ?? []].flat();
  return [operation.output ?? [], operation.arguments.find((argument) => argument.in === 'body')?.type ?? []].flat();
}
