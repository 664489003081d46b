import { Subscription } from 'rxjs';
import { DataList } from '../lists/data-list.js';
import { watch } from '../reactive/watch.js';
import * as internal from './internal.js';
import type { Link } from './link.js';
import { rowFor } from './parameter-sources.js';
import type { View } from './view.js';

/** Ties the selection of each list of a view to the view that its rows open: either one follows the other. */
export function followSelection(view: View): Subscription {
  const subscription = new Subscription();
  const tied = new Set<DataList>();
  for (const link of Object.values(view.links)) {
    const { owner } = link;
    const { fromRow, onSelection = link.mode === 'inline' } = link.definition;
    // In a picker, and with several rows, a selection has a meaning of its own.
    const isFree =
      owner instanceof DataList && owner.selection.mode !== 'multiple' && !view.parameters.has('_selection');
    if (!fromRow || !onSelection || !isFree || link.mode === 'page' || tied.has(owner)) continue;
    tied.add(owner);
    subscription.add(tie(owner, link));
  }
  return subscription;
}

function tie(list: DataList, link: Link): Subscription {
  const { selection } = list;
  selection.mode = 'single';
  const highlight = (): void => {
    const row = openRow(list, link);
    selection.set(row ? [row] : []);
  };
  const subscription = watch(() => openRow(list, link)).subscribe(highlight);
  const follow = async (row: object | undefined): Promise<void> => {
    if (row === openRow(list, link)) return;
    if (row) await link.open(row);
    // A later selection is still being followed.
    if (!subscription.closed && selection.rows[0] === row) highlight();
  };
  subscription.add(watch(() => selection.rows[0]).subscribe((row) => follow(row).catch(link.context.onError)));
  return subscription;
}

/** The row whose record shows in the link's place, also if another link opened it, as a new record. */
export function openRow(list: DataList, link: Link): DataList['rows'][number] | undefined {
  const open = link.source[internal.childIn](link.mode);
  return open instanceof link.definition.view() ? rowFor(list, link.definition, open.parameters) : undefined;
}
