import { configured } from '../../diagnostics/findings.js';
import type { Model } from '../../model/model.js';
import { pagingArguments, type Search, sortArguments } from '../../model/searches.js';
import type { Operation, OperationReference } from '../../model/services.js';
import type { TypeIndex } from '../../model/type-index.js';
import type { Type } from '../../model/types.js';
import type { OperationSettings } from '../../settings/adjustments.js';
import type { Setting } from './setting.js';

/** An operation that a setting names. */
export interface NamedOperation {
  readonly operation: Operation;
  readonly reference: OperationReference;
  /** `Service.operation`, by the title of its service. */
  readonly full: string;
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
  { operation, full }: NamedOperation,
  settings: OperationSettings,
  setting: Setting,
  types: TypeIndex,
): void {
  const { notFoundIsEmpty, paging, sort, operators, filterArgument, rows, total, next, more } = settings;
  const input: Type = { kind: 'object', members: operation.arguments };
  const checkArgument = (path: string, at: Setting): unknown => typeAt(input, path, at, types, 'argument');
  for (const [key, argument] of paging ? pagingArguments(paging) : [])
    checkArgument(argument, setting.at('paging').at(key));
  for (const argument of sort ? sortArguments(sort) : []) checkArgument(argument, setting.at('sort').at('argument'));
  if (filterArgument !== undefined) checkArgument(filterArgument, setting.at('filterArgument'));
  for (const [key, place] of Object.entries({ total, next, more })) {
    if (place && !place.startsWith('header:')) typeAt(operation.output, place, setting.at(key), types);
  }
  const listed = rows === undefined ? undefined : typeAt(operation.output, rows, setting.at('rows'), types);
  if (listed && !types.itemOf(listed))
    setting.at('rows').error(`'${rows}' is no list`, 'name the member that has the rows');

  const filter = filterArgument === undefined ? undefined : true;
  const all = { paging, sort, operators, filter, filterArgument, rows, total, next, more };
  const stated = Object.entries(all).filter(([, value]) => value !== undefined);
  const kept = Object.entries({ ...operation.search, ...Object.fromEntries(stated) }).filter(([, value]) => value);
  operation.search = kept.length > 0 ? (Object.fromEntries(kept) as Search) : undefined;
  for (const [topic, value] of Object.entries({ paging, sorting: sort, operators, rows, total })) {
    if (value === undefined) continue;
    const result = value === false ? 'has none' : `is ${JSON.stringify(value).replaceAll('"', "'")}`;
    setting.findings.record({ subject: { operation: full }, topic, rule: configured, result });
  }

  if (notFoundIsEmpty === undefined) return;
  operation.notFoundIsEmpty = notFoundIsEmpty;
  if (notFoundIsEmpty && operation.search?.rows === undefined && !types.itemOf(operation.output)) {
    setting.at('notFoundIsEmpty').error(`'${operation.name}' gives no list`, "set 'rows' if its reply wraps one");
  }
}

function typeAt(
  root: Type | undefined,
  path: string,
  setting: Setting,
  types: TypeIndex,
  what = 'member',
): Type | undefined {
  // A name may have a dot in it, as `@odata.count` does.
  const whole = types.membersOf(root)?.find(({ name }) => name === path);
  if (whole) return whole.type;
  let type = root;
  for (const name of path.split('.')) {
    type = setting.find(type === root ? what : 'member', name, types.membersOf(type) ?? [])?.type;
    if (!type) return undefined;
  }
  return type;
}
