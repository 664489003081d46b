/** The letter of a key that was pressed with Ctrl or ⌘, in lower case. */
export function shortcutLetter(event: KeyboardEvent): string | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.isComposing) return undefined;
  // A keyboard with no Latin letters has the shortcuts where an American one does.
  return (/^[ -~]$/.test(event.key) ? event.key : event.code.replace('Key', '')).toLowerCase();
}

/** Tells whether a key is Ctrl+S or ⌘S, and is still free to be handled. */
export function isSaveShortcut(event: KeyboardEvent): boolean {
  return shortcutLetter(event) === 's' && !event.shiftKey && !event.defaultPrevented;
}

/** Tells whether an event comes from a dialog inside the element that is listening. */
export function isFromInnerDialog(event: Event): boolean {
  for (const node of event.composedPath()) {
    if (node === event.currentTarget) break;
    if (node instanceof HTMLDialogElement) return true;
  }
  return false;
}
