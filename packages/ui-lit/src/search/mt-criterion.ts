import { isBlocking } from '@mortise/contracts';
import type { CriterionField, Property } from '@mortise/data-objects';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { MortiseElement } from '../binding/mortise-element.js';
import '../fields/mt-field.js';
import { icon } from '../theme/icons.js';
import { inputStyles } from '../theme/input.styles.js';
import { parts } from '../theme/parts.js';
import { criterionStyles } from './mt-criterion.styles.js';
import { searchTexts } from './search-texts.js';

/**
 * One field of a search: its label, its operator, and the inputs that the operator needs.
 *
 * @csspart label - The label.
 * @csspart operator - The select of operators.
 * @csspart control - Each input.
 */
@customElement('mt-criterion')
export class MtCriterion extends MortiseElement {
  static override styles = [inputStyles, criterionStyles];

  /** What it shows and edits: one of the `fields` of a list's criteria. */
  @property({ attribute: false }) field: CriterionField | undefined;

  /** Moves the focus to the input that has an error, or else to the first, or else to the operator. */
  override focus(options?: FocusOptions): void {
    this.renderNow();
    const fields = [...this.renderRoot.querySelectorAll('mt-field')];
    const faulty = fields.find(({ property }) => property?.messages.some(isBlocking));
    (faulty ?? fields[0] ?? this.renderRoot.querySelector('select'))?.focus(options);
  }

  protected override render(): unknown {
    const { field } = this;
    this.conceal(!field?.visible);
    if (!field?.visible) return nothing;
    const { operator, inputs, label, input: value } = field;
    const clearLabel = searchTexts.text(value.context, 'search.clear', { label });
    const clear = (): void => {
      field.clear();
      this.focus();
    };
    const clearButton = html`<button type="button" class="button quiet square clear" part="button" aria-label=${clearLabel} title=${clearLabel}
      @click=${clear}>${icon('close')}</button>`;
    return html`<div role="group" aria-labelledby="label">
      <span id="label" class="label ${field.required ? 'required' : ''}" part="label" @click=${() => this.focus()}>${label}</span>
      ${operator.choices.length > 1 || inputs.length === 0 ? this.#operator(field) : nothing}
      ${inputs.length > 0 ? html`<div class="inputs">${inputs.map(input)}</div>` : nothing}
      ${operator.messages.length > 0 ? html`<div id="error" class="error" role="alert">${operator.messages[0]?.text}</div>` : nothing}
      ${field.empty || !value.editable ? nothing : clearButton}
    </div>`;
  }

  #operator({ operator, inputs }: CriterionField): TemplateResult {
    const { choices, current, fallback } = operator;
    // A URL may have brought an operator that is not on offer.
    const offered = choices.some(({ code }) => code === current.code) ? choices : [...choices, current];
    const choose = ({ target }: Event): void => {
      const { value } = target as HTMLSelectElement;
      operator.value = value === fallback.code ? null : value;
    };
    const isInvalid = operator.messages.length > 0;
    return html`<div class="operator ${inputs.length > 0 ? 'inline' : ''}" data-text=${current.label}><select class="input" part="operator" aria-label=${operator.label}
      aria-invalid=${isInvalid} aria-describedby=${isInvalid ? 'error' : nothing} ?disabled=${!operator.editable} @change=${choose}>
      ${offered.map(({ code, label }) => html`<option value=${code} .selected=${live(code === current.code)}>${label}</option>`)}
    </select></div>`;
  }
}

/** A checkbox cannot show plainly that yes and no are both welcome, as a select with a blank entry does. */
function input(property: Property): TemplateResult {
  const control = property.kind === 'boolean' && !property.multiple && !property.options.control ? 'select' : undefined;
  return html`<mt-field exportparts=${parts} class=${property.kind} hide-label .control=${control} .property=${property}></mt-field>`;
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-criterion': MtCriterion;
  }
}
