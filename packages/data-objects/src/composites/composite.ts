import { isRecord, memberOf } from '@mortise/contracts/wire';
import type { Observable } from 'rxjs';
import type { Change } from '../members/changes.js';
import type { Context } from '../members/context.js';
import { DataMember, type UntypedMember } from '../members/data-member.js';
import { isField } from '../members/field.js';
import * as internal from '../members/internal.js';
import type { Definition, Member } from '../members/member.js';
import type { Property } from '../properties/property.js';
import { loading, withCause } from '../reactive/graph.js';
import type { Validator, ValidatorOptions } from '../validation/validator.js';
import type { Action } from './action.js';
import { type ChildOptions, spawn } from './child.js';
import type { CheckedPath, Definitions, LoadValues, MemberAt, MembersOf, ValuesOf } from './paths.js';
import { type Slots, slotsOf } from './slots.js';

type Role = 'property' | 'child' | 'action';

/** Members by name. It is the part of a data object that knows nothing of services. */
export abstract class Composite<Members = Definitions> extends DataMember {
  /** What its members were declared as, in order. */
  readonly definitions: Members;
  readonly #slots: Slots;
  /** By slot. A child that is yet to be made has none. */
  readonly #members: (Member | undefined)[] = [];
  #byRole: Partial<Record<Role, object>> = {};

