import type { DataMember } from '../members/data-member.js';
import * as internal from '../members/internal.js';
import type { Cell } from '../reactive/cell.js';
import { Phase, Reaction, withCause } from '../reactive/graph.js';
import { savesItself } from '../records/record-object.js';
import type { Conflict } from './conflict.js';

/** A conflict that has been found, and is yet to be shown. */
export interface Clash extends Omit<Conflict, 'resolve'> {
  /** Where in its field it is. A later clash at the same place replaces it. */
  readonly place: string;
  readonly keep: Partial<Record<'mine' | 'theirs', () => void>>;
}

/** An object or a list that holds the open conflicts of the members below it. */
interface ConflictKeeper extends DataMember {
  readonly [internal.keptConflicts]: Cell<readonly Conflict[]>;
}

const origins = /* @__PURE__ */ new WeakMap<Conflict, { readonly member: DataMember; readonly place: string }>();

/** Conflicts hold up a save, so they are kept by the object that saves the member, or else by the root. */
function keeperOf(member: DataMember): DataMember {
  return member.parent && !savesItself(member) ? keeperOf(member.parent) : member;
}

function cellOf(keeper: DataMember): Cell<readonly Conflict[]> {
  return (keeper as ConflictKeeper)[internal.keptConflicts];
}

/** The unresolved conflicts of one property or list. It is tracked. */
export function conflictsOf(member: DataMember): readonly Conflict[] {
  return cellOf(keeperOf(member)).value.filter((conflict) => origins.get(conflict)?.member === member);
}

/** Shows a member's clashes as conflicts, until each is resolved or the member has no edit left. Call it in a batch. */
export function openConflicts(member: DataMember, clashes: readonly Clash[]): readonly Conflict[] {
  if (clashes.length === 0) return [];
  const keeper = keeperOf(member);
  const open = cellOf(keeper);
  const close = (conflicts: readonly Conflict[]): void => {
    open.value = open.peek().filter((conflict) => !conflicts.includes(conflict));
    if (open.peek().length === 0) keeper.showMessages(keeper.messages.filter(({ code }) => code === 'merged'));
  };
  const conflicts = clashes.map(({ place, keep, ...facts }) => {
    const conflict: Conflict = {
      ...facts,
      resolve(side) {
        if (side !== 'mine' && side !== 'theirs') throw new RangeError(`Keep "mine" or "theirs", not "${side}".`);
        if (!open.peek().includes(conflict)) return;
        withCause({ kind: 'restore' }, () => {
          close([conflict]);
          keep[side]?.();
        });
      },
    };
    origins.set(conflict, { member, place });
    return conflict;
  });

  const places = new Set<unknown>(clashes.map(({ place }) => place));
  const outdated = conflictsOf(member).filter((conflict) => places.has(origins.get(conflict)?.place));
  open.value = [...open.peek().filter((conflict) => !outdated.includes(conflict)), ...conflicts];
  const closeIfMoot = (): void => {
    if (!conflicts.some((conflict) => open.value.includes(conflict))) watcher.dispose();
    else if (!member.modified) withCause(undefined, () => close(conflicts));
  };
  const watcher = new Reaction(closeIfMoot, Phase.check, member);
  // That a record is gone is news even to one who has edited nothing.
  if (clashes[0]?.kind !== 'record') watcher.invalidate();
  return conflicts;
}
