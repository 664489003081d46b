import type { Arguments, Operation } from '@mortise/contracts';
import { isRecord, memberOf, membersOf, parametersOf, rowSchemaOf, unwrap } from '@mortise/contracts/wire';
import type * as z from 'zod';
import type { HandlerContext } from '../../handlers/context.js';
import type { Handler } from '../../handlers/handler.js';
import { isRequired } from '../../schemas/parts.js';
import { constraintsOf } from './constraints.js';
import { pageReply } from './page-reply.js';
import { Random } from './random.js';
import { noSample, sampleOf } from './sample.js';
import { idsByName, type KnownTable } from './tables.js';
import { keyMemberOf } from './words.js';

/** What decides the samples of a mock. */
export interface Sampling {
  readonly seed: number;
  /** The length of a list that is an operation's result. */
  readonly rows: number;
  readonly tables: readonly KnownTable[];
}

/** Makes a sample for one service. Another variant gives another sample. */
type Sample = (schema: z.ZodType, variant: unknown, name?: string) => unknown;

/** Answers with sample data, which repeats what the request says about it: a read of 7 gives the record 7. */
export function sampleHandler(operation: Operation, sampling: Sampling): Handler {
  const { output, service, name, body = '' } = operation;
  return (input, context) => {
    if (!output) return undefined;
    const idsOf = idsByName(sampling.tables, service);
    const sample: Sample = (schema, variant, member) =>
      sampleOf(schema, { seed: `${sampling.seed}/${service}/${variant}`, name: member, idsOf });
    const { [body]: sent, ...parameters } = input;
    const row = rowSchemaOf(operation);
    const data = row
      ? pageOf(sampleRows(operation, row, input, sampling, sample), output, input, context, sample)
      : sampleRecord(output, { ...(isRecord(sent) && sent), ...parameters }, sample);
    if (data !== noSample) return data;
    throw new Error(`No sample data fits the output of ${service}.${name}. Override it, or give its schema examples.`);
  };
}

/** A record's key decides its other members, so that a row of a list agrees with the read of it. */
function sampleRecord(schema: z.ZodType, facts: Arguments, sample: Sample, variant?: number): unknown {
  const scalars = Object.values(facts).filter((fact) => typeof fact !== 'object');
  let record = sample(schema, memberOf(facts, keyMemberOf(schema) ?? '') ?? variant ?? scalars);
  for (const [name, fact] of Object.entries(facts)) {
    if (!isRecord(record) || !memberOf(membersOf(schema), name)) continue;
    const echoed = { ...record, [name]: fact };
    if (schema.safeParse(echoed).success) record = echoed;
  }
  return record;
}

/** A list that depends on a required argument, such as a person's cards, has other rows for each value of it. */
function sampleRows(
  operation: Operation,
  row: z.ZodType,
  input: Arguments,
  { rows, tables }: Sampling,
  sample: Sample,
): unknown[] {
  const required = parametersOf(operation).filter(({ schema }) => !membersOf(schema) && isRequired(schema));
  const shared = Object.fromEntries(required.map(({ argument }) => [argument, memberOf(input, argument)]));
  const first = required.length === 0 ? 1 : new Random(String(Object.values(shared))).integer(1, 99) * 100 + 1;
  const items = tables.find(({ path }) => path === operation.path)?.items;
  const { most } = constraintsOf(unwrap(operation.output ?? row));
  const key = keyMemberOf(row) ?? '';
  const keySchema = memberOf(membersOf(row), key);

  const records = Array.from({ length: Math.min(items?.length ?? rows, most) }, (_none, index) => {
    const number = first + index;
    const facts: Record<string, unknown> = { ...shared };
    const item = items?.[index];
    if (item) Object.assign(facts, { code: String(item.id), text: item.text });
    if (keySchema) {
      facts[key] =
        [number, BigInt(number)].find((id) => keySchema.safeParse(id).success) ?? sample(keySchema, number, 'id');
    }
    return sampleRecord(row, facts, sample, number);
  });
  return records.filter((record) => record !== noSample);
}

/** Where the rows do not make a reply that the contract accepts, any sample that it does accept is better. */
function pageOf(
  rows: readonly unknown[],
  output: z.ZodType,
  input: Arguments,
  context: HandlerContext,
  sample: Sample,
): unknown {
  const data = pageReply(rows, input, context, context.operation.search?.rows && sample(output, ''));
  return output.safeParse(data).success ? data : sample(output, '');
}
