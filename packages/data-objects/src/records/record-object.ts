import type { Arguments, Operation } from '@mortise/contracts';
import { Composite } from '../composites/composite.js';
import { leavesOf } from '../composites/walk.js';
import type { DataMember, UntypedMember } from '../members/data-member.js';
import { type Field, isField } from '../members/field.js';
import type { Property } from '../properties/property.js';
import * as internal from './internal.js';
import type { RecordOptions, Role } from './record-options.js';
import type { RecordFacts } from './stored-record.js';

/** A data object, as the code that reads, saves and merges it sees it. */
export interface RecordObject extends Composite {
  readonly options: Composite['options'] & RecordOptions;
  readonly keys: readonly Property[];
  readonly busy: boolean;
  readonly conflicts: readonly unknown[];
  isNew: boolean;
  load(values: unknown): void;
  save(): Promise<boolean>;
  /** @internal */
  readonly [internal.storedRecord]: RecordFacts;
  /** @internal */
  [internal.startNew](keys: Arguments): void;
}

/** Puts a user's edits on top of a record that someone else has changed, and tells the user. It is loaded on demand. */
export interface Merger {
  /** Takes stored values as the baseline, puts the unsaved edits on top, and gives the labels of what else changed. */
  mergeStored(object: RecordObject, stored: unknown): string[];
  /** Says which fields someone else has changed. */
  tellMerged(object: RecordObject, labels: Iterable<string>): void;
  /** Says that someone else has deleted the record, and opens a conflict about it. */
  tellDeleted(object: RecordObject): void;
  /** Asks the user to check the merged record and to save again. */
  askForReview(object: RecordObject): void;
}

/** Tells whether a member is a data object, and not a list or a property. */
export function isRecordObject(member: DataMember | undefined): member is RecordObject {
  return member !== undefined && internal.storedRecord in member;
}

/** The options of any member. Only those of an object or a list name operations. */
export type OptionsWithCalls = DataMember['options'] & RecordOptions;

/** Gives the operation that an object has for a role, and throws if it has none. */
export function operationOf(object: RecordObject, role: Role): Operation {
  const operation = object.options[role];
  if (operation) return operation;
  throw new Error(`${object.label} has no "${role}" operation. Declare one in the options of dataObject.`);
}

/** Tells whether an object or a list has a `read` operation of its own. */
export function readsItself(member: DataMember): boolean {
  const { read }: OptionsWithCalls = member.options;
  return read !== undefined;
}

/** Tells whether a member is an object with an operation of its own that saves it. */
export function savesItself(member: DataMember): member is RecordObject {
  const { create, update, patch }: OptionsWithCalls = member.options;
  return member instanceof Composite && (create ?? update ?? patch) !== undefined;
}

/** The nearest members below an object that read themselves. */
export function readersBelow(object: DataMember): UntypedMember[] {
  return leavesOf(object, readsItself).filter(readsItself);
}

/** The nearest objects below an object that save themselves. */
export function saversBelow(object: DataMember): RecordObject[] {
  return leavesOf(object, savesItself).filter(savesItself);
}

/** The modified properties and lists of an object, apart from those that are read by an operation of their own. */
export function editedFields(object: DataMember): Field[] {
  return leavesOf(object, readsItself)
    .filter(isField)
    .filter((field) => field.modified && !readsItself(field));
}
