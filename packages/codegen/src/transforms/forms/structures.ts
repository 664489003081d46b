import { Findings } from '../../diagnostics/findings.js';
import { type Child, type DataObject, type FormObject, isOpaque, type Property } from '../../model/data-objects.js';
import { type DistinctNames, upperFirst } from '../../model/names.js';
import type { TypeIndex } from '../../model/type-index.js';
import type { Member, StringType, Type } from '../../model/types.js';
import { singular, typeName, wordsIn } from '../../model/words.js';
import { decimalTextRules, scaleOf } from './decimal-texts.js';
import { type Field, fieldsOf, itemShapeOf, type Shape, shapeOf, typesOf } from './fields.js';
import { type MappedField, mapFields } from './member-mappings.js';
import { type PropertyContext, propertyOf, withoutRules } from './properties.js';
import { shapeHintsOf } from './shaped-fields.js';

/** Turns the fields of structures into properties and children, and declares the objects that the children are. */
export class Structures {
  readonly #context: PropertyContext & { readonly findings: Findings };
  readonly #declared: DataObject[];
  readonly #names: DistinctNames;
  readonly #objects = new Map<string, string>();
  readonly #lists = new Map<string, string>();
  readonly #pending: { object: FormObject; shape: Shape }[] = [];
  /** For each object that lies beside its id somewhere, the member that holds that id. */
  readonly #recordKeys = new Map<string, string>();

  /** @param declared The model's data objects, which it adds to. */
  constructor(
    context: PropertyContext & { readonly findings: Findings },
    declared: DataObject[],
    names: DistinctNames,
  ) {
    this.#context = context;
    this.#declared = declared;
    this.#names = names;
  }

  /** Says that an object with no operations has a shape, so that children of that shape can be it. */
  offer(shape: Shape, object: string): void {
    this.#objects.set(this.#keyOf(shape), object);
  }

  /** @param object The form that the members are for, under whose name each guess about them is recorded. */
  membersOf(fields: readonly Field[], owner: string, object?: string): (Property | Child)[] {
    const { types } = this.#context;
    const findings = object === undefined ? new Findings() : this.#context.findings;
    const members = mapFields(fields, object ?? owner, types, findings).map((field) => {
      const own = this.#childOf(field, owner) ?? this.#propertyOf(field, owner);
      const member = own.kind === 'child' ? own : withDecimalText(own, field, object ?? owner, types, findings);
      // A twin is shown by the field that can edit it, and a form never marks a row as removed.
      const isHidden = field.isTwin || (field.name === '_destroy' && field.roles !== undefined);
      return {
        ...member,
        ...shapeHintsOf(field.member, member),
        ...field.mapping,
        ...(isHidden && { visible: false }),
      };
    });
    // A server may spell out a choice beside it, as `genderText`; the choice shows that text itself.
    const companions = new Set(members.flatMap(({ kind, name }) => (kind === 'choice' ? `${name}Text` : [])));
    return members.map((member) =>
      companions.has(member.name) && member.editable === false ? { ...member, visible: false } : member,
    );
  }

