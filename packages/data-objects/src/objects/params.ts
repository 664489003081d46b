import { leavesOf } from '../composites/walk.js';
import type { DataMember } from '../members/data-member.js';
import * as internal from '../members/internal.js';
import { jsonText } from '../properties/json.js';
import { Property } from '../properties/property.js';
import { Cell } from '../reactive/cell.js';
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
    for (const item of value === null ? [] : multiple && Array.isArray(value) ? value : [value]) {
      params.append(member[internal.pathFrom](object), kind === 'json' ? jsonText(item) : String(item));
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
  const loaded = new Map<string, string>();
  withCause(loading, () => {
    for (const path of new Set(all.keys())) {
      const member = object.memberAt(path);
      if (!(member instanceof Property)) continue;
      const text = all.get(path) ?? '';
      member.load(member.kind === 'json' ? member.parse(text) : member.multiple ? all.getAll(path) : text);
      if (!member.options.sensitive) loaded.set(path, all.getAll(path).join());
    }
    presetCell(object).value = loaded;
  });
}

/** The parameters that were last loaded into an object, by path. It is tracked. */
export function presetsOf(object: DataMember): ReadonlyMap<string, string> {
  return presetCell(object).value;
}

const presets = /* @__PURE__ */ new WeakMap<DataMember, Cell<ReadonlyMap<string, string>>>();

function presetCell(object: DataMember): Cell<ReadonlyMap<string, string>> {
  const cell = presets.get(object) ?? new Cell<ReadonlyMap<string, string>>(new Map());
  presets.set(object, cell);
  return cell;
}
