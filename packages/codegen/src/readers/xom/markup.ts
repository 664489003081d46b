import { upperFirst } from '../../model/names.js';
import type { XmlElement } from '../../parsers/xml/xml-element.js';

/** The namespaces that matter. Elements are matched by these, since files choose their own prefixes. */
export const ns = {
  core: 'http://www.xomega.net/omodel',
  xfk: 'http://www.xomega.net/framework',
  rest: 'http://www.xomega.net/rest',
  clr: 'http://www.xomega.net/clr',
  ui: 'http://www.xomega.net/ui',
} as const;

/** The elements at the end of a path of names in one namespace. */
export function select(from: XmlElement, namespace: string, ...path: string[]): XmlElement[] {
  return path.reduce((found, name) => found.flatMap((element) => element.children(name, namespace)), [from]);
}

/** The extensions of one kind in an element's `config`. */
export function configOf(element: XmlElement, namespace: string, name: string): XmlElement[] {
  return element.children('config', ns.core).flatMap((config) => config.children(name, namespace));
}

/** An element's documentation: its summary, and then its free text. A data object has only a summary. */
export function docOf(element: XmlElement): string | undefined {
  const doc = element.child('doc', ns.core);
  const summary = doc ? doc.child('summary') : element.child('summary', ns.xfk);
  const rest = (doc?.content ?? []).map((node) =>
    typeof node === 'string' ? node : node === summary ? '' : node.text,
  );
  const paragraphs = [summary?.text ?? '', rest.join('')].map((text) => text.replace(/\s+/g, ' ').trim());
  return paragraphs.filter(Boolean).join('\n\n') || undefined;
}

/** Turns `email phone` into `Email Phone`. */
export function titleCase(name: string): string {
  return name.split(' ').map(upperFirst).join(' ');
}
