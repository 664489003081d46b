import { configured } from '../../diagnostics/findings.js';
import type { DataObject } from '../../model/data-objects.js';
import type { FormSettings } from '../../settings/adjustments.js';
import type { ObjectTree } from './object-tree.js';
import type { Setting } from './setting.js';

/** Applies the settings that only a list, or only criteria, can have. */
export function adjustList(
  object: DataObject,
  { columns, pinned, quickSearch }: FormSettings,
  setting: Setting,
  tree: ObjectTree,
): void {
  const note = (topic: string, result: string): void =>
    setting.findings.record({ subject: { object: object.name }, topic, rule: configured, result });

  if (columns && object.kind !== 'list')
    setting.at('columns').error(`'${object.name}' is no list`, 'set it on the list');
  if (columns && object.kind === 'list') {
    for (const path of columns) {
      if (tree.at(object, path, setting.at('columns'))?.member.kind !== 'child') continue;
      setting
        .at('columns')
        .error(`'${path}' is no column, but has columns in it`, 'name one of those by its dotted path');
    }
    object.columns = columns;
    note('columns', `shows ${columns.join(', ')} at first`);
  }

  if (pinned === undefined && quickSearch === undefined) return;
  if (object.kind !== 'criteria') {
    setting
      .at(pinned ? 'pinned' : 'quickSearch')
      .error(`'${object.name}' has no criteria`, "set it on the list's criteria");
    return;
  }
  const fields = object.members.filter((member) => member.kind !== 'child');
  if (pinned) {
    for (const name of pinned) setting.at('pinned').find('field', name, fields);
    for (const field of fields)
      field.criterion = { ...field.criterion, pinned: pinned.includes(field.name) || undefined };
    note('pinned criteria', `always shows ${pinned.join(', ') || 'all its criteria'}`);
  }
  if (quickSearch !== undefined) {
    object.quickSearch = quickSearch ? setting.at('quickSearch').find('field', quickSearch, fields)?.name : undefined;
    note(
      'quick search',
      quickSearch ? `searches by '${quickSearch}' from a search box` : 'has no criterion for a search box',
    );
  }
}
