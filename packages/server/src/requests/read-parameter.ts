import { memberOf, membersOf, type Parameter, parametersOf } from '@mortise/contracts/wire';
import type * as z from 'zod';
import type { Exchange } from '../exchanges/exchange.js';
import { isList, isRequired, isStructure, itemAt, othersOf } from '../schemas/parts.js';
import { Pairs, percentDecode } from '../urls/pairs.js';
import { parseJson, type Reading } from './json.js';
import { fromPairs, fromText } from './text-values.js';

// The styles are those of OpenAPI 3.1, section 4.8.12.

const delimiters: Partial<Record<Parameter['style'], RegExp>> = {
  spaceDelimited: / |%20/,
  tabDelimited: /\t|%09/,
  pipeDelimited: /\||%7C/i,
};

/** Reads an argument from the path, the query, a header or a cookie; undefined if it is not there. */
export function readParameter(exchange: Exchange, parameter: Parameter, reading: Reading): unknown {
  const { request, placeholders, query, endpoint } = exchange;
  const { name, argument, schema, style, explode } = parameter;
  if (parameter.in === 'path') {
    return fromSegment(parameter, placeholders.get(argument) ?? placeholders.get(name), percentDecode, reading);
  }
  if (parameter.in === 'header') {
    return fromSegment(parameter, request.headers.get(name) ?? undefined, (part) => part.trim(), reading);
  }
  const given = parameter.in === 'query' ? query : Pairs.ofCookies(request.headers.get('cookie'));
  const pairs = endpoint.operation.dialect.ignoresCase ? given : given.caseSensitive();
  if (style === 'json' || (!explode && style !== 'deepObject')) {
    const encoded = pairs.encodedValues(name);
    const joined = encoded.length > 1 && isList(schema) && style === 'form' ? encoded.join(',') : encoded[0];
    return fromSegment(parameter, joined, percentDecode, reading);
  }
  if (style === 'deepObject' || !isStructure(schema)) return fromPairs(schema, pairs.within(name), reading);

  // The members of a structure are spread, so an open one would otherwise take the other parameters too.
  const others = parametersOf(endpoint.operation).filter((other) => other !== parameter && other.in === parameter.in);
  const own = othersOf(schema) ? pairs.without(others.map((other) => other.name)) : pairs;
  return fromPairs(schema, own, reading) ?? (isRequired(schema) ? {} : undefined);
}

/** Reads a value that is spelt as one text. Its parts are split before they are decoded, so they can hold a comma. */
function fromSegment(
  parameter: Parameter,
  segment: string | undefined,
  decode: (part: string) => string,
  reading: Reading,
): unknown {
  if (segment === undefined) return undefined;
  const { schema, style, explode } = parameter;
  if (style === 'json') return parseJson(decode(segment), reading) ?? decode(segment);
  const isRecord = isStructure(schema);
  const isSpread = explode && (isRecord || isList(schema));
  let text = segment;
  if (style === 'label') text = segment.replace(/^\./, '');
  if (style === 'matrix') text = segment.replace(isRecord && explode ? /^;/ : /^;[^=]*=?/, '');
  if (!isRecord && !isList(schema)) return fromText(schema, decode(text), reading);

  let delimiter: RegExp | string = delimiters[style] ?? ',';
  if (style === 'label' && isSpread) delimiter = '.';
  if (style === 'matrix' && isSpread) delimiter = isRecord ? ';' : /;[^;=]*=/;
  const parts = text === '' ? [] : text.split(delimiter);
  if (!isRecord) return readItems(schema, parts.map(decode), reading);
  const sequence = explode ? parts.flatMap((part) => /^([^=]*)=?(.*)$/s.exec(part)?.slice(1) ?? []) : parts;
  return readMembers(schema, sequence.map(decode), reading);
}

function readItems(schema: z.ZodType, texts: readonly string[], reading: Reading): unknown[] {
  // Many clients encode the commas between items too, which is plain to see where the items are numbers.
  const isNumeric = typeof fromText(itemAt(schema, 0), '1', reading) !== 'string';
  const items = texts.flatMap((text) => (isNumeric && /^[\d.,+-]+$/.test(text) ? text.split(',') : text));
  return items.map((text, index) => fromText(itemAt(schema, index), text, reading));
}

/** Names and values take turns in the sequence. */
function readMembers(schema: z.ZodType, sequence: readonly string[], reading: Reading): Record<string, unknown> {
  const entries = sequence.flatMap((name, index) => {
    if (index % 2 === 1 || name === '__proto__') return [];
    const member = memberOf(membersOf(schema), name) ?? othersOf(schema);
    return [[name, fromText(member, sequence[index + 1] ?? '', reading)]];
  });
  return Object.fromEntries(entries);
}
