import type { Action } from '@mortise/data-objects';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { icon } from '../theme/icons.js';
import { showReason } from '../theme/reason.js';
import { sharedTexts } from '../theme/shared-texts.js';
import { questionDialog, questionStyles, showDialog } from './question-dialog.js';

/**
 * A button that runs an action, and follows its label and its enabled, visible and busy states. While it is
 * disabled or busy it says why: in its title, and beside it when it is pressed.
 *
 * @slot - Replaces the label of the action.
 * @csspart button - The native button.
 * @csspart question - The dialog that asks for confirmation.
 * @fires mt-done - The action has finished, well or badly.
 */
@customElement('mt-button')
export class MtButton extends MortiseElement {
  static override shadowRootOptions: ShadowRootInit = { ...MortiseElement.shadowRootOptions, delegatesFocus: true };
  static override styles = [
    questionStyles,
    css`
      :host {
        display: inline-grid;
      }

      /* The spinner covers the label instead of joining it, so that the button keeps its size. */
      [part='button'] {
        display: inline-grid;
        place-items: center;
      }

      [part='button'] > * {
        grid-area: 1 / 1;
      }

      [aria-busy='true'] > span {
        opacity: 0;
      }
    `,
  ];

  /** What it runs. */
  @property({ attribute: false }) action: Action | undefined;
  /** How much it stands out. */
  @property() variant: 'primary' | 'danger' | 'quiet' | undefined;
  /** A question that the user must agree to first. */
  @property() confirm: string | undefined;
  /** Why it is disabled, in place of the action's `disabledReason`. */
  @property({ attribute: 'disabled-reason' }) disabledReason: string | undefined;

  @state() private asking = false;

  protected override render(): unknown {
    const { action } = this;
    this.conceal(!action?.visible);
    if (!action?.visible) return nothing;
    // A button that became `disabled` under the user's finger would drop the focus.
    return html`<button
        type="button"
        class="button ${this.variant ?? ''}"
        part="button"
        title=${this.#reason(action) ?? action.options.description ?? nothing}
        aria-disabled=${!action.enabled}
        aria-busy=${action.busy}
        @click=${(event: Event) => this.#onClick(action, event)}
      >
        <span><slot>${action.label}</slot></span>${action.busy ? icon('spinner') : nothing}
      </button>
      ${this.asking ? this.#question(action) : nothing}`;
  }

  protected override updated(): void {
    showDialog(this);
  }

  #question(action: Action): TemplateResult {
    const answer = (agreed: boolean): void => {
      this.asking = false;
      if (agreed) this.#run(action);
    };
    const decline = sharedTexts.text(action.context, 'ui.cancel');
    return questionDialog(
      { text: this.confirm ?? '', accept: action.label, decline, answer },
      this.variant ?? 'primary',
    );
  }

  #reason(action: Action): string | undefined {
    if (action.enabled) return undefined;
    if (action.busy) return sharedTexts.text(action.context, 'ui.working');
    return this.disabledReason ?? action.disabledReason ?? sharedTexts.text(action.context, 'ui.unavailable');
  }

  #onClick(action: Action, { currentTarget }: Event): void {
    if (!action.enabled) showReason(currentTarget, this.#reason(action));
    else if (this.confirm) this.asking = true;
    else this.#run(action);
  }

  async #run(action: Action): Promise<void> {
    await action.run();
    this.fire('mt-done');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-button': MtButton;
  }
}
