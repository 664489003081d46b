import { DataObject } from '@mortise/data-objects';
import { html, nothing, type ReactiveElement } from 'lit';
import { focusContainer } from '../binding/focus-guard.js';
import type { ElementLoader, LazyElement } from '../binding/lazy-element.js';
import { parts } from '../theme/parts.js';

const conflicts: LazyElement = { tag: 'mt-conflicts', load: () => import('./mt-conflicts.lazy.js') };
const draftOffer: LazyElement = { tag: 'mt-draft-offer', load: () => import('./mt-draft-offer.lazy.js') };

/**
 * What a form asks about its object's edits: whether to restore a draft, and which side of each conflict to keep. Most
 * forms never have to ask, so the elements are fetched on demand.
 */
export function editQuestions(form: ReactiveElement, object: DataObject, loader: ElementLoader): unknown {
  const inConflict = withChildren(object).filter((each) => each.conflicts.length > 0);
  const isReady = (element: LazyElement): boolean => loader.request(element, object.context) === 'ready';
  const refocus = (): void => void focusTop(form);
  const offer = html`<mt-draft-offer exportparts=${parts} .object=${object} @mt-resolve=${refocus}></mt-draft-offer>`;
  const choice = (each: DataObject): unknown =>
    html`<mt-conflicts exportparts=${parts} .object=${each} @mt-resolve=${refocus}></mt-conflicts>`;
  return [
    object.drafts?.offer && isReady(draftOffer) ? offer : nothing,
    inConflict.length > 0 && isReady(conflicts) ? inConflict.map(choice) : nothing,
  ];
}

/** The button that had the focus goes with its panel, so the keyboard carries on from the top of the form. */
async function focusTop(form: ReactiveElement): Promise<void> {
  await form.updateComplete;
  focusContainer(form.renderRoot.firstElementChild);
}

/** A child that saves itself has conflicts of its own. */
function withChildren(object: DataObject): DataObject[] {
  return [object, ...object.members.flatMap((member) => (member instanceof DataObject ? withChildren(member) : []))];
}
