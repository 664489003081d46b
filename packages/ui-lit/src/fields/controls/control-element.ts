import type { ChoiceProperty, Property } from '@mortise/data-objects';
import { CSSResult } from 'lit';
import { property } from 'lit/decorators.js';
import { MortiseElement } from '../../binding/mortise-element.js';
import type { Field } from '../control.js';

/**
 * The base of the controls that have state of their own, or whose code is fetched on demand. They render into the shadow
 * root of their field, where the ids of its label and messages resolve. Their `styles` are added to that root.
 */
export class ControlElement<Bound extends Property = ChoiceProperty> extends MortiseElement {
  @property({ attribute: false }) field!: Field<Bound>;

  /** It renders along with its field, which may be given the focus at once, as in the editor of a row. */
  override connectedCallback(): void {
    super.connectedCallback();
    if (this.field) this.renderNow();
  }

  protected override createRenderRoot(): HTMLElement {
    const root = this.getRootNode();
    if (root instanceof ShadowRoot) {
      const { elementStyles } = this.constructor as typeof MortiseElement;
      const sheets = elementStyles.flatMap((style) => (style instanceof CSSResult ? (style.styleSheet ?? []) : style));
      root.adoptedStyleSheets = [...new Set([...root.adoptedStyleSheets, ...sheets])];
    }
    return this;
  }
}
