/** The space between a button and its reason, and the least between the reason and the edge of the window, in pixels. */
const MARGIN = 6;

let hideShown: (() => void) | undefined;

/**
 * Shows beside a button why pressing it did nothing, until the next key, press or scroll. The button's `title` says the
 * same to a mouse and to a screen reader, but a keyboard or a finger never gets to see a title.
 */
export function showReason(button: EventTarget | null, reason: string | undefined): void {
  if (!(button instanceof HTMLElement) || !reason) return;
  hideShown?.();
  const note = Object.assign(document.createElement('div'), { className: 'reason', popover: 'manual', role: 'alert' });
  note.textContent = reason;
  button.after(note);
  note.showPopover();
  const { left, top, bottom } = button.getBoundingClientRect();
  const above = top - note.offsetHeight - MARGIN;
  note.style.top = `${above >= 0 ? above : bottom + MARGIN}px`;
  note.style.left = `${Math.max(MARGIN, Math.min(left, document.documentElement.clientWidth - note.offsetWidth - MARGIN))}px`;

  const listening = new AbortController();
  const hide = (): void => {
    listening.abort();
    note.remove();
  };
  hideShown = hide;
  for (const type of ['keydown', 'pointerdown', 'wheel', 'resize']) {
    window.addEventListener(type, hide, { capture: true, passive: true, signal: listening.signal });
  }
}
