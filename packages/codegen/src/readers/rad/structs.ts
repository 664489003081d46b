import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Member, NamedType, Type } from '../../model/types.js';
import type { XmlElement } from '../../parsers/xml/xml-element.js';
import { type Definition, docOf, namedChildren, type Scope } from './definitions.js';
import { tableNameOf, valuesOf } from './enums.js';

/** A type, and what it tells a form. */
type Typed = Pick<Member, 'type' | 'lookup' | 'sensitive'>;

const baseTypes = new Map<string, Type>([
  ['boolean', { kind: 'boolean' }],
  ['integer', { kind: 'integer', bits: 32 }],
  // Not a base type, but Oracle's own example uses it.
  ['int', { kind: 'integer', bits: 32 }],
  ['uinteger', { kind: 'integer', bits: 32, unsigned: true }],
  ['long', { kind: 'integer', bits: 64 }],
  ['ulong', { kind: 'integer', bits: 64, unsigned: true }],
  ['float', { kind: 'number' }],
  ['double', { kind: 'number' }],
  ['string', { kind: 'string' }],
  ['secret', { kind: 'string' }],
  ['name', { kind: 'string' }],
  ['opaque', { kind: 'string', format: 'base64' }],
  ['time', { kind: 'string', format: 'date-time' }],
]);

const unknown: Typed = { type: { kind: 'any' } };

/** A field must have a value unless it is nullable. */
export function readStruct({ name, element }: Definition, scope: Scope, diagnostics: Diagnostics): NamedType {
  if (!element.child('field')) diagnostics.error(`struct '${name}' has no fields`, element, 'add a <field name="…"/>');
  const members = [...namedChildren(element, ['field'], diagnostics)].map(([fieldName, field]): Member => {
    const typed = typeOf(field, scope, diagnostics);
    const nullable = isNullable(field, diagnostics);
    return { ...typed, name: fieldName, doc: docOf(field), type: { ...typed.type, nullable }, required: !nullable };
  });
  return { name, doc: docOf(element), source: element.file.path, type: { kind: 'object', members } };
}

function isNullable(field: XmlElement, diagnostics: Diagnostics): boolean {
  const text = field.attribute('nullable')?.trim() ?? 'false';
  if (!/^(true|false|1|0)$/i.test(text)) {
    diagnostics.error(`'nullable' is '${text}'`, field.at('nullable'), 'use true or false');
  }
  return /^(true|1)$/i.test(text);
}

/** The type that a field, a list or a dictionary's value states, by an attribute or by a child. */
function typeOf(element: XmlElement, scope: Scope, diagnostics: Diagnostics): Typed {
  const name = element.attribute('type')?.trim();
  const children = element.children().filter((child) => child.name === 'list' || child.name === 'dictionary');
  const [child] = children;
  if (children.length + (name === undefined ? 0 : 1) !== 1) {
    const problem = child ? 'more than one type' : 'no type';
    diagnostics.error(`this ${element.name} has ${problem}`, element, "give it a 'type', a <list> or a <dictionary>");
    return unknown;
  }
  if (!child) return typeNamed(name ?? '', element, scope, diagnostics);
  if (child.name === 'dictionary') return dictionaryOf(child, scope, diagnostics);
  const item = typeOf(child, scope, diagnostics);
  const type: Type = { kind: 'array', item: item.type };
  return { ...item, type, lookup: item.type.kind === 'enum' ? item.lookup : undefined };
}

function typeNamed(name: string, element: XmlElement, scope: Scope, diagnostics: Diagnostics): Typed {
  const base = baseTypes.get(name);
  if (base) return { type: base, sensitive: name === 'secret' };
  const definition = scope.find(name);
  if (!definition) diagnostics.unknown('type', name, [...baseTypes.keys(), ...scope.names()], element.at('type'));
  if (definition?.element.name === 'struct') return { type: { kind: 'reference', name: definition.name } };
  if (definition?.element.name !== 'enum') return unknown;
  const values = [...valuesOf(definition, diagnostics).keys()];
  return { type: { kind: 'enum', values, constants: definition.name }, lookup: tableNameOf(definition) };
}

function dictionaryOf(dictionary: XmlElement, scope: Scope, diagnostics: Diagnostics): Typed {
  const [key, value] = [dictionary.child('key'), dictionary.child('value')];
  if (!key || !value) {
    diagnostics.error(
      'this dictionary lacks a key or a value',
      dictionary,
      'add <key type="…"/> and <value type="…"/>',
    );
    return unknown;
  }
  const keyType = key.attribute('type')?.trim() ?? '';
  if (!baseTypes.has(keyType) || keyType === 'opaque' || keyType === 'secret') {
    const hint = "use a base type other than 'opaque' and 'secret'";
    diagnostics.error(`'${keyType}' cannot be the key of a dictionary`, key.at('type'), hint);
  }
  const { type, sensitive } = typeOf(value, scope, diagnostics);
  if (type.kind === 'array' || type.kind === 'object') {
    diagnostics.error('the value of a dictionary cannot be a list or a dictionary', value, 'put it in a struct');
  }
  return { type: { kind: 'object', members: [], additional: type }, sensitive };
}
