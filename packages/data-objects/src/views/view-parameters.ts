import { parseId } from '@mortise/cache-loaders';
import type { Arguments, Operation } from '@mortise/contracts';
import { definitionOf, membersOf, unwrap } from '@mortise/contracts/wire';
import type { ViewValues } from './view-options.js';

/** Gives values as the parameters of a URL. Null is left out, and a list repeats its name. */
export function toParameters(values: ViewValues | URLSearchParams = {}): URLSearchParams {
  if (values instanceof URLSearchParams) return new URLSearchParams(values);
  const pairs = Object.entries(values).flatMap(([name, value]) =>
    [value ?? []].flat().map((item) => [name, `${item}`]),
  );
  return new URLSearchParams(pairs);
}

export function sameParameters(one: URLSearchParams, other: URLSearchParams): boolean {
  const [first, second] = [one, other].map((parameters) => {
    const sorted = new URLSearchParams(parameters);
    sorted.sort();
    return sorted.toString();
  });
  return first === second;
}

/** The names of an operation's arguments that parameters can give, which are all but its structures. */
export function argumentNames(operation: Operation | undefined): string[] {
  return Object.entries(operation?.input ?? {}).flatMap(([name, schema]) => (membersOf(schema) ? [] : name));
}

/** Tells whether a call cannot be made without an argument. */
export function isRequired(operation: Operation | undefined, name: string): boolean {
  return operation?.input?.[name]?.safeParse(undefined).success === false;
}

/** Reads arguments in their contract's types. Text that does not fit stays text, for the call to refuse by name. */
export function argumentsFrom(
  operation: Operation | undefined,
  parameters: URLSearchParams,
  names: string[],
): Arguments {
  const given = names.flatMap((name) => {
    const [text, schema] = [parameters.get(name), operation?.input?.[name]];
    if (!text || !schema) return [];
    const { type } = definitionOf(unwrap(schema));
    return [
      [name, type === 'number' || type === 'boolean' || type === 'bigint' ? (parseId(text, type) ?? text) : text],
    ];
  });
  return Object.fromEntries(given);
}
