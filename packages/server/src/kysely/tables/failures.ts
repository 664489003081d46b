import { type ErrorKind, ServiceError } from '@mortise/contracts';
import type { Layout } from './layout.js';

/** The members that both pg and PGlite give an error. */
interface DatabaseError {
  readonly code?: string;
  readonly detail?: string;
  readonly column?: string;
}

/**
 * Turns a database's complaint about a caller's data into the error that the caller should see, on its field if that is
 * known, and naming nothing of the database. Any other error is given back as it is. The codes are those of
 * PostgreSQL's appendix A.
 */
export function explainFailure(error: unknown, { fields }: Layout, prefix = '', action?: 'delete'): unknown {
  const { code = '', detail = '', column } = (error ?? {}) as DatabaseError;
  // `Key (lower(email), tenant)=(…) already exists.`
  const named = column === undefined ? (/\((.*?)\)=/.exec(detail)?.[1]?.match(/[\p{L}\d_]+/gu) ?? []) : [column];
  const paths = fields.filter((field) => named.some((name) => name === field.column)).map(({ path }) => prefix + path);
  const fail = (kind: ErrorKind, ownCode: string, onField: string, onRecord: string): ServiceError => {
    const messages =
      paths.length > 0
        ? paths.map((path) => ({ code: ownCode, text: onField, path }))
        : [{ code: ownCode, text: onRecord }];
    return new ServiceError(kind, messages, { cause: error });
  };

  if (code === '23505')
    return fail('duplicate', 'duplicate', 'Another record already has this value.', 'Such a record exists already.');
  if ((code === '23503' || code === '23001') && action === 'delete') {
    return new ServiceError('conflict', 'Other records refer to this one. Remove or change them first.', {
      cause: error,
    });
  }
  if (code === '23503')
    return fail(
      'validation',
      'unknown-reference',
      'There is no such record.',
      'It refers to a record that does not exist.',
    );
  if (code === '23502' && paths.length > 0) return fail('validation', 'required', 'A value is required.', '');
  if (code === '23514' || String(code).startsWith('22')) {
    return new ServiceError('validation', 'A value is too long, out of range or not allowed. Check it and try again.', {
      cause: error,
    });
  }
  if (code === '40001' || code === '40P01')
    return new ServiceError('transient', 'The database was busy. Try again.', { cause: error });
  return error;
}
