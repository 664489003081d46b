import { camelCase } from '../../../model/names.js';
import type { XmlElement } from '../../../parsers/xml/xml-element.js';
import type { Checker } from '../checker.js';
import { ns, select } from '../markup.js';

/** The names of an object's members in JSON, by their names in the model. */
export type MemberNames = ReadonlyMap<string, string>;

/** Finds the member that an attribute names, in the model's spelling or any that is the same in JSON. */
export function memberNamed(
  names: MemberNames,
  what: string,
  element: XmlElement,
  attribute: string,
  check: Checker,
): string | undefined {
  const name = element.attribute(attribute) ?? '';
  const isKnown = names.has(name) || [...names.values()].includes(camelCase(name));
  return isKnown ? camelCase(name) : check.find(names, what, element, attribute);
}

/** The name of the `ui:fields` that is no group. It holds the properties that no other lists. */
export const mainGroup = 'main';

/** What the `ui:display` of a data object says about its properties. */
export class Display {
  /** Each `ui:fields`, by the name of its group. */
  readonly sections = new Map<string, XmlElement>();
  readonly #check: Checker;
  readonly #fields = new Map<string, { field: XmlElement; group: string }>();

  constructor(object: XmlElement, properties: MemberNames, check: Checker) {
    this.#check = check;
    for (const section of select(object, ns.ui, 'display', 'fields')) {
      const group = section.attribute('group') ?? mainGroup;
      if (!this.sections.has(group)) this.sections.set(group, section);
      for (const field of section.children('field', ns.ui)) {
        const member = memberNamed(properties, 'parameter', field, 'param', check);
        if (member === undefined) continue;
        const first = this.#fields.get(member);
        if (first) check.diagnostics.duplicate('field', field.attribute('param') ?? '', field.at('param'), first.field);
        else this.#fields.set(member, { field, group });
      }
    }
  }

  fieldOf(member: string): XmlElement | undefined {
    return this.#fields.get(member)?.field;
  }

  /** A flag of a field, which its `ui:fields` may also set. */
  flagOf(member: string, attribute: string): boolean {
    const section = this.sections.get(this.#groupOf(member));
    return this.#check.flag(this.fieldOf(member), attribute) ?? this.#check.flag(section, attribute) ?? false;
  }

  /** A group has its fields in the order that it lists them, and the main one in the order of the properties. */
  membersOf(group: string, properties: readonly string[]): string[] {
    const candidates = group === mainGroup ? properties : [...this.#fields.keys()];
    return candidates.filter((member) => this.#groupOf(member) === group);
  }

  #groupOf(member: string): string {
    return this.#fields.get(member)?.group ?? mainGroup;
  }
}
