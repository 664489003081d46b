import { definitionOf, unwrap, writeValue } from '@mortise/contracts/wire';
import type * as z from 'zod';
import { Conversion } from '../../schemas/conversion.js';
import { canBeAbsent, takesNull } from '../../schemas/parts.js';

const zeroGuid = '00000000-0000-0000-0000-000000000000';

/** Texts lose their trailing blanks, an empty one is no value, and a time without a zone is UTC. */
export const incoming = new Conversion({
  text: ({ format }) => (format === 'datetime' ? asUtc : (text) => text.trimEnd()),
  member(schema) {
    if (definitionOf(unwrap(schema)).type !== 'string') return undefined;
    const nothing = takesNull(schema) ? null : undefined;
    return (value) => (value === '' ? nothing : value);
  },
});

/** Nulls are left out, and so are the defaults of members that cannot be null. A member that is required, or has a default of its own, is always sent. */
export const outgoing = new Conversion({
  text: (schema) => (schema.format === 'date' ? (date) => writeValue(schema, date) : undefined),
  member(schema) {
    if (!canBeAbsent(schema)) return undefined;
    const isDefault = takesNull(schema) ? undefined : defaultTestOf(unwrap(schema));
    return (value) => (value == null || isDefault?.(value) ? undefined : value);
  },
});

function asUtc(time: string): string {
  if (/^\d{4}-\d\d-\d\d$/.test(time)) return `${time}T00:00:00Z`;
  return /T[\d:.]+$/.test(time) ? `${time}Z` : time;
}

function defaultTestOf(schema: z.ZodType): ((value: unknown) => boolean) | undefined {
  const { type } = definitionOf(schema);
  const { format } = schema as z.ZodString;
  if (type === 'number' || type === 'bigint' || type === 'boolean') return (value) => !value;
  if (format === 'guid' || format === 'uuid') return (value) => value === zeroGuid;
  if (format === 'date' || format === 'datetime') return (value) => /^0001-01-01(?:T00:00:00Z?)?$/.test(String(value));
  return undefined;
}
