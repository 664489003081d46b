// The conflicts that wait for the user. They hold up a save, so they are kept by the object that saves their member, or
// by the root if none does.
import type { DataMember } from '../members/data-member.js';
import * as internal from '../members/internal.js';
import type { Cell } from '../reactive/cell.js';
import { Phase, Reaction, withCause } from '../reactive/graph.js';
import { savesItself } from '../records/record-object.js';
import type { Conflict, FoundConflict } from './conflict.js';

/** An object or a list, either of which can keep the conflicts of the members below it. */
interface ConflictKeeper extends DataMember {
  readonly [internal.keptConflicts]: Cell<readonly Conflict[]>;
}

/** What each conflict is about. */
const subjects = /* @__PURE__ */ new WeakMap<Conflict, { member: DataMember; place: string | undefined }>();

function keeperOf(member: DataMember): ConflictKeeper {
  return member.parent && !savesItself(member) ? keeperOf(member.parent) : (member as ConflictKeeper);
}

/** The unresolved conflicts of one property, list or picked child. It is tracked. */
export function conflictsOf(member: DataMember): readonly Conflict[] {
  return keeperOf(member)[internal.keptConflicts].value.filter((conflict) => subjects.get(conflict)?.member === member);
}

/** Shows conflicts until each is resolved, or their member has no edit left. Call it inside a batch. */
export function openConflicts(member: DataMember, found: readonly FoundConflict[]): readonly Conflict[] {
  if (found.length === 0) return [];
  const keeper = keeperOf(member);
  const open = keeper[internal.keptConflicts];
  const close = (isClosed: (conflict: Conflict) => boolean): void => {
    open.value = open.peek().filter((conflict) => !isClosed(conflict));
    // The error that asked for a choice goes with the last conflict. The note on what was merged stays.
    if (open.peek().length === 0) keeper.showMessages(keeper.messages.filter(({ code }) => code === 'merged'));
  };
  const conflicts = found.map(({ place, keep, ...facts }) => {
    const conflict: Conflict = {
      ...facts,
      resolve(side) {
        if (side !== 'mine' && side !== 'theirs') throw new RangeError(`Keep "mine" or "theirs", not "${side}".`);
        if (!open.peek().includes(conflict)) return;
        withCause({ kind: 'restore' }, () => {
          close((other) => other === conflict);
          keep[side]?.();
        });
      },
    };
    subjects.set(conflict, { member, place });
    return conflict;
  });

  const places = new Set(found.map(({ place }) => place));
  const outdated = new Set(conflictsOf(member).filter((conflict) => places.has(subjects.get(conflict)?.place)));
  open.value = [...open.peek().filter((conflict) => !outdated.has(conflict)), ...conflicts];

  const own = new Set(conflicts);
  const isOwn = (conflict: Conflict): boolean => own.has(conflict);
  const closeIfUnedited = (): void => {
    if (!open.value.some(isOwn)) watcher.dispose();
    else if (!member.modified) withCause(undefined, () => close(isOwn));
  };
  const watcher = new Reaction(closeIfUnedited, Phase.check, member);
  // That a record is gone is news even to a user who has edited nothing.
  if (found[0]?.kind !== 'record') watcher.invalidate();
  return conflicts;
}
