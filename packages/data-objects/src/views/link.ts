import { valueAt } from '@mortise/contracts/wire';
import { Action } from '../composites/action.js';
import { DataList } from '../lists/data-list.js';
import type { DataMember } from '../members/data-member.js';
import { DataObject } from '../objects/data-object.js';
import { Property } from '../properties/property.js';
import { batch, withCause } from '../reactive/graph.js';
import * as internal from './internal.js';
import { memberOfView, parametersFrom } from './parameter-sources.js';
import { mayOpen } from './policies.js';
import type { View } from './view.js';
import type { LinkOptions, ViewMode } from './view-options.js';
import { sameParameters } from './view-parameters.js';
import { viewTexts } from './view-texts.js';

/**
 * Opens one view from another. It hides from a user who may not open that view. A link that adds to a record needs it
 * saved and editable, and one that fills in fields needs them editable.
 */
export class Link extends Action {
  /** The view that has the link. */
  readonly source: View;
  readonly definition: LinkOptions;
  /** The object or list that it belongs to. */
  readonly owner: DataMember;
  /** Counts the attempts to follow it, so that one that waited for an answer can tell that it is outdated. */
  #turn = 0;

  /** @internal */
  constructor(source: View, name: string, definition: LinkOptions) {
    super(source.context, name, { label: definition.label, handler: () => this.open() });
    this.source = source;
    this.definition = definition;
    this.owner = definition.at ? this.#member(definition.at) : source.data;
    this.visible = () => this.owner.visible && mayOpen(this.context, definition.view().options);
    this.enabled = () => {
      const { data } = source;
      if (definition.result) return this.owner.editable;
      // A new record has no key yet to hand on.
      if (definition.fromParameters && data instanceof DataObject && data.isNew) return false;
      return definition.values?._action !== 'create' || !(data instanceof DataObject) || (!data.isNew && data.editable);
    };
  }

  override get disabledReason(): string | undefined {
    const { data } = this.source;
    if (this.options.disabledReason || this.options.enabled !== false) return super.disabledReason;
    const needsSave = data instanceof DataObject && data.isNew && !this.definition.result;
    if (needsSave) return viewTexts.text(this.context, 'view.saveFirst');
    return this.owner.editable ? undefined : viewTexts.text(this.context, 'view.readOnly');
  }

  /** How its view opens. */
  get mode(): ViewMode {
    const { mode = 'page', result } = this.definition;
    const isPage = this.source.context.navigation && !result && this.source.mode !== 'dialog';
    return mode === 'page' && !isPage ? 'dialog' : mode;
  }

  /** The view that it has opened, while that shows. */
  get target(): View | undefined {
    return this.source.children.find((child) => child.openedBy === this);
  }

  /** The parameters that it would open its view with. */
  parametersFor(row?: object): URLSearchParams {
    return parametersFrom(this.source, this.definition, `link "${this.name}"`, row);
  }

  /** The address of its view as a page of its own, if there is a navigation. */
  addressFor(row?: object): string | undefined {
    return this.source.context.navigation?.addressOf(this.definition.view(), this.parametersFor(row));
  }

  /**
   * Opens its view, in place of any that is open in the same mode. It resolves to false if it is disabled, or the user
   * would rather keep their edits. A row link takes the row.
   */
  open(row?: object): Promise<boolean> {
    if (this.definition.fromRow && !row) throw new Error(`The link "${this.name}" is a row link. Give open() the row.`);
    const host = this.source[internal.pageOf];
    if (host && row && this.mode === 'page' && this.owner instanceof DataList) {
      const { rows, page, pageCount, paging } = this.owner;
      const isPart = paging === 'server';
      host.leftList = { link: this, rows, hasMore: { previous: isPart && page > 1, next: isPart && page < pageCount } };
    }
    return this[internal.openWith](this.parametersFor(row));
  }

  /** @internal `agreed` is a view that the user has agreed to leave, so that they are not asked again. */
  async [internal.openWith](parameters: URLSearchParams, agreed?: View): Promise<boolean> {
    if (!this.visible || this.options.enabled === false) return false;
    const { source, mode, definition } = this;
    const { navigation } = source.context;
    const Class = navigation?.classFor(definition.view()) ?? definition.view();
    if (mode === 'page' && navigation) return navigation.go(navigation.addressOf(Class, parameters));

    const turn = ++this.#turn;
    const earlier = source[internal.childIn](mode);
    if (earlier && earlier !== agreed) {
      if (this.#isShown(earlier, parameters)) return true;
      if (!(await earlier.canClose())) return false;
    }
    if (turn !== this.#turn || this.disposed) return false;

    const target = Class.create(source.context);
    // The rows of a record are as read-only as the record.
    if (definition.fromRow && source.data instanceof DataObject && !source.data.editable) target.data.editable = false;
    await batch(() => {
      source[internal.childIn](mode)?.[internal.end]();
      source[internal.setNotice](undefined);
      target[internal.attach](this);
      return target.open(parameters, { mode });
    });
    return true;
  }

  /** @internal Writes what its view returned to the properties that `result` names, as one edit. */
  [internal.takeResult](rows: readonly object[]): void {
    withCause({ kind: 'edit' }, () => {
      for (const [path, member] of Object.entries(this.definition.result ?? {})) {
        const property = this.#member(path);
        const values = rows.map((row) => valueAt(row, member));
        if (property instanceof Property) property.value = property.multiple ? values.flat() : values[0];
      }
    });
  }

  #isShown(view: View, parameters: URLSearchParams): boolean {
    const isSameView = view instanceof this.definition.view() && view.status !== 'failed';
    return isSameView && Boolean(this.definition.fromRow) && sameParameters(view.parameters, parameters);
  }

  #member(path: string): DataMember {
    return memberOfView(this.source, path, `link "${this.name}"`);
  }
}
