import type { IdType, LoadedLookup, Lookup, RecordsLookup, ServedLookup, StaticLookup } from '../../model/lookups.js';
import type { Scope } from '../modules/scope.js';
import { typeExpression } from '../schemas/type-expression.js';
import { type Code, sequence } from '../syntax/code.js';
import { documented } from '../syntax/comments.js';
import { access, call, codeEntries, list, literal, literalEntries, object, quote } from '../syntax/expressions.js';

export function declareLookup(lookup: Lookup, name: string, scope: Scope): Code {
  return documented(lookup, sequence(`export const ${name} = `, sourceOf(lookup, scope), ';'));
}

/** What an id is in code. */
export function idTypeIn(scope: Scope, id: IdType): 'string' | 'number' | 'bigint' | 'boolean' {
  return id === 'int64' ? scope.int64 : id;
}

function sourceOf(lookup: Lookup, scope: Scope): Code {
  if (lookup.kind === 'static') return staticTable(lookup, scope);
  if (lookup.kind === 'records') return recordsOfList(lookup, scope);
  return lookup.kind === 'served' ? servedTable(lookup, scope) : loadedTable(lookup, scope);
}

function staticTable({ table, items, int64, ordered }: StaticLookup, scope: Scope): Code {
  const entries = items.map(({ id, text, active, attributes, translations }) =>
    literal({
      id: int64 && scope.int64 === 'bigint' ? BigInt(id) : id,
      text,
      active: active === false ? false : undefined,
      attributes,
      translations,
    }),
  );
  return call(scope.library('staticLookup'), quote(table), list(entries), ordered ? literal({ ordered }) : undefined);
}

function servedTable({ table, dialect, path, id, idAttribute, attributes }: ServedLookup, scope: Scope): Code {
  const idType = idTypeIn(scope, id);
  const stated = idType === 'string' ? undefined : idType;
  const typeArguments = attributes?.members.length
    ? sequence(`<${idType}, `, typeExpression(attributes, scope), '>')
    : (stated && `<${stated}>`) || '';
  const settings = [
    ...codeEntries({ dialect: scope.library(dialect) }),
    ...literalEntries({ path, id: stated, idAttribute }),
  ];
  return call(sequence(scope.library('serverLookup'), typeArguments), quote(table), object(settings));
}

function loadedTable(lookup: LoadedLookup, scope: Scope): Code {
  const { table, operation, tableMember, id, text, active, pairs, rows } = lookup;
  const rowsPath = rows?.split('.').map((member) => access(member, { optional: true }));
  const settings = object(
    [
      ...codeEntries({
        operation: scope.useOperation(operation),
        rows: rowsPath && `(reply) => reply${rowsPath.join('')}`,
      }),
      ...literalEntries({ table: tableMember, id, text, active, pairs }),
      ...invalidation(lookup, scope),
    ],
    { tall: true },
  );
  if (tableMember !== undefined) return call(scope.library('cacheLoaders'), settings);
  return call(scope.library('cacheLoader'), quote(table), settings);
}

function recordsOfList(lookup: RecordsLookup, scope: Scope): Code {
  const { table, id, text, search, ids, read } = lookup;
  const idType = idTypeIn(scope, lookup.idType);
  const reading = read && [
    ...codeEntries({ operation: scope.useOperation(read.operation) }),
    ...literalEntries({ argument: read.argument, record: read.record }),
  ];
  const settings = [
    ...codeEntries({ list: scope.useOperation(lookup.list) }),
    ...literalEntries({
      id,
      idType: idType === 'string' ? undefined : idType,
      text: text.length === 1 ? text[0] : text,
      search: search?.exact || search?.wildcard ? { ...search } : search?.field,
      ids,
    }),
    ...codeEntries({ read: reading && object(reading) }),
    ...literalEntries({ arguments: lookup.arguments }),
    ...invalidation(lookup, scope),
  ];
  return call(scope.library('recordLookup'), quote(table), object(settings, { tall: true }));
}

function invalidation({ invalidatedBy = [] }: LoadedLookup | RecordsLookup, scope: Scope): Code[] {
  const writes = invalidatedBy.map((write) => scope.useOperation(write));
  return codeEntries({ invalidatedBy: writes.length > 0 ? list(writes) : undefined });
}
