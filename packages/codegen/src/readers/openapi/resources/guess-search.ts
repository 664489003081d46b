import type { Findings } from '../../../diagnostics/findings.js';
import { createsByName, isPlaceholder, segmentsOf } from '../../../model/routes.js';
import { type Paging, pagingArguments, type Search, shapingArguments } from '../../../model/searches.js';
import type { Operation } from '../../../model/services.js';
import type { TypeIndex } from '../../../model/type-index.js';
import { argumentsOf, type ListFacts, replyOf } from '../searches/list-facts.js';
import { operatorRules } from '../searches/operator-rules.js';
import { countArgumentOf, pagingRules } from '../searches/paging-rules.js';
import { rowsRules, sequelOf, totalRules } from '../searches/reply-rules.js';
import { sortRules } from '../searches/sort-rules.js';

/** The last word of a path under which a POST searches. */
export const searchVerb = /^(search|query|filter|find|list|paginate)$/i;

interface SearchContext {
  /** The title of the service. */
  readonly service: string;
  /** For each operation, the headers that the document declares for its reply. */
  readonly headers: readonly (readonly string[] | undefined)[];
  readonly types: TypeIndex;
  readonly findings: Findings;
}

/** Notes how each operation of a service that gives rows pages, sorts and compares them, by the usual habits of APIs. */
export function markSearches(
  operations: readonly Operation[],
  { service, headers, types, findings }: SearchContext,
): void {
  const replaces = (operation: Operation): boolean =>
    operation.method === 'PATCH' || (operation.method === 'PUT' && !createsByName(operation));
  const written = new Set(operations.filter(replaces).map(({ path }) => path));
  for (const [index, operation] of operations.entries()) {
    const { method, path, output } = operation;
    if (method !== 'GET' && !(method === 'POST' && searchVerb.test(segmentsOf(path).at(-1) ?? ''))) continue;
    const name = `${service}.${operation.name}`;
    const facts = {
      name,
      operation,
      types,
      arguments: argumentsOf(operation, types),
      reply: replyOf(output, types),
      headers: headers[index] ?? [],
      row: [],
    };
    const search = searchOf(facts, written.has(path), findings);
    // What is undefined is left out, so that the model has only what was found.
    if (search && Object.values(search).some(Boolean)) operation.search = JSON.parse(JSON.stringify(search));
  }
}

/** @param isWritten What it gives can be replaced as a whole, as a cart can and a page of rows cannot. */
function searchOf(known: ListFacts, isWritten: boolean, findings: Findings): Search | undefined {
  const { operation, types } = known;
  const subject = { operation: known.name };
  let rows: string | undefined;
  if (!types.membersOf(types.itemOf(operation.output))) {
    const last = segmentsOf(operation.path).at(-1) ?? '';
    const likely = pagingRules.rules.reduce<Paging | undefined>((found, { match }) => found ?? match(known), undefined);
    const isPaged = likely !== undefined && pagingArguments(likely).length > 1;
    if (!isPaged && (isWritten || isPlaceholder(last))) return undefined;
    rows = findings.apply(rowsRules, { ...known, isPaged, last }, subject);
    if (rows === undefined) return undefined;
  }

  const facts = { ...known, row: types.membersOf(types.rowOf({ ...operation, search: { rows } })) ?? [] };
  const found = findings.apply(pagingRules, facts, subject);
  const paging = found && { ...found, count: countArgumentOf(facts) };
  const sort = findings.apply(sortRules, facts, subject);
  const total = findings.apply(totalRules, { ...facts, paging }, subject);

  const shaping = shapingArguments({ paging, sort });
  const criteria = holderOf(facts, shaping);
  const slots = facts.arguments.filter(({ holder, path }) => holder === criteria && !shaping.includes(path));
  const operators = findings.apply(operatorRules, { ...facts, criteria: slots.map(({ slot }) => slot) }, subject);
  return { criteria, operators, paging, sort, rows, total, ...(paging && sequelOf(facts, paging)) };
}

/** Finds the one structure argument whose members are the criteria, where nothing beside it is a criterion. */
function holderOf({ arguments: args, types }: ListFacts, shaping: readonly string[]): string | undefined {
  const rest = args.filter(({ holder, path }) => holder === undefined && !shaping.includes(path));
  const unused = rest.filter(({ path }) => !shaping.some((argument) => argument.startsWith(`${path}.`)));
  const [only, other] = rest.length > 1 ? unused : rest;
  return only && !other && types.membersOf(only.slot.type) ? only.path : undefined;
}
