// When a render removes or hides the element that has the focus, the browser gives the focus to the page. A keyboard user
// would then start again from the top, and a screen reader would fall silent. So each render notes where the focus is,
// and if nothing else has claimed it a moment later, it goes to the nearest thing that is still there.
import { ancestorsOf, focusedElement } from './composed-tree.js';

/** The focused element and those that contain it, from the inside out, as they were before the render. */
let watched: readonly Element[] | undefined;

/** Call it before a render. */
export function guardFocus(): void {
  const focused = focusedElement();
  if (!focused || watched?.[0] === focused) return;
  const path = [...ancestorsOf(focused)].filter((node) => node instanceof Element);
  watched = path;
  const check = (): void => {
    if (watched !== path) return;
    watched = undefined;
    const now = focusedElement();
    const isOurs = path.some(({ localName }) => localName.startsWith('mt-'));
    if (isOurs && (!now || now === focused) && !focused.checkVisibility() && document.hasFocus()) focusNear(path);
  };
  // Two turns, since an element that knows a better place takes one itself.
  setTimeout(() => setTimeout(check));
}

function focusNear(path: readonly Element[]): void {
  for (const element of path) {
    if (!element.isConnected) continue;
    const neighbour = element.localName === 'mt-field' ? fieldBeside(element) : undefined;
    neighbour?.focus();
    if (neighbour || focusContainer(element)) return;
  }
}

function fieldBeside(field: Element): HTMLElement | undefined {
  const fields = [...(field.parentNode?.children ?? [])].filter((each) => each.localName === 'mt-field');
  const at = fields.indexOf(field);
  const shown = [...fields.slice(at + 1), ...fields.slice(0, at).reverse()].find((each) => each.checkVisibility());
  return shown instanceof HTMLElement ? shown : undefined;
}

/** Gives the focus to a plain container, from whose start the Tab key then goes on. It tells whether that worked. */
export function focusContainer(element: Element | null): boolean {
  // On the host of a shadow root or on a slot, a negative tab index would take all that is inside out of the Tab order.
  const isPlain = element instanceof HTMLElement && !element.shadowRoot && !element.matches('slot, body, html');
  if (!isPlain || !element.checkVisibility()) return false;
  if (!element.hasAttribute('tabindex')) {
    element.tabIndex = -1;
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
  }
  element.focus({ preventScroll: true });
  return focusedElement() === element;
}
