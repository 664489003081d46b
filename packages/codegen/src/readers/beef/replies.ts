import type { Operation } from '../../model/services.js';
import type { Type } from '../../model/types.js';
import type { Catalogue } from './entities.js';
import type { BeefOperation, OperationKind } from './operation-kinds.js';
import { typeNamed } from './type-names.js';

const statuses = { OK: 200, Created: 201, Accepted: 202, NoContent: 204, NotFound: 404 } as const;
const statusNames = Object.keys(statuses) as (keyof typeof statuses)[];

/** The status that stands for a null result. */
const usualEmptyStatuses: Partial<Record<OperationKind, number>> = {
  Get: 404,
  Update: 404,
  Patch: 404,
  Custom: 204,
};

/** ASP.NET's action results, which are sent as they are rather than as JSON. */
const actionResult =
  /^(?:[\w.]+\.)?(?:I?Action|File|FileContent|FileStream|PhysicalFile|VirtualFile|Content)Result\??$/;

type ReplySettings = Pick<Operation, 'output' | 'outputFormat' | 'accept' | 'status' | 'emptyStatus'>;

/** The name of the type that an operation returns or, for a collection, of its items. */
export function returnTypeOf({ kind, settings, entity }: BeefOperation): string | undefined {
  const name = settings.text('returnType') || (kind === 'Custom' || kind === 'Delete' ? 'void' : entity.name);
  return name === 'void' ? undefined : name;
}

/** What an operation answers with. */
export function replyOf(operation: BeefOperation, catalogue: Catalogue): ReplySettings {
  const { kind, settings } = operation;
  const name = returnTypeOf(operation);
  const stated = settings.choice('webApiStatus', statusNames);
  const isSilent = name === undefined && (kind === 'Custom' || kind === 'Delete');
  const status = statuses[stated ?? (kind === 'Create' ? 'Created' : isSilent ? 'NoContent' : 'OK')];
  if (name === undefined) return { status };

  const alternate = settings.choice('webApiAlternateStatus', [...statusNames, 'none', 'ThrowException']);
  const hasNone = alternate === 'none' || alternate === 'ThrowException';
  const emptyStatus = hasNone ? undefined : alternate ? statuses[alternate] : usualEmptyStatuses[kind];
  if (actionResult.test(name) && !catalogue.entities.has(name)) {
    const accept = settings.texts('webApiProduces').join(', ') || undefined;
    return { status, emptyStatus, output: { kind: 'file' }, outputFormat: 'binary', accept };
  }

  const declared = typeNamed(name, () => settings.at('returnType'), catalogue);
  const type: Type = { ...declared, nullable: false };
  // A client reads an empty reply as an empty list, so a list is never absent.
  if (kind === 'GetColl') return { status, output: { kind: 'array', item: type } };
  const isStatedNullable = name.endsWith('?') || settings.flag('returnTypeNullable');
  if (!isStatedNullable && !declared.nullable && declared.kind !== 'any') return { status, output: type };
  // Where a null result is a success, callers get to see it.
  const nullable = isStatedNullable || (emptyStatus !== undefined && emptyStatus < 300);
  return { status, emptyStatus, output: { ...type, nullable } };
}
