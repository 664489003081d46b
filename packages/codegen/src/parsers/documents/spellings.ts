import * as yaml from 'js-yaml';

// YAML reads an unquoted `01`, `1.10` or `True` as a number or a boolean, though its author often meant that text. So
// the parser gives such a value in a wrapper, which is then taken off, and its text is kept beside the document.

/** A number or boolean that is written otherwise than JavaScript would print it. */
class Spelt {
  readonly value: unknown;
  readonly text: string;

  constructor(value: unknown, text: string) {
    this.value = value;
    this.text = text;
  }

  /** With this tag, the parser calls `toString` where the value is the name of a member. */
  get [Symbol.toStringTag](): string {
    return 'Spelt';
  }

  toString(): string {
    return this.text;
  }
}

const { types } = yaml as unknown as { types: Record<'bool' | 'int' | 'float', yaml.Type> };

/** Replacements for YAML's types of booleans and numbers, which remember an unusual spelling. */
export const speltTypes: yaml.Type[] = (['bool', 'int', 'float'] as const).map(
  (name) =>
    new yaml.Type(`tag:yaml.org,2002:${name}`, {
      kind: 'scalar',
      resolve: (text) => types[name].resolve(text),
      construct(text: string) {
        const value: unknown = types[name].construct(text);
        return String(value) === text ? value : new Spelt(value, text);
      },
    }),
);

const spellings = new WeakMap<object, Map<string, string>>();

/** Reads a member of a parsed mapping or list. If it has a wrapper, that is taken off in place. */
export function unwrapMember(owner: Record<string, unknown>, key: string): unknown {
  const member = owner[key];
  if (!(member instanceof Spelt)) return member;
  spellings.set(owner, (spellings.get(owner) ?? new Map<string, string>()).set(key, member.text));
  owner[key] = member.value;
  return member.value;
}

/** Takes the wrapper off a value that is a whole document. */
export function unwrapRoot(value: unknown): unknown {
  return value instanceof Spelt ? value.value : value;
}

/** How a member was written, if it is a number or boolean with an unusual spelling. */
export function spellingOf(owner: unknown, key: string): string | undefined {
  return spellings.get(owner as object)?.get(key);
}
