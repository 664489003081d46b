import { type Context, type ContextOptions, createContext } from '../members/context.js';
import type { DataMember } from '../members/data-member.js';
import * as internal from '../members/internal.js';
import type { Definition, Member, MemberOptions } from '../members/member.js';
import { loading, withCause } from '../reactive/graph.js';

/** Options of {@link child}. */
export interface ChildOptions extends MemberOptions {
  /** While all its fields are empty, none of them is required and the child as a whole is null. */
  readonly optional?: boolean;
  /** The path of the property behind each argument of its calls that has another name: `{ petId: 'id' }`. */
  readonly arguments?: Readonly<Record<string, string>>;
}

/** A class of objects or lists. */
export type ClassOf<Made> = new (owner: DataMember | Context, name?: string, options?: ChildOptions) => Made;

/**
 * Declares a child object or list. A function in place of the class makes an optional child when it is first needed,
 * so that a structure can contain itself.
 *
 * @example
 * class Team extends dataObject({ name: text(), parent: child((): ClassOf<Team> => Team) }) {}
 */
export function child<Made>(
  source: ClassOf<Made> | (() => ClassOf<Made>),
  options?: ChildOptions,
): Definition<Made, 'child'> {
  if (isClass(source)) {
    return { role: 'child', create: (parent, name) => new source(parent, name, options) };
  }
  const create = (parent: DataMember, name: string): Made =>
    new (source())(parent, name, { optional: true, ...options });
  return { role: 'child', onDemand: true, create };
}

function isClass<Made>(source: ClassOf<Made> | (() => ClassOf<Made>)): source is ClassOf<Made> {
  return 'create' in source;
}

/** Constructs a member and runs its `onInitialized`, as one load that no formula under way comes to depend on. */
export function spawn<Made extends Member>(construct: () => Made): Made {
  return withCause(loading, () => {
    const made = construct();
    made[internal.initializeTree]();
    return made;
  });
}

/** Makes the root of a tree. */
export function createRoot<Made extends Member>(Class: ClassOf<Made>, context?: ContextOptions): Made {
  return spawn(() => new Class(createContext(context)));
}
