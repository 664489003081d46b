import type { DataMember } from '../members/data-member.js';
import { sameValue } from '../members/same.js';
import { Unparsed } from '../properties/definition.js';
import { JsonProperty } from '../properties/json.js';
import type { Property } from '../properties/property.js';
import type { Problem, ValidationMessage } from '../validation/problem.js';
import * as internal from './internal.js';
import { Parts } from './parts.js';

/** Makes the property invalid for the errors of its parts. It is never shown, since those errors are. */
const partErrors: readonly Problem[] = [{ code: 'structure.parts', text: '' }];

/**
 * A property whose value is plain JSON, as that of `json()` is, and that can also be edited part by part. Each part is a
 * property of its own, with its kind, its checks and its messages. What no part was edited for stays exactly as it is.
 */
export abstract class StructuredProperty<Value = unknown> extends JsonProperty<Value> {
  /** What its parts are: fixed members, the variants of a union, the entries of a map or the items of a list. */
  abstract readonly structure: 'object' | 'union' | 'map' | 'list';
  /** @internal */
  protected readonly [internal.parts]: Parts = new Parts(this, (value) => this[internal.showInParts](value));

  /** False if its value has another shape than it was declared with. It can then be edited only as JSON text. */
  get hasShape(): boolean {
    const { value } = this;
    return this.unparsedText === undefined && (value === null || this[internal.fit](value) > 0);
  }

  /** What there is to show about it and its parts. */
  override get messages(): readonly ValidationMessage[] {
    return super.messages.filter(({ code }) => code !== partErrors[0]?.code);
  }

  /** What there is to show about the value as a whole. A view shows the messages of each part beside that part. */
  get ownMessages(): readonly ValidationMessage[] {
    const { messages } = this;
    return messages.slice(0, messages.length - this[internal.dataParts].flatMap((part) => part.messages).length);
  }

  /** @internal Tells how well a value suits it: 0 for not at all, and more for better. */
  abstract [internal.fit](value: unknown): number;

  /** @internal The value that it starts with as a variant of a union, which held `previous` until now. */
  abstract [internal.startValue](previous: unknown): unknown;

  /** @internal Brings the parts to a value, and makes them if there are none yet. */
  protected abstract [internal.showInParts](value: unknown): void;

  /** @internal The parts that count at present. It is tracked. */
  protected abstract get [internal.activeParts](): readonly Property[];

  /** @internal */
  protected override get [internal.dataParts](): readonly DataMember[] {
    return this[internal.parts].isOpen ? this[internal.activeParts] : [];
  }

  /** @internal A value that no one has touched is not held to the checks of its parts. */
  protected override [internal.builtInProblems](): readonly Problem[] {
    const isFaulty = this[internal.dataParts].some((part) => !part.valid && (this.modified || hasEdits(part)));
    return isFaulty ? partErrors : super[internal.builtInProblems]();
  }
}

/** Text that does not parse is an edit of a part, though the values above it may stay as they were. */
function hasEdits(part: DataMember): boolean {
  return part.modified || part[internal.dataParts].some(hasEdits);
}

/**
 * Tells how well a value suits a field: 0 if its type would change, 1 if it breaks a check, and more if it passes. Text
 * suits less than a date or a choice.
 */
export function fitOf(field: Property, value: unknown): number {
  if (field instanceof StructuredProperty) return field[internal.fit](value);
  if (field.kind === 'json') return 0.5;
  const read = field[internal.convert](value);
  if (read === null) return (field.multiple ? Array.isArray(value) : field.kind === 'text') ? 2 : 0;
  const typesOf = (whole: unknown): unknown => (Array.isArray(whole) ? whole.map(typesOf) : typeof whole);
  if (read instanceof Unparsed || !sameValue(typesOf(read), typesOf(value))) return 0;
  if (field[internal.problemOf](read) || !sameValue(read, value)) return 1;
  return field.kind === 'text' ? 2 : 3;
}
