import type * as z from 'zod';
import type { Dialect } from '../operations/dialect.js';
import type { Criterion, CriterionValue } from '../operations/search.js';
import { memberAt, unwrap } from '../schemas/structure.js';
import { type StandardOperator, standardOperator } from './operators.js';

/** Spells a criterion on a member of a row as an OData-style expression; undefined if there is none for it. */
export function filterExpression(
  criterion: Criterion,
  row: z.ZodType | undefined,
  dialect: Dialect,
): string | undefined {
  const { field, values } = criterion;
  const operator = standardOperator(criterion.operator);
  if (!operator || !/^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(field)) return undefined;
  const { test, negated, arity } = operator;
  if (test === 'NNL') return `${field} ${negated ? 'eq' : 'ne'} null`;
  if (values.length < Math.max(arity, 1)) return undefined;

  const column = memberAt(row, field);
  const literals = values.map((value) => literal(value, column, dialect));
  if (test === 'EQ' && negated) return `${field} ne ${literals[0]}`;
  const expression = spell(test, field, literals);
  return negated ? `not (${expression})` : expression;
}

/** Joins expressions by `and`. CoreEx refuses a `not` right after a bracket, so one is bracketed only if it must be. */
export function allOf(expressions: readonly string[]): string | undefined {
  if (expressions.length < 2) return expressions[0];
  return expressions.map((part) => (/^not\b/i.test(part) && !hasOuterOr(part) ? part : `(${part})`)).join(' and ');
}

function hasOuterOr(expression: string): boolean {
  let depth = 0;
  return (expression.match(/'[^']*'|[()]|\bor\b/gi) ?? []).some((token) => {
    depth += Number(token === '(') - Number(token === ')');
    return depth === 0 && /^or$/i.test(token);
  });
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

/** Dates are bare. Only the column tells a date or a GUID from text that happens to look like one. */
function literal(value: CriterionValue, column: z.ZodType | undefined, { filterGuid }: Dialect): string {
  if (typeof value !== 'string') return String(value);
  const format = column && (unwrap(column) as z.ZodString).format;
  const mayBeGuid = !column || format === 'guid' || format === 'uuid';
  if (filterGuid && mayBeGuid && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value)) return filterGuid(value);
  const mayBeDate = !column || format?.startsWith('date');
  return mayBeDate && /^\d{4}-\d\d-\d\d(T[\d:.+Z-]+)?$/.test(value) ? value : `'${value.replaceAll("'", "''")}'`;
}
