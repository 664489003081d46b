import type { Member } from '../../members/member.js';
import type { Property } from '../../properties/property.js';
import * as internal from '../internal.js';

/** A property that can stand for the child that it is the id of. It is found by this, so that it need not be bundled. */
interface StandIn {
  [internal.fieldFor]?(child: Member): Property | undefined;
}

/**
 * Gives the one field that shows a child which only names records of another list. For `region: { id, name }` that is
 * its `id`. For a list of such objects it is a multiple choice that adds and removes rows. Any other member has none.
 */
export function referenceField(member: Member & { readonly properties?: object }): Property | undefined {
  for (const property of Object.values<StandIn>({ ...member.properties })) {
    const field = property[internal.fieldFor]?.(member);
    if (field) return field;
  }
  return undefined;
}
