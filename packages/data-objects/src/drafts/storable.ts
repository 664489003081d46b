// What may go into a draft. Passwords, sensitive fields and files never do, and neither do the members of a row that
// its list does not declare.
import { isRecord, memberOf } from '@mortise/contracts/wire';
import type { DataMember } from '../members/data-member.js';
import type { ListField, Row } from '../members/field.js';
import * as internal from '../members/internal.js';
import type { Member } from '../members/member.js';
import type { RowIdentity } from '../merging/row-changes.js';
import { Property } from '../properties/property.js';

/** A list, or a structure within its rows. */
interface HasParts extends DataMember {
  readonly properties: Readonly<Record<string, DataMember>>;
  readonly children: Readonly<Record<string, DataMember>>;
}

/** Tells whether a member, or one that it is part of, is declared `sensitive`. */
export function isSensitive(member: Member | undefined): boolean {
  if (!member) return false;
  return ('sensitive' in member.options && member.options.sensitive === true) || isSensitive(member.parent);
}

/** Gives the part of a value that may be stored, or undefined. It adds the paths of undeclared cells to `undeclared`. */
export function storable(member: DataMember, value: unknown, undeclared?: Set<string>, path = ''): unknown {
  if (isSensitive(member) || [value].flat().some((item) => item instanceof Blob)) return undefined;
  if (member instanceof Property || value === null) return value;
  if (Array.isArray(value)) return value.map((row) => storable(member, row, undeclared, path));
  return storableRow(member, isRecord(value) ? value : { ...(value as object) }, undeclared, path);
}

/** Gives the cells of a row that may be stored. */
export function storableRow(list: DataMember, row: Row, undeclared?: Set<string>, path = ''): Row {
  const { properties, children } = list as HasParts;
  const cells = Object.entries(row).map(([name, cell]) => {
    const part = memberOf(properties, name) ?? memberOf(children, name);
    if (!part) undeclared?.add(`${path}.${name}`);
    return [name, part && storable(part, cell, undeclared, `${path}.${name}`)];
  });
  return Object.fromEntries(cells.filter(([, cell]) => cell !== undefined));
}

/** How a list tells its rows apart. */
export function identityOf(list: ListField): RowIdentity {
  return {
    keyOf: (row) => list[internal.rowKey](row),
    isSameRow: (one, other) => list[internal.isSameRow](one, other),
  };
}
