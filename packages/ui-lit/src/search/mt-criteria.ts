import { isBlocking } from '@mortise/contracts';
import type { CriterionField, DataCriteria, DataList } from '@mortise/data-objects';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { isComposing } from '../binding/bindable.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { fieldGridStyles } from '../fields/field-grid.styles.js';
import { DropDown, dropDownStyles, LONGEST_PLAIN_LIST } from '../theme/drop-down.js';
import { icon } from '../theme/icons.js';
import { inputStyles } from '../theme/input.styles.js';
import { chip, chipStyles } from './chip.js';
import './mt-criterion.js';
import { notice } from '../theme/notice.js';
import { parts } from '../theme/parts.js';
import { sharedTexts } from '../theme/shared-texts.js';
import { criteriaStyles } from './mt-criteria.styles.js';
import { searchTexts } from './search-texts.js';

/**
 * The criteria of a list, with buttons to search and to reset. Pinned fields are always shown; the user adds the others.
 *
 * @slot actions - More buttons.
 * @csspart actions - The row of buttons.
 * @csspart chip - Each criterion that the user has added.
 * @fires mt-search - The user asks to search, and the criteria are valid. Unless it is cancelled, the list reads.
 * @fires mt-reset - The user asks to start again. Unless it is cancelled, the list is reset.
 */
@customElement('mt-criteria')
export class MtCriteria extends MortiseElement {
  static override styles = [inputStyles, fieldGridStyles, chipStyles, dropDownStyles, criteriaStyles];

  /** The list that it searches. */
  @property({ attribute: false }) list: DataList | undefined;
  /** The criteria to edit, where there is no list or they are not the list's own. */
  @property({ attribute: false }) criteria: DataCriteria | undefined;
  /** Leaves out the Search and Reset buttons. Enter still searches. */
  @property({ type: Boolean, attribute: 'no-actions' }) noActions = false;

  readonly #menu = new DropDown(this);

  /** Moves the focus to the first field with an error, or else to the first field. */
  override focus(options?: FocusOptions): void {
    this.renderNow();
    const shown = [...this.renderRoot.querySelectorAll('mt-criterion')].filter(({ field }) => field?.visible);
    const faulty = shown.find(({ field }) => field?.messages.some(isBlocking));
    (faulty ?? this.renderRoot.querySelector<HTMLElement>('.invalid button') ?? shown[0])?.focus(options);
  }

  protected override render(): unknown {
    const criteria = this.criteria ?? this.list?.criteria;
    this.conceal(!criteria?.visible);
    if (!criteria?.visible) return nothing;
    const { context, fields, editor } = criteria;
    const optional = fields.filter(({ pinned, visible }) => !pinned && visible);
    const general = criteria.messages.filter(({ path }) => !path || !criteria.memberAt(path));
    return html`<div role="search" aria-label=${searchTexts.text(context, 'search.label')}
      @keydown=${(event: KeyboardEvent) => this.#onKey(criteria, event)}>
      <div class="fields">
        ${fields.map((field) => (field.pinned ? html`<mt-criterion exportparts=${parts} .field=${field}></mt-criterion>` : nothing))}
      </div>
      ${optional.length > 0 ? this.#added(criteria, optional) : nothing} ${editor ? this.#editor(criteria, editor) : nothing}
      ${general.map((message) => notice(message))}
      ${this.noActions ? nothing : this.#actions(criteria)}
    </div>`;
  }

