import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import type { NumberType, TextFormat, Type } from '../../../model/types.js';
import type { Conjunction } from './conjunction.js';
import { readPattern } from './patterns.js';

const textFormats = new Map<string | undefined, TextFormat>([
  ...(['date', 'date-time', 'duration', 'guid', 'base64', 'email', 'url', 'hostname', 'ipv4', 'ipv6'] as const).map(
    (format) => [format, format] as const,
  ),
  ['time', 'offset-time'],
  ['uuid', 'guid'],
  ['uuid4', 'guid'],
  ['byte', 'base64'],
  ['uri', 'url'],
]);

export function stringType(schema: Conjunction, diagnostics: Diagnostics): Type {
  const last = (keyword: string): string | undefined => schema.all(keyword).at(-1)?.text;
  const [format, encoding, media] = [last('format'), last('contentEncoding'), last('contentMediaType')];
  if (format === 'binary' || (media && !encoding && !/^text\/|json|xml|jwt/.test(media))) return { kind: 'file' };

  const patterns = new Set(schema.all('pattern').flatMap((node) => readPattern(node, diagnostics) || []));
  const [pattern, ...others] = patterns;
  const type: Type = {
    kind: 'string',
    format: textFormats.get(format) ?? (encoding === 'base64' ? 'base64' : undefined),
    decimal: /^(big-?)?decimal$|^(amount|money|number|numeric|double|float)$/i.test(format ?? '') || undefined,
    minLength: schema.bound('minLength', Math.max),
    maxLength: schema.bound('maxLength', Math.min),
    pattern,
  };
  return allOf(type, others, (other) => ({ kind: 'string', pattern: other }));
}

export function numberType(kind: NumberType['kind'], schema: Conjunction): Type {
  const steps = new Set(schema.all('multipleOf').flatMap(({ number }) => (number && number > 0 ? number : [])));
  const [multipleOf, ...others] = steps;
  const bounds = boundsOf(schema);
  const type: Type = { kind, ...bounds, ...(kind === 'integer' && widthOf(schema, bounds)), multipleOf };
  return allOf(type, others, (other) => ({ ...type, multipleOf: other }));
}

type Bounds = Pick<NumberType, 'minimum' | 'maximum' | 'exclusiveMinimum' | 'exclusiveMaximum'>;

/** Before OpenAPI 3.1 an exclusive bound is a flag beside the inclusive one. */
export function boundsOf(schema: Conjunction): Bounds {
  const exclusive = (keyword: string, inclusive: string, tightest: typeof Math.max): number | undefined => {
    const flagged = schema.all(keyword).flatMap((flag) => (flag.boolean && flag.parent?.get(inclusive).number) ?? []);
    const bounds = [schema.bound(keyword, tightest), ...flagged].filter((bound) => typeof bound === 'number');
    return bounds.length > 0 ? tightest(...bounds) : undefined;
  };
  const exclusiveMinimum = exclusive('exclusiveMinimum', 'minimum', Math.max);
  const exclusiveMaximum = exclusive('exclusiveMaximum', 'maximum', Math.min);
  const [minimum, maximum] = [schema.bound('minimum', Math.max), schema.bound('maximum', Math.min)];
  return {
    minimum: minimum === exclusiveMinimum ? undefined : minimum,
    maximum: maximum === exclusiveMaximum ? undefined : maximum,
    exclusiveMinimum,
    exclusiveMaximum,
  };
}

/** Without a format, bounds beyond the safe range show that an integer has 64 bits. */
function widthOf(schema: Conjunction, bounds: Bounds): Pick<NumberType, 'bits' | 'unsigned'> {
  const [, unsigned, bits] = /^(u?)int(8|16|32|64)$/.exec(schema.all('format').at(-1)?.text ?? '') ?? [];
  if (bits) return { bits: Number(bits) as NumberType['bits'], unsigned: unsigned === 'u' };
  return Object.values(bounds).some((bound = 0) => Math.abs(bound) > Number.MAX_SAFE_INTEGER) ? { bits: 64 } : {};
}

/** A type holds one pattern or step, so each further one is a type of its own. */
function allOf<Extra>(type: Type, extras: readonly Extra[], typeOf: (extra: Extra) => Type): Type {
  return extras.length === 0 ? type : { kind: 'intersection', parts: [type, ...extras.map(typeOf)] };
}
