import type { Definition, Member } from '../members/member.js';
import type { Definitions } from './paths.js';

/** The members of a class, each at the index that it has in every instance. */
export interface Slots {
  readonly names: readonly string[];
  readonly definitions: readonly Definition<Member>[];
  readonly indexes: ReadonlyMap<string, number>;
}

const known = /* @__PURE__ */ new WeakMap<Definitions, Slots>();

/** Gives the slots of a class. They are worked out once, and shared by its instances. */
export function slotsOf(declared: Definitions): Slots {
  const earlier = known.get(declared);
  if (earlier) return earlier;
  const names = Object.keys(declared);
  const indexes = new Map<string, number>();
  const definitions = names.map((name, index) => {
    const definition = declared[name];
    if (!definition?.role)
      throw new TypeError(`Declare the member "${name}" with a call such as text() or child(Class).`);
    indexes.set(name, index);
    return definition as Definition<Member>;
  });
  const slots = { names, definitions, indexes };
  known.set(declared, slots);
  return slots;
}
