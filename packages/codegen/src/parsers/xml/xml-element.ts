import type { Location, SourceFile } from '../../diagnostics/source.js';

const none: readonly never[] = [];

/** An element of an XML file, which knows where it and each of its attributes stand. */
export class XmlElement implements Location {
  readonly file: SourceFile;
  /** The index of its `<`. */
  readonly offset: number;
  /** The URI of its namespace; empty if it has none. */
  readonly namespace: string;
  /** Its name, without a prefix. */
  readonly name: string;
  /** Its elements and the text between them, in order. The parser sets it when the element closes. */
  content: readonly (XmlElement | string)[] = none;
  /** Names and values in turn. A map for each element would take several times the memory. */
  readonly #attributes: readonly string[];

  constructor({ file, offset }: Location, namespace: string, name: string, attributes: readonly string[]) {
    this.file = file;
    this.offset = offset;
    this.namespace = namespace;
    this.name = name;
    this.#attributes = attributes.length > 0 ? attributes : none;
  }

  /** The attributes that have no prefix. */
  get attributes(): ReadonlyMap<string, string> {
    const all = this.#attributes;
    return new Map(all.flatMap((name, index) => (index % 2 === 0 ? [[name, all[index + 1] ?? '']] : [])));
  }

  /** All the text inside it, at any depth. */
  get text(): string {
    return this.content.map((node) => (typeof node === 'string' ? node : node.text)).join('');
  }

  attribute(name: string): string | undefined {
    const at = this.#attributes.findIndex((text, index) => index % 2 === 0 && text === name);
    return at < 0 ? undefined : this.#attributes[at + 1];
  }

  /** Its child elements: all, those of a name, or those of a name in a namespace. */
  children(name?: string, namespace?: string): XmlElement[] {
    return this.content.filter(
      (node): node is XmlElement =>
        typeof node !== 'string' &&
        (name === undefined || node.name === name) &&
        (namespace === undefined || node.namespace === namespace),
    );
  }

  child(name: string, namespace?: string): XmlElement | undefined {
    return this.children(name, namespace)[0];
  }

  /** Where the value of an attribute starts, or the element if it has no such attribute. */
  at(attribute: string): Location {
    const { file } = this;
    const next = /\s+([^\s=<>/]+)\s*=\s*("[^"]*"|'[^']*')/y;
    const tagName = /<[^\s/>]*/y;
    tagName.lastIndex = this.offset;
    if (!tagName.test(file.text)) return this;
    next.lastIndex = tagName.lastIndex;
    for (let match = next.exec(file.text); match; match = next.exec(file.text)) {
      const [, name, quoted = ''] = match;
      if (name === attribute) return { file, offset: next.lastIndex - quoted.length + 1 };
    }
    return this;
  }
}
