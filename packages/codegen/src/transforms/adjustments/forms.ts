import type { DataObject } from '../../model/data-objects.js';
import type { FormSettings } from '../../settings/adjustments.js';
import type { Companions } from '../forms/infer-forms.js';
import { addChild } from './children.js';
import type { FormsContext } from './choices.js';
import { adjustField, assign, mirrorField } from './fields.js';
import { adjustList } from './lists.js';
import type { Setting } from './setting.js';

/** Applies the settings of data objects. The labels, kinds and choices of a form carry over to its companions. */
export function adjustForms(
  forms: Readonly<Record<string, FormSettings>>,
  companions: Companions,
  root: Setting,
  context: FormsContext,
): void {
  const all = Object.entries(forms).flatMap(([name, settings]) => {
    const object = root.at(name).find('data object', name, context.model.dataObjects);
    return object ? { object, settings } : [];
  });
  // Forms go first, so that what is said of a list or its criteria beats what carries over.
  all.sort((a, b) => Number(companions.has(b.object)) - Number(companions.has(a.object)));

  for (const { object, settings } of all) {
    for (const entry of Object.entries(settings.children ?? {})) {
      addChild(object, entry, root.at(object.name).at('children').at(entry[0]), context);
    }
    adjustObject(object, settings, root.at(object.name));
    adjustList(object, settings, root.at(object.name), context.tree);
    for (const [path, field] of Object.entries(settings.fields ?? {})) {
      const setting = root.at(object.name).at('fields').at(path);
      const place = context.tree.at(object, path, setting);
      if (place) adjustField(place, field, setting, context);
      if (!place || place.member.kind === 'child') continue;
      for (const companion of companions.get(object) ?? []) mirrorField(companion, path, place.member, field, context);
    }
  }
}

function adjustObject(
  object: DataObject,
  { label, customize, layout, pageSize }: FormSettings,
  setting: Setting,
): void {
  assign(object, { label, customize });
  if (pageSize !== undefined) {
    if (object.kind === 'list') object.pageSize = pageSize;
    else setting.at('pageSize').error(`'${object.name}' is no list`, 'set it on the list');
  }
  if (!layout) return;
  if (object.kind === 'object') object.layout = { ...object.layout, ...layout };
  else setting.at('layout').error(`'${object.name}' is no form`, 'set it on the object of a record');
  const grouped = (layout.groups ?? []).flatMap(({ members }) => members);
  for (const name of [...grouped, ...(Array.isArray(layout.tabs) ? layout.tabs : [])]) {
    setting.at('layout').find('field', name, object.members);
  }
}
