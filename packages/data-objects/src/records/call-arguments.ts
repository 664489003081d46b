import type { Arguments, Operation } from '@mortise/contracts';
import { isRecord, keyLike, memberOf } from '@mortise/contracts/wire';
import type { DataMember } from '../members/data-member.js';
import { Unparsed } from '../properties/definition.js';
import { Property } from '../properties/property.js';
import { envelopeOf } from './envelopes.js';
import * as internal from './internal.js';
import { isRecordObject, type OptionsWithCalls, type RecordObject } from './record-object.js';
import { schemaAt, stepsOf, takes } from './schemas.js';

/** The property behind an argument: the one that `arguments` names, the one of that name, or for a path the only key. */
export function propertyFor(object: RecordObject, operation: Operation, name: string): DataMember | undefined {
  const { arguments: paths, create } = object.options;
  const declared = (operation === create ? memberOf(paths, `create.${name}`) : undefined) ?? memberOf(paths, name);
  const named = object.memberAt(declared ?? name);
  if (named) return declared === undefined && onlySharesName(object, operation, named) ? undefined : named;
  if (!operation.path.replace(/\/$/, '').endsWith(`{${name}}`)) return undefined;
  const [key, other] = object.keys;
  return key && !other && !memberOf(operation.input, key.name) ? key : undefined;
}

/**
 * An optional argument, such as `?status=` on a read, often has the name of a member of the record and means something
 * else. It does mean the member if that is a key or the version, or if a save has no body and carries the record in its arguments.
 */
function onlySharesName({ options }: RecordObject, operation: Operation, member: DataMember): boolean {
  const schema = memberOf(operation.input, member.name);
  if (!schema || !takes(schema, undefined) || member.name === operation.body) return false;
  const saves = [options.create, options.update, options.patch].includes(operation);
  const namesRecord = (member instanceof Property && member.key) || member.name === options.version;
  if (namesRecord || (saves && operation.body === undefined)) return false;
  const inReply = schemaAt(options.read?.output, [...stepsOf(envelopeOf(options, 'reply', 'read')), member.name]);
  return (inReply ?? schemaAt(operation.input?.[operation.body ?? ''], [member.name])) !== undefined;
}

/** The value for an argument from a member or the nearest ancestor: a property of its name, or a key of the last read. */
export function inherited(member: DataMember, name: string): unknown {
  const own = member.memberAt(name);
  return own?.modified ? own.toJSON() : (own?.toJSON() ?? remembered(member, name));
}

/** As `inherited`, but passes over the member's own properties. */
export function remembered(member: DataMember, name: string): unknown {
  const keys = isRecordObject(member) ? member[internal.storedRecord].keys : undefined;
  return memberOf(keys, name) ?? (member.parent && inherited(member.parent, name));
}

/**
 * The keys of a parent's read that a child's read takes too. If it requires others, it must wait for the parent, or it
 * would take them from the record that was shown before.
 */
export function childArguments(child: DataMember, given: Arguments = {}): { keys: Arguments; isComplete: boolean } {
  const { read, arguments: paths }: OptionsWithCalls = child.options;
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

/** What tells a record from the others of its kind: the argument that ends its path, and the property that holds it. */
export interface OwnKey {
  readonly argument: string | undefined;
  readonly property: Property | undefined;
}

export function ownKeyOf(object: RecordObject): OwnKey {
  const { read, update, patch } = object.options;
  const operation = read ?? update ?? patch;
  const argument = /\{([^{}]+)\}[^/{]*\/?$/.exec(operation?.path ?? '')?.[1];
  const bound = operation && argument !== undefined ? propertyFor(object, operation, argument) : undefined;
  const [key, other] = object.keys;
  return { argument, property: bound instanceof Property ? bound : other ? undefined : key };
}

/** Some services answer a create with the bare key, with a structure that only holds it, or with a `Location`. */
export function createdKey({ argument = 'id', property }: OwnKey, data: unknown, location = ''): unknown {
  const name = isRecord(data) ? (keyLike(data, argument) ?? keyLike(data, 'id')) : undefined;
  const inBody = isRecord(data) ? name && data[name] : data;
  const last = /^[^?#]*\/([^/?#]+)\/?(?:$|[?#])/.exec(location)?.[1];
  const isKey = (value: unknown): boolean =>
    ['string', 'number', 'bigint'].includes(typeof value) && !(property?.[internal.convert](value) instanceof Unparsed);
  // A text may as well be a word such as "Created", so the address is the better witness.
  const inAddress = last && decode(/\('?([^']+)'?\)$/.exec(last)?.[1] ?? last);
  return (typeof data === 'string' ? [inAddress, inBody] : [inBody, inAddress]).find(isKey);
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
