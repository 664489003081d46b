/** A JSON value that holds no other. A `bigint` is a 64-bit integer beyond the safe range. */
export type Scalar = string | number | bigint | boolean | null;

/** Any JSON value. */
export type Json = Scalar | readonly Json[] | { readonly [key: string]: Json };

/** What a model says about something for people. It is plain text, and may hold anything. */
export interface Documented {
  doc?: string;
  deprecated?: boolean;
}

/** Something that an SDK exports. */
export interface Declaration extends Documented {
  /**
   * Unique among the declarations of its kind, which are referred to by it. It may be any text: it is the name of
   * the export where it is a legal and free identifier, and the emitter derives one where it is not.
   */
  name: string;
  /** A second name to export it under, if nothing else has that name. */
  alias?: string;
  /** Groups the output into folders. It is not a scope. */
  module?: string;
  /** The path of the source file that declares it. */
  source?: string;
}
