import { type Lookup, type LookupId, type LookupItem, type LookupStatus, parseId } from '@mortise/cache-loaders';
import { sameValue } from '../members/same.js';
import { type ItemOf, Unparsed } from '../properties/definition.js';
import { Property } from '../properties/property.js';
import { Cell } from '../reactive/cell.js';
import { batch, editCause, Phase, withCause } from '../reactive/graph.js';
import type { Problem } from '../validation/problem.js';
import { idsOf } from './cascade.js';
import type { ChoiceHost } from './choice-host.js';
import {
  type CascadeOptions,
  type ChoiceOptions,
  type DeclaredChoice,
  type Followed,
  type ParameterSources,
  type SuggestOptions,
  textOf,
} from './choice-options.js';
import type { ChoiceSource, Parameters } from './choice-source.js';
import { choiceTexts, unknownItem } from './choice-texts.js';
import { applyDeclaration } from './declaration.js';
import * as internal from './internal.js';
import { OfferedItems } from './offered-items.js';
import type { PlainRow } from './plain-row.js';
import { followSoleChoice } from './sole-choice.js';
import { StaleValues } from './stale-values.js';
import { TableSource } from './table-source.js';
import { TypedText } from './typed-text.js';

type IdOf<Value> = unknown extends Value ? LookupId : ItemOf<Value> & LookupId;

/** Shown in place of a name that is still loading, since its id would mean nothing to the reader. */
const loadingText = '…';

