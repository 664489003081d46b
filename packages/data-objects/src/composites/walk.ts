import { DataMember } from '../members/data-member.js';
import { Composite } from './composite.js';

/** The properties and lists below an object, at any depth. A child that `stopsAt` accepts is given whole. */
export function leavesOf(object: DataMember, stopsAt?: (member: DataMember) => boolean): DataMember[] {
  if (!(object instanceof Composite)) return [object];
  const members = object.members.filter((member) => member instanceof DataMember);
  return members.flatMap((member) => (stopsAt?.(member) ? member : leavesOf(member, stopsAt)));
}

/** Gives the names that lead from an ancestor down to a member. */
export function stepsTo(member: DataMember, ancestor: DataMember): string[] {
  return member.parent && member !== ancestor ? [...stepsTo(member.parent, ancestor), member.name] : [];
}
