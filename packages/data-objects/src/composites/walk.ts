import { DataMember } from '../members/data-member.js';
import { Composite } from './composite.js';

/** The properties and lists below an object, at any depth. A child that `stopsAt` accepts is given whole. */
export function leavesOf(object: DataMember, stopsAt?: (member: DataMember) => boolean): DataMember[] {
  if (!(object instanceof Composite)) return [object];
  const members = object.members.filter((member) => member instanceof DataMember);
  return members.flatMap((member) => (stopsAt?.(member) ? member : leavesOf(member, stopsAt)));
}
