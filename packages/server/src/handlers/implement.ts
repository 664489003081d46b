import type { Access, Operation, OperationDefinitions, Service } from '@mortise/contracts';
import { memberOf } from '@mortise/contracts/wire';
import type { Handler, Handlers, Steps } from './handler.js';

/** Runs some work in a transaction, such as `(work) => db.transaction().execute(work)`. */
export type Transact<Transaction> = <Result>(
  work: (transaction: Transaction) => Promise<Result>,
  operation: Operation,
) => Promise<Result>;

/** Options of {@link implement}. */
export interface ImplementOptions<Transaction = unknown> {
  /** Wraps the steps of each request, and gives them `context.transaction`. */
  readonly transaction?: Transact<Transaction>;
  /** Who may call the operations that are not anonymous and whose steps do not say. */
  readonly access?: Access;
}

/** A service with its handlers, to give to `createApi`. */
export interface Implementation extends ImplementOptions {
  readonly service: Service;
  /** By the name of their operation. */
  readonly steps: Readonly<Record<string, Steps>>;
}

/**
 * Gives a service its handlers. An operation that has none answers 501.
 *
 * @example
 * implement(IBookService, { read: ({ id }) => books.get(id) });
 */
export function implement<Definitions extends OperationDefinitions, Transaction = undefined>(
  service: Service<Definitions>,
  handlers: NoInfer<Handlers<Definitions, Transaction>>,
  options: ImplementOptions<Transaction> = {},
): Implementation {
  const { operations } = service as Service;
  const given = Object.entries(handlers as Readonly<Record<string, Handler | Steps | undefined>>);
  const steps = given.map(([name, handler]): [string, Steps] => {
    if (!memberOf(operations, name)) {
      const known = Object.keys(operations).join(', ');
      throw new Error(`The service ${service.name} has no operation "${name}". Its operations are: ${known}.`);
    }
    return [name, typeof handler === 'function' ? { handle: handler } : (handler ?? {})];
  });
  return { ...options, service: service as Service, steps: Object.fromEntries(steps) };
}
