import { type ClassOf, spawn } from '../../composites/child.js';
import type { Composite } from '../../composites/composite.js';
import type { Definitions } from '../../composites/paths.js';
import type { DataMember } from '../../members/data-member.js';
import type { DataObject } from '../../objects/data-object.js';
import { loading, withCause } from '../../reactive/graph.js';
import * as internal from '../internal.js';
import { Header } from './header.js';

/** What the rows of a list are made of. */
export interface RowDefinition<Members> {
  readonly definitions: Members;
  readonly Row: ClassOf<unknown>;
  /** The application declared the class, so it may have formulas and rules of its own. */
  readonly custom: boolean;
}

/** Gives a list's `onRowInitialized`, if it has one. */
export type RowHook = () => ((row: DataObject) => void) | undefined;

/** Makes the data objects that stand for the rows of one list. */
export class RowFactory {
  readonly header: Header;
  readonly #list: DataMember;
  readonly #definition: RowDefinition<Definitions>;
  readonly #hook: RowHook;
  #sample: Composite | undefined;

  constructor(list: DataMember, definition: RowDefinition<Definitions>, hook: RowHook) {
    this.#list = list;
    this.#definition = definition;
    this.#hook = hook;
    this.header = new Header(list, definition.definitions, () => this.sample);
  }

  /** True if rows may have rules, so that a cell can differ from what its column says: be hidden, locked or computed. */
  get hasRules(): boolean {
    return this.#definition.custom || this.#hook() !== undefined;
  }

  /** An empty row with the rules of a row. It tells which columns are computed, and where choices get their items. */
  get sample(): Composite {
    this.#sample ??= this.hasRules ? this.create() : this.header;
    return this.#sample;
  }

  /** Makes an empty object with the rules of a row, and with all that has been set on the columns. */
  create(): DataObject {
    return withCause(loading, () => {
      const object = spawn(() => {
        const made = new this.#definition.Row(this.#list, '', { [internal.standalone]: true }) as DataObject;
        this.header.passOn([made]);
        return made;
      });
      this.#hook()?.(object);
      return object;
    });
  }
}
