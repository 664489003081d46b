import { isRecord, memberOf } from '@mortise/contracts/wire';
import { Composite } from '../composites/composite.js';
import { Member } from '../members/member.js';

/** A row of a list that has no data object. It is read through the members of the list's sample row. */
export class PlainRow {
  readonly #sample: Member;
  readonly #values: object;

  /** @param column Any member of the sample row. */
  constructor(column: Member, values: object) {
    this.#sample = rowOf(column);
    this.#values = values;
  }

  /** Tells whether something is a member of the row, and not one of the form around the list. */
  holds(member: unknown): member is Member {
    return member instanceof Member && rowOf(member) === this.#sample;
  }

  /** Gives the row's value for a member of the sample row. */
  read({ parent, name }: Member): unknown {
    if (!(parent instanceof Composite)) return this.#values;
    const values = this.read(parent);
    return isRecord(values) ? memberOf(values, name) : undefined;
  }
}

/** The row, or else the root object, that a member is part of. */
function rowOf(member: Member): Member {
  return member.parent instanceof Composite ? rowOf(member.parent) : member;
}
