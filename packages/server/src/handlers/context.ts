import type { Criterion, ErrorMessage, Message, Operation, SortField, User } from '@mortise/contracts';

/** The rows that a request asks for, the same in every dialect, with every default filled in. */
export interface RequestedSearch {
  /** Each has a known operator in its usual spelling, and the values that it needs. */
  readonly criteria: readonly Criterion[];
  /** An OData-style expression, as it was sent. */
  readonly filter: string | undefined;
  readonly sort: readonly SortField[];
  readonly skip: number;
  /** Never above the limit on a page's size; undefined only if the operation does not page. */
  readonly take: number | undefined;
  /** The total is needed. */
  readonly count: boolean;
}

/** What a handler can say about its reply beside the data. */
export interface ReplySettings {
  /** Replaces the status that the contract gives. */
  status: number | undefined;
  /** The version of the entity, where it has no `etag` member. */
  etag: string | undefined;
  readonly headers: Headers;
  /** Adds a warning, or a message of another severity. */
  warn(message: string | ErrorMessage): void;
  /** Returns the rows, marked as the page that was asked for. The server sorts and pages rows that are not. */
  page<Rows>(rows: Rows, total?: number): Rows;
}

/** What a handler knows about a request beside its arguments. */
export interface HandlerContext<Transaction = unknown> {
  readonly operation: Operation;
  /** Its body has been read. */
  readonly request: Request;
  /** Null for a stranger, which only an anonymous operation meets. */
  readonly user: User | null;
  /** Tells whether the user meets a named policy, or has the role of that name. */
  readonly can: (policy: string) => boolean;
  /** Names this request in the log, and in the reply to an unexpected failure. */
  readonly correlationId: string;
  /** The version that a write expects to replace, from `If-Match` or the body, without its quotes. */
  readonly etag: string | undefined;
  readonly search: RequestedSearch;
  /** What the service's `transaction` option gave. */
  readonly transaction: Transaction;
  readonly reply: ReplySettings;
}

/** The settings of one reply, with the parts that only the server reads. */
export class ReplyDraft implements ReplySettings {
  status: number | undefined;
  etag: string | undefined;
  total: number | undefined;
  /** Set only where an earlier answer is repeated. */
  location: string | undefined;
  isPaged = false;
  readonly messages: Message[] = [];
  #headers: Headers | undefined;

  get headers(): Headers {
    this.#headers ??= new Headers();
    return this.#headers;
  }

  /** Undefined if the handler never asked for them, as few do. */
  get ownHeaders(): Headers | undefined {
    return this.#headers;
  }

  warn(message: string | ErrorMessage): void {
    const given = typeof message === 'string' ? { text: message } : message;
    const severity = given.severity ?? 'warning';
    this.messages.push({ code: severity, ...given, severity });
  }

  page<Rows>(rows: Rows, total?: number): Rows {
    this.isPaged = true;
    this.total = total;
    return rows;
  }
}
