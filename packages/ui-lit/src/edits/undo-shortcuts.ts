import type { DataObject } from '@mortise/data-objects';
import { isFromInnerDialog, shortcutLetter } from '../binding/shortcut.js';

type TextInput = HTMLInputElement | HTMLTextAreaElement;

function commandOf(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  const letter = shortcutLetter(event);
  if (letter === 'z') return event.shiftKey ? 'redo' : 'undo';
  return letter === 'y' && event.ctrlKey && !event.shiftKey ? 'redo' : undefined;
}

/**
 * Makes Ctrl+Z, Ctrl+Shift+Z and Ctrl+Y (or ⌘Z and ⇧⌘Z) inside an element drive an object's history. What has been typed
 * into the focused input is that input's to undo first. The result removes the shortcuts.
 */
export function undoShortcuts(element: HTMLElement, objectOf: () => DataObject | undefined): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  let typing: { readonly input: TextInput; readonly before: string } | undefined;
  const forget = (): void => {
    typing = undefined;
  };

  const onInput = (event: Event): void => {
    const [input] = event.composedPath() as TextInput[];
    if (!input || typing?.input === input) return;
    typing = { input, before: input.value };
    input.addEventListener('blur', forget, { once: true, signal });
  };
  const onKey = (event: KeyboardEvent): void => {
    const command = commandOf(event);
    const object = command && objectOf();
    if (!command || !object?.history || !object.editable || event.defaultPrevented) return;
    const [origin] = event.composedPath();
    if (isFromInnerDialog(event) || (origin instanceof HTMLElement && origin.isContentEditable)) return;
    if (typing && (command === 'redo' || typing.input.value !== typing.before)) return;
    event.preventDefault();
    forget();
    object.history[command]();
  };
  element.addEventListener('beforeinput', onInput, { signal });
  element.addEventListener('keydown', onKey, { signal });
  return () => listening.abort();
}
