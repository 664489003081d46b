import { DataObject } from '@mortise/data-objects';
import { html, nothing, type ReactiveElement } from 'lit';

/** Gives a form its conflicts, its draft offer and its undo shortcuts. Each is loaded when the object first needs it. */
export class EditSupport {
  readonly #host: ReactiveElement;
  readonly #objectOf: () => DataObject | undefined;
  #hasShortcuts = false;

  constructor(host: ReactiveElement, objectOf: () => DataObject | undefined) {
    this.#host = host;
    this.#objectOf = objectOf;
  }

  /** Call it in a tracked render. */
  render(): unknown {
    const object = this.#objectOf();
    if (!object) return nothing;
    const { onError } = object.context;
    if (object.history && !this.#hasShortcuts) {
      this.#hasShortcuts = true;
      import('./undo-shortcuts.js').then(({ undoShortcuts }) => undoShortcuts(this.#host, this.#objectOf), onError);
    }
    const offers = object.drafts?.offer !== undefined;
    const clashing = withChildren(object).filter(({ conflicts }) => conflicts.length > 0);
    if (offers) import('./mt-draft-offer.js').catch(onError);
    if (clashing.length > 0) import('./mt-conflicts.js').catch(onError);
    // The button that had the focus goes with its panel, so the keyboard carries on from the top of the form.
    const refocus = (): void => void this.#focusForm();
    return [
      offers
        ? html`<mt-draft-offer exportparts="offer" .object=${object} @mt-resolve=${refocus}></mt-draft-offer>`
        : nothing,
      clashing.map(
        (each) => html`<mt-conflicts exportparts="conflicts" .object=${each} @mt-resolve=${refocus}></mt-conflicts>`,
      ),
    ];
  }

  async #focusForm(): Promise<void> {
    const host = this.#host;
    await host.updateComplete;
    const form = host.renderRoot.firstElementChild;
    if (!(form instanceof HTMLElement)) return;
    form.tabIndex = -1;
    form.focus({ preventScroll: true });
    form.addEventListener('blur', () => form.removeAttribute('tabindex'), { once: true });
  }
}

/** A child that saves itself has conflicts of its own. */
function withChildren(object: DataObject): DataObject[] {
  return [object, ...object.members.flatMap((member) => (member instanceof DataObject ? withChildren(member) : []))];
}
