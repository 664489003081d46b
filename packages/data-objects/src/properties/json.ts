import { kindTexts } from '../texts/kind-texts.js';
import { defineProperty, type PropertyDefinition, type PropertyOptions, Unparsed } from './definition.js';
import { Property } from './property.js';

class JsonProperty<Value> extends Property<Value, Value> {
  readonly kind = 'json';

  protected override isBlank(input: unknown): boolean {
    return input == null;
  }

  protected override readItem(value: unknown): Value {
    return value as Value;
  }

  protected override parseItem(text: string): Value | Unparsed {
    try {
      return JSON.parse(text.trim() || 'null');
    } catch {
      return new Unparsed(kindTexts.problem('json'));
    }
  }

  protected override editItem(item: Value): string {
    return JSON.stringify(item, (_, value) => (typeof value === 'bigint' ? String(value) : value));
  }

  protected override formatItem(item: Value): string {
    if (item instanceof Blob) return 'name' in item ? String(item.name) : item.type;
    return typeof item === 'string' ? item : this.editItem(item);
  }
}

/** Declares a member that carries any value untouched, such as a map or a union, so that a save keeps it. */
export function json<Value = unknown>(
  options?: PropertyOptions<NoInfer<Value>, false>,
): PropertyDefinition<Property<NoInfer<Value>, NoInfer<Value>>> {
  return defineProperty(JsonProperty<Value>, options);
}
