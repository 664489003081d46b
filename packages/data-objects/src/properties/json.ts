import { defineProperty, type PropertyDefinition, type PropertyOptions, Unparsed } from './definition.js';
import { findJsonFault } from './json-text.js';
import { Property } from './property.js';

/** Beyond this many characters, JSON is edited with a line for each member. */
const LONGEST_LINE = 60;

/** A property that holds any JSON value, which is edited as JSON text. */
export class JsonProperty<Value> extends Property<Value, Value> {
  readonly kind = 'json';

  protected override isBlank(input: unknown): boolean {
    return input == null;
  }

  protected override readItem(value: unknown): Value {
    return value as Value;
  }

  protected override parseItem(text: string): Value | Unparsed {
    const json = text.trim() ? text : 'null';
    const fault = findJsonFault(json);
    return fault ? new Unparsed(fault) : JSON.parse(json);
  }

  protected override editItem(item: Value): string {
    const line = jsonText(item);
    return line.length > LONGEST_LINE ? jsonText(item, 2) : line;
  }

  protected override formatItem(item: Value): string {
    if (item instanceof Blob) return 'name' in item ? String(item.name) : item.type;
    return typeof item === 'string' ? item : jsonText(item);
  }
}

/** Writes a value as JSON, with each bigint as a string. */
export function jsonText(value: unknown, indent?: number): string {
  return JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? String(part) : part), indent);
}

/** Declares a member that carries any value untouched, so that a save keeps it. The user edits it as JSON text. */
export function json<Value = unknown>(
  options?: PropertyOptions<NoInfer<Value>, false>,
): PropertyDefinition<Property<NoInfer<Value>, NoInfer<Value>>> {
  return defineProperty(JsonProperty<Value>, options);
}
