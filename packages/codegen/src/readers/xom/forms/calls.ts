import { groupBy } from '../../../model/grouping.js';
import type { Checker } from '../checker.js';
import type { XomOperation } from '../services/operations.js';
import { nestedIn } from '../services/structures.js';

/** Finds the operations that read, save and delete each data object. */
export class Calls {
  readonly #byObject: ReadonlyMap<string, readonly { operation: XomOperation }[]>;
  readonly #check: Checker;

  constructor(operations: readonly XomOperation[], check: Checker) {
    const pairs = operations
      .filter(({ route }) => route)
      .flatMap((operation) => [...objectsOf(operation)].map((object) => ({ object, operation })));
    this.#byObject = groupBy(pairs, ({ object }) => object);
    this.#check = check;
  }

  /** The operation of a type whose input or output is added to an object. */
  ofObject(object: string, type: NonNullable<XomOperation['type']>): XomOperation | undefined {
    return this.#choose(object, (operation) => operation.type === type && !(type === 'read' && operation.returnsList));
  }

  /** The operation whose rows are added to a list. Its input is usually added to the list's parent. */
  ofList(list: string): XomOperation | undefined {
    return this.#choose(
      list,
      ({ type, output, returnsList }) =>
        (type === 'readlist' || type === 'read') && returnsList && output?.addedTo.has(list) === true,
    );
  }

  /** Of several, the one whose output and input both belong to the object is its own; else the first is. */
  #choose(object: string, fits: (operation: XomOperation) => boolean): XomOperation | undefined {
    const closeness = ({ input, output }: XomOperation): number =>
      (output?.addedTo.has(object) ? 2 : output ? 0 : 1) + (input?.addedTo.has(object) ? 2 : 0);
    const [chosen, rival] = (this.#byObject.get(object) ?? [])
      .map(({ operation }) => operation)
      .filter(fits)
      .sort((a, b) => closeness(b) - closeness(a));
    if (chosen && rival && closeness(chosen) === closeness(rival)) {
      this.#check.diagnostics.warning(
        `data object '${object}' calls '${chosen.name}', and not also '${rival.name}' of the same type`,
        rival.element,
        'call this one from your own code',
      );
    }
    return chosen;
  }
}

/** An operation that is itself added to no object belongs to those that its structure arguments are added to. */
function objectsOf({ input, output, arguments: parts }: XomOperation): Set<string> {
  const direct = [...(input?.addedTo ?? []), ...(output?.addedTo ?? [])];
  return new Set(direct.length > 0 ? direct : nestedIn({ parts }).flatMap(({ addedTo }) => [...addedTo]));
}
