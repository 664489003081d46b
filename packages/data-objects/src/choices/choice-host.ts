import type { LookupId, LookupItem } from '@mortise/cache-loaders';
import type { Property } from '../properties/property.js';
import type { Cell, Derived } from '../reactive/cell.js';
import type { Phase } from '../reactive/graph.js';
import type { Cascade } from './cascade.js';
import type { ChoiceOptions } from './choice-options.js';
import type { ChoiceSource } from './choice-source.js';

/** What the collaborators of a choice property need from it. */
export interface ChoiceHost {
  readonly property: Property;
  readonly source: Cell<ChoiceSource | undefined>;
  readonly cascades: Cell<readonly Cascade[]>;
  /** The property's options. Reading them is tracked. */
  options(): ChoiceOptions;
  /** The ids in the value: none, one, or several. */
  ids(): readonly LookupId[];
  find(id: LookupId): LookupItem | undefined;
  /** The display text and the edit text of an item. */
  textsOf(item: LookupItem): readonly [display: string, edit: string];
  /** Makes a remembered formula that ends with the property. */
  derive<Value>(derive: () => Value, equals?: (last: Value, next: Value) => boolean): Derived<Value>;
  /** Runs a function now and whenever what it read changes, until the property ends. */
  effect(body: () => void, phase?: Phase): void;
}
