import './mt-messages.js';
import { isBlocking } from '@mortise/contracts';
import { Action, type DataObject, type OpenQuestion } from '@mortise/data-objects';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { styleMap } from 'lit/directives/style-map.js';
import { isComposing } from '../binding/bindable.js';
import { ElementLoader } from '../binding/lazy-element.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { isFromInnerDialog, isSaveShortcut } from '../binding/shortcut.js';
import { tracked } from '../binding/tracked.js';
import { editQuestions } from '../edits/edit-questions.js';
import { undoButtons } from '../edits/undo-buttons.js';
import { undoShortcuts } from '../edits/undo-shortcuts.js';
import type { Controls } from '../fields/control.js';
import { provideControls, refreshFields } from '../fields/control-scopes.js';
import { fieldGridStyles } from '../fields/field-grid.styles.js';
import { icon } from '../theme/icons.js';
import { parts } from '../theme/parts.js';
import { showReason } from '../theme/reason.js';
import { sharedTexts } from '../theme/shared-texts.js';
import { barSlots, FormLayout } from './form-layout.js';
import { formTexts } from './form-texts.js';
import { MtButton } from './mt-button.js';
import { formStyles } from './mt-form.styles.js';
import { questionDialog, questionStyles, showDialog } from './question-dialog.js';
import { questionAbout, saveQuestion, savingText, whyDisabled } from './save-state.js';
import { arrange } from './sections.js';

/**
 * A whole object: its messages, its fields and children as its layout arranges them, and its actions. A child whose
 * `slot` is the path of a member replaces that member; `customer:actions` adds buttons to the panel of `customer`.
 *
 * @slot - Hand-written content, in place of the layout.
 * @slot actions - More buttons for the action bar.
 * @slot delete - Replaces the Delete button.
 * @csspart actions - The action bar.
 * @fires mt-submit - Enter was pressed in an input, or Ctrl+S anywhere in the form. Unless it is cancelled, the form saves.
 */
@customElement('mt-form')
export class MtForm extends MortiseElement {
  static override styles = [fieldGridStyles, formStyles, questionStyles];

  /** What it shows and edits. */
  @property({ attribute: false }) object: DataObject | undefined;
  /** Your own controls, for the fields inside it. */
  @property({ attribute: false }) controls: Controls | undefined;
  /** Leaves out the buttons of the object's actions, and those that undo and redo. */
  @property({ type: Boolean, attribute: 'no-actions' }) noActions = false;
  /** Leaves out the summary of messages. */
  @property({ type: Boolean, attribute: 'no-messages' }) noMessages = false;
  /** Leaves out the button that discards unsaved changes. */
  @property({ type: Boolean, attribute: 'no-discard' }) noDiscard = false;
  /** The Tab key passes over read-only fields. The attribute does the same on any element around a field. */
  @property({ type: Boolean, attribute: 'skip-read-only', reflect: true }) skipReadOnly = false;

  @state() private question: Omit<OpenQuestion, 'kind'> | undefined;
  /** The object that was just saved from this form, until it is edited again. */
  @state() private saved: DataObject | undefined;
  readonly #loader = new ElementLoader(this);
  readonly #layout = new FormLayout(this, this.#loader);

  constructor() {
    super();
    new MutationObserver(() => this.requestUpdate()).observe(this, { childList: true });
    this.addEventListener('keydown', (event) => this.#onKey(event));
    undoShortcuts(this, () => this.object);
  }

  /** Moves the focus to the first field that the user can edit. */
  override focus(options?: FocusOptions): void {
    this.renderNow();
    const fields = [...this.querySelectorAll('mt-field'), ...(this.shadowRoot?.querySelectorAll('mt-field') ?? [])];
    const editable = fields.filter(({ property }) => property?.visible && property.editable);
    const focusFirst = (): void => editable.find((field) => field.checkVisibility())?.focus(options);
    // A field in a panel or a tab shows only once that has been rendered too.
    if (editable[0]?.checkVisibility()) focusFirst();
    else setTimeout(focusFirst);
  }

  /**
   * Does what Enter and Ctrl+S do: it fires `mt-submit`, and saves unless that is cancelled. It gives false if the event
   * was not cancelled and the object has no way to save.
   */
  submit(): boolean {
    const { object } = this;
    const save = object?.actions.save;
    if (!this.fire('mt-submit', { cancelable: true, bubbles: false })) return true;
    if (object && save?.enabled && save.visible) void this.#save(object, save);
    return save !== undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('controls')) provideControls(this, this.controls);
    if (changed.has('object')) this.question?.answer(false);
    if (changed.get('skipReadOnly') !== undefined) refreshFields(this);
  }

  protected override render(): unknown {
    const { object } = this;
    if (!object) return nothing;
    this.#layout.loadForChildren(object);
    const isHandWritten = [...this.children].some(({ slot }) => slot === '');
    const isReading = object.busy && !Object.values(object.actions).some((action) => action?.busy);
    return html`<div class="stack" aria-busy=${isReading}>
      ${this.noMessages ? nothing : html`<mt-messages exportparts=${parts} .object=${object}></mt-messages>`}
      ${editQuestions(this, object, this.#loader)}
      ${
        isHandWritten
          ? html`<slot class="fields" style=${styleMap({ '--_columns': object.layout?.columns })}></slot>`
          : this.#layout.render(object)
      }
      ${this.#actionBar(object, isHandWritten)} ${isReading ? html`<div class="progress"></div>` : nothing}
    </div>
    ${this.question ? questionDialog(this.question, 'danger') : nothing}`;
  }

