import { isRecord, memberOf } from '@mortise/contracts/wire';
import type { DataMember } from '../members/data-member.js';
import { sameValue } from '../members/same.js';
import { defineProperty, type PropertyDefinition, type PropertyOptions, Unparsed } from '../properties/definition.js';
import type { Property } from '../properties/property.js';
import * as internal from './internal.js';
import { type PartDefinition, secrecyOf } from './parts.js';
import { fitOf, StructuredProperty } from './structured-property.js';

type Values = Readonly<Record<string, unknown>>;

/** Options of {@link objectOf}. */
export interface ObjectOfOptions<Value = unknown> extends Omit<PropertyOptions<Value, false>, 'multiple'> {
  /** Members that always have one value, such as `{ type: 'card' }`. They tell the variants of a union apart. */
  readonly fixed?: Values;
  /** What a member is while its field is empty, such as `{ note: null, tags: [] }`. Any other is then left out. */
  readonly empty?: Values;
}

interface Declared<Value> extends ObjectOfOptions<Value> {
  readonly members?: Readonly<Record<string, PartDefinition>>;
}

/** A JSON object with a field for each of its members. A member that has no field stays as it is. */
export class ObjectOfProperty<Value = unknown> extends StructuredProperty<Value> {
  readonly structure = 'object';
  readonly #fields = new Map<string, Property>();

  override get options(): ObjectOfOptions<Value> {
    return super.options;
  }

  /** The fields of its members, in order. */
  get fields(): readonly Property[] {
    this[internal.parts].open();
    return [...this.#fields.values()];
  }

  override memberAt(path: string): DataMember | undefined {
    this[internal.parts].open();
    const [name = '', ...rest] = path.split('.');
    return this.#fields.get(path) ?? (rest.length > 0 ? this.#fields.get(name)?.memberAt(rest.join('.')) : undefined);
  }

  /** @internal Its fixed members count most. Then it is the share of members that are as it declares them. */
  override [internal.fit](value: unknown): number {
    if (!isRecord(value)) return 0;
    const fixed = Object.entries(this.options.fixed ?? {}).filter(([name]) => Object.hasOwn(value, name));
    if (fixed.some(([name, wanted]) => !sameValue(value[name], wanted))) return 0;
    const { fields } = this;
    const suits = (field: Property): boolean =>
      value[field.name] === null || field.kind === 'json' || fitOf(field, value[field.name]) > 1;
    const suiting = fields.filter((field) => Object.hasOwn(value, field.name) && suits(field)).length + fixed.length;
    const lacking = fields.filter(({ name, options }) => options.required && !Object.hasOwn(value, name)).length;
    return 1.5 + fixed.length + (suiting + 1) / (Object.keys(value).length + lacking + 1);
  }

  /** @internal What was typed into a member of the same name is carried over. */
  override [internal.startValue](previous: unknown): Values {
    const valuesBy = (read: (field: Property) => unknown): Values => {
      const given = this.fields.map((field) => [field, read(field)] as const);
      const usable = given.filter(
        ([field, value]) => value != null && !(field[internal.convert](value) instanceof Unparsed),
      );
      return Object.fromEntries(usable.map(([{ name }, value]) => [name, value]));
    };
    const carried = valuesBy(({ name }) => (isRecord(previous) ? memberOf(previous, name) : undefined));
    const { value, options } = this;
    const own = isRecord(value) ? value : { ...options.empty, ...valuesBy((field) => field.options.default) };
    return { ...options.fixed, ...own, ...carried };
  }

  /** @internal */
  protected override [internal.showInParts](value: unknown): void {
    const { members = {} }: Declared<Value> = this.options;
    this.#waiveWhileEmpty(value);
    for (const [name, definition] of Object.entries(members)) {
      const field =
        this.#fields.get(name) ?? this[internal.parts].make(definition, name, (next) => this.#take(name, next));
      this.#fields.set(name, field);
      this[internal.parts].put(field, isRecord(value) ? memberOf(value, name) : null);
    }
  }

  /** @internal */
  protected override get [internal.activeParts](): readonly Property[] {
    return [...this.#fields.values()];
  }

  #take(name: string, member: unknown): void {
    const { value } = this;
    const isStarted = isRecord(value);
    if (member === null && (!isStarted || memberOf(value, name) == null)) return;
    const members = new Map(Object.entries(isStarted ? value : this[internal.startValue](null)));
    // The defaults of the other fields come into force with the first edit.
    if (!isStarted) {
      for (const [other, field] of this.#fields)
        if (other !== name) this[internal.parts].put(field, members.get(other));
    }
    const written = member ?? memberOf(this.options.empty, name);
    if (written === undefined) members.delete(name);
    else members.set(name, written);
    const isBlank = [...members.keys()].every((other) => this.#fields.get(other)?.value === null);
    this.value = isBlank && !this.required ? null : (Object.fromEntries(members) as Value);
    this.#waiveWhileEmpty(this.value);
  }

  /** While an optional object is empty, none of its members is required. */
  #waiveWhileEmpty(value: unknown): void {
    const required = value !== null || this.required;
    if (required !== this.options[internal.partsRequired])
      this[internal.node].configure({ [internal.partsRequired]: required });
  }
}

/**
 * Declares a JSON object with a field for each member, as a variant of {@link oneOf}, or as the value of {@link mapOf}
 * or {@link listOf}. For a structure that is a part of a form, use `child`.
 */
export function objectOf<Value = unknown>(
  members: Readonly<Record<string, PartDefinition>>,
  options?: ObjectOfOptions<NoInfer<Value>>,
): PropertyDefinition<ObjectOfProperty<NoInfer<Value>>> {
  const declared: Declared<Value> = { ...options, ...secrecyOf(Object.values(members)), members };
  return defineProperty(ObjectOfProperty<Value>, declared);
}
