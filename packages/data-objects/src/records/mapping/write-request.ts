import type { Arguments, Operation } from '@mortise/contracts';
import { memberOf, membersOf, parametersOf, valueAt, wholeOf } from '@mortise/contracts/wire';
import type { DataMember } from '../../members/data-member.js';
import { Property } from '../../properties/property.js';
import { ownKeyOf, propertyFor, remembered } from '../call-arguments.js';
import { envelopeOf, wrap } from '../envelopes.js';
import * as internal from '../internal.js';
import { operationOf, type RecordObject } from '../record-object.js';
import type { RecordOptions, Role } from '../record-options.js';
import { type Schema, schemaAt, stepsOf, takes } from '../schemas.js';
import type { StoredRecord } from '../stored-record.js';
import { type BodyRules, BodyWriter } from './body-writer.js';
import { marksNull } from './clearing.js';
import { jsonPatchOf, takesJsonPatch } from './json-patch.js';
import { spellArgument } from './spelling.js';

/** The arguments of one call, and what was noted while they were written. */
export interface WrittenRequest {
  readonly input: Arguments;
  /** What the request holds of the record, under the form's names and outside any envelope. */
  readonly record: Arguments | undefined;
  readonly notes: Pick<BodyWriter, 'unchecked' | 'cleared' | 'refused' | 'replacing' | 'outdated'>;
}

/** The schema of the record in a write. A JSON Patch has none of its own, and borrows that of another operation. */
export function recordSchemaOf(options: RecordOptions, role: Role): Schema | undefined {
  const operation = options[role];
  if (!operation) return undefined;
  if (!takesJsonPatch(operation)) {
    const body = operation.input?.[operation.body ?? ''];
    return schemaAt(body && (wholeOf(body) ?? body), stepsOf(envelopeOf(options, 'request', role)));
  }
  const other = (['update', 'create'] as const).find((name) => options[name] && options[name] !== operation);
  if (other) return recordSchemaOf(options, other);
  return schemaAt(options.read?.output, stepsOf(envelopeOf(options, 'reply', 'read')));
}

/** Fills the arguments of a call from what is given, the object, the keys that it was read by, and its ancestors. */
export function writeRequest(
  object: RecordObject,
  stored: StoredRecord,
  role: Role,
  given: Arguments = {},
): WrittenRequest {
  const { options, isNew } = object;
  const operation = operationOf(object, role);
  const recordSchema = recordSchemaOf(options, role);
  const writer = new BodyWriter(rulesOf(object, stored, role, recordSchema));
  const saves = role !== 'read' && role !== 'delete';
  const place = (member: DataMember, schema: Schema) => {
    const path = member[internal.pathFrom](object);
    const values = path ? valueAt(stored.values, path) : stored.values;
    const baseline = 'baseline' in member ? member.baseline : undefined;
    return {
      path,
      schema,
      member,
      value: member.toJSON(),
      baseline,
      stored: values,
      isNew: isNew && !stored.wasDeleted,
    };
  };

  let record: Arguments | undefined;
  const argument = (name: string, schema: Schema): unknown => {
    const member = propertyFor(object, operation, name);
    const isBody = name === operation.body && !memberOf(options.arguments, name);
    if (isBody && recordSchema && membersOf(recordSchema)) {
      record = writer.record(place(object, recordSchema));
      if (!takesJsonPatch(operation)) return wrap(stepsOf(envelopeOf(options, 'request', role)), record);
      const { partial, cleared } = writer;
      const difference = { changes: record, partial, cleared: cleared.map(stepsOf), version: stepsOf(options.version) };
      return jsonPatchOf({ ...difference, stored: stored.values }, schema);
    }
    if (!member && membersOf(schema)) {
      const isWanted = !takes(schema, undefined) || (saves && operation.body === undefined);
      return remembered(object, name) ?? (isWanted ? writer.record(place(object, schema)) : undefined);
    }
    // A record is addressed by the key that it is stored under, even if the user has changed that.
    const isKey = member instanceof Property && member.key;
    const isData = member && !isKey && (name === operation.body || (saves && operation.body === undefined));
    const own = isData ? writer.write(place(member, schema)) : isKey && !isNew ? member.baseline : member?.toJSON();
    if (name === operation.body) return own;
    const value =
      own ?? versionFor(object, stored, operation, name) ?? (member?.modified ? null : remembered(object, name));
    return value == null ? undefined : spellArgument(value, schema);
  };

  const filled = Object.entries(operation.input ?? {})
    .filter(([name]) => memberOf(given, name) === undefined)
    .map(([name, schema]) => [name, argument(name, schema)]);
  const input = { ...given, ...Object.fromEntries(filled.filter(([, value]) => value !== undefined)) };
  return { input, record, notes: writer };
}

function rulesOf(object: RecordObject, stored: StoredRecord, role: Role, schema: Schema | undefined): BodyRules {
  const { options, isNew } = object;
  const operation = operationOf(object, role);
  const { bodyFormat, body = '', input = {} } = operation;
  const isJsonPatch = takesJsonPatch(operation);
  const patchKind = isJsonPatch ? 'json-patch' : bodyFormat === 'merge-patch' ? bodyFormat : 'patch';
  // Where no argument names the record, its key in the body does.
  const routed = Object.keys(input).map((name) => propertyFor(object, operation, name));
  const keys = object.keys.filter((key) => !routed.includes(key)).map(({ name }) => name);
  const { property: ownKey } = ownKeyOf(object);
  return {
    kind: role === 'patch' && (!isNew || isJsonPatch) ? patchKind : 'whole',
    creates: isNew,
    keepsAbsent: operation.method === 'PATCH',
    marksNull: marksNull(schema),
    isForm: bodyFormat === 'form' || bodyFormat === 'multipart',
    keepsRequired: !isJsonPatch && !(input[body] && wholeOf(input[body])),
    alwaysSent: isJsonPatch ? [] : [...keys, ...(options.version === undefined ? [] : [options.version])],
    isObsolete(member) {
      if (!stored.wasDeleted || role !== 'create' || !(member instanceof Property)) return false;
      const isOwn = member === ownKey || member.parent !== object;
      const isMadeByServer = member.key && isOwn && member.options.editable === false;
      return isMadeByServer || member[internal.pathFrom](object) === options.version;
    },
  };
}

/** A contract may declare `If-Match` as an argument. It takes the `ETag`, or else the version in the record. */
function versionFor(object: RecordObject, stored: StoredRecord, operation: Operation, name: string): unknown {
  if (name !== headerArgument(operation, /^if-match$/i)) return undefined;
  const version = object.memberAt(object.options.version ?? '')?.toJSON();
  return stored.etag ?? (version == null || `${version}`.endsWith('"') ? version : `"${version}"`);
}

/** The name of the argument that travels in a header. */
export function headerArgument(operation: Operation, header: RegExp): string | undefined {
  return parametersOf(operation).find((parameter) => parameter.in === 'header' && header.test(parameter.name))
    ?.argument;
}
