// Anyone can write an address and send it to a user. So a details view takes a value from its parameters only if the
// user will see it, if it says which record is meant, or if the application itself passes that parameter.
import type { Operation } from '@mortise/contracts';
import type { DataObject } from '../objects/data-object.js';
import { loadParams } from '../objects/params.js';
import { Property } from '../properties/property.js';
import { batch } from '../reactive/graph.js';
import { propertyFor } from '../records/call-arguments.js';
import type { ParameterOptions } from './view-options.js';
import { argumentNames, isRequired, toParameters } from './view-parameters.js';

/** Tells whether the application, and not only an address, gives a view the parameter of this name. */
export type IsDeclared = (name: string) => boolean;

/** A link or a menu entry, as far as its parameters go. */
export type Origin = Omit<ParameterOptions, 'values'> & { readonly values?: ParameterOptions['values'] | undefined };

/** Tells whether a link or a menu entry passes a parameter. A constant one must have the value that it declares. */
export function passes(origin: Origin, name: string, given: URLSearchParams): boolean {
  const { values, from, fromRow, fromParameters } = origin;
  if ([from, fromRow, fromParameters].some((sources = {}) => Object.hasOwn(sources, name))) return true;
  const constants = toParameters(values);
  return constants.has(name) && constants.getAll(name).join('\n') === given.getAll(name).join('\n');
}

/** The arguments that say which record a call is for, or whose it is: those in its path, and the required ones. */
export function addressingArguments(operation: Operation | undefined): string[] {
  return argumentNames(operation).filter(
    (name) => operation?.path.includes(`{${name}}`) || (name !== operation?.body && isRequired(operation, name)),
  );
}

/**
 * Loads parameters into the object, and gives the names of the hidden properties that it refused. A stored record takes
 * no value that the user could edit, since it would look stored without being so.
 */
export function loadPresets(
  object: DataObject,
  given: URLSearchParams,
  isNew: boolean,
  isDeclared: IsDeclared,
): string[] {
  const { read, create, update, patch } = object.options;
  const calls = isNew ? [create ?? update] : [read, update, patch];
  const keys = calls.flatMap((call) =>
    addressingArguments(call).map((name) => call && propertyFor(object, call, name)),
  );
  const unvouched = [...new Set(given.keys())].flatMap((name) => {
    const property = object.memberAt(name);
    return property instanceof Property && !isDeclared(name) && !keys.includes(property) ? { name, property } : [];
  });
  const refused = new Set(
    unvouched.filter(({ property }) => property.options.sensitive || (!isNew && property.editable)),
  );
  const load = (): void => {
    const names = [...refused].map(({ name }) => name);
    loadParams(object, new URLSearchParams([...given].filter(([name]) => !names.includes(name))));
  };
  // One value may show or hide the field of another, so what the user can see is known only after the load.
  const before = new Map(unvouched.map(({ property }) => [property, property.baseline]));
  for (let hidden = unvouched.slice(0, 0); ; ) {
    batch(() => {
      for (const { property } of hidden) property.load(before.get(property));
      load();
    });
    hidden = unvouched.filter((each) => !each.property.visible && !refused.has(each));
    if (hidden.length === 0) return [...refused].flatMap(({ name, property }) => (property.visible ? [] : name));
    for (const each of hidden) refused.add(each);
  }
}
