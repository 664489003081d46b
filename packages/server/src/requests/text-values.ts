import { definitionOf, listedValuesOf, membersOf, unwrap } from '@mortise/contracts/wire';
import type * as z from 'zod';
import { fits } from '../schemas/large-values.js';
import { isList, isStructure, itemAt, othersOf } from '../schemas/parts.js';
import type { Pairs } from '../urls/pairs.js';
import { parseJson, type Reading, tooDeep } from './json.js';

// Text that does not fit its schema is left as it is, for validation to report with its path.

/** Gives a text the type that its schema has. An empty one is no value, unless it is meant as text. */
export function fromText(schema: z.ZodType | undefined, text: string, reading: Reading): unknown {
  if (!schema) return text;
  const own = unwrap(schema);
  const definition = definitionOf(own);
  switch (definition.type) {
    case 'number':
      return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : text || undefined;
    case 'bigint':
      return /^[+-]?\d{1,40}$/.test(text) ? BigInt(text) : text || undefined;
    case 'boolean':
      return /^(?:true|false)$/i.test(text) ? text.toLowerCase() === 'true' : text || undefined;
    case 'enum':
    case 'literal':
      return listedValuesOf(own)?.find((value) => String(value) === text) ?? (text || undefined);
    case 'union':
      return firstFitting(definition.options, (option) => fromText(option, text, reading));
    case 'intersection':
      return fromText(definition.left as z.ZodType, text, reading);
    case 'object':
    case 'record':
    case 'array':
    case 'tuple':
      return parseJson(text, reading) ?? (text || undefined);
    default:
      return text === '' && (own as z.ZodString).format && !own.safeParse(text).success ? undefined : text;
  }
}

/** Reads a value whose lists repeat their name or number their items, and whose structures name their members. */
export function fromPairs(schema: z.ZodType, pairs: Pairs, reading: Reading, level = 1): unknown {
  if (pairs.isEmpty) return undefined;
  if (level > reading.depth) throw tooDeep(reading);
  const definition = definitionOf(unwrap(schema));
  const texts = pairs.values();
  const read = (part: z.ZodType | undefined, own: Pairs): unknown =>
    part ? fromPairs(part, own, reading, level + 1) : own.values()[0];

  if (isList(schema)) {
    const numbered = [...pairs.parts()].filter(([key]) => /^\d+$/.test(key)).sort(([a], [b]) => Number(a) - Number(b));
    const items = [
      ...texts.map((text, index) => fromText(itemAt(schema, index), text, reading)),
      ...numbered.map(([, own], index) => read(itemAt(schema, index), own)),
    ];
    return items.length > 0 ? items.filter((item) => item !== undefined) : undefined;
  }
  if (isStructure(schema) && texts.length === 0) {
    const members = membersOf(schema) ?? {};
    const entries = Object.entries(members).map(([name, member]) => [name, read(member, pairs.within(name))]);
    const others = othersOf(schema);
    if (others) {
      const rest = pairs.without(Object.keys(members)).parts(!isStructure(others) && !isList(others));
      for (const [name, own] of rest) entries.push([name, read(others, own)]);
    }
    const given = entries.filter(([name, value]) => value !== undefined && name !== '__proto__');
    return given.length > 0 ? Object.fromEntries(given) : undefined;
  }
  if (definition.type === 'union') {
    const options = texts.length > 1 ? definition.options.filter((option) => isList(option as z.ZodType)) : [];
    return firstFitting(options.length > 0 ? options : definition.options, (option) => read(option, pairs));
  }
  if (texts.length > 1 && (definition.type === 'unknown' || definition.type === 'any')) return texts;
  return texts[0] === undefined ? undefined : fromText(schema, texts[0], reading);
}

function firstFitting(options: readonly z.core.$ZodType[], read: (option: z.ZodType) => unknown): unknown {
  const schemas = options as readonly z.ZodType[];
  const readings = schemas.map(read);
  return readings.find((reading, index) => fits(schemas[index] as z.ZodType, reading)) ?? readings[0];
}
