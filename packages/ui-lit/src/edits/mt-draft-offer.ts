import type { DataObject } from '@mortise/data-objects';
import { css, html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { icon } from '../theme/icons.js';
import { editTexts } from './edit-texts.js';

/**
 * Offers to restore the draft of an earlier visit. A form shows it by itself.
 *
 * @csspart draft-offer - The box around the offer.
 * @fires mt-resolve - The user has restored or discarded the draft.
 */
@customElement('mt-draft-offer')
export class MtDraftOffer extends MortiseElement {
  static override styles = css`
    .notice {
      flex-wrap: wrap;
      align-items: center;
    }

    .notice > span {
      flex-basis: 14em;
    }

    .notice > span + .button {
      margin-block: 0;
    }
  `;

  /** An object that keeps drafts. */
  @property({ attribute: false }) object: DataObject | undefined;

  protected override render(): unknown {
    const { drafts, context, editable } = this.object ?? {};
    const offer = drafts?.offer;
    this.conceal(!offer);
    if (!drafts || !context || !offer) return nothing;
    const { locale, timeZone } = context;
    const time = new Date(offer.savedAt).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone });
    const answer = (how: 'restore' | 'discard') => (): void => {
      drafts[how]();
      if (!drafts.offer) this.fire('mt-resolve');
    };
    const restore = html`<button type="button" class="button primary small" part="button" @click=${answer('restore')}>${editTexts.text(context, 'draft.restore')}</button>`;
    return html`<div class="notice info" part="draft-offer">
      ${icon('info')}
      <span role="status">${editTexts.text(context, 'draft.offer', { time })} ${editable ? nothing : editTexts.text(context, 'draft.locked')}</span>
      ${editable ? restore : nothing}
      <button type="button" class="button small" part="button" @click=${answer('discard')}>${editTexts.text(context, 'draft.discard')}</button>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-draft-offer': MtDraftOffer;
  }
}
