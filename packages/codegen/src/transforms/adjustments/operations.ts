import type { Model } from '../../model/model.js';
import type { Operation, OperationReference, Search } from '../../model/services.js';
import type { TypeIndex } from '../../model/type-index.js';
import type { Type } from '../../model/types.js';
import type { OperationSettings } from '../../settings/adjustments.js';
import type { Setting } from './setting.js';

/** An operation that a setting names. */
export interface NamedOperation {
  readonly operation: Operation;
  readonly reference: OperationReference;
}

/** Finds `Service.operation`, by the service's title or its export, or a bare operation if only one has that name. */
export function findOperation(name: string, { services }: Model, setting: Setting): NamedOperation | undefined {
  const all = services.flatMap((service) =>
    service.operations.map((operation) => ({
      operation,
      reference: { service: service.name, operation: operation.name },
      full: `${service.title}.${operation.name}`,
    })),
  );
  const [found, other] = all.filter(({ full, reference: { service, operation } }) =>
    [full, `${service}.${operation}`, operation].includes(name),
  );
  if (other)
    setting.error(`several services have the operation '${name}'`, `write '${found?.full}' or '${other.full}'`);
  if (found) return other ? undefined : found;
  const known = all.map(({ full, operation }) => (name.includes('.') ? full : operation.name));
  setting.unknown('operation', name, known);
  return undefined;
}

export function operationAt(reference: OperationReference | undefined, { services }: Model): Operation | undefined {
  const service = services.find(({ name }) => name === reference?.service);
  return service?.operations.find(({ name }) => name === reference?.operation);
}

/** Corrects how an operation searches. */
export function adjustOperation(
  operation: Operation,
  { notFoundIsEmpty, paging, sort, rows, total }: OperationSettings,
  setting: Setting,
  types: TypeIndex,
): void {
  for (const [key, argument] of Object.entries(paging || {})) {
    if (typeof argument === 'string') setting.at('paging').at(key).find('argument', argument, operation.arguments);
  }
  if (sort) setting.at('sort').at('argument').find('argument', sort.argument, operation.arguments);
  if (total !== undefined) typeAt(operation.output, total, setting.at('total'), types);
  const listed = rows === undefined ? undefined : typeAt(operation.output, rows, setting.at('rows'), types);
  if (listed && !types.itemOf(listed))
    setting.at('rows').error(`'${rows}' is no list`, 'name the member that has the rows');

  const stated = Object.entries({ paging, sort, rows, total }).filter(([, value]) => value !== undefined);
  const kept = Object.entries({ ...operation.search, ...Object.fromEntries(stated) }).filter(([, value]) => value);
  operation.search = kept.length > 0 ? (Object.fromEntries(kept) as Search) : undefined;

  if (notFoundIsEmpty === undefined) return;
  operation.notFoundIsEmpty = notFoundIsEmpty;
  if (notFoundIsEmpty && operation.search?.rows === undefined && !types.itemOf(operation.output)) {
    setting.at('notFoundIsEmpty').error(`'${operation.name}' gives no list`, "set 'rows' if its reply wraps one");
  }
}

function typeAt(root: Type | undefined, path: string, setting: Setting, types: TypeIndex): Type | undefined {
  let type = root;
  for (const name of path.split('.')) {
    type = setting.find('member', name, types.membersOf(type) ?? [])?.type;
    if (!type) return undefined;
  }
  return type;
}
