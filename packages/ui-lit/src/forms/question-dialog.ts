import type { OpenQuestion } from '@mortise/data-objects';
import { css, html, type ReactiveElement, type TemplateResult } from 'lit';
import { onEscape } from './escape.js';

/** The look of a question. */
export const questionStyles = css`
  dialog {
    inline-size: 26em;
  }

  dialog p {
    margin: 0 0 calc(var(--_gap) * 1.25);
  }

  dialog .buttons {
    justify-content: end;
  }
`;

/** A question with two answers. The one that changes nothing has the focus, and is what Escape gives. */
export function questionDialog(question: Omit<OpenQuestion, 'kind'>, variant: string): TemplateResult {
  const answer = (accepted: boolean) => (event: Event) => {
    // Closing it before it is removed hands the focus back.
    (event.currentTarget as Element).closest('dialog')?.close();
    question.answer(accepted);
  };
  const decline = answer(false);
  return html`<dialog part="question" role="alertdialog" aria-labelledby="question" @cancel=${decline} @keydown=${onEscape(decline)}>
    <p id="question">${question.text}</p>
    <div class="buttons">
      <button type="button" class="button" part="button" @click=${decline}>${question.decline}</button>
      <button type="button" class="button ${variant}" part="button" @click=${answer(true)}>${question.accept}</button>
    </div>
  </dialog>`;
}

/** Shows the dialog that an element has just rendered. */
export function showDialog(host: ReactiveElement): void {
  if (host.isConnected) host.renderRoot.querySelector<HTMLDialogElement>('dialog:not([open])')?.showModal();
}
