import * as internal from '../members/internal.js';
import { formTexts } from '../texts/form-texts.js';
import type { Problem } from '../validation/problem.js';
import { defineProperty, type PropertyDefinition, type PropertyOptions, Unparsed, type ValueOf } from './definition.js';
import type { SortKey } from './ordering.js';
import { Property } from './property.js';

/** Options of {@link text}. */
export interface TextOptions<Multiple extends boolean = boolean> extends PropertyOptions<string, Multiple> {
  /** The most characters that it may have. Longer text is an error, and is never cut. */
  readonly maxLength?: number;
  /** The fewest characters that it may have, unless it is empty. */
  readonly minLength?: number;
  /** It may match any part of the text, unless it is anchored. */
  readonly pattern?: RegExp;
  /** For a view: it is typed in a text area. */
  readonly multiline?: boolean;
  /** It is masked on screen, and as `sensitive`. */
  readonly password?: boolean;
}

/** A field of text. */
export class TextProperty<Value = string> extends Property<Value, string> {
  readonly kind: string = 'text';

  override get options(): TextOptions {
    return super.options;
  }

  override get maxLength(): number | undefined {
    this[internal.trackTopic]('settings');
    return this.options.maxLength;
  }

  override configure(options: Partial<this['options']>): void {
    super.configure(guardPassword(options));
  }

  /** @internal */
  override [internal.sortKey](item: unknown): SortKey {
    return String(item);
  }

  protected override readItem(value: unknown): string | Unparsed {
    return typeof value === 'object' ? new Unparsed(formTexts.problem('invalid')) : String(value);
  }

  protected override parseItem(text: string): string {
    return text;
  }

  protected override formatItem(item: string): string {
    return this.options.password ? '••••••••' : item;
  }

  protected override checkItem(item: string): Problem | undefined {
    const { maxLength: max, minLength: min, pattern } = this.options;
    // As in JSON Schema, an emoji counts once, though it takes two places in a string.
    if (max !== undefined && item.length > max && [...item].length > max)
      return formTexts.problem('maxLength', { max });
    if (min !== undefined && [...item].length < min) return formTexts.problem('minLength', { min });
    // Unlike `test`, `search` keeps no position between calls.
    return pattern && item.search(pattern) < 0 ? formTexts.problem('pattern') : undefined;
  }
}

/** Declares a field of text. Blank text is null. */
export function text<Multiple extends boolean = false>(
  options?: TextOptions<Multiple>,
): PropertyDefinition<TextProperty<ValueOf<string, Multiple>>> {
  return defineProperty(TextProperty<ValueOf<string, Multiple>>, options && guardPassword(options));
}

function guardPassword<Options extends { readonly password?: boolean }>(options: Options): Options {
  return options.password ? { ...options, sensitive: true } : options;
}
