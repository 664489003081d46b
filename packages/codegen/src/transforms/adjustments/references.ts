import type { Findings } from '../../diagnostics/findings.js';
import type { Child, Property } from '../../model/data-objects.js';
import type { Resource } from '../../model/resources.js';
import type { Operation, OperationReference } from '../../model/services.js';
import type { Adjustments } from '../../settings/adjustments.js';
import type { RecordLookupSettings } from '../../settings/choices.js';
import { guessReferences } from '../references/guess-references.js';
import { criteriaOf } from '../references/lookup-rules.js';
import { type Target, Targets } from '../references/targets.js';
import type { FormsContext } from './choices.js';
import type { Setting } from './setting.js';

/** The settings that suit a reference as well as a plain field. Any other says that the field is to stay plain. */
const neutralSettings = ['label', 'required', 'editable', 'default', 'visible'];

/** Checks the settings of references, and then finds the references of a model whose forms are otherwise complete. */
export function adjustReferences(
  resources: readonly Resource[],
  adjustments: Adjustments,
  root: Setting,
  context: FormsContext & { readonly findings: Findings },
): void {
  const { model, types, tree } = context;
  const services = new Map(model.services.map(({ name, operations }) => [name, operations]));
  const operationOf = (call: OperationReference | undefined): Operation | undefined =>
    call && services.get(call.service)?.find(({ name }) => name === call.operation);
  const targets = new Targets(resources, operationOf, types);
  const targetNamed = (name: string, setting: Setting): Target | undefined => {
    const target = targets.all.find(({ resource }) => resource.name === name);
    if (target) return target;
    if (!setting.find('resource', name, resources)) return undefined;
    setting.error(
      `'${name}' has no list that needs no arguments and whose rows have an id`,
      "give it a 'list' and a 'key'",
    );
    return undefined;
  };

  const stated = new Map<Property | Child, Target | false>();
  for (const [name, { fields = {} }] of Object.entries(adjustments.forms ?? {})) {
    const object = model.dataObjects.find((candidate) => candidate.name === name);
    for (const [path, settings] of Object.entries(fields)) {
      const member = object && tree.at(object, path)?.member;
      const isShown = settings.visible === true && (member?.kind === 'child' || path.includes('.'));
      if (member && (isShown || Object.keys(settings).some((key) => !neutralSettings.includes(key))))
        stated.set(member, false);
    }
  }
  for (const [address, wanted] of Object.entries(adjustments.references ?? {})) {
    const setting = root.at('references').at(address);
    const [name = '', path = ''] = address.split(/\.(.*)/s);
    const object = setting.find('data object', name, model.dataObjects);
    const member = object && tree.at(object, path, setting)?.member;
    const target = wanted !== false && targetNamed(wanted, setting);
    if (!member || target === undefined) continue;
    if (target && !['child', 'text', 'guid', 'integer', 'int64', 'decimal'].includes(member.kind)) {
      setting.error(`'${path}' is of the kind '${member.kind}', which cannot hold an id`, 'remove the setting');
    } else stated.set(member, target);
  }

  const lookups = new Map<Target, RecordLookupSettings>();
  for (const [name, settings] of Object.entries(adjustments.resources ?? {})) {
    if (settings === false || !settings.lookup) continue;
    const setting = root.at('resources').at(name).at('lookup');
    const target = targetNamed(settings.name ?? name, setting);
    if (target) lookups.set(target, checked(settings.lookup, target, setting, context));
  }

  const decisions = { stated, guesses: adjustments.guessReferences !== false };
  guessReferences(resources, targets, decisions, { ...context, operationOf, settingsOf: (one) => lookups.get(one) });
}

function checked(
  settings: RecordLookupSettings,
  target: Target,
  setting: Setting,
  { types }: FormsContext,
): RecordLookupSettings {
  const { text = [], search, ids } = settings;
  const members = types.membersOf(target.row)?.map(({ name }) => name) ?? [];
  for (const path of [text].flat())
    if (!types.memberAt(target.row, path)) setting.at('text').unknown('member', path, members);
  if (search) setting.at('search').find('argument', search, criteriaOf({ target, types }));
  if (ids) setting.at('ids').find('argument', ids, target.operation.arguments);
  return settings;
}
