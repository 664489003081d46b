import type { Arguments } from '@mortise/contracts';
import { isRecord, itemOf, memberOf, membersOf, unwrap } from '@mortise/contracts/wire';
import type { Composite } from '../../composites/composite.js';
import type { DataMember } from '../../members/data-member.js';
import * as internal from '../../members/internal.js';
import { Unparsed } from '../../properties/definition.js';
import { Property } from '../../properties/property.js';
import { pluck } from '../envelopes.js';
import { type Schema, schemaAt, stepsOf } from '../schemas.js';
import { holderOf, keyOf } from './parts.js';

/** One value of a reply, under the form's names. */
export interface Received<Value = unknown> {
  /** As the server spelt it, to be sent back if the user does not change it. */
  readonly stored: Value;
  /** As the form loads it. */
  readonly loaded: Value;
}

/** A value of a reply, with its schema. */
interface Source {
  readonly value: unknown;
  readonly schema: Schema | undefined;
}

/** Takes the record out of a reply's envelope, and gives each member of the form its value from it. */
export function recordIn(object: Composite, reply: Source, envelope: string): Received {
  const at = (steps: readonly string[]): Source => ({
    value: pluck(reply.value, steps),
    schema: schemaAt(reply.schema, steps),
  });
  const steps = stepsOf(envelope);
  const { value, schema } = at(steps);
  if (!isRecord(value)) return { stored: value, loaded: value };
  return receiveRecord(object, value, schema, true, steps.length > 0 ? at(steps.slice(0, -1)) : undefined);
}

function receive(member: DataMember | undefined, { value, schema }: Source): Received {
  if (member instanceof Property) return { stored: value, loaded: loadedBy(member, value, schema) };
  const holder = holderOf(member);
  if (!holder || value == null) return { stored: value, loaded: value };
  // A reply may give the bare id of a record that a request takes as a structure.
  const recordOf = (item: unknown): Arguments => (isRecord(item) ? item : { [keyOf(holder)?.name ?? 'id']: item });
  if (!Array.isArray(value)) return receiveRecord(holder, recordOf(value), schema, true);
  const rows = value
    .filter((row) => row != null)
    .map((row) => receiveRecord(holder, recordOf(row), itemOf(schema), false));
  return { stored: rows.map(({ stored }) => stored), loaded: rows.map(({ loaded }) => loaded) };
}

/**
 * @param clearsAbsent Servers may leave out nulls, so a member that the schema declares and the reply lacks has been
 * cleared. A row is replaced whole, and needs no such nulls.
 */
function receiveRecord(
  holder: Composite,
  record: Arguments,
  schema: Schema | undefined,
  clearsAbsent: boolean,
  envelope?: Source,
): Received<Arguments> {
  const declared = membersOf(schema) ?? {};
  const sources = new Map<string, Source>();
  for (const name of Object.keys({ ...(clearsAbsent && declared), ...record })) {
    sources.set(name, { value: memberOf(record, name), schema: memberOf(declared, name) });
  }
  for (const { name, options } of holder.members) {
    if (options.readFrom === false) sources.delete(name);
    if (!options.readFrom) continue;
    const source = follow(options.readFrom, { value: record, schema }, envelope);
    const hasOwn = sources.has(name) && stepsOf(options.readFrom)[0] !== name;
    if (source && !hasOwn) sources.set(name, source);
  }

  const parts = [...sources].map(([name, source]) => {
    // Asking for a recursive child makes it, which an empty one does not need.
    const { stored, loaded } = receive(source.value == null ? undefined : holder.memberAt(name), source);
    return { name, stored, loaded: loaded ?? null };
  });
  return {
    stored: Object.fromEntries(parts.map(({ name, stored }) => [name, stored])),
    loaded: Object.fromEntries(parts.map(({ name, loaded }) => [name, loaded])),
  };
}

/** Finds what a `readFrom` names, unless this reply has no place for it. */
function follow(path: string, record: Source, envelope: Source | undefined): Source | undefined {
  const { value, schema } = (path.startsWith('../') ? envelope : record) ?? {};
  const steps = stepsOf(path.replace(/^\.\.\//, ''));
  const [first = ''] = steps;
  const hasPlace = schemaAt(schema, [first]) !== undefined || (isRecord(value) && Object.hasOwn(value, first));
  return hasPlace ? { value: pluck(value, steps), schema: schemaAt(schema, steps) } : undefined;
}

/** The rows of a list keep their values as they are given, so what a property would convert is converted here. */
function loadedBy(property: Property, value: unknown, schema: Schema | undefined): unknown {
  const item = itemOf(schema) ?? schema;
  const inner = item && unwrap(item);
  const isDay = inner && 'format' in inner && inner.format === 'date';
  if (isDay) return Array.isArray(value) ? value.map(dayOf) : dayOf(value);
  const converted = property.options.sendAs ? property[internal.convert](value) : value;
  return converted instanceof Unparsed ? value : converted;
}

function dayOf(value: unknown): unknown {
  return typeof value === 'string' && value[10] === 'T' ? value.slice(0, 10) : value;
}
