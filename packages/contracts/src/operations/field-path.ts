import type * as z from 'zod';
import { itemOf, keyLike, membersOf } from '../schemas/structure.js';
import type { Operation } from './operation.js';
import { parametersOf } from './placement.js';

/** Splits `Lines[1].UnitPrice`, `lines.1.unitPrice`, `$.lines[1].unitPrice` or the pointer `/lines/1/unitPrice`. */
export function splitPath(path: string): string[] {
  if (!/^#?\//.test(path)) return path.replace(/^\$(?=$|[.[])/, '').match(/(?<=\[)[^\]]+|[^.[\]]+/g) ?? [];
  const [, ...segments] = path.split('/');
  return segments.map((segment) => segment.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/**
 * Gives the path of a field as a data object knows it: in the contract's spelling, and without the name of the body or
 * the structure argument that holds it. It is undefined for the whole request.
 */
export function fieldPath(operation: Operation, segments: readonly PropertyKey[]): string | undefined {
  const { input = {}, body } = operation;
  const names = segments.map(String);
  const [first = '', ...rest] = names;
  const structures = parametersOf(operation).map(({ schema }) => schema);
  if (body !== undefined && input[body]) structures.unshift(input[body]);

  const argument = keyLike(input, first);
  const schema = argument === undefined ? undefined : input[argument];
  const owner = structures.find((structure) => keyLike(membersOf(structure) ?? {}, first) !== undefined);
  const isHolder = argument !== undefined && (argument === body || membersOf(schema) !== undefined);
  // `value` may be both the body's name and a member of it: the reading that fits the contract wins.
  const fitsHolder = !owner || (rest[0] !== undefined && keyLike(membersOf(schema) ?? {}, rest[0]) !== undefined);
  if (isHolder && fitsHolder) return respell(schema, rest);
  return owner || argument === undefined ? respell(owner, names) : [argument, ...rest].join('.');
}

function respell(root: z.ZodType | undefined, names: readonly string[]): string | undefined {
  let schema = root;
  const spelt = names.map((name) => {
    const members = membersOf(schema) ?? {};
    const key = keyLike(members, name);
    schema = key === undefined ? itemOf(schema) : members[key];
    return key ?? name;
  });
  return spelt.join('.') || undefined;
}
