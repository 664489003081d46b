import type { FormObject, MemberGroup } from '../../model/data-objects.js';
import { DistinctNames } from '../../model/names.js';
import type { View, ViewOperation } from '../../model/views.js';
import type { Action } from './actions.js';
import { titleOf } from './record-names.js';
import type { Kind, Screens } from './screens.js';

/** Adds the view of one record, with the better defaults that a form does not have by itself. */
export function detailsViewOf(kind: Kind, form: FormObject, screens: Screens): View {
  const view = screens.add(kind.name, form, titleOf(kind, screens));
  const { read, create, update, patch } = form;
  const saves = (create ?? update ?? patch) !== undefined;
  // What the configuration says of a form holds in its view too.
  const { settings } = screens.guessing;
  const { saveWith = settings.saveWith, readAgain = settings.readAgain } = settings.forms?.[form.name] ?? {};
  view.doc = `Shows one ${kind.label}.`;
  view.operations = operationsOf(kind.actions, (keys) => ({ fromParameters: keys }));
  view.details = {
    drafts: saves || undefined,
    history: saves || undefined,
    object: {
      saveWith: patch && update && saveWith === undefined ? 'patch' : undefined,
      readAgain: read && saves && readAgain === undefined ? true : undefined,
      layout: saves && !form.layout ? factsApart(form) : undefined,
    },
  };
  return view;
}

/** Adds the view of an action that belongs to no record. */
export function actionViewOf({ label, address }: Action, form: FormObject, screens: Screens): View {
  const view = screens.add(form.name.replace(/Object$/, ''), form, label);
  view.doc = `The form of ${address.title}.`;
  view.details = { newTitle: label, object: { layout: form.layout ? undefined : factsApart(form) } };
  return view;
}

/**
 * The buttons of some actions.
 *
 * @param sourcesOf Says where an action's keys come from; undefined leaves the action out.
 */
export function operationsOf(
  actions: readonly Action[],
  sourcesOf: (keys: Action['keys'], action: Action) => Partial<ViewOperation> | undefined,
): ViewOperation[] {
  const names = new DistinctNames();
  return actions.flatMap((action) => {
    const { address, name, label, keys, input, report } = action;
    const { confirm = input === undefined || input === 'record' } = action;
    const sources = sourcesOf(keys, action);
    const description = address.operation.doc?.split('\n', 1)[0];
    return sources
      ? {
          name: names.claim(name),
          call: address.reference,
          label,
          description,
          confirm: confirm || undefined,
          input,
          report,
          ...sources,
        }
      : [];
  });
}

/** Moves the fields that only the server sets to a panel after all that the user can fill in. */
function factsApart({ members }: FormObject): { groups: (MemberGroup & { facts: true })[] } | undefined {
  const shown = members.filter(({ visible }) => visible !== false);
  const facts = shown.filter(({ editable, kind }) => editable === false && kind !== 'child');
  if (facts.length === 0 || shown.every(({ editable }) => editable === false)) return undefined;
  return { groups: [{ title: 'Details', facts: true, members: facts.map(({ name }) => name) }] };
}