  #added(criteria: DataCriteria, optional: readonly CriterionField[]): TemplateResult {
    const chipOf = (field: CriterionField): TemplateResult => {
      const [message] = field.messages;
      const remove = (): void => {
        field.clear();
        this.#focusOn('.add');
      };
      const condition = message?.text ?? field.summary?.condition ?? field.input.editText;
      return chip(field, condition, {
        edit: () => this.#edit(criteria, field),
        remove,
        invalid: message !== undefined,
      });
    };
    const unused = optional.filter(({ empty }) => empty);
    const label = searchTexts.text(criteria.context, 'search.add');
    const panel = (): TemplateResult => this.#unused(criteria, unused);
    const menu = this.#menu.render({ button: html`${icon('add')}${label}`, classes: 'small add', label, panel });
    return html`<div class="chips">${optional.filter(({ empty }) => !empty).map(chipOf)}${unused.length > 0 ? menu : nothing}</div>`;
  }

  /** The fields that can be added. Of many, the user types a part of the name, and Enter takes the best match. */
  #unused(criteria: DataCriteria, unused: readonly CriterionField[]): TemplateResult {
    const { context } = criteria;
    const found = this.#menu.found(unused);
    const takeFirst = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || isComposing(event)) return;
      event.preventDefault();
      if (found[0]) this.#edit(criteria, found[0]);
    };
    const entry = (field: CriterionField): TemplateResult =>
      html`<div class="entry">
        <button type="button" class="button quiet small" part="button" data-entry @click=${() => this.#edit(criteria, field)}>${field.label}</button>
      </div>`;
    const finder = html`<div @keydown=${takeFirst}>${this.#menu.finder(searchTexts.text(context, 'search.find'))}</div>`;
    const none = html`<p class="muted" role="status">${searchTexts.text(context, 'search.noCriterion')}</p>`;
    return html`${unused.length > LONGEST_PLAIN_LIST ? finder : nothing}
      <div class="entries">${found.length > 0 ? found.map(entry) : none}</div>`;
  }

  #edit(criteria: DataCriteria, { name }: CriterionField): void {
    this.#menu.close();
    criteria.edit(name);
    this.#focusOn('.editor mt-criterion');
  }

  #editor(criteria: DataCriteria, editor: CriterionField): TemplateResult {
    const { context } = criteria;
    return html`<div class="editor card">
      <mt-criterion exportparts=${parts} .field=${editor}></mt-criterion>
      <div class="buttons">
        <button type="button" class="button small" part="button" @click=${() => this.#closeEditor(criteria, true)}>${sharedTexts.text(context, 'ui.apply')}</button>
        <button type="button" class="button quiet small" part="button" @click=${() => this.#closeEditor(criteria, false)}>${sharedTexts.text(context, 'ui.cancel')}</button>
      </div>
    </div>`;
  }

  #actions(criteria: DataCriteria): TemplateResult {
    const { context } = criteria;
    const isBusy = this.list?.status === 'loading';
    const reset = (): void => {
      if (this.fire('mt-reset', { cancelable: true })) (this.list ?? criteria).reset();
    };
    return html`<div class="buttons" part="actions">
      <button type="button" class="button primary" part="button" aria-busy=${isBusy} @click=${() => this.#search(criteria)}>
        ${icon(isBusy ? 'spinner' : 'search')}${searchTexts.text(context, 'search.search')}
      </button>
      <button type="button" class="button" part="button" @click=${reset}>${searchTexts.text(context, 'search.reset')}</button>
      <slot name="actions"></slot>
    </div>`;
  }

  #onKey(criteria: DataCriteria, event: KeyboardEvent): void {
    if (event.defaultPrevented || event.repeat || isComposing(event)) return;
    const [origin] = event.composedPath();
    const isEnter =
      event.key === 'Enter' && (origin instanceof HTMLInputElement || origin instanceof HTMLSelectElement);
    const isInEditor = (event.target as Element).closest('.editor') !== null;
    if (isInEditor && (isEnter || event.key === 'Escape')) this.#closeEditor(criteria, isEnter);
    else if (isEnter) this.#search(criteria);
    else return;
    event.preventDefault();
  }

  async #closeEditor(criteria: DataCriteria, commits: boolean): Promise<void> {
    const name = criteria.editor?.name ?? '';
    if (!commits) criteria.cancel();
    else if (!(await criteria.commit())) return this.#focusOn('.editor mt-criterion');
    this.#focusOn(`[data-field="${CSS.escape(name)}"] button`);
  }

  async #search(criteria: DataCriteria): Promise<void> {
    // What a server said of the last search does not hold up the next.
    criteria.showMessages([]);
    if (!((await criteria.commit()) && (await criteria.validate()))) return this.focus();
    if (this.fire('mt-search', { cancelable: true })) await this.list?.read();
  }

  #focusOn(selector: string): void {
    this.renderNow();
    (this.renderRoot.querySelector<HTMLElement>(selector) ?? this.renderRoot.querySelector('.add'))?.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-criteria': MtCriteria;
  }
}
