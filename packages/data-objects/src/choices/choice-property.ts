import {
  type ItemFormat,
  type Lookup,
  type LookupId,
  type LookupItem,
  type LookupStatus,
  parseId,
} from '@mortise/cache-loaders';
import { sameValue } from '../members/same.js';
import { type ItemOf, Unparsed } from '../properties/definition.js';
import { Property } from '../properties/property.js';
import { Cell } from '../reactive/cell.js';
import { batch, type Cause, currentCause, editCause, Phase, withCause } from '../reactive/graph.js';
import type { Problem } from '../validation/problem.js';
import { type Cascade, cascadeTest, currentValue, idsOf } from './cascade.js';
import {
  type CascadeOptions,
  type ChoiceOptions,
  type Followed,
  type ParameterSources,
  type SuggestOptions,
  textOf,
} from './choice-options.js';
import { ChoiceSource } from './choice-source.js';
import { choiceTexts } from './choice-texts.js';
import { applyDeclaration, type DeclaredChoice } from './declaration.js';
import * as internal from './internal.js';
import { sortedItems } from './item-order.js';

type IdOf<Value> = unknown extends Value ? LookupId : ItemOf<Value> & LookupId;

interface TypedText {
  readonly text: string;
  readonly result: unknown;
  readonly cause: Cause;
}

