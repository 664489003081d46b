import type { Operation } from '../operations/operation.js';
import type { Parameter } from '../operations/placement.js';
import { isRecord } from '../schemas/structure.js';

// The styles are those of OpenAPI 3.1, section 4.8.12.

type Style = Pick<Parameter, 'name' | 'style' | 'explode'>;

/** Percent-encodes text. A lone surrogate, on which the built-in function throws, becomes U+FFFD as it does in forms. */
export function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));
}

/** Spells a value that stands alone in a path or a header, with each of its parts escaped. */
export function writeSegment(
  { name, style, explode }: Style,
  value: unknown,
  { json }: Operation,
  escapePart: (part: string) => string,
): string {
  if (style === 'json') return escapePart(json.stringify(value));
  const parts = partsOf(value, escapePart, explode ? '=' : ',', json.stringify);
  if (style === 'label') return `.${parts.join(explode ? '.' : ',')}`;
  if (style !== 'matrix') return parts.join(delimiterOf(style, escapePart));
  const prefix = `;${escapePart(name)}=`;
  if (!explode) return prefix + parts.join(',');
  return parts.map((part) => (isRecord(value) ? ';' : prefix) + part).join('');
}

/** Spells a value of a query string, a cookie or a form as encoded `name=value` pairs. Nulls are left out. */
export function writePairs({ name, style, explode }: Style, value: unknown, operation: Operation): string[] {
  const { json, dialect } = operation;
  if (value == null) return [];
  if (style === 'json') return [`${encode(name)}=${encode(json.stringify(value))}`];
  if (style === 'deepObject') return flatten(name, value, (owner, member) => `${owner}[${member}]`);
  if (explode) {
    const spell = dialect.queryName ?? String;
    return flatten(isRecord(value) ? '' : name, value, (owner, member) => (owner && `${owner}.`) + spell(member));
  }
  const parts = partsOf(value, encode, delimiterOf(style, encode), json.stringify);
  return parts.length > 0 ? [`${encode(name)}=${parts.join(delimiterOf(style, encode))}`] : [];
}

function delimiterOf(style: Style['style'], escapePart: (part: string) => string): string {
  if (style === 'spaceDelimited') return escapePart(' ');
  if (style === 'tabDelimited') return escapePart('\t');
  return style === 'pipeDelimited' ? escapePart('|') : ',';
}

function partsOf(
  value: unknown,
  escapePart: (part: string) => string,
  joiner: string,
  stringify: (value: unknown) => string,
): string[] {
  const text = (part: unknown): string => escapePart(typeof part === 'object' ? stringify(part) : String(part));
  if (!isRecord(value)) return [value].flat().flatMap((item) => (item == null ? [] : text(item)));
  return Object.entries(value).flatMap(([name, member]) => (member == null ? [] : text(name) + joiner + text(member)));
}

/** A list of scalars repeats its name; a list of structures numbers its items, as model binders expect. */
function flatten(name: string, value: unknown, nest: (owner: string, member: string) => string): string[] {
  if (value == null) return [];
  if (Array.isArray(value)) {
    return value.flatMap((item, index) => flatten(typeof item === 'object' ? `${name}[${index}]` : name, item, nest));
  }
  if (isRecord(value))
    return Object.entries(value).flatMap(([member, part]) => flatten(nest(name, member), part, nest));
  return [`${encode(name)}=${encode(String(value))}`];
}
