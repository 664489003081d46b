import { ServiceError } from '@mortise/contracts';
import { sql } from 'kysely';
import { explainOnRollback } from '../../handlers/rollback.js';
import { type Database, run } from '../connections/database.js';
import { type DatabaseError, explainFailure } from '../connections/failures.js';
import type { Constraint } from '../mapping/catalog.js';
import { stringifyExactly } from '../mapping/exact-json.js';
import type { Field, Layout } from '../mapping/layout.js';
import type { Changes } from './changes.js';

/** One statement's write of one row. */
export interface RowWrite {
  readonly layout: Layout;
  /** What the paths of its members start with, such as `lines.2.`. */
  readonly prefix: string;
  readonly action: 'insert' | 'update' | 'delete';
  readonly changes: Changes;
}

/** The search for a refused value is a courtesy, and must not hold up the refusal when the pool is busy. */
const longestSearch = 2000;

/** Finds the members that a database's refusals are about, for the writes of one record. */
export class Refusals {
  readonly #db: Database;
  readonly #transaction: Database;
  /** Kept for the sake of deferred constraints, which fail only at the commit. */
  readonly #writes: RowWrite[] = [];

  constructor(db: Database, transaction: Database) {
    this.#db = db;
    this.#transaction = transaction;
    explainOnRollback(transaction, (error, isLastResort) =>
      isLastResort ? explainFailure(error) : this.#atCommit(error),
    );
  }

  /** Notes a write that is about to be made. */
  note(write: RowWrite): void {
    this.#writes.push(write);
  }

  /** Gives the error to throw for a statement that failed. */
  explain(error: unknown, write: RowWrite): unknown {
    const { layout, prefix, action } = write;
    const paths = fieldsNamedBy(error, layout).map(({ path }) => prefix + path);
    const isReferredTo =
      action === 'delete' || (ownConstraint(error, layout) ? false : isIncoming(error, layout) || undefined);
    const refusal = explainFailure(error, { paths, isReferredTo });
    if (
      paths.length === 0 &&
      refusal instanceof ServiceError &&
      refusal.kind === 'validation' &&
      !this.#db.isTransaction
    ) {
      explainOnRollback(this.#transaction, (thrown, isLastResort) =>
        thrown === refusal && !isLastResort ? withinTime(this.#searchValues(write, refusal), refusal) : thrown,
      );
    }
    return refusal;
  }

  #atCommit(error: unknown): unknown {
    const { detail = '' } = (error ?? {}) as DatabaseError;
    const suspects = this.#writes.filter(({ layout, action, changes }) => {
      return action !== 'delete' && ownConstraint(error, layout)?.columns.some((column) => changes.has(column));
    });
    // Of several rows, it is the one whose values the database quotes.
    const quoted = /\)=\((.*)\)/s.exec(detail)?.[1]?.split(', ') ?? [];
    const isQuoted = ({ layout, changes }: RowWrite): boolean =>
      fieldsNamedBy(error, layout).every(
        ({ column = '' }) => !changes.has(column) || quoted.includes(String(changes.get(column))),
      );
    const culprit = suspects.length === 1 ? suspects[0] : suspects.findLast(isQuoted);
    if (culprit && !detail.includes('is still referenced')) {
      const paths = fieldsNamedBy(error, culprit.layout).map(({ path }) => culprit.prefix + path);
      return explainFailure(error, { paths, isReferredTo: false });
    }
    const isRemoved = this.#writes.some(({ layout, action }) => action === 'delete' && isIncoming(error, layout));
    return isRemoved ? explainFailure(error, { isReferredTo: true }) : error;
  }

  /** The database does not say which value was too long or broke its domain. So each is tried on its type, alone. */
  async #searchValues({ layout, prefix, action, changes }: RowWrite, refusal: ServiceError): Promise<ServiceError> {
    const messages = [];
    for (const { path, column = '', stored, written } of layout.fields) {
      const value = changes.get(column);
      const isLeftNull = (action === 'insert' || changes.has(column)) && !stored?.hasDefault;
      if (!stored || written === 'never' || (value === undefined && !isLeftNull)) continue;
      const json = stringifyExactly({ value: value ?? null });
      const trial = sql`select value is null from jsonb_to_record(${json}::text::jsonb) as given(value ${sql.raw(stored.declared)})`;
      const fault = await run(this.#db, trial).then(
        () => undefined,
        (error: unknown) => explainFailure(error, { paths: [prefix + path] }),
      );
      if (fault instanceof ServiceError && fault.kind === 'validation') messages.push(...fault.messages);
    }
    return messages.length > 0 ? new ServiceError('validation', messages, { cause: refusal.cause }) : refusal;
  }
}

function withinTime<Result>(work: Promise<Result>, fallback: Result): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, longestSearch, fallback);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function constraintsNamedBy(error: unknown, { facts }: Layout): Constraint[] {
  const { constraint, table } = (error ?? {}) as DatabaseError;
  // A partition has its parent's checks and foreign keys under their names, and a domain's check has no table.
  return table === undefined ? [] : (facts?.constraints.filter(({ name }) => name === constraint) ?? []);
}

function ownConstraint(error: unknown, layout: Layout): Constraint | undefined {
  return constraintsNamedBy(error, layout).find(({ kind }) => kind !== 'incoming');
}

function isIncoming(error: unknown, layout: Layout): boolean {
  return constraintsNamedBy(error, layout).some(({ kind }) => kind === 'incoming');
}

function fieldsNamedBy(error: unknown, layout: Layout): Field[] {
  const { column, detail = '' } = (error ?? {}) as DatabaseError;
  // The constraints behind a view or a partition are not known, but `Key (lower(email), "Tenant")=(…)` names their columns.
  const inDetail = (): string[] =>
    Array.from(
      (/\((.*?)\)=\(/s.exec(detail)?.[1] ?? '').matchAll(/"((?:[^"]|"")+)"|[\p{L}\d_$]+/gu),
      ([word, quoted]) => (quoted ? quoted.replaceAll('""', '"') : word),
    );
  const named = column === undefined ? (ownConstraint(error, layout)?.columns ?? inDetail()) : [column];
  return layout.fields.filter(({ stored }) => stored && named.includes(stored.name));
}
