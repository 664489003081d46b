import { ServiceError } from '../errors/service-error.js';
import type { Shaping } from '../operations/dialect.js';
import { type Arguments, describeOperation, type Operation } from '../operations/operation.js';
import type { Search } from '../operations/search.js';
import { withArguments } from './argument-paths.js';
import { writeCriterion } from './criteria-encoding.js';
import { allOf, filterExpression } from './filter-expression.js';
import { writePaging } from './paging-arguments.js';
import { writeSort } from './sort-arguments.js';
import { rowSchemaOf } from './wrapped-rows.js';

/**
 * Moves a search into an operation's arguments, and gives back what is left for its dialect to spell. A part that the
 * operation cannot take is an error: a server would ignore it, and answer with the wrong rows.
 */
export function applySearch(operation: Operation, given: Arguments, wanted: Search & Shaping): [Arguments, Shaping] {
  const { skip, take, count, sort = [], fields, exclude } = wanted;
  const { paging, sort: sorting, filterArgument } = operation.search ?? {};
  for (const [name, number] of Object.entries({ skip, take })) {
    if (number === undefined || (Number.isSafeInteger(number) && number >= 0)) continue;
    const text = `The option "${name}" of ${describeOperation(operation)} is ${number}. Give a whole number from 0.`;
    throw new ServiceError('validation', [{ code: 'invalid-paging', text }], { technical: true });
  }

  let input = given;
  if (paging !== true && (skip || take !== undefined)) {
    const paged = paging && writePaging(paging, wanted);
    input = withArguments(operation, input, paged ?? refuse(operation, paging ? 'skip part of a page' : 'page'));
  }
  if (count && typeof paging === 'object' && paging.count) {
    input = withArguments(operation, input, { [paging.count]: true });
  }
  if (sorting !== true && sort.length > 0) {
    const sorted = writeSort(operation, sorting ?? refuse(operation, 'sort'), sort);
    const fields = sort.map(({ field }) => `"${field}"`).join(' and ');
    input = withArguments(operation, input, sorted ?? refuse(operation, `sort by ${fields}`));
  }
  const placed = placeCriteria(operation, input, wanted);
  const filter = filterArgument === undefined ? placed.filter : undefined;
  if (filterArgument !== undefined && placed.filter) placed.input[filterArgument] = placed.filter;
  const shaping = { fields, exclude, filter, ...(paging === true && { skip, take, count }) };
  return [placed.input, sorting === true ? { ...shaping, sort } : shaping];
}

/** Each criterion goes into the arguments if they can hold it, and else into the filter. */
function placeCriteria(
  operation: Operation,
  given: Arguments,
  { criteria = [], filter }: Search,
): { input: Record<string, unknown>; filter: string | undefined } {
  const { criteria: holder, filter: takesFilter } = operation.search ?? {};
  if (filter && !takesFilter) refuse(operation, 'take a filter expression');
  let input = { ...given };
  const filters = filter ? [filter] : [];
  const placed = new Set<string>();
  for (const criterion of criteria) {
    const { field, operator } = criterion;
    const members = writeCriterion(operation, operation.dialect.adaptCriterion?.(criterion, operation) ?? criterion);
    const names = Object.keys(members ?? {});
    const isTaken = names.some((name) => placed.has(name));
    for (const name of names) placed.add(name);
    if (!members || isTaken) {
      const expression = takesFilter
        ? filterExpression(criterion, rowSchemaOf(operation), operation.dialect)
        : undefined;
      filters.push(expression ?? refuse(operation, `search "${field}" with the operator ${operator}`, field));
    } else input = withArguments(operation, input, members, holder);
  }
  if (holder !== undefined) input[holder] ??= emptyCriteria(operation, holder);
  return { input, filter: allOf(filters) };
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
