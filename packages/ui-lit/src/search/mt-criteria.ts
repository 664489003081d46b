import { isBlocking } from '@mortise/contracts';
import type { CriterionField, DataCriteria, DataList } from '@mortise/data-objects';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { isComposing } from '../binding/bindable.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { fieldGridStyles } from '../forms/field-grid.styles.js';
import { buttonStyles } from '../theme/button.styles.js';
import { icon, severityIcon } from '../theme/icons.js';
import { inputStyles } from '../theme/input.styles.js';
import { surfaceStyles } from '../theme/surface.styles.js';
import { themeStyles } from '../theme/theme.styles.js';
import { chip, chipStyles } from './chip.js';
import './mt-criterion.js';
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
  static override styles = [
    themeStyles,
    buttonStyles,
    inputStyles,
    surfaceStyles,
    fieldGridStyles,
    chipStyles,
    css`
      [role='search'] {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: calc(var(--_gap) * 0.875);
      }

      .fields {
        --_narrowest: 19em;
        row-gap: calc(var(--_gap) * 0.625);
      }

      .buttons {
        display: flex;
        flex-wrap: wrap;
        gap: 0.5em;
      }

      .editor {
        display: grid;
        gap: 0.75em;
        max-inline-size: 26em;
        padding: 0.6em 0.85em 0.85em;
        background: var(--_subtle);
      }

      .button.add {
        border-style: dashed;
        border-radius: var(--_height);
        font-size: 0.93em;
      }

      .popup {
        position-area: block-end span-inline-end;
        position-try-fallbacks: flip-block, flip-inline;
        min-inline-size: 12em;
        max-block-size: min(22em, 60vh);
        margin: 0.25rem 0;
        padding: 0.25rem;
        inset: auto;
        position-anchor: --add;
      }

      .add {
        anchor-name: --add;
      }

      .popup .button {
        display: flex;
        justify-content: start;
        inline-size: 100%;
        outline-offset: -2px;
        font-weight: 400;
      }
    `,
  ];

  /** The list that it searches. */
  @property({ attribute: false }) list: DataList | undefined;
  /** The criteria to edit, where there is no list or they are not the list's own. */
  @property({ attribute: false }) criteria: DataCriteria | undefined;
  /** Leaves out the Search and Reset buttons. Enter still searches. */
  @property({ type: Boolean, attribute: 'no-actions' }) noActions = false;

  /** Moves the focus to the first field with an error, or else to the first field. */
  override focus(options?: FocusOptions): void {
    this.#renderNow();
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
        ${fields.map((field) => (field.pinned ? html`<mt-criterion exportparts="label, operator, control" .field=${field}></mt-criterion>` : nothing))}
      </div>
      ${optional.length > 0 ? this.#added(criteria, optional) : nothing} ${editor ? this.#editor(criteria, editor) : nothing}
      ${general.map(({ severity, text }) => html`<div class="notice ${severity}" role="alert">${severityIcon(severity)}${text}</div>`)}
      ${this.noActions ? nothing : this.#actions(criteria)}
    </div>`;
  }

  #added(criteria: DataCriteria, optional: readonly CriterionField[]): TemplateResult {
    const edit = ({ name }: CriterionField): void => {
      this.renderRoot.querySelector<HTMLElement>('.popup:popover-open')?.hidePopover();
      criteria.edit(name);
      this.#focusOn('.editor mt-criterion');
    };
    const chipOf = (field: CriterionField): TemplateResult => {
      const [message] = field.messages;
      const remove = (): void => {
        field.clear();
        this.#focusOn('.add');
      };
      const condition = message?.text ?? field.summary?.condition ?? field.input.editText;
      return chip(field, condition, { edit: () => edit(field), remove, invalid: message !== undefined });
    };
    const unused = optional.filter(({ empty }) => empty);
    const menu = html`<button type="button" class="button small add" popovertarget="unused">
        ${icon('add')}${searchTexts.text(criteria.context, 'search.add')}
      </button>
      <div id="unused" class="popup" popover>
        ${unused.map(
          (field, index) => html`<button type="button" class="button quiet small" ?autofocus=${index === 0}
            @keydown=${moveInMenu} @click=${() => edit(field)}>${field.label}</button>`,
        )}
      </div>`;
    return html`<div class="chips">${optional.filter(({ empty }) => !empty).map(chipOf)}${unused.length > 0 ? menu : nothing}</div>`;
  }

  #editor(criteria: DataCriteria, editor: CriterionField): TemplateResult {
    const { context } = criteria;
    return html`<div class="editor card">
      <mt-criterion exportparts="label, operator, control" .field=${editor}></mt-criterion>
      <div class="buttons">
        <button type="button" class="button small" @click=${() => this.#closeEditor(criteria, true)}>${searchTexts.text(context, 'search.apply')}</button>
        <button type="button" class="button quiet small" @click=${() => this.#closeEditor(criteria, false)}>${searchTexts.text(context, 'search.cancel')}</button>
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
      <button type="button" class="button primary" aria-busy=${isBusy} @click=${() => this.#search(criteria)}>
        ${icon(isBusy ? 'spinner' : 'search')}${searchTexts.text(context, 'search.search')}
      </button>
      <button type="button" class="button" @click=${reset}>${searchTexts.text(context, 'search.reset')}</button>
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
    this.#renderNow();
    (this.renderRoot.querySelector<HTMLElement>(selector) ?? this.renderRoot.querySelector('.add'))?.focus();
  }

  #renderNow(): void {
    if (this.isConnected) this.performUpdate();
  }
}

function moveInMenu(event: KeyboardEvent): void {
  const { nextElementSibling: ArrowDown, previousElementSibling: ArrowUp } = event.target as Element;
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  event.preventDefault();
  (({ ArrowDown, ArrowUp })[event.key] as HTMLElement | null)?.focus();
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-criteria': MtCriteria;
  }
}
