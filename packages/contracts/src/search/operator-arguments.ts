import type * as z from 'zod';
import type { Arguments, Operation } from '../operations/operation.js';
import type { Criterion } from '../operations/search.js';
import { itemOf, memberOf } from '../schemas/structure.js';
import { schemaAt } from './argument-paths.js';

// Many APIs have an argument for each way to compare a field: `price_gte`, `name__icontains`, `minPrice`.

/** The operators whose argument will do for another. */
const standIns: Readonly<Record<string, string>> = {
  Earlier: 'LT',
  Later: 'GT',
  In: 'EQ',
  EQ: 'In',
  NIn: 'NEQ',
  NEQ: 'NIn',
};

/** Gives the arguments that hold a criterion by their names; undefined if the operation has none for it. */
export function writeByOperator(
  { search }: Operation,
  members: Readonly<Record<string, z.ZodType>>,
  { field, operator, values }: Criterion,
): Arguments | undefined {
  const capitalised = field.charAt(0).toUpperCase() + field.slice(1);
  const write = (code: string | undefined, given: readonly unknown[]): Arguments | undefined => {
    const name = [memberOf(search?.operators, code ?? '') ?? []]
      .flat()
      .map((pattern) => pattern.replace('{field}', () => field).replace('{Field}', () => capitalised))
      .find((candidate) => schemaAt(members, candidate));
    if (name === undefined || given.length === 0) return undefined;
    if (itemOf(schemaAt(members, name))) return { [name]: given };
    if (code === 'In' || code === 'NIn') return { [name]: given.join(',') };
    return given.length === 1 ? { [name]: given[0] } : undefined;
  };
  if (operator === 'NL' || operator === 'NNL') {
    return write(operator, [true]) ?? write(operator === 'NL' ? 'NNL' : 'NL', [false]);
  }
  if (operator !== 'BW') return write(operator, values) ?? write(memberOf(standIns, operator), values);
  const [from, to] = [write('GE', values.slice(0, 1)), write('LE', values.slice(1))];
  return from && to && values.length === 2 ? { ...from, ...to } : undefined;
}

/**
 * Gives the criterion that an argument such as `price_gte` stands for. A server reads each argument as a criterion of
 * its own name, with `EQ` or `In`; one that is named by none of the operation's operators stays as it is.
 */
export function criterionOfArgument({ search }: Operation, criterion: Criterion): Criterion {
  const { field: argument, values } = criterion;
  const patterns = Object.entries(search?.operators ?? {})
    .flatMap(([code, own]) => [own].flat().map((pattern) => ({ code, pattern })))
    // The longer pattern is the more exact: `_not_in` before `_in`.
    .sort((a, b) => b.pattern.length - a.pattern.length);
  for (const { code, pattern } of patterns) {
    const [before = '', after = ''] = pattern.split(/\{field\}/i);
    const name = argument.slice(before.length, argument.length - after.length);
    if (name === '' || before + name + after !== argument) continue;
    const field = pattern.includes('{Field}') ? name.charAt(0).toLowerCase() + name.slice(1) : name;
    if (code === 'NL' || code === 'NNL') {
      return { field, operator: (code === 'NL') === (String(values[0]) === 'true') ? 'NL' : 'NNL', values: [] };
    }
    const isJoined = criterion.operator === 'EQ' && (code === 'In' || code === 'NIn');
    const operator = values.length > 1 && (code === 'EQ' || code === 'NEQ') ? (standIns[code] ?? code) : code;
    return { field, operator, values: isJoined ? String(values[0]).split(',') : values };
  }
  return criterion;
}
