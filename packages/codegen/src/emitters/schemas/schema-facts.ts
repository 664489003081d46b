import type { Scalar } from '../../model/declaration.js';
import { cyclesOf } from '../../model/graph.js';
import type { IntersectionType, Member, NamedType, ObjectType, Type, UnionType } from '../../model/types.js';
import { TypeGraph } from './type-graph.js';

/** Past this many aliases and extensions in a row, a type is written in the general way. */
const depthLimit = 32;

/** Answers the questions about a type that take the whole model to answer. */
export class SchemaFacts {
  readonly #graph: TypeGraph;
  readonly #cycles: ReadonlyMap<string, ReadonlySet<string>>;
  /** Tells whether a type holds a 64-bit integer, at any depth. */
  readonly holdsInt64: (type: Type) => boolean;

  constructor(types: readonly NamedType[]) {
    this.#graph = new TypeGraph(types);
    this.#cycles = cyclesOf(this.#graph.names, this.#graph.referencesOf);
    this.holdsInt64 = this.#graph.finder(
      (type) =>
        (type.kind === 'integer' && type.bits === 64) ||
        (type.kind === 'enum' && type.values.some((value) => typeof value === 'bigint')),
    );
  }

  /** The types that a recursive one shares cycles with; undefined if it is not recursive. */
  cycleOf(name: string): ReadonlySet<string> | undefined {
    return this.#cycles.get(name);
  }

  /** Reads an intersection as a structure with more members, or narrower tags; undefined if it is not that. */
  asExtension({ parts }: IntersectionType, depth = 0): { base: Type; added: Member[]; all: Member[] } | undefined {
    const [base, extension, ...others] = parts;
    if (!base || extension?.kind !== 'object' || others.length > 0) return undefined;
    const inherited = this.#membersOf(base, depth + 1);
    if (!inherited || extension.additional || isCounted(extension)) return undefined;
    const added = extension.members;
    const clashes = ({ name, type }: Member): boolean =>
      type.kind !== 'enum' && inherited.some((member) => member.name === name);
    return added.some(clashes) ? undefined : { base, added, all: [...inherited, ...added] };
  }

  /** Tells whether the discriminator of a union names one option for each of its values. */
  isDiscriminated({ options, discriminator }: UnionType): boolean {
    if (discriminator === undefined) return false;
    const tags = options.map((option) => this.#tagsOf(option, discriminator));
    return tags.every((own) => own.length > 0) && new Set(tags.flat()).size === tags.flat().length;
  }

  #tagsOf(option: Type, discriminator: string): Scalar[] {
    const member = this.#membersOf(option, 0)?.findLast(({ name }) => name === discriminator);
    const type = member?.required ? this.#resolve(member.type) : undefined;
    return type?.kind === 'enum' && !type.values.includes(null) ? type.values : [];
  }

  /** The members of a type whose schema is a bare zod object. */
  #membersOf(type: Type, depth: number): Member[] | undefined {
    const resolved = depth < depthLimit ? this.#resolve(type) : undefined;
    if (resolved?.kind === 'intersection') return this.asExtension(resolved, depth)?.all;
    return resolved?.kind === 'object' && !isMap(resolved) && !isCounted(resolved) ? resolved.members : undefined;
  }

  /** Follows references; undefined if the type admits null, or is more than its bare schema. */
  #resolve(type: Type): Type | undefined {
    let resolved = type;
    for (let step = 0; step < depthLimit && !resolved.nullable && !resolved.rule && !resolved.usual; step++) {
      if (resolved.kind !== 'reference') return resolved;
      resolved = this.#graph.typeOf(resolved.name);
    }
    return undefined;
  }
}

/** Tells whether an object has no members of its own, but any number of others. */
export function isMap(type: ObjectType): type is ObjectType & { additional: Type } {
  return type.members.length === 0 && type.additional !== undefined && type.additional.kind !== 'never';
}

function isCounted({ minMembers, maxMembers }: ObjectType): boolean {
  return Boolean(minMembers) || maxMembers !== undefined;
}
