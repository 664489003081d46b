import { type Criterion, type IntervalOptions, ServiceError, type SortField } from '@mortise/contracts';
import { memberOf } from '@mortise/contracts/wire';
import { type Expression, sql } from 'kysely';
import { textOfErrors } from '../../dialects/http.js';
import { unsupportedSort } from '../../searches/faults.js';
import { type Filter, filterError, parseFilter } from '../../searches/filter-parser.js';
import type { TableContext } from '../connections/database.js';
import type { Field, Layout } from '../mapping/layout.js';
import type { CriterionRule, MemberPath } from '../mapping/options.js';
import { allOf, type Condition, conditionOf, isOrderedAsText, not, textOrder } from './conditions.js';

/** How a table is searched. */
export interface SearchOptions<Row, Context = TableContext> extends Pick<IntervalOptions, 'timeZone' | 'weekStart'> {
  /** The members that a caller may name in a sort order or a filter expression; true for all, and none by default. */
  readonly searchable?: true | readonly MemberPath<Row>[];
  /** What the criteria mean that are not simply conditions on the member of their name. */
  readonly criteria?: Readonly<Record<string, CriterionRule<Row, Context>>>;
  /**
   * Gives the caller's time zone, such as `Europe/Berlin`. A period such as "today", and a date that is compared with a
   * timestamp, then go by the caller's calendar and not by `timeZone`. Undefined stands for `timeZone`.
   */
  readonly userTimeZone?: (context: Context) => string | undefined;
  /** The order when a caller asks for none. */
  readonly sort?: readonly SortField<MemberPath<Row>>[];
}

/** The clauses of a search. */
export interface SearchPlan {
  readonly where: Condition;
  readonly order: Expression<unknown>;
}

export function planSearch(
  layout: Layout,
  options: SearchOptions<Record<string, unknown>>,
  context: TableContext,
): SearchPlan {
  const { searchable = [], criteria: rules = {}, timeZone, weekStart } = options;
  const { criteria = [], filter, sort = [] } = context.search ?? {};
  const calendar = { timeZone, weekStart, dayZone: options.userTimeZone?.(context) };
  const allowed = layout.fields.filter(({ path, kind }) =>
    searchable === true ? kind !== 'json' : searchable.includes(path),
  );
  const choices = allowed.length > 0 ? `Use one of: ${allowed.map(({ path }) => path).join(', ')}.` : 'Leave it out.';

  // Criteria are the contract's, and so the programmer's; one that fits no member is a fault of the server.
  function declared(path: string): Field {
    const field = find(layout.fields, path);
    if (field) return field;
    throw new Error(
      `The table "${layout.table}" has no member "${path}" to search. Say what it means in the option criteria.`,
    );
  }

  function fromCriterion(criterion: Criterion): Condition | undefined {
    const rule = memberOf(rules, criterion.field) ?? {};
    if (typeof rule === 'function') return undefined;
    const { field = criterion.field, operator = criterion.operator, wildcards } = rule;
    return conditionOf(declared(field), { ...criterion, operator }, { wildcards, ...calendar });
  }

  function fromFilter(part: Filter): Condition {
    if ('not' in part) return not(fromFilter(part.not));
    if ('join' in part) return allOf(part.parts.map(fromFilter), part.join);
    const field = find(allowed, part.field);
    if (!field) throw filterError(`The rows cannot be filtered by "${part.field}". ${choices}`);
    try {
      return conditionOf(field, part, calendar);
    } catch (error) {
      // The fault lies in the expression, not in a criterion of that name.
      throw error instanceof ServiceError ? filterError(textOfErrors(error.messages)) : error;
    }
  }

  function sortable(path: string): Field {
    const field = find(allowed, path);
    if (field) return field;
    throw unsupportedSort(path, choices);
  }

  const custom = Object.entries(rules).map(([name, rule]) =>
    typeof rule === 'function'
      ? rule(
          criteria.find(({ field }) => field === name),
          context,
        )
      : undefined,
  );
  const where = allOf([
    ...criteria.map(fromCriterion),
    ...custom,
    filter?.trim() ? fromFilter(parseFilter(filter)) : undefined,
  ]);

  const [wanted, fieldOf] = sort.length > 0 ? [sort, sortable] : [options.sort ?? [], declared];
  const sorted = new Set<Field>();
  const keys = wanted.flatMap(({ field, direction }) => {
    const own = fieldOf(field);
    // A repeat changes no order, and a statement can sort by only so many expressions.
    if (sorted.has(own)) return [];
    sorted.add(own);
    const subject = isOrderedAsText(own) && !own.isList ? textOrder(own.expression) : own.expression;
    return direction === 'desc' ? sql`${subject} desc nulls last` : sql`${subject} nulls first`;
  });
  // The key comes last, so that rows that tie keep their places from page to page.
  return { where, order: sql.join([...keys, ...layout.keys.map(({ expression }) => expression)]) };
}

function find(fields: readonly Field[], path: string): Field | undefined {
  return (
    fields.find((field) => field.path === path) ??
    fields.find((field) => field.path.toLowerCase() === path.toLowerCase())
  );
}
