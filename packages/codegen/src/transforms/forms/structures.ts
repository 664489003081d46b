import { type Child, type DataObject, type FormObject, isOpaque, type Property } from '../../model/data-objects.js';
import { type DistinctNames, upperFirst } from '../../model/names.js';
import type { Member, Type } from '../../model/types.js';
import { singular, typeName } from '../../model/words.js';
import { type Field, fieldsOf, itemShapeOf, type Shape, shapeOf, typesOf } from './fields.js';
import { type PropertyContext, propertyOf, withoutRules } from './properties.js';

/** Turns the fields of structures into properties and children, and declares the objects that the children are. */
export class Structures {
  readonly #context: PropertyContext;
  readonly #declared: DataObject[];
  readonly #names: DistinctNames;
  readonly #objects = new Map<string, string>();
  readonly #lists = new Map<string, string>();
  readonly #pending: { object: FormObject; shape: Shape }[] = [];

  /** @param declared The model's data objects, which it adds to. */
  constructor(context: PropertyContext, declared: DataObject[], names: DistinctNames) {
    this.#context = context;
    this.#declared = declared;
    this.#names = names;
  }

  /** Says that an object with no operations has a shape, so that children of that shape can be it. */
  offer(shape: Shape, object: string): void {
    this.#objects.set(this.#keyOf(shape), object);
  }

  membersOf(fields: readonly Field[], owner: string): (Property | Child)[] {
    const members = fields.map((field) => this.#childOf(field, owner) ?? this.#propertyOf(field, owner));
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
      object.members = this.membersOf(fields, object.name.replace(/Object\d*$/, ''));
      markRowKey(object, fields);
    }
    this.#pending.length = 0;
  }

  #propertyOf(field: Field, owner: string): Property {
    const { member, written } = field;
    const { types } = this.#context;
    // A reply may hold a whole record where a request takes its id, and no kind can show both.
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
    return { ...property, required, default: assumed, editable: member.immutable ? 'new' : undefined };
  }

  /** A required list may still be empty, and a required member may be null. */
  #needsValue({ required = false, type }: Member): boolean {
    const resolved = this.#context.types.resolve(type);
    if (resolved.kind === 'any' || (resolved.kind === 'array' && !resolved.minItems)) return false;
    return required && !this.#context.types.admitsNull(type);
  }

  #childOf(field: Field, owner: string): Child | undefined {
    const { types } = this.#context;
    const { name, doc, deprecated, label } = field.member;
    const whole = shapeOf(field);
    const item = itemShapeOf(whole, types);
    const shape = item ?? whole;
    if (!typesOf(shape).every((type) => types.membersOf(type))) return undefined;

    const object = this.#objectOf(shape, typeName(owner, item ? singular(name) : name));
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
  #keyOf({ read, written }: Shape): string {
    const [first, ...others] = [read ?? written[0], ...written].map(
      (type) => this.#context.types.declarationOf(type)?.name ?? JSON.stringify({ ...type, nullable: undefined }),
    );
    return JSON.stringify([first, ...new Set(others)]);
  }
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
