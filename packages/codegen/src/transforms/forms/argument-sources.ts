import { type FormObject, isOpaque, type Property } from '../../model/data-objects.js';
import type { Resource } from '../../model/resources.js';
import type { Argument, Operation } from '../../model/services.js';
import { folded, wordsIn } from '../../model/words.js';
import { type Calls, demandsOf } from './calls.js';
import type { FormContext } from './context.js';
import { idTypeOf, propertyOf } from './properties.js';

/** Tells whether a key looks like one that a server makes up, rather than a code that people choose. */
export function isSurrogate({ name, kind }: Property): boolean {
  return kind === 'guid' || /^(id|pk|uuid|guid)$/i.test(wordsIn(name).at(-1) ?? '');
}

/**
 * Finds the property that feeds each argument of a form's calls. An argument that no member holds becomes a field of
 * the form, unless the form has it from its read: it remembers what it was read by.
 */
export function bindArguments(
  form: FormObject,
  resource: Resource,
  calls: Calls,
  context: FormContext,
): Map<string, Property> {
  const sources = new Map<string, Property>();
  const remembered = new Set(demandsOf(calls.read).map(({ name }) => name));
  const bind = (argument: Argument, operation: Operation): Property | undefined => {
    const own = propertyOf(argument, resource.name, context);
    const creates = operation === calls.create;
    const keyOf = !creates && endsPath(argument, operation) ? resource : undefined;
    const source = sourceOf(own, operation, keyOf, form);
    const isTaken = form.members.some(({ name }) => name === own.name);
    if (source || isTaken || (!creates && remembered.has(own.name))) return source;
    const field = { ...own, required: argument.in !== 'path' };
    form.members.push(field);
    return field;
  };
  for (const operation of [calls.create, calls.read, calls.update, calls.patch, calls.delete]) {
    for (const argument of demandsOf(operation).filter(({ name }) => !sources.has(name))) {
      const source = operation && bind(argument, operation);
      if (source) sources.set(argument.name, source);
    }
  }
  return sources;
}

function endsPath({ name, wireName = name }: Argument, { path }: Operation): boolean {
  return /\{([^{}]+)\}[^/{]*\/?$/.exec(path)?.[1] === wireName;
}

/** @param keyOf The resource, if the argument is the one that ends the path of a record: `petId` then means `id`. */
function sourceOf(
  argument: Property,
  { bodyKeys = {} }: Operation,
  keyOf: Resource | undefined,
  { members }: FormObject,
): Property | undefined {
  const properties = members.filter((member) => member.kind !== 'child');
  const stated = Object.keys(bodyKeys).find((member) => bodyKeys[member] === argument.name) ?? argument.name;
  const exact = properties.find(({ name }) => name === stated);
  if (exact) return exact;

  const wanted = folded(argument.name);
  const wishes = [wanted];
  if (keyOf) {
    const noun = folded(keyOf.name);
    wishes.push(...(keyOf.key?.slice(-1).map(folded) ?? []), wanted.replace(noun, ''), noun + wanted);
    if (isSurrogate(argument) || wanted === noun || wanted === `${noun}id`) {
      wishes.push('id', 'pk', 'uuid', 'guid', `${noun}id`);
    }
  }
  const isText = (property: Property): boolean => idTypeOf(property) === 'string';
  const fitting = properties.filter((property) => !isOpaque(property) && isText(property) === isText(argument));
  return wishes.flatMap((wish) => fitting.filter(({ name }) => folded(name) === wish))[0];
}
