import type { Child, DataObject, Property } from '../../model/data-objects.js';
import type { Setting } from './setting.js';

/** A member, and the object that declares it. */
export interface Place {
  readonly owner: DataObject;
  readonly member: Property | Child;
}

/** Finds the members of data objects by their paths. */
export class ObjectTree {
  readonly #objects: ReadonlyMap<string, DataObject>;

  constructor(objects: readonly DataObject[]) {
    this.#objects = new Map(objects.map((object) => [object.name, object]));
  }

  /** The object that declares an object's members: the row of a list that has one. */
  holderOf(object: DataObject): DataObject {
    return (object.kind === 'list' && object.row !== undefined && this.#objects.get(object.row)) || object;
  }

  /** The object or list that a child is. */
  objectOf(child: Child): DataObject | undefined {
    return this.#objects.get(child.object);
  }

  /** With a setting, a path that leads nowhere is reported there. */
  at(object: DataObject, path: string, setting?: Setting): Place | undefined {
    const owner = this.holderOf(object);
    const whole = owner.members.find(({ name }) => name === path);
    if (whole) return { owner, member: whole };

    const [first = '', rest] = path.split(/\.(.*)/s);
    const member = owner.members.find(({ name }) => name === first);
    const child = member?.kind === 'child' ? this.#objects.get(member.object) : undefined;
    if (child && rest !== undefined) return this.at(child, rest, setting);
    const names = owner.members.map(({ name }) => name);
    setting?.unknown('field', member ? path : first, names);
    return undefined;
  }

  /** An object and all that hold it at any depth, from which the path of a lookup's parameter may start. */
  withAncestors(object: DataObject): DataObject[] {
    const found = new Set([object]);
    for (const { name } of found) {
      for (const other of this.#objects.values()) {
        const isRow = other.kind === 'list' && other.row === name;
        if (isRow || other.members.some((member) => member.kind === 'child' && member.object === name))
          found.add(other);
      }
    }
    return [...found];
  }
}
