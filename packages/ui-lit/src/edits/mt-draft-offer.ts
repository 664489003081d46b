import type { DataObject } from '@mortise/data-objects';
import { css, html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { buttonStyles } from '../theme/button.styles.js';
import { icon } from '../theme/icons.js';
import { surfaceStyles } from '../theme/surface.styles.js';
import { themeStyles } from '../theme/theme.styles.js';
import { editTexts } from './edit-texts.js';

/**
 * Offers to restore the draft of an earlier visit. A form shows it by itself.
 *
 * @csspart offer - The box around the offer.
 * @fires mt-resolve - The user has restored or discarded the draft.
 */
@customElement('mt-draft-offer')
export class MtDraftOffer extends MortiseElement {
  static override styles = [
    themeStyles,
    buttonStyles,
    surfaceStyles,
    css`
      .notice {
        flex-wrap: wrap;
        align-items: center;
      }

      [role='status'] {
        flex: 1 1 14em;
      }
    `,
  ];

  /** An object that keeps drafts. */
  @property({ attribute: false }) object: DataObject | undefined;

  protected override render(): unknown {
    const { drafts, context } = this.object ?? {};
    const offer = drafts?.offer;
    this.conceal(!offer);
    if (!drafts || !context || !offer) return nothing;
    const { locale, timeZone } = context;
    const time = new Date(offer.savedAt).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone });
    const answer = (how: 'restore' | 'discard') => (): void => {
      drafts[how]();
      this.fire('mt-resolve');
    };
    return html`<div class="notice info" part="offer">
      ${icon('info')}
      <span role="status">${editTexts.text(context, 'draft.offer', { time })}</span>
      <button type="button" class="button primary small" @click=${answer('restore')}>${editTexts.text(context, 'draft.restore')}</button>
      <button type="button" class="button small" @click=${answer('discard')}>${editTexts.text(context, 'draft.discard')}</button>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-draft-offer': MtDraftOffer;
  }
}
