import type { IdType, ServedLookup } from '../../model/lookups.js';
import type { Argument, Operation } from '../../model/services.js';
import type { Type } from '../../model/types.js';
import { listAccessOf } from './access.js';
import type { Catalogue, Entity } from './entities.js';
import { lowerLeadingCapitals, type TableKey, tableNameOf } from './names.js';
import { bindRoute, prefixOf } from './routes.js';
import { typesOf } from './structures.js';

const texts: Type = { kind: 'array', item: { kind: 'string' } };

const inactive: Argument = {
  name: 'inactive',
  wireName: '$inactive',
  type: { kind: 'boolean' },
  doc: 'Adds the inactive items.',
};

const listFilters: Argument[] = [
  { name: 'codes', type: texts },
  { name: 'text', type: { kind: 'string' }, doc: 'A text, with `*` as a wildcard at either end.' },
  inactive,
];

const numericIds = new Map<string | undefined, IdType>([
  ['int', 'number'],
  ['long', 'int64'],
]);

/** The table of a list of reference data. An item's id is its `key`, and its other members are its attributes. */
export function lookupOf(list: Entity, key: TableKey, catalogue: Catalogue): ServedLookup {
  const structure = typesOf(list, catalogue)[0]?.type;
  const members = structure?.kind === 'object' ? structure.members : [];
  const attributes = members.filter(({ name }) => ![key, 'text', 'isActive'].includes(name));
  return {
    kind: 'served',
    name: tableNameOf(list, key),
    table: list.name,
    doc: list.settings.doc,
    source: list.source,
    dialect: 'beef',
    id: key === 'id' ? (numericIds.get(list.idType) ?? 'string') : 'string',
    idAttribute: key === 'id' ? key : undefined,
    path: bindRoute(list, prefixOf(list), []).path,
    attributes: { kind: 'object', members: attributes },
  };
}

/** The operation that reads one list, named as in Beef's own client. */
export function listOperation(list: Entity, { diagnostics }: Catalogue): Operation {
  return {
    name: `${lowerLeadingCapitals(list.name)}GetAll`,
    method: 'GET',
    ...bindRoute(list, prefixOf(list), listFilters),
    output: itemsOf(list),
    access: listAccessOf([list.settings, list.root.settings], diagnostics),
  };
}

/** The operation that reads several lists of one file at once. */
export function namedListsOperation(lists: readonly [Entity, ...Entity[]], { diagnostics }: Catalogue): Operation {
  const [first] = lists;
  const { settings, version } = first.root;
  const names: Argument = { name: 'names', type: texts, required: true, explode: false };
  const byName: Type = {
    kind: 'object',
    members: lists.map((list) => ({ name: lowerLeadingCapitals(list.name), type: itemsOf(list) })),
  };
  const named: Type = {
    kind: 'object',
    members: [
      { name: 'name', type: { kind: 'string' } },
      { name: 'items', type: { kind: 'array', item: { kind: 'object', members: [], additional: { kind: 'any' } } } },
    ],
  };
  return {
    name: 'getNamed',
    doc: 'Reads several lists at once, by the names of their entities.',
    method: 'GET',
    ...bindRoute(first, settings.text('refDataWebApiRoute') ?? '', [names, inactive]),
    output: version === 5 ? byName : { kind: 'array', item: named },
    access: listAccessOf([settings], diagnostics),
  };
}

function itemsOf({ name, isPublic }: Entity): Type {
  return { kind: 'array', item: isPublic ? { kind: 'reference', name } : { kind: 'any' } };
}
