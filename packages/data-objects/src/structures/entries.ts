import { isRecord } from '@mortise/contracts/wire';
import type { DataMember } from '../members/data-member.js';
import type { Member } from '../members/member.js';
import { defineProperty, type PropertyDefinition, type PropertyOptions } from '../properties/definition.js';
import { Property } from '../properties/property.js';
import { text } from '../properties/text.js';
import { Cell } from '../reactive/cell.js';
import { editCause } from '../reactive/graph.js';
import { anyValue } from './any-value.js';
import * as internal from './internal.js';
import { type PartDefinition, secrecyOf } from './parts.js';
import { structureTexts } from './structure-texts.js';
import { StructuredProperty } from './structured-property.js';

/** Options of {@link mapOf} and {@link listOf}. */
export interface EntriesOptions<Value = unknown> extends Omit<PropertyOptions<Value, false>, 'multiple'> {
  /** For a map: the field of a key, with its checks or choices. It is any text by default. */
  readonly keys?: PartDefinition;
  /** For a map: what a key with an empty field stands for, such as `''`. It is null by default. */
  readonly empty?: unknown;
}

interface Declared<Value> extends EntriesOptions<Value> {
  readonly item?: PartDefinition | undefined;
  readonly isMap?: boolean;
}

/** One row of a map or of a list of values. */
export interface Entry {
  /** The field of its key. A list has none. */
  readonly key: Property | undefined;
  /** The field of its value. */
  readonly value: Property;
}

/** An entry with what it adds to the whole value. That is what was stored, until a field is edited. */
interface Row extends Entry {
  name: string | undefined;
  content: unknown;
}

/** A map or a list of values, which is edited as rows. A row that is left blank adds nothing to the value. */
export class EntriesProperty<Value = unknown> extends StructuredProperty<Value> {
  readonly #declared: Declared<Value> = this.options;
  readonly structure: 'map' | 'list' = this.#declared.isMap ? 'map' : 'list';
  readonly #rows = new Cell<readonly Row[]>([]);

  override get options(): EntriesOptions<Value> {
    return super.options;
  }

  /** Its rows, in order. */
  get entries(): readonly Entry[] {
    this[internal.parts].open();
    return this.#rows.value;
  }

  /** Adds a blank row at the end, and gives it. */
  add(): Entry {
    this[internal.parts].open();
    const row = this.#makeRow();
    this.#rows.value = [...this.#rows.peek(), row];
    return row;
  }

  /** Removes a row, as an edit. */
  remove(entry: Entry): void {
    this[internal.parts].edit(editCause(), () => {
      this.#keep(this.#rows.peek().filter((row) => row !== entry));
      this.#writeWhole();
    });
  }

  override memberAt(path: string): DataMember | undefined {
    const step = (entry: Entry): string => this[internal.nameOf](entry.value);
    const whole = this.entries.find((entry) => step(entry) === path);
    const inner = this.entries.find((entry) => path.startsWith(`${step(entry)}.`));
    return whole?.value ?? inner?.value.memberAt(path.slice(step(inner).length + 1));
  }

  /** @internal The step to a row is its key, or its index in the value. */
  override [internal.nameOf](member: Member): string {
    const rows = this.#rows.peek();
    const row = rows.find(({ key, value }) => key === member || value === member);
    if (!row || row.key) return row?.name ?? '';
    return String(rows.slice(0, rows.indexOf(row)).filter(({ content }) => content !== undefined).length);
  }

  /** @internal */
  override [internal.fit](value: unknown): number {
    return (this.structure === 'map' ? isRecord(value) : Array.isArray(value)) ? 2 : 0;
  }

  /** @internal */
  override [internal.startValue](): unknown {
    return this.value ?? (this.structure === 'map' ? {} : []);
  }

