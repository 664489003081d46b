import type { CriterionField } from '../criteria/criterion-field.js';
import type { DataList } from '../lists/data-list.js';
import { sameValue } from '../members/same.js';
import { batch } from '../reactive/graph.js';
import type { NamedSearch } from './preference-format.js';

/** A hidden or locked field is the application's, as the key of a parent record is. A named search leaves it alone. */
function usersFields({ criteria }: DataList): readonly CriterionField[] {
  return criteria?.fields.filter(({ visible, input }) => visible && input.editable) ?? [];
}

function onlyFor(fields: readonly CriterionField[], params: URLSearchParams | undefined): URLSearchParams {
  const names = new Set(fields.flatMap(({ name, operator }) => [name, operator.name]));
  return new URLSearchParams([...(params ?? [])].filter(([name]) => names.has(name)));
}

/** Gives the criteria, words and sort order that a list has now. It is tracked. */
export function searchOf(list: DataList): Omit<NamedSearch, 'name'> {
  const { criteria, quickSearch, sortOrder } = list;
  return {
    criteria: onlyFor(usersFields(list), criteria?.toParams()).toString(),
    words: quickSearch.field ? '' : quickSearch.text.trim(),
    sort: sortOrder,
  };
}

/** Sets a list up for a search. It passes over the fields and columns that the list no longer has. */
export function loadSearch(list: DataList, { criteria, words, sort }: NamedSearch): void {
  const fields = usersFields(list);
  batch(() => {
    list.criteria?.cancel();
    for (const field of fields) field.clear();
    list.criteria?.loadParams(onlyFor(fields, new URLSearchParams(criteria)));
    if (!list.quickSearch.field) list.quickSearch.text = words;
  });
  const possible = sort.filter(({ field }) => list.columns.some(({ path }) => path === field));
  // The search that follows takes the place of a server's sort, and takes over its order.
  if (!sameValue(possible, list.sortOrder)) list.sort(possible).catch(list.context.onError);
}
