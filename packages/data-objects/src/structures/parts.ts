import { spawn } from '../composites/child.js';
import { sameValue } from '../members/same.js';
import { declaresSensitive, type PropertyDefinition } from '../properties/definition.js';
import type { Property } from '../properties/property.js';
import { Cell } from '../reactive/cell.js';
import { type Cause, currentCause, loading, withCause } from '../reactive/graph.js';
import * as internal from './internal.js';

/** Declares a part of a structured property. */
export type PartDefinition = PropertyDefinition<Property>;

/** It is the whole value that goes into a draft or a URL, so one sensitive part makes all of it sensitive. */
export function secrecyOf(parts: readonly (PartDefinition | undefined)[]): { readonly sensitive?: true } {
  return parts.some(declaresSensitive) ? { sensitive: true } : {};
}

/**
 * Keeps a structured property and its parts in step. An edit of a part writes the whole value at once, as part of that
 * edit. Any other write of the whole value, such as a load, an undo or a merge, is passed down to the parts.
 */
export class Parts {
  readonly #owner: Property;
  readonly #show: (value: unknown) => void;
  readonly #isOpen = new Cell(false);
  /** True while one side is being brought up to date, so that its writes do not come back. */
  #isSyncing = false;

  /** `show` brings the parts to a whole value, by calling `put`. */
  constructor(owner: Property, show: (value: unknown) => void) {
    this.#owner = owner;
    this.#show = show;
    owner[internal.afterWrite](() => {
      if (this.#isOpen.peek() && !this.#isSyncing) this.#sync(currentCause(), () => show(owner.value));
    });
  }

  /** True once the parts have been asked for. It is tracked. */
  get isOpen(): boolean {
    return this.#isOpen.value;
  }

  /** Makes the parts, if this is their first use. Most values are only read and sent back, and never need them. */
  open(): void {
    const owner = this.#owner;
    if (this.#isOpen.peek()) return;
    this.#sync(loading, () => {
      this.#isOpen.value = true;
      this.#show(owner.baseline);
      if (owner.modified) withCause({ kind: 'restore' }, () => this.#show(owner.value));
    });
  }

  /** Makes a part. `onEdit` is told of each value that it gets other than from the whole. */
  make(definition: PartDefinition, name: string, onEdit: (value: unknown) => void): Property {
    const part = spawn(() => {
      const made = definition.create(this.#owner, name);
      made.configure({ [internal.standalone]: true });
      return made;
    });
    part[internal.afterWrite](() => {
      if (!this.#isSyncing) this.#sync(currentCause(), () => onEdit(part.value));
    });
    return part;
  }

  /** Gives a part its share of the whole value. */
  put(part: Property, value: unknown = null): void {
    if (currentCause()?.kind === 'load') part.load(value);
    else if (part.unparsedText !== undefined || !sameValue(part.value, value, true)) part[internal.restore](value);
  }

  /** Changes the parts and the whole together, as one edit. */
  edit(cause: Cause, change: () => void): void {
    this.open();
    this.#sync(cause, change);
  }

  #sync(cause: Cause | undefined, change: () => void): void {
    withCause(cause, () => {
      const wasSyncing = this.#isSyncing;
      this.#isSyncing = true;
      try {
        change();
      } finally {
        this.#isSyncing = wasSyncing;
      }
    });
  }
}
