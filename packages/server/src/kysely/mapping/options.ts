import type { Criterion } from '@mortise/contracts';
import type { Expression, SqlBool } from 'kysely';
import type { TableContext } from '../connections/database.js';

type Lower = [never, 0, 1, 2, 3];

/** The dotted path of a member of a row, or of a structure nested in it. */
export type MemberPath<Row, Depth extends number = 4> = [Depth] extends [never]
  ? never
  : {
      [Name in keyof Row & string]-?:
        | Name
        | (NonNullable<Row[Name]> extends readonly unknown[]
            ? never
            : NonNullable<Row[Name]> extends object
              ? `${Name}.${MemberPath<NonNullable<Row[Name]>, Lower[Depth]>}`
              : never);
    }[keyof Row & string];

/** The columns that say who wrote a row and when. */
export interface AuditColumns {
  /** Gets the name of the user who made the row. */
  readonly createdBy?: string;
  /** Gets the time at which it was made. */
  readonly createdDate?: string;
  /** Gets the name of the user who last saved it. */
  readonly updatedBy?: string;
  /** Gets the time of that save. */
  readonly updatedDate?: string;
}

/** How the members of a structure lie in a table. */
export interface RowOptions<Row, Key extends keyof Row = keyof Row> {
  /** The table or view. */
  readonly name: string;
  /** The member or members that identify a row. */
  readonly key: Key | readonly Key[];
  /**
   * The column of each member that is not named in snake case (`address.postCode` is `address_post_code`), or an SQL
   * expression that computes it. Naming a column for a whole structure keeps that as JSON.
   */
  readonly columns?: { readonly [Path in MemberPath<Row>]?: string | Expression<unknown> };
  /** Members that are never written, whatever a caller sends. Each may be a list of children, or lie in a JSON column. */
  readonly readOnly?: readonly MemberPath<Row>[];
  /** Members that are written when a row is made, and then stay. */
  readonly immutable?: readonly MemberPath<Row>[];
  /** True for `created_by`, `created_date`, `updated_by` and `updated_date`, which a `changeLog` member then shows. */
  readonly audit?: true | AuditColumns;
  /** The lists that lie in tables of their own. */
  readonly children?: {
    readonly [Name in keyof Row]?: NonNullable<Row[Name]> extends readonly (infer Child)[]
      ? ChildOptions<Child>
      : never;
  };
}

/** How the items of a list lie in a table of their own. */
export interface ChildOptions<Row> extends RowOptions<Row> {
  /** The column or columns that hold the parent's key. */
  readonly parent: string | readonly string[];
  /** An integer column that keeps the order of the items. Without it they come in the order of their keys. */
  readonly position?: string;
}

/** What a criterion means, where it is not simply a condition on the member of its name. */
export type CriterionRule<Row, Context = TableContext> =
  | {
      /** The member to search, if it is not the one of the criterion's name. */
      readonly field?: MemberPath<Row>;
      /** Replaces the criterion's operator, as when `startFrom` means `GE`. */
      readonly operator?: string;
      /** A `*` at the start or the end of the value stands for any text, and case is ignored. */
      readonly wildcards?: boolean;
    }
  /** Called for every search, with undefined if the criterion is not set. Gives a condition, or undefined for none. */
  | ((criterion: Criterion | undefined, context: Context) => Expression<SqlBool> | undefined);
