import type { DataObject } from '../../model/data-objects.js';
import type { ChildSettings } from '../../settings/adjustments.js';
import type { FormsContext } from './choices.js';
import { operationAt } from './operations.js';
import type { Setting } from './setting.js';

/** Makes a list that reads its own rows a child of a form. It is not editable, since no save would send its rows. */
export function addChild(
  form: DataObject,
  [name, { list: wanted, label, arguments: sources }]: readonly [string, ChildSettings],
  setting: Setting,
  { model, tree }: FormsContext,
): void {
  if (form.kind !== 'object') setting.error(`'${form.name}' is no form`, 'set it on the object of a record');
  if (form.members.some((member) => member.name === name)) {
    setting.error(`'${form.name}' has a member '${name}' already`, 'choose another name');
  }
  const searches = model.dataObjects.filter((object) => object.kind === 'list').filter(({ read }) => read);
  const list = setting.at('list').find('list', wanted, searches);
  if (!list) return;

  const args = operationAt(list.read, model)?.arguments ?? [];
  for (const [argument, path] of Object.entries(sources ?? {})) {
    setting.at('arguments').find('argument', argument, args);
    tree.at(form, path, setting.at('arguments').at(argument));
  }
  form.members.push({ kind: 'child', name, object: list.name, label, editable: false, arguments: sources });
}
