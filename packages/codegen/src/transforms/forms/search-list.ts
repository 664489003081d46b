import { type CriteriaObject, isOpaque, type ListObject, type Property } from '../../model/data-objects.js';
import type { Argument, Operation, OperationReference } from '../../model/services.js';
import type { TypeIndex } from '../../model/type-index.js';
import type { Slot } from '../../model/types.js';
import type { FormContext } from './context.js';
import { fieldsOf, plainShape } from './fields.js';
import { propertyOf, withoutRules } from './properties.js';
import { markRowKey } from './structures.js';

/**
 * Makes the list of a collection operation. A cell cannot show a list of structures, a map or a secret, so those are
 * no columns; the rows still hold them.
 *
 * @param keys The members that identify a record of its resource.
 */
export function searchList(
  { name, read, keys }: { name: string; read: OperationReference; keys: readonly string[] },
  context: FormContext,
): ListObject | undefined {
  const { types, structures } = context;
  const operation = context.operationOf(read);
  const row = operation && types.rowOf(operation);
  if (!row) return undefined;

  const fields = fieldsOf(plainShape(row), types).filter(
    ({ member }) => !member.writeOnly && !types.membersOf(types.itemOf(member.type)),
  );
  const members = structures
    .membersOf(fields, name.replace(/List\d*$/, ''))
    .filter((member) => member.kind === 'child' || (!isOpaque(member) && !member.sensitive));
  const list: ListObject = { kind: 'list', name, members, read, paging: operation.search?.paging && 'server' };
  if (keys.length === 0 || !keys.every((key) => types.memberAt(row, key))) markRowKey(list, fields);
  else {
    // A number or a code means something to people, and a GUID does not.
    const asKey = (column: Property): Property => ({ ...column, key: true, visible: column.kind !== 'guid' });
    list.members = members.map((member) =>
      member.kind !== 'child' && keys.includes(member.name) ? asKey(member) : member,
    );
  }
  return list;
}

/** Makes the criteria of a list: its operation's arguments and, if that takes a filter expression, its columns. */
export function searchCriteria(list: ListObject, name: string, context: FormContext): CriteriaObject | undefined {
  const operation = context.operationOf(list.read);
  if (!operation) return undefined;
  const owner = name.replace(/Criteria\d*$/, '');
  const isFiltered = operation.search?.filter === true;

  const stated = slotsOf(operation, context.types).flatMap((slot): Property[] => {
    const property = propertyOf(slot, owner, context);
    // A default is the server's to apply, so an empty field has its effect already.
    const asked = {
      ...property,
      multiline: false,
      required: slot.required,
      default: slot.required ? property.default : undefined,
    };
    return isOpaque(property) ? [] : [isFiltered ? { ...asked, criterion: { operators: false } } : asked];
  });
  const columns = list.members.flatMap((column): Property[] => {
    if (!isFiltered || column.kind === 'child' || column.multiple || column.visible === false) return [];
    if (stated.some((property) => property.name === column.name)) return [];
    return [{ ...withoutRules(column), key: false, multiline: false, multiple: column.kind === 'choice' }];
  });
  const members = [...stated, ...columns];
  return members.length > 0 ? { kind: 'criteria', name, members, operators: isFiltered } : undefined;
}

function slotsOf({ arguments: args, path, search = {} }: Operation, types: TypeIndex): Slot[] {
  const { criteria, paging, sort } = search;
  if (criteria !== undefined) return types.membersOf(args.find(({ name }) => name === criteria)?.type) ?? [];
  const shaping: unknown[] = [...Object.values(paging ?? {}), typeof sort === 'object' && sort.argument];
  const placeOf = ({ name, in: place }: Argument): string => place ?? (path.includes(`{${name}}`) ? 'path' : 'query');
  return args.filter((argument) => placeOf(argument) === 'query' && !shaping.includes(argument.name));
}
