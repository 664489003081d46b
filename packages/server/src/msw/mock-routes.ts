import type { Operation } from '@mortise/contracts';
import { memberOf } from '@mortise/contracts/wire';
import { endpointsOf } from '../api/endpoints.js';
import { type Endpoint, isImplemented } from '../exchanges/endpoint.js';
import type { Exchange } from '../exchanges/exchange.js';
import type { Implementation } from '../handlers/implement.js';
import { Router } from '../routing/router.js';
import { Pairs } from '../urls/pairs.js';
import type { Memory } from './memory/memory.js';
import type { Override } from './mock-api.js';
import { type Sampling, sampleHandler } from './samples/sample-handler.js';

/** What answers an operation that has no handler. */
interface StandIns extends Sampling {
  readonly memory: Memory | undefined;
}

/** The routes of a mock, with the overrides that are in force. */
export class MockRoutes {
  readonly #implementations: readonly Implementation[];
  readonly #origin: string | undefined;
  readonly #prefix: string;
  readonly #sampling: StandIns;
  readonly #checksAccess: boolean;
  /** The last of each operation's overrides counts. */
  readonly #overrides = new Map<Operation, { readonly override: Override; left: number }[]>();
  #router: Router | undefined;

  constructor(implementations: readonly Implementation[], baseUrl: string, sampling: StandIns, checksAccess: boolean) {
    const { origin, pathname } = new URL(baseUrl, 'http://any');
    this.#origin = origin === 'http://any' ? undefined : origin;
    this.#prefix = pathname.replace(/\/+$/, '');
    this.#implementations = implementations;
    this.#sampling = sampling;
    this.#checksAccess = checksAccess;
  }

  find({ url, method }: Request): Pick<Exchange, 'endpoint' | 'placeholders' | 'query' | 'prefix'> | undefined {
    const { origin, pathname, search } = new URL(url);
    if (origin !== (this.#origin ?? origin) || !`${pathname}/`.startsWith(`${this.#prefix}/`)) return undefined;
    const query = Pairs.ofQuery(search.slice(1));
    this.#router ??= this.#build();
    const match = this.#router.find(method, pathname.slice(this.#prefix.length + 1), query);
    return match && { ...match, query, prefix: this.#prefix };
  }

  override(operation: Operation, override: Override): void {
    if (!this.#implementations.some(({ service }) => memberOf(service.operations, operation.name) === operation)) {
      throw new Error(`${operation.service}.${operation.name} is not part of this mock. Give its service to mockApi.`);
    }
    const { times = Number.POSITIVE_INFINITY } = override;
    if (times < 1) return;
    this.#overrides.set(operation, [...(this.#overrides.get(operation) ?? []), { override, left: times }]);
    this.#router = undefined;
  }

  /** Counts a call against an operation's override, and gives that. */
  takeOverride(operation: Operation): Override | undefined {
    const stack = this.#overrides.get(operation) ?? [];
    const last = stack.at(-1);
    if (last && --last.left < 1) {
      stack.pop();
      this.#router = undefined;
    }
    return last?.override;
  }

  reset(): void {
    if (this.#overrides.size > 0) this.#router = undefined;
    this.#overrides.clear();
  }

  /** Samples come last, so that handlers win a shared route and no version is checked against made-up data. */
  #build(): Router {
    const endpoints = this.#implementations.flatMap((implementation) =>
      endpointsOf(this.#overridden(implementation), this.#checksAccess),
    );
    const real = endpoints.filter(isImplemented);
    const sampled = endpoints.filter((endpoint) => !isImplemented(endpoint));
    return new Router(
      [...real, ...sampled.map((endpoint) => this.#sampled(endpoint))].map((endpoint) => ({
        ...endpoint,
        demands: this.#checksAccess ? endpoint.demands : [],
        entity: endpoint.entity?.get && endpoint.entity,
      })),
    );
  }

  #overridden(implementation: Implementation): Implementation {
    const changed = Object.values(implementation.service.operations).flatMap((operation) => {
      const steps = memberOf(implementation.steps, operation.name);
      const override = this.#overrides.get(operation)?.findLast(({ override }) => override.handle)?.override;
      const handle = override?.handle ?? steps?.handle ?? this.#sampling.memory?.handlerOf(operation);
      return handle ? [[operation.name, { ...steps, handle }]] : [];
    });
    return { ...implementation, steps: { ...implementation.steps, ...Object.fromEntries(changed) } };
  }

  #sampled(endpoint: Endpoint): Endpoint {
    const { operation, steps } = endpoint;
    return { ...endpoint, steps: { ...steps, handle: sampleHandler(operation, this.#sampling) }, entity: undefined };
  }
}
