import type { Arguments, InputOf, Operation } from '@mortise/contracts';
import { Action } from '../composites/action.js';
import { type ChildOptions, type ClassOf, createRoot } from '../composites/child.js';
import { Composite } from '../composites/composite.js';
import type { Definitions, MembersOf } from '../composites/paths.js';
import type { Conflict } from '../conflicts/conflict.js';
import type { Drafts } from '../drafts/drafts.js';
import type { EditHistory } from '../history/history.js';
import type { Context, ContextOptions } from '../members/context.js';
import type { DataMember } from '../members/data-member.js';
import * as internal from '../members/internal.js';
import type { MemberOptions } from '../members/member.js';
import type { Property } from '../properties/property.js';
import type { Cell } from '../reactive/cell.js';
import { batch } from '../reactive/graph.js';
import { until } from '../reactive/watch.js';
import { Persistence } from '../records/persistence.js';
import { objectTexts } from '../texts/object-texts.js';
import type { Layout } from './layout.js';

/** Options of {@link dataObject}. */
export interface ObjectOptions<Name extends string = string, Read extends Operation = Operation> extends MemberOptions {
  /** Names the class in the keys of labels and drafts. */
  readonly name?: string;
  /** How a form arranges the members. */
  readonly layout?: Layout<Name>;
  /** Fetches the record; its arguments are the keys of `read`. */
  readonly read?: Read;
  /** Saves a new record. */
  readonly create?: Operation;
  /** Saves a stored record, or a new one too if there is no `create`. */
  readonly update?: Operation;
  /** A save sends only what changed if this is given and `update` is not, or if `saveWith` says so. */
  readonly patch?: Operation;
  /** Deletes the record. */
  readonly delete?: Operation;
  /** Which of the two operations saves a stored record; `update` by default. */
  readonly saveWith?: 'update' | 'patch';
  /** The path of the property behind each argument that is not named as its property is: `{ petId: 'id' }`. */
  readonly arguments?: Readonly<Record<string, string>>;
  /** When children with a read of their own are read. By default that is in `parallel`, if the keys allow it. */
  readonly readChildren?: 'parallel' | 'after';
  /**
   * What a save does when someone else saved first. With `merge`, the default, edits that do not overlap are merged and
   * saved. With `ask` they are merged, and the user saves again. With `fail` the server's error shows.
   */
  readonly onConflict?: 'merge' | 'ask' | 'fail';
}

/** Options of `read`. */
export interface ReadOptions {
  /** Unsaved edits stay, on top of what is read. */
  readonly keepEdits?: boolean;
}

/** A record being shown or edited: properties, children and actions, and the calls that read, save and delete it. */
export class DataObject<
  Members = Definitions,
  Keys = Arguments,
  Offered extends string = never,
> extends Composite<Members> {
  /** @internal */
  readonly [internal.persistence]: Persistence = new Persistence(this as DataObject<unknown> as DataObject, {
    input: (operation, input) => this.toInput(operation, input),
    output: (operation, data) => this.fromOutput(operation, data),
  });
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
    return this[internal.persistence].isNew;
  }

  set isNew(isNew: boolean) {
    this[internal.persistence].isNew = isNew;
  }

  /** True while it is being read, saved or deleted. */
  get busy(): boolean {
    return this[internal.persistence].busy;
  }

  /** Where the user's edits clash with someone else's. It cannot be saved until each is resolved. */
  get conflicts(): readonly Conflict[] {
    return this[internal.persistence].conflicts.value;
  }

  /** Its undo and redo, once `keepHistory` has been called. */
  get history(): EditHistory | undefined {
    return this[internal.persistence].history.value;
  }

  /** Its drafts, once `keepDrafts` has been called. */
  get drafts(): Drafts | undefined {
    return this[internal.persistence].drafts.value;
  }

  /** Reads the record with the given keys, or else the current ones. On false, `messages` says why. */
  override read(keys?: Partial<Keys>, options?: ReadOptions): Promise<boolean> {
    return this[internal.persistence].read(keys as Arguments | undefined, options);
  }

  /** Validates, then creates or updates the record. On false, `messages` says why, and every edit is still there. */
  save(): Promise<boolean> {
    return this[internal.persistence].save();
  }

  /** Deletes the record. On false, `messages` says why. */
  delete(): Promise<boolean> {
    return this[internal.persistence].delete();
  }

  /** Resolves when its calls, lookups and validators have finished. */
  override settled(): Promise<void> {
    return until(() => this.disposed || !(this.pending || this.busy));
  }

  override revert(): void {
    batch(() => {
      this[internal.persistence].conflicts.value = [];
      super.revert();
    });
  }

  /** Clears values and messages, and makes it a new record. */
  override reset(): void {
    batch(() => {
      this[internal.persistence].forget();
      super.reset();
    });
  }

  /** @internal */
  get [internal.keptConflicts](): Cell<readonly Conflict[]> {
    return this[internal.persistence].conflicts;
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
    this.onDispose(() => this[internal.persistence].abort());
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
