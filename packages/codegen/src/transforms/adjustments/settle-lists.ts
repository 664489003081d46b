import type { CriteriaObject, ListObject } from '../../model/data-objects.js';
import type { Model } from '../../model/model.js';
import { folded } from '../../model/words.js';
import type { Adjustments } from '../../settings/adjustments.js';
import type { ObjectTree } from './object-tree.js';

/** Brings columns and criteria into line with the references, which are found after those were chosen. */
export function settleLists({ dataObjects }: Model, { forms = {} }: Adjustments, tree: ObjectTree): void {
  for (const object of dataObjects) {
    if (object.kind === 'list') object.columns &&= object.columns.map((path) => shownColumn(object, path, tree));
    if (object.kind === 'criteria') hideTwins(object, forms[object.name]);
  }
}

/** A nested record that has become a reference shows its name through its key, and hides its other members. */
function shownColumn(list: ListObject, path: string, tree: ObjectTree): string {
  const { owner, member } = tree.at(list, path) ?? {};
  if (member?.visible !== false || !path.includes('.')) return path;
  const [only, other] = owner?.members.filter(({ visible }) => visible !== false) ?? [];
  return only?.kind === 'choice' && !other ? path.slice(0, -member.name.length) + only.name : path;
}

/** Where `region_id` is picked by name, a `region` that takes a code as text would be a second field of the same label. */
function hideTwins({ members }: CriteriaObject, settings: NonNullable<Adjustments['forms']>[string] = {}): void {
  const fields = members.filter((member) => member.kind !== 'child').filter(({ visible }) => visible !== false);
  const choices = new Map(fields.flatMap((field) => (field.kind === 'choice' ? [[folded(field.name), field]] : [])));
  for (const field of fields) {
    const twin = choices.get(`${folded(field.name)}id`);
    const isStated = settings.fields?.[field.name] !== undefined || settings.pinned?.includes(field.name);
    if (!twin || field.required || isStated) continue;
    if (field.criterion?.pinned) twin.criterion = { ...twin.criterion, pinned: true };
    Object.assign(field, { visible: false, criterion: { ...field.criterion, pinned: undefined } });
  }
}
