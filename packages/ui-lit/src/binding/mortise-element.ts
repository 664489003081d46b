import { type CSSResultGroup, type CSSResultOrNative, LitElement, type PropertyValues } from 'lit';
import { buttonStyles } from '../theme/button.styles.js';
import { surfaceStyles } from '../theme/surface.styles.js';
import { themeStyles } from '../theme/theme.styles.js';
import { guardFocus } from './focus-guard.js';
import { TrackingController } from './tracking-controller.js';

/** The base of the built-in elements: themed, and rendered again whenever state that the last render read changes. */
export class MortiseElement extends LitElement {
  /** Every element has the shared look, and its `styles` add to that. */
  protected static override finalizeStyles(styles: CSSResultGroup = []): CSSResultOrNative[] {
    return LitElement.finalizeStyles([themeStyles, buttonStyles, surfaceStyles, styles]);
  }

  constructor() {
    super();
    new TrackingController(this);
  }

  protected override update(changed: PropertyValues): void {
    guardFocus();
    super.update(changed);
  }

  /** Takes the element out of the layout or puts it back, and leaves the `hidden` attribute to the application. */
  protected conceal(concealed: boolean): void {
    this.toggleAttribute('data-concealed', concealed);
  }

  /** Does a pending render at once, so that the focus can move to what it adds. */
  protected renderNow(): void {
    if (this.isConnected) this.performUpdate();
  }

  /** Fires an event that bubbles out of shadow roots, and tells whether no listener cancelled it. */
  protected fire(type: `mt-${string}`, init: CustomEventInit = {}): boolean {
    return this.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, ...init }));
  }
}
