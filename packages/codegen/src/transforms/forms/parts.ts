import type { Parts, Property } from '../../model/data-objects.js';
import type { Json } from '../../model/declaration.js';
import { upperFirst } from '../../model/names.js';
import type { ArrayType, JsonSchema, Member, ObjectType, Type } from '../../model/types.js';
import { typeName, wordsIn } from '../../model/words.js';
import { followedConditions } from './conditions.js';
import { type PropertyContext, propertyOf } from './properties.js';

/** The parts of one field are written out in its form, so past this many the rest are edited as JSON. */
const partLimit = 200;

/** A selector calls a variant that has no name of its own by its kind. */
const kindLabels: Partial<Record<Property['kind'] | Parts['structure'], string>> = {
  text: 'Text',
  guid: 'Identifier',
  boolean: 'Yes or no',
  integer: 'Whole number',
  int64: 'Whole number',
  decimal: 'Number',
  date: 'Date',
  dateTime: 'Date and time',
  time: 'Time',
  choice: 'Choice',
  file: 'File',
  map: 'Names and values',
  list: 'List',
  object: 'Details',
};

/** Works out the parts by which one union, map or list of such values is edited. */
export class PartFinder {
  readonly #context: PropertyContext;
  /** The types that are being described. One that is met again inside itself is edited as JSON there. */
  readonly #underWay = new Set<Type>();
  #count = 0;

  constructor(context: PropertyContext) {
    this.#context = context;
  }

  /** The parts of a type; undefined if it has no shape. `place` names the lookups of its inline enums. */
  partsOf(declared: Type, place: string, isVariant = false): Parts | undefined {
    const { types } = this.#context;
    const type = types.resolve(declared);
    if (this.#underWay.has(type) || this.#count > partLimit) return undefined;
    this.#underWay.add(type);
    try {
      const members = types.membersOf(type);
      if (members) return this.#object(members, place, isVariant);
      if (type.kind === 'object') return this.#map(type, place);
      if (type.kind === 'array') return this.#list(type, place);
      if (type.kind === 'union') return this.#union(type, place);
      const shaped =
        type.kind === 'intersection' ? type.parts.find((part) => types.resolve(part).kind !== 'any') : undefined;
      return shaped && this.partsOf(shaped, place);
    } finally {
      this.#underWay.delete(type);
    }
  }

  #field(slot: Member, place: string, isVariant = false): Property {
    this.#count++;
    const property = propertyOf(slot, place, this.#context);
    if (property.kind !== 'json') return property;
    return { ...property, parts: this.partsOf(slot.type, typeName(place, slot.name), isVariant) };
  }

  #object(members: readonly Member[], place: string, isVariant: boolean): Parts {
    const fixed: [string, Json][] = [];
    const empty: [string, Json][] = [];
    const fields: Property[] = [];
    for (const member of members.filter(({ readOnly }) => !readOnly)) {
      const constant = isVariant ? this.#constantOf(member.type) : undefined;
      if (constant !== undefined) {
        fixed.push([member.name, constant]);
        continue;
      }
      const field = this.#field(member, place);
      const blank = member.required ? this.#blankOf(member.type) : undefined;
      if (blank !== undefined) empty.push([member.name, blank]);
      const required = member.required && blank === undefined;
      // A check box has no way to show that it is unanswered.
      const assumed = field.default ?? (required && field.kind === 'boolean' && !field.multiple ? false : undefined);
      fields.push({ ...field, required, default: assumed, conditions: member.conditions });
    }
    const recordOf = (entries: [string, Json][]): JsonSchema | undefined =>
      entries.length > 0 ? Object.fromEntries(entries) : undefined;
    return { structure: 'object', members: followedConditions(fields), fixed: recordOf(fixed), empty: recordOf(empty) };
  }

