import './mt-button.js';
import './mt-messages.js';
import { isBlocking } from '@mortise/contracts';
import { Action, type DataObject } from '@mortise/data-objects';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { styleMap } from 'lit/directives/style-map.js';
import { isComposing } from '../binding/bindable.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { editQuestions } from '../edits/edit-questions.js';
import { undoButtons } from '../edits/undo-buttons.js';
import { undoShortcuts } from '../edits/undo-shortcuts.js';
import type { Controls } from '../fields/control.js';
import { provideControls } from '../fields/control-scopes.js';
import { fieldGridStyles } from '../fields/field-grid.styles.js';
import { icon } from '../theme/icons.js';
import { parts } from '../theme/parts.js';
import { barSlots, FormLayout } from './form-layout.js';
import { formTexts } from './form-texts.js';
import { formStyles } from './mt-form.styles.js';
import { arrange } from './sections.js';

/**
 * A whole object: its messages, its fields and children as its layout arranges them, and its actions. A child whose
 * `slot` is the path of a member replaces that member; `customer:actions` adds buttons to the panel of `customer`.
 *
 * @slot - Hand-written content, in place of the layout.
 * @slot actions - More buttons for the action bar.
 * @slot delete - Replaces the Delete button.
 * @csspart actions - The action bar.
 * @fires mt-submit - Enter was pressed in an input. Unless it is cancelled, the form saves.
 */
@customElement('mt-form')
export class MtForm extends MortiseElement {
  static override styles = [fieldGridStyles, formStyles];

  /** What it shows and edits. */
  @property({ attribute: false }) object: DataObject | undefined;
  /** Your own controls, for the fields inside it. */
  @property({ attribute: false }) controls: Controls | undefined;
  /** Leaves out the buttons of the object's actions, and those that undo and redo. */
  @property({ type: Boolean, attribute: 'no-actions' }) noActions = false;
  /** Leaves out the summary of messages. */
  @property({ type: Boolean, attribute: 'no-messages' }) noMessages = false;

  /** The object that was just saved from this form, until it is edited again. */
  @state() private saved: DataObject | undefined;
  readonly #layout = new FormLayout(this);

  constructor() {
    super();
    new MutationObserver(() => this.requestUpdate()).observe(this, { childList: true });
    this.addEventListener('keydown', (event) => this.#onKey(event));
    undoShortcuts(this, () => this.object);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('controls')) provideControls(this, this.controls);
  }

  protected override render(): unknown {
    const { object } = this;
    if (!object) return nothing;
    this.#layout.loadForChildren(object);
    const isHandWritten = [...this.children].some(({ slot }) => slot === '');
    const isReading = object.busy && !Object.values(object.actions).some((action) => action?.busy);
    return html`<div class="stack" aria-busy=${isReading}>
      ${this.noMessages ? nothing : html`<mt-messages exportparts=${parts} .object=${object}></mt-messages>`}
      ${editQuestions(this, object)}
      ${
        isHandWritten
          ? html`<slot class="fields" style=${styleMap({ '--_columns': object.layout?.columns })}></slot>`
          : this.#layout.render(object)
      }
      ${this.#actionBar(object, isHandWritten)} ${isReading ? html`<div class="progress"></div>` : nothing}
    </div>`;
  }

  #actionBar(object: DataObject, isHandWritten: boolean): TemplateResult | typeof nothing {
    const { save, delete: remove } = this.noActions ? ({} as DataObject['actions']) : object.actions;
    const members = this.noActions ? [] : isHandWritten ? object.members : arrange(object).loose;
    const others = members.filter((member) => member instanceof Action && member !== save && member !== remove);
    const hasSlotted = [...this.children].some(({ slot }) => barSlots.includes(slot));
    const steps = this.noActions ? undefined : undoButtons(object);
    if (!save && !remove && !steps && others.length === 0 && !hasSlotted) return nothing;
    if (this.saved && (this.saved !== object || object.modified)) this.saved = undefined;
    const { context } = object;
    return html`<div class="buttons bar" part="actions">
      <mt-button exportparts=${parts} variant="primary" .action=${save} @mt-done=${() => this.#afterSave(object)}></mt-button>
      ${others.map((action) => html`<mt-button exportparts=${parts} .action=${action}></mt-button>`)}
      <slot name="actions"></slot>${steps}
      <span class="saved" role="status">${this.saved ? html`${icon('check')}${formTexts.text(context, 'form.saved')}` : nothing}</span>
      <slot name="delete" class="buttons">
        <mt-button exportparts=${parts} variant="danger" confirm=${formTexts.text(context, 'form.confirmDelete')} .action=${remove}></mt-button>
      </slot>
    </div>`;
  }

  /** Inputs in shadow roots belong to no native form, so the form does what one would do on Enter. */
  async #onKey(event: KeyboardEvent): Promise<void> {
    if (event.key !== 'Enter' || event.defaultPrevented || event.repeat || isComposing(event)) return;
    const path = event.composedPath();
    const [input] = path;
    const isInDialog = path.slice(0, path.indexOf(this)).some((node) => node instanceof HTMLDialogElement);
    const isEntry =
      input instanceof HTMLInputElement && !input.form && !/^(button|submit|reset|file)$/.test(input.type);
    if (!isEntry || isInDialog) return;
    const { object } = this;
    const save = object?.actions.save;
    const isWanted = this.fire('mt-submit', { cancelable: true, bubbles: false });
    // A form with nothing to save leaves the key to the form around it.
    if (!isWanted || save) event.preventDefault();
    if (!isWanted || !object || !save?.enabled || !save.visible) return;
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
