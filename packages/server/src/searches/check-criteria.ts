import { type Criterion, type Operation, resolveInterval } from '@mortise/contracts';
import { standardOperator } from '@mortise/contracts/wire';
import { searchFault, tooFewValues } from './faults.js';

/** Gives each criterion its operator's usual spelling, and refuses an unknown operator or one that lacks values. */
export function checkCriteria(
  criteria: readonly Criterion[],
  { search }: Operation,
  own: readonly string[],
): Criterion[] {
  return criteria.flatMap((criterion) => {
    const { field, operator, values } = criterion;
    if (operator === '') return [];
    if (isInterval(operator)) return criterion;
    const lower = operator.toLowerCase();
    const { code = own.find((name) => name.toLowerCase() === lower), arity = 0 } = standardOperator(operator) ?? {};
    if (code === undefined) throw searchFault('unsupported-operator', `There is no operator "${operator}".`, field);
    if (values.length >= arity) return { field, operator: code, values };
    // The clients of flat criteria send an operator for every field, also for those left empty.
    if (search?.encoding === 'flat') return [];
    throw tooFewValues(code, arity, field);
  });
}

function isInterval(operator: string): boolean {
  try {
    return /^[[(]/.test(operator) && resolveInterval(operator) !== undefined;
  } catch {
    return false;
  }
}
