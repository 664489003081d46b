import type { TypeIndex } from '../../model/type-index.js';
import type { Member, Type } from '../../model/types.js';

/** The types that one value has on the wire: as it is read, and in each request that writes it. */
export interface Shape {
  readonly read?: Type;
  readonly written: readonly Type[];
}

/** A member of a {@link Shape}, as each of its types declares it. */
export interface Field {
  readonly name: string;
  readonly read?: Member;
  /** Empty if only the server sets it. */
  readonly written: readonly Member[];
  /** What is known about it, a request's declaration before the reply's: requests are what validation is for. */
  readonly member: Member;
}

/** The shape of a value that is written as it is read. */
export function plainShape(type: Type): Shape {
  return { read: type, written: [type] };
}

/** The members of all a shape's types, those of the reply first. */
export function fieldsOf({ read, written }: Shape, types: TypeIndex): Field[] {
  const byName = (type: Type | undefined): Map<string, Member> =>
    new Map(types.membersOf(type)?.map((member) => [member.name, member]));
  const [replied, ...requests] = [byName(read), ...written.map(byName)];
  const names = new Set([replied, ...requests].flatMap((members) => [...members.keys()]));

  return [...names].flatMap((name) => {
    const inReply = replied.get(name);
    const declared = requests.flatMap((members) => members.get(name) ?? []);
    const sent = declared.filter(({ readOnly, computed }) => !readOnly && !computed);
    const main = sent[0] ?? inReply ?? declared[0];
    if (!main) return [];
    const member = { ...inReply, ...main, doc: main.doc ?? inReply?.doc };
    return { name, read: inReply, written: sent, member };
  });
}

/** The shape of a field's value. One that is never written looks the same as one that is, and so shares its object. */
export function shapeOf({ read, written, member }: Field): Shape {
  return written.length > 0 ? { read: read?.type, written: written.map(({ type }) => type) } : plainShape(member.type);
}

/** The shape of the items of a list; undefined unless each of the types is a list. */
export function itemShapeOf({ read, written }: Shape, types: TypeIndex): Shape | undefined {
  const items = written.flatMap((type) => types.itemOf(type) ?? []);
  const item = types.itemOf(read);
  return items.length === written.length && (item || !read) ? { read: item, written: items } : undefined;
}

export function typesOf({ read, written }: Shape): Type[] {
  return read ? [read, ...written] : [...written];
}
