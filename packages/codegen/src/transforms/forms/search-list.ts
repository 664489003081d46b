import { isOpaque, type ListObject, type Property } from '../../model/data-objects.js';
import type { OperationReference } from '../../model/services.js';
import { columnRules } from './column-rules.js';
import type { FormContext } from './context.js';
import { fieldsOf, plainShape } from './fields.js';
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
  list.columns = context.findings.apply(columnRules, { list, row, types }, { object: name });
  return list;
}
