import '../forms/mt-form.js';
import type { OperationAction, OperationPrompt, OperationResult } from '@mortise/data-objects';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { focusedElement } from '../binding/composed-tree.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { onEscape } from '../forms/escape.js';
import { questionDialog, questionStyles, showDialog } from '../forms/question-dialog.js';
import { iconButton } from '../theme/icon-button.js';
import { icon, severityIcon } from '../theme/icons.js';
import { parts } from '../theme/parts.js';
import { sharedTexts } from '../theme/shared-texts.js';
import { screenTexts } from './screen-texts.js';

/**
 * All of a view's operation but its button: the dialog that asks first, the progress over several rows, and an account
 * of how it went. `mt-view` has one built in for each operation.
 *
 * @csspart question - The dialog.
 * @csspart notice - The progress, and the account.
 */
@customElement('mt-operation')
export class MtOperation extends MortiseElement {
  static override styles = [
    questionStyles,
    css`
      :host {
        display: contents;
      }

      dialog.input {
        inline-size: 40em;
      }

      mt-form,
      .notice {
        margin-block-end: var(--_gap);
      }

      h2.heading {
        margin-block-end: var(--_gap);
        font-size: 1.25em;
        overflow-wrap: anywhere;
      }

      .notice > div {
        flex: 1;
      }

      .notice > .button {
        margin-block: -0.4em;
      }

      ul {
        max-block-size: 12em;
        white-space: pre-line;
        margin: 0.4em 0 0;
        padding-inline-start: 1.2em;
        overflow: auto;
      }
    `,
  ];

  /** One of a view's `operations`. */
  @property({ attribute: false }) action: OperationAction | undefined;

  /** What had the focus before the dialog opened. */
  #opener: HTMLElement | undefined;

  protected override render(): unknown {
    const { action } = this;
    if (!action) return nothing;
    const { prompt } = action;
    // The region is there before its text, or a screen reader would not announce that.
    return html`<div role="status">${progress(action) ?? account(action)}</div>${prompt ? this.#dialog(action, prompt) : nothing}`;
  }

  protected override updated(): void {
    const isNew = this.renderRoot.querySelector('dialog:not([open])');
    showDialog(this);
    // The fields are rendered after the dialog has opened, so the browser has given the focus to a button.
    if (isNew) this.renderRoot.querySelector('mt-form')?.focus();
  }

  #dialog({ context, label, definition }: OperationAction, prompt: OperationPrompt): TemplateResult {
    const { text, form } = prompt;
    const decline = sharedTexts.text(context, 'ui.cancel');
    const variant = definition.call.method === 'DELETE' ? 'danger' : 'primary';
    if (!form) {
      const answer = (accepted: boolean): void => void (accepted ? prompt.accept() : prompt.cancel());
      return questionDialog({ text, accept: label, decline, answer }, variant);
    }
    const end = (act: () => unknown) => async (event: Event) => {
      event.preventDefault();
      const dialog = this.renderRoot.querySelector('dialog');
      const opener = this.#opener;
      await act();
      if (this.action?.prompt === prompt) {
        dialog?.querySelector('mt-form')?.renderRoot.querySelector('mt-messages')?.focus();
      } else {
        dialog?.close();
        opener?.focus();
      }
    };
    const [accept, cancel] = [end(() => prompt.accept()), end(() => prompt.cancel())];
    this.#opener = this.renderRoot.querySelector('dialog') ? this.#opener : focusedElement();
    return html`<dialog class="input" part="question" aria-labelledby="title" @cancel=${cancel} @keydown=${onEscape(cancel)}
      @close=${() => this.requestUpdate()}>
      <h2 id="title" class="heading">${text}</h2>
      <mt-form exportparts=${parts} no-actions .object=${form} @mt-submit=${accept}></mt-form>
      <div class="buttons">
        <button type="button" class="button" part="button" aria-disabled=${form.busy} @click=${cancel}>${decline}</button>
        <button type="button" class="button ${variant}" part="button" aria-busy=${form.busy} @click=${accept}>
          ${form.busy ? icon('spinner') : nothing}${label}
        </button>
      </div>
    </dialog>`;
  }
}

function progress(action: OperationAction): TemplateResult | undefined {
  const { context, label, progress: { done = 0, total = 0 } = {} } = action;
  if (total < 2) return undefined;
  return html`<div class="notice" part="notice">
    ${icon('spinner')}<span>${screenTexts.text(context, 'operation.progress', { label, done, total })}</span>
    <button type="button" class="button small" part="button" @click=${() => action.stop()}>${screenTexts.text(context, 'operation.stop')}</button>
  </div>`;
}

function account(action: OperationAction): unknown {
  const { context, label, results } = action;
  if (results.length === 0) return nothing;
  const failed = results.filter(({ ok }) => !ok).length;
  const told = results.filter(({ messages }) => messages.length > 0);
  const key = `operation.${failed > 0 ? 'failed' : 'done'}${results.length > 1 ? '.rows' : ''}` as const;
  return html`<div class="notice ${failed > 0 ? 'error' : ''}" part="notice">
    ${failed > 0 ? severityIcon('error') : icon('check')}
    <div>
      ${screenTexts.text(context, key, { label, failed, total: results.length })}
      ${told.length > 0 ? html`<ul>${told.map(line)}</ul>` : nothing}
    </div>
    ${iconButton('close', screenTexts.text(context, 'operation.dismiss'), () => action.dismiss())}
  </div>`;
}

function line({ name, messages }: OperationResult): TemplateResult {
  const text = [...new Set(messages.map((message) => message.text))].join('\n');
  return html`<li>${name ? html`<bdi>${name}</bdi>: ` : nothing}<bdi>${text}</bdi></li>`;
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-operation': MtOperation;
  }
}
