import type { Shaping } from '../dialects/dialect.js';
import { ServiceError } from '../errors/service-error.js';
import { type Arguments, describeOperation, type Operation } from '../operations/operation.js';
import { itemOf } from '../schemas/structure.js';
import { writeCriterion } from './criteria-encoding.js';
import { filterExpression } from './filter-expression.js';
import type { PagingArguments, Search, SortArgument, SortField } from './search.js';

/**
 * Moves a search into an operation's arguments, and gives back what is left for its dialect to spell. A part that the
 * operation cannot take is an error: a server would ignore it, and answer with the wrong rows.
 */
export function applySearch(operation: Operation, given: Arguments, wanted: Search & Shaping): [Arguments, Shaping] {
  const { criteria = [], skip, take, count, sort = [], fields, exclude } = wanted;
  const { search = {} } = operation;
  const input = { ...given };
  let shaping: Shaping = { fields, exclude };
  const refuse = (part: string, path?: string): never => {
    const text = `${describeOperation(operation)} cannot ${part}. Leave that out, or declare it in the operation's search.`;
    throw new ServiceError('validation', [{ code: 'unsupported-search', text, ...(path && { path }) }]);
  };

  const filters = wanted.filter ? [wanted.filter] : [];
  if (wanted.filter && !search.filter) refuse('take a filter expression');
  const placed = new Set<string>();
  for (const criterion of criteria) {
    const { field, operator } = criterion;
    const members = placed.has(field) ? undefined : writeCriterion(operation, criterion);
    placed.add(field);
    if (!members) {
      const expression = search.filter ? filterExpression(criterion, operation.output) : undefined;
      filters.push(expression ?? refuse(`search "${field}" with the operator ${operator}`, field));
    } else if (search.criteria === undefined) Object.assign(input, members);
    else input[search.criteria] = { ...(input[search.criteria] as Arguments), ...members };
  }
  if (search.criteria !== undefined) input[search.criteria] ??= emptyCriteria(operation, search.criteria);
  if (filters.length > 0)
    shaping = { ...shaping, filter: filters.length > 1 ? `(${filters.join(') and (')})` : filters[0] };

  if (search.paging === true) shaping = { ...shaping, skip, take, count };
  else if (skip || take !== undefined) {
    const paged = search.paging && pagingArguments(search.paging, skip ?? 0, take);
    Object.assign(input, paged ?? refuse(search.paging ? 'skip part of a page' : 'page'));
  }

  if (search.sort === true) shaping = { ...shaping, sort };
  else if (sort.length > 0) Object.assign(input, sortArgument(operation, search.sort ?? refuse('sort'), sort));
  return [input, shaping];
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
