import { leadingTo } from '../../model/graph.js';
import { type NamedType, partsOf, referencesOf, type Type } from '../../model/types.js';

/** A model's named types, and which refers to which. */
export class TypeGraph {
  readonly #types: ReadonlyMap<string, Type>;
  readonly #references: ReadonlyMap<string, readonly string[]>;

  constructor(types: readonly NamedType[]) {
    this.#types = new Map(types.map(({ name, type }) => [name, type]));
    this.#references = new Map(types.map(({ name, type }) => [name, referencesOf(type)]));
  }

  get names(): Iterable<string> {
    return this.#types.keys();
  }

  readonly referencesOf = (name: string): readonly string[] => this.#references.get(name) ?? [];

  typeOf(name: string): Type {
    const type = this.#types.get(name);
    if (!type) throw new Error(`The model refers to the type "${name}", which its reader did not declare.`);
    return type;
  }

  /** Makes a function that tells whether a type, or any that it holds or refers to, passes a test. */
  finder(test: (type: Type) => boolean): (type: Type) => boolean {
    const holds = (type: Type): boolean => test(type) || partsOf(type).some(holds);
    const found = leadingTo(this.names, this.referencesOf, (name) => holds(this.typeOf(name)));
    return (type) => holds(type) || referencesOf(type).some((name) => found.has(name));
  }
}

/** Copies a type, with each of the types that it is directly made of replaced. */
export function mapParts(type: Type, replace: (part: Type) => Type): Type {
  switch (type.kind) {
    case 'array':
      return { ...type, item: replace(type.item), prefix: type.prefix?.map(replace) };
    case 'object': {
      const members = type.members.map((member) => ({ ...member, type: replace(member.type) }));
      return { ...type, members, additional: type.additional && replace(type.additional) };
    }
    case 'union':
      return { ...type, options: type.options.map(replace) };
    case 'intersection':
      return { ...type, parts: type.parts.map(replace) };
    case 'patch':
      return { ...type, of: replace(type.of) };
    default:
      return type;
  }
}
