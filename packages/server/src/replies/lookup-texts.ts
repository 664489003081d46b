import { hasAccess, isRecord, memberOf } from '@mortise/contracts/wire';
import type { Exchange } from '../exchanges/exchange.js';
import type { HandlerContext } from '../handlers/context.js';
import { loadItems } from '../lookups/implement-lookup.js';
import { forEachStructure, perShape } from '../schemas/for-each-structure.js';
import { annotationOf } from '../schemas/parts.js';

/** A member that holds the text of another's code, as its `.meta({ textOf: { member, lookup } })` says. */
const companionsIn = perShape((shape) =>
  Object.entries(shape).flatMap(([name, schema]) => {
    const textOf = annotationOf(schema, 'textOf');
    return isRecord(textOf) ? [{ name, member: String(textOf.member), lookup: String(textOf.lookup) }] : [];
  }),
);

/** Fills in, in place, the companions that a handler left empty. Each lookup table is loaded once, if it is needed. */
export async function addLookupTexts(exchange: Exchange, data: unknown, context: HandlerContext): Promise<void> {
  const gaps: { structure: Record<string, unknown>; name: string; lookup: string; code: string }[] = [];
  forEachStructure(exchange.endpoint.operation.output, data, (structure, shape) => {
    for (const { name, member, lookup } of companionsIn(shape)) {
      const code = memberOf(structure, member);
      if (code != null && memberOf(structure, name) == null) gaps.push({ structure, name, lookup, code: String(code) });
    }
  });
  const needed = [...new Set(gaps.map(({ lookup }) => lookup))];
  const loads = needed.map(async (lookup) => [lookup, await textsOf(exchange, lookup, context)] as const);
  const texts = new Map(await Promise.all(loads));
  for (const { structure, name, lookup, code } of gaps) structure[name] = texts.get(lookup)?.get(code.toLowerCase());
}

/** By lower-case code, inactive items included. A table that is not served, or not to this user, has none. */
async function textsOf(exchange: Exchange, name: string, context: HandlerContext): Promise<Map<string, string>> {
  const { endpoint, settings, user } = exchange;
  const { dialect } = endpoint.operation;
  const table = settings.lookups.find(({ address }) => address.name === name && address.dialect.name === dialect.name);
  const usualAccess = settings.authentication ? 'user' : 'anonymous';
  if (!table || !hasAccess(user, table.access ?? usualAccess, settings.policies)) return new Map();
  const items = await loadItems(table, context);
  return new Map(items.map(({ id, text }) => [String(id).toLowerCase(), text ?? String(id)]));
}
