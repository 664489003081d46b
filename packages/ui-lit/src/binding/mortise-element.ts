import { type CSSResultGroup, LitElement } from 'lit';
import { themeStyles } from '../theme/theme.styles.js';
import { TrackingController } from './tracking-controller.js';

/** The base of the built-in elements: themed, and rendered again whenever state that the last render read changes. */
export class MortiseElement extends LitElement {
  static override styles: CSSResultGroup = themeStyles;

  constructor() {
    super();
    new TrackingController(this);
  }

  /** Takes the element out of the layout or puts it back, and leaves the `hidden` attribute to the application. */
  protected conceal(concealed: boolean): void {
    this.toggleAttribute('data-concealed', concealed);
  }

  /** Fires an event that bubbles out of shadow roots, and tells whether no listener cancelled it. */
  protected fire(type: `mt-${string}`, init: CustomEventInit = {}): boolean {
    return this.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, ...init }));
  }
}