/** A field whose value is the id of an item in a lookup table, or a list of such ids. */
export class ChoiceProperty<Value = unknown, Item extends LookupItem = LookupItem> extends Property<Value, Item['id']> {
  readonly kind = 'choice';
  readonly #source = new Cell<ChoiceSource | undefined>(undefined);
  readonly #cascades = new Cell<readonly Cascade[]>([]);
  /** The edit of a parent or parameter that may have made the value wrong, until there is a table to tell by. */
  readonly #doubt = new Cell<Cause | undefined>(undefined);
  /** What was last typed, and what it gave. The table that it names an item of may have yet to come. */
  #typed: TypedText | undefined;
  /** Apart from the value, so that picking an active item does not work out the choices again. */
  readonly #inactiveItems = this[internal.addDerived](() => this.items.filter((item) => !item.active), sameItems);
  readonly #choices = this[internal.addDerived](() => this.#offer(), sameItems);
  /** The display and edit text of each choice, each behind a mark, so that a keystroke formats nothing. */
  readonly #spellings = this[internal.addDerived](() => {
    this[internal.trackTopic]('settings');
    return this.choices.map((item) => `\0${this.displayTextOf(item)}\0${this.editTextOf(item)}`.toLowerCase());
  });

  override get options(): ChoiceOptions<Item> {
    return super.options;
  }

  /** The selected item, once its table has arrived. It is the first of them if there are several. */
  get item(): Item | undefined {
    return this.items[0];
  }

  /** The items of the selected ids, without those that the table lacks. */
  get items(): readonly Item[] {
    return this.#ids.flatMap((id) => this.#find(id) ?? []);
  }

  /** The items to offer, in order: the active ones that cascades and the filter let through, and the selected ones. */
  get choices(): readonly Item[] {
    return this.#choices.value;
  }

  /** It is `idle` while there is no lookup, or a required parameter has no value. */
  get status(): LookupStatus {
    return this.#awaitsParent() ? 'loading' : (this.#source.value?.state.status ?? 'idle');
  }

  /** Why the choices failed to load. */
  get error(): unknown {
    return this.#source.value?.state.error;
  }

  /** True if `suggest` asks the server, and there are no `choices` to list. */
  get remote(): boolean {
    return this.options.search !== undefined;
  }

  /** @internal True if its table depends on other values, or on its own. */
  get [internal.hasOwnTable](): boolean {
    return this.remote || Boolean(this.#source.peek()?.contextual);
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
  loadChoices(lookup: Lookup, parameters: Record<string, unknown> = {}): unknown {
    const earlier = this.#source.peek();
    if (this.disposed) return this;
    // Giving other parameters is an edit. Giving them for the first time is not, so stored values stay.
    withCause(earlier?.contextual ? editCause() : undefined, () => {
      this.#source.value =
        this.options.search?.[internal.createSource](this as Property, lookup, parameters) ??
        new ChoiceSource(this as Property, lookup, parameters);
      earlier?.dispose();
    });
    return this;
  }

  /** Offers only the items whose attribute matches the parent's value. Editing the parent drops values that do not. */
  cascade(attribute: keyof Item['attributes'] & string, parent: Followed, options?: CascadeOptions): this {
    withCause(undefined, () => {
      this.#cascades.value = [...this.#cascades.value, { ...options, attribute, parent }];
    });
    return this;
  }

  /** Loads the choices again after a failure. */
  retry(): void {
    this.#source.peek()?.retry();
  }

  /** What a reader sees of an item. */
  displayTextOf(item: Item): string {
    return (this.options.displayText ?? textOf)(item);
  }

  /** What a user types for an item. */
  editTextOf(item: Item): string {
    return this.options.editText?.(item) ?? String(item.id);
  }

  /** The choices that match what the user has typed. A remote search rejects if it fails or is aborted. */
  async suggest(text: string, { limit = 50, signal }: SuggestOptions = {}): Promise<readonly Item[]> {
    const { match } = this.options;
    const source = this.#source.peek();
    if (source?.search) return source.search(text, this.#offering(), { limit, signal }) as Promise<readonly Item[]>;
    const { choices } = this;
    const start = `\0${text.trim().toLowerCase()}`;
    const spellings = match ? [] : this.#spellings.value;
    const matches: Item[] = [];
    choices.some((item, index) => {
      if (match ? match(item, text) : spellings[index]?.includes(start)) matches.push(item);
      return matches.length >= limit;
    });
    return matches;
  }

  /** Choices compare by id, and several of them in any order. */
  override equals(one: Value | null, other: Value | null): boolean {
    return one === other || sameValue(idsOf(one).sort(), idsOf(other).sort());
  }

  override parse(text: string): Value | null | Unparsed {
    const value = super.parse(text);
    return Array.isArray(value) ? (Object.freeze([...new Set(value)]) as Value) : value;
  }

  override edit(text: string): void {
    const cause = editCause();
    withCause(cause, () => {
      super.edit(text);
      const table = this.#source.peek()?.candidates;
      const isMatched = this.unparsedText === undefined && this.#ids.every((id) => table?.get(id));
      this.#typed = isMatched ? undefined : { text, result: this.unparsedText ?? this.value, cause };
    });
  }

  override load(value: Value | null | undefined): void {
    batch(() => {
      this.#doubt.value = undefined;
      super.load(value);
    });
  }

  /** @internal */
  get [internal.choiceSource](): ChoiceSource | undefined {
    return this.#source.value;
  }

  /** @internal */
  override [internal.initializeTree](): void {
    applyDeclaration(this as Property as ChoiceProperty);
    this.#followEdits();
    this.#announceChoices();
    this.onDispose(() => this.#source.peek()?.dispose());
    super[internal.initializeTree]();
  }

  protected override readItem(value: unknown): Item['id'] | Unparsed {
    const { id, lookup } = this.options as DeclaredChoice;
    const type = id ?? (this.#source.peek()?.lookup ?? lookup)?.idType ?? 'string';
    if (typeof value === type) return value as LookupId;
    return (typeof value === 'object' ? undefined : parseId(`${value}`.trim(), type)) ?? new Unparsed(unknownItem);
  }

  protected override parseItem(typed: string): Item['id'] | Unparsed {
    const text = typed.trim();
    const { editText, displayText } = this.options as ChoiceOptions;
    const table = this.#source.peek()?.candidates;
    // Of two towns with one name, the user means the one that is on offer.
    const named = (format?: ItemFormat): LookupItem | undefined =>
      table?.findAll(text, format).find(this.#offering()) ?? table?.find(text, format);
    const item = (editText && named(editText)) ?? table?.get(text) ?? named(displayText);
    return this.readItem(item?.id ?? text);
  }

  protected override editItem(id: Item['id']): string {
    const item = this.#find(id);
    return item ? this.editTextOf(item) : String(id);
  }

  protected override formatItem(id: Item['id']): string {
    const item = this.#find(id);
    return item ? this.displayTextOf(item) : String(id);
  }

  protected override checkItem(id: Item['id']): Problem | undefined {
    const { accept } = this.options;
    const table = this.#source.value?.table;
    if (!table || accept === 'any') return undefined;
    const item = table.get(id);
    if (!item) return unknownItem;
    return accept === 'active' && !item.active
      ? choiceTexts.problem('choice.inactive', { text: item.text })
      : undefined;
  }

  get #ids(): Item['id'][] {
    return [this.value ?? []].flat() as Item['id'][];
  }

  #find(id: LookupId): Item | undefined {
    return this.#source.value?.find(id) as Item | undefined;
  }

  #offering(): (item: LookupItem) => boolean {
    const { filter } = this.options as ChoiceOptions;
    const inactive = new Set(this.#inactiveItems.value.map(({ id }) => id));
    const passesCascades = cascadeTest(this.#cascades.value);
    return (item) => (item.active || inactive.has(item.id)) && passesCascades(item) && (!filter || filter(item));
  }

  #offer(): readonly Item[] {
    this[internal.trackTopic]('settings');
    const table = this.#source.value?.table;
    if (!table || this.#awaitsParent()) return [];
    const { displayText = textOf, sort = !table.ordered && displayText } = this.options as ChoiceOptions;
    const items = sort ? sortedItems(table, sort, this.context.locale) : table.items;
    return Object.freeze((items as readonly Item[]).filter(this.#offering()));
  }

  /** Tells whether a choice further up the chain is about to learn if it keeps its value. */
  #awaitsParent(seen = new Set<unknown>([this])): boolean {
    const inputs = Object.values(this.#source.value?.inputs ?? {});
    return [...inputs, ...this.#cascades.value.map(({ parent }) => parent)].some((parent) => {
      if (!(parent instanceof ChoiceProperty) || seen.has(parent)) return false;
      const isInDoubt = parent.#doubt.value && parent.#source.value?.state.status === 'loading';
      return isInDoubt || parent.#awaitsParent(seen.add(parent));
    });
  }

  /** Drops the values that an edit of a parent or parameter has made wrong, as part of that edit. A load drops none. */
  #followEdits(): void {
    const parameters = this[internal.addDerived](() => this.#source.value?.parameters.value);
    const parents = this[internal.addDerived](
      () => this.#cascades.value.map(({ parent }) => currentValue(parent)),
      sameValue,
    );
    this[internal.addEffect](() => {
      void [parameters.value, parents.value];
      const cause = currentCause();
      if (cause) this.#doubt.value = cause.kind === 'edit' ? cause : undefined;
    });
    this[internal.addEffect](() => {
      const edit = this.#doubt.value;
      const source = this.#source.value;
      if (!source || source.state.status === 'loading' || source.state.status === 'failed') return;
      this.#matchTyped();
      if (!edit) return;
      withCause(edit, () => {
        this.#doubt.value = undefined;
        const passesCascades = cascadeTest(this.#cascades.value);
        const kept = this.#ids.filter((id) => (this.#find(id) || !source.contextual) && passesCascades(this.#find(id)));
        if (kept.length < this.#ids.length && !this.computed) this.value = (this.multiple ? kept : null) as Value;
      });
    });
  }

  /** Reads text that named no item once more, as part of the edit that typed it, unless it has been replaced since. */
  #matchTyped(): void {
    const typed = this.#typed;
    if (!typed) return;
    withCause(typed.cause, () => {
      this.#typed = undefined;
      if (!this.modified || typed.result !== (this.unparsedText ?? this.value)) return;
      const { editing } = this;
      this.edit(typed.text);
      if (!editing) this.leave();
    });
  }

  #announceChoices(): void {
    let last: readonly Item[] | undefined;
    this[internal.addEffect](() => {
      // A column or a read-only field never needs its table sorted.
      if (!this.editable || !this.visible) return;
      const { choices } = this;
      if (last && last !== choices) this[internal.announceChange]('choices', last, choices);
      last = choices;
    }, Phase.request);
  }
}

function sameItems(one: readonly LookupItem[], other: readonly LookupItem[]): boolean {
  return one.length === other.length && one.every((item, index) => item === other[index]);
}

const unknownItem = /* @__PURE__ */ choiceTexts.problem('choice.unknown');
