import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Model } from '../../model/model.js';
import { TypeIndex } from '../../model/type-index.js';
import type { Adjustments } from '../../settings/adjustments.js';
import { inferForms } from '../forms/infer-forms.js';
import { shapeFields } from '../forms/shaped-fields.js';
import type { Inferred } from '../views/infer-views.js';
import { declareActions } from './actions.js';
import { nameEnumValues } from './enum-texts.js';
import { adjustForms } from './forms.js';
import { declareIdempotencyKeys } from './idempotency.js';
import { declareLookup } from './lookups.js';
import { ObjectTree } from './object-tree.js';
import { adjustOperation, findOperation } from './operations.js';
import { hidePlumbing } from './plumbing.js';
import { adjustReferences } from './references.js';
import { adjustResource, checkKey } from './resources.js';
import { checkSaving, guessSaving } from './saving/saving.js';
import { Setting } from './setting.js';
import { settleLists } from './settle-lists.js';

/**
 * Completes a model in place: corrects its operations and resources as the configuration says, turns the resources
 * into data objects, and then adds the configuration's lookups, labels and rules. It gives what views are inferred from.
 */
export function adjust(model: Model, adjustments: Adjustments, diagnostics: Diagnostics): Inferred {
  const { findings } = diagnostics;
  const guessing = { settings: adjustments, findings };
  const root = Setting.rootOf(adjustments, diagnostics);
  const types = TypeIndex.of(model.types);

  for (const [name, settings] of Object.entries(adjustments.operations ?? {})) {
    const setting = root.at('operations').at(name);
    const found = findOperation(name, model, setting);
    if (found) adjustOperation(found, settings, setting, types);
  }

  if (adjustments.idempotencyKeys) declareIdempotencyKeys(model);

  let resources = model.resources ?? [];
  for (const entry of Object.entries(adjustments.resources ?? {})) {
    resources = adjustResource(resources, entry, root.at('resources').at(entry[0]), { model, types });
  }
  const infersViews = model.resources !== undefined && adjustments.views !== false;
  delete model.resources;
  const companions = inferForms(model, resources, guessing);
  hidePlumbing(model, adjustments.arguments, root.at('arguments'), { types, findings });
  const inputs = infersViews ? declareActions(model, resources, root, guessing) : undefined;
  nameEnumValues(model, adjustments.enums, root.at('enums'), findings);
  for (const entry of Object.entries(adjustments.resources ?? {})) {
    checkKey(entry, root.at('resources').at(entry[0]), model);
  }

  for (const entry of Object.entries(adjustments.lookups ?? {})) {
    const lookup = declareLookup(entry, root.at('lookups').at(entry[0]), { model, types, resources });
    if (lookup) model.lookups.push(lookup);
  }

  const tree = new ObjectTree(model.dataObjects);
  guessSaving(model, adjustments, { types, tree, diagnostics });
  adjustForms(adjustments.forms ?? {}, companions, root.at('forms'), { model, types, tree });
  checkSaving(model, adjustments, root, { types, tree, diagnostics });
  adjustReferences([...resources, ...(inputs?.resources ?? [])], adjustments, root, { model, types, tree, findings });
  settleLists(model, adjustments, tree);
  shapeFields(model);
  return { resources, actions: inputs?.actions ?? [] };
}
