import type { Action } from '../composites/action.js';
import type { ClassOf } from '../composites/child.js';
import { keepDrafts } from '../drafts/drafts.js';
import { keepHistory } from '../history/history.js';
import { DataList } from '../lists/data-list.js';
import type { DataMember } from '../members/data-member.js';
import type { DataObject, ObjectOptions } from '../objects/data-object.js';
import { loadParams } from '../objects/params.js';
import { watch } from '../reactive/watch.js';
import { propertyFor } from '../records/call-arguments.js';
import { type RecordObject, saversBelow } from '../records/record-object.js';
import { objectTexts } from '../texts/object-texts.js';
import { translate } from '../texts/texts.js';
import * as internal from './internal.js';
import { rowFor } from './parameter-sources.js';
import { Sublist } from './sublist.js';
import { View } from './view.js';
import type { SublistOptions, ViewClass, ViewContext, ViewOptions } from './view-options.js';
import { argumentNames, argumentsFrom, toParameters } from './view-parameters.js';
import { viewTexts } from './view-texts.js';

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
}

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
  readonly #object = this.data as DataMember as DataObject;
  readonly #delete = this.action('delete', objectTexts.text(this.context, 'delete'), () => this.delete());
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
    const remove = object.actions.delete;
    this.#delete.visible = () => Boolean(remove?.visible) && !object.isNew;
    this.#delete.enabled = () => Boolean(remove?.enabled) && object.editable;
    // The object is watched, because a form or a conflict dialog may save it without going through the view.
    this.lifetime.add(watch(() => finishedWrites(object)).subscribe((writes) => this.#announce(writes)));
  }

  /** Has "New" before it for a new record, and an asterisk after it while there are unsaved edits. */
  override get title(): string {
    const { isNew, options, modified } = this.#object;
    const isFresh = this.status === 'open' && isNew && (options.read ?? options.create);
    const { context } = this;
    const { name, newTitle } = this.options;
    const fresh = (): string => newTitle ?? viewTexts.text(context, 'view.new', { title: super.title });
    const title = isFresh ? translate(context, `title.${name}.new`, fresh) : super.title;
    return modified ? `${title} *` : title;
  }

  override get modified(): boolean {
    return super.modified || this.#sublistViews.some((view) => view.modified);
  }

  /** The object's actions, with a `delete` that asks first. */
  override get actions(): View['actions'] & { readonly delete: Action } {
    return { ...this.#object.actions, delete: this.#delete, ...super.actions } as never;
  }

  /** Once a new record is saved, these are its keys. */
  override get parameters(): URLSearchParams {
    const object = this.#object;
    const { read } = object.options;
    if (object.isNew || !this.#creates || !read) return new URLSearchParams(this.given);
    const keys = argumentNames(read).map((name) => [
      name,
      propertyFor(object, read, name)?.toJSON() ?? this.given.get(name),
    ]);
    return toParameters(Object.fromEntries(keys));
  }

  /** Asks, deletes the record and closes. On false it stays open, and the object's `messages` say why. */
  async delete(): Promise<boolean> {
    return (await this.ask('delete')) && this.#object.delete();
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
    const lacksKey = argumentNames(read).some((name) => !read?.input?.[name]?._zod.optin && !this.given.get(name));
    this.#creates = this.given.get('_action') === 'create' || lacksKey;
    loadParams(object, this.given);
    if (read && !this.#creates) return this.#read();
    if (this.options.readsRow && !this.#creates) return this.#readRow();
    // The arguments of a create that no property holds, such as the key of the parent record.
    const { create } = object.options;
    object[internal.startNew](argumentsFrom(create, this.given, argumentNames(create)));
    return true;
  }

  protected override get busy(): boolean {
    return this.#object.busy;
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
    object.load(row as never);
    object.isNew = false;
    object[internal.startNew](Object.assign({}, ...keys));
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
    if (isDeleted) this.emit('deleted');
    else this.emit('saved', [object.toJSON()]);
    const isDone = !this.modified && object.messages.every(({ severity }) => severity === 'info');
    if (isDeleted || (this.closeOnSave && isDone)) this[internal.end]();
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
