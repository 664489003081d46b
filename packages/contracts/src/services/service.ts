import type { Access } from '../access/access.js';
import { type JsonCodec, nativeJson } from '../json/codec.js';
import type { Dialect } from '../operations/dialect.js';
import type { CallParameters } from '../operations/inference.js';
import type { Arguments, Operation, OperationDefinition } from '../operations/operation.js';
import { buildRequest, type RequestConfig, type RequestOptions } from '../requests/build-request.js';

/** The operations of a service, by name. */
export type OperationDefinitions = Readonly<Record<string, OperationDefinition>>;

/** What {@link service} takes. */
export interface ServiceDefinition<Definitions extends OperationDefinitions> {
  readonly name: string;
  readonly dialect: Dialect;
  /** Reads and writes JSON; a service with `bigint` members needs the one from `@mortise/contracts/int64`. */
  readonly json?: JsonCodec;
  /** Who may call the operations that do not say so themselves. */
  readonly access?: Access;
  /** Those of another service of the same name stay as they are, so a large service can be put together from parts. */
  readonly operations: Definitions;
}

/** A named group of operations. */
export interface Service<Definitions extends OperationDefinitions = OperationDefinitions> {
  readonly name: string;
  readonly dialect: Dialect;
  readonly operations: { readonly [Name in keyof Definitions]: Operation<Definitions[Name]> };
}

/** A `get…Request` function for each operation, which builds its axios config and does not validate. */
export type RequestBuilders<Definitions extends OperationDefinitions> = {
  readonly [Name in keyof Definitions & string as `get${Capitalize<Name>}Request`]: (
    ...call: CallParameters<Definitions[Name], RequestOptions>
  ) => RequestConfig;
};

/**
 * Declares a service: the contract that a client calls, and that a server or a mock answers.
 *
 * @example
 * const IBookService = service({
 *   name: 'Book',
 *   dialect: plain,
 *   operations: { read: { method: 'GET', path: 'books/{id}', input: { id: z.int32() }, output: Book } },
 * });
 */
export function service<const Definitions extends OperationDefinitions>(
  definition: ServiceDefinition<Definitions>,
): Service<Definitions> & RequestBuilders<Definitions> {
  const { name: serviceName, dialect, json = nativeJson, access } = definition;
  const operations = Object.entries(definition.operations).map(
    ([name, own]): Operation =>
      isOperationOf(own, serviceName, name)
        ? own
        : { ...(access && { access }), ...own, name, service: serviceName, dialect, json },
  );
  const builders = operations.map((operation) => [
    `get${operation.name.charAt(0).toUpperCase()}${operation.name.slice(1)}Request`,
    (input?: Arguments, options?: RequestOptions): RequestConfig => buildRequest(operation, input, options),
  ]);
  return {
    ...Object.fromEntries(builders),
    name: serviceName,
    dialect,
    operations: Object.fromEntries(operations.map((operation) => [operation.name, operation])),
  };
}

function isOperationOf(definition: OperationDefinition, serviceName: string, name: string): definition is Operation {
  return (
    'service' in definition && definition.service === serviceName && 'name' in definition && definition.name === name
  );
}
