import type { Operation, Service } from '../src/model/services.js';
import type { Member, Type } from '../src/model/types.js';

export const string: Type = { kind: 'string' };
export const integer: Type = { kind: 'integer', bits: 32 };

export const ref = (name: string): Type => ({ kind: 'reference', name });
export const array = (item: Type): Type => ({ kind: 'array', item });
export const oneOf = (...values: (string | number | boolean | null)[]): Type => ({ kind: 'enum', values });

/** A structure, in which a name that ends in `?` is optional. */
export function struct(members: Record<string, Type | Omit<Member, 'name'>>): Type & { kind: 'object' } {
  return {
    kind: 'object',
    members: Object.entries(members).map(([name, given]) => ({
      name: name.replace(/\?$/, ''),
      required: !name.endsWith('?'),
      ...('kind' in given ? { type: given } : given),
    })),
  };
}

export function named(types: Record<string, Type>): { name: string; type: Type }[] {
  return Object.entries(types).map(([name, type]) => ({ name, type }));
}

export function serviceOf(title: string, ...operations: (Partial<Operation> & { name: string })[]): Service {
  return {
    name: `I${title}Service`,
    title,
    dialect: 'plain',
    operations: operations.map((operation) => ({ method: 'GET', path: 'things', arguments: [], ...operation })),
  };
}
