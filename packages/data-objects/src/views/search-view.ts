import type { Action } from '../composites/action.js';
import type { ClassOf } from '../composites/child.js';
import type { DataList } from '../lists/data-list.js';
import type { DataMember } from '../members/data-member.js';
import { keepPreferences, type ListPreferences } from '../preferences/preferences.js';
import { Cell } from '../reactive/cell.js';
import { batch } from '../reactive/graph.js';
import { watch } from '../reactive/watch.js';
import * as internal from './internal.js';
import { openRow } from './master-details.js';
import { appliedParameters, sortFrom, sortText } from './search-parameters.js';
import { View } from './view.js';
import type { ViewClass, ViewContext, ViewOptions } from './view-options.js';
import { argumentNames, argumentsFrom } from './view-parameters.js';
import { viewTexts } from './view-texts.js';

/** Options of {@link searchView}. */
export interface SearchViewOptions<LinkName extends string = string> extends ViewOptions<LinkName> {
  /** It searches as soon as it opens, as it does when `_action` is `search` or it has no criteria. */
  readonly searchOnOpen?: boolean;
  /** The criteria stay open after a successful search. */
  readonly keepCriteriaOpen?: boolean;
}

type SearchActions = Readonly<Record<'search' | 'reset' | 'refresh' | 'select', Action>>;

/** A view that searches a list. With `_selection` or `_action: 'select'` among its parameters it is a picker. */
export class SearchView<Data extends DataMember = DataList, LinkName extends string = string> extends View<
  Data,
  LinkName
