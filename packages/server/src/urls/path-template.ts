import { percentDecode } from './pairs.js';

/** A part of a path between slashes: texts with a placeholder between each two, as in `{shelf},{slot}`. */
export interface Segment {
  /** In lower case. They are decoded if the segment has no placeholder, and else as a URL holds them. */
  readonly texts: readonly string[];
  readonly names: readonly string[];
}

/** An operation's path, taken apart. */
export interface PathTemplate {
  readonly segments: readonly Segment[];
  /** The fixed query that the path ends in: each name has a value, or a placeholder for one. */
  readonly query: readonly { readonly name: string; readonly value: string; readonly placeholder?: string }[];
}

export function parseTemplate(template: string): PathTemplate {
  const [path = '', search = ''] = template.split(/\?(?![^{]*\})(.*)/s);
  const query = [...new URLSearchParams(search)].map(([name, value]) => ({
    name,
    value,
    placeholder: /^\{(.+)\}$/.exec(value)?.[1],
  }));
  return { segments: path.split('/').filter(Boolean).map(parseSegment), query };
}

function parseSegment(segment: string): Segment {
  const pieces = segment.split(/\{(.+?)\}/);
  const names = pieces.filter((_piece, index) => index % 2 === 1);
  const texts = pieces.filter((_piece, index) => index % 2 === 0).map(percentDecode);
  return { names, texts: texts.map((text) => (names.length > 0 ? encodeURI(text) : text).toLowerCase()) };
}

/** The same for two paths that differ only in case, or in the names of their placeholders. */
export function shapeOf({ segments, query }: PathTemplate): string {
  const fixed = query.filter(({ placeholder }) => placeholder === undefined).map(({ name, value }) => [name, value]);
  return JSON.stringify([segments.map(({ texts }) => texts), fixed]);
}

/**
 * Gives what each placeholder matches, or undefined if the segment does not fit. It works from the right, as ASP.NET
 * does, so that `{name}.{type}` finds the last dot.
 */
export function matchSegment(texts: readonly string[], segment: string): string[] | undefined {
  // Most placeholders are a whole segment.
  if (texts.length === 2 && texts[0] === '' && texts[1] === '') return segment === '' ? undefined : [segment];
  const lower = segment.toLowerCase();
  const first = texts[0] ?? '';
  const last = texts.at(-1) ?? '';
  if (!lower.startsWith(first) || !lower.endsWith(last)) return undefined;
  const values: string[] = [];
  let end = segment.length - last.length;
  for (let index = texts.length - 2; index > 0; index--) {
    const text = texts[index] ?? '';
    const at = lower.lastIndexOf(text, end - text.length - 1);
    if (at <= first.length) return undefined;
    values.unshift(segment.slice(at + text.length, end));
    end = at;
  }
  return end > first.length ? [segment.slice(first.length, end), ...values] : undefined;
}
