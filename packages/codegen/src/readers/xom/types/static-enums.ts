import type { XmlElement } from '../../../parsers/xml/xml-element.js';
import type { Catalog, Entry } from '../catalog.js';
import type { Checker } from '../checker.js';
import { docOf, ns, select } from '../markup.js';
import { inherit } from './inheritance.js';

interface EnumProperty {
  readonly default?: string;
  readonly isMultiple: boolean;
}

export interface EnumItem {
  readonly name: string;
  readonly element: XmlElement;
  readonly value: string;
  readonly text?: string;
  readonly doc?: string;
  readonly isActive: boolean;
  /** The values that it states, by the name of their property. */
  readonly props: ReadonlyMap<string, readonly string[]>;
}

/** An enum with all that it inherits. */
export interface StaticEnum extends Entry {
  readonly isAbstract: boolean;
  readonly properties: ReadonlyMap<string, EnumProperty>;
  readonly items: ReadonlyMap<string, EnumItem>;
}

export type StaticEnums = ReadonlyMap<string, StaticEnum | undefined>;

export function readStaticEnums(catalog: Catalog, check: Checker): StaticEnums {
  const actionOf = (element: XmlElement): string | undefined =>
    check.oneOf(element, 'overrideAction', ['merge', 'replace', 'delete']);

  /** Applies an enum's own properties or items to those that it inherits. A match keeps its place. */
  function override<Part>(
    inherited: ReadonlyMap<string, Part> | undefined,
    what: string,
    elements: readonly XmlElement[],
    merge: (name: string, element: XmlElement, match: Part | undefined) => Part,
  ): Map<string, Part> {
    const parts = new Map(inherited);
    const named = elements.flatMap((element) => {
      const name = check.need(element, 'name');
      return name === undefined ? [] : [{ name, element }];
    });
    for (const { name, element } of check.distinct(what, named, (part) => part.name)) {
      const action = actionOf(element);
      if (action === 'delete') parts.delete(name);
      else parts.set(name, merge(name, element, action === 'replace' ? undefined : parts.get(name)));
    }
    return parts;
  }

  function propsOf(
    item: XmlElement,
    match: EnumItem | undefined,
    properties: StaticEnum['properties'],
  ): EnumItem['props'] {
    const props = new Map(match?.props);
    for (const prop of item.children('prop', ns.core)) {
      const property = check.find(properties, 'enum property', prop, 'ref');
      const [name = '', value = prop.text] = [prop.attribute('ref'), prop.attribute('value')];
      const isSingle = !property?.isMultiple || (actionOf(prop) === 'delete' && value === '');
      const others = isSingle ? [] : (props.get(name) ?? []).filter((other) => other !== value);
      props.set(name, actionOf(prop) === 'delete' ? others : [...others, value]);
    }
    return props;
  }

  function derive(entry: Entry, base: StaticEnum | undefined): StaticEnum {
    const declared = select(entry.element, ns.core, 'properties', 'property');
    const properties = override(base?.properties, 'enum property', declared, (_, element, match) => ({
      default: element.attribute('default') ?? match?.default,
      isMultiple: check.flag(element, 'multi-value') ?? match?.isMultiple ?? false,
    }));
    const items = override(base?.items, 'item', entry.element.children('item', ns.core), (name, element, match) => ({
      name,
      element,
      value: element.attribute('value') ?? match?.value ?? check.need(element, 'value') ?? '',
      text: element.child('text', ns.core)?.text.trim() || match?.text,
      doc: docOf(element) ?? match?.doc,
      isActive: check.flag(element, 'active') ?? match?.isActive ?? true,
      props: propsOf(element, match, properties),
    }));
    return { ...entry, isAbstract: check.flag(entry.element, 'abstract') ?? false, properties, items };
  }

  return inherit(catalog.enums, 'enum', check, derive);
}

/** The values that an item has for a property of its enum: its own, or else the default. */
export function valuesOf({ properties }: StaticEnum, item: EnumItem, name: string): readonly string[] {
  const property = properties.get(name);
  const own = (property && item.props.get(name)) ?? [];
  return own.length > 0 || property?.default === undefined ? own : [property.default];
}
