import type { Definition } from '../members/member.js';
import type { Definitions } from './paths.js';

/** The place of one member in every instance of a class. */
export interface Slot {
  readonly name: string;
  readonly index: number;
  readonly role: string;
  readonly definition: Definition;
  /** Every object seems to have a member of this name, as with `constructor`. */
  readonly isInherited: boolean;
}

const known = /* @__PURE__ */ new WeakMap<Definitions, ReadonlyMap<string, Slot>>();

/** Gives the slots of a class by name, in order. They are worked out once, and shared by its instances. */
export function slotsOf(definitions: Definitions): ReadonlyMap<string, Slot> {
  const earlier = known.get(definitions);
  if (earlier) return earlier;
  const slots = new Map<string, Slot>();
  for (const name of Object.keys(definitions)) {
    const definition = definitions[name];
    if (!definition?.role)
      throw new TypeError(`Declare the member "${name}" with a call such as text() or child(Class).`);
    slots.set(name, {
      name,
      index: slots.size,
      role: definition.role,
      definition,
      isInherited: name in Object.prototype,
    });
  }
  known.set(definitions, slots);
  return slots;
}
