import { type Observable, Subject, Subscription } from 'rxjs';
import { Action } from '../composites/action.js';
import { type ChildOptions, type ClassOf, spawn } from '../composites/child.js';
import { createContext } from '../members/context.js';
import type { DataMember } from '../members/data-member.js';
import { Property } from '../properties/property.js';
import { Cell } from '../reactive/cell.js';
import { batch } from '../reactive/graph.js';
import { until } from '../reactive/watch.js';
import * as internal from './internal.js';
import { Link } from './link.js';
import { followSelection } from './master-details.js';
import { OperationAction } from './operation-action.js';
import type { PageHost } from './pages.js';
import { mayOpen } from './policies.js';
import { passes } from './presets.js';
import type { Question, ViewContext, ViewContextOptions, ViewMode, ViewOptions, ViewValues } from './view-options.js';
import { toParameters } from './view-parameters.js';
import { titleOf, viewTexts } from './view-texts.js';

/** Where a view stands. It has `failed` if its record could not be read, and is `forbidden` by its policy. */
export type ViewStatus = 'idle' | 'opening' | 'open' | 'failed' | 'forbidden' | 'closed';

/** Something that happened to a view, or to one that it opened. */
export interface ViewEvent {
  readonly type: 'opened' | 'closed' | 'saved' | 'deleted' | 'selected';
  readonly view: View;
  /** 0 for the listener's own view, 1 for a view that it opened, and so on. */
  readonly depth: number;
  /** The rows that were selected, or the record that was saved. After an operation there are none. */
  readonly rows: readonly object[];
}

/** A question that waits for the user. */
export interface OpenQuestion extends Question {
  /** Gives the user's answer. */
  answer(accepted: boolean): void;
}

/** Tells the user that something has been done, where the view that did it no longer shows or covers this one. */
export interface ViewNotice {
  readonly text: string;
  /** Takes it away. It also goes when the view opens another. */
  dismiss(): void;
}

/** The logic of one screen, with no DOM: its data, its links, and the views that they open. Every getter is tracked. */
export abstract class View<Data extends DataMember = DataMember, LinkName extends string = string> {
  readonly context: ViewContext;
  readonly options: ViewOptions;
  /** The object or list that it shows. */
  readonly data: Data;
  readonly links: Readonly<Record<LinkName, Link>>;
  /** Its buttons that call an operation, by name. */
  readonly operations: Readonly<Record<string, OperationAction>>;
  /** @internal Set by the navigation that shows it as a page. */
  [internal.pageOf]: PageHost | undefined;
  /** @internal True once it is to make way for another view, even for one with the same parameters. */
  [internal.isSpent] = false;
  /** What it has that must end with it. */
  protected readonly lifetime = new Subscription();
  /** The parameters that it was opened with. */
  protected given = new URLSearchParams();
  protected readonly progress = new Cell<ViewStatus>('idle');
  readonly #children = new Cell<readonly View[]>([]);
  readonly #question = new Cell<OpenQuestion | undefined>(undefined);
  readonly #notice = new Cell<ViewNotice | undefined>(undefined);
  readonly #events = new Subject<ViewEvent>();
  readonly #close: Action;
  #mode: ViewMode = 'page';
  #link: Link | undefined;
  /** True if code gave its parameters as values, and false if they came as text, as from an address. */
  #hasValuesFromCode = false;

