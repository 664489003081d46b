import { type Criterion, type CriterionValue, type IntervalOptions, resolveInterval } from '@mortise/contracts';
import { type StandardOperator, standardOperator } from '@mortise/contracts/wire';
import { type Expression, type SqlBool, sql } from 'kysely';
import { searchFault, tooFewValues } from '../../searches/faults.js';
import { readWildcard, type Wildcard } from '../../searches/wildcard.js';
import type { Field, ValueKind } from '../mapping/layout.js';
import { spellForDatabase } from '../mapping/timestamps.js';
import { isNumeric } from '../mapping/values.js';

export type Condition = Expression<SqlBool>;

/** How one criterion is to be read. */
export interface ConditionOptions extends Pick<IntervalOptions, 'timeZone' | 'weekStart'> {
  readonly wildcards?: boolean;
  /** The zone in which days begin, if that is not `timeZone`. */
  readonly dayZone?: string | undefined;
}

/** `EW`, ends with, comes only from a filter expression. */
type Test = StandardOperator['test'] | 'EW';
type Sign = '=' | '<' | '<=' | '>' | '>=';

/** A whole day takes two parameters and a range of its own, where any other value is one item of an array. */
const mostDays = 1000;

const signs = { EQ: '=', LT: '<', LE: '<=', GT: '>', GE: '>=' } as const;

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
  const { operator, values } = criterion;
  const { test = operator === 'EW' ? 'EW' : undefined, negated, arity = 0 } = standardOperator(operator) ?? {};
  if (values.length < arity) throw tooFewValues(operator, arity, criterion.field);

  // A list matches if one of its items does, and "contains" asks for a whole item.
  const subject = field.isList ? { ...field, expression: sql.ref('listed.item') } : field;
  const onValue = new Comparison(subject, criterion, options).passing(field.isList && test === 'CN' ? 'EQ' : test);
  const condition: Condition = field.isList
    ? sql`exists (select from ${itemsOf(field)} as listed(item) where ${onValue})`
    : onValue;
  return negated ? not(condition) : condition;
}

/** A list may be an array, or lie in a JSON column. */
function itemsOf({ kind, expression, stored }: Field): Expression<unknown> {
  if (!stored?.base.startsWith('json')) return sql`unnest(${expression})`;
  const type = sql.raw(itemTypes[kind] ?? 'text');
  return sql`(select value::${type} from jsonb_array_elements_text(nullif(${expression}::jsonb, 'null')))`;
}

const itemTypes: Partial<Record<ValueKind, string>> = {
  integer: 'numeric',
  bigint: 'numeric',
  number: 'numeric',
  boolean: 'boolean',
  'date-time': 'timestamptz',
};

/** Tells whether a field has the order of text. A decimal that travels as text has the order of its number. */
export function isOrderedAsText({ kind, stored }: Field): boolean {
  return kind === 'text' && !isNumeric(stored);
}

/** Orders text without regard to case, and in the same way whatever the database's own collation. */
export function textOrder(expression: Expression<unknown>): Expression<unknown> {
  return sql`lower(${expression}::text) collate "C"`;
}

/** Compares one value of a row with the values of a criterion. */
class Comparison {
  readonly #kind: ValueKind;
  readonly #isOrderedAsText: boolean;
  readonly #value: Expression<unknown>;
  readonly #criterion: Criterion;
  readonly #options: ConditionOptions;

  constructor(field: Field, criterion: Criterion, options: ConditionOptions) {
    const { kind, expression, stored } = field;
    const holdsTimes =
      stored?.scalar === 'timestamp without time zone' || (options.timeZone && stored?.scalar.startsWith('timestamp'));
    this.#kind = kind === 'date' && holdsTimes ? 'date-time' : kind;
    this.#isOrderedAsText = isOrderedAsText(field);
    this.#value = stored?.scalar === 'money' && kind !== 'text' ? sql`${expression}::numeric` : expression;
    this.#criterion = criterion;
    this.#options = options;
  }