  /** @internal Rows are used again by their place, so that a save leaves the focus where it is. */
  protected override [internal.showInParts](value: unknown): void {
    if (!this.options[internal.partsRequired]) this[internal.node].configure({ [internal.partsRequired]: true });
    const entries = this[internal.fit](value) > 0 ? Object.entries(value ?? {}) : [];
    const rows = entries.map(([name, content], index) => {
      const row = Object.assign(this.#rows.peek()[index] ?? this.#makeRow(), { name, content });
      if (row.key) this[internal.parts].put(row.key, name);
      this[internal.parts].put(row.value, content);
      return row;
    });
    this.#keep(rows);
  }

  /** @internal */
  protected override get [internal.activeParts](): readonly Property[] {
    return this.#rows.value.flatMap(({ key, value, content }) => {
      const fields = key ? [key, value] : [value];
      return fields.some(hasContent) || content !== undefined ? fields : [];
    });
  }

  #makeRow(): Row {
    const { keys = text(), item = anyValue, isMap } = this.#declared;
    const make = (definition: PartDefinition, name: string, take: (content: unknown) => void): Property =>
      this[internal.parts].make(definition, `${this.name}.${name}`, (content) => {
        take(content ?? undefined);
        this.#writeWhole();
      });
    const key = isMap ? make(keys, 'key', (name) => (row.name = name?.toString())) : undefined;
    const value = make(item, 'value', (content) => (row.content = content));
    const row: Row = { key, value, name: undefined, content: undefined };

    const labelOf = (text: 'structure.key' | 'structure.item' | 'structure.entry'): string => {
      const number = this.#rows.value.indexOf(row) + 1;
      return structureTexts.text(this.context, text, { label: this.label, number, key: key?.displayText });
    };
    value[internal.followOption]('label', () => labelOf(key?.value ? 'structure.entry' : 'structure.item'));
    if (!key) return row;
    key[internal.followOption]('label', () => labelOf('structure.key'));
    // A key that was stored blank stays valid.
    key.required = () => hasContent(value) && (key.value !== null || row.name === undefined);
    key.addValidator((name) => {
      const first = this.#rows.value.find((other) => other.key?.value === name);
      return first && first !== row && structureTexts.problem('structure.duplicate');
    });
    return row;
  }

  #keep(rows: readonly Row[]): void {
    const kept = new Set(rows);
    for (const row of this.#rows.peek()) if (!kept.has(row)) for (const field of [row.key, row.value]) field?.dispose();
    this.#rows.value = rows;
  }

  #writeWhole(): void {
    const { isMap, empty = null } = this.#declared;
    const rows = this.#rows.peek().filter((row) => (isMap ? row.name : row.content) !== undefined);
    // Of two rows with one key the second is in error, and must not overwrite the first.
    const members = new Map<string | undefined, unknown>();
    for (const { name, content = empty } of rows) if (!members.has(name)) members.set(name, content);
    const whole = isMap ? Object.fromEntries(members) : rows.map(({ content }) => content);
    this.value = rows.length === 0 && this.baseline === null && !this.required ? null : whole;
  }
}

function hasContent(field: Property): boolean {
  const isTyped = (part: DataMember): boolean => part instanceof Property && hasContent(part);
  return field.value !== null || field.unparsedText !== undefined || field[internal.dataParts].some(isTyped);
}

/**
 * Declares a map: a JSON object whose keys the user chooses. A form shows it as rows of key and value.
 *
 * @param values The field of each value. Without it, the user chooses the type of each.
 * @example
 * dataObject({ stock: mapOf(integer({ required: true, min: 0 })) });
 */
export function mapOf<Value = unknown>(
  values?: PartDefinition,
  options?: EntriesOptions<NoInfer<Value>>,
): PropertyDefinition<EntriesProperty<NoInfer<Value>>> {
  const declared: Declared<Value> = { ...options, ...secrecyOf([values]), item: values, isMap: true };
  return defineProperty(EntriesProperty<Value>, declared);
}

/**
 * Declares a list whose items are unions, maps or lists. A form shows a row for each. For plain values use the option
 * `multiple`, and for records a `dataList`.
 *
 * @param items The field of each item. Without it, the user chooses the type of each.
 */
export function listOf<Value = unknown>(
  items?: PartDefinition,
  options?: EntriesOptions<NoInfer<Value>>,
): PropertyDefinition<EntriesProperty<NoInfer<Value>>> {
  const declared: Declared<Value> = { ...options, ...secrecyOf([items]), item: items };
  return defineProperty(EntriesProperty<Value>, declared);
}
