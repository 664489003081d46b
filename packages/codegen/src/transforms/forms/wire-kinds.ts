import type { TypeIndex } from '../../model/type-index.js';
import type { Type } from '../../model/types.js';

/** What a value is in JSON, as far as that decides whether one type can be written as another. */
export type WireKind = 'text' | 'number' | 'boolean' | 'day' | 'timestamp' | 'file' | 'structure' | 'other';

/** The kind of a type or, if it is a list, of its items. */
export interface WireShape {
  readonly kind: WireKind;
  readonly isList: boolean;
  /** The type itself, or that of its items. */
  readonly item: Type;
}

export function wireShapeOf(type: Type, types: TypeIndex): WireShape {
  const item = types.itemOf(type);
  return { kind: wireKindOf(item ?? type, types), isList: item !== undefined, item: item ?? type };
}

export function isScalar(kind: WireKind): boolean {
  return !['file', 'structure', 'other'].includes(kind);
}

function wireKindOf(declared: Type, types: TypeIndex): WireKind {
  if (types.membersOf(declared)) return 'structure';
  const type = scalarIn(types.resolve(declared), types);
  switch (type.kind) {
    case 'string':
      if (type.format === 'date' || type.format === 'midnight-date') return 'day';
      return type.format === 'date-time' ? 'timestamp' : 'text';
    case 'integer':
    case 'number':
      return 'number';
    case 'boolean':
    case 'file':
      return type.kind;
    case 'enum': {
      const [kind, other] = new Set(type.values.filter((value) => value !== null).map((value) => typeof value));
      if (other !== undefined || kind === undefined) return 'other';
      return kind === 'string' ? 'text' : kind === 'boolean' ? kind : 'number';
    }
    default:
      return 'other';
  }
}

/** Sees the one scalar in a compound type: a number that may be spelt as a text, or a text with some usual values. */
export function scalarIn(type: Type, types: TypeIndex): Type {
  if (type.kind === 'intersection') return types.resolve(type.parts[0] ?? type);
  if (type.kind !== 'union') return type;
  const options = type.options.map((option) => types.resolve(option));
  const isText = (option: Type): boolean =>
    option.kind === 'string' || (option.kind === 'enum' && option.values.every((value) => typeof value === 'string'));
  if (options.every(isText)) return { kind: 'string' };
  const numbers = options.filter(({ kind }) => kind === 'integer' || kind === 'number');
  const others = options.filter((option) => !numbers.includes(option));
  const areDigits = others.every((option) => option.kind === 'string' && /\\d|\[0-9\]/.test(option.pattern ?? ''));
  return (areDigits && (numbers.find(({ kind }) => kind === 'number') ?? numbers[0])) || type;
}
