import type { User } from '@mortise/contracts';
import { Subscription } from 'rxjs';
import { createContext } from '../members/context.js';
import { Cell } from '../reactive/cell.js';
import { batch } from '../reactive/graph.js';
import { watch } from '../reactive/watch.js';
import { addressedChildren, allParameters, isAt, ownParameters, pathOf, restoreChildren } from './address.js';
import * as internal from './internal.js';
import { entryFor, type MenuEntry, type MenuItem, menuOf, pageEntriesOf, permittedItems } from './menu.js';
import type { LeftList, PageHost } from './pages.js';
import { currentUser, mayOpen } from './policies.js';
import type { View } from './view.js';
import type { ViewClass, ViewContext, ViewContextOptions, ViewValues } from './view-options.js';
import { toParameters } from './view-parameters.js';

/** Options of a {@link Navigation}, beside the context of its views. */
export interface NavigationOptions extends Omit<ViewContextOptions, 'navigation'> {
  /** What every address starts with; `#/` by default, which needs nothing of the server. */
  readonly base?: string;
  /** By default the entries that the views declare. The first one that a user may open is their home page. */
  readonly menu?: readonly MenuEntry[] | undefined;
}

/** What there is to show: a page, or the reason why there is none. */
export type NavigationStatus = 'starting' | 'open' | 'signed-out' | 'forbidden' | 'not-found';

/** The pages of an application: which one is open, its address, and the menu. Every getter is tracked. */
export class Navigation {
  readonly context: ViewContext;
  readonly base: string;
  readonly #views = new Map<string, ViewClass>();
  readonly #menu: readonly MenuEntry[];
  readonly #page = new Cell<View | undefined>(undefined);
  /** The address that was last gone to, whether or not it gave a page. */
  readonly #wanted = new Cell<string | undefined>(undefined);
  /** True while views are opening to match an address, which stays as it was given until they have. */
  readonly #arriving = new Cell(false);
  readonly #lifetime = new Subscription();
  /** The address of the page before this one, to return to when this one's record is deleted. */
  #previous: string | undefined;
  /** Whose edits the open page holds. */
  #pageUser: User | null = null;
  #turn = 0;

  constructor(views: readonly ViewClass[], { base = '#/', menu = menuOf(views), ...context }: NavigationOptions = {}) {
    this.context = Object.assign(createContext(context), { navigation: this });
    this.base = base;
    this.#menu = menu;
    this.#register([...views, ...pageEntriesOf(menu).map((entry) => entry.view)]);
    this.#lifetime.add(watch(() => this.user).subscribe((user) => this.#followUser(user)));
    this.#lifetime.add(context.client?.session?.signedOut$.subscribe((why) => why === 'requested' && this.#drop()));
  }

  get status(): NavigationStatus {
    const wanted = this.#wanted.value;
    if (wanted === undefined) return 'starting';
    const options = this.page?.options ?? this.#parse(wanted).Class?.options;
    if (!mayOpen(this.context, options ?? {})) return this.user ? 'forbidden' : 'signed-out';
    if (this.page) return 'open';
    return wanted === this.base && this.#menu.length > 0 ? 'forbidden' : 'not-found';
  }

  /** The view that is the page. It outlives an expired sign-in, so that the same user can go on with their edits. */
  get page(): View | undefined {
    return this.#page.value;
  }

  /** The page and the views below it that the address names. */
  get trail(): readonly View[] {
    const withChildren = (view: View): View[] => [view, ...addressedChildren(view).flatMap(withChildren)];
    return this.page ? withChildren(this.page) : [];
  }

  /** The address that leads back to what shows now. */
  get address(): string {
    const { page } = this;
    if (!page || this.#arriving.value) return this.#wanted.value ?? this.base;
    return this.addressOf(page.constructor as ViewClass, allParameters(page));
  }

  get user(): User | null {
    return currentUser(this.context);
  }

  /** The menu as the current user may see it. */
  get menu(): readonly MenuItem[] {
    const current = this.page && entryFor(this.page, this.#menu);
    return permittedItems(this.#menu, this.context, (entry) => ({
      address: this.addressOf(entry.view, entry.values),
      current: entry === current,
    }));
  }

  /** The address of a view as a page. */
  addressOf(view: ViewClass, parameters?: ViewValues | URLSearchParams): string {
    const query = toParameters(parameters).toString();
    return `${this.base}${encodeURI(pathOf(this.classFor(view).options))}${query && `?${query}`}`;
  }

  /** The class that stands for a view here: itself, or the subclass that the application gave. */
  classFor(view: ViewClass): ViewClass {
    this.#register([view]);
    return this.#views.get(pathOf(view.options)) ?? view;
  }

