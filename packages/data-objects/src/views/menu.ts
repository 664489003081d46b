import type { Context } from '../members/context.js';
import { translate } from '../texts/texts.js';
import { can, mayOpen } from './policies.js';
import type { View } from './view.js';
import type { ViewClass, ViewValues } from './view-options.js';
import { toParameters } from './view-parameters.js';
import { titleOf } from './view-texts.js';

/** Declares an entry of a menu: a view to open, or a group of entries. A label is translated as `menu.<label>`. */
export type MenuEntry = { readonly policy?: string } & (
  | { readonly view: ViewClass; readonly label?: string | undefined; readonly values?: ViewValues | undefined }
  | { readonly label: string; readonly entries: readonly MenuEntry[] }
);

type PageEntry = Extract<MenuEntry, { view: unknown }>;

/** An entry that the current user may see. */
export interface MenuItem {
  readonly label: string;
  /** Where it leads. A group has none. */
  readonly address?: string;
  /** It leads to the page that is open. */
  readonly current: boolean;
  /** The entries of a group. */
  readonly items: readonly MenuItem[];
}

/** The menu that views declare for themselves, with each group where its first entry stands. */
export function menuOf(views: readonly ViewClass[]): MenuEntry[] {
  const menu: MenuEntry[] = [];
  const groups = new Map<string, MenuEntry[]>();
  for (const view of views) {
    for (const { group, ...entry } of view.options.menu ?? []) {
      const entries = group === undefined ? menu : (groups.get(group) ?? []);
      if (group !== undefined && !groups.has(group)) {
        groups.set(group, entries);
        menu.push({ label: group, entries });
      }
      entries.push({ view, ...entry });
    }
  }
  return menu;
}

/** The entries that lead to a view, at any depth. */
export function pageEntriesOf(entries: readonly MenuEntry[]): PageEntry[] {
  return entries.flatMap((entry) => ('view' in entry ? entry : pageEntriesOf(entry.entries)));
}

/** The entry that stands for a page: of those for its view, the one that says most about its parameters. */
export function entryFor(page: View, menu: readonly MenuEntry[]): PageEntry | undefined {
  const { parameters } = page;
  const entries = pageEntriesOf(menu).filter(({ view }) => page instanceof view);
  const [fitting] = entries
    .filter(({ values }) => [...toParameters(values)].every(([name, text]) => parameters.getAll(name).includes(text)))
    .sort((one, other) => toParameters(other.values).size - toParameters(one.values).size);
  // A search is still its entry's after the criteria have changed, but a stored record is not "New".
  return fitting ?? entries.find(({ values }) => values?._action !== 'create');
}

/** Leaves out the entries that the user may not open, and the groups that this empties. */
export function permittedItems(
  entries: readonly MenuEntry[],
  context: Context,
  locate: (entry: PageEntry) => Pick<MenuItem, 'address' | 'current'>,
): MenuItem[] {
  return entries.flatMap((entry) => {
    if (entry.policy !== undefined && !can(context, entry.policy)) return [];
    const label = entry.label && translate(context, `menu.${entry.label}`, entry.label);
    if ('view' in entry) {
      const { options } = entry.view;
      return mayOpen(context, options)
        ? { label: label ?? titleOf(context, options), ...locate(entry), items: [] }
        : [];
    }
    const items = permittedItems(entry.entries, context, locate);
    return items.length > 0 ? { label: label ?? '', current: false, items } : [];
  });
}
