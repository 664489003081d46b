import type { Link, ParameterSources, View } from '../../model/views.js';
import { bodyOf } from '../forms/calls.js';
import { type Address, sharedKeys } from './addresses.js';
import { operationsOf } from './details-views.js';
import { namingColumn } from './record-names.js';
import { type Rows, rowKeys } from './row-keys.js';
import type { Kind, Listing, Screens } from './screens.js';

/** What links lead to. */
export interface Targets {
  /** The details view of each resource that has one. */
  readonly details: ReadonlyMap<Kind, View>;
  /** The resources that have a list in the menu, whose records are therefore pages rather than dialogs. */
  readonly listed: ReadonlySet<Kind>;
}

/** Adds the view of a list, with links to its records and buttons for its selected rows. */
export function searchViewOf(
  wanted: string,
  title: string,
  kind: Kind,
  listing: Listing,
  targets: Targets,
  screens: Screens,
): View {
  const { list, read } = listing;
  const view = screens.add(wanted, list, title);
  const mustAsk = screens
    .membersOf(screens.object(list.criteria))
    .some((criterion) => criterion.kind !== 'child' && criterion.required && criterion.default === undefined);
  view.doc = `Searches by ${read.title}.`;
  view.searchOnOpen = (list.criteria !== undefined && !mustAsk) || undefined;

  const owner =
    [kind, ...screens.holdersOf(listing)].find((other) => rowLinkOf(listing, other, targets, screens)) ?? kind;
  const open = rowLinkOf(listing, owner, targets, screens) ?? rowEditorOf(listing, kind, targets, screens);
  const column = namingColumn(owner, screens.fieldsOf(list));
  const create = createLinkOf(read, kind, targets, screens);
  view.links = [...(open ? [{ ...open, column }] : []), ...(create ? [create] : [])];

  const record = screens.addresses.of(owner.form?.read);
  const sources = record && rowKeys(listing, record, owner, screens);
  view.operations = operationsOf(owner.actions, (keys, { input }) => {
    const pick = (from: ParameterSources['fromRow'] = {}): Record<string, string> =>
      Object.fromEntries(Object.entries(keys).flatMap(([key, own]) => (from[own] ? [[key, from[own]]] : [])));
    // A row does not hold the whole record.
    if (!sources || input === 'record') return undefined;
    return { fromParameters: pick(sources.fromParameters), fromRow: pick(sources.fromRow), rowName: column };
  });
  const remove = screens.addresses.of(kind.form?.delete);
  // A version that a delete asks for comes with the record's own read, so such a record is deleted in its own view.
  const needsRecord = remove?.operation.arguments.some(
    (argument) => argument.required && argument.in !== 'path' && argument.in !== 'query',
  );
  const keys = remove && !needsRecord && rowKeys(listing, remove, kind, screens);
  if (keys) view.operations.push({ name: 'delete', call: remove.reference, confirm: true, ...keys, rowName: column });
  return view;
}

function modeOf(kind: Kind, { listed }: Targets): Link['mode'] {
  return listed.has(kind) && kind.form?.read ? undefined : 'dialog';
}

/** The link that opens the record of a row. */
export function rowLinkOf(rows: Rows, kind: Kind, targets: Targets, screens: Screens): Link | undefined {
  const [view, read] = [targets.details.get(kind), screens.addresses.of(kind.form?.read)];
  const keys = read && rowKeys(rows, read, kind, screens);
  return view && keys && { name: 'open', view: view.name, mode: modeOf(kind, targets), ...keys };
}

/** With no read, a row can stand for its record only if it has every member that a save would write. */
function rowEditorOf(listing: Listing, kind: Kind, targets: Targets, screens: Screens): Link | undefined {
  const { types, addresses } = screens;
  const [view, write] = [targets.details.get(kind), addresses.of(kind.form?.patch ?? kind.form?.update)];
  if (!view?.details || !write || kind.form?.read) return undefined;
  // A row is loaded as it is, so the form must not need a reply to be converted.
  if (kind.form?.envelopes || kind.form?.members.some(({ readFrom }) => readFrom !== undefined)) return undefined;
  const row = types.rowOf(listing.read.operation);
  const written = types.membersOf(bodyOf(write.operation)) ?? [];
  const isWhole = written.every(({ name, type }) => {
    const own = types.memberAt(row, name)?.type;
    return own && !types.membersOf(types.itemOf(own) ?? own) === !types.membersOf(types.itemOf(type) ?? type);
  });
  const keyed = write.keys.length > 0 ? write : addresses.of(kind.form?.delete);
  const keys = isWhole && written.length > 0 && keyed && rowKeys(listing, keyed, kind, screens);
  if (!keys) return undefined;
  view.details.readsRow = true;
  return { name: 'open', view: view.name, mode: 'dialog', ...keys };
}

/**
 * The link that starts a new record. Under a parent there is one only if the create is under that parent too.
 *
 * @param source What the linking view was read by.
 */
export function createLinkOf(source: Address, kind: Kind, targets: Targets, screens: Screens): Link | undefined {
  const [view, create] = [targets.details.get(kind), screens.addresses.of(kind.form?.create)];
  if (!view || !create) return undefined;
  const shared = Object.entries(sharedKeys(create, source));
  if (shared.length < source.keys.length) return undefined;
  const sources = kind.form?.arguments ?? {};
  // A view presets the fields that its parameters name.
  const fromParameters = Object.fromEntries(
    shared.map(([key, own]) => [sources[`create.${key}`] ?? sources[key] ?? key, own]),
  );
  const mode = source.keys.length > 0 ? 'dialog' : modeOf(kind, targets);
  return {
    name: 'create',
    view: view.name,
    label: `New ${kind.label}`,
    mode,
    values: { _action: 'create' },
    fromParameters,
  };
}
