import type { LookupId, LookupItem } from '@mortise/cache-loaders';
import { Composite } from '../composites/composite.js';
import type { Member } from '../members/member.js';
import { Property } from '../properties/property.js';
import type { ChoiceProperty } from './choice-property.js';
import { parameterOf } from './choice-source.js';
import { displayTable } from './display-table.js';
import * as internal from './internal.js';
import type { RemoteSource } from './remote-search.js';

/** The display text of a value in a plain row, from the table of that row's own parameters. */
export function rowText(column: Property, value: unknown, row: object): string {
  const choice = column as ChoiceProperty;
  const source = choice[internal.choiceSource];
  if (!source?.contextual) return choice.format(value);
  const parameters = source.readInputs((input) =>
    input instanceof Property && objectOf(input) === objectOf(choice) ? cellOf(input, row) : parameterOf(input),
  );
  const find = (id: LookupId): LookupItem | undefined =>
    choice.remote ? (source as RemoteSource).find(id, parameters) : displayTable(source, parameters)?.get(id);
  return choice[internal.formatWith](value, (id) => {
    const item = find(id);
    return item ? choice.displayTextOf(item) : String(id);
  });
}

/** The row, or else the root object, that a member is part of. */
function objectOf(member: Member): Member {
  return member.parent instanceof Composite ? objectOf(member.parent) : member;
}

/** What a plain row holds for a column. */
function cellOf(member: Member, row: unknown): unknown {
  return member.parent instanceof Composite ? Object(cellOf(member.parent, row))[member.name] : row;
}
