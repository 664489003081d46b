import type { Property } from '../properties/property.js';

/** A value in a form that `<` and `===` compare as its kind means it. */
export type Comparable = number | bigint | string;

const numberKinds = ['integer', 'bigInteger', 'decimal', 'money', 'percent'];

export function isNumeric({ kind }: Property): boolean {
  return numberKinds.includes(kind);
}

export function isCalendar({ kind }: Property): boolean {
  return kind === 'date' || kind === 'dateTime';
}

export function hasZone(timestamp: unknown): boolean {
  return /T.*(Z|[+-]\d\d:\d\d)$/i.test(String(timestamp));
}

/** Gives one item as a comparable. A zoneless timestamp counts as UTC, so it compares truly with its like only. */
export function comparable(property: Property, item: unknown): Comparable {
  if (isNumeric(property)) return typeof item === 'bigint' ? item : Number(item);
  const text = String(item);
  switch (property.kind) {
    case 'date':
      return text.slice(0, 10);
    case 'dateTime':
      return Date.parse(hasZone(text) || text.length === 10 ? text : `${text}Z`);
    case 'time':
      return text.split(':').reduce((seconds, part, index) => seconds + Number(part) * 60 ** (2 - index), 0);
    case 'guid':
      return text.toLowerCase();
    default:
      return text;
  }
}
