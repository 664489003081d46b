import type * as z from 'zod';
import {
  definitionOf,
  innerOf,
  isRecord,
  keyLike,
  listedValuesOf,
  memberOf,
  type SchemaDefinition,
  takesTag,
  unwrap,
} from './structure.js';

/** Options of {@link readValue}. */
interface ReadOptions {
  /** Finds a member also where the value spells its name in another case. */
  readonly ignoreCase?: boolean;
  /** Any member may be absent, as after a selection of fields. */
  readonly partial?: boolean;
  /** An optional number or boolean that cannot be null is, when absent, 0 or false, if that fits its schema. */
  readonly absentIsZero?: boolean;
  /** A date keeps a time of day other than midnight. */
  readonly keepTimes?: boolean;
  /** Leaves a faulty member or item as it is, for a validation that follows to report with all the others. */
  readonly keepFaulty?: boolean;
  /** Runs the schema's transforms, and makes a `Date` for `z.date()`, so that the result has the schema's output type. */
  readonly decode?: boolean;
  /** Tells whether a value is valid for an option of a union. A server does that in bounded memory. */
  readonly fits?: (schema: z.ZodType, value: unknown) => boolean;
}

/** A value does not have the shape of its schema. */
export class ShapeError extends Error {
  /** The way to the faulty part, from the outside in. */
  readonly path: (string | number)[] = [];
}

/**
 * Reads a value tolerantly, and throws a {@link ShapeError} only if its shape is wrong. A broken length, range, pattern
 * or enum passes, and so do extra members. Dates lose their midnight, and integers get the type that is declared.
 */
export function readValue(schema: z.core.$ZodType, value: unknown, options: ReadOptions = {}): unknown {
  const definition = definitionOf(schema);
  if (value == null) return readNothing(schema as z.ZodType, value);
  if (definition.type === 'pipe') return readPiped(schema as z.ZodPipe<z.ZodType, z.ZodType>, value, options);
  const inner = innerOf(schema);
  if (inner) return readValue(inner, value, options);

  switch (definition.type) {
    case 'string':
    case 'template_literal':
      if (typeof value !== 'string') throw mismatch('text', value);
      if ((schema as z.ZodString).format !== 'date' || value[10] !== 'T') return value;
      return options.keepTimes && /T[\d:.]*[1-9]/.test(value) ? value : value.slice(0, 10);
    case 'number':
      return readNumber(schema as z.ZodNumber, value);
    case 'bigint':
      if (typeof value === 'bigint') return value;
      if (Number.isSafeInteger(value)) return BigInt(value as number);
      throw Number.isInteger(value) ? tooLarge() : mismatch('a whole number', value);
    case 'boolean':
      if (typeof value !== 'boolean') throw mismatch('true or false', value);
      return value;
    case 'enum':
    case 'literal':
      return readListed(listedValuesOf(schema) ?? [], value);
    case 'date':
      if (!options.decode) return value;
      if (Number.isNaN(new Date(value as string).getTime())) throw mismatch('a date', value);
      return new Date(value as string);
    case 'null':
      throw mismatch('null', value);
    case 'array':
    case 'tuple': {
      if (!Array.isArray(value)) throw mismatch('a list', value);
      const schemaAt = (index: number): z.core.$ZodType | null =>
        definition.type === 'array' ? definition.element : (definition.items[index] ?? definition.rest);
      return value.map((item, index) => readPart(schemaAt(index), item, index, options));
    }
    case 'record':
      return readObject({}, definition.valueType, value, options);
    case 'object':
      return readObject(definition.shape, definition.catchall, value, options);
    case 'union':
      return readUnion(definition, value, options);
    case 'intersection':
      return readValue(definition.right, readValue(definition.left, value, options), options);
    default:
      return value;
  }
}

/** Servers often write null for a member that their document only calls optional; it then counts as absent. */
function readNothing(schema: z.ZodType, value: null | undefined): unknown {
  if (value === null && definitionOf(schema).type === 'nullable') return null;
  if (value === undefined && definitionOf(schema).type === 'optional') return undefined;
  for (const candidate of value === null ? [null, undefined] : [undefined]) {
    const result = schema.safeParse(candidate);
    if (result.success) return result.data;
  }
  throw new ShapeError(value === null ? 'expected a value, but got null' : 'expected a value, but it is missing');
}

