import type { View } from '@mortise/data-objects';
import { html, nothing, type TemplateResult } from 'lit';
import { sharedTexts } from '../theme/shared-texts.js';

/** Tells whether a view is a dialog of its own. A sublist inside a dialog has that mode too, but no link has opened it. */
export function isDialog(view: View): boolean {
  return view.mode === 'dialog' && view.openedBy !== undefined;
}

/** The button that closes a dialog, after a question if that would lose an edit. Other views have none. */
export function cancelButton(view: View, slot?: string): TemplateResult | typeof nothing {
  if (!isDialog(view)) return nothing;
  return html`<button type="button" class="button cancel" part="button" slot=${slot ?? nothing} @click=${() => view.close()}>
    ${sharedTexts.text(view.context, 'ui.cancel')}
  </button>`;
}
