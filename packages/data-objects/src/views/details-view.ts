import { memberOf } from '@mortise/contracts/wire';
import type { Action } from '../composites/action.js';
import type { ClassOf } from '../composites/child.js';
import { keepDrafts } from '../drafts/drafts.js';
import { keepHistory } from '../history/history.js';
import { DataList } from '../lists/data-list.js';
import type { DataMember } from '../members/data-member.js';
import { isField } from '../members/field.js';
import type { DataObject, ObjectOptions } from '../objects/data-object.js';
import { watch } from '../reactive/watch.js';
import { propertyFor } from '../records/call-arguments.js';
import { type RecordObject, saversBelow } from '../records/record-object.js';
import { objectTexts } from '../texts/object-texts.js';
import * as internal from './internal.js';
import { Neighbours, type Step } from './neighbours.js';
import { rowFor, withLinkValues } from './parameter-sources.js';
import { addressingArguments, loadPresets } from './presets.js';
import { newTitle, storedTitle } from './record-titles.js';
import { type Starter, starterFor } from './start-another.js';
import { Sublist } from './sublist.js';
import { View } from './view.js';
import type { SublistOptions, ViewClass, ViewContext, ViewOptions } from './view-options.js';
import { argumentNames, argumentsFrom, isRequired, toParameters } from './view-parameters.js';
import { titleOf, viewTexts } from './view-texts.js';

/** Options of {@link detailsView}. */
export interface DetailsViewOptions<LinkName extends string = string> extends ViewOptions<LinkName> {
  /** It closes after a save that leaves no edit unsaved and no warning to read. */
  readonly closeOnSave?: boolean;
  /** The title while the record is new; by default "New" and the title. The key `title.<name>.new` translates it. */
  readonly newTitle?: string;
  /** Options that its object has in this view only, such as `saveWith` or `layout`. */
  readonly object?: ObjectOptions;
  /** It keeps drafts of unsaved edits, as `keepDrafts` does, where there is a `localStorage`. */
  readonly drafts?: boolean;
  /** It offers undo and redo, as `keepHistory` does. */
  readonly history?: boolean;
  /** Search views of the records that belong to this one, which show under its form once it is stored. */
  readonly sublists?: Readonly<Record<string, SublistOptions>>;
  /** For an object that has no `read`: the stored record is the row whose link opened the view. */
  readonly readsRow?: boolean;
  /**
   * The paths of hidden properties that an address may fill. Without it a hidden property takes a parameter only if that
   * is a key of the record or of its parent, or a link or menu entry passes it, so that no address can put a value into a
   * save that the user has not seen.
   */
  readonly presets?: readonly string[];
}

/** The actions of a details view, beside those of its object. */
type DetailsActions = Readonly<Record<'delete' | 'saveAndNew' | 'previousRecord' | 'nextRecord', Action>>;

/** A view of one record, which it reads by the keys among its parameters, or else starts anew from them. */
export class DetailsView<Data extends DataMember = DataObject, LinkName extends string = string> extends View<
  Data,
  LinkName
