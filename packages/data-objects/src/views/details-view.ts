import type { Action } from '../composites/action.js';
import type { ClassOf } from '../composites/child.js';
import type { DataMember } from '../members/data-member.js';
import type { DataObject } from '../objects/data-object.js';
import { loadParams } from '../objects/params.js';
import { watch } from '../reactive/watch.js';
import { propertyFor } from '../records/call-arguments.js';
import { type RecordObject, saversBelow } from '../records/record-object.js';
import { objectTexts } from '../texts/object-texts.js';
import * as internal from './internal.js';
import { View } from './view.js';
import type { ViewClass, ViewContext, ViewOptions } from './view-options.js';
import { argumentNames, argumentsFrom, toParameters } from './view-parameters.js';
import { viewTexts } from './view-texts.js';

/** Options of {@link detailsView}. */
export interface DetailsViewOptions<LinkName extends string = string> extends ViewOptions<LinkName> {
  /** It closes after a save that leaves no edit unsaved and no warning to read. */
  readonly closeOnSave?: boolean;
}

/** A view of one record, which it reads by the keys among its parameters, or else starts anew from them. */
export class DetailsView<Data extends DataMember = DataObject, LinkName extends string = string> extends View<
  Data,
  LinkName
> {
  /** Starts as the option of that name, which a subclass of a generated view can overrule. */
  closeOnSave: boolean;
  readonly #object = this.data as DataMember as DataObject;
  readonly #delete = this.action('delete', objectTexts.text(this.context, 'delete'), () => this.delete());
  #creates = false;
  #writesSeen = 0;

  constructor(context: ViewContext, options: DetailsViewOptions, Class: ClassOf<Data>) {
    super(context, options, Class);
    this.closeOnSave = options.closeOnSave ?? false;
    const object = this.#object;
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
    const title = isFresh ? viewTexts.text(this.context, 'view.new', { title: super.title }) : super.title;
    return modified ? `${title} *` : title;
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

  /** Reads the record again, and keeps unsaved edits. It also retries a read that failed. */
  override async refresh(): Promise<boolean> {
    const object = this.#object;
    if (this.progress.peek() === 'failed') return this.#read();
    return object.isNew || !object.options.read || object.read(undefined, { keepEdits: true });
  }

  protected override async start(): Promise<boolean> {
    const object = this.#object;
    const { read } = object.options;
    const lacksKey = argumentNames(read).some((name) => !read?.input?.[name]?._zod.optin && !this.given.get(name));
    this.#creates = this.given.get('_action') === 'create' || lacksKey;
    loadParams(object, this.given);
    if (read && !this.#creates) return this.#read();
    // The arguments of a create that no property holds, such as the key of the parent record.
    const { create } = object.options;
    object[internal.startNew](argumentsFrom(create, this.given, argumentNames(create)));
    return true;
  }

  protected override get busy(): boolean {
    return this.#object.busy;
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
