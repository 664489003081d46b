import {
  Action,
  DataObject,
  type LayoutGroup,
  type Member,
  Property,
  referenceField,
  translate,
} from '@mortise/data-objects';

/** Members that are shown together: a group of the layout, or one child by itself. */
export interface Section {
  readonly label: string;
  readonly columns: number | undefined;
  /** It takes a whole row, where panels stand side by side. */
  readonly wide: boolean;
  readonly members: readonly Member[];
  /** The child object or list, if the section is nothing but that. */
  readonly child?: Member;
}

/** Where the members of an object go. */
export interface Arrangement {
  /** The fields and actions that the layout does not name. */
  readonly loose: readonly Member[];
  readonly panels: readonly Section[];
  readonly tabs: readonly Section[];
}

/** Tells whether a member takes a cell of the grid rather than a panel, as a child does that only names other records. */
export function isCell(member: Member): boolean {
  return member instanceof Property || member instanceof Action || referenceField(member) !== undefined;
}

export function childSection(child: Member): Section {
  return { label: child.label, columns: undefined, wide: !(child instanceof DataObject), members: [child], child };
}

/** The names of an object's members that the layout of an ancestor shows, by their dotted paths. */
function namedAbove(object: Member, prefix = ''): string[] {
  const { parent } = object;
  if (!(parent instanceof DataObject)) return [];
  const path = `${object.name}.${prefix}`;
  const { groups = [], tabs } = parent.layout ?? {};
  const paths = [...groups, ...(typeof tabs === 'object' ? tabs : [])].flatMap((entry) =>
    typeof entry === 'string' ? entry : entry.members,
  );
  const own = paths.flatMap((each) => (each.startsWith(path) ? each.slice(path.length) : []));
  return [...own, ...namedAbove(parent, path)];
}

/** Applies the layout of an object to its members. This makes its on-demand children, but none of theirs. */
export function arrange(object: DataObject): Arrangement {
  const { groups = [], tabs = false, columns } = object.layout ?? {};
  const taken = namedAbove(object);
  const named = new Set(taken);
  const memberOf = (name: string): Member => {
    named.add(name);
    return object.at(name as never);
  };
  const sectionOf = (entry: LayoutGroup | string): Section => {
    if (typeof entry === 'string') return childSection(memberOf(entry));
    const label = entry.title ? translate(object.context, `label.${entry.title}`, () => entry.title ?? '') : '';
    const members = entry.members.filter((name) => !taken.includes(name)).map(memberOf);
    const [only] = members;
    const { wide = false } = entry;
    if (!only || members.length > 1 || isCell(only)) return { label, columns: entry.columns ?? columns, wide, members };
    // A group of one child only gives that child its place, and perhaps another title.
    const section = childSection(only);
    return { ...section, label: label || only.label, wide: wide || section.wide };
  };

  const panels = groups.filter(({ facts }) => !facts).map(sectionOf);
  const facts = groups.filter((group) => group.facts).map(sectionOf);
  const last = facts.length > 0 && !object.isNew ? facts : [];
  const listedTabs = typeof tabs === 'boolean' ? [] : tabs.map(sectionOf);
  const rest = Object.keys(object.definitions).flatMap((name) => (named.has(name) ? [] : memberOf(name)));
  const children = rest.filter((member) => !isCell(member)).map(childSection);
  const loose = rest.filter(isCell);
  return tabs === true
    ? { loose, panels: [...panels, ...last], tabs: children }
    : { loose, panels: [...panels, ...children, ...last], tabs: listedTabs };
}