  /** @param dataOptions Options of the data that replace those of its class. */
  constructor(context: ViewContext, options: ViewOptions, Class: ClassOf<Data>, dataOptions?: ChildOptions) {
    this.context = context;
    this.options = options;
    this.data = spawn(() => new Class(createContext(context), undefined, dataOptions));
    const links = Object.entries(options.links ?? {}).map(
      ([name, link]) => [name, new Link(this, name, link)] as const,
    );
    this.links = Object.fromEntries(links) as never;
    const operations = Object.entries(options.operations ?? {}).map(
      ([name, operation]) => [name, new OperationAction(this, name, operation, () => this.#afterOperation())] as const,
    );
    this.operations = Object.fromEntries(operations);
    for (const [, action] of [...links, ...operations]) this.lifetime.add(() => action.dispose());
    this.#close = this.action('close', viewTexts.text(context, 'view.close'), () => this.close());
    this.#close.visible = () => this.mode !== 'page';
  }

  /** Makes an instance, and runs its `onInitialized`. It does nothing more until it is opened. */
  static create<Made extends View>(this: new (context: ViewContext) => Made, context?: ViewContextOptions): Made {
    const view = new this(createContext(context));
    batch(() => view.onInitialized());
    return view;
  }

  /** The parameters that would open it again as it is now. */
  abstract get parameters(): URLSearchParams;

  get status(): ViewStatus {
    const status = this.progress.value;
    return status === 'closed' || mayOpen(this.context, this.options) ? status : 'forbidden';
  }

  get mode(): ViewMode {
    void this.progress.value;
    return this.#mode;
  }

  get title(): string {
    return titleOf(this.context, this.options, (path) => {
      const property = this.data.memberAt(path);
      return property instanceof Property ? property.displayText : '';
    });
  }

  /** The link that opened it, whose `source` is its parent. */
  get openedBy(): Link | undefined {
    return this.#link;
  }

  /** The views that it has opened and that show: at most one inline panel and one dialog. */
  get children(): readonly View[] {
    return this.#children.value.filter((child) => child.shows);
  }

  /** True if it, or a view that it has opened, has unsaved edits. */
  get modified(): boolean {
    return this.data.modified || this.#children.value.some((child) => child.modified);
  }

  /** What the user can ask of it. Only a dialog or a panel has a visible `close`. */
  get actions(): Readonly<Record<string, Action>> & { readonly close: Action } {
    return { close: this.#close };
  }

  /** The question that it is waiting to have answered, unless the context's `confirm` answers for the user. */
  get question(): OpenQuestion | undefined {
    return this.#question.value;
  }

  /** What it has to tell the user, such as that a record was deleted, or saved in a dialog. */
  get notice(): ViewNotice | undefined {
    return this.#notice.value;
  }

  /** Its own events, and those of every view below it. */
  get events$(): Observable<ViewEvent> {
    return this.#events.asObservable();
  }

  /** Opens it, once. It resolves to false if its policy forbids that, or its data could not be read. */
  async open(
    parameters?: ViewValues | URLSearchParams,
    { mode = 'page' }: { readonly mode?: ViewMode } = {},
  ): Promise<boolean> {
    if (this.progress.peek() !== 'idle')
      throw new Error(`${this.options.name} has been opened before. Create another.`);
    this.#mode = mode;
    this.given = toParameters(parameters);
    this.#hasValuesFromCode = !(parameters instanceof URLSearchParams);
    this.progress.value = 'opening';
    const session = this.context.client?.session;
    if (session && !session.user) await session.ready;
    if (this.status === 'forbidden') this.progress.value = 'idle';
    if (this.progress.peek() !== 'opening') return false;
    const opened = await this.start();
    if (this.progress.peek() === 'closed') return opened;
    this.lifetime.add(followSelection(this));
    if (this.progress.peek() === 'opening') this.progress.value = 'open';
    this.emit('opened');
    return opened;
  }

  /** Tells whether it may be left, and asks the user if that would lose an edit here or in a view below. */
  async canClose(): Promise<boolean> {
    // A save that is under way may yet make the question needless, and must not be aborted.
    if (this.modified && this.#isBusy()) await until(() => !this.#isBusy());
    return !this.modified || this.ask('discard');
  }

  /** Closes it and the views that it has opened, unless the user would rather keep their edits. */
  async close(): Promise<boolean> {
    if (!(await this.canClose())) return false;
    this[internal.end]();
    return true;
  }

  /** Ends it and the views below it, with no question and no event. */
  dispose(): void {
    batch(() => {
      for (const child of this.#children.peek()) child.dispose();
      this.#question.peek()?.answer(false);
      this.lifetime.unsubscribe();
      this.data.dispose();
      this.progress.value = 'closed';
      const parent = this.#link?.source;
      if (parent) parent.#children.value = parent.#children.peek().filter((child) => child !== this);
    });
    this.#events.complete();
  }

  /** @internal Closes it without asking. Its edits are given up, and so is any draft of them. */
  [internal.end](): void {
    if (this.progress.peek() === 'closed') return;
    for (const child of this.#children.peek()) child[internal.end]();
    if (this.data.modified) this.data.revert();
    if (this.shows) this.emit('closed');
    this.dispose();
  }

  /** @internal The view that is open or opening in one of its places. */
  [internal.childIn](mode: ViewMode): View | undefined {
    return this.#children.value.find((child) => child.mode === mode);
  }

  /** @internal */
  [internal.setNotice](text: string | undefined): void {
    const dismiss = (): void => this[internal.setNotice](undefined);
    this.#notice.value = text === undefined ? undefined : { text, dismiss };
  }

  /** @internal Names the record with unsaved edits, in it or in a view below. */
  get [internal.unsavedName](): string | undefined {
    return this.#children.value.find((child) => child.modified)?.[internal.unsavedName];
  }

  /** @internal Tells whether the application passes it a parameter, so that the value is not only an address's. */
  protected [internal.isDeclared](name: string, isNew: boolean): boolean {
    const origins = this.#link ? [this.#link.definition] : (this[internal.pageOf]?.origins ?? []);
    return (isNew && this.#hasValuesFromCode) || origins.some((origin) => passes(origin, name, this.given));
  }

  /** @internal Becomes a child of the link's view. */
  [internal.attach](link: Link): void {
    this.#link = link;
    link.source.#children.value = [...link.source.#children.peek(), this];
  }

  /** The place for custom rules. It runs once, when the data and the links exist. */
  protected onInitialized(): void {}

  /** Takes in the parameters, and reads what they ask for. */
  protected abstract start(): Promise<boolean>;

  /** Reads its data again, after a view below it has saved or deleted something. */
  protected abstract refresh(): Promise<boolean>;

  /** False while it may still end without ever being seen. */
  protected get shows(): boolean {
    return true;
  }

  /** True while its record is being read or written. */
  protected get busy(): boolean {
    return false;
  }

  /** Makes an action that ends with the view. */
  protected action(name: string, label: string, handler: () => unknown): Action {
    const action = new Action(this.context, name, { label, handler });
    this.lifetime.add(() => action.dispose());
    return action;
  }

  /** Asks the user whether to go ahead. `name` is what the question calls the record. */
  protected async ask(kind: Question['kind'], name = this[internal.unsavedName]): Promise<boolean> {
    const { context } = this;
    const question = {
      kind,
      text: viewTexts.text(context, `view.${kind}`, { name: name ?? viewTexts.text(context, 'view.thisRecord') }),
      accept: viewTexts.text(context, `view.${kind}.accept`),
      decline: viewTexts.text(context, `view.${kind}.decline`),
    };
    if (context.confirm) return context.confirm(question);
    this.#question.peek()?.answer(false);
    return new Promise((resolve) => {
      const answer = (accepted: boolean): void => {
        if (this.#question.peek()?.answer === answer) this.#question.value = undefined;
        resolve(accepted);
      };
      this.#question.value = { ...question, answer };
    });
  }

  /** Tells its listeners and those of the views above it, which then read their data again after a save or a delete. */
  protected emit(type: ViewEvent['type'], rows: readonly object[] = []): void {
    if (type === 'saved' || type === 'selected') this.#link?.[internal.takeResult](rows);
    this.#tell(type, rows);
  }

  #tell(type: ViewEvent['type'], rows: readonly object[]): void {
    let depth = 0;
    for (let view: View | undefined = this; view; view = view.#link?.source, depth++) {
      view.#events.next({ type, view: this, depth, rows });
      if (depth > 0 && (type === 'saved' || type === 'deleted')) void view.refresh();
    }
  }

  /** An operation may have changed anything, so this view and those above it read their data again. */
  async #afterOperation(): Promise<void> {
    await this.refresh();
    if (this.progress.peek() !== 'closed') this.#tell('saved', []);
  }

  #isBusy(): boolean {
    return this.busy || this.#children.value.some((child) => child.#isBusy());
  }
}
