import { type ErrorKind, ServiceError } from '@mortise/contracts';
import { memberOf } from '@mortise/contracts/wire';

/** The members that both pg and PGlite give an error. The codes are those of PostgreSQL's appendix A. */
export interface DatabaseError {
  readonly code?: unknown;
  readonly message?: string;
  readonly detail?: string;
  readonly table?: string;
  readonly column?: string;
  readonly constraint?: string;
  readonly routine?: string;
}

/** How a caller is told that the database refused their data. It names nothing of the database. */
interface Refusal {
  readonly kind: ErrorKind;
  readonly code?: string;
  readonly onField?: string;
  readonly onRecord: string;
}

const anyValue = 'A value is too long, out of range or not allowed. Check it and try again.';
const notAllowed: Refusal = { kind: 'validation', onField: 'This value is not allowed.', onRecord: anyValue };
const tooLong: Refusal = {
  kind: 'validation',
  code: 'too-long',
  onField: 'This value is too long.',
  onRecord: anyValue,
};
const outOfRange: Refusal = {
  kind: 'validation',
  code: 'out-of-range',
  onField: 'This value is out of range.',
  onRecord: anyValue,
};
const inUse: Refusal = { kind: 'conflict', onRecord: 'Other records refer to this one. Remove or change them first.' };
const byTrigger: Refusal = {
  kind: 'business',
  onField: 'This value breaks a rule.',
  onRecord: 'This change breaks a rule, so it was not saved.',
};

/** By code, or else by its first two characters, which are its class. */
const refusals: Readonly<Record<string, Refusal>> = {
  22: notAllowed,
  22001: tooLong,
  22003: outOfRange,
  22008: outOfRange,
  23: notAllowed,
  23001: inUse,
  23502: {
    kind: 'validation',
    code: 'required',
    onField: 'A value is required.',
    onRecord: 'A required value is missing.',
  },
  23503: {
    kind: 'validation',
    code: 'unknown-reference',
    onField: 'There is no such record.',
    onRecord: 'It refers to a record that does not exist.',
  },
  23505: {
    kind: 'duplicate',
    onField: 'Another record already has this value.',
    onRecord: 'Such a record exists already.',
  },
  '23P01': {
    kind: 'conflict',
    onField: 'This overlaps with another record.',
    onRecord: 'It overlaps with another record.',
  },
  // A view's check option.
  44: notAllowed,
  // A value is too large for its index.
  54000: tooLong,
  P0001: byTrigger,
  P0004: byTrigger,
};

/** A lost connection, a server that is stopping, starting, full or on standby, a deadlock, or a wait that ran out. */
const passingCodes =
  /^(?:08(?!P01)...|40...|53...|57...|55P03|25006|25P03|E(?:CONN\w+|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|AI_AGAIN))$/;
/** pg gives these no code. */
const passingTexts =
  /^(?:Connection terminated|Client (?:has encountered a connection error|was closed)|timeout exceeded when trying to connect|Query read timeout)/;

/** What is known about the write that failed. */
export interface Culprit {
  /** The members whose values were refused. */
  readonly paths?: readonly string[];
  /** The broken constraint is that of another row, which refers to this one. */
  readonly isReferredTo?: boolean;
}

/**
 * Turns a database's complaint about a caller's data into a refusal, and an outage into a `transient` error. Any other
 * error is given back as it is.
 */
export function explainFailure(error: unknown, culprit: Culprit = {}): unknown {
  if (error instanceof ServiceError) return error;
  const { code: given, message = '', detail = '', routine } = (error ?? {}) as DatabaseError;
  const code = typeof given === 'string' ? given : '';
  const options = { cause: error };
  if (passingCodes.test(code) || passingTexts.test(message)) {
    return new ServiceError('transient', 'The database is busy or out of reach. Try again.', options);
  }
  // Row-level security shares its code with a missing grant, which is a fault of the server.
  if (code === '42501' && routine === 'ExecWithCheckOptions') return outOfReach(error);

  const { paths = [], isReferredTo = detail.includes('is still referenced') } = culprit;
  const known = code.length === 5 ? (memberOf(refusals, code) ?? memberOf(refusals, code.slice(0, 2))) : undefined;
  const refusal = known && code.startsWith('23') && isReferredTo ? inUse : known;
  if (!refusal) return error;
  const { kind, code: own = kind, onField, onRecord } = refusal;
  const onFields = onField === undefined ? [] : paths.map((path) => ({ code: own, text: onField, path }));
  return new ServiceError(kind, onFields.length > 0 ? onFields : [{ code: own, text: onRecord }], options);
}

export function outOfReach(cause?: unknown): ServiceError {
  return new ServiceError('authorization', 'The record would be out of your reach, so it was not saved.', { cause });
}
