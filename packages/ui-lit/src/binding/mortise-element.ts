import { type CSSResultGroup, LitElement } from 'lit';
import { themeStyles } from '../theme/theme.styles.js';

/** The base of the built-in elements: themed, and rendered again whenever state that the last render read changes. */
export class MortiseElement extends LitElement {
  static override styles: CSSResultGroup = themeStyles;
}
