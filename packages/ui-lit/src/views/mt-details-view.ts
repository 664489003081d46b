import '../forms/mt-button.js';
import '../forms/mt-form.js';
import '../lists/mt-grid.js';
import { isBlocking } from '@mortise/contracts';
import { DataList, type DataMember, type DetailsView, type Property } from '@mortise/data-objects';
import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { isComposing } from '../binding/bindable.js';
import { focusedElement } from '../binding/composed-tree.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { saveQuestion, whyDisabled } from '../forms/save-state.js';
import { icon } from '../theme/icons.js';
import { notice, retryButton } from '../theme/notice.js';
import { parts } from '../theme/parts.js';
import { sharedTexts } from '../theme/shared-texts.js';
import { cancelButton, isDialog } from './cancel-button.js';
import { followRowLink, linkButtons, linkedColumns, rowLinksAt } from './links.js';

/**
 * The body of a details view: the form of its record, with its links in their places. A child with a `slot` goes to the
 * slot of that name in the `mt-form`.
 *
 * @csspart actions - The action bar.
 */
@customElement('mt-details-view')
export class MtDetailsView extends MortiseElement {
  static override styles = css`
    mt-form::part(actions) {
      position: sticky;
      z-index: 1;
      inset-block-end: 0;
      margin-block-end: calc(var(--_gap) * -0.75);
      padding-block: calc(var(--_gap) * 0.75);
      border-block-start: 1px solid var(--_line);
      background: var(--_surface);
    }

    [slot='delete'] {
      margin-inline-start: auto;
    }

    :host > .cancel {
      margin-block-start: var(--_gap);
    }

    /* A phone has no room for it beside Delete. */
    @media (width < 28em) {
      .stored {
        display: none;
      }
    }

    .loading {
      display: flex;
      align-items: center;
      justify-content: center;
      gap: 0.5em;
      min-block-size: 12em;
    }
  `;

  /** What it shows. */
  @property({ attribute: false }) view: DetailsView | undefined;

  /** The view whose form has last appeared. */
  #entered: DetailsView | undefined;

  protected override render(): unknown {
    const { view } = this;
    if (view?.status === 'failed') return html`${failure(view)}${cancelButton(view)}`;
    // Until the record is there, a form would look like a new one, and what was typed into it would be replaced.
    if (view?.status === 'opening') {
      return html`<div class="loading muted" role="status">${icon('spinner')}${sharedTexts.text(view.context, 'ui.loading')}</div>
        ${cancelButton(view)}`;
    }
    if (view?.status !== 'open') return nothing;
    const given = new Set([...this.children].map(({ slot }) => slot));
    const owners = new Set(Object.values(view.links).map(({ owner }) => owner));
    const onKey = { handleEvent: (event: KeyboardEvent) => lookUpOnEnter(view, event), capture: true };
    return html`<mt-form exportparts=${parts} .object=${view.data} .noDiscard=${isDialog(view)} @keydown=${onKey} @keyup=${keepClearOfActions}>
      ${saveAndNewButton(view)}
      ${[...given].map((name) => html`<slot name=${name} slot=${name}></slot>`)}
      ${cancelButton(view, 'actions')}
      ${[...owners].map((owner) => (owner === view.data || given.has(owner.path) ? nothing : linksOf(view, owner)))}
      ${
        view.data.actions.delete
          ? html`<mt-button exportparts=${parts} slot="delete" variant="danger" .action=${view.actions.delete}
        .disabledReason=${whyDisabled(view.data, 'delete', view.actions.delete)}></mt-button>`
          : nothing
      }
    </mt-form>`;
  }

  /** A new record is there to be typed into, so the focus goes on from the view's title to its first field. */
  protected override updated(_changed?: PropertyValues): void {
    const { view } = this;
    if (view?.status !== 'open' || view === this.#entered) return;
    this.#entered = view;
    if (view.data.isNew && focusedElement()?.part.contains('title')) this.renderRoot.querySelector('mt-form')?.focus();
  }
}

function saveAndNewButton({ actions: { saveAndNew }, data }: DetailsView): TemplateResult | typeof nothing {
  // An object's own action of that name has a button already.
  if (!saveAndNew?.visible || saveAndNew.parent) return nothing;
  const showErrors = ({ currentTarget }: Event): void => {
    const form = currentTarget instanceof Element ? currentTarget.closest('mt-form') : undefined;
    if (!data.disposed && data.messages.some(isBlocking)) form?.renderRoot.querySelector('mt-messages')?.focus();
  };
  return html`<mt-button exportparts=${parts} slot="actions" class=${data.isNew ? nothing : 'stored'} .action=${saveAndNew} .confirm=${saveQuestion(data)}
    .disabledReason=${whyDisabled(data, 'save', saveAndNew)} @mt-done=${showErrors}></mt-button>`;
}

/** A record and its children often fail for one reason, which is given once. */
function failure(view: DetailsView): TemplateResult {
  const text = [...new Set(view.data.messages.map((message) => message.text))].join(' ');
  return notice(
    { severity: 'error', text },
    retryButton(view.context, () => view.refresh()),
  );
}

function linksOf(view: DetailsView, owner: DataMember): unknown {
  const buttons = linkButtons(view, owner, `${owner.path}:actions`);
  const [rowLink] = rowLinksAt(view, owner);
  if (!rowLink || !(owner instanceof DataList)) return buttons;
  // Rows that open a view are edited there, and not in the grid too.
  return html`${buttons}<mt-grid exportparts=${parts} readonly slot=${owner.path} .list=${owner} .columns=${linkedColumns(view, owner)}
    @mt-row-activate=${({ detail }: HTMLElementEventMap['mt-row-activate']) => followRowLink(rowLink, detail.row)}></mt-grid>`;
}

/** The browser counts a control as in view although the action bar, which sticks to the bottom, covers it. */
function keepClearOfActions(event: KeyboardEvent): void {
  const path = event.composedPath() as Element[];
  const bar = (event.currentTarget as Element).shadowRoot?.querySelector('[part=actions]');
  const [control] = path;
  // A focus event would not leave the shadow root that the focus moves within.
  if (event.key !== 'Tab' || !bar || !control || path.includes(bar)) return;
  if (control.getBoundingClientRect().bottom > bar.getBoundingClientRect().top)
    control.scrollIntoView({ block: 'center' });
}

/** Enter in a box that a picker searches by looks up, where it would otherwise save. */
function lookUpOnEnter(view: DetailsView, event: KeyboardEvent): void {
  const path = event.composedPath() as (Element & { property?: Property })[];
  const isTextBox = path[0] instanceof HTMLInputElement && path[0].role !== 'combobox';
  if (event.key !== 'Enter' || !isTextBox || isComposing(event)) return;
  const field = path.find(({ localName }) => localName === 'mt-field')?.property;
  const link = Object.values(view.links).find(
    ({ definition: { from = {}, result } }) => result && field && Object.values(from).includes(field.path),
  );
  if (!link?.visible) return;
  event.preventDefault();
  void link.run();
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-details-view': MtDetailsView;
  }
}
