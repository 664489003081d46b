import type { Arguments, Operation } from '@mortise/contracts';
import { isRecord, memberOf, membersOf, parametersOf, unwrap } from '@mortise/contracts/wire';
import type * as z from 'zod';
import type { HandlerContext } from '../../handlers/context.js';
import type { Handler } from '../../handlers/handler.js';
import { findMember, rowSchemaOf } from '../../schemas/parts.js';
import { sortRows } from '../../searches/page.js';
import { constraintsOf } from './constraints.js';
import { Random } from './random.js';
import { keyMemberOf, noSample, sampleOf } from './sample.js';

/** What decides the samples of a mock. */
export interface Sampling {
  readonly seed: number;
  /** The length of a list that is an operation's result. */
  readonly rows: number;
}

/** Answers with sample data, which repeats what the request says about it: a read of 7 gives the record 7. */
export function sampleHandler(operation: Operation, sampling: Sampling): Handler {
  const { output, service, name } = operation;
  return (input, context) => {
    if (!output) return undefined;
    const seed = `${sampling.seed}/${service}`;
    const data = rowSchemaOf(operation)
      ? sampleList(output, input, context, seed, sampling.rows)
      : sampleRecord(output, factsOf(operation, input), seed);
    if (data !== noSample) return data;
    throw new Error(`No sample data fits the output of ${service}.${name}. Override it, or give its schema examples.`);
  };
}

/** The values in a request that a reply may repeat, by name. */
function factsOf({ body }: Operation, input: Arguments): Arguments {
  const { [body ?? '']: value, ...parameters } = input;
  return { ...(isRecord(value) && value), ...parameters };
}

/** A record's key decides its other members, so that a row of a list agrees with the read of it. */
function sampleRecord(schema: z.ZodType, facts: Arguments, seed: string): unknown {
  const key = keyMemberOf(schema);
  const scalars = Object.values(facts).filter((fact) => typeof fact !== 'object');
  const identity = (key === undefined ? undefined : memberOf(facts, key)) ?? scalars.join();
  let record = sampleOf(schema, `${seed}/${String(identity)}`);
  const members = membersOf(schema);
  for (const [name, fact] of Object.entries(facts)) {
    if (!isRecord(record) || !memberOf(members, name)) continue;
    const echoed = { ...record, [name]: fact };
    if (schema.safeParse(echoed).success) record = echoed;
  }
  return record;
}

function sampleList(
  output: z.ZodType,
  input: Arguments,
  context: HandlerContext,
  seed: string,
  count: number,
): unknown {
  const { operation, search, reply } = context;
  const { rows: rowsPath, total: totalPath } = operation.search ?? {};
  const all = sampleRows(operation, input, seed, count);
  const sort = search.sort.filter(({ field }) => findMember(rowSchemaOf(operation), field));
  const page = sortRows(operation, all, sort).slice(search.skip, search.skip + (search.take ?? all.length));
  const whole = rowsPath === undefined ? undefined : sampleOf(output, seed);
  const data = withValueAt(withValueAt(whole, rowsPath ?? '', page), totalPath, all.length);
  const { success } = output.safeParse(data);
  return reply.page(success || page.length === 0 ? data : sampleOf(output, seed), operation.search && all.length);
}

/** A list that depends on a required argument, such as a person's cards, has other rows for each value of it. */
function sampleRows(operation: Operation, input: Arguments, seed: string, count: number): unknown[] {
  const row = rowSchemaOf(operation);
  if (!row) return [];
  const required = parametersOf(operation).filter(
    ({ schema }) => !membersOf(schema) && !schema.safeParse(undefined).success,
  );
  const facts = Object.fromEntries(required.map(({ argument }) => [argument, memberOf(input, argument)]));
  const first = required.length === 0 ? 1 : new Random(String(Object.values(facts))).integer(1, 99) * 100 + 1;
  const { most } = constraintsOf(unwrap(operation.search?.rows === undefined ? (operation.output ?? row) : row));
  const key = keyMemberOf(row);
  const keySchema = key === undefined ? undefined : memberOf(membersOf(row), key);
  const rows = Array.from({ length: Math.min(count, most) }, (_none, index) => {
    const number = first + index;
    if (key === undefined || !keySchema) return sampleRecord(row, facts, `${seed}/${number}`);
    const id = [number, BigInt(number)].find((own) => keySchema.safeParse(own).success);
    return sampleRecord(row, { ...facts, [key]: id ?? sampleOf(keySchema, `${seed}/${number}`, key) }, seed);
  });
  return rows.filter((own) => own !== noSample);
}

function withValueAt(owner: unknown, path: string | undefined, value: unknown): unknown {
  if (path === undefined) return owner;
  if (path === '') return value;
  const [name = '', ...rest] = path.split('.');
  const record = isRecord(owner) ? owner : {};
  return { ...record, [name]: withValueAt(memberOf(record, name), rest.join('.'), value) };
}
