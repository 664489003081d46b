import type { Arguments, InputOf, Operation } from '@mortise/contracts';
import { Action } from '../composites/action.js';
import { type ChildOptions, type ClassOf, createRoot } from '../composites/child.js';
import { Composite } from '../composites/composite.js';
import type { Definitions, MembersOf } from '../composites/paths.js';
import type { Conflict } from '../conflicts/conflict.js';
import type { Context, ContextOptions } from '../members/context.js';
import type { DataMember } from '../members/data-member.js';
import type { MemberOptions } from '../members/member.js';
import type { Property } from '../properties/property.js';
import { Cell } from '../reactive/cell.js';
import { batch, untracked } from '../reactive/graph.js';
import { until } from '../reactive/watch.js';
import { CallQueue, type Job } from '../records/call-queue.js';
import { failureMessages } from '../records/failure-messages.js';
import * as internal from '../records/internal.js';
import { RecordCalls } from '../records/record-calls.js';
import { isRecordObject, type RecordObject } from '../records/record-object.js';
import type { ReadOptions, RecordOptions } from '../records/record-options.js';
import { editsOf, readRecord } from '../records/record-reader.js';
import { RecordWriter } from '../records/record-writer.js';
import { type RecordFacts, StoredRecord } from '../records/stored-record.js';
import { objectTexts } from '../texts/object-texts.js';
import type { Drafts, EditHistory } from './add-ons.js';
import type { Layout } from './layout.js';

/** Options of {@link dataObject}. */
export interface ObjectOptions<Name extends string = string, Read extends Operation = Operation>
  extends MemberOptions,
    RecordOptions<Read> {
  /** Names the class in the keys of labels and drafts. */
  readonly name?: string;
  /** How a form arranges the members. */
  readonly layout?: Layout<Name>;
}

export type { ReadOptions };

/** A record being shown or edited: properties, children and actions, and the calls that read, save and delete it. */
export class DataObject<
  Members = Definitions,
  Keys = Arguments,
  Offered extends string = never,
