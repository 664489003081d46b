import { focusedElement } from '../binding/composed-tree.js';
import { isSaveShortcut } from '../binding/shortcut.js';

/** Tells whether a key writes a character other than a space. AltGr is Ctrl and Alt together on Windows. */
export function isTyping({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  return key.length === 1 && key !== ' ' && !metaKey && ctrlKey === altKey;
}

function isText(event: KeyboardEvent): boolean {
  return isTyping(event) || event.key === ' ';
}

/**
 * Keeps the keys that are pressed while one row is committed, and plays them in the next. A quick typist is ahead of a
 * server that checks the row, and without this their letters would end up in the field that they have left.
 */
export class TypedAhead {
  readonly #tab: () => void;
  /** Undefined while keys take their usual way. */
  #keys: KeyboardEvent[] | undefined;
  /** The wait that a played key has started in its turn. */
  #nextWait: Promise<boolean> | undefined;

  /** @param tab Does what the Tab key would, since a browser acts on a real one only. */
  constructor(tab: () => void) {
    this.#tab = tab;
  }

  /** Keeps a key for later if there is a wait, and tells whether it did. */
  holds(event: KeyboardEvent): boolean {
    const isEntry = isText(event) || ['Tab', 'Enter', 'Backspace'].includes(event.key) || isSaveShortcut(event);
    if (!this.#keys || !event.isTrusted || !isEntry) return false;
    this.#keys.push(event);
    return true;
  }

  /** Holds the keys during some work, and then plays them. If the work gives false, they are dropped. */
  async during(work: () => Promise<boolean>): Promise<void> {
    if (this.#keys) {
      this.#nextWait = work();
      return;
    }
    const keys: KeyboardEvent[] = [];
    this.#keys = keys;
    try {
      if (!(await work())) return;
      // The loop also reaches the keys that are added while it runs.
      for (const key of keys) if (!(await this.#play(key))) return;
    } finally {
      this.#keys = undefined;
    }
  }

  /** It gives false for a key that cannot be played, such as a letter in a select, since those after it would go astray. */
  async #play(event: KeyboardEvent): Promise<boolean> {
    // No other way of entering text makes every kind of control act as it does on a key.
    if (isText(event)) return isTextBox(focusedElement()) && document.execCommand('insertText', false, event.key);
    if (event.key === 'Backspace') return isTextBox(focusedElement()) && document.execCommand('delete');
    if (event.key === 'Tab' && event.shiftKey) return false;
    // A type-ahead needs a moment to find its suggestions, and another to close them.
    await moment();
    this.#nextWait = undefined;
    focusedElement()?.dispatchEvent(new KeyboardEvent('keydown', event));
    if (event.key === 'Tab') this.#tab();
    await moment();
    return (await this.#nextWait) ?? true;
  }
}

function moment(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

function isTextBox(element: Element | undefined): boolean {
  return element?.matches('input:read-write, textarea:read-write') ?? false;
}
