import type { SortField } from '@mortise/contracts';
import type { Column, DataList, ListStatus, RowOf, ValidationMessage } from '@mortise/data-objects';
import { useCallback } from 'react';
import { useTracked } from './use-tracked.js';

/** One row of the current page. */
export interface ShownRow<Row> {
  /** For React: the values of the row's key columns, or else its place. */
  readonly key: string;
  readonly row: Row;
  /** What each of the columns shows, with names for ids, and numbers and dates in the user's locale. */
  readonly texts: readonly string[];
  readonly selected: boolean;
}

/** What a component needs to show a list. To page, sort or select, call the list's own methods. */
export interface ListState<Row> {
  /** The visible ones. A column's heading is `column.property.label`. */
  readonly columns: readonly Column[];
  readonly rows: readonly ShownRow<Row>[];
  readonly status: ListStatus;
  readonly messages: readonly ValidationMessage[];
  /** The first page is 1. */
  readonly page: number;
  readonly pageCount: number;
  /** Undefined if the server does not say. */
  readonly total: number | undefined;
  readonly sortOrder: readonly SortField[];
}

/**
 * Gives the current page of a list, and renders again when it changes.
 *
 * @example
 * const { columns, rows, page, pageCount } = useList(orders);
 */
export function useList<Members, Criteria, Keys>(list: DataList<Members, Criteria, Keys>): ListState<RowOf<Members>> {
  return useTracked(
    useCallback(() => {
      const { status, messages, page, pageCount, total, sortOrder, keys, selection } = list;
      const columns = list.columns.filter(({ property }) => property.visible);
      const rows = list.pageRows.map((row, at) => {
        const ids = keys.map((key) => key.read(row));
        const key = ids.length > 0 && ids.every((id) => id != null) ? `key ${ids.join('\n')}` : `place ${at}`;
        return { key, row, texts: columns.map((column) => list.cell(row, column).text), selected: selection.has(row) };
      });
      return { columns, rows, status, messages, page, pageCount, total, sortOrder };
    }, [list]),
  );
}
