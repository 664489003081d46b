import type { DataObject } from '../../model/data-objects.js';
import type { ParameterSources } from '../../model/views.js';
import { folded } from '../../model/words.js';
import { type Address, sharedKeys } from './addresses.js';
import type { Kind, Screens } from './screens.js';

/** Rows, and the path that they were read by. */
export interface Rows {
  readonly list: DataObject;
  readonly read: Address;
}

/**
 * Says where a row finds each key of an operation on its record: among the keys that the rows were read by, or in the
 * row. It is undefined if a key is in neither.
 */
export function rowKeys(
  { list, read }: Rows,
  call: Address,
  { form, name }: Kind,
  screens: Screens,
): ParameterSources | undefined {
  const fromParameters = sharedKeys(call, read);
  const inQuery = call.operation.arguments.filter((argument) => argument.required && argument.in === 'query');
  const wanted = [...call.keys, ...inQuery.map((argument) => argument.name)].filter((key) => !(key in fromParameters));
  const fields = screens.fieldsOf(list);
  const members = screens.types.membersOf(screens.types.rowOf(read.operation));
  const paths = [...fields.map(([path]) => path), ...(members ?? []).map((member) => member.name)];
  const lastName = (path = ''): string => folded(path.split('.').at(-1) ?? '');

  const pairs = wanted.map((key) => {
    const isOwn = key === wanted.at(-1);
    const ownKeys = [`${name}id`, 'id', ...fields.flatMap(([path, field]) => (field.key ? path : []))];
    // The `id` of a parent in the path is not the `id` of the row.
    const wishes = [form?.arguments?.[key] ?? key, key, ...(isOwn ? ownKeys : [])].map(lastName);
    const fitting = wishes.filter((wish) => isOwn || wish !== 'id');
    return [key, fitting.flatMap((wish) => paths.filter((path) => lastName(path) === wish))[0]];
  });
  if (pairs.length === 0 || pairs.some(([, path]) => path === undefined)) return undefined;
  return { fromParameters, fromRow: Object.fromEntries(pairs) };
}
