import type { Arguments, Criterion } from '@mortise/contracts';
import type { Definitions } from '../composites/paths.js';
import { criteriaTexts } from '../criteria/criteria-texts.js';
import type { DataCriteria } from '../criteria/data-criteria.js';
import { markApplied } from '../criteria/internal.js';
import type { Row } from '../members/field.js';
import type { Derived } from '../reactive/cell.js';
import { batch, loading, withCause } from '../reactive/graph.js';
import { itemsOf, sumOf } from './arranging/aggregates.js';
import { Arrangement } from './arranging/arrangement.js';
import { canFilterBy, criteriaTest } from './arranging/filtering.js';
import { RowSelection } from './arranging/selection.js';
import { wordTest } from './arranging/word-filter.js';
import { RowEditor } from './editing/row-editor.js';
import { QuickSearch } from './quick-search.js';
import { ListReader, type ReaderHost } from './reading/list-reader.js';
import type { Header } from './rows/header.js';
import { ListRows } from './rows/list-rows.js';
import { type RowDefinition, RowFactory, type RowHook } from './rows/row-factory.js';
import { checkedRows } from './rows/row-store.js';

/** A list, and what it lets its parts do that is protected in it. */
export interface ListHost {
  readonly list: ReaderHost['list'];
  readonly rowHook: RowHook;
  announce(before: readonly Row[], after: readonly Row[]): void;
  derive<Value>(formula: () => Value): Derived<Value>;
  clearMessages(): void;
}

/**
 * The parts that a list is made of, and the few steps that concern several of them. The list's own classes hold no state:
 * they give these parts a typed and documented face.
 *
 * - `factory` makes a data object for a row, and its `header` has the columns.
 * - `rows` holds the plain rows and their baseline, and makes every change to them.
 * - `editor` edits one row on a copy.
 * - `arrangement` filters, sorts and pages the rows for a reader, and `selection` has those that are picked.
 * - `reader` gets rows from the server.
 */
export class ListParts {
  readonly factory: RowFactory;
  readonly header: Header;
  readonly rows: ListRows;
  readonly editor: RowEditor;
  readonly arrangement: Arrangement;
  readonly selection: RowSelection;
  readonly criteria: DataCriteria | undefined;
  readonly reader: ListReader;
  readonly quickSearch: QuickSearch;
  readonly #host: ListHost;
  /** Counts the calls of `read`, so that one whose criteria were slow to validate can tell that it is outdated. */
  #reads = 0;
  readonly #totals = new Map<string, Derived<number | bigint>>();

  constructor(host: ListHost, definition: RowDefinition<Definitions>) {
    const { list, announce, derive, rowHook } = host;
    const { options } = list;
    this.#host = host;
    this.factory = new RowFactory(list, definition, rowHook);
    this.header = this.factory.header;
    this.rows = new ListRows(list, this.factory, announce);
    this.editor = new RowEditor(list, this.rows, this.factory);
    const {
      header,
      rows: { store },
    } = this;
    this.arrangement = new Arrangement({ options, store, header, derive, paging: () => list.paging });
    this.selection = new RowSelection(store, () => this.arrangement.rows, options.selection ?? 'none');
    this.criteria = options.criteria && new options.criteria(list.context);
    const { criteria, arrangement, selection } = this;
    this.reader = new ListReader({
      list,
      criteria,
      header,
      arrangement,
      selection,
      replaceRows: (rows) => this.#replaceRows(rows),
    });
    const searchField = criteria?.options.quickSearch;
    this.quickSearch = new QuickSearch({
      field: searchField === undefined ? undefined : criteria?.field(searchField),
      holdsAll: () => !this.reader.holdsPart,
      filter: (text) => arrangement.filter('words', wordTest(text, header.columns)),
      read: () => list.read?.() ?? this.read(undefined, false),
    });
  }

  /** Takes rows that the application gives, in place of any that are on their way from the server. */
  load(rows: unknown): void {
    batch(() => {
      this.#replaceRows(rows);
      this.reader.reads.abort('ready');
    });
  }

  /** Gives the sums of some columns. Each is remembered, since a grid asks for it whenever it scrolls. */
  totalsOf(paths: readonly string[] = []): ReadonlyMap<string, number | bigint> {
    if (paths.length === 0 || this.reader.holdsPart) return new Map();
    return new Map(
      paths.map((path) => {
        const total = this.#totals.get(path) ?? this.#host.derive(() => this.#totalOf(path));
        this.#totals.set(path, total);
        return [path, total.value];
      }),
    );
  }

  /** Forgets the search: its criteria, its filters and the read that is under way. */
  forgetSearch(): void {
    batch(() => {
      this.#reads++;
      this.criteria?.reset();
      if (!this.quickSearch.field) this.quickSearch.text = '';
      this.arrangement.filter('criteria', undefined);
      this.arrangement.filter('words', undefined);
      this.reader.reads.abort('idle');
    });
  }

  /** Validates the criteria and searches by them: on the server, or with no read operation among the loaded rows. */
  async read(keys: Arguments | undefined, keepEdits: boolean): Promise<boolean> {
    const turn = ++this.#reads;
    const { criteria } = this;
    if (criteria) {
      criteria.showMessages([]);
      const validation = criteria.validate();
      if (!(criteria.pending ? await validation : criteria.valid) || turn !== this.#reads) return false;
      if (!this.#host.list.options.read) return this.#filterBy(criteria);
    }
    return this.reader.search(keys, criteria?.current ?? [], keepEdits);
  }

  #totalOf(path: string): number | bigint {
    const { editor, arrangement } = this;
    const column = this.header.column(path);
    const typed = editor.rowsWithCopy?.[editor.index];
    const rows = typed ? [...arrangement.rows.filter((row) => row !== editor.slot?.row), typed] : arrangement.rows;
    return sumOf(itemsOf(rows, column), column);
  }

  #filterBy(criteria: DataCriteria): boolean {
    const { header, arrangement } = this;
    const submitted = criteria.current;
    const isWords = ({ field }: Criterion): boolean => field === this.quickSearch.field?.name;
    const onColumns = submitted.filter((criterion) => !isWords(criterion));
    // An operator of the application's own means something only to its server.
    const refused = onColumns.filter((criterion) => !canFilterBy(header.column(criterion.field).property, criterion));
    criteria.showMessages(
      refused.map(({ field: path }) => {
        const { label: field, operator } = criteria.field(path);
        const code = 'criteria.wrongOperator';
        return {
          severity: 'error',
          code,
          path,
          text: criteriaTexts.text(criteria.context, code, { field, operator: operator.current.label }),
        };
      }),
    );
    if (refused.length > 0) return false;
    batch(() => {
      arrangement.filter('criteria', criteriaTest(onColumns, header));
      if (this.quickSearch.field) arrangement.filter('words', wordTest(this.quickSearch.text, header.columns));
      criteria[markApplied](submitted);
    });
    return true;
  }

  #replaceRows(given: unknown): void {
    const rows = checkedRows(given, this.#host.list.label);
    withCause(loading, () => {
      this.rows.load(rows);
      this.editor.cancel();
      this.selection.clear();
      this.arrangement.restart();
      this.reader.forget();
      this.#host.clearMessages();
    });
  }
}
