/** A value that a criterion compares a field with. */
export type CriterionValue = string | number | bigint | boolean;

/** One condition of a search, the same in every dialect. */
export interface Criterion {
  readonly field: string;
  /**
   * `EQ`, `NEQ`, `LT`, `LE`, `GT`, `GE`, `Earlier`, `Later`, `CN`, `NCN`, `SW`, `NSW`, `BW`, `NBW`, `In`, `NIn`, `NL`,
   * `NNL`, an interval such as `[bod,eod)`, or one of the application's own.
   */
  readonly operator: string;
  readonly values: readonly CriterionValue[];
}

/** One key of a sort order. */
export interface SortField<Field extends string = string> {
  readonly field: Field;
  readonly direction: 'asc' | 'desc';
}

/** Which rows of a list are wanted. The operation's dialect spells it for the wire. */
export interface Search {
  readonly criteria?: readonly Criterion[];
  /** An OData-style expression, such as `startswith(name, 'A') and size gt 2`. */
  readonly filter?: string;
  readonly sort?: readonly SortField[];
  readonly skip?: number;
  readonly take?: number;
  /** Asks for the total number of matching rows. */
  readonly count?: boolean;
}

/** Paging by the number of rows to leave out, as in `?offset=50&limit=25`. */
interface OffsetPaging {
  /** The argument for the number of rows to leave out. */
  readonly skip: string;
  /** The argument for the size of a page. Without it the server decides. */
  readonly take?: string;
  /** The value of `skip` for the first row; 0 by default. */
  readonly firstRow?: number;
}

/** Paging by the number of a page, as in `?page=3&size=25`. */
interface NumberedPaging {
  /** The argument for the number of the page. */
  readonly page: string;
  /** The argument for the size of a page. Without it the server decides. */
  readonly pageSize?: string;
  /** The number of the first page; 1 by default. */
  readonly firstPage?: number;
  /** Nothing says whether pages count from 0 or from 1, so a client finds out, with one more request. */
  readonly checkFirstPage?: boolean;
}

/** Paging by a token that each reply gives for the next page, as in `?cursor=abc`. */
interface CursorPaging {
  /** The argument for the token. */
  readonly cursor: string;
  /** The argument for the size of a page. Without it the server decides. */
  readonly take?: string;
  /** The token is this member of a page's last row, as with `?starting_after=<id>`. */
  readonly after?: string;
}

/** Paging by the address that each reply gives for the next page, in its body or its `Link` header. */
interface LinkPaging {
  readonly links: true;
  /** The argument for the size of a page. Without it the server decides. */
  readonly take?: string;
}

/**
 * The arguments by which an operation pages, where it does not use its dialect's own names. A member of a structure
 * argument is named by its dotted path, such as `pageable.size`.
 */
export type PagingArguments = (OffsetPaging | NumberedPaging | CursorPaging | LinkPaging) & {
  /** The argument that must be true for the server to count the rows, such as OData's `$count`. */
  readonly count?: string;
};

/** The argument by which an operation sorts: its keys are joined by commas, unless it is a list. */
export interface SortArgument {
  /** With `{field}` in it, as in `order[{field}]`, each field has an argument of its own. */
  readonly argument: string;
  /** How a key is spelt; `{field}` by default. */
  readonly ascending?: string;
  /** How a descending key is spelt; `-{field}` by default, or `{field}` if there is a `direction`. */
  readonly descending?: string;
  /** A second argument that takes the direction, and its two values. */
  readonly direction?: {
    readonly argument: string;
    readonly ascending: CriterionValue;
    readonly descending: CriterionValue;
  };
  /** The only fields that the server can sort by. A record gives the server's name for each. By default, all. */
  readonly fields?: readonly string[] | Readonly<Record<string, string>>;
  /** The server sorts by one field at a time. That is assumed where there is a `direction`. */
  readonly single?: boolean;
  /** The server cannot sort by a member of a nested record, such as `author.name`. */
  readonly flat?: boolean;
}

/** What an operation can do with a {@link Search}. */
export interface SearchDefinition {
  /** The structure argument whose members are the criteria. Without it, the arguments themselves are. */
  readonly criteria?: string;
  /**
   * How a criterion on `price` is held: as the bare value (`values`, the default), as `priceOperator`, `price` and
   * `price2` (`flat`), or as `price: { operator, values }` (`operators`).
   */
  readonly encoding?: 'values' | 'flat' | 'operators';
  /**
   * For each operator, how the argument that takes it is named: `{ GE: '{field}_gte', CN: '{field}__ic' }`. `{Field}`
   * starts with a capital, as in `min{Field}`. Of several patterns, the first that names an argument is used. `BW` is
   * sent as `GE` and `LE`, and the argument of `NL` or `NNL` takes true, or false for the opposite.
   */
  readonly operators?: Readonly<Record<string, string | readonly string[]>>;
  /** True to page by the dialect's own names. */
  readonly paging?: true | PagingArguments;
  /** True to sort by the dialect's own names. */
  readonly sort?: true | SortArgument;
  /** It takes a filter expression, which also carries the criteria that no argument can. */
  readonly filter?: boolean;
  /** The argument for the filter expression, such as OData's `$filter`, where it is not the dialect's own. */
  readonly filterArgument?: string;
  /** The dotted path of the rows, in a reply that wraps them. */
  readonly rows?: string;
  /**
   * Where a reply has the total: a dotted path in its body, or a header as `header:X-Hits`. The usual headers, such as
   * `X-Total-Count`, `X-Pagination` and `Content-Range`, are read without being named.
   */
  readonly total?: string;
  /**
   * Where a reply has the token or the address of the next page, written as `total` is. The last page has none. A `Link`
   * header is read without being named.
   */
  readonly next?: string;
  /** Where a reply says, with true or false, whether more rows follow. It is written as `total` is. */
  readonly more?: string;
}
