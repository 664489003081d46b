import type { View } from '@mortise/data-objects';
import { css, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { questionDialog, questionStyles, showDialog } from '../forms/question-dialog.js';

/**
 * Asks the user what a view wants to know before it discards edits or deletes a record. `mt-view` has one built in.
 *
 * @csspart question - The dialog.
 */
@customElement('mt-question')
export class MtQuestion extends MortiseElement {
  static override styles = [
    questionStyles,
    css`
      :host {
        display: contents;
      }
    `,
  ];

  /** The view that asks. */
  @property({ attribute: false }) view: View | undefined;

  protected override render(): unknown {
    const question = this.view?.question;
    return question ? questionDialog(question, 'danger') : nothing;
  }

  protected override updated(): void {
    showDialog(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-question': MtQuestion;
  }
}
