import { type Client, type Operation, ServiceError } from '@mortise/contracts';
import { isRecord, itemOf, memberOf, Pages, valueAt } from '@mortise/contracts/wire';
import type { LookupId } from '../tables/lookup-id.js';

export type Row = Readonly<Record<string, unknown>>;

/** The most rows to ask for at once. The contract or the server may allow fewer. */
export const largestPage = 1000;

/** Says how the records of a list are reached. */
export interface RecordAccess {
  /** The operation that lists the records. */
  readonly list: Operation;
  /** The dotted path of a row's id. */
  readonly id: string;
  /** The argument of the list that takes several ids, as a list or as one text with commas. */
  readonly ids?: string;
  /** The operation that reads one record. */
  readonly read?: {
    readonly operation: Operation;
    /** The argument that takes the id. */
    readonly argument: string;
    /** The dotted path of the record, in a reply that wraps it. */
    readonly record?: string;
  };
  /** Fixed values for other arguments of these operations, such as a version of the API. */
  readonly arguments?: Readonly<Record<string, unknown>>;
}

/** A record that someone is waiting for. */
interface Wanted {
  readonly id: LookupId;
  readonly signal: AbortSignal;
  resolve(record: Row | undefined): void;
  reject(error: unknown): void;
}

/** So many GUIDs keep a URL under 2,000 characters. */
const idsPerRequest = 40;
/** Leaves some of a browser's six connections free for what the user is doing. */
const parallelRequests = 4;
/** Where a list can only be read from its start, an id that is not among this many rows shows as it is. */
const longestScan = 10_000;

/** Reads records by their ids. The ids that are asked for in one turn of the event loop are read together. */
export class RecordReader {
  readonly #access: RecordAccess;
  readonly #waiting = new WeakMap<Client, Wanted[]>();

  constructor(access: RecordAccess) {
    this.#access = access;
  }

  /** Gives undefined if there is no such record. */
  read(id: LookupId, client: Client, signal: AbortSignal): Promise<Row | undefined> {
    const wanted = this.#waiting.get(client) ?? [];
    if (wanted.length === 0) {
      this.#waiting.set(client, wanted);
      queueMicrotask(() => {
        this.#waiting.delete(client);
        void this.#readAll(wanted, client);
      });
    }
    return new Promise((resolve, reject) => wanted.push({ id, signal, resolve, reject }));
  }

  async #readAll(wanted: readonly Wanted[], client: Client): Promise<void> {
    const { ids, read } = this.#access;
    let missing = wanted;
    if (ids !== undefined || !read) {
      const unlisted: Wanted[][] = [];
      const size = ids === undefined ? wanted.length : idsPerRequest;
      await inGroups(wanted, size, async (group, signal) =>
        unlisted.push(await this.#readListed(group, client, signal)),
      );
      missing = unlisted.flat();
    }
    // A list often leaves out archived records, which old ones still refer to.
    await inGroups(missing, 1, async ([one], signal) => one?.resolve(await this.#readOne(one.id, client, signal)));
  }

  /** Answers those that the list has, and gives the others. */
  async #readListed(group: readonly Wanted[], client: Client, signal: AbortSignal): Promise<Wanted[]> {
    const { list, id, ids } = this.#access;
    const input = { ...this.#access.arguments };
    if (ids !== undefined) {
      const item = itemOf(memberOf(list.input, ids));
      input[ids] = item ? group.map((one) => spelledFor(item, one.id)) : group.map((one) => one.id).join(',');
    }
    const maxRows = ids === undefined ? longestScan : group.length;
    const records = new Map<string, Row>();
    const isMissing = (one: Wanted): boolean => !records.has(keyOf(one.id));
    const pages = new Pages(client, list, { input, size: Math.min(maxRows, largestPage), notFoundIsEmpty: true });
    for await (const { rows, skip } of pages.all({ signal })) {
      for (const row of rows.filter(isRecord)) records.set(keyOf(valueAt(row, id)), row);
      if (!group.some(isMissing) || skip + rows.length >= maxRows) break;
    }
    for (const one of group) if (!isMissing(one)) one.resolve(records.get(keyOf(one.id)));
    return group.filter(isMissing);
  }

  async #readOne(id: LookupId, client: Client, signal: AbortSignal): Promise<Row | undefined> {
    const { read, arguments: fixed = {} } = this.#access;
    if (!read) return undefined;
    const { operation, argument, record: path } = read;
    const others = Object.entries(fixed).filter(([name]) => memberOf(operation.input, name));
    const input = { ...Object.fromEntries(others), [argument]: spelledFor(memberOf(operation.input, argument), id) };
    try {
      const { data } = await client.call(operation, input, { signal });
      const record = path === undefined ? data : valueAt(data, path);
      return isRecord(record) ? record : undefined;
    } catch (error) {
      if (error instanceof ServiceError && error.kind === 'not-found') return undefined;
      throw error;
    }
  }
}

/** Runs a request for each group, a few at a time. It is aborted once no one in its group is waiting any more. */
async function inGroups(
  wanted: readonly Wanted[],
  size: number,
  request: (group: readonly Wanted[], signal: AbortSignal) => Promise<unknown>,
): Promise<void> {
  let next = 0;
  async function work(): Promise<void> {
    while (next < wanted.length) {
      const group = wanted.slice(next, next + size);
      next += size;
      const controller = new AbortController();
      const abortIfUnwanted = (): void => {
        if (group.every(({ signal }) => signal.aborted)) controller.abort();
      };
      for (const { signal } of group) signal.addEventListener('abort', abortIfUnwanted);
      abortIfUnwanted();
      await request(group, controller.signal).catch((error) => {
        for (const one of group) one.reject(error);
      });
    }
  }
  await Promise.all(Array.from({ length: parallelRequests }, work));
}

/** A document may call an id a number in one place and a text in another. */
function spelledFor(schema: ReturnType<typeof itemOf>, id: LookupId): LookupId {
  return [id, String(id), Number(id)].find((spelling) => schema?.safeParse(spelling).success) ?? id;
}

function keyOf(id: unknown): string {
  return String(id).trim();
}
