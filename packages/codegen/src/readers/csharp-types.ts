import type { Type } from '../model/types.js';

const integer = (bits: 8 | 16 | 32 | 64, unsigned = false): Type => ({ kind: 'integer', bits, unsigned });

const spellings: readonly [names: string[], type: Type][] = [
  [['string', 'String', 'Uri'], { kind: 'string' }],
  [['char', 'Char'], { kind: 'string', minLength: 1, maxLength: 1 }],
  [['Guid'], { kind: 'string', format: 'guid' }],
  [['bool', 'Boolean'], { kind: 'boolean' }],
  [['sbyte', 'SByte'], integer(8)],
  [['byte', 'Byte'], integer(8, true)],
  [['short', 'Int16'], integer(16)],
  [['ushort', 'UInt16'], integer(16, true)],
  [['int', 'Int32'], integer(32)],
  [['uint', 'UInt32'], integer(32, true)],
  [['long', 'Int64'], integer(64)],
  [['ulong', 'UInt64'], integer(64, true)],
  [['decimal', 'Decimal', 'double', 'Double', 'float', 'Single'], { kind: 'number' }],
  [['byte[]', 'Byte[]'], { kind: 'string', format: 'base64' }],
  [['DateTime', 'DateTimeOffset'], { kind: 'string', format: 'date-time' }],
  [['DateOnly'], { kind: 'string', format: 'date' }],
  [['TimeOnly', 'TimeSpan'], { kind: 'string', format: 'time' }],
  [['object', 'Object', 'dynamic'], { kind: 'any' }],
];

/** What C#'s own types are in JSON, by keyword and by their name in `System`. Xomega and Beef both name them. */
export const csharpTypes: ReadonlyMap<string, Type> = new Map(
  spellings.flatMap(([names, type]) => names.map((name) => [name, type])),
);
