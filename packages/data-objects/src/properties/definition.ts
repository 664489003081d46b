import type { DataMember } from '../members/data-member.js';
import type { Definition, MemberOptions } from '../members/member.js';
import type { Problem } from '../validation/problem.js';
import type { StandardSchema, Verdict } from '../validation/validator.js';

/** The type of one item of a value that may be a list. */
export type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : Value;

/** The value of a property: one item, or a list of them if it is declared `multiple`. */
export type ValueOf<Item, Multiple extends boolean> = Multiple extends true ? readonly Item[] : Item;

/** What every kind of property can be declared with. */
export interface PropertyOptions<Item = unknown, Multiple extends boolean = boolean> extends MemberOptions {
  /** It identifies the record, alone or with others. */
  readonly key?: boolean;
  /** Its value is a list. */
  readonly multiple?: Multiple;
  /** The value of a new object. */
  readonly default?: Item | readonly Item[] | null;
  /** It is never written to a draft or a URL. */
  readonly sensitive?: boolean;
  /** Displayed in place of null. */
  readonly nullText?: string;
  /** Displayed in place of a value that the user has no access to. */
  readonly restrictedText?: string;
  /** The characters that separate typed items; a comma, a semicolon and a new line by default. */
  readonly separators?: string;
  /** Joins displayed items. */
  readonly displaySeparator?: string;
  /** A check of the value beside the built-in ones. */
  readonly validate?: StandardSchema | ValidateOption<ValueOf<Item, NoInfer<Multiple>>>;
  /** Reads typed text before the built-in parser, which takes over if this gives undefined. */
  parse?(text: string): Item | undefined;
  /** Writes display text before the built-in formatter, which takes over if this gives undefined. */
  format?(item: Item): string | undefined;
  /** For a view: the name of the control to use, such as `radios`. */
  readonly control?: string;
  /** For a view: what an empty input shows. */
  readonly placeholder?: string;
  /** For a view: the typical length of the text, in characters. */
  readonly width?: number;
}

/** Declared as a method, so that a property of numbers is still a property of anything. */
type ValidateOption<Value> = {
  validate(value: Value, run: { readonly signal: AbortSignal }): Verdict | Promise<Verdict>;
}['validate'];

/** Options of `compute`. */
export interface ComputeOptions {
  /** With `edit` the formula answers edits only: a loaded value stands, and the property stays editable. */
  readonly on?: 'change' | 'edit';
}

/** Input that gives no value, and why. */
export class Unparsed {
  /** The error that the field shows for it. */
  readonly problem: Problem;
  /** The input as it was given; a kind can leave it out. */
  readonly text: string;

  constructor(problem: Problem, text = '') {
    this.problem = problem;
    this.text = text;
  }
}

/** Declares a property. */
export type PropertyDefinition<Made> = Definition<Made, 'property'>;

/** Declares a property of a kind, which is a subclass of `Property`. */
export function defineProperty<Made, Options extends MemberOptions>(
  Kind: new (parent: DataMember, name: string, options: Options) => Made,
  options: Options | undefined,
): PropertyDefinition<Made> {
  const shared = (options?.required ? options : { ...options, required: false }) as Options;
  const definition: KindDefinition<Made, Options> = { role: 'property', create: createProperty, Kind, options: shared };
  return definition;
}

/** Tells whether a property is declared `sensitive`. */
export function declaresSensitive(definition: PropertyDefinition<unknown> | undefined): boolean {
  const declared: Partial<KindDefinition<unknown, PropertyOptions>> | undefined = definition;
  return declared?.options?.sensitive === true;
}

/** A definition that keeps what it needs in members, which is cheaper than a closure for each field of a large form. */
interface KindDefinition<Made, Options> extends PropertyDefinition<Made> {
  readonly Kind: new (parent: DataMember, name: string, options: Options) => Made;
  readonly options: Options;
}

function createProperty<Made, Options>(this: KindDefinition<Made, Options>, parent: DataMember, name: string): Made {
  return new this.Kind(parent, name, this.options);
}
