import type { Declaration } from './declaration.js';
import type { OperationReference } from './services.js';

/** What an operation can do to one record. */
export const recordRoles = ['read', 'create', 'update', 'patch', 'delete'] as const;

export type RecordRole = (typeof recordRoles)[number];

/**
 * A kind of record, in a format that has no data objects of its own. `Employee` gives `EmployeeObject` if it has a
 * structure or an operation on one record, and a list for each of its collections.
 */
export interface Resource extends Declaration, Partial<Record<RecordRole, OperationReference>> {
  /** The named structure of a record; by default, what its operations exchange. */
  type?: string;
  /** The members that identify a record; by default those marked as keys, else those that its routes name. */
  key?: string[];
  /** Its searches. The first gives `EmployeeList`, and another that is named `Search` gives `EmployeeSearchList`. */
  collections?: { read: OperationReference; name?: string }[];
  /** The name that the reader gave it, if the configuration has given it another. */
  guessedName?: string;
  /** What the configuration says of its screens. */
  label?: string;
  pluralLabel?: string;
  title?: string;
  menu?: boolean | string;
}