/** A field whose value is the id of an item in a lookup table, or a list of such ids. */
export class ChoiceProperty<Value = unknown, Item extends LookupItem = LookupItem> extends Property<Value, Item['id']> {
  readonly kind = 'choice';
  // The collaborators work with any items. This class alone knows their type, so it casts what they give.
  readonly #host: ChoiceHost = {
    property: this,
    source: new Cell<ChoiceSource | undefined>(undefined),
    cascades: new Cell<ChoiceHost['cascades']['value']>([]),
    options: () => {
      this[internal.trackTopic]('settings');
      return this.options;
    },
    ids: () => this.#ids,
    find: (id) => this.#find(id),
    textsOf: (item: Item) => [this.displayTextOf(item), this.editTextOf(item)],
    derive: (derive, equals) => this[internal.addDerived](derive, equals),
    effect: (body, phase) => this[internal.addEffect](body, phase),
  };
  readonly #stale: StaleValues = new StaleValues(this.#host, ChoiceProperty.#staleValuesOf);
  readonly #offered = new OfferedItems(this.#host, () => this.#stale.awaitsParent());
  readonly #typed = new TypedText(this.#host, this.#offered);
  /** Its items have been read. In the objects that a list makes for itself, only a row's rules do that. */
  #wasRead = false;

  override get options(): ChoiceOptions<Item> {
    return super.options;
  }

  /** The selected item, once it has been loaded. It is the first of them if there are several. */
  get item(): Item | undefined {
    return this.items[0];
  }

  /** The items of the selected ids, without those that the table lacks. */
  get items(): readonly Item[] {
    this.#wasRead = true;
    return this.#ids.flatMap((id) => this.#find(id) ?? []);
  }

  /** The items to offer, in order: the active ones that cascades and the filter let through, and the selected ones. */
  get choices(): readonly Item[] {
    this.#wasRead = true;
    this.#source?.demand?.();
    return this.#offered.all as readonly Item[];
  }

  /** Whether the choices have loaded. It is `idle` while there is no lookup, or a required parameter has no value. */
  get status(): LookupStatus {
    return this.#stale.awaitsParent() ? 'loading' : (this.#source?.state.status ?? 'idle');
  }

  /** Why the choices failed to load. */
  get error(): unknown {
    return this.#source?.state.error;
  }

  /** True if `suggest` asks the server, and there are no `choices` to list. */
  get remote(): boolean {
    return this.options.search !== undefined || this.#source?.search !== undefined;
  }

  /** @internal */
  get [internal.hasOwnTable](): boolean {
    return this.#wasRead && (this.remote || Boolean(this.#host.source.peek()?.contextual));
  }

  /** @internal */
  get [internal.choiceSource](): ChoiceSource | undefined {
    return this.#source;
  }

  /**
   * Takes its choices from a lookup, and loads them again when a parameter changes. After an edit, values that the new
   * table lacks are dropped. The result is this property, typed with the lookup's items.
   *
   * @example
   * const card = order.at('cardId').loadChoices(CardLoader, { personId: order.at('customer.personId') });
   */
  loadChoices<Loaded extends LookupItem<IdOf<Value>>, Parameters extends object>(
    lookup: Lookup<Loaded, Parameters>,
    ...parameters: Record<never, never> extends Parameters
      ? [parameters?: ParameterSources<NoInfer<Parameters>>]
      : [parameters: ParameterSources<NoInfer<Parameters>>]
  ): ChoiceProperty<Value, Loaded>;
  loadChoices(lookup: Lookup, parameters: Parameters = {}): unknown {
    const earlier = this.#host.source.peek();
    if (this.disposed) return this;
    // Giving other parameters is an edit. Giving them for the first time is not, so stored values stay.
    withCause(earlier?.contextual ? editCause() : undefined, () => {
      this.#host.source.value = this[internal.createSource](lookup, parameters);
      earlier?.dispose();
    });
    return this;
  }

  /** Offers only the items whose attribute matches the parent's value. Editing the parent drops values that do not. */
  cascade(attribute: keyof Item['attributes'] & string, parent: Followed, options?: CascadeOptions): this {
    const { cascades } = this.#host;
    withCause(undefined, () => {
      cascades.value = [...cascades.value, { ...options, attribute, parent }];
    });
    return this;
  }

  /** Loads the choices again after a failure. */
  retry(): void {
    this.#host.source.peek()?.retry();
  }

  /** What a reader sees of an item. */
  displayTextOf(item: Item): string {
    return (this.options.displayText ?? textOf)(item);
  }

  /** What a user types for an item. */
  editTextOf(item: Item): string {
    return this.options.editText?.(item) ?? String(item.id);
  }

  /** The choices that match what the user has typed, best first. A remote search rejects if it fails or is aborted. */
  suggest(text: string, options: SuggestOptions = {}): Promise<readonly Item[]> {
    return this.#offered.suggest(text, options) as Promise<readonly Item[]>;
  }

  /**
   * Selects the item that has this text, or else the only one that matches it, and resolves to whether there was one.
   * A control calls it when the user leaves without picking, and a save waits for it. If the text names no item, a
   * single choice keeps it as `unparsedText` and shows an error. A multiple choice adds the item, or shows a warning.
   */
  choose(text: string): Promise<boolean> {
    return this.#typed.choose(text.trim());
  }

  /** Choices compare by id, and several of them in any order. */
  override equals(one: Value | null, other: Value | null): boolean {
    return one === other || sameValue(idsOf(one).sort(), idsOf(other).sort());
  }

  override parse(text: string): Value | null | Unparsed {
    // The name of one item may have a comma in it.
    const whole = this.multiple ? this.#typed.itemNamed(text.trim()) : undefined;
    const value = whole ? this[internal.convert]([whole.id]) : super.parse(text);
    return Array.isArray(value) ? (Object.freeze([...new Set(value)]) as Value) : value;
  }

  override edit(text: string): void {
    const cause = editCause();
    withCause(cause, () => {
      super.edit(text);
      this.#typed.remember(text, cause);
    });
  }

  override load(value: Value | null | undefined): void {
    batch(() => {
      this.#stale.cancel();
      super.load(value);
    });
  }

  /** @internal The display text of a value in a row of a list that has no data object. */
  [internal.rowText](value: Value | null, row: PlainRow): string {
    return this[internal.formatWith](value, (id) => this.#textOf(id, row));
  }

  /** @internal */
  override [internal.initializeTree](): void {
    applyDeclaration(this as ChoiceProperty, this.options);
    this.#stale.start(() => this.#typed.matchAgain());
    this.#announceChoices();
    followSoleChoice(this.#host, () => this.choices);
    this.onDispose(() => this.#host.source.peek()?.dispose());
    super[internal.initializeTree]();
  }

  /** @internal */
  protected [internal.createSource](lookup: Lookup, parameters: Parameters): ChoiceSource {
    const { property } = this.#host;
    const remote = this.options.search?.[internal.createSource](property, lookup, parameters);
    return remote ?? new TableSource(property, lookup, parameters);
  }

  protected override readItem(value: unknown): Item['id'] | Unparsed {
    const { id, lookup }: ChoiceOptions<Item> & DeclaredChoice = this.options;
    const type = id ?? (this.#host.source.peek()?.lookup ?? lookup)?.idType ?? 'string';
    if (typeof value === type) return value as LookupId;
    return (typeof value === 'object' ? undefined : parseId(`${value}`.trim(), type)) ?? new Unparsed(unknownItem);
  }

  protected override parseItem(typed: string): Item['id'] | Unparsed {
    const text = typed.trim();
    return this.readItem(this.#typed.itemNamed(text)?.id ?? text);
  }

  protected override editItem(id: Item['id']): string {
    this.#wasRead = true;
    const item = this.options.editText && this.#find(id);
    return item ? this.editTextOf(item) : String(this.#source?.table?.get(id)?.id ?? id);
  }

  protected override formatItem(id: Item['id']): string {
    this.#wasRead = true;
    return this.#textOf(id);
  }

  protected override checkItem(id: Item['id']): Problem | undefined {
    const { accept } = this.options;
    const table = this.#source?.validItems;
    if (!table || accept === 'any') return undefined;
    const item = table.get(id);
    if (!item) return unknownItem;
    return accept === 'active' && !item.active
      ? choiceTexts.problem('choice.inactive', { text: item.text })
      : undefined;
  }

  static #staleValuesOf(field: unknown): StaleValues | undefined {
    return field instanceof ChoiceProperty ? field.#stale : undefined;
  }

  get #source(): ChoiceSource | undefined {
    return this.#host.source.value;
  }

  get #ids(): readonly Item['id'][] {
    const { value } = this;
    return value === null ? [] : this[internal.itemsOf](value);
  }

  #find(id: LookupId): Item | undefined {
    const found = this.#lookUp(id);
    return found === 'loading' ? undefined : found;
  }

  #lookUp(id: LookupId, row?: PlainRow): Item | 'loading' | undefined {
    return this.#source?.lookUp(id, row) as Item | 'loading' | undefined;
  }

  #textOf(id: LookupId, row?: PlainRow): string {
    const found = this.#lookUp(id, row);
    if (found === 'loading') return loadingText;
    return found ? this.displayTextOf(found) : String(id);
  }

  #announceChoices(): void {
    let last: readonly LookupItem[] | undefined;
    this[internal.addEffect](() => {
      // A column or a read-only field never needs its table sorted.
      if (!this.editable || !this.visible) return;
      const choices = this.#offered.all;
      if (last && last !== choices) this[internal.announceChange]('choices', last, choices);
      last = choices;
    }, Phase.request);
  }
}
