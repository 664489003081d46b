import { reachedFrom } from '../../../model/graph.js';
import type { XomOperation } from '../services/operations.js';
import { nestedIn, type Param, type Structure } from '../services/structures.js';

/** One of the params that merge into a property. */
export interface Occurrence {
  readonly param: Param;
  readonly structure: Structure;
}

/** The structures that one type of save sends: all of them, and those inside its structure arguments. */
interface Sent {
  readonly inputs: ReadonlySet<Structure>;
  readonly data: ReadonlySet<Structure>;
}

/** Tells what the operations do with a property, from where its params occur. */
export class Usage {
  readonly #returned: ReadonlySet<Structure>;
  readonly #readBy: ReadonlySet<Structure>;
  readonly #saves: Record<'create' | 'update', Sent>;

  constructor(operations: readonly XomOperation[]) {
    const inputsOf = (...types: XomOperation['type'][]): Set<Structure> =>
      reachedFrom(
        operations.flatMap(({ type, input }) => (input && types.includes(type) ? input : [])),
        nestedIn,
      );
    const savesOf = (type: 'create' | 'update'): Sent => {
      const inputs = inputsOf(type);
      return { inputs, data: new Set([...inputs].filter(({ isArgumentList }) => !isArgumentList)) };
    };
    this.#returned = reachedFrom(
      operations.flatMap(({ output }) => output ?? []),
      nestedIn,
    );
    this.#readBy = inputsOf('read', 'readlist');
    this.#saves = { create: savesOf('create'), update: savesOf('update') };
  }

  /** Where they disagree, what is saved decides, and what only finds the record counts last. */
  isRequired(occurrences: readonly Occurrence[]): boolean {
    const { create, update } = this.#saves;
    const saved = occurrences.filter(({ structure }) => create.inputs.has(structure) || update.inputs.has(structure));
    const others = occurrences.filter(({ structure }) => !this.#readBy.has(structure));
    const deciding = [saved, others].find(({ length }) => length > 0) ?? occurrences;
    return deciding.some(({ param }) => param.isRequired);
  }

  /** What is only returned, or only identifies the record, is read-only. */
  isEditable(occurrences: readonly Occurrence[]): boolean {
    const { create, update } = this.#saves;
    return !isIn(this.#returned, occurrences) || isIn(create.data, occurrences) || isIn(update.data, occurrences);
  }

  /** Tells whether the user gives it on creating the record, which it then identifies. */
  isGivenOnce(occurrences: readonly Occurrence[]): boolean {
    const { create, update } = this.#saves;
    if (!isIn(create.inputs, occurrences) || isIn(update.data, occurrences)) return false;
    return !isIn(create.data, occurrences) || isKey(occurrences);
  }
}

function isIn(structures: ReadonlySet<Structure>, occurrences: readonly Occurrence[]): boolean {
  return occurrences.some(({ structure }) => structures.has(structure));
}

/** A key is a param of a key field that its own object declares. Having the type of a key is not enough. */
export function isKey(occurrences: readonly Occurrence[]): boolean {
  return occurrences.some(({ param }) => param.field?.key !== undefined);
}
