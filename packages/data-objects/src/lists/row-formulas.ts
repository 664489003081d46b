import type { Composite } from '../objects/composite.js';
import { loading, Phase, Reaction, type Signal, withCause } from '../reactive/graph.js';
import type { Member } from '../tree/member.js';
import type { AnyRow } from './column.js';
import { loadValues, writeValues } from './row-values.js';

/** What the formulas of rows need from their list. */
export interface FormulaHost {
  readonly list: Member;
  /** Makes an empty object with the rules of a row. */
  createObject(): Composite;
  /** Is called when the rows that were computed earlier are out of date. */
  recompute(): void;
}

/** Fills the computed columns of plain rows, by passing them through one data object in turn. */
export class RowFormulas {
  readonly #host: FormulaHost;
  readonly #recomputer: Reaction;
  #worker: { readonly object: Composite; readonly results: readonly Signal[] } | undefined;
  #upToDate = new WeakSet<AnyRow>();
  /** All that a formula has read for any of those rows, such as a rate in the parent or a lookup table. */
  readonly #sources = new Set<Signal>();
  #follower: Reaction | undefined;

  constructor(host: FormulaHost) {
    this.#host = host;
    this.#recomputer = new Reaction(() => host.recompute(), Phase.effect, host.list);
  }

  /** Gives the rows with their computed values. A row that has them already is given as it is. */
  apply(rows: readonly AnyRow[]): readonly AnyRow[] {
    return withCause(loading, () => {
      // The sources include the worker's own cells, so they must not be followed while it is at work.
      this.#follower?.refresh();
      this.#follower?.dispose();
      const computed = rows.map((row) => (this.#upToDate.has(row) ? row : this.#compute(row)));
      this.#follower = new Reaction(() => this.#outdate(), Phase.effect, this.#host.list);
      for (const source of this.#sources) this.#follower.dependOn(source);
      return computed;
    });
  }

  dispose(): void {
    this.#follower?.dispose();
    this.#recomputer.dispose();
  }

  #compute(row: AnyRow): AnyRow {
    this.#worker ??= this.#createWorker();
    const { object, results } = this.#worker;
    loadValues(object, row);
    const computed = writeValues(object, row, row);
    this.#upToDate.add(computed);
    const read = new Set(results);
    for (const signal of read) {
      this.#sources.add(signal);
      for (const source of signal.driver?.sources ?? []) read.add(source);
    }
    return computed;
  }

  #createWorker(): { object: Composite; results: Signal[] } {
    const object = this.#host.createObject();
    const probe = new Reaction(() => {});
    probe.track(() => object.toJSON());
    const results = probe.sources.filter(({ driver }) => driver);
    probe.dispose();
    return { object, results };
  }

  #outdate(): void {
    this.#upToDate = new WeakSet();
    this.#sources.clear();
    this.#recomputer.invalidate();
  }
}