  #map({ additional, rule }: ObjectType & Type, place: string): Parts | undefined {
    if (!additional || additional.kind === 'never') return { structure: 'object', members: [] };
    const item = this.#item(additional, place);
    const blank = item && (this.#blankOf(additional) ?? (takesEmptyText(item) ? '' : undefined));
    const isRequired = blank === undefined && !this.#context.types.admitsNull(additional);
    const empty = this.#context.types.admitsNull(additional) ? undefined : blank;
    return { structure: 'map', item: item && { ...item, required: isRequired }, keys: this.#keys(rule, place), empty };
  }

  #list({ prefix = [], item }: ArrayType, place: string): Parts {
    const options = [...prefix, item].filter(({ kind }) => kind !== 'never');
    const [only, other] = new Map(options.map((option) => [JSON.stringify(option), option])).values();
    return { structure: 'list', item: this.#item(only && !other ? only : { kind: 'union', options }, place) };
  }

  /** The field of each value of a map or a list; undefined if a value may be anything. */
  #item(type: Type, place: string): Property | undefined {
    return this.#context.types.resolve(type).kind === 'any' ? undefined : this.#field({ name: 'value', type }, place);
  }

  #keys(rule: JsonSchema | undefined, place: string): Property | undefined {
    const names = rule?.propertyNames as
      | Partial<{ enum: string[]; pattern: string; minLength: number; maxLength: number }>
      | undefined;
    if (!names) return undefined;
    const { enum: values, pattern, minLength, maxLength } = names;
    const type: Type = values ? { kind: 'enum', values } : { kind: 'string', pattern, minLength, maxLength };
    return this.#field({ name: 'key', type }, place);
  }

  #union(union: Type, place: string): Parts | undefined {
    const { types } = this.#context;
    const options = this.#optionsOf(union, new Set());
    const [only, other] = options;
    if (!only || !other) return only && this.partsOf(only, place);
    const taken = new Set<string>();
    const variants = options.map((option) => {
      const declared = types.declarationOf(option.kind === 'intersection' ? option.parts[0] : option)?.name;
      const field = this.#field({ name: declared ?? 'option', type: option }, place, true);
      const wanted = labelOf(field, declared, place);
      let label = wanted;
      for (let number = 2; taken.has(label.toLowerCase()); number++) label = `${wanted} ${number}`;
      taken.add(label.toLowerCase());
      return { ...field, name: label, label };
    });
    return { structure: 'union', members: variants };
  }

  /** The options of a union and of the unions in it, without those that stand for null or for nothing. */
  #optionsOf(declared: Type, seen: Set<Type>): Type[] {
    const type = this.#context.types.resolve(declared);
    if (
      seen.has(type) ||
      type.kind === 'never' ||
      (type.kind === 'enum' && type.values.every((value) => value === null))
    )
      return [];
    seen.add(type);
    return type.kind === 'union' ? type.options.flatMap((option) => this.#optionsOf(option, seen)) : [declared];
  }

  #constantOf(declared: Type): Json | undefined {
    const type = this.#context.types.resolve(declared);
    return type.kind === 'enum' && type.values.length === 1 ? type.values[0] : undefined;
  }

  /** What stands for no value in a member that may not be left out; undefined if it needs one. */
  #blankOf(declared: Type): Json | undefined {
    const type = this.#context.types.resolve(declared);
    if (type.kind === 'any' || this.#context.types.admitsNull(declared)) return null;
    if (type.kind === 'array' && !type.minItems) return [];
    return type.kind === 'object' && !type.minMembers && !type.members.some(({ required }) => required)
      ? {}
      : undefined;
  }
}

function takesEmptyText({ kind, multiple, minLength, pattern, format }: Property): boolean {
  return kind === 'text' && !multiple && !minLength && !pattern && !format;
}

/** A variant is called by its tag, or else by its name in the model, its only member, or its kind. */
function labelOf({ kind, multiple, parts }: Property, declared: string | undefined, place: string): string {
  const tag = Object.values(parts?.fixed ?? {}).find((value) => typeof value === 'string' && value !== '');
  const members = parts?.structure === 'object' ? (parts.members ?? []) : [];
  const required = members.length === 1 ? members : members.filter((member) => member.required);
  const ownName = declared?.startsWith(place) ? declared.slice(place.length).replace(/^Option\d+$/, '') : declared;
  const name = typeof tag === 'string' ? tag : ownName || (required.length === 1 ? required[0]?.name : undefined);
  const words = wordsIn(name ?? '').join(' ');
  if (words) return upperFirst(/\p{Ll}/u.test(words) || words.includes(' ') ? words.toLowerCase() : words);
  const label = kindLabels[parts?.structure ?? kind] ?? 'JSON';
  return multiple ? `List: ${label.toLowerCase()}` : label;
}
