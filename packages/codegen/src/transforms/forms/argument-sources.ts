import { type FormObject, isOpaque, type Property } from '../../model/data-objects.js';
import type { Resource } from '../../model/resources.js';
import type { Argument, Operation } from '../../model/services.js';
import { folded, singular, typeName, wordsIn } from '../../model/words.js';
import { type Calls, demandsOf } from './calls.js';
import type { FormContext } from './context.js';
import { idTypeOf, propertyOf } from './properties.js';

/** Tells whether a key looks like one that a server makes up, rather than a code that people choose. */
export function isSurrogate({ name, kind }: Property): boolean {
  return kind === 'guid' || /^(id|pk|uuid|guid)$/i.test(wordsIn(name).at(-1) ?? '');
}

/** A form supplies the version and the idempotency key of a write by itself. */
export function isFilledByForm(argument: Argument): boolean {
  return argument.in === 'header' && /^(if-match|(x-)?idempotency-key)$/i.test(argument.wireName ?? argument.name);
}

/** The property that feeds an argument. The create may use a name for another thing than the other calls do. */
export function sourceOf(sources: ReadonlyMap<string, Property>, role: string, name: string): Property | undefined {
  return sources.get(`${role}.${name}`) ?? sources.get(name);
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
    const own = {
      ...propertyOf(argument, resource.name, context),
      name: ownerKeyOf(argument, operation, calls) ?? argument.name,
    };
    const creates = operation === calls.create;
    const keyOf = !creates && endsPath(argument, operation) ? resource : undefined;
    const source = memberFor(own, operation, keyOf, form);
    const isTaken = form.members.some(({ name }) => name === own.name);
    if (source || isTaken || (!creates && remembered.has(argument.name) && own.name === argument.name)) return source;
    const field = isFilledByForm(argument)
      ? { ...own, editable: false, visible: false }
      : { ...own, required: argument.in !== 'path' };
    form.members.push(field);
    return field;
  };
  for (const operation of [calls.create, calls.read, calls.update, calls.patch, calls.delete]) {
    for (const argument of demandsOf(operation).filter(({ name }) => !sources.has(name))) {
      const source = operation && bind(argument, operation);
      const meansOther = (other: Operation | undefined): boolean =>
        demandsOf(other).some((each) => each.name === argument.name && other && !ownerKeyOf(each, other, calls));
      const isOwnMeaning =
        operation === calls.create &&
        operation &&
        ownerKeyOf(argument, operation, calls) &&
        Object.values(calls).some(meansOther);
      if (source) sources.set(isOwnMeaning ? `create.${argument.name}` : argument.name, source);
    }
  }
  return sources;
}

/**
 * In `budgets/{id}/limits/{limitId}`, and in the create `budgets/{id}/limits`, `id` is the budget's and not the record's
 * own. Gives the name of the field for such an argument, here `budgetId`.
 */
function ownerKeyOf({ name, wireName = name }: Argument, operation: Operation, calls: Calls): string | undefined {
  const [before = '', after] = operation.path.split(`{${wireName}}`);
  if (!/^(id|pk|uuid|guid)$/i.test(name) || after === undefined) return undefined;
  // A record that its owner has only one of, as in `users/{id}/profile`, goes by the owner's key.
  const isSingle = [calls.read, calls.update, calls.patch].some((other) => other?.path === operation.path);
  const isOwners = after.includes('{') || (operation === calls.create && /\w/.test(after) && !isSingle);
  const [first = '', ...rest] = wordsIn(singular(before.split('/').findLast(Boolean) ?? ''));
  return isOwners && first ? `${first.toLowerCase()}${typeName(...rest)}Id` : undefined;
}

function endsPath({ name, wireName = name }: Argument, { path }: Operation): boolean {
  return /\{([^{}]+)\}[^/{]*\/?$/.exec(path)?.[1] === wireName;
}

/** @param keyOf The resource, if the argument is the one that ends the path of a record: `petId` then means `id`. */
function memberFor(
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