  /** Shows what an address names, or for the bare base the home page. False: the user would rather keep their edits. */
  async go(address: string = this.base): Promise<boolean> {
    const turn = ++this.#turn;
    const isCurrent = (): boolean => turn === this.#turn && !this.#lifetime.closed;
    await this.context.client?.session?.ready;
    const wanted = this.#parse(address).path === '' ? (this.#home() ?? address) : address;
    const { Class, parameters } = this.#parse(wanted);
    const stays = this.page?.constructor === Class && this.page && isAt(this.page, parameters);
    if (!stays && this.page && isCurrent() && !(await this.page.canClose())) return false;
    if (!isCurrent()) return true;
    try {
      await batch(() => {
        const opening = stays || this.#replacePage(Class, ownParameters(parameters));
        this.#wanted.value = wanted;
        this.#arriving.value = true;
        return opening;
      });
      return !this.page || (await restoreChildren(this.page, parameters, isCurrent));
    } finally {
      if (isCurrent()) this.#arriving.value = false;
    }
  }

  /** Signs the user out, unless they would rather keep their edits. */
  async signOut(): Promise<boolean> {
    const { page } = this;
    if (page && !(await page.canClose())) return false;
    batch(() => {
      this.#page.value = this.#wanted.value = this.#previous = undefined;
      page?.[internal.end]();
    });
    try {
      await this.context.client?.session?.signOut();
    } finally {
      await this.go();
    }
    return true;
  }

  dispose(): void {
    this.#lifetime.unsubscribe();
    this.#drop();
  }

  #replacePage(Class: ViewClass | undefined, parameters: URLSearchParams): Promise<boolean> | undefined {
    const earlier = this.page;
    if (earlier && earlier.constructor !== Class) this.#previous = this.address;
    const page = Class && mayOpen(this.context, Class.options) ? Class.create(this.context) : undefined;
    if (page) page[internal.pageOf] = this.#hostOf(page, earlier?.[internal.pageOf]?.leftList);
    // A page that has closed by itself may have left word of why, such as that its record was deleted.
    if (earlier?.status === 'closed') page?.[internal.setNotice](earlier.notice?.text);
    this.#page.value = page;
    this.#pageUser = this.user;
    earlier?.[internal.end]();
    page?.events$.subscribe(({ type, depth }) => {
      if (type === 'closed' && depth === 0 && this.page === page) this.go(this.#previous).catch(this.context.onError);
    });
    return page?.open(parameters);
  }

  #hostOf(page: View, leftList: LeftList | undefined): PageHost {
    const links = [...this.#views.values()].flatMap(({ options }) => Object.values(options.links ?? {}));
    const entries = [...pageEntriesOf(this.#menu), ...links.map((link) => ({ ...link, view: link.view() }))];
    const current = this.#page;
    return {
      get page() {
        return current.value;
      },
      origins: entries.filter(({ view }) => page instanceof view),
      leftList: leftList && page instanceof leftList.link.definition.view() ? leftList : undefined,
    };
  }

  #followUser(user: User | null): void {
    if (!user || this.#wanted.peek() === undefined || (this.page && this.#pageUser?.id === user.id)) return;
    const { address } = this;
    this.#drop();
    this.go(address).catch(this.context.onError);
  }

  /** Lets go of the page without asking, as it belongs to a user who has left. */
  #drop(): void {
    batch(() => {
      this.#previous = undefined;
      if (this.page) this.#wanted.value = this.base;
      this.page?.dispose();
      this.#page.value = undefined;
    });
  }

  #home(): string | undefined {
    const first = (items: readonly MenuItem[]): string | undefined =>
      items[0] && (items[0].address ?? first(items[0].items));
    return this.#views.has('') ? undefined : first(this.menu);
  }

  #parse(address: string): { path: string; Class: ViewClass | undefined; parameters: URLSearchParams } {
    const [path = '', ...query] = (address.startsWith(this.base) ? address.slice(this.base.length) : address).split(
      '?',
    );
    const Class = [...this.#views].find(([known]) => known === path || encodeURI(known) === path)?.[1];
    return { path, Class, parameters: new URLSearchParams(query.join('?')) };
  }

  /** Gives views their paths, and so too every view that their links lead to. A subclass stands in for its base. */
  #register(views: readonly ViewClass[]): void {
    const pending = [...views];
    for (const view of pending) {
      const path = pathOf(view.options);
      const known = this.#views.get(path);
      if (known === view || known?.prototype instanceof view) continue;
      if (known && !(view.prototype instanceof known)) {
        throw new Error(`${known.name} and ${view.name} are both at "${path}". Give one of them another path.`);
      }
      this.#views.set(path, view);
      pending.push(...Object.values(view.options.links ?? {}).map((link) => link.view()));
    }
  }
}
