import type { Bindable } from './bindable.js';

const anyBreak = /\r\n?|\n/g;

/** Stands for a line break in a control of one line. */
const BREAK_SIGN = '↵';

/**
 * Carries line breaks through a text control unchanged. An input of one line would drop them, so it shows a sign for
 * each. A text area turns every kind of break into `\n`, so the kind that the text had is put back.
 */
export class LineBreaks {
  readonly #control: Bindable;
  /** What the breaks in the control stand for. Until the text has had one, the sign stands for itself. */
  #lineBreak: string | undefined;

  constructor(control: Bindable) {
    this.#control = control;
  }

  /** Gives a property's text as the control can hold it. */
  toShown(text: string): string {
    this.#lineBreak = text.match(anyBreak)?.[0] ?? (text.includes(BREAK_SIGN) ? undefined : this.#lineBreak);
    return text.replace(anyBreak, this.#shownBreak);
  }

  /** Gives what the control holds as the property's text. */
  fromShown(text: string): string {
    return this.#lineBreak ? text.replaceAll(this.#shownBreak, this.#lineBreak) : text;
  }

  /** Pastes several lines into an input of one, which would join them with spaces. Any other paste is left alone. */
  paste(event: ClipboardEvent): void {
    // A spreadsheet ends what it copies with a break.
    const text = event.clipboardData?.getData('text').replace(/[\r\n]+$/, '') ?? '';
    if (this.#shownBreak !== BREAK_SIGN || !/[\r\n]/.test(text)) return;
    event.preventDefault();
    this.#lineBreak ??= '\n';
    // Nothing newer than this command inserts text as typing does, with its events and its undo.
    this.#control.ownerDocument.execCommand('insertText', false, text.replace(anyBreak, BREAK_SIGN));
  }

  get #shownBreak(): string {
    const { type = 'textarea' } = this.#control;
    return type === 'textarea' ? '\n' : BREAK_SIGN;
  }
}
