import { groupBy } from '../../model/grouping.js';
import type { Service } from '../../model/services.js';
import type { View } from '../../model/views.js';
import { folded } from '../../model/words.js';
import { labelOf } from './labels.js';

/** A view that asks for a place in the menu. */
export interface MenuWish {
  readonly view: View;
  readonly label: string;
  /** Its service, which for OpenAPI is its tag. */
  readonly service: Service;
  /** The setting `menu` of its resource. */
  readonly stated?: boolean | string;
  /** It starts a new record. */
  readonly creates?: boolean;
  /** Lower ranks stand first: records that can be edited, then lists to look at, then lone forms. */
  readonly rank: number;
}

/** Up to this many entries are easier to scan without groups. */
const longestFlatMenu = 12;

/** Gives views their entries, and returns them in the order of the menu. A long menu is grouped by service and sorted. */
export function arrangeMenu(all: readonly MenuWish[]): View[] {
  const wishes = all.filter(({ stated }) => stated !== false);
  const services = groupBy(wishes, ({ service }) => service);
  const isLong = wishes.length > longestFlatMenu;
  const groupOf = ({ stated, service }: MenuWish): string | undefined => {
    if (stated !== undefined) return typeof stated === 'string' ? stated : undefined;
    const isShared = services.size > 1 && (services.get(service)?.length ?? 0) > 1;
    return isLong && isShared ? labelOf(service.title) : undefined;
  };
  const byLabel = (a = '', b = ''): number =>
    isLong ? Number(folded(a) > folded(b)) - Number(folded(a) < folded(b)) : 0;
  const sorted = wishes.toSorted((a, b) => a.rank - b.rank || byLabel(a.label, b.label));
  const sections = [...groupBy(sorted, (wish) => groupOf(wish) ?? wish).values()].sort(
    ([a], [b]) => a.rank - b.rank || byLabel(groupOf(a) ?? a.label, groupOf(b) ?? b.label),
  );
  return sections.flat().map((wish) => {
    const { view, label, creates } = wish;
    const entry = { label: label === view.title && !creates ? undefined : label, group: groupOf(wish) };
    view.menu = [{ ...entry, values: creates ? { _action: 'create' } : undefined }];
    return view;
  });
}
