import type { Operation, SortField } from '@mortise/contracts';
import { compareValues, sortLimit, sortsBy } from '@mortise/contracts/wire';
import { sortKeyOf, sortsByText } from '../arranging/sorting.js';
import type { Column } from '../rows/column.js';

/** Gives as much of a sort order as an operation can take. */
export function sortFor(operation: Operation | undefined, sort: readonly SortField[]): readonly SortField[] {
  const possible = operation
    ? sort.filter(({ field }) => sortsBy(operation, field)).slice(0, sortLimit(operation))
    : [];
  return possible.length === sort.length ? sort : possible;
}

/**
 * Tells whether a server sorts a column in the order of what it shows. It sorts a choice by its ids, which would look
 * like no order at all, unless the contract has it sort by something else, as in `{ authorId: 'author__name' }`.
 */
export function serverSortsAsShown(operation: Operation | undefined, column: Column): boolean {
  const { path } = column;
  if (!operation || !sortsBy(operation, path)) return false;
  if (!sortsByText(column)) return true;
  const sort = operation.search?.sort;
  const [, name = path] =
    Object.entries((typeof sort === 'object' && sort.fields) || {}).find(([own]) => own === path) ?? [];
  const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
  return !letters(path).endsWith(letters(name));
}

/**
 * Tells whether rows are plainly not in the order that was asked for. Many servers ignore a field that they cannot sort
 * by. Only numbers and dates tell, because each database has its own order for text and for empty values.
 */
export function isOutOfOrder(rows: readonly object[], column: Column, direction: SortField['direction']): boolean {
  if (!column.ordered || sortsByText(column)) return false;
  const keys = rows.flatMap((row) => sortKeyOf(column, column.read(row), row) ?? []);
  const sign = direction === 'desc' ? -1 : 1;
  return keys.some((key, index) => index > 0 && compareValues(keys[index - 1], key) * sign > 0);
}
