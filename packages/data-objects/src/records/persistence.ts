import { type Arguments, type Operation, type Reply, ServiceError } from '@mortise/contracts';
import { isRecord, membersOf } from '@mortise/contracts/wire';
import { leavesOf } from '../composites/walk.js';
import type { Conflict } from '../conflicts/conflict.js';
import type { Drafts } from '../drafts/drafts.js';
import type { EditHistory } from '../history/history.js';
import type { DataMember } from '../members/data-member.js';
import * as internal from '../members/internal.js';
import { sameValue } from '../members/same.js';
import type { DataObject, ReadOptions } from '../objects/data-object.js';
import { Cell } from '../reactive/cell.js';
import { batch, untracked } from '../reactive/graph.js';
import { objectTexts } from '../texts/object-texts.js';
import { argumentsFor, childArguments, createdKey, propertyFor } from './call-arguments.js';
import { withNulls } from './contract-shape.js';
import { failureMessages } from './failure-messages.js';
import { type Edits, editsOf, readsItself, savedValues, savesItself } from './own-operations.js';

/** How an object adjusts what it sends and what it loads. */
export interface Mapping {
  input(operation: Operation, input: Arguments): Arguments;
  output(operation: Operation, data: unknown): unknown;
}

/** Takes a reply's values as the baseline. */
export type Intake = (values: unknown) => void;

/** Most sessions never meet a conflict, so they never load the code for one. */
const loadMerge = () => import('../conflicts/merge.js');

/** The calls of one object, and what it remembers of the stored record. */
export class Persistence {
  /** What the server last gave, with the members that the object does not declare. */
  record: Arguments | undefined;
  /** The arguments that the record was read by. */
  keys: Arguments | undefined;
  /** The saves that failed since the last reply. The server may have stored one all the same. */
  failedSaves: { readonly sent: unknown; readonly error: unknown }[] = [];
  readonly conflicts = new Cell<readonly Conflict[]>([]);
  readonly history = new Cell<EditHistory | undefined>(undefined);
  readonly drafts = new Cell<Drafts | undefined>(undefined);
  /** Counts the saves and deletes that succeeded. */
  readonly writes = new Cell(0);
  readonly #object: DataObject;
  readonly #mapping: Mapping;
  readonly #isNew = new Cell(true);
  readonly #calls = new Cell(0);
  /** The fields whose edits were saved. One that no read gives, such as a password, must not pass to the next record. */
  readonly #saved = new Set<DataMember>();
  #etag: string | undefined;
  #reading: AbortController | undefined;
  #writing: { readonly kind: string; readonly run: AbortController; readonly done: Promise<boolean> } | undefined;
  #lastRead: Promise<boolean> | undefined;

  constructor(object: DataObject, mapping: Mapping) {
    this.#object = object;
    this.#mapping = mapping;
  }

  /** A child that has no read of its own is stored when its parent is. */
  get isNew(): boolean {
    const { parent, options } = this.#object;
    return this.#isNew.value && (Boolean(options.read ?? options.create) || ((parent as DataObject)?.isNew ?? true));
  }

  set isNew(isNew: boolean) {
    this.#isNew.value = isNew;
    if (isNew) this.#etag = undefined;
  }

  get busy(): boolean {
    return this.#calls.value > 0;
  }

