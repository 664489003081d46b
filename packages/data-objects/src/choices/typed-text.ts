import type { ItemFormat, LookupItem } from '@mortise/cache-loaders';
import { Unparsed } from '../properties/definition.js';
import { type Cause, editCause, withCause } from '../reactive/graph.js';
import { messageOf } from '../validation/problem.js';
import type { ChoiceHost } from './choice-host.js';
import { unknownItem } from './choice-texts.js';
import * as internal from './internal.js';
import type { OfferedItems } from './offered-items.js';
import { searchForm } from './text-match.js';

/** Finds the item that typed text names, also when the items arrive after the text was typed. */
export class TypedText {
  readonly #host: ChoiceHost;
  readonly #offered: OfferedItems;
  /** Text that named no item when it was typed, with what the field held as a result. */
  #unmatched: { readonly text: string; readonly result: unknown; readonly cause: Cause } | undefined;
  #choosing: AbortController | undefined;

  constructor(host: ChoiceHost, offered: OfferedItems) {
    this.#host = host;
    this.#offered = offered;
  }

  /** Looks among the items at hand: by edit text, then by id, then by display text. */
  itemNamed(text: string): LookupItem | undefined {
    const { editText, displayText } = this.#host.options();
    const table = this.#host.source.peek()?.candidates;
    // Of two towns with one name, the user means the one that is on offer.
    const named = (format?: ItemFormat): LookupItem | undefined =>
      table?.findAll(text, format).find(this.#offered.test()) ?? table?.find(text, format);
    return (editText && named(editText)) ?? table?.get(text) ?? named(displayText);
  }

  /** Notes the text that the field has just been given, if that names no item yet. */
  remember(text: string, cause: Cause): void {
    const table = this.#host.source.peek()?.candidates;
    const isMatched = this.#host.property.unparsedText === undefined && this.#host.ids().every((id) => table?.get(id));
    this.#unmatched = isMatched ? undefined : { text, result: this.#content, cause };
  }

  /** Reads the remembered text once more, as part of the edit that typed it, unless it has been replaced since. */
  matchAgain(): void {
    const typed = this.#unmatched;
    if (!typed) return;
    withCause(typed.cause, () => {
      const { property } = this.#host;
      this.#unmatched = undefined;
      if (!property.modified || typed.result !== this.#content) return;
      const { editing } = property;
      property.edit(typed.text);
      if (!editing) property.leave();
    });
  }

  /** Searches for a text, and takes the item that it names. A later call, or another value, calls it off. */
  async choose(text: string): Promise<boolean> {
    const { property } = this.#host;
    this.#choosing?.abort();
    this.#choosing = new AbortController();
    const { signal } = this.#choosing;
    const [before, cause] = [this.#content, editCause()];
    let item: LookupItem | undefined;
    const search = this.#search(text, signal);
    // The search may wait for the property itself to settle, so it is the parent that a save must wait for.
    const release = property.parent?.[internal.holdPending]();
    try {
      item = await search;
      if (signal.aborted || property.disposed || before !== this.#content) return false;
      withCause(cause.kind === 'edit' ? cause : { kind: 'edit' }, () => {
        if (!property.multiple) property.value = item ? item.id : new Unparsed(unknownItem, text);
        else if (!item) property.showMessages([{ ...messageOf(unknownItem, property), severity: 'warning', path: '' }]);
        else if (!this.#host.ids().map(String).includes(String(item.id)))
          property.value = [...this.#host.ids(), item.id];
        property[internal.revealProblems]();
      });
      return item !== undefined;
    } finally {
      release?.();
    }
  }

  get #content(): unknown {
    return this.#host.property.unparsedText ?? this.#host.property.value;
  }

  /** Gives the one item that has this text, or else the only one that matches it. */
  async #search(text: string, signal: AbortSignal): Promise<LookupItem | undefined> {
    const { property, source } = this.#host;
    if (source.peek()?.state.status === 'loading') await property.settled();
    const found = await this.#offered.suggest(text, { signal, limit: 20 }).catch(() => []);
    const textsOf = (item: LookupItem): readonly string[] => this.#host.textsOf(item);
    const wanted = searchForm(text);
    const readings = [
      found.filter((item) => textsOf(item)[0] === text),
      found.filter((item) => searchForm(textsOf(item)[0] ?? '') === wanted),
      found.filter((item) => searchForm(textsOf(item)[1] ?? '') === wanted),
      found,
    ];
    const best = readings.find(({ length }) => length > 0);
    // Of several with the same name, the one that is already selected stays.
    return best?.length === 1
      ? best[0]
      : best?.find(({ id }) => best !== found && String(id) === String(property.value));
  }
}
