import type { TypeIndex } from '../../model/type-index.js';
import type { Member, Type } from '../../model/types.js';

/** The types that one value has on the wire: as it is read, and in each request that writes it. */
export interface Shape {
  readonly read?: Type;
  readonly written: readonly Type[];
  /** For each of the written types, the kind of save that sends it. A value that no form saves has none. */
  readonly roles?: readonly SaveRole[];
}

export type SaveRole = 'create' | 'update';

/** A member of a {@link Shape}, as each of its types declares it. */
export interface Field {
  readonly name: string;
  readonly read?: Member;
  /** Empty if only the server sets it. */
  readonly written: readonly Member[];
  /** For each of those declarations, the kind of save that has it. */
  readonly roles?: readonly SaveRole[];
  /** Present if both kinds of save send its structure, and only one of them has it. */
  readonly onlyIn?: SaveRole;
  /** What is known about it, a request's declaration before the reply's: requests are what validation is for. */
  readonly member: Member;
}

/** The shape of a value that is written as it is read. */
export function plainShape(type: Type): Shape {
  return { read: type, written: [type] };
}

/** The members of all a shape's types, those of the reply first. */
export function fieldsOf({ read, written, roles }: Shape, types: TypeIndex): Field[] {
  const byName = (type: Type | undefined): Map<string, Member> =>
    new Map(types.membersOf(type)?.map((member) => [member.name, member]));
  const [replied, ...requests] = [byName(read), ...written.map(byName)];
  const names = new Set([replied, ...requests].flatMap((members) => [...members.keys()]));

  return [...names].flatMap((name) => {
    const inReply = replied.get(name);
    const declared = requests.flatMap((members) => members.get(name) ?? []);
    const isSent = (member: Member | undefined): boolean =>
      member !== undefined && !member.readOnly && !member.computed;
    const sent = declared.filter(isSent);
    const sentBy = roles?.filter((_, index) => isSent(requests[index]?.get(name)));
    const onlyIn = new Set(roles).size === 2 && new Set(sentBy).size === 1 ? sentBy?.[0] : undefined;
    const main = sent[0] ?? inReply ?? declared[0];
    if (!main) return [];
    const member = { ...inReply, ...main, doc: main.doc ?? inReply?.doc };
    return { name, read: inReply, written: sent, roles: sentBy, onlyIn, member };
  });
}

/** The shape of a field's value. One that is never written looks the same as one that is, and so shares its object. */
export function shapeOf({ read, written, roles, member }: Field): Shape {
  if (written.length === 0) return plainShape(member.type);
  return { read: read?.type, written: written.map(({ type }) => type), roles };
}

/** The shape of the items of a list; undefined unless each of the types is a list. */
export function itemShapeOf({ read, written, roles }: Shape, types: TypeIndex): Shape | undefined {
  const items = written.flatMap((type) => types.itemOf(type) ?? []);
  const item = types.itemOf(read);
  return items.length === written.length && (item || !read) ? { read: item, written: items, roles } : undefined;
}

export function typesOf({ read, written }: Shape): Type[] {
  return read ? [read, ...written] : [...written];
}
