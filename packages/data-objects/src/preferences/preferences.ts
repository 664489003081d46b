import type { DataList } from '../lists/data-list.js';
import * as internal from '../members/internal.js';
import { sameValue } from '../members/same.js';
import { Cell } from '../reactive/cell.js';
import { loadSearch, searchOf } from './named-search.js';
import { noPreferences, PreferenceFile, type PreferenceStore } from './preference-file.js';
import type { ColumnPreferences, NamedSearch, StoredPreferences } from './preference-format.js';

/** Options of {@link keepPreferences}. */
export interface PreferenceOptions {
  /** Tells the list apart from the application's other lists in the store. */
  readonly name: string;
  /** The browser's `localStorage` by default. With false, they last only as long as the list does. */
  readonly store?: PreferenceStore | false | undefined;
  /** Whose preferences they are; by default the id of the client's signed-in user. */
  readonly user?: string | undefined;
}

type Change = (stored: StoredPreferences) => StoredPreferences;

/**
 * What one user has chosen for one list: its columns, its page size and their named searches. Every getter is tracked.
 * If the store fails, a change still holds for as long as the list does.
 */
export class ListPreferences {
  /** The list that they are for. */
  readonly list: DataList;
  readonly #options: PreferenceOptions;
  readonly #stored = new Cell(noPreferences);
  /** The changes that the store has not taken. They are tried again with the next. */
  #unstored: readonly Change[] = [];
  #file: PreferenceFile | undefined;
  #user: string | null | undefined;

  /** @internal */
  constructor(list: DataList, options: PreferenceOptions) {
    this.list = list;
    this.#options = options;
    const session = options.user === undefined ? list.context.client?.session : undefined;
    this.#turnTo(options.user ?? session?.user?.id ?? null);
    // When a sign-in expires, the same user is still at the screen.
    const following = session?.user$.subscribe((user) => user && this.#turnTo(user.id));
    list[internal.node].onDispose(() => following?.unsubscribe());
  }

  /** What the user has done to the columns. Setting it stores it, and `{}` goes back to the application's own. */
  get columns(): ColumnPreferences {
    return this.#stored.value.columns ?? {};
  }

  set columns(columns: ColumnPreferences) {
    this.#change((stored) => ({ ...stored, columns }));
  }

  /** The named searches, in the order in which they were saved. */
  get searches(): readonly NamedSearch[] {
    return this.#stored.value.searches ?? [];
  }

  /** The named search that has the very criteria, words and sort order that the list has now. */
  get currentSearch(): NamedSearch | undefined {
    const now = this.searches.length > 0 ? searchOf(this.list) : undefined;
    return this.searches.findLast(({ criteria, words, sort }) => sameValue({ criteria, words, sort }, now));
  }

  /** Changes the page size of the list, and remembers it if that has worked. */
  async setPageSize(pageSize: number): Promise<boolean> {
    const isDone = await this.list.setPageSize(pageSize);
    if (isDone) this.#change((stored) => ({ ...stored, pageSize }));
    return isDone;
  }

  /**
   * Keeps a search under a name, in place of any other of that name. By default it is the one that the list has now. It
   * gives false if the store did not take it, so that it will be gone with the list.
   */
  saveSearch(name: string, search: Omit<NamedSearch, 'name'> = searchOf(this.list)): boolean {
    const named = { ...search, name: name.trim() };
    if (!named.name) throw new RangeError(`A search of ${this.list.label} cannot have an empty name. Give it one.`);
    return this.#change((stored) => ({ ...stored, searches: [...without(stored, named.name), named] }));
  }

  /** Forgets a named search. It gives false if the store did not take that. */
  removeSearch(name: string): boolean {
    return this.#change((stored) => ({ ...stored, searches: without(stored, name) }));
  }

  /** Gives the list the criteria, words and sort order of one of `searches`. Read the list afterwards. */
  loadSearch(search: NamedSearch): void {
    loadSearch(this.list, search);
  }

  #turnTo(user: string | null): void {
    if (user === this.#user) return;
    const { list } = this;
    const hadSize = this.#stored.peek().pageSize !== undefined;
    this.#user = user;
    this.#unstored = [];
    this.#file = new PreferenceFile(this.#options.store, user, this.#options.name);
    const stored = this.#file.read() ?? noPreferences;
    this.#stored.value = stored;
    const size = stored.pageSize ?? (hadSize ? (list.options.pageSize ?? 25) : undefined);
    if (size !== undefined && !list.fixedPageSize) list.setPageSize(size).catch(list.context.onError);
  }

  #change(change: Change): boolean {
    const changes = [...this.#unstored, change];
    const written = this.#file?.update((stored) => changes.reduce((last, next) => next(last), stored));
    this.#unstored = written ? [] : changes;
    this.#stored.value = written ?? change(this.#stored.peek());
    return written !== undefined;
  }
}

function without({ searches = [] }: StoredPreferences, name: string): NamedSearch[] {
  return searches.filter((search) => search.name !== name);
}

/**
 * Remembers what each user chooses for a list, and gives the list its remembered page size at once. A search view does
 * this by itself.
 *
 * @example
 * const preferences = keepPreferences(orders, { name: 'orders' });
 * html`<mt-grid .list=${orders} .preferences=${preferences}></mt-grid>`;
 */
export function keepPreferences<Members, Criteria, Keys>(
  list: DataList<Members, Criteria, Keys>,
  options: PreferenceOptions,
): ListPreferences {
  return new ListPreferences(list as DataList, options);
}
