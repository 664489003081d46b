import type { Arguments, Operation } from '../operations/operation.js';
import type { SortArgument, SortField } from '../operations/search.js';
import { itemOf } from '../schemas/structure.js';
import { argumentAt, schemaAt } from './argument-paths.js';

/** Each field that the server can sort by, with the server's name for it; undefined if it can sort by any. */
function namedFields({ fields }: SortArgument): Map<string, string> | undefined {
  if (!fields) return undefined;
  return new Map(Array.isArray(fields) ? fields.map((field) => [field, field]) : Object.entries(fields));
}

function fill(pattern: string, name: string): string {
  return pattern.replace('{field}', () => name);
}

function patternsOf(spelling: SortArgument): Record<SortField['direction'], string> {
  const { ascending = '{field}', descending = spelling.direction ? '{field}' : '-{field}' } = spelling;
  return { asc: ascending, desc: descending };
}

/** Tells whether an operation can sort by a field. */
export function sortsBy({ search: { sort } = {} }: Operation, field: string): boolean {
  return (
    sort === true || (sort !== undefined && (namedFields(sort)?.has(field) ?? !(sort.flat && field.includes('.'))))
  );
}

/** Gives the most fields that an operation can sort by at once. */
export function sortLimit({ search: { sort } = {} }: Operation): number {
  if (!sort) return 0;
  return sort !== true && (sort.single ?? sort.direction) ? 1 : Number.POSITIVE_INFINITY;
}

/** Gives the arguments that take the fields of a sort. There are several where each field has its own. */
export function sortNames(spelling: SortArgument): string[] {
  const { argument } = spelling;
  if (!argument.includes('{field}')) return [argument];
  return [...(namedFields(spelling)?.values() ?? [])].map((name) => fill(argument, name));
}

/** Gives the arguments that ask for an order; undefined if the operation cannot sort in that way. */
export function writeSort(
  operation: Operation,
  spelling: SortArgument,
  sort: readonly SortField[],
): Arguments | undefined {
  if (sort.length > sortLimit(operation) || !sort.every(({ field }) => sortsBy(operation, field))) return undefined;
  const { argument, direction: second } = spelling;
  const names = namedFields(spelling);
  const parts = new Map<string, unknown[]>();
  const add = (name: string, part: unknown): unknown => parts.set(name, [...(parts.get(name) ?? []), part]);
  for (const { field, direction } of sort) {
    const name = names?.get(field) ?? field;
    add(fill(argument, name), fill(patternsOf(spelling)[direction], name));
    if (second) add(second.argument, direction === 'desc' ? second.descending : second.ascending);
  }
  const joined = (name: string, keys: unknown[]): unknown =>
    itemOf(schemaAt(operation.input, name)) ? keys : keys.length > 1 ? keys.join(',') : keys[0];
  return Object.fromEntries([...parts].map(([name, keys]) => [name, joined(name, keys)]));
}

/** Finds the order that the arguments of a call ask for. */
export function readSort(operation: Operation, spelling: SortArgument, input: Arguments): SortField[] {
  const { asc, desc } = patternsOf(spelling);
  const names = [...(namedFields(spelling) ?? [])];
  const partsOf = (argument: string): string[] => {
    const given = argumentAt(operation, input, argument) ?? [];
    const parts = Array.isArray(given) || desc.includes(',') ? [given].flat() : String(given).split(',');
    return parts.map((part) => String(part).trim()).filter(Boolean);
  };
  if (spelling.argument.includes('{field}')) {
    return names.flatMap(([field, name]) =>
      partsOf(fill(spelling.argument, name)).map(
        (key): SortField => ({ field, direction: key === desc ? 'desc' : 'asc' }),
      ),
    );
  }
  const second = spelling.direction;
  const directions = second ? partsOf(second.argument) : [];
  return partsOf(spelling.argument).map((key, index) => {
    const descending = asc === desc ? undefined : nameIn(key, desc);
    const name = descending || nameIn(key, asc) || key;
    const isDescending = second
      ? directions[index]?.toLowerCase() === String(second.descending).toLowerCase()
      : Boolean(descending);
    return { field: names.find(([, own]) => own === name)?.[0] ?? name, direction: isDescending ? 'desc' : 'asc' };
  });
}

function nameIn(key: string, pattern: string): string | undefined {
  const [before = '', after = ''] = pattern.split('{field}');
  return key.startsWith(before) && key.endsWith(after)
    ? key.slice(before.length, key.length - after.length)
    : undefined;
}
