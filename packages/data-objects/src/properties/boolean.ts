import { kindTexts } from '../texts/kind-texts.js';
import { defineProperty, type PropertyDefinition, type PropertyOptions, Unparsed, type ValueOf } from './definition.js';
import { Property } from './property.js';

class BooleanProperty<Value> extends Property<Value, boolean> {
  readonly kind = 'boolean';

  protected override readItem(value: unknown): boolean | Unparsed {
    const word = String(value).trim().toLowerCase();
    if (['true', 'yes', 'y', '1', this.editItem(true).toLowerCase()].includes(word)) return true;
    if (['false', 'no', 'n', '0', this.editItem(false).toLowerCase()].includes(word)) return false;
    return new Unparsed(kindTexts.problem('boolean'));
  }

  protected override editItem(item: boolean): string {
    return kindTexts.text(this.context, item ? 'yes' : 'no');
  }
}

/** Declares a field that is true, false or null. */
export function boolean<Multiple extends boolean = false>(
  options?: PropertyOptions<boolean, Multiple>,
): PropertyDefinition<Property<ValueOf<boolean, Multiple>, boolean>> {
  return defineProperty(BooleanProperty<ValueOf<boolean, Multiple>>, options);
}
