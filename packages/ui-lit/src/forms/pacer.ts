import { DataObject } from '@mortise/data-objects';
import type { ReactiveElement } from 'lit';

/** A form with no more fields than this is rendered in one go. */
const LONG = 100;
/** How many more fields each later render adds. That takes a few frames at most, so typing stays smooth. */
const STEP = 80;
/** The least room that a field takes, in pixels, and the most fields side by side in the usual layout. */
const FIELD = { width: 200, height: 68, columns: 4 };
/** A page in the background draws no frames, so the wait for one ends after this many milliseconds. */
const LONGEST_WAIT = 500;

/**
 * Lets a long form appear sooner. Its first render has only the fields that can fit in the window, and the others follow
 * in the next frames, whether or not the user scrolls. So the keyboard, find-in-page and screen readers reach them all.
 */
export class Pacer {
  readonly #form: ReactiveElement;
  #limit: number | undefined;
  #count = 0;
  #waiting: Promise<void> | undefined;

  constructor(form: ReactiveElement) {
    this.#form = form;
  }

  /** Resolves when the next render has been asked for. It is undefined once every field is there. */
  get waiting(): Promise<void> | undefined {
    return this.#waiting;
  }

  /** Call it at the start of each render. */
  start(object: DataObject): void {
    this.#count = 0;
    this.#limit ??= fieldCount(object) > LONG ? fieldsInWindow() : Infinity;
  }

  /** Tells whether this render has room for one more field. If not, another render follows. */
  admits(): boolean {
    if (this.#count++ < (this.#limit ?? Infinity)) return true;
    this.#waiting ??= afterFrame().then(() => {
      this.#waiting = undefined;
      this.#limit = (this.#limit ?? 0) + STEP;
      this.#form.requestUpdate();
    });
    return false;
  }

  /** Call it at the end of each render. Once a form has been whole, it stays so. */
  end(): void {
    if (!this.#waiting) this.#limit = Infinity;
  }
}

function fieldCount({ members }: DataObject): number {
  return members.reduce((count, member) => count + (member instanceof DataObject ? fieldCount(member) : 1), 0);
}

function fieldsInWindow(): number {
  const columns = Math.max(1, Math.min(FIELD.columns, Math.floor(innerWidth / FIELD.width)));
  return columns * Math.ceil(innerHeight / FIELD.height);
}

function afterFrame(): Promise<void> {
  return new Promise((resolve) => {
    // The first callback comes before the frame that shows the last render, and the second once that has been drawn.
    requestAnimationFrame(() => requestAnimationFrame(() => resolve()));
    setTimeout(resolve, LONGEST_WAIT);
  });
}