  /** Fills in the objects that children have asked for, and those that theirs ask for in turn. */
  complete(): void {
    for (const { object, shape } of this.#pending) {
      const fields = fieldsOf(shape, this.#context.types);
      const members = this.membersOf(fields, object.name.replace(/Object\d*$/, ''), object.name);
      object.members = members.map((member, index) => ({ ...member, onlyIn: fields[index]?.onlyIn }));
      markRowKey(object, fields);
    }
    for (const { name, members } of this.#declared.filter((object) => this.#recordKeys.has(object.name))) {
      const properties = members.filter((member) => member.kind !== 'child');
      const id = properties.find((property) => property.name === this.#recordKeys.get(name));
      if (id && !properties.some(({ key }) => key)) id.key = true;
    }
    this.#pending.length = 0;
  }

  #propertyOf(field: MappedField, owner: string): Property {
    const { member, written } = field;
    const { types } = this.#context;
    // No kind can show a structure that is read or written as something else, unless a mapping has been found for it.
    const isCompound = (type: Type): boolean => types.resolve(types.itemOf(type) ?? type).kind === 'object';
    const type: Type = typesOf(shapeOf(field)).some(isCompound) ? { kind: 'any' } : member.type;
    const property = propertyOf({ ...member, type }, owner, this.#context);
    if (member.etag) return { ...property, editable: false, visible: false };
    if (written.length === 0) return { ...withoutRules(property), editable: false };

    // What is never read back is empty in a stored record, so one request that can do without it is enough.
    const isReadBack = field.read !== undefined && !field.read.writeOnly;
    const required = written[isReadBack ? 'some' : 'every']((sent) => this.#needsValue(sent));
    const isFlag = required && property.kind === 'boolean' && !property.multiple;
    // A check box has no way to show that it is unanswered.
    const assumed = property.default ?? (isFlag ? false : undefined);
    // The default of what is never read back says nothing about a stored record, and must not overwrite it.
    const onlyChanges =
      (field.roles?.includes('update') && !isReadBack && !required && assumed !== undefined) || undefined;
    return { ...property, required, default: assumed, editable: member.immutable ? 'new' : undefined, onlyChanges };
  }

  /** A required list may still be empty, and a required member may be null. */
  #needsValue({ required = false, type }: Member): boolean {
    const resolved = this.#context.types.resolve(type);
    if (resolved.kind === 'any' || (resolved.kind === 'array' && !resolved.minItems)) return false;
    return required && !this.#context.types.admitsNull(type);
  }

  #childOf(field: MappedField, owner: string): Child | undefined {
    const { types } = this.#context;
    const { name, doc, deprecated } = field.member;
    const { readFrom } = field.mapping;
    // `lines_attributes` is called by the name that it is read by.
    const label =
      field.member.label ??
      (readFrom && /attributes$/i.test(name) ? wordsIn(readFrom).map(upperFirst).join(' ') : undefined);
    const whole = shapeOf(field);
    const item = itemShapeOf(whole, types);
    const shape = item ?? whole;
    if (!typesOf(shape).every((type) => types.membersOf(type))) return undefined;

    const object = this.#objectOf(shape, typeName(owner, item ? singular(name) : name));
    if (field.recordKey !== undefined) this.#recordKeys.set(object, field.recordKey);
    const child: Child = { kind: 'child', name, object, doc, deprecated, label, editable: field.written.length > 0 };
    if (item) return { ...child, object: this.#listOf(object) };
    return { ...child, optional: !field.written.some((sent) => this.#needsValue(sent)) };
  }

  /** An object is named after its structure. A resource's object has calls of its own, so a nested one is another. */
  #objectOf(shape: Shape, byPlace: string): string {
    const key = this.#keyOf(shape);
    const known = this.#objects.get(key);
    if (known !== undefined) return known;

    const { name: own, doc, source, module } = this.#context.types.declarationOf(typesOf(shape)[0]) ?? {};
    const wishes = own === undefined ? [] : [upperFirst(own), `Nested${upperFirst(own)}`];
    const name = this.#names.claim(`${wishes.find((wish) => !this.#names.has(`${wish}Object`)) ?? byPlace}Object`);
    const object: FormObject = { kind: 'object', name, doc, source, module, members: [] };
    this.#objects.set(key, name);
    this.#declared.push(object);
    this.#pending.push({ object, shape });
    return name;
  }

  #listOf(row: string): string {
    let name = this.#lists.get(row);
    if (name === undefined) {
      const wanted = row.replace(/Object(\d*)$/, 'List$1');
      name = this.#names.claim(this.#names.has(wanted) ? `Nested${wanted}` : wanted);
      this.#lists.set(row, name);
      this.#declared.push({ kind: 'list', name, row, members: [] });
    }
    return name;
  }

  /** A structure that is inherited is written out in each heir, and is the same one all the same. */
  #keyOf(shape: Shape): string {
    const { read, written } = shape;
    const [first, ...others] = [read ?? written[0], ...written].map(
      (type) => this.#context.types.declarationOf(type)?.name ?? JSON.stringify({ ...type, nullable: undefined }),
    );
    const isPlain = new Set(others).size < 2;
    const locks = isPlain
      ? []
      : fieldsOf(shape, this.#context.types).flatMap(({ name, onlyIn }) => (onlyIn ? `${name} ${onlyIn}` : []));
    return JSON.stringify([first, ...new Set(others), ...locks]);
  }
}

function withDecimalText(
  property: Property,
  field: Field,
  object: string,
  types: TypeIndex,
  findings: Findings,
): Property {
  if (property.kind !== 'text' && property.kind !== 'json') return property;
  const { name } = property;
  const { example } = field.member;
  const apply = (type: Type | undefined): StringType | undefined =>
    type && findings.apply(decimalTextRules, { object, name, type, example, types }, { object, field: name });
  const text = apply(field.member.type) ?? (property.kind === 'text' ? apply(field.read?.type) : undefined);
  if (!text) return property;
  const multiple = types.itemOf(field.member.type) !== undefined;
  return { ...property, kind: 'decimalText', multiple, multiline: false, scale: scaleOf(text.pattern) };
}

/** A key tells the rows of a list apart. One that the model calls a key and that is a GUID is the server's to make. */
export function markRowKey({ members }: DataObject, fields: readonly Field[]): void {
  const stated = fields.flatMap(({ name, member }) => (member.key ? name : []));
  for (const member of members) {
    if (member.kind === 'child' || isOpaque(member)) continue;
    if (stated.length > 0 ? !stated.includes(member.name) : member.name.toLowerCase() !== 'id') continue;
    member.key = true;
    if (stated.length === 1 && member.kind === 'guid') Object.assign(member, { editable: false, visible: false });
  }
}
