import { type Arguments, type ErrorKind, type InputOf, type Operation, ServiceError } from '@mortise/contracts';
import { isRecord } from '@mortise/contracts/wire';
import { delay, HttpResponse, http, type RequestHandler } from 'msw';
import { answer } from '../api/answer.js';
import { perform } from '../api/perform.js';
import { expectedEtag } from '../entities/etag.js';
import { correlationIdOf, type Exchange, type Outcome, type WireResponse } from '../exchanges/exchange.js';
import { type ApiOptions, settingsOf } from '../exchanges/options.js';
import type { RequestedSearch } from '../handlers/context.js';
import type { Handler } from '../handlers/handler.js';
import { noSearch, readAsked } from '../searches/read-search.js';
import { Memory } from './memory/memory.js';
import { referencesIn } from './memory/references.js';
import { contentsOf, type MockPart } from './mock-parts.js';
import { MockRoutes } from './mock-routes.js';

/** Options of {@link mockApi}. Without `authentication`, a mock lets anyone call anything. */
export interface MockOptions extends Omit<ApiOptions, 'basePath' | 'openApi'> {
  /** The client's base URL. One that is only a path, such as `/api`, is mocked at any origin. */
  readonly baseUrl?: string;
  /** Another number gives other samples; 1 by default. */
  readonly seed?: number;
  /** The rows of a sample list, before paging; 5 by default. */
  readonly rows?: number;
  /**
   * Keeps what is created, changed and deleted until `reset`, and filters lists by their criteria. Each list starts with
   * `rows` sample records, whose references point at records that exist.
   */
  readonly remember?: boolean;
  /** How long each reply takes; 0 ms by default. */
  readonly delay?: number;
}

/** How a test changes the answer to one operation. */
export interface Override<Mocked extends Operation = Operation> {
  /** By default the operation is answered as before. */
  readonly handle?: Handler<Mocked>;
  /** `Infinity` never answers. A function gives each call a delay of its own. */
  readonly delay?: number | ((input: InputOf<Mocked>) => number);
  /** Fails the call with this error, or with one of this kind. */
  readonly error?: ServiceError | Exclude<ErrorKind, 'timeout' | 'invalid-reply'>;
  /** How many calls it applies to, after which the override before it counts again; all by default. */
  readonly times?: number;
}

/** A request that a mock received. */
export interface MockCall<Mocked extends Operation = Operation> {
  readonly operation: Mocked;
  /** As it was sent, valid or not. It is empty if the request was refused before it was read. */
  readonly input: InputOf<Mocked>;
  readonly search: RequestedSearch;
  /** The version that a write expects to replace. */
  readonly etag: string | undefined;
  readonly request: Request;
  /** Undefined while there is no reply. */
  readonly status: number | undefined;
}

/** Services that answer through msw. */
export interface MockApi {
  /** To give to `setupServer` or `setupWorker`. */
  readonly handlers: RequestHandler[];
  /** Changes how an operation is answered, until the next `reset`. */
  override<Mocked extends Operation>(operation: Mocked, override: NoInfer<Handler<Mocked> | Override<Mocked>>): void;
  /** The calls so far, in the order of their arrival: all of them, or those of one operation. */
  calls<Mocked extends Operation = Operation>(operation?: Mocked): readonly MockCall<Mocked>[];
  /** Forgets the overrides, the calls, and whatever was written. */
  reset(): void;
}

type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

/**
 * Mocks services, or all those of an SDK's module. An operation with no handler answers with valid sample data.
 *
 * @example
 * const mock = mockApi([IBookService], { baseUrl: '/api' });
 * setupServer(...mock.handlers).listen();
 */
export function mockApi(
  parts: readonly MockPart[] | Readonly<Record<string, unknown>>,
  options: MockOptions = {},
): MockApi {
  const { baseUrl = '', seed = 1, rows = 5, authentication } = options;
  const { implementations: given, lookups, tables } = contentsOf(parts);
  const settings = settingsOf(options, lookups);
  const implementations = [...given, ...(authentication?.implementations ?? [])];
  const sampling = { seed, rows, tables };
  const operations = given.flatMap(({ service }) => Object.values(service.operations));
  const memory = options.remember
    ? new Memory(operations, sampling, () => referencesIn(Object.values(parts)))
    : undefined;
  const routes = new MockRoutes(implementations, baseUrl, { ...sampling, memory }, authentication !== undefined);
  let calls: MockCall[] = [];

  async function respond(request: Request): Promise<Response | undefined> {
    const match = routes.find(request);
    if (!match) return undefined;
    const { operation } = match.endpoint;
    const { delay: wait = options.delay ?? 0, error } = routes.takeOverride(operation) ?? {};
    const call: Writable<MockCall> = {
      operation,
      request,
      input: {},
      search: noSearch,
      etag: undefined,
      status: undefined,
    };
    calls.push(call);

    function run(exchange: Exchange, input: Arguments): Promise<Outcome> {
      call.input = copyOf(input) as Arguments;
      call.etag = expectedEtag(exchange, input);
      call.search = readAsked(exchange, input).search;
      if (error) throw typeof error === 'string' ? new ServiceError(error, `A mocked ${error} error.`) : error;
      return perform(exchange, input);
    }
    // A failure that a test asked for is no news.
    const own = error ? { ...settings, log() {} } : settings;
    const exchange = {
      ...match,
      settings: own,
      request: request.clone(),
      correlationId: correlationIdOf(request),
      user: null,
    };
    const response = await answer(exchange, run);
    const duration = typeof wait === 'function' ? wait(call.input) : wait;
    if (duration > 0) await (Number.isFinite(duration) ? delay(duration) : new Promise(() => {}));
    if ((typeof error === 'string' ? error : error?.kind) === 'network') return HttpResponse.error();
    call.status = response.status;
    return responseOf(response, request.method);
  }

  return {
    handlers: [
      http.all(
        ({ request }) => routes.find(request) !== undefined,
        ({ request }) => respond(request),
      ),
    ],
    override: (operation, override) =>
      routes.override(
        operation,
        (typeof override === 'function' ? { handle: override } : override) as unknown as Override,
      ),
    calls: (operation) => calls.filter((call) => !operation || call.operation === operation) as never,
    reset() {
      routes.reset();
      memory?.reset();
      calls = [];
    },
  };
}

/** Steps may change their input, which must not change what was recorded. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, copyOf(member)]));
}

function responseOf({ status, headers, body }: WireResponse, method: string): Response {
  const pairs = Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
  return new HttpResponse(method === 'HEAD' ? null : body, { status, headers: pairs });
}
