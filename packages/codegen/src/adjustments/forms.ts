import type { Choice, DataObject, Property } from '../model/data-objects.js';
import type { FieldSettings, FormSettings } from './adjustments.js';
import { choiceOf, type FormsContext } from './choices.js';
import type { Place } from './object-tree.js';
import type { Setting } from './setting.js';

const numeric = ['integer', 'int64', 'decimal', 'money', 'percent'];

/** The kinds of member that a setting means something to, where that is not all of them. */
const kindsBySetting: Partial<Record<string, readonly string[]>> = {
  ...Object.fromEntries(
    ['minLength', 'maxLength', 'pattern', 'format', 'multiline', 'password'].map((key) => [key, ['text']]),
  ),
  ...Object.fromEntries(['minimum', 'maximum', 'scale'].map((key) => [key, numeric])),
};

const childSettings = ['label', 'editable', 'visible', 'required'];

/**
 * Applies the settings of one data object.
 *
 * @param companions The lists and criteria that show the same fields, and take on their labels, kinds and choices.
 */
export function adjustForm(
  object: DataObject,
  companions: readonly DataObject[],
  { label, customize, layout, pageSize, fields = {} }: FormSettings,
  setting: Setting,
  context: FormsContext,
): void {
  assign(object, { label, customize });
  if (pageSize !== undefined) {
    if (object.kind === 'list') object.pageSize = pageSize;
    else setting.at('pageSize').error(`'${object.name}' is no list`, 'set it on the list');
  }
  if (layout) {
    if (object.kind === 'object') object.layout = { ...object.layout, ...layout };
    else setting.at('layout').error(`'${object.name}' is no form`, 'set it on the object of a record');
    const tabs = Array.isArray(layout.tabs) ? layout.tabs : [];
    const placed = [...(layout.groups ?? []).flatMap(({ members }) => members), ...tabs];
    for (const name of placed) setting.at('layout').find('field', name, object.members);
  }

  for (const [path, settings] of Object.entries(fields)) {
    const place = context.tree.at(object, path, setting.at('fields').at(path));
    if (!place) continue;
    adjustField(place, settings, setting.at('fields').at(path), context);
    const { member } = place;
    if (member.kind !== 'child') for (const companion of companions) follow(companion, path, member, settings, context);
  }
}

function adjustField({ owner, member }: Place, settings: FieldSettings, setting: Setting, context: FormsContext): void {
  const { lookup, parameters, cascade, ...plain } = settings;
  const kind = lookup === undefined ? (settings.kind ?? member.kind) : 'choice';
  for (const key of Object.keys(settings)) {
    const applies =
      member.kind === 'child' ? childSettings.includes(key) : (kindsBySetting[key]?.includes(kind) ?? true);
    if (applies) continue;
    const what = member.kind === 'child' ? 'a child' : `of the kind '${kind}'`;
    setting.at(key).error(`'${member.name}' is ${what}, so it has no '${key}'`, 'remove the setting');
  }
  if (settings.pattern !== undefined) checkPattern(settings.pattern, setting.at('pattern'));

  if (member.kind === 'child') {
    const { label, visible, editable, required } = settings;
    if (editable === 'new') setting.at('editable').error("only a field can be editable while 'new'", 'set it on each');
    assign(member, {
      label,
      visible,
      editable: editable === 'new' || editable,
      optional: required === undefined ? undefined : !required,
    });
    return;
  }
  const isChoice = lookup !== undefined || parameters !== undefined || cascade !== undefined;
  const choice = isChoice ? choiceOf(member, owner, settings, setting, context) : undefined;
  assign(member, plain);
  settle(member, settings, choice);
}

/** A contextual choice carries over only to an object that has the fields that it follows. */
function follow(
  companion: DataObject,
  path: string,
  { choice }: Property,
  settings: FieldSettings,
  { tree }: FormsContext,
): void {
  const { member, owner } = tree.at(companion, path) ?? {};
  if (!member || !owner || member.kind === 'child') return;
  const { label, kind, scale, lookup } = settings;
  const paths = Object.values({ ...choice?.parameters, ...choice?.cascade }).filter(
    (source) => typeof source === 'string',
  );
  const canFollow =
    lookup !== undefined && paths.every((source) => tree.at(owner, source) ?? tree.at(companion, source));
  assign(member, { label, kind, scale });
  settle(member, settings, canFollow ? choice : undefined);
}

function settle(property: Property, { kind }: FieldSettings, choice: Choice | undefined): void {
  if (choice) Object.assign(property, { kind: 'choice', choice });
  else if (kind !== undefined) property.choice = undefined;
}

function checkPattern(pattern: string, setting: Setting): void {
  try {
    new RegExp(pattern);
  } catch (error) {
    setting.error('malformed pattern', (error as Error).message.replace(/.*: /s, '').toLowerCase());
  }
}

/** Sets what the settings state, and leaves the rest. */
function assign<Target extends object>(target: Target, settings: Partial<Target>): void {
  Object.assign(target, Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)));
}
