import type { Arguments, Operation } from '@mortise/contracts';
import { memberOf, membersOf } from '@mortise/contracts/wire';
import type { DataMember } from '../members/data-member.js';
import { Unparsed } from '../properties/definition.js';
import { Property } from '../properties/property.js';
import { fitContract, patchOf, takes } from './contract-shape.js';
import * as internal from './internal.js';
import { isRecordObject, type RecordObject } from './record-object.js';
import type { StoredRecord } from './stored-record.js';

/** The property behind an argument: the one that `arguments` names, the one of that name, or for a path the only key. */
export function propertyFor(object: RecordObject, operation: Operation, name: string): DataMember | undefined {
  const named = object.memberAt(memberOf(object.options.arguments, name) ?? name);
  if (named || !operation.path.endsWith(`{${name}}`)) return named;
  const [key, other] = object.keys;
  return key && !other && !memberOf(operation.input, key.name) ? key : undefined;
}

/** Fills the arguments of a call from what is given, the object, the keys that it was read by, and its ancestors. */
export function argumentsFor(
  object: RecordObject,
  stored: StoredRecord,
  operation: Operation,
  given?: Arguments,
): Arguments {
  const record = stored.values;
  const filled = Object.entries(operation.input ?? {}).map(([name, schema]) => {
    if (memberOf(given, name) !== undefined) return [name, memberOf(given, name)];
    const member = propertyFor(object, operation, name);
    const isBody = name === operation.body && !memberOf(object.options.arguments, name);
    if (membersOf(schema) && (isBody || !member)) {
      const whole = fitContract(schema, object.toJSON(), record, object);
      if (operation !== object.options.patch) return [name, whole];
      const baseline = fitContract(schema, object.baseline, record, object);
      return [name, patchOf(schema, whole, baseline, operation.bodyFormat === 'merge-patch')];
    }
    // A record is addressed by the key that it is stored under, even if the user has changed that.
    const isStoredKey = member instanceof Property && member.key && !object.isNew;
    const value = (isStoredKey ? member.baseline : member?.toJSON()) ?? (isBody ? null : inherited(object, name));
    return [name, value === null && !isBody ? undefined : fitContract(schema, value, undefined, member)];
  });
  return { ...given, ...Object.fromEntries(filled.filter(([, value]) => value !== undefined)) };
}

/** The value for an argument from a member or the nearest ancestor: a property of its name, or a key of the last read. */
export function inherited(member: DataMember, name: string): unknown {
  const { parent } = member;
  const keys = isRecordObject(member) ? member[internal.storedRecord].keys : undefined;
  const own = member.memberAt(name);
  if (own?.modified) return own.toJSON();
  return own?.toJSON() ?? memberOf(keys, name) ?? (parent && inherited(parent, name));
}

/**
 * The keys of a parent's read that a child's read takes too. If it requires others, it must wait for the parent, or it
 * would take them from the record that was shown before.
 */
export function childArguments(child: DataMember, given: Arguments = {}): { keys: Arguments; isComplete: boolean } {
  const { read, arguments: paths } = (child as RecordObject).options;
  const keys: [string, unknown][] = [];
  let isComplete = true;
  for (const [name, schema] of Object.entries(read?.input ?? {})) {
    const value = memberOf(paths, name) === undefined ? memberOf(given, name) : undefined;
    const isAtHand = Object.keys(given).length === 0 && inherited(child, memberOf(paths, name) ?? name) != null;
    if (value !== undefined) keys.push([name, value]);
    else if (!isAtHand && !takes(schema, undefined)) isComplete = false;
  }
  return { keys: Object.fromEntries(keys), isComplete };
}

/** Some services answer a create with the bare key, or with nothing but the address of the new record. */
export function createdKey(object: RecordObject, output: unknown, location = ''): Arguments | undefined {
  const [key, other] = object.keys;
  if (!key || other || key.value !== null) return undefined;
  const last = /^[^?#]*\/([\w.~-]+)\/?(?:$|[?#])/.exec(location)?.[1];
  const value = output != null && typeof output !== 'object' ? output : last;
  return key[internal.convert](value) instanceof Unparsed ? undefined : { [key.name]: value };
}
