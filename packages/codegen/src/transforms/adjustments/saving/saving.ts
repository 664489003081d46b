import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import { configured } from '../../../diagnostics/findings.js';
import { isJsonPatch } from '../../../model/envelopes.js';
import type { Model } from '../../../model/model.js';
import type { TypeIndex } from '../../../model/type-index.js';
import type { Member, Type } from '../../../model/types.js';
import { envelopeFor } from '../../../model/wire-mappings.js';
import type { Adjustments } from '../../../settings/adjustments.js';
import type { ObjectTree } from '../object-tree.js';
import type { Setting } from '../setting.js';
import { type SavedForm, savedFormsOf } from './exchanges.js';
import { settleKeptEnvelope } from './kept-envelopes.js';
import { settlePartialUpdate } from './partial-updates.js';
import { checkRoundTrip } from './round-trip.js';
import { declareVersion, guessVersion } from './versions.js';

interface SavingContext {
  readonly types: TypeIndex;
  readonly tree: ObjectTree;
  readonly diagnostics: Diagnostics;
}

/** Decides how each form is saved. It runs before the settings of fields, which may overrule what it hides. */
export function guessSaving(model: Model, settings: Adjustments, { types, tree, diagnostics }: SavingContext): void {
  const { findings } = diagnostics;
  for (const saved of savedFormsOf(model, types)) {
    const { form, dialect } = saved;
    const own = settings.forms?.[form.name] ?? {};
    form.saveWith = form.update && form.patch ? (own.saveWith ?? settings.saveWith) : undefined;
    form.readAgain = (form.read && (own.readAgain ?? settings.readAgain)) || undefined;

    // Xomega and Beef models state their envelopes and versions, so there is nothing to guess.
    const guesses = dialect === 'plain';
    const envelope = guesses ? settleKeptEnvelope(saved, types, tree, findings) : '';
    const version = own.version ?? (guesses && guessVersion(saved, envelope, types, findings));
    if (version) declareVersion(saved, version, types, tree);
    if (guesses) settlePartialUpdate(saved, types, findings);
    if (own.version === undefined) continue;
    form.version = own.version || undefined;
    const result = own.version ? `'${own.version}' holds the version` : 'no member holds the version';
    findings.record({ subject: { object: form.name }, topic: 'version', rule: configured, result });
  }
}

/** Checks that each form can write back what it reads. It runs after the settings of fields, which may change their kinds. */
export function checkSaving(model: Model, settings: Adjustments, root: Setting, context: SavingContext): void {
  const { types, tree, diagnostics } = context;
  for (const saved of savedFormsOf(model, types)) {
    checkNames(saved, settings, root, context);
    checkRoundTrip(saved, types, tree, diagnostics);
  }
  for (const member of model.dataObjects.flatMap(({ members }) => members)) {
    if (member.kind === 'dateTime' && settings.zoneless !== undefined && typeof member.zoneless !== 'string') {
      member.zoneless = settings.zoneless ? 'always' : 'never';
    }
  }
}

/** A wrong name in one of these settings would empty a field without a word, so it is an error. */
function checkNames(saved: SavedForm, settings: Adjustments, root: Setting, { types, tree }: SavingContext): void {
  const { form, read, record, writes } = saved;
  const { version, fields = {} } = settings.forms?.[form.name] ?? {};
  const own = root.at('forms').at(form.name);
  if (version) tree.at(form, version, own.at('version'));

  for (const [path, { readFrom, recordOf }] of Object.entries(fields)) {
    const setting = own.at('fields').at(path);
    const above = path.split('.').slice(0, -1);
    if (recordOf) tree.at(form, [...above, recordOf].join('.'), setting.at('recordOf'));
    if (!readFrom || readFrom.startsWith('../') || !record) continue;
    let type: Type | undefined = record;
    for (const name of [...above, ...readFrom.split('.')]) {
      const members: Member[] | undefined = types.membersOf(types.itemOf(type) ?? type);
      type = members && setting.at('readFrom').find('member of the reply', name, members)?.type;
    }
  }

  const paths = [
    ...(read && !record ? [envelopeFor(form.envelopes?.reply, 'read')] : []),
    ...writes.flatMap(({ role, operation, body }) =>
      body || isJsonPatch(operation, types) ? [] : envelopeFor(form.envelopes?.request, role),
    ),
  ];
  for (const path of paths.filter(Boolean)) {
    root.at('resources').error(`'${form.name}' has no envelope '${path}'`, "correct its resource's 'envelopes'");
  }
}