> {
  /** Starts as the option of that name, which a subclass of a generated view can overrule. */
  closeOnSave: boolean;
  declare readonly options: DetailsViewOptions;
  /** The search views under its form, by name. */
  readonly sublists: Readonly<Record<string, Sublist>>;
  readonly #object: DataObject = this.data as Data & DataObject;
  readonly #neighbours = new Neighbours(this);
  readonly #actions: DetailsActions;
  /** True if it was opened for a new record. */
  #creates = false;
  #writesSeen = 0;

  constructor(context: ViewContext, options: DetailsViewOptions, Class: ClassOf<Data>) {
    super(context, options, Class, options.object);
    this.closeOnSave = options.closeOnSave ?? false;
    const object = this.#object;
    const record = { isStored: () => this.status === 'open' && !object.isNew, onWrite: () => void this.#reread() };
    const sublists = Object.entries(options.sublists ?? {});
    this.sublists = Object.fromEntries(sublists.map(([name, own]) => [name, new Sublist(this, name, own, record)]));
    this.lifetime.add(() => {
      for (const view of this.#sublistViews) view.dispose();
    });
    // A subclass of the object may have turned these on itself, with options of its own.
    if (options.drafts && !object.drafts && 'localStorage' in globalThis) keepDrafts(object);
    if (options.history && !object.history) keepHistory(object);
    this.#actions = {
      delete: this.#deleteAction(),
      saveAndNew: this.#saveAndNewAction(),
      previousRecord: this.#stepAction('previous', -1),
      nextRecord: this.#stepAction('next', 1),
    };
    this.lifetime.add(() => this.#neighbours.dispose());
    // The object is watched, because a form or a conflict dialog may save it without going through the view.
    this.lifetime.add(watch(() => finishedWrites(object)).subscribe((writes) => this.#announce(writes)));
  }

  /** Has "New" before it for a new record, and an asterisk after it while there are unsaved edits. */
  override get title(): string {
    const title =
      (this.status === 'open' ? newTitle(this.#object, this.options, super.title) : undefined) ?? super.title;
    return this.#object.modified ? `${title} *` : title;
  }

  override get modified(): boolean {
    return super.modified || this.#sublistViews.some((view) => view.modified);
  }

  /**
   * The object's actions, with a `delete` that asks first. `saveAndNew` saves and then starts another record, where a
   * link or a navigation can open one. `previousRecord` and `nextRecord` move through the list that it was opened from.
   */
  override get actions(): View['actions'] & { readonly delete: Action } & Partial<DetailsActions> {
    const own = Object.entries(this.#object.actions).filter(([, action]) => action !== undefined);
    return { ...this.#actions, ...Object.fromEntries(own), delete: this.#actions.delete, ...super.actions };
  }

  /** Once the record has been saved, these have the keys that it is stored under, which may be new. */
  override get parameters(): URLSearchParams {
    const object = this.#object;
    const { read } = object.options;
    const { writes, keys } = object[internal.storedRecord];
    // The address of a new record would now lead back to this one, and the menu could not start another.
    if (!object.isNew && !read) return new URLSearchParams([...this.given].filter(([name]) => name !== '_action'));
    if (object.isNew || !read || !(this.#creates || writes > 0)) return new URLSearchParams(this.given);
    const parameters = new URLSearchParams(this.#creates ? undefined : this.given);
    for (const name of argumentNames(read)) {
      const field = propertyFor(object, read, name);
      const value = (isField(field) ? field.baseline : undefined) ?? memberOf(keys, name) ?? this.given.get(name);
      if (!this.#creates && !this.given.has(name)) continue;
      parameters.delete(name);
      for (const [, text] of toParameters({ value })) parameters.append(name, text);
    }
    return parameters;
  }

  /** Asks, deletes the record and closes. On false it stays open, and the object's `messages` say why. */
  async delete(): Promise<boolean> {
    return (await this.ask('delete', this.#name)) && this.#object.delete();
  }

  /** @internal */
  override get [internal.unsavedName](): string | undefined {
    if (this.#object.modified)
      return newTitle(this.#object, this.options, titleOf(this.context, this.options)) ?? this.#name;
    return super[internal.unsavedName] ?? this.#sublistViews.find((view) => view.modified)?.[internal.unsavedName];
  }

  /** Reads the record and its open sublists again, and keeps unsaved edits. It also retries a read that failed. */
  override async refresh(): Promise<boolean> {
    if (this.progress.peek() === 'failed') return this.#object.options.read ? this.#read() : this.#readRow();
    const lists = this.#sublistViews.map(({ data }) => data instanceof DataList && data.refresh());
    const [isRead] = await Promise.all([this.#reread(), ...lists]);
    return isRead;
  }

  protected override async start(): Promise<boolean> {
    const object = this.#object;
    const { read } = object.options;
    const lacksKey = argumentNames(read).some((name) => isRequired(read, name) && !this.given.get(name));
    this.#creates = this.given.get('_action') === 'create' || lacksKey;
    const isNew = this.#creates || !(read || this.options.readsRow);
    if (isNew && this.openedBy) this.given = withLinkValues(this.given, this.openedBy);
    const isDeclared = (name: string): boolean =>
      this.options.presets?.includes(name) || this[internal.isDeclared](name, isNew);
    const refused = loadPresets(object, this.given, isNew, isDeclared);
    if (isNew && refused.length > 0) {
      const cure = `If an address may fill it, add it to the "presets" of ${this.options.name}.`;
      this.context.onError(
        new Error(`The parameter "${refused[0]}" was ignored, because its field is hidden. ${cure}`),
      );
    }
    if (read && !this.#creates) return this.#read();
    if (this.options.readsRow && !this.#creates) return this.#readRow();
    // The arguments of a create that no property holds, such as the key of the parent record.
    const { create } = object.options;
    const names = [...addressingArguments(create), ...argumentNames(create).filter(isDeclared)];
    object[internal.startNew](argumentsFrom(create, this.given, names));
    return true;
  }

  protected override get busy(): boolean {
    return this.#object.busy;
  }

  get #name(): string {
    return storedTitle(this.#object, this.options);
  }

  #deleteAction(): Action {
    const { context } = this;
    const object = this.#object;
    const remove = object.actions.delete;
    const action = this.action('delete', objectTexts.text(context, 'delete'), () => this.delete());
    action.visible = () => Boolean(remove?.visible) && !object.isNew;
    action.enabled = () => Boolean(remove?.enabled) && object.editable;
    action.configure({
      disabledReason: () => (object.editable ? remove?.disabledReason : viewTexts.text(context, 'view.readOnly')),
    });
    return action;
  }

  #saveAndNewAction(): Action {
    const object = this.#object;
    const { save } = object.actions;
    const starter = (): Starter | undefined =>
      this.status === 'open' ? starterFor(this, this.#creates ? this.given : undefined) : undefined;
    const action = this.action('saveAndNew', viewTexts.text(this.context, 'view.saveAndNew'), async () => {
      this[internal.isSpent] = true;
      try {
        const { writes } = object[internal.storedRecord];
        await save?.run();
        const isSaved = object[internal.storedRecord].writes > writes || !object.isNew;
        if (!isSaved || !this.#isDone) return;
        const text = viewTexts.text(this.context, 'view.saved', { name: this.#name });
        (await starter()?.())?.[internal.setNotice](text);
      } finally {
        this[internal.isSpent] = false;
      }
    });
    action.visible = () => Boolean(save?.visible && object.options.create && object.editable && starter());
    action.enabled = () => Boolean(save?.enabled);
    action.configure({ disabledReason: () => save?.disabledReason });
    return action;
  }

  #stepAction(name: 'previous' | 'next', step: Step): Action {
    const { context } = this;
    const action = this.action(`${name}Record`, viewTexts.text(context, `view.${name}`), () =>
      this.#neighbours.open(step),
    );
    action.visible = () => this.#neighbours.exist || action.busy;
    action.enabled = () => this.#neighbours.has(step);
    const why = (): 'unread' | 'none' => (this[internal.pageOf]?.leftList?.hasMore[name] ? 'unread' : 'none');
    action.configure({
      disabledReason: () => (action.busy ? undefined : viewTexts.text(context, `view.${name}.${why()}`)),
    });
    return action;
  }

  /** True if it has no unsaved edit, and no warning or error for the user to read. */
  get #isDone(): boolean {
    return !this.modified && this.#object.messages.every(({ severity }) => severity === 'info');
  }

  get #sublistViews(): View[] {
    return Object.values(this.sublists).flatMap(({ view }) => view ?? []);
  }

  async #reread(): Promise<boolean> {
    const object = this.#object;
    return object.isNew || !object.options.read || object.read(undefined, { keepEdits: true });
  }

  #readRow(): boolean {
    const object = this.#object;
    const link = this.openedBy;
    const row = link?.owner instanceof DataList ? rowFor(link.owner, link.definition, this.given) : undefined;
    this.progress.value = row ? 'open' : 'failed';
    if (!row) {
      object[internal.addMessages]([
        { severity: 'error', code: 'not-found', text: viewTexts.text(this.context, 'view.noRow') },
      ]);
      return false;
    }
    const { update, patch, delete: remove } = object.options;
    const keys = [update, patch, remove].map((write) => argumentsFrom(write, this.given, argumentNames(write)));
    object[internal.takeRow](row, Object.assign({}, ...keys));
    return true;
  }

  async #read(): Promise<boolean> {
    const object = this.#object;
    const { read } = object.options;
    this.progress.value = 'opening';
    const isRead = await object.read(argumentsFrom(read, this.given, argumentNames(read)));
    // A child that failed to read leaves a record that can still be shown.
    if (!object.disposed) this.progress.value = object.isNew ? 'failed' : 'open';
    return isRead;
  }

  #announce(writes: number | undefined): void {
    if (writes === undefined || writes === this.#writesSeen) return;
    this.#writesSeen = writes;
    const object = this.#object;
    const isDeleted = object.isNew && object[internal.storedRecord].writes > 0;
    const isLeaving = this[internal.isSpent];
    const closes = isDeleted || (this.closeOnSave && this.#isDone && !isLeaving);
    // A form says by itself that it was saved, but not once it has closed, and not to the page under its dialog.
    if (closes || (this.mode === 'dialog' && !this.modified && !isLeaving)) {
      const text = viewTexts.text(this.context, isDeleted ? 'view.deleted' : 'view.saved', { name: this.#name });
      (this.openedBy?.source ?? this)[internal.setNotice](text);
    }
    if (isDeleted) this.emit('deleted');
    else this.emit('saved', [object.toJSON()]);
    if (closes) this[internal.end]();
  }
}

/** Counts the writes of an object and of the children that save themselves, or is undefined while one is under way. */
function finishedWrites(object: RecordObject): number | undefined {
  if (object.busy) return undefined;
  let writes = object[internal.storedRecord].writes;
  for (const child of saversBelow(object)) {
    const below = finishedWrites(child);
    if (below === undefined) return undefined;
    writes += below;
  }
  return writes;
}

/**
 * Declares a view of one record.
 *
 * @example
 * class OrderView extends detailsView(OrderObject, { name: 'OrderView', title: 'Order {number}' }) {}
 */
export function detailsView<
  Data extends DataMember & Pick<DataObject, 'isNew' | 'save'>,
  LinkName extends string = never,
>(Class: ClassOf<Data>, options: DetailsViewOptions<LinkName>): ViewClass<DetailsView<Data, LinkName>> {
  return class extends DetailsView<Data, LinkName> {
    static readonly options = options;

    constructor(context: ViewContext) {
      super(context, options, Class);
    }
  };
}
