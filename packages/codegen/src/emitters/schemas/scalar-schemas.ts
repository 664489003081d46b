import { integerRange } from '../../model/number-ranges.js';
import type { EnumType, NumberType, StringType, TextFormat } from '../../model/types.js';
import type { Scope } from '../modules/scope.js';
import type { Code } from '../syntax/code.js';
import { call, literal, regularExpression } from '../syntax/expressions.js';

const formatSchemas: Readonly<Record<Exclude<TextFormat, 'midnight-date'>, string>> = {
  date: 'z.iso.date()',
  'date-time': 'z.iso.datetime({ offset: true, local: true })',
  time: 'z.iso.time()',
  'offset-time': String.raw`z.stringFormat('time', /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/)`,
  duration: 'z.iso.duration()',
  guid: 'z.guid()',
  base64: 'z.base64()',
  // By default zod refuses signs that an address may hold, such as & and =.
  email: 'z.email({ pattern: z.regexes.html5Email })',
  url: 'z.url()',
  hostname: 'z.hostname()',
  ipv4: 'z.ipv4()',
  ipv6: 'z.ipv6()',
};

/** Writes `.max(25)`, or nothing if there is no such bound. */
export function check(method: string, bound: number | string | undefined): string {
  return bound === undefined ? '' : `.${method}(${bound})`;
}

export function stringSchema({ format, minLength, maxLength, pattern }: StringType, scope: Scope): string {
  const checks =
    check('min', minLength || undefined) +
    check('max', maxLength) +
    check('regex', pattern ? regularExpression(pattern) : undefined);
  if (format === 'midnight-date') return `${scope.library('midnightDate')}()${checks}`;
  scope.library('z');
  return (format ? formatSchemas[format] : 'z.string()') + checks;
}

export function isBigint({ kind, bits }: NumberType, scope: Scope): boolean {
  return kind === 'integer' && bits === 64 && scope.int64 === 'bigint';
}

export function numberSchema(type: NumberType, scope: Scope): string {
  const { kind, bits, unsigned, minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = type;
  const step = multipleOf !== undefined && multipleOf > 0 ? multipleOf : undefined;
  if (kind === 'number') {
    const lower = check('min', finite(minimum)) + check('gt', finite(exclusiveMinimum));
    const upper = check('max', finite(maximum)) + check('lt', finite(exclusiveMaximum));
    return `z.number()${lower}${upper}${check('multipleOf', step)}`;
  }

  const [least, most] = integerRange(type);
  const lower = Math.max(least, Math.ceil(minimum ?? least), Math.floor(exclusiveMinimum ?? -Infinity) + 1);
  const upper = Math.min(most, Math.floor(maximum ?? most), Math.ceil(exclusiveMaximum ?? Infinity) - 1);
  const big = isBigint(type, scope);
  const hasOwnSchema = big || bits === 32;
  // Bounds that the schema has by itself go unsaid.
  const [floor, ceiling] = hasOwnSchema ? [least, most] : [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER];
  const spell = (value: number | undefined): string | undefined => {
    if (finite(value) === undefined) return undefined;
    if (!big) return String(value);
    return Number.isInteger(value) ? `${BigInt(value as number)}n` : undefined;
  };
  return (
    (hasOwnSchema ? `z.${unsigned ? 'u' : ''}int${bits}()` : 'z.int()') +
    check('min', lower > floor ? spell(lower) : undefined) +
    check('max', upper < ceiling ? spell(upper) : undefined) +
    check('multipleOf', spell(step))
  );
}

function finite(bound: number | undefined): number | undefined {
  return Number.isFinite(bound) ? bound : undefined;
}

/** The schema of an enum's values other than null, if it has any. */
export function enumSchema({ values, constants }: EnumType, scope: Scope): Code {
  const listed = [...new Set(values)].filter((value) => value !== null);
  const [first] = listed;
  if (first === undefined) return values.length > 0 ? 'z.null()' : 'z.never()';
  const areTexts = listed.every((value) => typeof value === 'string');
  if (constants !== undefined && areTexts) return `z.enum(${scope.use('constants', constants)})`;
  if (listed.length === 1) return call('z.literal', literal(first));
  return call(areTexts ? 'z.enum' : 'z.literal', literal(listed));
}
