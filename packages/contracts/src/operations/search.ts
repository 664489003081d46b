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

/** The arguments by which an operation pages, where it does not use its dialect's own names. */
export type PagingArguments =
  | { readonly skip: string; readonly take: string }
  | { readonly page: string; readonly pageSize: string; readonly firstPage?: number };

/** The argument by which an operation sorts: its keys are joined by commas, unless it is a list. */
export interface SortArgument {
  readonly argument: string;
  /** How a key is spelt; `{field}` by default. */
  readonly ascending?: string;
  /** How a descending key is spelt; `-{field}` by default. */
  readonly descending?: string;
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
  /** True to page by the dialect's own names. */
  readonly paging?: true | PagingArguments;
  /** True to sort by the dialect's own names. */
  readonly sort?: true | SortArgument;
  /** It takes a filter expression, which also carries the criteria that no argument can. */
  readonly filter?: boolean;
  /** The dotted path of the rows, in a reply that wraps them. */
  readonly rows?: string;
  /** The dotted path of the total, in a reply that wraps the rows. */
  readonly total?: string;
}
