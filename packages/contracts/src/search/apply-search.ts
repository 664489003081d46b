import { ServiceError } from '../errors/service-error.js';
import type { Shaping } from '../operations/dialect.js';
import { type Arguments, describeOperation, type Operation } from '../operations/operation.js';
import type { PagingArguments, Search, SortArgument, SortField } from '../operations/search.js';
import { itemOf } from '../schemas/structure.js';
import { writeCriterion } from './criteria-encoding.js';
import { filterExpression } from './filter-expression.js';
import { rowSchemaOf } from './wrapped-rows.js';

/**
 * Moves a search into an operation's arguments, and gives back what is left for its dialect to spell. A part that the
 * operation cannot take is an error: a server would ignore it, and answer with the wrong rows.
 */
export function applySearch(operation: Operation, given: Arguments, wanted: Search & Shaping): [Arguments, Shaping] {
  const { skip, take, count, sort = [], fields, exclude } = wanted;
  const { paging, sort: sorting } = operation.search ?? {};
  for (const [name, number] of Object.entries({ skip, take })) {
    if (number === undefined || (Number.isSafeInteger(number) && number >= 0)) continue;
    const text = `The option "${name}" of ${describeOperation(operation)} is ${number}. Give a whole number from 0.`;
    throw new ServiceError('validation', [{ code: 'invalid-paging', text }], { technical: true });
  }

  const { input, filter } = placeCriteria(operation, given, wanted);
  if (paging !== true && (skip || take !== undefined)) {
    const paged = paging && pagingArguments(paging, skip ?? 0, take);
    Object.assign(input, paged ?? refuse(operation, paging ? 'skip part of a page' : 'page'));
  }
  if (sorting !== true && sort.length > 0) {
    Object.assign(input, sortArgument(operation, sorting ?? refuse(operation, 'sort'), sort));
  }
  const shaping = { fields, exclude, filter, ...(paging === true && { skip, take, count }) };
  return [input, sorting === true ? { ...shaping, sort } : shaping];
}

/** Each criterion goes into the arguments if they can hold it, and else into the filter. */
function placeCriteria(
  operation: Operation,
  given: Arguments,
  { criteria = [], filter }: Search,
): { input: Record<string, unknown>; filter: string | undefined } {
  const { criteria: holder, filter: takesFilter } = operation.search ?? {};
  if (filter && !takesFilter) refuse(operation, 'take a filter expression');
  const input = { ...given };
  const filters = filter ? [filter] : [];
  const placed = new Set<string>();
  for (const criterion of criteria) {
    const { field, operator } = criterion;
    const members = placed.has(field) ? undefined : writeCriterion(operation, criterion);
    placed.add(field);
    if (!members) {
      const expression = takesFilter ? filterExpression(criterion, rowSchemaOf(operation)) : undefined;
      filters.push(expression ?? refuse(operation, `search "${field}" with the operator ${operator}`, field));
    } else if (holder === undefined) Object.assign(input, members);
    else input[holder] = { ...(input[holder] as Arguments), ...members };
  }
  if (holder !== undefined) input[holder] ??= emptyCriteria(operation, holder);
  return { input, filter: filters.length > 1 ? `(${filters.join(') and (')})` : filters[0] };
}

function refuse(operation: Operation, part: string, path?: string): never {
  const text = `${describeOperation(operation)} cannot ${part}. Leave that out, or declare it in the operation's search.`;
  throw new ServiceError('validation', [{ code: 'unsupported-search', text, ...(path && { path }) }], {
    technical: true,
  });
}

/** A search with no criteria still needs their structure, if that is required. */
function emptyCriteria({ input = {}, body }: Operation, argument: string): Arguments | undefined {
  return argument !== body && input[argument]?.safeParse(undefined).success ? undefined : {};
}

function pagingArguments(names: PagingArguments, skip: number, take: number | undefined): Arguments | undefined {
  if ('skip' in names) return { [names.skip]: skip, [names.take]: take };
  if (!take || skip % take !== 0) return undefined;
  return { [names.page]: skip / take + (names.firstPage ?? 1), [names.pageSize]: take };
}

function sortArgument(operation: Operation, spelling: SortArgument, sort: readonly SortField[]): Arguments {
  const { argument, ascending = '{field}', descending = '-{field}' } = spelling;
  const keys = sort.map(({ field, direction }) =>
    (direction === 'desc' ? descending : ascending).replace('{field}', () => field),
  );
  return { [argument]: itemOf(operation.input?.[argument]) ? keys : keys.join(',') };
}
