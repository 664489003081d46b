import type { Child, Property } from '../../model/data-objects.js';
import type { Model } from '../../model/model.js';
import { TypeIndex } from '../../model/type-index.js';
import type { Member } from '../../model/types.js';
import { typeName } from '../../model/words.js';
import { followedConditions } from './conditions.js';
import { EnumTables } from './enum-tables.js';
import { PartFinder } from './parts.js';

/** What a member of a structure tells its field, for {@link shapeFields} to use once the field's kind is settled. */
export function shapeHintsOf(
  { type, conditions, conditional }: Member,
  own: Property | Child,
): Partial<Pick<Property, 'shape' | 'conditions' | 'visible'>> {
  // A rule may name a member only to forbid it or to test for it. There is then nothing to fill in.
  const isOnlyNamed = conditional && type.kind === 'any' && !conditions?.required;
  return {
    ...(own.kind === 'json' && { shape: type }),
    ...(conditions && { conditions }),
    ...(isOnlyNamed && { visible: false }),
  };
}

/**
 * Gives each field that holds a union, a map or a list of those the parts by which a form edits it, and settles the
 * conditions of fields. It runs last: a setting or a reference may have given the field another kind, and the lookups
 * that parts need must not take a name from any other.
 */
export function shapeFields(model: Model): void {
  const context = { types: TypeIndex.of(model.types), tables: new EnumTables(model) };
  for (const object of model.dataObjects) {
    // Only forms are edited. A list or a search may have been made from the same members.
    const members =
      object.kind === 'object'
        ? followedConditions(object.members)
        : object.members.map(({ conditions, ...member }) => member);
    object.members = members.map((member) => {
      if (object.kind !== 'object') return member;
      if (member.kind !== 'json' || !member.shape || member.visible === false) return member;
      const place = typeName(object.name.replace(/Object\d*$/, ''), member.name);
      const parts = new PartFinder(context).partsOf(member.shape, place);
      if (!parts) return member;
      const resolved = context.types.resolve(member.shape);
      // A map with no rows is a value, which the user has no way to enter.
      const startsEmpty =
        member.required && parts.structure === 'map' && resolved.kind === 'object' && !resolved.minMembers;
      return {
        ...member,
        parts,
        default: member.default ?? (startsEmpty ? {} : undefined),
      };
    });
  }
}
