import type * as z from 'zod';
import type { Arguments, OperationDefinition } from './operation.js';

declare const unlisted: unique symbol;

/**
 * A value that a newer server added to an enum. It cannot be written as a literal, so a misspelt value in a request
 * does not compile, while data from a reply can be sent back as it is.
 */
export type Unlisted<Base> = Base & { readonly [unlisted]: true };

type IsUnion<Member, All = Member> = Member extends unknown ? ([All] extends [Member] ? false : true) : never;

/** A lone literal is a constant or a discriminator, and stays closed so that it still narrows its union. */
type Additions<Value, Base> = Base extends Value
  ? never
  : true extends IsUnion<Extract<Value, Base>>
    ? Unlisted<Base>
    : never;

type OpenMembers<Value> = Value extends Blob
  ? Value
  : Value extends object
    ? { [Key in keyof Value]: OpenDeep<Value[Key]> }
    : Value;

type OpenDeep<Value> = OpenMembers<Value> | Additions<Value, string> | Additions<Value, number>;

/** A type whose enums, at every depth, also admit values that the model does not list. */
export type Open<Value> = [OpenDeep<Value>] extends [Value] ? Value : OpenDeep<Value>;

type Flatten<Value> = { [Key in keyof Value]: Value[Key] } & {};

type OptionalNames<Schemas> = {
  [Name in keyof Schemas]: undefined extends z.input<Schemas[Name]> ? Name : never;
}[keyof Schemas];

type NamedArguments<Schemas> = Flatten<
  { [Name in Exclude<keyof Schemas, OptionalNames<Schemas>>]: Open<z.input<Schemas[Name]>> } & {
    [Name in OptionalNames<Schemas>]?: Open<z.input<Schemas[Name]>>;
  }
>;

/** The object of named arguments that an operation takes. */
export type InputOf<Definition extends OperationDefinition> = Definition extends { input: infer Schemas }
  ? NamedArguments<Schemas>
  : 'input' extends keyof Definition
    ? Arguments
    : Record<string, never>;

/** The data of an operation's reply. */
export type OutputOf<Definition extends OperationDefinition> = Definition extends { output: infer Schema }
  ? Open<z.output<Schema>>
  : 'output' extends keyof Definition
    ? unknown
    : undefined;

/** The parameters of a function that calls an operation: its input can be left out if no argument is required. */
export type CallParameters<Definition extends OperationDefinition, Options> =
  Record<string, never> extends InputOf<Definition>
    ? [input?: InputOf<Definition>, options?: Options]
    : [input: InputOf<Definition>, options?: Options];