  /** With no test, the operator has to be an interval. */
  passing(test: Test | undefined): Condition {
    const { field, operator, values } = this.#criterion;
    const [first = '', second = ''] = values;
    if (test === 'NNL') return this.#isSet();
    if (this.#kind === 'json' || this.#kind === 'binary') this.#refuseOperator();
    if (test === 'EQ' && this.#options.wildcards) return this.#like(readWildcard(String(first), field));
    switch (test) {
      case undefined:
        return this.#within(operator);
      case 'In':
        return this.#oneOf(values);
      case 'BW':
        return allOf([this.#compare('>=', first), this.#compare('<=', second)]);
      case 'CN':
      case 'SW':
      case 'EW':
        if (this.#kind !== 'text') this.#refuseOperator();
        return this.#like({ text: String(first), anyBefore: test !== 'SW', anyAfter: test !== 'EW' });
      default:
        return this.#compare(signs[test], first);
    }
  }

  /** Empty text is no value, as in a data object. */
  #isSet(): Condition {
    return this.#kind === 'text' ? sql`${this.#value}::text <> ''` : sql`${this.#value} is not null`;
  }

  #compare(sign: Sign, given: CriterionValue): Condition {
    const parameter = this.#parameter(given);
    if (this.#kind === 'date-time' && isDay(given)) return this.#compareDay(sign, String(given));
    if (!this.#isOrderedAsText || sign === '=') return sql`${this.#value} ${sql.raw(sign)} ${parameter}`;
    return allOf([this.#isSet(), sql`${textOrder(this.#value)} ${sql.raw(sign)} lower(${parameter})`]);
  }

  /** Against a timestamp, a date stands for the whole of that day. */
  #compareDay(sign: Sign, day: string): Condition {
    const intervals = {
      '=': `[${day},${day}]`,
      '<': `[,${day})`,
      '<=': `[,${day}]`,
      '>': `(${day},]`,
      '>=': `[${day},]`,
    };
    return this.#within(intervals[sign]);
  }

  #oneOf(values: readonly CriterionValue[]): Condition {
    const days = this.#kind === 'date-time' ? [...new Set(values.filter(isDay))] : [];
    if (days.length > mostDays) {
      const { field } = this.#criterion;
      throw searchFault('too-many-values', `"${field}" can be searched for at most ${mostDays} days at once.`, field);
    }
    const others = days.length > 0 ? values.filter((value) => !isDay(value)) : values;
    // One array in PostgreSQL's own spelling, because a statement can have only 65,535 parameters.
    const items = others.map((value) => `"${String(this.#parameter(value)).replace(/["\\]/g, '\\$&')}"`);
    return allOf(
      [sql`${this.#value} = any(${`{${items.join()}}`})`, ...days.map((day) => this.#compare('=', day))],
      'or',
    );
  }

  #like({ text, anyBefore, anyAfter }: Wildcard): Condition {
    const pattern = (anyBefore ? '%' : '') + text.replace(/[\\%_]/g, '\\$&') + (anyAfter ? '%' : '');
    return sql`${this.#value}::text ilike ${pattern}`;
  }

  #within(interval: string): Condition {
    const { start, end } = this.#resolve(interval) ?? this.#refuseOperator();
    return allOf([
      this.#isSet(),
      start && this.#compare(start.inclusive ? '>=' : '>', start.value),
      end && this.#compare(end.inclusive ? '<=' : '<', end.value),
    ]);
  }

  #resolve(interval: string): ReturnType<typeof resolveInterval> {
    try {
      const { dayZone, timeZone, weekStart } = this.#options;
      return resolveInterval(interval, {
        timeZone: dayZone ?? timeZone,
        weekStart,
        form: this.#kind === 'date' ? 'date' : 'instant',
      });
    } catch (error) {
      throw error instanceof RangeError ? searchFault('invalid-value', error.message, this.#criterion.field) : error;
    }
  }

  #parameter(given: CriterionValue): string | boolean {
    const { field } = this.#criterion;
    const text = String(given);
    const [spelling, example] = spellings[this.#kind] ?? [];
    if (spelling?.test(text) === false) {
      throw searchFault('invalid-value', `"${field}" needs ${example}, not "${text}".`, field);
    }
    if (this.#kind === 'boolean') return text === 'true';
    return this.#kind === 'date-time' ? spellForDatabase(text, this.#options.timeZone) : text;
  }

  #refuseOperator(): never {
    const { field, operator } = this.#criterion;
    throw searchFault('unsupported-operator', `"${field}" cannot be searched with the operator ${operator}.`, field);
  }
}

function isDay(value: CriterionValue): boolean {
  return String(value).length === 10;
}
