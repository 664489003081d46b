import type { Property } from '@mortise/data-objects';

/** A native menu swallows the release of the button that opened it. */
const LONGEST_PRESS = 500;

/** True from the press of a mouse button to its release. Firefox moves the focus before anything matches `:active`. */
let isPressing = false;
for (const type of ['mousedown', 'mouseup', 'keydown']) {
  globalThis.addEventListener?.(type, () => (isPressing = type === 'mousedown'), true);
}

/**
 * Tells a property that the user has left its control. If they did so by pressing on something else, that waits for the
 * release: an error that appeared at once would move the page, and the click would miss.
 */
export function leave(property: Property, control: Element): void {
  const root = control.getRootNode() as Partial<DocumentOrShadowRoot>;
  const finish = (): void => {
    // The control stays the active element when it is the window that loses the focus.
    if (!control.contains(root.activeElement ?? null)) property.leave();
  };
  const page = control.ownerDocument;
  if (!isPressing && !page.documentElement.matches(':active')) {
    finish();
    return;
  }
  const release = (): void => {
    clearTimeout(timer);
    page.removeEventListener('mouseup', release, true);
    finish();
  };
  const timer = setTimeout(release, LONGEST_PRESS);
  page.addEventListener('mouseup', release, true);
}
