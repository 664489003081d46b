import { beef } from '@mortise/contracts';
import * as z from 'zod';
import type { HandlerContext } from '../../handlers/context.js';
import type { Implementation } from '../../handlers/implement.js';
import { implementRoutes, type Route } from '../../handlers/routes.js';
import { type LookupEntry, type LookupImplementation, loadItems } from '../../lookups/implement-lookup.js';
import { fitsWildcard, readWildcard } from '../../searches/wildcard.js';
import { namesOf } from '../http.js';

const ReferenceItem = z
  .looseObject({
    code: z.string(),
    text: z.string(),
    sortOrder: z.int32().optional(),
    isActive: z.boolean().optional(),
  })
  .meta({ title: 'ReferenceItem' });
type ReferenceItem = z.output<typeof ReferenceItem>;

const inactivity = { $inactive: z.boolean().optional(), $includeInactive: z.boolean().optional() };

interface Selection {
  readonly codes?: readonly string[];
  readonly text?: string;
  readonly $inactive?: boolean;
  readonly $includeInactive?: boolean;
}

/** Serves each list of reference data at its own path, and several at once at their batch path. */
export function serveReferenceData(tables: readonly LookupImplementation[]): Implementation {
  const lists = tables.map(
    (table): Route => ({
      name: `get ${table.address.name}`,
      operation: {
        method: 'GET',
        path: pathOf(table),
        input: { codes: z.array(z.string()).optional(), text: z.string().optional(), ...inactivity },
        output: z.array(ReferenceItem),
        access: table.access,
      },
      handle: (selection, context) => select(table, selection, context),
    }),
  );
  const batchPaths = [...new Set(tables.map(batchPathOf))];
  const batches = batchPaths.map((path) =>
    batchRoute(
      path,
      tables.filter((table) => batchPathOf(table) === path),
    ),
  );
  return implementRoutes('ReferenceData', beef, [...lists, ...batches]);
}

function pathOf({ address: { name, path } }: LookupImplementation): string {
  return path ?? `ref/${encodeURIComponent(name)}`;
}

function batchPathOf(table: LookupImplementation): string {
  return table.batchPath ?? /^(?:.*\/)?ref(?=\/)/.exec(pathOf(table))?.[0] ?? 'ref';
}

/** A list that demands more than a user is only served at its own path, where that is checked. */
function batchRoute(path: string, tables: readonly LookupImplementation[]): Route {
  const isOpen = tables.every(({ access }) => access === 'anonymous');
  return {
    name: `get ${path}`,
    operation: {
      method: 'GET',
      path,
      input: { names: z.array(z.string()).optional(), ...inactivity },
      output: z.record(z.string(), z.array(ReferenceItem)),
      access: isOpen ? 'anonymous' : undefined,
    },
    async handle({ names = [], ...selection }, context) {
      const asked = new Map(namesOf(String(names))?.map((name) => [name.toLowerCase(), '']));
      for (const [name, codes] of new URL(context.request.url).searchParams) asked.set(name.toLowerCase(), codes);
      const offered = tables.filter(({ access }) => typeof access !== 'object' && (access !== 'user' || context.user));
      const lists = offered.map(async (table) => {
        const { name } = table.address;
        const codes = asked.get(name.toLowerCase());
        if (codes === undefined) return [];
        return [[camelCase(name), await select(table, { ...selection, codes: namesOf(codes) }, context)]];
      });
      return Object.fromEntries((await Promise.all(lists)).flat());
    },
  };
}

async function select(table: LookupImplementation, selection: Selection, context: HandlerContext): Promise<object[]> {
  const { codes, text, $inactive, $includeInactive } = selection;
  const wanted = codes && new Set(codes.map((code) => code.toLowerCase()));
  const wildcard = readWildcard(text ?? '*', 'text');
  const items = (await loadItems(table, context)).map(referenceItemOf);
  return items
    .filter((item) => ($inactive || $includeInactive || isCurrent(item)) && fitsWildcard(wildcard, item.text))
    .filter(({ code }) => !wanted || wanted.has(code.toLowerCase()))
    .sort((a, b) => (a.sortOrder ?? 0) - (b.sortOrder ?? 0));
}

function referenceItemOf({ id, text, active, attributes = {} }: LookupEntry): ReferenceItem {
  const code = String(id);
  const given = Object.entries(attributes).filter(([, value]) => value != null);
  return { id: code, ...Object.fromEntries(given), code, text: text ?? code, isActive: active ?? true };
}

function isCurrent({ isActive, startDate, endDate }: ReferenceItem): boolean {
  const today = new Date().toISOString().slice(0, 10);
  const day = (date: unknown): string =>
    (date instanceof Date ? date.toISOString() : String(date ?? today)).slice(0, 10);
  return isActive === true && day(startDate) <= today && today <= day(endDate);
}

/** Lowers the leading capitals but for one that starts a word, so `UKRegion` gives `ukRegion`. */
function camelCase(name: string): string {
  return name.replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (capitals) => capitals.toLowerCase());
}
