import { sameValue } from '../members/same.js';
import { Cell } from '../reactive/cell.js';
import { type Cause, currentCause, withCause } from '../reactive/graph.js';
import { cascadeTest, currentValue } from './cascade.js';
import type { ChoiceHost } from './choice-host.js';

/**
 * Drops the ids that no longer fit after an edit of a field that the choice follows, such as the city after the country
 * has changed. That has to wait for the new table, but counts as part of the same edit. A load drops nothing.
 */
export class StaleValues {
  readonly #host: ChoiceHost;
  readonly #of: (parent: unknown) => StaleValues | undefined;
  /** The edit after which the value has yet to be checked. */
  readonly #unchecked = new Cell<Cause | undefined>(undefined);

  /** @param of Gives the counterpart of this object in a followed field, if that is a choice too. */
  constructor(host: ChoiceHost, of: (parent: unknown) => StaleValues | undefined) {
    this.#host = host;
    this.#of = of;
  }

  /** @param onTable Runs when the table has arrived, before the value is checked against it. */
  start(onTable: () => void): void {
    const { source, cascades, derive, effect } = this.#host;
    const parameters = derive(() => source.value?.parameters.value);
    const parents = derive(() => cascades.value.map(({ parent }) => currentValue(parent)), sameValue);
    effect(() => {
      void [parameters.value, parents.value];
      const cause = currentCause();
      if (cause) this.#unchecked.value = cause.kind === 'edit' ? cause : undefined;
    });
    effect(() => {
      const edit = this.#unchecked.value;
      const status = source.value?.state.status;
      if (!status || status === 'loading' || status === 'failed') return;
      onTable();
      if (edit) withCause(edit, () => this.#drop());
    });
  }

  /** Calls off a check that is still to come, because the value has been loaded since. */
  cancel(): void {
    this.#unchecked.value = undefined;
  }

  /** Tells whether a choice further up the chain is waiting for a table, and may lose its value when that comes. */
  awaitsParent(seen = new Set<StaleValues>([this])): boolean {
    const { source, cascades } = this.#host;
    const followed = [...Object.values(source.value?.inputs ?? {}), ...cascades.value.map(({ parent }) => parent)];
    return followed.some((field) => {
      const parent = this.#of(field);
      if (!parent || seen.has(parent)) return false;
      const isWaiting = parent.#unchecked.value && parent.#host.source.value?.state.status === 'loading';
      return isWaiting || parent.awaitsParent(seen.add(parent));
    });
  }

  #drop(): void {
    const { property, source, cascades, find } = this.#host;
    this.cancel();
    const ids = this.#host.ids();
    const passesCascades = cascadeTest(cascades.value);
    const kept = ids.filter((id) => source.value?.keeps(id) && (!cascades.value.length || passesCascades(find(id))));
    if (kept.length < ids.length && !property.computed) property.value = property.multiple ? kept : null;
  }
}
