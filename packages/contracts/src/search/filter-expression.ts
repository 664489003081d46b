import type * as z from 'zod';
import type { Criterion, CriterionValue } from '../operations/search.js';
import { memberAt, unwrap } from '../schemas/structure.js';
import { type StandardOperator, standardOperator } from './operators.js';

/** Spells a criterion on a member of a row as an OData-style expression; undefined if there is none for it. */
export function filterExpression(criterion: Criterion, row: z.ZodType | undefined): string | undefined {
  const { field, values } = criterion;
  const operator = standardOperator(criterion.operator);
  if (!operator || !/^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(field)) return undefined;
  const { test, negated, arity } = operator;
  if (test === 'NNL') return `${field} ${negated ? 'eq' : 'ne'} null`;
  if (values.length < Math.max(arity, 1)) return undefined;

  const column = memberAt(row, field);
  const literals = values.map((value) => literal(value, column));
  if (test === 'EQ' && negated) return `${field} ne ${literals[0]}`;
  const expression = spell(test, field, literals);
  return negated ? `not (${expression})` : expression;
}

function spell(test: StandardOperator['test'], field: string, literals: readonly string[]): string {
  const [first, second] = literals;
  switch (test) {
    case 'CN':
      return `contains(${field}, ${first})`;
    case 'SW':
      return `startswith(${field}, ${first})`;
    case 'In':
      return `${field} in (${literals.join(', ')})`;
    case 'BW':
      return `${field} ge ${first} and ${field} le ${second}`;
    default:
      return `${field} ${test.toLowerCase()} ${first}`;
  }
}

/** Dates are bare. Only the column tells one from text that happens to look like a date. */
function literal(value: CriterionValue, column: z.ZodType | undefined): string {
  if (typeof value !== 'string') return String(value);
  const mayBeDate = !column || (unwrap(column) as z.ZodString).format?.startsWith('date');
  return mayBeDate && /^\d{4}-\d\d-\d\d(T[\d:.+Z-]+)?$/.test(value) ? value : `'${value.replaceAll("'", "''")}'`;
}