function readPiped(pipe: z.ZodPipe<z.ZodType, z.ZodType>, value: unknown, options: ReadOptions): unknown {
  // After `z.preprocess`, it is the second schema that says what shape the value has.
  if (definitionOf(pipe.in).type === 'transform') {
    return options.decode ? readValue(pipe.out, pipe.in.safeParse(value).data, options) : value;
  }
  const read = readValue(pipe.in, value, { ...options, decode: false });
  if (!options.decode) return read;
  const whole = pipe.safeParse(read);
  // A value that only breaks a length or a range is transformed all the same.
  const result = whole.success ? whole : pipe.out.safeParse(readValue(pipe.in, value, options));
  if (result.success) return result.data;
  throw new ShapeError(`${describe(value)} cannot be converted: ${whole.error?.issues[0]?.message}`);
}

function readNumber(schema: z.ZodNumber, value: unknown): number {
  if (typeof value !== 'number' && typeof value !== 'bigint') throw mismatch('a number', value);
  const number = Number(value);
  if (!schema.format?.includes('int') || Number.isSafeInteger(number)) return number;
  throw Number.isInteger(number) ? tooLarge() : mismatch('a whole number', value);
}

function readListed(listed: readonly unknown[], value: unknown): unknown {
  if (listed.some((item) => typeof item === typeof value)) return value;
  if (Number.isSafeInteger(value) && listed.some((item) => typeof item === 'bigint')) return BigInt(value as number);
  throw mismatch(`a value such as ${describe(listed[0])}`, value);
}

function readObject(
  shape: z.core.$ZodShape,
  others: z.core.$ZodType | undefined,
  value: unknown,
  options: ReadOptions,
): Record<string, unknown> {
  if (!isRecord(value)) throw mismatch('an object', value);
  // A spread defines its members, so even one named __proto__ is an own member that assignments then only replace.
  const result = { ...value };
  for (const name in shape) {
    const key = options.ignoreCase ? keyLike(value, name) : name;
    const isAlias = key !== undefined && key !== name && !Object.hasOwn(shape, key);
    const given = memberOf(value, isAlias ? key : name);
    if (isAlias) delete result[key];
    if (given === undefined && options.partial) continue;
    const member = readPart(
      shape[name],
      given === undefined && options.absentIsZero ? zeroOf(shape[name]) : given,
      name,
      options,
    );
    if (member !== undefined) result[name] = member;
    else if (given === null) delete result[name];
  }
  if (others && definitionOf(others).type !== 'never') {
    for (const name of Object.keys(result)) {
      if (!Object.hasOwn(shape, name)) result[name] = readPart(others, result[name], name, options);
    }
  }
  return result;
}

const zeros: Readonly<Record<string, unknown>> = { number: 0, bigint: 0n, boolean: false };

function zeroOf(member: z.core.$ZodType | undefined): unknown {
  const definition = member && definitionOf(member);
  const own = definition?.type === 'optional' ? (definition.innerType as z.ZodType) : undefined;
  const zero = own && memberOf(zeros, definitionOf(own).type);
  return zero !== undefined && own?.safeParse(zero).success ? zero : undefined;
}

function readUnion(definition: SchemaDefinition & { type: 'union' }, value: unknown, options: ReadOptions): unknown {
  const { options: choices, discriminator } = definition as z.core.$ZodDiscriminatedUnionDef;
  const tag = discriminator && isRecord(value) ? memberOf(value, discriminator) : undefined;
  if (tag != null) {
    const named = choices.find((choice) => takesTag(choice, discriminator, tag));
    // An unknown tag is a kind that a newer server added, like an unknown value of an enum.
    return named ? readValue(named, value, options) : value;
  }
  const readings: unknown[] = [];
  let deepest: ShapeError | undefined;
  for (const choice of choices) {
    try {
      const reading = readValue(choice, value, options);
      const own = unwrap(choice as z.ZodType);
      if (options.fits?.(own, reading) ?? own.safeParse(reading).success) return reading;
      readings.push(reading);
    } catch (error) {
      if (!(error instanceof ShapeError)) throw error;
      if (!deepest || error.path.length > deepest.path.length) deepest = error;
    }
  }
  if (readings.length === 0 && deepest) throw deepest;
  return readings[0];
}

function readPart(
  schema: z.core.$ZodType | null | undefined,
  value: unknown,
  key: string | number,
  options: ReadOptions,
): unknown {
  try {
    return schema ? readValue(schema, value, options) : value;
  } catch (error) {
    if (!(error instanceof ShapeError)) throw error;
    if (options.keepFaulty) return value;
    error.path.unshift(key);
    throw error;
  }
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isRecord(value)) return 'an object';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value);
}

function mismatch(expected: string, value: unknown): ShapeError {
  return new ShapeError(`expected ${expected}, but got ${describe(value)}`);
}

function tooLarge(): ShapeError {
  return new ShapeError('this integer is too large for a number to hold exactly; generate with int64: "bigint"');
}
