import { leavesOf } from '../composites/walk.js';
import type { DataMember } from '../members/data-member.js';
import * as internal from '../members/internal.js';
import { Property } from '../properties/property.js';
import { loading, withCause } from '../reactive/graph.js';

/**
 * Writes the values of an object as URL parameters, named by their paths. A list of values repeats its name. Empty,
 * sensitive and inaccessible properties are left out.
 */
export function toParams(object: DataMember, paths?: readonly string[]): URLSearchParams {
  const params = new URLSearchParams();
  for (const member of paths?.map((path) => object.memberAt(path)) ?? leavesOf(object)) {
    if (!(member instanceof Property) || member.options.sensitive || member.access === 'none') continue;
    const { value, multiple, kind } = member;
    for (const item of value === null ? [] : multiple ? (value as unknown[]) : [value]) {
      params.append(member[internal.pathFrom](object), kind === 'json' ? member.editText : String(item));
    }
  }
  return params;
}

/** Loads URL parameters into the properties of those paths, and ignores the others. */
export function loadParams(
  object: DataMember,
  params: URLSearchParams | Readonly<Record<string, string>> | string,
): void {
  const all = new URLSearchParams(params);
  withCause(loading, () => {
    for (const path of new Set(all.keys())) {
      const member = object.memberAt(path);
      if (!(member instanceof Property)) continue;
      const text = all.get(path) ?? '';
      member.load(member.kind === 'json' ? member.parse(text) : member.multiple ? all.getAll(path) : text);
    }
  });
}
