import { isRecord, type Shaping } from '@mortise/contracts/wire';

/** The members that some dotted paths name, by lower-case name. One without members of its own is named whole. */
type Selection = Map<string, Selection>;

/** Keeps or drops the members that a request names, in any case, and in each item of a list. */
export function selectFields(data: unknown, { fields, exclude }: Shaping): unknown {
  const paths = fields ?? exclude;
  return paths ? select(data, selectionOf(paths), fields !== undefined) : data;
}

function selectionOf(paths: readonly string[]): Selection {
  const root: Selection = new Map();
  // The shortest come last, so that `address` undoes `address.city`.
  for (const path of paths.toSorted((a, b) => b.length - a.length)) {
    let selection = root;
    for (const name of path.toLowerCase().split('.')) {
      const part: Selection = selection.get(name) ?? new Map();
      selection.set(name, part);
      selection = part;
    }
    selection.clear();
  }
  return root;
}

function select(value: unknown, selection: Selection, keeps: boolean): unknown {
  if (Array.isArray(value)) return value.map((item) => select(item, selection, keeps));
  if (!isRecord(value)) return value;
  const members = Object.entries(value).flatMap(([name, member]) => {
    const part = selection.get(name.toLowerCase());
    if (part && part.size > 0) return [[name, select(member, part, keeps)]];
    return (part !== undefined) === keeps ? [[name, member]] : [];
  });
  return Object.fromEntries(members);
}
