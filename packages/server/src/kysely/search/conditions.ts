import {
  type Criterion,
  type CriterionValue,
  type IntervalOptions,
  resolveInterval,
  ServiceError,
} from '@mortise/contracts';
import { memberOf } from '@mortise/contracts/wire';
import { type Expression, type SqlBool, sql } from 'kysely';
import type { Field, ValueKind } from '../tables/layout.js';

export type Condition = Expression<SqlBool>;

/** How one criterion is to be read. */
export interface ConditionOptions extends Pick<IntervalOptions, 'timeZone' | 'weekStart'> {
  readonly wildcards?: boolean;
  /** Where a fault in it is reported. */
  readonly path: string;
}

const comparisons = { EQ: '=', LT: '<', LE: '<=', GT: '>', GE: '>=', EARLIER: '<', LATER: '>' };
const patterns = { CN: ['%', '%'], SW: ['', '%'], EW: ['%', ''] };
const negations = { NEQ: 'EQ', NCN: 'CN', NSW: 'SW', NBW: 'BW', NIN: 'IN', NL: 'NNL' };
const spellings: Partial<Record<ValueKind, [RegExp, string]>> = {
  integer: [/^[+-]?\d+$/, 'a whole number'],
  bigint: [/^[+-]?\d+$/, 'a whole number'],
  number: [/^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i, 'a number'],
  boolean: [/^(true|false)$/, 'true or false'],
  guid: [/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i, 'a GUID'],
  date: [/^\d{4}-\d\d-\d\d(T|$)/, 'a date such as 2031-04-09'],
  'date-time': [/^\d{4}-\d\d-\d\d(T|$)/, 'a date such as 2031-04-09'],
  time: [/^\d\d:\d\d/, 'a time such as 13:05'],
};

export function allOf(conditions: readonly (Condition | undefined)[], join: 'and' | 'or' = 'and'): Condition {
  const parts = conditions.flatMap((condition) => (condition ? sql`(${condition})` : []));
  return parts.length > 0 ? sql`(${sql.join(parts, sql.raw(` ${join} `))})` : sql`true`;
}

/** A row whose value is null does not match a condition, so it does match its negation. */
export function not(condition: Condition): Condition {
  return sql`(${condition}) is not true`;
}

/** The SQL for a criterion on a field. Its values only ever travel as parameters. */
export function conditionOf(field: Field, criterion: Criterion, options: ConditionOptions): Condition {
  const code = criterion.operator.toUpperCase();
  const positive = memberOf(negations, code);
  if (positive) return not(conditionOf(field, { ...criterion, operator: positive }, options));
  if (field.isList) {
    // A list matches if one of its items does, and "contains" asks for a whole item.
    const item = { ...field, isList: false, expression: sql.ref('listed.item') };
    const onItem = conditionOf(item, code === 'CN' ? { ...criterion, operator: 'EQ' } : criterion, options);
    return sql`exists (select from unnest(${field.expression}) as listed(item) where ${onItem})`;
  }

  const { kind, expression } = field;
  const { values, operator } = criterion;
  const refuse = (ownCode: string, text: string): never => {
    throw new ServiceError('validation', [{ code: ownCode, path: options.path, text }]);
  };
  const valueAt = (index: number): CriterionValue =>
    values[index] ??
    refuse('Operator_NumberOfValues', `The operator ${operator} on "${criterion.field}" needs more values.`);
  const checked = (value: CriterionValue): CriterionValue => {
    const [spelling, example] = spellings[kind] ?? [];
    if (spelling?.test(String(value)) === false)
      refuse('invalid-value', `"${criterion.field}" needs ${example}, not "${value}".`);
    return kind === 'boolean' ? String(value) === 'true' : String(value);
  };
  const compare = (sign: string, value: CriterionValue): Condition => {
    const isDay = kind === 'date-time' && String(value).length === 10;
    if (isDay) return withinDay(field, sign, String(checked(value)), options);
    const subject = kind === 'text' && sign !== '=' ? textOrder(expression) : expression;
    const parameter = checked(value);
    return sql`${subject} ${sql.raw(sign)} ${subject === expression ? parameter : sql`lower(${parameter})`}`;
  };
  const like = (before: string, value: CriterionValue, after: string): Condition =>
    sql`${expression}::text ilike ${before + String(value).replace(/[\\%_]/g, '\\$&') + after}`;

  if (code === 'NNL') return sql`${expression} is not null`;
  if (kind !== 'json' && kind !== 'binary') {
    if (code === 'EQ' && options.wildcards) {
      const [, before, text = '', after] =
        /^(\**)([^*?]*)(\**)$/.exec(String(valueAt(0))) ??
        refuse('invalid-wildcard', 'A wildcard is a * at the start or the end. It cannot be in the middle, or be a ?.');
      return like(before ? '%' : '', text, after ? '%' : '');
    }
    const sign = memberOf(comparisons, code);
    if (sign) return compare(sign, valueAt(0));
    const [before, after = ''] = memberOf(patterns, code) ?? [];
    if (before !== undefined && kind === 'text') return like(before, valueAt(0), after);
    if (code === 'BW') return allOf([compare('>=', valueAt(0)), compare('<=', valueAt(1))]);
    if (code === 'IN') return values.length > 0 ? sql`${expression} in (${sql.join(values.map(checked))})` : sql`false`;
    const interval = intervalOf(operator, kind, options, (text) => refuse('Operator_NotSupported', text));
    if (interval) {
      const { start, end } = interval;
      return allOf([
        sql`${expression} is not null`,
        start && compare(start.inclusive ? '>=' : '>', start.value),
        end && compare(end.inclusive ? '<=' : '<', end.value),
      ]);
    }
  }
  return refuse('Operator_NotSupported', `"${criterion.field}" cannot be searched with the operator ${operator}.`);
}

/** Orders text without regard to case, and in the same way whatever the database's own collation. */
export function textOrder(expression: Expression<unknown>): Expression<unknown> {
  return sql`lower(${expression}::text) collate "C"`;
}

/** Against a timestamp, a date stands for the whole of that day. */
function withinDay(field: Field, sign: string, day: string, options: ConditionOptions): Condition {
  const start = sign === '>' ? `(${day}` : sign.includes('<') ? '[' : `[${day}`;
  const end = sign === '<' ? `${day})` : sign.includes('>') ? ']' : `${day}]`;
  return conditionOf(field, { field: field.path, operator: `${start},${end}`, values: [] }, options);
}

function intervalOf(
  operator: string,
  kind: ValueKind,
  options: IntervalOptions,
  refuse: (text: string) => never,
): ReturnType<typeof resolveInterval> {
  try {
    return resolveInterval(operator, { ...options, form: kind === 'date' ? 'date' : 'instant' });
  } catch (error) {
    if (error instanceof RangeError) refuse(error.message);
    throw error;
  }
}
