import type { Operation, SortField } from '@mortise/contracts';
import type { ClassOf } from '../composites/child.js';
import type { DataCriteria } from '../criteria/data-criteria.js';
import type { MemberOptions } from '../members/member.js';

/** Who divides a list into pages: no one, the list itself, or the server. */
export type PagingMode = 'none' | 'client' | 'server';

/** How many rows of a list can be selected. */
export type SelectionMode = 'none' | 'single' | 'multiple';

/** Options of {@link dataList}. */
export interface ListOptions<
  Path extends string = string,
  Criteria = DataCriteria | undefined,
  Read extends Operation = Operation,
> extends MemberOptions {
  /** Names the class in the keys of labels. */
  readonly name?: string;
  /** The operation that gives the rows. */
  readonly read?: Read;
  /** The class of its search criteria. With no `read` operation, they filter the loaded rows. */
  readonly criteria?: ClassOf<Criteria>;
  /** `client` by default. */
  readonly paging?: PagingMode;
  /** 25 by default. */
  readonly pageSize?: number;
  /** `none` by default. */
  readonly selection?: SelectionMode;
  /** The columns that a grid shows at first, by their dotted paths; by default all. */
  readonly columns?: readonly string[];
  /** The columns of numbers that a grid adds up under its rows, by their dotted paths. See `columnTotals`. */
  readonly totals?: readonly string[];
  /** The first sort order. */
  readonly sort?: readonly SortField<Path>[];
}
