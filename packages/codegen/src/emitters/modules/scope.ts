import type { OperationReference } from '../../model/services.js';
import { access } from '../syntax/expressions.js';
import type { Export, Exports, Section } from './exports.js';
import type { LibraryName } from './libraries.js';

/** When a declaration needs another: as its module loads, inside a function, or only to be compiled. */
export type Need = 'now' | 'later' | 'type';

/** Hands out the names that one declaration uses, and remembers them for the imports of its file. */
export class Scope {
  readonly int64: 'number' | 'bigint';
  readonly needs = new Map<Export, Need>();
  readonly libraries = new Set<LibraryName>();
  readonly #exports: Exports;
  #need: Need = 'now';

  constructor(exports: Exports, int64: 'number' | 'bigint') {
    this.#exports = exports;
    this.int64 = int64;
  }

  library(name: LibraryName): string {
    this.libraries.add(name);
    return name;
  }

  use(section: Section, name: string): string {
    const used = this.#exports.get(section, name);
    if (this.needs.get(used) !== 'now') this.needs.set(used, this.#need);
    return used.local;
  }

  useType(name: string): string {
    const used = this.#exports.get('types', name);
    if (!this.needs.has(used)) this.needs.set(used, 'type');
    return used.local;
  }

  /** Names the class of a data object: its customised subclass, if it has one. */
  useObject(name: string): string {
    return this.use(this.#exports.has('customObjects', name) ? 'customObjects' : 'dataObjects', name);
  }

  /** Names the class of a view: its customised subclass, if it has one. */
  useView(name: string): string {
    return this.use(this.#exports.has('customViews', name) ? 'customViews' : 'views', name);
  }

  useOperation(reference: OperationReference): string {
    const part = this.#exports.partOf(reference);
    const holder = part === undefined ? this.use('services', reference.service) : this.use('parts', part);
    return `${holder}.operations${access(reference.operation)}`;
  }

  /** Writes the body of a function, whose names need not exist yet when the module loads. */
  later<Result>(write: () => Result): Result {
    const before = this.#need;
    this.#need = 'later';
    const result = write();
    this.#need = before;
    return result;
  }
}