> {
  declare readonly options: SearchViewOptions;
  readonly #list: DataList = this.data as Data & DataList;
  /** The user's columns, page size and named searches, which are remembered under the view's name. */
  readonly listPreferences: ListPreferences;
  readonly #defaultSort = sortText(this.#list.sortOrder);
  readonly #criteriaOpen = new Cell(true);
  /** What the address says of the criteria: those it opened with, those applied since, or none after a reset. */
  readonly #criteriaShown = new Cell<'given' | 'applied' | 'none'>('given');
  readonly #actions: SearchActions;
  /** Counts the times that the criteria were folded or unfolded, so that a slow search does not overrule the user. */
  #folds = 0;

  constructor(context: ViewContext, options: SearchViewOptions, Class: ClassOf<Data>) {
    super(context, options, Class);
    this.listPreferences = keepPreferences(this.#list, { name: options.name, store: context.preferences });
    const action = (name: keyof SearchActions): Action =>
      this.action(name, viewTexts.text(context, `view.${name}`), () => this[name]());
    this.#actions = {
      search: action('search'),
      reset: action('reset'),
      refresh: action('refresh'),
      select: action('select'),
    };
    this.#actions.refresh.enabled = () => this.#criteriaShown.value === 'applied';
    this.#actions.select.visible = () => this.picks;
    this.#actions.select.enabled = () => this.#list.selection.rows.length > 0;
    this.#actions.refresh.configure({ disabledReason: viewTexts.text(context, 'view.searchFirst') });
    this.#actions.select.configure({ disabledReason: viewTexts.text(context, 'view.selectFirst') });
    const applied = watch(() => this.#list.status).subscribe((status) => {
      if (status === 'ready') this.#criteriaShown.value = 'applied';
    });
    this.lifetime.add(applied);
  }

  /** True if it was opened to return a selection. */
  get picks(): boolean {
    return this.progress.value !== 'idle' && (this.given.has('_selection') || this.given.get('_action') === 'select');
  }

  /** The row whose record is open in the panel beside the list, if there is one. */
  get rowInPanel(): DataList['rows'][number] | undefined {
    const link = Object.values<View['links'][string]>(this.links).find(
      ({ owner, mode, definition }) => owner === this.#list && mode === 'inline' && definition.fromRow,
    );
    return link && openRow(this.#list, link);
  }

  /** Whether the criteria panel is unfolded. */
  get criteriaOpen(): boolean {
    return this.#criteriaOpen.value;
  }

  set criteriaOpen(open: boolean) {
    this.#folds++;
    this.#criteriaOpen.value = open;
  }

  override get actions(): View['actions'] & SearchActions {
    return { ...this.#actions, ...super.actions };
  }

  /** The permalink of what it shows: the applied criteria, the words in its search box, the sort order and the page. */
  override get parameters(): URLSearchParams {
    const shown = this.#criteriaShown.value;
    if (this.progress.value === 'opening' || shown === 'given') return new URLSearchParams(this.given);
    const { criteria, quickSearch, sortOrder, page } = this.#list;
    const keptNames = [...this.#argumentNames(), '_selection'];
    const parameters = new URLSearchParams([...this.given].filter(([name]) => keptNames.includes(name)));
    if (shown === 'none') return parameters;
    for (const [name, text] of criteria ? appliedParameters(criteria) : []) parameters.append(name, text);
    if (!this.#searchesOnOpen()) parameters.set('_action', 'search');
    if (!quickSearch.field && quickSearch.text.trim()) parameters.set('_words', quickSearch.text.trim());
    if (sortText(sortOrder) !== this.#defaultSort) parameters.set('_sort', sortText(sortOrder));
    if (page > 1) parameters.set('_page', String(page));
    return parameters;
  }

  /** Searches by the current criteria. If they are invalid nothing is sent, and their `messages` say why. */
  async search(): Promise<boolean> {
    const list = this.#list;
    const folds = this.#folds;
    const found = await list.read(argumentsFrom(list.options.read, this.given, this.#argumentNames()));
    if (found) this.#criteriaShown.value = 'applied';
    if (list.status !== 'loading' && folds === this.#folds)
      this.criteriaOpen = !found || list.rows.length === 0 || this.options.keepCriteriaOpen === true;
    return found;
  }

  /** Repeats the last search, and keeps the page and the selection. */
  override async refresh(): Promise<boolean> {
    return this.#criteriaShown.peek() !== 'applied' || this.#list.refresh();
  }

  /** Clears the criteria, the rows and the messages, and unfolds the criteria. */
  reset(): void {
    batch(() => {
      this.#list.reset();
      this.#criteriaShown.value = 'none';
      this.criteriaOpen = true;
    });
  }

  /** Returns rows, by default the selected ones, and closes. With none it does nothing. */
  select(rows: readonly object[] = this.#list.selection.rows): void {
    if (rows.length === 0) return;
    this.emit('selected', rows);
    this[internal.end]();
  }

  protected override get shows(): boolean {
    return this.progress.value !== 'opening' || this.given.get('_action') !== 'select';
  }

  protected override async start(): Promise<boolean> {
    const list = this.#list;
    const { given } = this;
    const [action, sort, page] = [given.get('_action'), given.get('_sort'), Number(given.get('_page'))];
    if (this.picks) list.selection.mode = given.get('_selection') === 'multiple' ? 'multiple' : 'single';
    else if (Object.values(this.options.operations ?? {}).some(({ fromRow }) => fromRow))
      list.selection.mode = 'multiple';
    list.criteria?.loadParams(given);
    if (!list.quickSearch.field && given.has('_words')) list.quickSearch.text = given.get('_words') ?? '';
    if (sort !== null) await list.sort(sortFrom(sort, list));
    if (action !== 'search' && action !== 'select' && !this.#searchesOnOpen()) return true;
    this.criteriaOpen = this.options.keepCriteriaOpen === true;
    if (!(await this.search())) return false;
    if (action === 'select' && list.rows.length === 1 && (list.total ?? 1) === 1) this.select(list.rows);
    else if (Number.isInteger(page) && page > 1) await list.goToPage(page);
    return true;
  }

  #searchesOnOpen(): boolean {
    const { criteria, options } = this.#list;
    return (
      this.options.searchOnOpen ?? (options.read !== undefined && !criteria?.fields.some(({ visible }) => visible))
    );
  }

  /** The arguments of the read that are not criteria, such as the key of a parent record. */
  #argumentNames(): string[] {
    const { criteria, options } = this.#list;
    return argumentNames(options.read).filter((name) => !criteria?.memberAt(name));
  }
}

/**
 * Declares a view that searches a list.
 *
 * @example
 * class OrdersView extends searchView(OrderList, {
 *   name: 'OrdersView',
 *   links: { details: { view: () => OrderView, mode: 'inline', fromRow: { orderId: 'orderId' } } },
 * }) {}
 */
export function searchView<
  Data extends DataMember & Pick<DataList, 'refresh' | 'status'>,
  LinkName extends string = never,
>(Class: ClassOf<Data>, options: SearchViewOptions<LinkName>): ViewClass<SearchView<Data, LinkName>> {
  return class extends SearchView<Data, LinkName> {
    static readonly options = { menu: [{}], ...options };

    constructor(context: ViewContext) {
      super(context, options, Class);
    }
  };
}