> extends Composite<Members> {
  /** @internal What `keepHistory` and `keepDrafts` have attached to it. */
  readonly [internal.attached] = {
    history: new Cell<EditHistory | undefined>(undefined),
    drafts: new Cell<Drafts | undefined>(undefined),
  };
  /** @internal */
  readonly [internal.keptConflicts] = new Cell<readonly Conflict[]>([]);
  readonly #record = new StoredRecord();
  readonly #queue = new CallQueue();
  readonly #calls = new RecordCalls(this as RecordObject, this.#record, {
    toInput: (operation, input) => this.toInput(operation, input),
    fromOutput: (operation, data) => this.fromOutput(operation, data),
    // Most sessions never meet a conflict, so they never load the code for one.
    loadMerger: () => import('../conflicts/merge.js'),
  });
  readonly #writer = new RecordWriter(this.#calls);
  #actions: Readonly<Record<string, Action>> = {};

  /** Makes an instance, and runs its `onInitialized`. */
  static create<Made extends DataMember>(this: ClassOf<Made>, context?: ContextOptions): Made {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass that is to be made.
    return createRoot(this, context);
  }

  override get options(): ObjectOptions & ChildOptions {
    return super.options;
  }

  /** How a form arranges its members. */
  get layout(): Layout | undefined {
    return this.options.layout;
  }

  /** Its declared actions, and `save` and `delete` if it has operations for them. */
  get actions(): MembersOf<Members, 'action'> & Readonly<Record<Offered, Action> & Partial<Record<string, Action>>> {
    return { ...this.#actions, ...this[internal.declaredActions] } as never;
  }

  /** The properties that identify the record. */
  get keys(): readonly Property[] {
    return Object.values<Property>(this.properties as never).filter(({ key }) => key);
  }

  /** True until it is read or saved. Set it to false for a stored record that was given to `load`. */
  get isNew(): boolean {
    if (this.#record.exists) return false;
    // A child that has no calls of its own is stored when its parent is.
    const { parent, options } = this;
    return Boolean(options.read ?? options.create) || !isRecordObject(parent) || parent.isNew;
  }

  set isNew(isNew: boolean) {
    this.#record.exists = !isNew;
  }

  /** True while it is being read, saved or deleted. */
  get busy(): boolean {
    return this.#queue.busy;
  }

  /**
   * True after a create that got no answer, if the server cannot tell a repeat from a new record. The record may have
   * been stored, so ask the user before saving again.
   */
  get saveUnconfirmed(): boolean {
    return this.#record.mayBeCreated;
  }

  /** What the user and someone else have both changed. It cannot be saved until each is resolved. */
  get conflicts(): readonly Conflict[] {
    return this[internal.keptConflicts].value;
  }

  /** Its undo and redo, once `keepHistory` has been called. */
  get history(): EditHistory | undefined {
    return this[internal.attached].history.value;
  }

  /** Its drafts, once `keepDrafts` has been called. */
  get drafts(): Drafts | undefined {
    return this[internal.attached].drafts.value;
  }

  /** Reads the record with the given keys, or else the current ones. On false, `messages` says why. */
  override read(keys?: Partial<Keys>, options?: ReadOptions): Promise<boolean> {
    const discarded = options?.keepEdits ? undefined : untracked(() => editsOf(this.#calls.object));
    const beforeLoad = (isAnotherRecord: boolean): void => {
      const conflicts = this[internal.keptConflicts];
      conflicts.value = conflicts.peek().filter(({ kind }) => kind !== 'record');
      if (isAnotherRecord) this.#writer.clearSavedFields();
    };
    const reading = { keys, discarded, beforeLoad };
    return this.#queue.read(this.#reporting((signal) => readRecord(this.#calls, { ...reading, signal })));
  }

  /** Validates, then creates or updates the record. On false, `messages` says why, and every edit is still there. */
  save(): Promise<boolean> {
    return this.#write('save');
  }

  /** Deletes the record. On false, `messages` says why. */
  delete(): Promise<boolean> {
    return this.#write('delete');
  }

  /** Resolves when its calls, lookups and validators have finished. */
  override settled(): Promise<void> {
    return until(() => this.disposed || !(this.pending || this.busy));
  }

  override revert(): void {
    batch(() => {
      this[internal.keptConflicts].value = [];
      super.revert();
    });
  }

  /** Clears values and messages, and makes it a new record. */
  override reset(): void {
    batch(() => {
      this.#queue.abort();
      this.#record.forget();
      this[internal.keptConflicts].value = [];
      super.reset();
    });
  }

  /** @internal */
  get [internal.storedRecord](): RecordFacts {
    return this.#record;
  }

  /** @internal Gives a new record the arguments of its create that no property holds, such as the key of its owner. */
  [internal.startNew](keys: Arguments): void {
    this.#record.keys = keys;
  }

  /** @internal Takes a row of a list as the stored record. `keys` are the arguments that its writes address it by. */
  [internal.takeRow](row: unknown, keys: Arguments): void {
    this.#calls.takeRow(row, keys);
  }

  /** @internal */
  override get [internal.isNewRecord](): boolean {
    return this.isNew;
  }

  /** @internal */
  override get [internal.declaredName](): string | undefined {
    return this.options.name ?? super[internal.declaredName];
  }

  /** @internal */
  override [internal.initializeTree](): void {
    const { create, update, patch, delete: remove } = this.options;
    if (create ?? update ?? patch) this.#addAction('save', () => this.isNew || this.modified);
    if (remove) this.#addAction('delete', () => !this.isNew);
    this.onDispose(() => this.#queue.abort());
    super[internal.initializeTree]();
  }

  /** Adjusts the arguments of a call, where the contract has another shape than the object. */
  protected toInput(_operation: Operation, input: Arguments): Arguments {
    return input;
  }

  /** Gives the values to load from a reply, where the contract has another shape than the object. */
  protected fromOutput(_operation: Operation, data: unknown): unknown {
    return data;
  }

  #write(kind: 'save' | 'delete'): Promise<boolean> {
    const job = this.#reporting((signal) => this.#writer[kind](signal));
    return this.#queue.write(kind, job);
  }

  /** Makes a job that starts with no messages, and shows its failure as messages in place of throwing. */
  #reporting(job: Job): Job {
    return async (signal) => {
      if (untracked(() => this.disposed)) return false;
      try {
        this.showMessages([]);
        return await untracked(() => job(signal));
      } catch (error) {
        if (!signal.aborted) this[internal.addMessages](failureMessages(error, this.context));
        return false;
      }
    };
  }

  #addAction(name: 'save' | 'delete', enabled: () => boolean): void {
    const label = objectTexts.text(this.context, name);
    const action = new Action(this, name, { label, handler: () => this[name]() });
    action.enabled = () => !this.busy && enabled();
    this.#actions = { ...this.#actions, [name]: action };
  }
}

/** The names of the actions that an object has for its operations. */
type ActionsFor<Save, Delete> =
  ([Save] extends [never] ? never : 'save') | ([Delete] extends [never] ? never : 'delete');

/** The class that {@link dataObject} gives. */
export interface ObjectClass<Members = Definitions, Keys = Arguments, Offered extends string = never> {
  new (owner: DataMember | Context, name?: string, options?: ChildOptions): DataObject<Members, Keys, Offered>;
  /** What its members were declared as, to build another class from. */
  readonly definitions: Members;
  /** Makes an instance, and runs its `onInitialized`. */
  create<Made extends DataMember>(this: ClassOf<Made>, context?: ContextOptions): Made;
}

/**
 * Declares a class of data objects.
 *
 * @example
 * class Contact extends dataObject({ name: text({ required: true, maxLength: 50 }) }) {}
 * const contact = Contact.create();
 */
export function dataObject<
  Members extends Definitions,
  Read extends Operation = Operation,
  Create extends Operation = never,
  Update extends Operation = never,
  Patch extends Operation = never,
  Delete extends Operation = never,
>(
  definitions: Members,
  options: ObjectOptions<NoInfer<keyof Members & string>, Read> & {
    create?: Create;
    update?: Update;
    patch?: Patch;
    delete?: Delete;
  } = {},
): ObjectClass<Members, InputOf<Read>, ActionsFor<Create | Update | Patch, Delete>> {
  return class extends DataObject<Members, InputOf<Read>, ActionsFor<Create | Update | Patch, Delete>> {
    static readonly definitions = definitions;

    constructor(owner: DataMember | Context, name = options.name ?? new.target.name, own?: ChildOptions) {
      super(owner, name, { ...options, ...own }, definitions);
    }
  };
}
