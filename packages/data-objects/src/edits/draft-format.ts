import { isRecord, memberOf } from '@mortise/contracts/wire';
import type { DataObject } from '../objects/data-object.js';
import { Unparsed } from '../properties/definition.js';
import { Property } from '../properties/property.js';
import type { Member } from '../tree/member.js';
import { sameValue } from '../tree/same.js';
import { type ChangeSet, isField, type RowsMember } from './change-set.js';
import { mergeRows, type Row } from './merge-rows.js';

const VERSION = 1;

/** One edited field or list in a draft. */
export interface DraftEntry {
  readonly path: string;
  readonly base: unknown;
  readonly value: unknown;
  /** What was typed, if it does not parse. */
  readonly text?: string | undefined;
}

/** A draft as it is stored. Times are in milliseconds since 1970. */
export interface StoredDraft {
  readonly savedAt: number;
  readonly expiresAt: number;
  readonly changes: readonly DraftEntry[];
}

/** JSON has no way to tell a bigint from a number, so one is stored as `{ "$bigint": "digits" }`. */
export function writeDraft(draft: StoredDraft): string {
  return JSON.stringify({ version: VERSION, ...draft }, (_, value) =>
    typeof value === 'bigint' ? { $bigint: String(value) } : value,
  );
}

/** Throws if the text is no draft of this version. */
export function readDraft(text: string): StoredDraft {
  const draft = JSON.parse(text, (_, value) => (typeof value?.$bigint === 'string' ? BigInt(value.$bigint) : value));
  if (draft?.version !== VERSION) throw new Error(`Its version is ${draft?.version}, and only ${VERSION} can be read.`);
  const isEntry = (entry: unknown): boolean =>
    isRecord(entry) && typeof entry.path === 'string' && typeof (entry.text ?? '') === 'string';
  const hasTimes = [draft.savedAt, draft.expiresAt].every(
    (time) => typeof time === 'number' && Math.abs(time) <= 8.64e15,
  );
  if (hasTimes && Array.isArray(draft.changes) && draft.changes.every(isEntry)) return draft;
  throw new Error('It lacks its times or its changes.');
}

function isSensitive(member: Member | undefined): boolean {
  return member !== undefined && (Boolean((member as Property).options.sensitive) || isSensitive(member.parent));
}

/** Keeps only the declared cells that are not sensitive, and lists the paths of undeclared ones. */
function storableRows(list: RowsMember, rows: unknown, unknown?: Set<string>): Row[] {
  const paths = Object.keys(list.properties);
  const keep = (value: unknown, path: string): unknown => {
    const column = memberOf(list.properties, path);
    if (column) return isSensitive(column) || value instanceof Blob ? undefined : value;
    const prefix = path && `${path}.`;
    if (!paths.some((other) => other.startsWith(prefix))) return void unknown?.add(path);
    if (!isRecord(value)) return null;
    const cells = Object.entries(value).map(([name, cell]) => [name, keep(cell, prefix + name)]);
    return Object.fromEntries(cells.filter(([, cell]) => cell !== undefined));
  };
  return (rows as Row[]).map((row) => keep(row, '') as Row);
}

/** The entries for a change set, without passwords, sensitive fields and files. */
export function entriesOf(object: DataObject, changes: ChangeSet): DraftEntry[] {
  return [...changes].flatMap(([field, { before, after }]) => {
    const path = field.pathFrom(object);
    if (isSensitive(field) || [after.value].flat().some((item) => item instanceof Blob)) return [];
    if (field instanceof Property) return { path, base: before.value, value: after.value, text: after.text };
    const [base, value] = [before, after].map((side) => storableRows(field, side.value));
    return sameValue(base, value) ? [] : { path, base, value };
  });
}

/** Turns entries back into a change set, and names the paths that the object no longer has or that changed kind. */
export function changesFrom(object: DataObject, entries: readonly DraftEntry[]): [ChangeSet, misfits: string[]] {
  const changes: ChangeSet = new Map();
  const misfits: string[] = [];
  for (const { path, base, value, text } of entries) {
    const field = object.memberAt(path);
    const areRows = [base, value].every((rows) => Array.isArray(rows) && rows.every(isRecord));
    if (!isField(field, object) || isSensitive(field)) misfits.push(path);
    else if (field instanceof Property) {
      const [before, after] = [base, value].map((side) => field.convert(side));
      if (after instanceof Unparsed) misfits.push(path);
      else
        changes.set(field, {
          before: { value: before instanceof Unparsed ? null : before },
          after: { value: after, text },
        });
    } else if (areRows) {
      const dropped = new Set<string>();
      const [before, after] = [storableRows(field, base), storableRows(field, value, dropped)];
      misfits.push(...[...dropped].map((column) => `${path}.${column}`));
      changes.set(field, withStoredCells(field, before, after));
    } else misfits.push(path);
  }
  return [changes, misfits];
}

/** Gives rows back the cells that a draft leaves out, so that their absence is not taken for an edit. */
function withStoredCells(list: RowsMember, base: Row[], mine: Row[]): NonNullable<ReturnType<ChangeSet['get']>> {
  const stored = list.baseline;
  const storable = storableRows(list, stored);
  const byKey = new Map(stored.map((row, index) => [list.keyOf(row) ?? index, index]));
  const whole = base.map((row, index) => {
    const place = byKey.get(list.keyOf(row) ?? index) ?? -1;
    // What the stored row has beyond its storable cells is merged into the draft's version of it.
    const [completed = row] =
      place < 0 ? [] : mergeRows([storable[place] as Row], [row], [stored[place] as Row], () => '').rows;
    return completed;
  });
  const { rows } = mergeRows(base, mine, whole, (row) => list.keyOf(row));
  return { before: { value: whole }, after: { value: rows } };
}
