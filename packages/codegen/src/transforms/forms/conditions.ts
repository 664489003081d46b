import { type Condition, fieldsIn } from '../../model/conditions.js';
import type { Child, Property } from '../../model/data-objects.js';

/** Keeps the conditions that a form can follow: those about members that it has, and that no setting has overruled. */
export function followedConditions<Member extends Property | Child>(members: readonly Member[]): Member[] {
  const names = new Set(members.map(({ name }) => name));
  const followed = (condition: Condition | undefined): Condition | undefined =>
    condition && fieldsIn(condition).every((name) => names.has(name)) ? condition : undefined;
  const settled = members.map((member) => {
    if (!member.conditions) return member;
    const canRequire = member.kind !== 'child' && !member.required && !member.multiple && member.editable !== false;
    const required = canRequire ? followed(member.conditions.required) : undefined;
    const visible = member.visible === false ? undefined : followed(member.conditions.visible);
    return { ...member, conditions: required || visible ? { required, visible } : undefined };
  });
  // A field that comes and goes stands behind those that decide it, where the user is looking.
  const placeOf = ({ name, conditions }: Member): number => {
    const deciders = conditions?.visible && fieldsIn(conditions.visible);
    const places = (deciders ?? [name]).map((other) => members.findIndex((member) => member.name === other));
    return Math.max(...places) + (deciders ? 0.5 : 0);
  };
  return settled.some(({ conditions }) => conditions?.visible)
    ? settled.toSorted((one, other) => placeOf(one) - placeOf(other))
    : settled;
}
