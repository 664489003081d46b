import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { XmlElement } from '../../parsers/xml/xml-element.js';

/** A struct, an enum or a union. */
export interface Definition {
  /** Its name in the SDK, which is numbered if another document has one of the same name. */
  readonly name: string;
  readonly element: XmlElement;
}

/** The definitions that a document can refer to. */
export interface Scope {
  find(name: string): Definition | undefined;
  names(): Iterable<string>;
}

/** The children of the given kinds, by their names. Nameless and repeated ones are reported. */
export function namedChildren(parent: XmlElement, kinds: string[], diagnostics: Diagnostics): Map<string, XmlElement> {
  const children = new Map<string, XmlElement>();
  for (const child of parent.children().filter(({ name }) => kinds.includes(name))) {
    const name = child.attribute('name')?.trim();
    const earlier = children.get(name ?? '');
    if (!name) diagnostics.error(`this ${child.name} has no name`, child, "give it a 'name'");
    else if (!earlier) children.set(name, child);
    else diagnostics.duplicate(child.name, name, child.at('name'), earlier);
  }
  return children;
}

/** An element's summary and documentation, a paragraph each. */
export function docOf(element: XmlElement): string | undefined {
  const paragraphs = [...element.children('summary'), ...element.children('doc')].map(({ text }) =>
    text.replace(/\s+/g, ' ').trim(),
  );
  return paragraphs.filter(Boolean).join('\n\n') || undefined;
}
