import * as internal from '../members/internal.js';
import { kindTexts } from '../texts/kind-texts.js';
import { defineProperty, type PropertyDefinition, type PropertyOptions, Unparsed, type ValueOf } from './definition.js';
import { Property } from './property.js';

const shape = /^\{?([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})\}?$/i;

class GuidProperty<Value> extends Property<Value, string> {
  readonly kind = 'guid';

  override equals(one: Value | null, other: Value | null): boolean {
    return String(one).toLowerCase() === String(other).toLowerCase();
  }

  /** @internal */
  override [internal.sortKey](item: unknown): string {
    return String(item).toLowerCase();
  }

  protected override readItem(value: unknown): string | Unparsed {
    const groups = shape.exec(String(value))?.slice(1);
    const example = '3f2504e0-4f89-41d3-9a0c-0305e82c3301';
    return groups?.join('-') ?? new Unparsed(kindTexts.problem('guid', { example }));
  }
}

/** Declares a GUID. Two that differ only in case are the same. */
export function guid<Multiple extends boolean = false>(
  options?: PropertyOptions<string, Multiple>,
): PropertyDefinition<Property<ValueOf<string, Multiple>, string>> {
  return defineProperty(GuidProperty<ValueOf<string, Multiple>>, options);
}
