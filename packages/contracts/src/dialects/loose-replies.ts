import type * as z from 'zod';
import { ServiceError } from '../errors/service-error.js';
import type { Dialect, Payload } from '../operations/dialect.js';
import { describeOperation, type Operation } from '../operations/operation.js';
import { definitionOf, isRecord, itemOf, memberOf, membersOf, unwrap } from '../schemas/structure.js';
import { readTotal } from '../search/wrapped-rows.js';
import { plain } from './plain.js';

/** Options of {@link looseReplies}. */
export interface LooseRepliesOptions {
  /**
   * The lists that the read of one record must still give, by their names, where its contract requires them. A form
   * would show a missing list as empty, and adding an item to that would remove the stored ones.
   */
  readonly needs?: readonly string[];
}

type Node = Readonly<Record<string, unknown>>;

const envelopeNames = ['data', 'result', 'payload'];
const rowsName = /^(data|items|results|rows|records|docs|content|list)$/i;
const totalName = /^total_?(count|items|elements|docs|records|rows)?$/i;
const countName = /^(item_?)?count$/i;

/**
 * The `plain` dialect, for a server whose replies only roughly follow its contract. NestJS, for one, describes replies
 * by their TypeScript classes, and nothing checks that the data fits those.
 *
 * A required member may be missing or null, and then arrives as absent, whatever its type says. A number may come as
 * text, an id as its record, and the data in an envelope that the contract does not mention.
 */
export function looseReplies({ needs = [] }: LooseRepliesOptions = {}): Dialect {
  return {
    ...plain,
    omitsMembers: true,
    readReply(reply, operation) {
      const payload = plain.readReply(reply, operation);
      const { output } = operation;
      if (!output || payload.data == null) return payload;
      const found = itemOf(output) ? rowsIn(payload.data) : { data: recordIn(payload.data, output) };
      const data = conformed(found.data, output);
      const missing = missingFrom(data, operation, needs);
      if (missing === undefined) return { ...payload, data, total: payload.total ?? found.total };
      const text = `The reply to ${describeOperation(operation)} lacks "${missing}". Have the server send it, or correct the contract.`;
      throw new ServiceError('invalid-reply', text, { status: reply.status, body: reply.json });
    },
  };
}

/** Names a required member that the data cannot do without: one of those that are needed, or any if it has none at all. */
function missingFrom(data: unknown, operation: Operation, needs: readonly string[]): string | undefined {
  if (!isRecord(data) || !operation.output || definitionOf(unwrap(operation.output)).type !== 'object')
    return undefined;
  const members = Object.entries(membersOf(operation.output) ?? {});
  const isOther = !members.some(([name]) => Object.hasOwn(data, name));
  const isNeeded = (name: string): boolean =>
    isOther || name === operation.search?.rows || (operation.method === 'GET' && needs.includes(name));
  return members.find(
    ([name, schema]) => isNeeded(name) && !Object.hasOwn(data, name) && !schema.safeParse(undefined).success,
  )?.[0];
}

/** Takes a structure out of an envelope, if it has more of its members there. A refusal keeps its envelope. */
function recordIn(data: unknown, schema: z.ZodType): unknown {
  if (!isRecord(data) || data.success === false) return data;
  const names = Object.keys(membersOf(schema) ?? {});
  const shared = (node: Node): number => names.filter((name) => Object.hasOwn(node, name)).length;
  const inner = envelopeNames.map((name) => data[name]).find(isRecord);
  return inner && shared(inner) > shared(data) ? inner : data;
}

/** Finds the rows and their total, where the contract promises a bare list. */
function rowsIn(data: unknown): Pick<Payload, 'data' | 'total'> {
  // TypeORM's `findAndCount`
  if (Array.isArray(data) && data.length === 2 && Array.isArray(data[0]) && typeof data[1] === 'number') {
    return { data: data[0], total: data[1] };
  }
  if (!isRecord(data)) return { data };
  const members = [data, ...Object.values(data).filter(isRecord)].flatMap((node) => Object.entries(node));
  const lists = members.filter(([name, value]) => Array.isArray(value) && !/^(errors|messages?|links)$/i.test(name));
  const rows = (lists.find(([name]) => rowsName.test(name)) ?? (lists.length === 1 ? lists[0] : undefined))?.[1];
  if (!Array.isArray(rows)) return { data };
  const [total, count = 0] = [totalName, countName].map((pattern) =>
    readTotal(members.find(([name]) => pattern.test(name))?.[1]),
  );
  // A count that equals the length of the page may be just that.
  return { data: rows, total: total ?? (count > rows.length ? count : undefined) };
}

/** Converts a value to the type of its schema, where that loses nothing. */
function conformed(value: unknown, schema: z.ZodType): unknown {
  const { type } = definitionOf(unwrap(schema));
  if (type === 'array') {
    return Array.isArray(value) ? value.map((item) => conformed(item, itemOf(schema) ?? schema)) : value;
  }
  if (type === 'object') return isRecord(value) ? conformedRecord(value, membersOf(schema) ?? {}) : value;
  if (type === 'boolean') return value === 0 || value === 1 ? value === 1 : value;
  if (type !== 'number' && type !== 'string') return value;
  const scalar = idOf(value) ?? value;
  if (type === 'string') return typeof scalar === 'number' ? String(scalar) : scalar;
  // A text with more digits than a number can hold stays a text, and the reply is refused.
  const digits = typeof scalar === 'string' ? /^-?(\d+)(?:\.(\d*?)0*)?$/.exec(scalar) : null;
  return digits && `${digits[1]}${digits[2] ?? ''}`.length <= 15 ? Number(scalar) : scalar;
}

function conformedRecord(record: Node, members: Readonly<Record<string, z.ZodType>>): Node {
  const own = Object.entries(members).map(([name, schema]) => {
    const value = Object.hasOwn(record, name) ? record[name] : idFor(name, record);
    if (value === null) return [name, schema.safeParse(null).success ? null : undefined];
    return [name, conformed(value, schema)];
  });
  const all = Object.entries({ ...record, ...Object.fromEntries(own) });
  return Object.fromEntries(all.filter(([, value]) => value !== undefined));
}

/** Finds an id that is missing under its own name: `id` in `_id`, `authorId` in `author`, and `tagIds` in `tags`. */
function idFor(name: string, record: Node): unknown {
  if (name === 'id') return idOf(record);
  const [, stem, plural] = /^(.+?)(?:Id|_id)(s?)$/.exec(name) ?? [];
  if (stem === undefined) return undefined;
  if (!plural) return memberOf(record, stem) === null ? null : idOf(memberOf(record, stem));
  const plurals = [stem, `${stem}s`, `${stem}es`, stem.replace(/y$/, 'ies')];
  const records = plurals.map((each) => memberOf(record, each)).find(Array.isArray);
  return records?.every((each) => idOf(each) !== undefined) ? records.map(idOf) : undefined;
}

function idOf(value: unknown): unknown {
  return isRecord(value) ? (value.id ?? value._id) : undefined;
}