  constructor(owner: DataMember | Context, name: string, options: ChildOptions, definitions: Members) {
    super(owner, name, options);
    this.definitions = definitions;
    this.#slots = slotsOf(definitions as Definitions);
    this.#eachSlot((name, definition) => {
      this.#members.push(definition.onDemand ? undefined : definition.create(this, name));
    });
  }

  override get options(): ChildOptions {
    return super.options;
  }

  /** Its own fields, by name. */
  get properties(): string extends keyof Members ? Readonly<Record<string, Property>> : MembersOf<Members, 'property'> {
    return this.#having('property');
  }

  /** Its child objects and lists. Reading one that is made on demand makes it. */
  get children(): string extends keyof Members ? Readonly<Record<string, DataMember>> : MembersOf<Members, 'child'> {
    return this.#having('child');
  }

  /** Its properties, children and declared actions, in order, without the children that are yet to be made. */
  get members(): readonly Member[] {
    this[internal.trackTopic]('members');
    return this.#members.filter((member) => member !== undefined);
  }

  /** True if none of its fields, at any depth, has been given a value. */
  get empty(): boolean {
    return !this[internal.hasFlag]('filled');
  }

  /** The values as last loaded or saved. */
  get baseline(): ValuesOf<Members> {
    const values = this[internal.dataParts].map((part) => {
      const baseline: unknown = isField(part) || part instanceof Composite ? part.baseline : undefined;
      const isAbsent = part instanceof Composite && part.options.optional && isBlank(baseline);
      return [part.name, isAbsent ? null : baseline];
    });
    return Object.fromEntries(values);
  }

  /** The changes of each batch, at any depth, together. */
  get changes$(): Observable<readonly Change[]> {
    return this[internal.changeFeed](true);
  }

  /** Gives the member at a dotted path, such as `customer.name` or `lines.1.unitPrice`. */
  at<const Path extends string>(path: CheckedPath<Members, Path>): MemberAt<Members, Path> {
    return this.#at(path) as MemberAt<Members, Path>;
  }

  override memberAt(path: string): DataMember | undefined {
    const whole = this.#member(path);
    if (whole instanceof DataMember) return whole;
    const [name = '', ...rest] = path.split('.');
    const first = rest.length > 0 ? this.#member(name) : undefined;
    return first instanceof DataMember ? first.memberAt(rest.join('.')) : undefined;
  }

  /** Adds a rule across fields, which runs again when one that it read changes. The result removes it. */
  addValidator(validator: Validator<this>, options?: ValidatorOptions): () => void {
    return this[internal.attachRule](() => (this.options.optional && this.empty ? null : this), validator, options);
  }

  /** Takes values as the baseline. An absent member stays, null clears, and an unknown one is ignored. */
  override load(values: LoadValues<Members> | null): void {
    this.#fill(values, (member, value) => member.load(value));
  }

  override toJSON(): ValuesOf<Members> {
    this[internal.trackTopic]('members');
    const values: Record<string, unknown> = Object.create(null);
    this.#eachSlot((name, { role }, index) => {
      if (role === 'action') return;
      const member = this.#members[index] as DataMember | undefined;
      const isAbsent =
        !member || (role === 'child' && member instanceof Composite && member.options.optional && member.empty);
      values[name] = isAbsent ? null : member.toJSON();
    });
    // It had no prototype while it was filled, so that a member named `__proto__` is a member like any other.
    return Object.setPrototypeOf(values, Object.prototype);
  }

  override revert(): void {
    this.#refill(() => {
      for (const part of this[internal.dataParts]) part.revert();
    });
  }

  override reset(): void {
    this.#refill(() => {
      for (const part of this[internal.dataParts]) part.reset();
    });
  }

  /** @internal Finds a member, and does not make one that is made on demand. */
  [internal.madeMember](name: string): DataMember | undefined {
    const member = this.#members[this.#slots.indexes.get(name) ?? -1];
    return member instanceof DataMember ? member : undefined;
  }

  /** @internal */
  override [internal.rebase](stored: unknown, since?: unknown): void {
    const earlier = (name: string): unknown => (isRecord(since) ? memberOf(since, name) : since);
    this.#fill(stored, (member, value) => member[internal.rebase](value, earlier(member.name)));
  }

  /** @internal */
  override [internal.initializeTree](): void {
    if (this.options.optional && this.options.required !== false) this.required = () => !this.empty;
    super[internal.initializeTree]();
  }

  /** @internal */
  protected get [internal.declaredActions](): Readonly<Record<string, Action>> {
    return this.#having('action');
  }

  #eachSlot(visit: (name: string, definition: Definition<Member>, index: number) => void): void {
    const { names, definitions } = this.#slots;
    for (let index = 0; index < names.length; index++) {
      const name = names[index];
      const definition = definitions[index];
      if (name !== undefined && definition) visit(name, definition, index);
    }
  }

  #at(path: string): Member {
    const member = this.#member(path) ?? this.memberAt(path);
    if (member) return member;
    const [first = '', ...rest] = path.split('.');
    const child = this[internal.madeMember](first);
    if (child instanceof Composite) return child.#at(rest.join('.'));
    const names = this.#slots.names.join(', ');
    throw new Error(`${this.label || 'The object'} has no member at "${path}". Its members are: ${names}.`);
  }

  #member(name: string): Member | undefined {
    const index = this.#slots.indexes.get(name);
    if (index === undefined) return undefined;
    const definition = this.#slots.definitions[index];
    return this.#members[index] ?? (definition && this.#make(name, definition, index));
  }

  #make(name: string, definition: Definition<Member>, index: number): Member {
    return spawn(() => {
      const member = definition.create(this, name);
      this.#members[index] = member;
      this[internal.touchTopic]('members');
      return member;
    });
  }

  #having<Members>(role: Role): Members {
    if (!this.#byRole[role]) {
      const members = Object.create(null);
      this.#eachSlot((name, definition, index) => {
        const access = definition.onDemand ? { get: () => this.#member(name) } : { value: this.#members[index] };
        if (definition.role === role) Object.defineProperty(members, name, { ...access, enumerable: true });
      });
      this.#byRole[role] = members;
    }
    return this.#byRole[role] as Members;
  }

  #fill(values: unknown, fill: (member: UntypedMember, value: unknown) => void): void {
    if (values !== null && !isRecord(values)) {
      throw new TypeError(`${this.label} loads an object of values by name, but was given ${String(values)}.`);
    }
    this.#refill(() => {
      this.#eachSlot((name, definition, index) => {
        const value = values && valueIn(values, name);
        if (value === undefined || definition.role === 'action') return;
        const member = this.#members[index] ?? (value !== null && this.#make(name, definition, index));
        if (member) fill(member as DataMember, value);
      });
    });
  }

  #refill(fill: () => void): void {
    withCause(loading, () => {
      fill();
      this[internal.clearMessages]();
    });
  }
}

/** Reads a member, which may be a getter of a class, but not what every object inherits, such as `constructor`. */
function valueIn(values: Readonly<Record<string, unknown>>, name: string): unknown {
  const value = values[name];
  return typeof value === 'function' || name === '__proto__' ? memberOf(values, name) : value;
}

function isBlank(values: unknown): boolean {
  return values == null || (typeof values === 'object' && Object.values(values).every(isBlank));
}
