import { ServiceError } from '@mortise/contracts';

/** A fault in what a request asks of a list. Each dialect spells the codes that it has its own words for. */
export function searchFault(code: string, text: string, path?: string): ServiceError {
  return new ServiceError('validation', [{ code, text, ...(path && { path }) }]);
}

export function unsupportedSort(field: string, advice = ''): ServiceError {
  return searchFault('unsupported-sort', `The rows cannot be sorted by "${field}". ${advice}`.trim());
}

export function tooFewValues(operator: string, arity: number, field: string): ServiceError {
  return searchFault(
    'operator-values',
    `The operator ${operator} needs ${arity === 1 ? 'a value' : 'two values'}.`,
    field,
  );
}
