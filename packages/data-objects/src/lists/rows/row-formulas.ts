import type { Composite } from '../../composites/composite.js';
import { withValue } from '../../merging/plain-values.js';
import { batch, loading, Phase, Reaction, type Signal, withCause } from '../../reactive/graph.js';
import type { AnyRow } from './column.js';
import type { RowHost, RowObjects } from './row-objects.js';
import { computedPaths, hasOwnTables, loadValues, writeValues } from './row-values.js';

/**
 * Keeps the computed columns right in every row, so that they can be sorted, summed and saved.
 *
 * A data object for each row would be too slow. So one object, the worker, is loaded with each plain row in turn, and its
 * results are copied out. Only once a formula has read a lookup table that depends on the row does each row get its own.
 */
export class RowFormulas {
  readonly #host: RowHost;
  readonly #objects: RowObjects;
  readonly #recomputer: Reaction;
  #worker: { readonly object: Composite; readonly results: readonly Signal[] } | undefined;
  #upToDate = new WeakSet<AnyRow>();
  /** What the formulas have read, such as a rate in the parent. When any of it changes, all rows are computed again. */
  readonly #sources = new Set<Signal>();
  #follower: Reaction | undefined;

  constructor(host: RowHost, objects: RowObjects) {
    this.#host = host;
    this.#objects = objects;
    this.#recomputer = new Reaction(() => batch(() => this.update()), Phase.effect, host.list);
  }

  /** Gives rows with their computed values. Values that need a lookup table of the row's own come later, by `update`. */
  fill(rows: readonly AnyRow[]): readonly AnyRow[] {
    return this.#methodFor(rows) === 'shared' ? this.#computeAll(rows) : rows;
  }

  /** Gives rows that the list does not hold with their computed values, once the lookups behind those have loaded. */
  async fillWhenSettled(rows: readonly AnyRow[]): Promise<readonly AnyRow[]> {
    const filled = this.fill(rows);
    if (this.#methodFor(rows) !== 'each') return filled;
    const compute = async (row: AnyRow): Promise<AnyRow> => {
      const object = this.#host.factory.create();
      withCause(loading, () => loadValues(object, row));
      await object.settled();
      const computed = writeValues(object, row, row);
      object.dispose();
      return computed;
    };
    return Promise.all(rows.map(compute));
  }

  /** Recomputes the plain rows. A row with a data object is skipped, because that object runs the formulas itself. */
  update(): void {
    const { store } = this.#host;
    const method = this.#methodFor(store.baseline.peek());
    if (method === 'each') for (const row of store.rows.peek()) this.#objects.of(store.slotOf(row));
    if (method !== 'shared') return;
    const plain = store.baseline.peek().filter((row) => !this.#objects.has(store.find(row)));
    const revisions = this.#computeAll(plain).flatMap((row, index) => {
      const earlier = plain[index];
      return !earlier || row === earlier ? [] : { slot: store.slotOf(earlier), row, stored: true };
    });
    if (revisions.length > 0) this.#host.change(() => store.revise(revisions));
  }

  /** Gives a row without its computed values. */
  inputsOf(row: unknown): unknown {
    return computedPaths(this.#host.factory.sample).reduce((rest, path) => withValue(rest, path.split('.'), null), row);
  }

  dispose(): void {
    this.#follower?.dispose();
    this.#recomputer.dispose();
  }

  #methodFor(rows: readonly AnyRow[]): 'none' | 'shared' | 'each' {
    if (rows.length === 0 || computedPaths(this.#host.factory.sample).length === 0) return 'none';
    const objects = [this.#host.factory.sample, this.#worker?.object];
    return objects.some((object) => object && hasOwnTables(object)) ? 'each' : 'shared';
  }

  #computeAll(rows: readonly AnyRow[]): readonly AnyRow[] {
    return withCause(loading, () => {
      // Loading a row into the worker changes some of the sources, so they are not followed until all rows are done.
      this.#follower?.refresh();
      this.#follower?.dispose();
      const computed = rows.map((row) => (this.#upToDate.has(row) ? row : this.#compute(row)));
      if (this.#methodFor(rows) === 'each') {
        // One of the rows has led a formula to a table that the worker cannot wait for, so its results are wrong.
        this.#recomputer.invalidate();
        return rows;
      }
      this.#follower = new Reaction(() => this.#outdate(), Phase.effect, this.#host.list);
      for (const source of this.#sources) this.#follower.dependOn(source);
      return computed;
    });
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
    const object = this.#host.factory.create();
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
