import type { Operation } from '@mortise/contracts';
import { definitionOf, membersOf, type Parameter, parametersOf, unwrap } from '@mortise/contracts/wire';
import type * as z from 'zod';
import type { Endpoint } from '../exchanges/endpoint.js';
import { honoursKeys, longestKey } from '../idempotency/keys.js';
import type { Describe, JsonObject } from '../schemas/json-schema.js';
import { isRequired, othersOf } from '../schemas/parts.js';
import { parseTemplate } from '../urls/path-template.js';
import { pascalCase } from './schemas.js';

const idempotencyKey = {
  name: 'Idempotency-Key',
  in: 'header',
  description: 'A new UUID for each write. A request that repeats it gets the first answer, and is not run again.',
  schema: { type: 'string', maxLength: longestKey },
};

/** Lists what a request can hold outside its body: its arguments, its fixed query and its dialect's own names. */
export function describeParameters(
  { operation, dialect, entity }: Endpoint,
  describe: Describe,
  takesKeys: boolean,
): JsonObject[] {
  const { query } = parseTemplate(operation.path);
  const own = parametersOf(operation).flatMap<JsonObject>((parameter) => {
    const inQuery = query.find(
      ({ placeholder }) => placeholder === parameter.argument || placeholder === parameter.name,
    );
    if (inQuery) return described({ ...parameter, in: 'query', name: inQuery.name, style: 'form' }, true, describe);
    const isSpread =
      parameter.in !== 'path' && parameter.in !== 'header' && parameter.style === 'form' && parameter.explode;
    const leaves = isSpread
      ? leavesOf(operation, parameter, '', [])
      : [{ ...parameter, isRequired: isRequired(parameter.schema) }];
    return leaves.map((leaf) => described(leaf, leaf.isRequired || leaf.in === 'path', describe));
  });
  const fixed = query
    .filter(({ placeholder }) => placeholder === undefined)
    .map(({ name, value }) => ({ name, in: 'query', required: true, schema: { type: 'string', const: value } }));
  const shaping = Object.entries(dialect.description.shaping(operation)).map(([name, schema]) => ({
    name,
    in: 'query',
    schema,
  }));
  const version = entity?.needsEtag ? [{ name: 'If-Match', in: 'header', schema: { type: 'string' } }] : [];
  const isKeyed =
    takesKeys && honoursKeys(operation) && !own.some(({ name }) => /idempotency-key$/i.test(String(name)));
  const all: JsonObject[] = [...own, ...fixed, ...shaping, ...version, ...(isKeyed ? [idempotencyKey] : [])];
  const keyOf = (parameter: JsonObject): string => `${parameter.in} ${parameter.name}`;
  return all.filter((parameter, index) => all.findIndex((other) => keyOf(other) === keyOf(parameter)) === index);
}

/** OpenAPI has no style for a nested structure, so each member of one is a parameter with a dotted name. */
function leavesOf(
  operation: Operation,
  parameter: Parameter,
  prefix: string,
  owners: readonly z.ZodType[],
): (Parameter & { isRequired: boolean })[] {
  const { schema } = parameter;
  const own = unwrap(schema);
  if (definitionOf(own).type !== 'object' || othersOf(own)) return [{ ...parameter, isRequired: isRequired(schema) }];
  if (owners.includes(own)) return [];
  return Object.entries(membersOf(own) ?? {}).flatMap(([member, part]) => {
    const name = prefix + (operation.dialect.queryName?.(member) ?? member);
    const leaves = leavesOf(operation, { ...parameter, name, schema: part }, `${name}.`, [...owners, own]);
    return leaves.map((leaf) => ({ ...leaf, isRequired: leaf.isRequired && isRequired(schema) }));
  });
}

function described(
  { name, in: place, style, explode, schema }: Parameter,
  required: boolean,
  describe: Describe,
): JsonObject {
  const head = { name, in: place, description: schema.description, required: required || undefined };
  const json = describe(schema, pascalCase(name));
  if (style === 'json') return { ...head, content: { 'application/json': { schema: json } } };
  const usual = place === 'path' || place === 'header' ? 'simple' : 'form';
  // Version 3 dropped the style with tabs, and allows the other delimiters only in a query.
  const isStandard = style !== 'tabDelimited' && (place === 'query' || !style.endsWith('Delimited'));
  return {
    ...head,
    style: style === usual || !isStandard ? undefined : style,
    explode: explode === (style === 'form') && isStandard ? undefined : explode,
    schema: json,
  };
}
