import { isRecord, memberOf } from '@mortise/contracts/wire';
import type { Composite } from '../composites/composite.js';
import { type ChangeSet, type FieldChange, isFieldOf } from '../conflicts/change-set.js';
import type { DataMember } from '../members/data-member.js';
import type { ListField, Row } from '../members/field.js';
import { isListField } from '../members/field.js';
import * as internal from '../members/internal.js';
import type { Member } from '../members/member.js';
import { sameValue } from '../members/same.js';
import { mergeRows, mergeValue } from '../merging/merge-rows.js';
import type { DataObject } from '../objects/data-object.js';
import { Unparsed } from '../properties/definition.js';
import { Property } from '../properties/property.js';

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

function isBigint(value: unknown): value is { $bigint: string } {
  return isRecord(value) && typeof value.$bigint === 'string' && /^-?\d+$/.test(value.$bigint);
}

/** Throws if the text is no draft of this version. */
export function readDraft(text: string): StoredDraft {
  const draft = JSON.parse(text, (_, value) => (isBigint(value) ? BigInt(value.$bigint) : value));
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

/** Keeps the declared cells that are neither sensitive nor files, and collects the paths of undeclared ones. */
function storable(member: DataMember, value: unknown, undeclared?: Set<string>, path = ''): unknown {
  if (isSensitive(member) || [value].flat().some((item) => item instanceof Blob)) return undefined;
  if (member instanceof Property || value === null) return value;
  if (Array.isArray(value)) return value.map((row) => storable(member, row, undeclared, path));
  const { properties, children } = member as Composite;
  const cells = Object.entries(value ?? {}).map(([name, cell]) => {
    const part = memberOf<DataMember>(properties, name) ?? memberOf(children, name);
    if (!part) undeclared?.add(`${path}.${name}`);
    return [name, part && storable(part, cell, undeclared, `${path}.${name}`)];
  });
  return Object.fromEntries(cells.filter(([, cell]) => cell !== undefined));
}

/** The entries for a change set, without passwords, sensitive fields and files. */
export function entriesOf(object: DataObject, changes: ChangeSet): DraftEntry[] {
  return [...changes].flatMap(([field, { before, after, withEditor }]) => {
    const [base, value] = [before.value, withEditor ?? after.value].map((side) => storable(field, side));
    const isEdited = value !== undefined && (after.text !== undefined || !sameValue(base, value));
    return isEdited ? { path: field[internal.pathFrom](object), base, value, text: after.text } : [];
  });
}

/** Turns entries back into a change set, and names the paths that the object no longer has or that changed kind. */
export function changesFrom(object: DataObject, entries: readonly DraftEntry[]): [ChangeSet, misfits: string[]] {
  const changes: ChangeSet = new Map();
  const misfits = new Set<string>();
  for (const entry of entries) {
    const field = object.memberAt(entry.path);
    const change =
      isFieldOf(field, object) &&
      !isSensitive(field) &&
      (field instanceof Property
        ? propertyChange(field, entry)
        : isListField(field) && listChange(field, entry, misfits));
    if (change) changes.set(field, change);
    else misfits.add(entry.path);
  }
  return [changes, [...misfits]];
}

function propertyChange(property: Property, { base, value, text }: DraftEntry): FieldChange | undefined {
  const [before, after] = [base, value].map((side) => property[internal.convert](side));
  if (after instanceof Unparsed) return undefined;
  return { before: { value: before instanceof Unparsed ? null : before }, after: { value: after, text } };
}

/** Rows get back the cells that a draft leaves out, so that their absence is not taken for an edit. */
function listChange(list: ListField, { path, base, value }: DraftEntry, misfits: Set<string>): FieldChange | undefined {
  if (![base, value].every((rows) => Array.isArray(rows) && rows.every(isRecord))) return undefined;
  const [before, after] = [storable(list, base), storable(list, value, misfits, path)] as [Row[], Row[]];
  const stored = new Map(list.baseline.map((row, index) => [list[internal.rowKey](row) ?? index, row]));
  const whole = before.map((row, index) => {
    const twin = stored.get(list[internal.rowKey](row) ?? index);
    return twin ? (mergeValue(storable(list, twin), row, twin, list) as Row) : row;
  });
  return { before: { value: whole }, after: { value: mergeRows(before, after, whole, list).rows } };
}
