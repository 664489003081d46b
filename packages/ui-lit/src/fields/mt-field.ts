import { isBlocking } from '@mortise/contracts';
import type { Property } from '@mortise/data-objects';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { descendantsOf } from '../binding/composed-tree.js';
import { ElementLoader } from '../binding/lazy-element.js';
import { leave } from '../binding/leave.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { badgeStyles } from '../theme/badge.js';
import { inputStyles } from '../theme/input.styles.js';
import { builtIns, defaultControl, readOnlyControl } from './built-in-controls.js';
import type { Control, ControlChoice, ControlName } from './control.js';
import { namedControl, requestedControl, skipsReadOnly } from './control-scopes.js';
import { choiceStyles } from './controls/choice.styles.js';
import { fileStyles } from './controls/file-input.js';
import { passwordStyles } from './controls/password-input.js';
import { fieldNotes } from './field-notes.js';
import { FocusKeeper } from './focus-keeper.js';
import { fieldStyles } from './mt-field.styles.js';
import { standIn } from './stand-in.js';

/** Text that typically has this many characters takes a whole row of a form. */
const WIDE = 50;

const ids = { id: 'control', labelId: 'label', notesId: 'notes' };

/**
 * One property, with its label, the control that fits it, and its messages.
 *
 * @csspart label - The label.
 * @csspart control - The input, select or group of options.
 * @csspart description - The help text.
 * @csspart message - Each error, warning or note.
 * @csspart suggestions - The list under a combobox or autocomplete.
 * @csspart badge - The badge of a read-only choice that has the option `badge`.
 * @csspart chip - Each value of a multi-select.
 */
@customElement('mt-field')
export class MtField extends MortiseElement {
  static override styles = [inputStyles, fieldStyles, fileStyles, passwordStyles, choiceStyles, badgeStyles];

  /** What it shows and edits. */
  @property({ attribute: false }) property: Property | undefined;
  /** The control to use, or its name, in place of the one that the property would get. */
  @property() control: ControlChoice | undefined;
  /** Replaces the label of the property. */
  @property() label: string | undefined;
  /** Keeps the label for screen readers only. */
  @property({ type: Boolean, attribute: 'hide-label' }) hideLabel = false;

  /** The last request for a control that could not be met, which is reported only once. */
  #refused: string | undefined;
  /** True while its control is read-only and out of the Tab order. */
  #isSkipped = false;
  #loader: ElementLoader | undefined;

  constructor() {
    super();
    new FocusKeeper(this, () => this.property && leave(this.property, this));
  }

  /** Moves the focus to the control. */
  override focus(options?: FocusOptions): void {
    this.renderNow();
    const root = this.shadowRoot;
    if (!root) return;
    const unrendered = [...descendantsOf(root)].find((each) => 'hasUpdated' in each && each.hasUpdated === false);
    if (unrendered && 'updateComplete' in unrendered) {
      // A control that is an element of its own has nothing to focus before its first render.
      void Promise.resolve(unrendered.updateComplete).then(() => this.focus(options));
      return;
    }
    const preferred = [root.querySelector('[type=radio]:checked'), root.getElementById(ids.id)];
    for (const candidate of [...preferred, ...descendantsOf(root)]) {
      // A label would hand the focus on to a control that may not be the first.
      if (candidate instanceof HTMLElement && candidate.localName !== 'label') candidate.focus(options);
      if (root.activeElement) return;
    }
  }

  protected override render(): unknown {
    const { property } = this;
    this.conceal(!property?.visible);
    if (!property?.visible) return nothing;
    this.toggleAttribute('data-read-only', !property.editable);
    const label = this.label ?? property.label;
    const frame = (control: TemplateResult): TemplateResult => this.#frame(property, label, control);
    const field = { ...ids, property, label, invalid: property.messages.some(isBlocking), frame };
    return keyed(property, this.#controlFor(property)(field));
  }

  protected override updated(_changed?: PropertyValues): void {
    const { property } = this;
    const isSkipped = property?.editable === false && skipsReadOnly(this);
    if (!isSkipped && !this.#isSkipped) return;
    this.#isSkipped = isSkipped;
    const control = this.shadowRoot?.getElementById(ids.id);
    if (isSkipped) control?.setAttribute('tabindex', '-1');
    else control?.removeAttribute('tabindex');
  }

  #frame(property: Property, label: string, control: TemplateResult): TemplateResult {
    const isRequired = property.required && property.editable;
    // The control itself tells a screen reader that it is required.
    return html`<div class=${this.hideLabel ? 'visually-hidden' : 'label'} part="label">
        <label id=${ids.labelId} for=${ids.id}>${label}</label>
        ${isRequired ? html`<span class="required" aria-hidden="true">*</span>` : nothing}
      </div>
      ${control}
      <div id=${ids.notesId}>${fieldNotes(property, this.hideLabel)}</div>`;
  }

  #controlFor(property: Property): Control {
    const requested = this.control ?? requestedControl(this, property);
    const own = typeof requested === 'string' ? namedControl(this, requested) : requested;
    const name = own ? undefined : this.#builtInFor(property, requested as string | undefined);
    this.toggleAttribute('data-wide', (name && builtIns[name].wide) || (property.options.width ?? 0) >= WIDE);
    if (!name) return own as Control;
    if (!property.editable && !builtIns[name].showsReadOnly) return readOnlyControl(name, property);
    const { render, needs } = builtIns[name];
    if (!needs) return render;
    this.#loader ??= new ElementLoader(this);
    // Every kind of value can be typed as text, so a control that cannot be fetched does not lock its field.
    return { ready: render, loading: standIn, failed: builtIns.text.render }[
      this.#loader.request(needs, property.context)
    ];
  }

  #builtInFor(property: Property, requested: string | undefined): ControlName {
    if (!requested) return defaultControl(property);
    const fitting = (Object.keys(builtIns) as ControlName[]).filter((name) => builtIns[name].fits(property));
    const found = fitting.find((name) => name === requested);
    if (!found && requested !== this.#refused) {
      this.#refused = requested;
      const cure = `Use one of ${fitting.join(', ')}, or register yours with provideControls.`;
      property.context.onError(
        new Error(`There is no control "${requested}" for the field "${property.path}". ${cure}`),
      );
    }
    return found ?? defaultControl(property);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-field': MtField;
  }
}
