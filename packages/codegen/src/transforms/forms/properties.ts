import type { Property, PropertyKind } from '../../model/data-objects.js';
import type { IdType } from '../../model/lookups.js';
import { fieldBounds } from '../../model/number-ranges.js';
import type { TypeIndex } from '../../model/type-index.js';
import type { NumberType, Slot, StringType, TextFormat, Type } from '../../model/types.js';
import type { EnumTables } from './enum-tables.js';
import { scalarIn } from './wire-kinds.js';

/** What turning types into properties takes. */
export interface PropertyContext {
  readonly types: TypeIndex;
  readonly tables: EnumTables;
}

type Settings = Omit<Property, 'name'>;

const kindsByFormat: Partial<Record<TextFormat, PropertyKind>> = {
  date: 'date',
  'midnight-date': 'date',
  'date-time': 'dateTime',
  time: 'time',
  'offset-time': 'time',
  guid: 'guid',
  base64: 'json',
};

const shapesByKind: Partial<Record<PropertyKind, RegExp>> = {
  date: /^\d{4}-\d\d-\d\d/,
  dateTime: /^\d{4}-\d\d-\d\dT/,
  time: /^\d\d:\d\d(:[\d.]+)?$/,
  guid: /^[\da-f-]{36}$/i,
};

/** A text that may be longer than this gets several lines. */
const longestLine = 500;

/** The property that holds a member or an argument. What no kind can show is carried as `json`, so it is not lost. */
export function propertyOf(slot: Slot, owner: string, context: PropertyContext): Property {
  const { name, type, doc, deprecated, label, lookup } = slot;
  const item = context.types.itemOf(type);
  const single = settingsOf(item ?? type, owner, name, context);
  const settings: Settings =
    lookup === undefined ? single : { kind: 'choice', choice: { id: idTypeOf(single), lookup } };
  // Few documents mark their passwords, and one that is taken for a plain text would be shown, and kept in drafts.
  const sensitive = slot.sensitive ?? (settings.kind === 'text' && /password$/i.test(name));
  return {
    ...settings,
    name,
    doc,
    deprecated,
    label,
    multiple: item !== undefined && settings.kind !== 'json',
    default: [slot.default].flat().every((value) => fits(value, settings, context.types.resolve(item ?? type)))
      ? slot.default
      : undefined,
    sensitive,
    password: sensitive && settings.kind === 'text',
  };
}

/** What only the server sets must not stop a save, whatever it holds. */
export function withoutRules(property: Property): Property {
  const { name, kind, label, doc, deprecated, key, multiple, multiline, sensitive, password, scale, choice } = property;
  const { readFrom } = property;
  return { name, kind, label, doc, deprecated, key, multiple, multiline, sensitive, password, scale, choice, readFrom };
}

/** What the ids are in JSON if a property becomes a choice. */
export function idTypeOf({ kind, choice }: Pick<Property, 'kind' | 'choice'>): IdType {
  if (choice) return choice.id;
  if (kind === 'int64' || kind === 'boolean') return kind;
  return ['integer', 'decimal', 'money', 'percent'].includes(kind) ? 'number' : 'string';
}

/** Documents put notes such as `today` in their defaults, with which a new record would start out invalid. */
function fits(value: unknown, { kind }: Settings, type: Type): boolean {
  if (type.kind === 'enum') return type.values.some((listed) => listed === value);
  if (kind === 'integer' || kind === 'int64') return typeof value === 'bigint' || Number.isSafeInteger(value);
  return shapesByKind[kind]?.test(String(value)) ?? true;
}

function settingsOf(declared: Type, owner: string, name: string, context: PropertyContext): Settings {
  const type = scalarIn(context.types.resolve(declared), context.types);
  switch (type.kind) {
    case 'string':
      return textSettings(type);
    case 'integer':
    case 'number':
      return numberSettings(type);
    case 'boolean':
    case 'file':
      return { kind: type.kind };
    case 'enum': {
      const choice = context.tables.choiceOf(type, context.types.declarationOf(declared), owner, name);
      if (choice) return { kind: 'choice', choice };
      return { kind: type.values.every((value) => value === null || typeof value === 'boolean') ? 'boolean' : 'json' };
    }
    default:
      return { kind: 'json' };
  }
}

function textSettings({ format, minLength, maxLength, pattern }: StringType): Settings {
  const kind = format && kindsByFormat[format];
  if (kind) return { kind };
  const isChecked = format === 'email' || format === 'url';
  const multiline = format === undefined && pattern === undefined && (maxLength ?? 0) > longestLine;
  return { kind: 'text', minLength, maxLength, pattern, multiline, format: isChecked ? format : undefined };
}

function numberSettings(type: NumberType): Settings {
  const bounds = fieldBounds(type);
  if (type.kind === 'integer') return { kind: type.bits === 64 ? 'int64' : 'integer', ...bounds };
  return { kind: 'decimal', ...bounds, scale: /^0\.(0*1)$/.exec(`${type.multipleOf}`)?.[1]?.length };
}
