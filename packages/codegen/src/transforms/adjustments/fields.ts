import type { Child, DataObject, Property } from '../../model/data-objects.js';
import type { FieldSettings } from '../../settings/adjustments.js';
import { idTypeOf } from '../forms/properties.js';
import { choiceOf, type FormsContext } from './choices.js';
import type { Place } from './object-tree.js';
import type { Setting } from './setting.js';

const textSettings = ['minLength', 'maxLength', 'pattern', 'format', 'multiline', 'password'];
const numberSettings = ['minimum', 'maximum', 'scale'];
const mappingSettings = ['readFrom', 'sendEmptyAs', 'onlyIn', 'onlyChanges', 'replaces'] as const;
const childMappings = ['recordOf', 'removeWith'] as const;
const childSettings = ['label', 'editable', 'visible', 'required', ...mappingSettings, ...childMappings];

/** Sets what the settings state, and leaves the rest. */
export function assign<Target extends object>(target: Target, settings: Partial<Target>): void {
  Object.assign(target, Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)));
}

/** Applies the settings of one member of a data object. */
export function adjustField(place: Place, settings: FieldSettings, setting: Setting, context: FormsContext): void {
  const { owner, member } = place;
  const { lookup, parameters, cascade, ...plain } = settings;
  if (member.kind === 'child') adjustChild(member, settings, setting);
  else {
    const choice = (lookup ?? parameters ?? cascade) && choiceOf(member, owner, settings, setting, context);
    assign(member, plain);
    if (plain.zoneless !== undefined) member.zoneless = plain.zoneless ? 'always' : 'never';
    if (choice) assign(member, { kind: 'choice', choice });
    if (member.kind !== 'choice') member.choice = undefined;
    checkValues(member, settings, setting);
  }
  for (const key of Object.keys(settings).filter((stated) => !applies(stated, member))) {
    setting
      .at(key)
      .error(`'${member.name}' is of the kind '${member.kind}', which has no '${key}'`, 'remove the setting');
  }
}

/** Gives a column or a criterion the looks of the form's field. A contextual choice needs the fields that it follows. */
export function mirrorField(
  companion: DataObject,
  path: string,
  { choice }: Property,
  { label, kind, scale, lookup }: FieldSettings,
  { tree }: FormsContext,
): void {
  const { member, owner } = tree.at(companion, path) ?? {};
  if (!member || !owner || member.kind === 'child') return;
  const sources = Object.values({ ...choice?.parameters, ...choice?.cascade });
  const isFed = sources.every((from) => typeof from !== 'string' || tree.at(owner, from) || tree.at(companion, from));
  assign(member, { label, kind, scale });
  if (lookup !== undefined && choice && isFed) assign(member, { kind: 'choice', choice });
  if (member.kind !== 'choice') member.choice = undefined;
}

function adjustChild(child: Child, settings: FieldSettings, setting: Setting): void {
  const { label, visible, editable, required } = settings;
  assign(child, Object.fromEntries([...mappingSettings, ...childMappings].map((key) => [key, settings[key]])));
  if (editable === 'new') setting.at('editable').error("only a field can be editable while 'new'", 'set it on each');
  else assign(child, { label, visible, editable, optional: required === undefined ? undefined : !required });
}

function applies(key: string, member: Property | Child): boolean {
  if (member.kind === 'child') return childSettings.includes(key);
  if (childMappings.some((name) => name === key)) return false;
  if (key === 'zoneless') return member.kind === 'dateTime';
  if (member.kind === 'decimalText' && [...numberSettings, 'maxLength', 'pattern'].includes(key)) return true;
  if (textSettings.includes(key)) return member.kind === 'text';
  return !numberSettings.includes(key) || (member.kind !== 'choice' && jsonTypeOf(member) === 'number');
}

/** The JSON type of a property's values. */
function jsonTypeOf(property: Property): string {
  return idTypeOf(property).replace('int64', 'number');
}

function checkValues(property: Property, { default: assumed, pattern }: FieldSettings, setting: Setting): void {
  if (assumed !== undefined && property.kind !== 'json' && typeof assumed !== jsonTypeOf(property)) {
    setting.at('default').error(`'${property.name}' cannot hold this default`, `give a ${jsonTypeOf(property)}`);
  }
  try {
    new RegExp(pattern ?? '');
  } catch (error) {
    setting.at('pattern').error('malformed pattern', (error as Error).message.replace(/.*: /s, '').toLowerCase());
  }
}