  /** A long form is rendered over several frames, and `updateComplete` waits for the last. */
  protected override async getUpdateComplete(): Promise<boolean> {
    const isSettled = await super.getUpdateComplete();
    const { waiting } = this.#layout.pacer;
    return waiting ? waiting.then(() => this.getUpdateComplete()) : isSettled;
  }

  protected override updated(_changed?: PropertyValues): void {
    if (this.question) showDialog(this);
  }

  #actionBar(object: DataObject, isHandWritten: boolean): TemplateResult | typeof nothing {
    const { save, delete: remove, discard }: DataObject['actions'] = this.noActions ? {} : object.actions;
    const members = this.noActions ? [] : isHandWritten ? object.members : arrange(object).loose;
    const others = members.filter((member) => member instanceof Action && member !== save && member !== remove);
    const hasSlotted = [...this.children].some(({ slot }) => barSlots.includes(slot));
    const steps = this.noActions ? undefined : undoButtons(object);
    if (!save && !remove && !steps && others.length === 0 && !hasSlotted) return nothing;
    // The name is looked up at the press, or every keystroke in the form would have to.
    const nameRecord = ({ currentTarget }: Event): void => {
      if (currentTarget instanceof MtButton) currentTarget.confirm = questionAbout(object, 'Delete');
    };
    const saveButton = (): TemplateResult =>
      html`<mt-button exportparts=${parts} variant="primary" .action=${save} .confirm=${saveQuestion(object)}
        .disabledReason=${save && whyDisabled(object, 'save', save)} @mt-done=${() => this.#afterSave(object)}></mt-button>`;
    const deleteButton = (): TemplateResult =>
      html`<mt-button exportparts=${parts} variant="danger" .action=${remove} @click=${{ handleEvent: nameRecord, capture: true }}
        .disabledReason=${remove && whyDisabled(object, 'delete', remove)}></mt-button>`;
    const canDiscard = save?.visible && object.editable && !discard && !this.noDiscard;
    if (this.saved && (this.saved !== object || object.modified)) this.saved = undefined;
    const saved = this.saved && html`${icon('check')}${formTexts.text(object.context, 'form.saved')}`;
    const saving = (): unknown => (save?.busy ? html`<span class="muted">${savingText(object)}</span>` : nothing);
    return html`<div class="buttons bar" part="actions">
      ${tracked(saveButton)}
      ${others.map((action) => html`<mt-button exportparts=${parts} .action=${action}></mt-button>`)}
      <slot name="actions"></slot>${canDiscard ? tracked(() => this.#discardButton(object)) : nothing}${steps}
      <span class="saved" role="status">${saved ?? tracked(saving)}</span>
      <slot name="delete" class="buttons">${tracked(deleteButton)}</slot>
    </div>`;
  }

  #discardButton(object: DataObject): TemplateResult | typeof nothing {
    // The offer of a draft has a Discard of its own, which this one would be taken for.
    if (object.drafts?.offer && !object.modified) return nothing;
    const { context } = object;
    const reason = whyDisabled(object, 'save');
    const label = formTexts.text(context, 'form.discard');
    const accept = formTexts.text(context, 'form.confirmDiscard.accept');
    const discard = async ({ currentTarget }: Event): Promise<void> => {
      if (reason) return showReason(currentTarget, reason);
      const decline = formTexts.text(context, 'form.confirmDiscard.decline');
      if (await this.#ask(questionAbout(object, 'Discard'), accept, decline)) object.revert();
    };
    return html`<button type="button" class="button" part="button" title=${reason ?? nothing} aria-disabled=${reason !== undefined}
      aria-label=${label} @click=${discard}><span class="long">${label}</span><span class="short">${accept}</span></button>`;
  }

  #ask(text: string, accept: string, decline: string): Promise<boolean> {
    return new Promise((resolve) => {
      const answer = (accepted: boolean): void => {
        this.question = undefined;
        resolve(accepted);
      };
      this.question = { text, accept, decline, answer };
    });
  }

  /** Inputs in shadow roots belong to no native form, so the form does what one would do on Enter. */
  #onKey(event: KeyboardEvent): void {
    const [input] = event.composedPath();
    const isEntry =
      input instanceof HTMLInputElement && !input.form && !/^(button|submit|reset|file)$/.test(input.type);
    const isEnter = event.key === 'Enter' && isEntry && !event.defaultPrevented && !event.repeat && !isComposing(event);
    if (!(isEnter || isSaveShortcut(event)) || isFromInnerDialog(event)) return;
    if (!isEnter && input instanceof HTMLElement) {
      // A control may hold what was typed until it is left, as a combobox does.
      input.blur();
      input.focus({ preventScroll: true });
    }
    // A form with nothing to save leaves the key to the form around it.
    if (this.submit()) event.preventDefault();
  }

  async #save(object: DataObject, save: Action): Promise<void> {
    const question = saveQuestion(object);
    if (question && !(await this.#ask(question, save.label, sharedTexts.text(object.context, 'ui.cancel')))) return;
    await save.run();
    this.#afterSave(object);
  }

  #afterSave(object: DataObject): void {
    if (object.messages.some(isBlocking)) this.renderRoot.querySelector('mt-messages')?.focus();
    else if (!object.modified) this.saved = object;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-form': MtForm;
  }
}
