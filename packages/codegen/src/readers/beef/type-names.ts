import type { Location } from '../../diagnostics/source.js';
import type { Type } from '../../model/types.js';
import { csharpTypes } from '../csharp-types.js';
import type { Catalogue, Entity } from './entities.js';

/** C# writes generic arguments in angle brackets, and Beef's XML in braces. */
const generic = /^(?:[\w.]+\.)?(\w+)\s*[<{](.*)[>}]$/s;
const listName = /^I?(List|Enumerable|Collection|ReadOnlyList|ReadOnlyCollection|HashSet)$/;
const dictionaryName = /^I?(ReadOnly)?Dictionary$/;

/** No type that anyone wrote is nested deeper than this length allows. */
const longestTypeName = 300;

/** The types of C# that can hold null without a question mark. */
const nullableName = /^(string|uri|byte\[\])$/i;

const anyMap: Type = { kind: 'object', members: [], additional: { kind: 'any' }, nullable: true };

const builtIn = new Map<string, Type>([
  ...csharpTypes,
  // Unlike a time of day, a span may be negative and count days.
  ['TimeSpan', { kind: 'string', pattern: '^-?(\\d+\\.)?\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?$' }],
  ['IDictionary', anyMap],
  ['Collections.IDictionary', anyMap],
]);

/** The audit structure that Beef supplies. */
export const changeLogName = 'ChangeLog';

/** The shape on the wire of a C# type. It is nullable if C# lets it hold null. */
export function typeNamed(text: string, at: () => Location, catalogue: Catalogue): Type {
  if (text.length > longestTypeName) {
    catalogue.diagnostics.error(`this type is longer than ${longestTypeName} characters`, at(), 'name an entity');
    return { kind: 'any' };
  }
  const inner = (name: string): Type => typeNamed(name.trim(), at, catalogue);
  if (text.endsWith('?')) return { ...inner(text.slice(0, -1)), nullable: true };
  if (/^(\^|RefDataNamespace\.)/.test(text)) return inner('string');

  const entity = catalogue.entities.get(text);
  if (entity?.isPublic || (!entity && text === changeLogName)) return { kind: 'reference', name: text, nullable: true };
  const ownName = text.replace(/^System\./, '');
  const known = builtIn.get(ownName);
  if (known) return nullableName.test(ownName) ? { ...known, nullable: true } : { ...known };

  const collected = catalogue.entities.get(text.replace(/Collection(Result)?$/, ''));
  const collection = collected && collectionsOf(collected).get(text);
  if (collection) return { ...collection, nullable: true };

  // An item is null only where its type says so with a question mark.
  const item = (name: string): Type => ({ ...inner(name), nullable: name.trim().endsWith('?') });
  if (text.endsWith('[]')) return { kind: 'array', item: item(text.slice(0, -2)), nullable: true };
  const [, container = '', contents = ''] = generic.exec(text) ?? [];
  if (container === 'Nullable') return { ...inner(contents), nullable: true };
  if (listName.test(container)) return { kind: 'array', item: item(contents), nullable: true };
  if (dictionaryName.test(container) && contents.includes(',')) {
    return { kind: 'object', members: [], additional: item(contents.slice(contents.indexOf(',') + 1)), nullable: true };
  }

  const candidates = [...catalogue.entities.keys(), ...builtIn.keys()];
  const hint = catalogue.diagnostics.suggest(
    text,
    entity ? [] : candidates,
    'describe it as an entity to have it typed',
  );
  catalogue.diagnostics.warning(`the model has no structure for the type '${text}', so it takes any value`, at(), hint);
  return { kind: 'any' };
}

/** The collection types that an entity defines, by name. */
export function collectionsOf({ name, settings, isPublic, isReferenceData }: Entity): Map<string, Type> {
  const item: Type = isPublic ? { kind: 'reference', name } : { kind: 'any' };
  const array: Type = { kind: 'array', item };
  const collections = new Map<string, Type>();
  if (settings.flag('collection') ?? isReferenceData) {
    const isDictionary = settings.text('collectionType')?.toLowerCase() === 'dictionary';
    collections.set(`${name}Collection`, isDictionary ? { kind: 'object', members: [], additional: item } : array);
  }
  if (settings.flag('collectionResult')) collections.set(`${name}CollectionResult`, array);
  return collections;
}
