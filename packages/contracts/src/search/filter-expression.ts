import type * as z from 'zod';
import { itemOf, memberOf, membersOf, unwrap } from '../schemas/structure.js';
import type { Criterion, CriterionValue } from './search.js';

const comparisons: Readonly<Record<string, string>> = {
  EQ: 'eq',
  NEQ: 'ne',
  LT: 'lt',
  LE: 'le',
  GT: 'gt',
  GE: 'ge',
  EARLIER: 'lt',
  LATER: 'gt',
};

/** Spells a criterion on the members of `rows` as an OData-style expression; undefined if there is none for it. */
export function filterExpression(criterion: Criterion, rows: z.ZodType | undefined): string | undefined {
  const { field, values } = criterion;
  if (!/^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(field)) return undefined;
  const column = field.split('.').reduce((owner, name) => memberOf(membersOf(owner), name), itemOf(rows));
  const literals = values.map((value) => literal(value, column));
  const [first, second] = literals;
  const operator = criterion.operator.toUpperCase();

  if (operator === 'NL' || operator === 'NNL') return `${field} ${operator === 'NL' ? 'eq' : 'ne'} null`;
  if (first === undefined) return undefined;
  const comparison = memberOf(comparisons, operator);
  if (comparison) return `${field} ${comparison} ${first}`;
  const positive = memberOf(
    {
      CN: `contains(${field}, ${first})`,
      SW: `startswith(${field}, ${first})`,
      IN: `${field} in (${literals.join(', ')})`,
      BW: second && `${field} ge ${first} and ${field} le ${second}`,
    },
    operator.replace(/^N/, ''),
  );
  return positive && operator.startsWith('N') ? `not (${positive})` : positive;
}

/** Dates are bare. Only the column tells one from text that happens to look like a date. */
function literal(value: CriterionValue, column: z.ZodType | undefined): string {
  if (typeof value !== 'string') return String(value);
  const mayBeDate = !column || (unwrap(column) as z.ZodString).format?.startsWith('date');
  return mayBeDate && /^\d{4}-\d\d-\d\d(T[\d:.+Z-]+)?$/.test(value) ? value : `'${value.replaceAll("'", "''")}'`;
}
