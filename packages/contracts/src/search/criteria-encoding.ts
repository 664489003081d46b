import type * as z from 'zod';
import type { Arguments, Operation } from '../operations/operation.js';
import type { Criterion, CriterionValue } from '../operations/search.js';
import { isRecord, itemOf, memberOf, membersOf } from '../schemas/structure.js';
import { writeByOperator } from './operator-arguments.js';
import { pagingNames } from './paging-arguments.js';
import { sortNames } from './sort-arguments.js';

type Members = Readonly<Record<string, z.ZodType>>;

/** The members that every current Xomega criteria structure has beside its criteria. */
const shapingMembers = ['skip', 'take', 'getTotalCount', 'sort'];

/** The schemas of the arguments, or of the members of one, that hold an operation's criteria. */
export function criteriaMembers({ input = {}, search }: Operation): Members {
  return search?.criteria === undefined ? input : (membersOf(input[search.criteria]) ?? {});
}

/** Gives the members that hold a criterion, or undefined if the operation's arguments cannot express it. */
export function writeCriterion(operation: Operation, criterion: Criterion): Arguments | undefined {
  const { field, operator, values } = criterion;
  const members = criteriaMembers(operation);
  const encoding = operation.search?.encoding;
  const schema = memberOf(members, field);
  if (encoding === 'operators' && memberOf(membersOf(schema), 'values')) return { [field]: { operator, values } };

  const isList = itemOf(schema) !== undefined;
  const value = isList && values.length > 0 ? values : values[0];
  if (encoding === 'flat' && memberOf(members, `${field}Operator`)) {
    const second = isList ? undefined : values[1];
    const fits = (value === undefined || schema) && (second === undefined || memberOf(members, `${field}2`));
    if (!fits || (!isList && values.length > 2)) return undefined;
    return { [`${field}Operator`]: operator, [field]: value, ...(second !== undefined && { [`${field}2`]: second }) };
  }
  const isEquality = /^(eq|in)$/i.test(operator) && (isList || values.length === 1);
  return schema && isEquality ? { [field]: value } : writeByOperator(operation, members, criterion);
}

/** Finds the criteria in an operation's arguments. A value whose operator could be given, but is not, is ignored. */
export function readCriteria(operation: Operation, input: Arguments): Criterion[] {
  const { search = {}, body } = operation;
  const members = criteriaMembers(operation);
  const given = search.criteria === undefined ? input : input[search.criteria];
  if (!isRecord(given)) return [];

  const isFlat = search.encoding === 'flat';
  const hasOperator = (field: string): boolean => isFlat && Object.hasOwn(members, `${field}Operator`);
  const ignored = [
    ...(search.encoding === 'operators' ? shapingMembers : []),
    ...(search.criteria === undefined ? [body] : []),
    ...shapingArguments(operation),
  ];
  return Object.keys(members).flatMap((name): Criterion[] => {
    const value = memberOf(given, name);
    if (value == null || ignored.includes(name)) return [];
    if (isFlat && name.endsWith('Operator')) {
      const field = name.slice(0, -'Operator'.length);
      return [{ field, operator: String(value), values: listOf(memberOf(given, field), memberOf(given, `${field}2`)) }];
    }
    if (hasOperator(name) || (name.endsWith('2') && hasOperator(name.slice(0, -1)))) return [];
    if (isRecord(value)) {
      const isCriterion = search.encoding === 'operators' && typeof value.operator === 'string';
      return isCriterion ? [{ field: name, operator: String(value.operator), values: listOf(value.values) }] : [];
    }
    const values = listOf(value);
    return values.length > 0 ? [{ field: name, operator: Array.isArray(value) ? 'In' : 'EQ', values }] : [];
  });
}

/** The names, among those of the criteria, that page, sort or filter. */
function shapingArguments({ search = {} }: Operation): string[] {
  const { criteria, paging, sort, filterArgument } = search;
  const names = [
    ...(typeof paging === 'object' ? Object.values(pagingNames(paging)) : []),
    ...(typeof sort === 'object' ? [...sortNames(sort), sort.direction?.argument] : []),
    filterArgument,
  ];
  const prefix = criteria === undefined ? '' : `${criteria}.`;
  return names.flatMap((name) => (name?.startsWith(prefix) ? name.slice(prefix.length) : []));
}

function listOf(...values: unknown[]): CriterionValue[] {
  return values.flat().filter((value) => value != null) as CriterionValue[];
}
