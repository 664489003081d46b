import { isRecord, memberOf } from '@mortise/contracts/wire';
import { Composite } from '../composites/composite.js';
import { leavesOf } from '../composites/walk.js';
import { DataMember } from '../members/data-member.js';
import { type Field, isField } from '../members/field.js';
import { Property } from '../properties/property.js';
import { propertyFor } from './call-arguments.js';
import * as internal from './internal.js';
import { isBlank } from './mapping/parts.js';
import { recordSchemaOf } from './mapping/write-request.js';
import { type RecordObject, readsItself, savesItself } from './record-object.js';
import type { Role } from './record-options.js';
import { schemaAt, stepsOf } from './schemas.js';

/** The next write of a save. */
export interface WritePlan {
  readonly role: Role;
  /** The edits that it cannot carry, and that a further write will. */
  readonly later: readonly Field[];
}

/** Chooses the operation for an object's edits. A create, an update and a patch need not take the same members. */
export function planWrite(object: RecordObject, wasDeleted: boolean): WritePlan {
  const { options, isNew } = object;
  const order: Role[] = options.saveWith === 'patch' ? ['patch', 'update'] : ['update', 'patch'];
  const updates = order.filter((role) => options[role]);
  const edits = leavesOf(object, savesItself)
    .filter(isField)
    .filter((field) => field.modified || (wasDeleted && field.editable && !isBlank(field.toJSON())))
    .filter(
      (field) => !(field instanceof Property && field.key) && updates.some((role) => carries(object, role, field)),
    );
  const planFor = (role: Role): WritePlan => ({ role, later: edits.filter((field) => !carries(object, role, field)) });
  const [preferred] = updates;
  if (!preferred || (isNew && options.create)) return planFor(isNew ? 'create' : 'update');
  return updates.map(planFor).find(({ later }) => later.length === 0) ?? planFor(preferred);
}

function carries(object: RecordObject, role: Role, field: Field): boolean {
  const operation = object.options[role];
  const schema = recordSchemaOf(object.options, role);
  if (!operation || !schema || schemaAt(schema, stepsOf(field[internal.pathFrom](object)))) return true;
  return Object.keys(operation.input ?? {}).some((name) => propertyFor(object, operation, name) === field);
}

/**
 * The values that a write answers for, which become the baseline. An edit that it does not store must stay modified, so
 * this leaves out children that save themselves, and children that read themselves and are not in the body.
 */
export function savedValues(member: DataMember, body: unknown, plan: WritePlan): unknown {
  if (isField(member) && plan.later.includes(member)) return plan.role === 'create' ? null : undefined;
  if (!(member instanceof Composite)) return member.toJSON();
  const entries = member.members.flatMap((part) => {
    const sent = isRecord(body) ? memberOf(body, part.name) : undefined;
    const isSaved = part instanceof DataMember && !savesItself(part) && (sent !== undefined || !readsItself(part));
    return isSaved ? [[part.name, savedValues(part, sent, plan)]] : [];
  });
  return Object.fromEntries(entries);
}
