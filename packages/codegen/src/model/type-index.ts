import type { Operation } from './services.js';
import type { Member, NamedType, Type } from './types.js';

/** Past this many aliases or nested unions, a type counts as unknown. Only a cycle of them gets there. */
const depthLimit = 32;

/** Looks through references, to tell what a type is. */
export class TypeIndex {
  readonly #types: ReadonlyMap<string, NamedType>;
  readonly #members = new WeakMap<Type, Member[] | undefined>();

  /** @param types The named types by name. Those that are added later are found too. */
  constructor(types: ReadonlyMap<string, NamedType>) {
    this.#types = types;
  }

  static of(types: readonly NamedType[]): TypeIndex {
    return new TypeIndex(new Map(types.map((named) => [named.name, named])));
  }

  /** The declaration that a reference, or a patch of one, names. */
  declarationOf(type: Type | undefined): NamedType | undefined {
    if (type?.kind === 'patch') return this.declarationOf(type.of);
    return type?.kind === 'reference' ? this.#types.get(type.name) : undefined;
  }

  /** What a type stands for, which is never a reference. */
  resolve(type: Type): Type {
    return this.#chain(type).find(({ kind }) => kind !== 'reference') ?? { kind: 'any' };
  }

  admitsNull(type: Type): boolean {
    return this.#chain(type).some((step) => step.nullable || (step.kind === 'enum' && step.values.includes(null)));
  }

  /** The type of a list's items; undefined for a tuple, and for what is no list. */
  itemOf(type: Type | undefined): Type | undefined {
    const resolved = type && this.resolve(type);
    return resolved?.kind === 'array' && !resolved.prefix?.length ? resolved.item : undefined;
  }

  /** The members of a structure; undefined for a map, and for what is no structure. */
  membersOf(type: Type | undefined): Member[] | undefined {
    const resolved = type && this.resolve(type);
    if (!resolved) return undefined;
    if (!this.#members.has(resolved)) {
      // The entry ends a cycle of intersections.
      this.#members.set(resolved, undefined);
      const members = this.#gather(resolved);
      if (members.length > 0) this.#members.set(resolved, members);
    }
    return this.#members.get(resolved);
  }

  /** The member at a dotted path. */
  memberAt(type: Type | undefined, path: string): Member | undefined {
    let member: Member | undefined;
    for (const name of path.split('.')) {
      member = this.membersOf(member ? member.type : type)?.find((candidate) => candidate.name === name);
      if (!member) return undefined;
    }
    return member;
  }

  /** The type of the rows that an operation gives; undefined if it gives no list of structures. */
  rowOf({ output, search }: Operation): Type | undefined {
    const row = this.itemOf(search?.rows === undefined ? output : this.memberAt(output, search.rows)?.type);
    return this.membersOf(row) && row;
  }

  #gather(type: Type): Member[] {
    if (type.kind === 'object') return type.members;
    if (type.kind === 'patch') return (this.membersOf(type.of) ?? []).map((member) => ({ ...member, required: false }));
    if (type.kind !== 'intersection') return [];
    const members = type.parts.flatMap((part) => this.membersOf(part) ?? []);
    return [...new Map(members.map((member) => [member.name, member])).values()];
  }

  #chain(type: Type): Type[] {
    const chain = [type];
    for (let step = type; step.kind === 'reference' && chain.length < depthLimit; chain.push(step)) {
      step = this.#types.get(step.name)?.type ?? { kind: 'any' };
    }
    return chain;
  }
}
