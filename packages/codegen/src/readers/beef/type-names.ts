import type { Location } from '../../diagnostics/source.js';
import type { Type } from '../../model/types.js';
import type { Catalogue, Entity } from './entities.js';

/** C# writes generic arguments in angle brackets, and Beef's XML in braces. */
const generic = /^(?:[\w.]+\.)?(\w+)\s*[<{](.*)[>}]$/s;
const listName = /^I?(List|Enumerable|Collection|ReadOnlyList|ReadOnlyCollection|HashSet)$/;
const dictionaryName = /^I?(ReadOnly)?Dictionary$/;

/** No type that anyone wrote is nested deeper than this length allows. */
const longestTypeName = 300;

const integer = (bits: 8 | 16 | 32 | 64, unsigned = false): Type => ({ kind: 'integer', bits, unsigned });

/** C#'s own types, by keyword and by their name in `System`. */
const builtIn = new Map<string, Type>(
  Object.entries<Type>({
    'string String Uri': { kind: 'string', nullable: true },
    'char Char': { kind: 'string', minLength: 1, maxLength: 1 },
    Guid: { kind: 'string', format: 'guid' },
    'bool Boolean': { kind: 'boolean' },
    'sbyte SByte': integer(8),
    'byte Byte': integer(8, true),
    'short Int16': integer(16),
    'ushort UInt16': integer(16, true),
    'int Int32': integer(32),
    'uint UInt32': integer(32, true),
    'long Int64': integer(64),
    'ulong UInt64': integer(64, true),
    'decimal Decimal double Double float Single': { kind: 'number' },
    'byte[] Byte[]': { kind: 'string', format: 'base64', nullable: true },
    'DateTime DateTimeOffset': { kind: 'string', format: 'date-time' },
    DateOnly: { kind: 'string', format: 'date' },
    TimeOnly: { kind: 'string', format: 'time' },
    // Unlike a time of day, a span may be negative and count days.
    TimeSpan: { kind: 'string', pattern: '^-?(\\d+\\.)?\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?$' },
    'object Object dynamic': { kind: 'any' },
    'IDictionary Collections.IDictionary': { kind: 'object', members: [], additional: { kind: 'any' }, nullable: true },
  }).flatMap(([names, type]) => names.split(' ').map((name) => [name, type] as const)),
);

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
  const known = builtIn.get(text.replace(/^System\./, ''));
  if (known) return { ...known };

  const collected = catalogue.entities.get(text.replace(/Collection(Result)?$/, ''));
  const collection = collected && collectionsOf(collected).get(text);
  if (collection) return { ...collection, nullable: true };

  // An item is null only where its type says so with a question mark.
  const item = (name: string): Type => ({ ...inner(name), nullable: name.trim().endsWith('?') });
  if (text.endsWith('[]')) return { kind: 'array', item: item(text.slice(0, -2)), nullable: true };
  const [, container = '', contents = ''] = generic.exec(text) ?? [];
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
