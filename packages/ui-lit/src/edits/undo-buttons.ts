import type { DataObject } from '@mortise/data-objects';
import { html, type TemplateResult } from 'lit';
import { iconButton } from '../theme/icon-button.js';
import { editTexts } from './edit-texts.js';

/** Undo and redo, for those who have no keyboard or do not know the shortcuts. */
export function undoButtons({ history, editable, context }: DataObject): TemplateResult | undefined {
  if (!history || !editable) return undefined;
  return html`<span class="steps">
    ${iconButton('undo', editTexts.text(context, 'history.undo'), () => history.undo(), history.canUndo, editTexts.text(context, 'history.undo.none'))}
    ${iconButton('redo', editTexts.text(context, 'history.redo'), () => history.redo(), history.canRedo, editTexts.text(context, 'history.redo.none'))}
  </span>`;
}
