import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Location, SourceFile } from '../../diagnostics/source.js';
import { camelCase } from '../../model/names.js';
import type { XmlElement } from '../../parsers/xml/xml-element.js';

/** Reads attributes and resolves names, reporting what is wrong and giving undefined for it. */
export class Checker {
  readonly diagnostics: Diagnostics;
  readonly #unreadNames: ReadonlySet<string>;

  /** @param unread The files that could not be parsed. What they seem to declare is not also reported as unknown. */
  constructor(diagnostics: Diagnostics, unread: readonly SourceFile[]) {
    this.diagnostics = diagnostics;
    const declarations = unread.flatMap(({ text }) => [...text.matchAll(/\b(?:name|class)\s*=\s*["']([^"'<>]*)/g)]);
    this.#unreadNames = new Set(declarations.map(([, name = '']) => name));
  }

  /** An attribute that must be there. */
  need(element: XmlElement, attribute: string): string | undefined {
    const value = element.attribute(attribute);
    if (value?.trim()) return value;
    this.diagnostics.error(`<${element.name}> has no ${attribute}`, element, `add ${attribute}="…"`);
    return undefined;
  }

  /** An attribute that must be there, and must give a name in JSON. */
  needName(element: XmlElement): string | undefined {
    const name = this.need(element, 'name');
    if (name === undefined || camelCase(name)) return name;
    this.diagnostics.error(`the name '${name}' has no letter or digit`, element.at('name'), 'rename it');
    return undefined;
  }

  oneOf<const Value extends string>(
    element: XmlElement | undefined,
    attribute: string,
    allowed: readonly Value[],
  ): Value | undefined {
    const value = element?.attribute(attribute);
    if (!element || value === undefined) return undefined;
    const found = allowed.find((candidate) => candidate.toLowerCase() === value.trim().toLowerCase());
    if (found === undefined) {
      this.diagnostics.unknown(attribute, value, allowed, element.at(attribute), `use one of ${allowed.join(', ')}`);
    }
    return found;
  }

  flag(element: XmlElement | undefined, attribute: string): boolean | undefined {
    const value = element?.attribute(attribute)?.trim().toLowerCase();
    if (!element || value === undefined) return undefined;
    if (/^(true|1|false|0)$/.test(value)) return value === 'true' || value === '1';
    this.diagnostics.error(`${attribute} is '${value}'`, element.at(attribute), "write 'true' or 'false'");
    return undefined;
  }

  /** A whole number above zero. */
  count(element: XmlElement | undefined, attribute: string): number | undefined {
    const value = element?.attribute(attribute)?.trim();
    if (!element || value === undefined) return undefined;
    if (/^0*[1-9]\d{0,14}$/.test(value)) return Number(value);
    this.diagnostics.error(`${attribute} is '${value}'`, element.at(attribute), 'write a whole number above zero');
    return undefined;
  }

  /** What an attribute, which must be there, refers to. */
  find<Found>(
    table: ReadonlyMap<string, Found>,
    what: string,
    element: XmlElement,
    attribute: string,
  ): Found | undefined {
    const name = this.need(element, attribute);
    if (name !== undefined && !table.has(name)) this.unknown(what, name, table.keys(), element.at(attribute));
    return name === undefined ? undefined : table.get(name);
  }

  unknown(what: string, name: string, known: Iterable<string>, location: Location, advice?: string): void {
    if (this.#unreadNames.has(name.slice(name.lastIndexOf('.') + 1))) return;
    this.diagnostics.unknown(what, name, known, location, advice);
  }

  /** Leaves out each item whose key an earlier one has. */
  distinct<Item extends { readonly name: string; readonly element: XmlElement }>(
    what: string,
    items: readonly Item[],
    keyOf: (item: Item) => string = ({ name }) => camelCase(name),
  ): Item[] {
    const firsts = new Map<string, Item>();
    for (const item of items) {
      const first = firsts.get(keyOf(item));
      if (first) this.diagnostics.duplicate(what, item.name, item.element.at('name'), first.element);
      else firsts.set(keyOf(item), item);
    }
    return [...firsts.values()];
  }
}