  read(given: Arguments | undefined, { keepEdits }: ReadOptions = {}): Promise<boolean> {
    this.#reading?.abort();
    this.#reading = new AbortController();
    const { signal } = this.#reading;
    const object = this.#object;
    const { read, readChildren } = object.options;
    const unwanted = keepEdits ? undefined : untracked(() => editsOf(object));
    this.#lastRead = this.#work(signal, this.#writing?.done, async () => {
      const children = leavesOf(object, readsItself).filter(readsItself);
      const own = read || children.length === 0 ? this.#readOwn(given, signal, unwanted) : undefined;
      const outcomes = children.map(async (child) => {
        const { keys, isComplete } = childArguments(child, given);
        if (readChildren === 'after' || !isComplete) await own;
        return child.read?.(keys as never, { keepEdits });
      });
      await Promise.allSettled([own, ...outcomes]);
      if (!own) this.#isNew.value = false;
      const [, ...results] = await Promise.all([own, ...outcomes]);
      return results.every(Boolean);
    });
    return this.#lastRead;
  }

  save(): Promise<boolean> {
    const object = this.#object;
    return this.#write('save', async (signal) => {
      if (this.conflicts.peek().length > 0)
        throw new ServiceError('conflict', objectTexts.text(object.context, 'conflicts'));
      if (!(await object.validate())) return false;
      const children = leavesOf(object, savesItself).filter(savesItself);
      const wasNew = this.isNew;
      if (savesItself(object) || children.length === 0) {
        try {
          await this.send(signal);
        } catch (error) {
          const isStale = error instanceof ServiceError && ['concurrency', 'not-found'].includes(error.kind);
          if (!isStale || wasNew || !object.options.read || object.options.onConflict === 'fail') throw error;
          // If that code cannot be fetched, the server's refusal stands.
          const { saveMerged } = await loadMerge().catch(() => Promise.reject(error));
          if (!(await saveMerged(object, error, signal))) return false;
        }
      }
      // One after another, as they may share a version with each other.
      for (const child of children) if (child.modified && !(await child.save())) return false;
      return true;
    });
  }

  delete(): Promise<boolean> {
    return this.#write('delete', async (signal) => {
      const reply = await this.#call(this.#operation('delete'), signal);
      batch(() => {
        this.#object.revert();
        this.isNew = true;
        this.writes.value++;
        this.#object[internal.addMessages](reply.messages);
      });
      return true;
    });
  }

  /** Creates or updates the record, and takes in the reply. What was edited meanwhile stays modified. */
  async send(signal: AbortSignal): Promise<void> {
    const object = this.#object;
    const { create, update, patch, saveWith } = object.options;
    const patches = patch && (saveWith === 'patch' || !update) && !this.isNew;
    const operation = this.#operation(patches ? 'patch' : this.isNew && (create || !update) ? 'create' : 'update');
    const input = this.#input(operation);
    for (const leaf of editsOf(object).keys()) this.#saved.add(leaf);
    const body = operation.body === undefined ? input : input[operation.body];
    const sent = savedValues(object, body);
    const reply = await this.#call(operation, signal, input).catch((error) => {
      this.failedSaves.push({ sent, error });
      throw error;
    });
    batch(() => {
      this.writes.value++;
      object[internal.rebase](sent, sent);
      this.#take(operation, reply, (values) => object[internal.rebase](values, sent));
    });
  }

  /** Reads the stored record again, and has it taken in by the caller's rule. */
  async reread(signal: AbortSignal, intake: Intake): Promise<void> {
    const read = this.#operation('read');
    const reply = await this.#call(read, signal);
    batch(() => this.#take(read, reply, intake));
  }

  /** Ends the calls under way, whose results are then ignored. */
  abort(): void {
    this.#reading?.abort();
    this.#writing?.run.abort();
  }

  /** Lets go of the stored record. */
  forget(): void {
    this.abort();
    this.record = this.keys = undefined;
    this.failedSaves = [];
    this.conflicts.value = [];
    this.isNew = true;
  }

  /** Of the same record, edits are merged with what is read, but for those that were there to be discarded. */
  async #readOwn(given: Arguments | undefined, signal: AbortSignal, unwanted?: Edits): Promise<void> {
    const object = this.#object;
    const read = this.#operation('read');
    const input = this.#input(read, given);
    const isSameRecord = this.isNew || sameValue(input, this.#input(read));
    const isKept = ([leaf, content]: [DataMember, unknown]): boolean =>
      isSameRecord && !sameValue(content, unwanted?.get(leaf));
    const reply = await this.#call(read, signal, input);
    const merge = [...editsOf(object)].some(isKept) ? await loadMerge() : undefined;
    signal.throwIfAborted();

    const keyValues = Object.entries(input).flatMap(([name, value]) => {
      const property = propertyFor(object, read, name);
      return property?.parent === object ? [[property.name, value]] : [];
    });
    batch(() => {
      for (const edit of editsOf(object)) if (!isKept(edit)) edit[0].revert();
      this.conflicts.value = this.conflicts.peek().filter(({ kind }) => kind !== 'record');
      if (this.isNew || !isSameRecord) this.#clearSaved();
      this.keys = input;
      this.record = this.#etag = undefined;
      this.#take(read, reply, (stored) => {
        const values = { ...Object.fromEntries(keyValues), ...(stored as object) };
        if (merge) merge.mergeStored(object, values);
        else object.load(values);
      });
    });
  }

  #take(operation: Operation, { data, etag, messages, headers }: Reply, intake: Intake): void {
    const object = this.#object;
    const output = this.#mapping.output(operation, withNulls(operation.output, data, object));
    if (isRecord(data)) {
      const declared = Object.keys(membersOf(operation.output) ?? {}).map((name) => [name, undefined]);
      this.record = { ...this.record, ...Object.fromEntries(declared), ...data };
    }
    this.#etag = etag ?? this.#etag;
    this.#isNew.value = false;
    const key = operation === object.options.create ? createdKey(object, output, headers.location) : undefined;
    intake(isRecord(output) ? { ...key, ...output } : { ...key });
    this.failedSaves = [];
    object[internal.addMessages](messages);
  }

  #clearSaved(): void {
    for (const leaf of this.#saved) if (!leaf.modified) leaf.reset();
    this.#saved.clear();
  }

  #operation(name: 'read' | 'create' | 'update' | 'patch' | 'delete'): Operation {
    const operation = this.#object.options[name];
    if (operation) return operation;
    throw new Error(`${this.#object.label} has no "${name}" operation. Declare one in the options of dataObject.`);
  }

  #input(operation: Operation, given?: Arguments): Arguments {
    return this.#mapping.input(operation, argumentsFor(this.#object, operation, given));
  }

  async #call(operation: Operation, signal: AbortSignal, input = this.#input(operation)): Promise<Reply> {
    const { context, options, label } = this.#object;
    if (!context.client) throw new Error(`${label} has no client to call with. Make it with create({ client }).`);
    signal.throwIfAborted();
    const etag = operation === options.read ? undefined : this.#etag;
    const reply = await context.client.call(operation, input, { signal, etag });
    signal.throwIfAborted();
    return reply;
  }

  /** A second save or delete joins the one under way. Any other call waits for its turn. */
  #write(kind: string, write: (signal: AbortSignal) => Promise<boolean>): Promise<boolean> {
    const earlier = this.#writing;
    if (earlier?.kind === kind && !earlier.run.signal.aborted) return earlier.done;
    const run = new AbortController();
    const turn = this.#calls.peek() > 0 ? Promise.all([earlier?.done, this.#lastRead]) : undefined;
    const done = this.#work(run.signal, turn, () => write(run.signal)).finally(() => {
      if (this.#writing?.run === run) this.#writing = undefined;
    });
    this.#writing = { kind, run, done };
    return done;
  }

  async #work(signal: AbortSignal, turn: Promise<unknown> | undefined, work: () => Promise<boolean>): Promise<boolean> {
    const object = this.#object;
    this.#calls.value = this.#calls.peek() + 1;
    try {
      if (turn) await turn;
      if (signal.aborted || untracked(() => object.disposed)) return false;
      object.showMessages([]);
      return (await untracked(work)) && !signal.aborted;
    } catch (error) {
      if (!signal.aborted) object[internal.addMessages](failureMessages(error, object.context));
      return false;
    } finally {
      this.#calls.value = this.#calls.peek() - 1;
    }
  }
}
