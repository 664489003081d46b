import type { View } from '@mortise/data-objects';
import { css, html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { buttonStyles } from '../theme/button.styles.js';
import { surfaceStyles } from '../theme/surface.styles.js';
import { themeStyles } from '../theme/theme.styles.js';
import { onEscape } from './escape.js';

/**
 * Asks the user what a view wants to know before it discards edits or deletes a record. `mt-view` has one built in.
 *
 * @csspart question - The dialog.
 */
@customElement('mt-question')
export class MtQuestion extends MortiseElement {
  static override styles = [
    themeStyles,
    buttonStyles,
    surfaceStyles,
    css`
      :host {
        display: contents;
      }

      dialog {
        inline-size: 26em;
      }

      p {
        margin: 0 0 calc(var(--_gap) * 1.25);
      }

      div {
        display: flex;
        flex-wrap: wrap;
        justify-content: end;
        gap: 0.5em;
      }
    `,
  ];

  /** The view that asks. */
  @property({ attribute: false }) view: View | undefined;

  protected override render(): unknown {
    const question = this.view?.question;
    if (!question) return nothing;
    const answer = (accepted: boolean): void => {
      // Closing it before it is removed hands the focus back.
      this.renderRoot.querySelector('dialog')?.close();
      question.answer(accepted);
    };
    const decline = (): void => answer(false);
    return html`<dialog part="question" role="alertdialog" aria-labelledby="text" @cancel=${decline} @keydown=${onEscape(decline)}>
      <p id="text">${question.text}</p>
      <div>
        <button type="button" class="button" @click=${decline}>${question.decline}</button>
        <button type="button" class="button danger" @click=${() => answer(true)}>${question.accept}</button>
      </div>
    </dialog>`;
  }

  protected override updated(): void {
    if (this.isConnected) this.renderRoot.querySelector<HTMLDialogElement>('dialog:not([open])')?.showModal();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-question': MtQuestion;
  }
}
