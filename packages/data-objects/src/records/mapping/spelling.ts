import { itemOf } from '@mortise/contracts/wire';
import type { Property } from '../../properties/property.js';
import { serverOmitsZone } from '../../properties/server-zones.js';
import { instantAt } from '../../properties/time-zones.js';
import { type Schema, takes } from '../schemas.js';

/** Converts a property's value as its `sendAs` says, unless the schema takes it as it is. */
export function spell(property: Property, value: unknown, schema: Schema, stored: unknown): unknown {
  const { sendAs } = property.options;
  if (takes(schema, value)) return value;
  // The field has followed other times of the server in having no zone, but this contract demands one.
  if (property.kind === 'dateTime' && /T[\d:.]+$/.test(`${value}`) && !property.multiple) {
    return instantAt(`${value}`.slice(0, 23), property.context.timeZone).toISOString();
  }
  if (!sendAs) return value;
  if (!Array.isArray(value)) return spellItem(property, value, schema, stored);
  if (sendAs === 'commaList') return value.join(',');
  return value.map((item) => spellItem(property, item, itemOf(schema) ?? schema, undefined));
}

/** Everything in an address is text, so an argument may be declared as a text or as a number, whichever the form has. */
export function spellArgument(value: unknown, schema: Schema): unknown {
  if (takes(schema, value) || typeof value === 'object') return value;
  return [String(value), numberOf(value)].find((other) => takes(schema, other)) ?? value;
}

function spellItem(property: Property, item: unknown, schema: Schema, stored: unknown): unknown {
  const { sendAs, scale }: Property['options'] & { scale?: number } = property.options;
  if (sendAs === 'number') return numberOf(item);
  const firstTaken = (...texts: string[]): unknown => texts.find((text) => takes(schema, text)) ?? texts[0];

  if (sendAs === 'timestamp') {
    const zone = typeof stored === 'string' ? (/(Z|[+-]\d\d:\d\d)$/.exec(stored.slice(10))?.[0] ?? '') : undefined;
    const likely = zone ?? (serverOmitsZone(property) ? '' : 'Z');
    return firstTaken(...[likely, 'Z', ''].map((each) => `${item}T00:00:00${each}`));
  }
  if (typeof item !== 'number') return String(item);
  // A pattern may demand a fixed number of decimal places.
  const digits = (minimumFractionDigits = 0): string =>
    item.toLocaleString('en-US', { useGrouping: false, minimumFractionDigits, maximumFractionDigits: 20 });
  return firstTaken(digits(scale), digits(/\.(\d{1,20})$/.exec(`${stored}`)?.[1]?.length ?? 2), digits());
}

/** A text with more digits than a number can hold stays a text, which the contract then refuses. */
function numberOf(value: unknown): unknown {
  const digits = /^[+-]?0*(\d*?)(?:\.(\d*?)0*)?$/.exec(`${value}`.trim());
  const isExact = digits && (Number.isSafeInteger(Number(value)) || `${digits[1]}${digits[2] ?? ''}`.length <= 15);
  return isExact && !Number.isNaN(Number(value)) && value !== '' ? Number(value) : value;
}
