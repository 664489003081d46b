import type { Slot } from './types.js';
import { folded } from './words.js';

/** The arguments by which an operation pages. A member of a structure argument is named by its dotted path. */
export type Paging = (
  | { skip: string; take?: string; firstRow?: number }
  | { page: string; pageSize?: string; firstPage?: number; checkFirstPage?: boolean }
  | { cursor: string; take?: string; after?: string }
  | { links: true; take?: string }
) & { count?: string };

/** The arguments by which an operation sorts. */
export interface Sorting {
  argument: string;
  ascending?: string;
  descending?: string;
  direction?: { argument: string; ascending: string | number | boolean; descending: string | number | boolean };
  fields?: string[] | Record<string, string>;
  single?: boolean;
  flat?: boolean;
}

/** For each operator, how the arguments that take it are named: `{ GE: '{field}_gte' }`. */
export type OperatorPatterns = Record<string, string | string[]>;

/** How an operation takes criteria, paging and sorting. The settings mean what they do in `@mortise/contracts`. */
export interface Search {
  /** The structure argument whose members are the criteria. Without it, the arguments themselves are. */
  criteria?: string;
  encoding?: 'values' | 'flat' | 'operators';
  operators?: OperatorPatterns;
  /** True to page by the dialect's own names, else the arguments that do it. */
  paging?: true | Paging;
  /** True to sort by the dialect's own names, else the arguments that do it. */
  sort?: true | Sorting;
  /** It takes a filter expression. */
  filter?: boolean;
  filterArgument?: string;
  /** The dotted path of the rows, in a reply that wraps them. */
  rows?: string;
  /** Where a reply has the total, the next page's token or link, and the flag for more rows. */
  total?: string;
  next?: string;
  more?: string;
}

/** The arguments of some paging, by the settings that name them. */
export function pagingArguments(paging: Paging): [setting: string, argument: string][] {
  return Object.entries(paging).flatMap(([setting, value]) =>
    typeof value === 'string' && setting !== 'after' ? [[setting, value] as [string, string]] : [],
  );
}

/** The arguments of a sort. There are several where each field has its own. */
export function sortArguments({ argument, direction, fields = [] }: Sorting): string[] {
  if (!argument.includes('{field}')) return direction ? [argument, direction.argument] : [argument];
  return Object.values(fields).map((name) => argument.replace('{field}', () => name));
}

/** The arguments by which a search pages, sorts or takes a filter expression. */
export function shapingArguments({ paging, sort, filterArgument }: Search): string[] {
  return [
    ...(typeof paging === 'object' ? pagingArguments(paging).map(([, argument]) => argument) : []),
    ...(typeof sort === 'object' ? sortArguments(sort) : []),
    ...(filterArgument === undefined ? [] : [filterArgument]),
  ];
}

/** The name of a criterion without the wrapping that some APIs give it: `name` for `filter[name]`. */
export function bareName(name: string): string {
  return name.replace(/^(filters?|where|q|search|criteria)(?:\[(.+?)\]|\.(.+))$/i, '$2$3');
}

/** An argument that compares a field in one way: `price_gte`. */
export interface Comparison {
  readonly slot: Slot;
  readonly field: string;
  readonly operator: string;
  readonly pattern: string;
}

/**
 * Groups comparisons by their field, and keeps those whose field is real: another argument, a member of the rows, or
 * compared in more than one way. That leaves out `check_in` and `assigned_to`.
 */
export function comparedFields(
  comparisons: readonly Comparison[],
  slots: readonly Slot[],
  row: readonly Slot[],
): Map<string, Comparison[]> {
  const members = new Set(row.map(({ name }) => folded(name)));
  const names = new Set(slots.map(({ name }) => name));
  const fields = new Map<string, Comparison[]>();
  for (const comparison of comparisons) {
    // An argument that is named as a member of the rows is a criterion on that member.
    if (comparison.slot.required || members.has(folded(bareName(comparison.slot.name)))) continue;
    if (!fields.get(comparison.field)?.push(comparison)) fields.set(comparison.field, [comparison]);
  }
  const isReal = (field: string): boolean => names.has(field) || members.has(folded(bareName(field)));
  return new Map([...fields].filter(([field, own]) => own.length > 1 || isReal(field)));
}

/** Finds the arguments that are named by some patterns. The longest pattern wins: `_not_in` before `_in`. */
export function comparisonsBy(operators: OperatorPatterns, slots: readonly Slot[]): Comparison[] {
  const patterns = Object.entries(operators)
    .flatMap(([operator, own]) =>
      [own].flat().map((pattern) => ({ operator, pattern, parts: pattern.split(/\{field\}/i) })),
    )
    .sort((a, b) => b.pattern.length - a.pattern.length);
  return slots.flatMap((slot) => {
    const { name } = slot;
    const found = patterns.find(
      ({ parts: [before = '', after = ''] }) =>
        name.length > before.length + after.length && name.startsWith(before) && name.endsWith(after),
    );
    if (!found) return [];
    const { operator, pattern, parts } = found;
    const inner = name.slice(parts[0]?.length, name.length - (parts[1]?.length ?? 0));
    if (!pattern.includes('{Field}')) return { slot, field: inner, operator, pattern };
    const field = inner.charAt(0).toLowerCase() + inner.slice(1);
    return field === inner ? [] : { slot, field, operator, pattern };
  });
}
