import './mt-conflicts.js';
import './mt-draft-offer.js';
import { DataObject } from '@mortise/data-objects';
import { html, nothing, type ReactiveElement } from 'lit';
import { focusContainer } from '../binding/focus-guard.js';
import { parts } from '../theme/parts.js';

/** What a form asks about its object's edits: whether to restore a draft, and which side of each conflict to keep. */
export function editQuestions(form: ReactiveElement, object: DataObject): unknown {
  const inConflict = withChildren(object).filter(({ conflicts }) => conflicts.length > 0);
  const refocus = (): void => void focusTop(form);
  return [
    object.drafts?.offer
      ? html`<mt-draft-offer exportparts=${parts} .object=${object} @mt-resolve=${refocus}></mt-draft-offer>`
      : nothing,
    inConflict.map(
      (each) => html`<mt-conflicts exportparts=${parts} .object=${each} @mt-resolve=${refocus}></mt-conflicts>`,
    ),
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
