import { Cell } from '../reactive/cell.js';
import { translate } from '../texts/texts.js';
import { parametersFrom } from './parameter-sources.js';
import { mayOpen } from './policies.js';
import { SearchView } from './search-view.js';
import type { View } from './view.js';
import type { SublistOptions } from './view-options.js';
import { titleOf } from './view-texts.js';

/**
 * A search view inside a details view, such as the pets of an owner. It reads nothing until it is opened, so a record
 * can have many. Every getter is tracked.
 */
export class Sublist {
  /** The details view that has it. */
  readonly source: View;
  readonly name: string;
  readonly definition: SublistOptions;
  readonly #view = new Cell<View | undefined>(undefined);
  readonly #isStored: () => boolean;
  readonly #onWrite: () => void;

  /** @internal */
  constructor(
    source: View,
    name: string,
    definition: SublistOptions,
    record: { isStored(): boolean; onWrite(): void },
  ) {
    this.source = source;
    this.name = name;
    this.definition = definition;
    this.#isStored = record.isStored;
    this.#onWrite = record.onWrite;
  }

  /** Its declared label, which the key `label.<name>` translates, or else the title of its view. */
  get label(): string {
    const { context } = this.source;
    const { label, view } = this.definition;
    return translate(context, `label.${this.name}`, () => label ?? titleOf(context, view().options));
  }

  /** False until the record is stored, and for a user who may not open its view. */
  get visible(): boolean {
    return this.#isStored() && mayOpen(this.source.context, this.definition.view().options);
  }

  /** Its view, once it has been opened. */
  get view(): View | undefined {
    return this.#view.value;
  }

  /** Makes its view and searches, unless it has done so already. It gives false if that failed. */
  async open(): Promise<boolean> {
    if (this.#view.peek()) return true;
    if (!this.visible) return false;
    const { source, definition } = this;
    const view = (source.context.navigation?.classFor(definition.view()) ?? definition.view()).create(source.context);
    view.events$.subscribe(({ type }) => (type === 'saved' || type === 'deleted') && this.#onWrite());
    this.#view.value = view;
    const parameters = parametersFrom(source, definition, `sublist "${this.name}"`);
    parameters.set('_action', 'search');
    const isRead = await view.open(parameters, { mode: source.mode });
    // A search that finds nothing unfolds its criteria, but here the user has not searched.
    if (isRead && view instanceof SearchView) view.criteriaOpen = false;
    return isRead;
  }
}
