import type {
  Access,
  Arguments,
  ErrorMessage,
  InputOf,
  OperationDefinition,
  OperationDefinitions,
  OutputOf,
} from '@mortise/contracts';
import type * as z from 'zod';
import type { HandlerContext } from './context.js';

export type Awaitable<Value> = Value | PromiseLike<Value>;

/** The validated arguments of an operation, with their defaults. */
export type HandlerInput<Definition extends OperationDefinition> = Definition extends {
  input: infer Schemas extends z.core.$ZodShape;
}
  ? z.output<z.ZodObject<Schemas>>
  : Arguments;

type Readable<Value> = Value extends readonly (infer Item)[] ? Value | readonly Item[] : Value;

/** What a handler returns: the operation's data, or nothing if there is none. */
export type HandlerResult<Definition extends OperationDefinition> = [OutputOf<Definition>] extends [undefined]
  ? unknown
  : Readable<OutputOf<Definition>> | null | undefined;

/** Answers one operation. It fails the call by throwing a `ServiceError`. */
export type Handler<Definition extends OperationDefinition = OperationDefinition, Transaction = unknown> = (
  input: HandlerInput<Definition>,
  context: HandlerContext<Transaction>,
) => Awaitable<HandlerResult<Definition>>;

/** What a `validate` step finds. Empty entries are skipped, so that a rule can be `broken && message`. */
export type Findings = readonly (ErrorMessage | false | null | undefined | '' | 0)[];

/** A handler with steps around it, in the order in which they run. */
export interface Steps<Definition extends OperationDefinition = OperationDefinition, Transaction = unknown> {
  /** Who may call the operation, beside what its contract demands. */
  readonly access?: Access;
  /** Tidies the input in place. It has the contract's shape, but its lengths, ranges and formats are not yet checked. */
  cleanUp?(input: InputOf<Definition>, context: HandlerContext<Transaction>): unknown;
  /** The last chance to change the input before it is checked. */
  beforeValidation?(input: InputOf<Definition>, context: HandlerContext<Transaction>): unknown;
  /** Any error among its findings fails the call; warnings go with the reply. */
  validate?(input: HandlerInput<Definition>, context: HandlerContext<Transaction>): Awaitable<Findings | undefined>;
  before?(input: HandlerInput<Definition>, context: HandlerContext<Transaction>): unknown;
  readonly handle?: Handler<Definition, Transaction>;
  /** Runs before the transaction commits, unless the handler found nothing. */
  after?(result: OutputOf<Definition>, input: HandlerInput<Definition>, context: HandlerContext<Transaction>): unknown;
  /** Runs after the transaction has rolled back. An error that it throws replaces the first. */
  onError?(error: unknown, input: InputOf<Definition>, context: HandlerContext<undefined>): unknown;
}

/** A handler, or steps, for any of a service's operations. */
export type Handlers<Definitions extends OperationDefinitions, Transaction = unknown> = {
  readonly [Name in keyof Definitions]?:
    | Handler<Definitions[Name], Transaction>
    | Steps<Definitions[Name], Transaction>;
};
