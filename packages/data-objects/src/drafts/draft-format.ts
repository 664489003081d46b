// A draft as text. Users have drafts in their browsers, so every version that was ever written must stay readable.
import { isRecord } from '@mortise/contracts/wire';
import type { Row } from '../members/field.js';
import type { RowChange } from '../merging/row-changes.js';

const VERSION = 2;
/** The furthest from 1970 that a `Date` can be, in milliseconds. */
const LATEST_TIME = 8.64e15;

/** One edited property or list in a draft. */
export interface DraftEntry {
  readonly path: string;
  /** The value that the edit started from, and the edited one. In version 1, a list has all of its rows in both. */
  readonly base?: unknown;
  readonly value?: unknown;
  /** What was typed, if it does not parse. */
  readonly text?: string | undefined;
  /** The rows of a list that were edited, added or removed. */
  readonly rows?: readonly RowChange[] | undefined;
  /** How many rows the list had before. */
  readonly count?: number | undefined;
  /** The path of the child that one pick filled, if the property is part of one. */
  readonly pick?: string | undefined;
  /** True if the user could not edit the field, so that it was the application that set it. */
  readonly locked?: boolean | undefined;
}

/** A draft without its entries. Times are in milliseconds since 1970. */
export interface DraftHead {
  readonly savedAt: number;
  readonly expiresAt: number;
  /** What tells a new record from others of its form, such as the key of its parent. Version 1 does not say. */
  readonly startedWith?: Readonly<Record<string, unknown>> | undefined;
}

/** A draft as it is stored. */
export interface StoredDraft extends DraftHead {
  readonly version: number;
  readonly changes: readonly DraftEntry[];
}

/** JSON has no way to tell a bigint from a number, so one is stored as `{ "$bigint": "digits" }`. */
export function writeJson(whole: DraftEntry | Row): string {
  return JSON.stringify(whole, (_, value) => (typeof value === 'bigint' ? { $bigint: String(value) } : value));
}

/** A {@link RowChange} whose rows have been written as JSON already. */
export interface WrittenRowChange {
  readonly at: number;
  readonly base: string | undefined;
  readonly value: string | undefined;
}

/** Writes the entry of a list. It takes the rows as text, so that only a row that changed has to be written again. */
export function writeListEntry(entry: Omit<DraftEntry, 'rows'>, rows: readonly WrittenRowChange[]): string {
  const changes = rows.map(
    ({ at, base, value }) => `{"at":${at}${base ? `,"base":${base}` : ''}${value ? `,"value":${value}` : ''}}`,
  );
  return `${writeJson(entry).slice(0, -1)},"rows":[${changes.join()}]}`;
}

/** Takes the entries as text, joined by commas, so that only those that changed have to be written again. */
export function writeDraft({ savedAt, expiresAt, startedWith }: DraftHead, entries: string): string {
  const head = JSON.stringify({ version: VERSION, savedAt, expiresAt: Math.min(expiresAt, LATEST_TIME), startedWith });
  return head.slice(0, -1) + endOfDraft(entries);
}

/** Tells whether the text of a draft has exactly these entries. */
export function hasEntries(text: string, entries: string): boolean {
  return text.endsWith(endOfDraft(entries));
}

function endOfDraft(entries: string): string {
  return `,"changes":[${entries}]}`;
}

/** Throws if the text is no draft of a known version. */
export function readDraft(text: string): StoredDraft {
  const draft = JSON.parse(text, (_, value) => (isBigint(value) ? BigInt(value.$bigint) : value));
  if (![1, VERSION].includes(draft?.version)) {
    throw new Error(`Its version is ${draft?.version}, and only 1 and ${VERSION} can be read.`);
  }
  const isTime = (time: unknown): boolean => typeof time === 'number' && Math.abs(time) <= LATEST_TIME;
  if (isTime(draft.savedAt) && isTime(draft.expiresAt) && isListOf(draft.changes, isEntry)) return draft;
  throw new Error('It lacks its times or its changes.');
}

function isBigint(value: unknown): value is { $bigint: string } {
  return isRecord(value) && typeof value.$bigint === 'string' && /^-?\d+$/.test(value.$bigint);
}

function isListOf(items: unknown, isItem: (item: Record<string, unknown>) => boolean): boolean {
  return Array.isArray(items) && items.every((item) => isRecord(item) && isItem(item));
}

function isEntry({ path, text, pick, rows, count }: Record<string, unknown>): boolean {
  const hasTexts = [path, text ?? '', pick ?? ''].every((each) => typeof each === 'string');
  return hasTexts && (rows === undefined || (isPlace(count) && isListOf(rows, isRowChange)));
}

function isRowChange({ at, base, value }: Record<string, unknown>): boolean {
  return isPlace(at) && [base, value].every((row) => row === undefined || isRecord(row));
}

function isPlace(value: unknown): boolean {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0;
}
