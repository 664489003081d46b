import type { DataMember } from '../members/data-member.js';
import { defineProperty, type PropertyDefinition, type PropertyOptions } from '../properties/definition.js';
import type { Property } from '../properties/property.js';
import { Cell } from '../reactive/cell.js';
import { currentCause, editCause } from '../reactive/graph.js';
import * as internal from './internal.js';
import { type PartDefinition, secrecyOf } from './parts.js';
import { fitOf, StructuredProperty } from './structured-property.js';

/** Options of {@link oneOf}. */
export interface OneOfOptions<Value = unknown> extends Omit<PropertyOptions<Value, false>, 'multiple'> {
  /** The name of the variant that is chosen while there is no value. */
  readonly defaultVariant?: string;
}

interface Declared<Value> extends OneOfOptions<Value> {
  readonly variants?: Readonly<Record<string, PartDefinition>>;
}

/** One of the shapes that the value of a {@link oneOf} can have. */
export interface Variant {
  /** The name that it was declared under. */
  readonly name: string;
  /** What a selector shows for it. */
  readonly label: string;
  /** Edits the value while this variant is chosen. */
  readonly field: Property;
}

/** A value that has one of several shapes. The user chooses a variant, and edits the value in that variant's field. */
export class OneOfProperty<Value = unknown> extends StructuredProperty<Value> {
  readonly structure = 'union';
  readonly #chosen = new Cell<Variant | undefined>(undefined);
  #variants: readonly Variant[] | undefined;

  override get options(): OneOfOptions<Value> {
    return super.options;
  }

  /** All the variants, in order. */
  get variants(): readonly Variant[] {
    this[internal.parts].open();
    return this.#variants ?? [];
  }

  /** The chosen variant. For a value that was loaded or set, it is the one that suits the value best. */
  get variant(): Variant | undefined {
    this[internal.parts].open();
    return this.#chosen.value;
  }

  /**
   * Chooses a variant by its name, or none, as an edit. The value becomes what was last entered for that variant, with
   * the members that it shares with the one before.
   */
  choose(name: string | null): void {
    const variant = this.variants.find((candidate) => candidate.name === name);
    if (name !== null && !variant) {
      const names = this.variants.map((candidate) => candidate.name).join(', ');
      throw new RangeError(`${this.label} has no variant "${name}". Its variants are: ${names}.`);
    }
    this[internal.parts].edit(editCause(), () => {
      if (variant === this.#chosen.peek()) return;
      const field = variant?.field;
      const value = field instanceof StructuredProperty ? field[internal.startValue](this.value) : field?.value;
      if (field) this[internal.parts].put(field, value);
      this.#chosen.value = variant;
      this.value = value as Value;
    });
  }

  override memberAt(path: string): DataMember | undefined {
    return this.variant?.field.memberAt(path);
  }

  /** @internal A variant is no step of a path: its members are those of the value. */
  override [internal.nameOf](): string {
    return '';
  }

  /** @internal */
  override [internal.fit](value: unknown): number {
    return Math.max(0, ...this.variants.map(({ field }) => fitOf(field, value)));
  }

  /** @internal */
  override [internal.startValue](): unknown {
    return this.value;
  }

  /** @internal */
  protected override [internal.showInParts](value: unknown): void {
    this.#variants ??= this.#makeVariants();
    const last = this.#chosen.peek();
    const fits = this.#variants.map(({ field }) => (value === null ? 0 : fitOf(field, value)));
    const best = this.#variants.filter((_, index) => fits[index] === (Math.max(...fits) || undefined));
    const fallback = this.#variants.find(({ name }) => value === null && name === this.options.defaultVariant);
    const chosen = last && best.includes(last) ? last : (best[0] ?? fallback);
    for (const variant of this.#variants) {
      // What was entered for another variant is kept for a change of mind, but must not pass to the next record.
      if (variant === chosen) this[internal.parts].put(variant.field, value);
      else if (currentCause()?.kind === 'load') variant.field.reset();
    }
    this.#chosen.value = chosen;
  }

  /** @internal */
  protected override get [internal.activeParts](): readonly Property[] {
    const chosen = this.#chosen.value;
    return chosen ? [chosen.field] : [];
  }

  #makeVariants(): Variant[] {
    const { variants = {} }: Declared<Value> = this.options;
    this[internal.node].configure({ [internal.partsRequired]: true });
    return Object.entries(variants).map(([name, definition]) => {
      const field = this[internal.parts].make(definition, name, (value) => {
        if (this.#chosen.peek()?.field === field) this.value = value as Value;
      });
      const { label } = field;
      // An object stays one, though all its fields are empty. A message about the value calls it by this label.
      field.required = field instanceof StructuredProperty && field.structure !== 'union';
      field[internal.followOption]('label', () => this.label);
      return { name, label, field };
    });
  }
}

/**
 * Declares a value that has one of several shapes. A form shows a selector, and the fields of the chosen variant.
 *
 * @example
 * oneOf({
 *   card: objectOf({ number: text({ required: true }) }, { fixed: { type: 'card' } }),
 *   invoice: objectOf({ due: date() }, { fixed: { type: 'invoice' } }),
 * });
 */
export function oneOf<Value = unknown>(
  variants: Readonly<Record<string, PartDefinition>>,
  options?: OneOfOptions<NoInfer<Value>>,
): PropertyDefinition<OneOfProperty<NoInfer<Value>>> {
  const declared: Declared<Value> = { ...options, ...secrecyOf(Object.values(variants)), variants };
  return defineProperty(OneOfProperty<Value>, declared);
}
