import type { FormLayout, MemberGroup } from '../../../model/data-objects.js';
import { camelCase } from '../../../model/names.js';
import type { XmlElement } from '../../../xml/xml-element.js';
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

/** What the `ui:display` of a data object says about its members. */
export class Display {
  readonly #check: Checker;
  readonly #sections: readonly XmlElement[];
  readonly #fields = new Map<string, { field: XmlElement; section: XmlElement }>();
  readonly #hasTabs: boolean;
  /** The panels and tabs, each with the child or the section of fields that it shows. */
  readonly #frames: readonly { frame: XmlElement; child?: string; section?: XmlElement }[];

  constructor(object: XmlElement, properties: MemberNames, children: MemberNames, check: Checker) {
    this.#check = check;
    this.#sections = select(object, ns.ui, 'display', 'fields');
    for (const section of this.#sections) {
      for (const field of section.children('field', ns.ui)) {
        const member = memberNamed(properties, 'parameter', field, 'param', check);
        const first = member === undefined ? undefined : this.#fields.get(member);
        if (first) check.duplicate('field', field.attribute('param') ?? '', field.at('param'), first.field);
        else if (member !== undefined) this.#fields.set(member, { field, section });
      }
    }

    const all = object.children('display', ns.ui).flatMap(descendants);
    const groups = new Map(this.#sections.map((section) => [section.attribute('group') ?? 'main', section]));
    this.#hasTabs = all.some(({ name }) => name === 'tabs');
    this.#frames = all
      .filter(({ name }) => name === 'panel' || name === 'tab')
      .map((frame) => {
        if (frame.attributes.has('child'))
          return { frame, child: memberNamed(children, 'child', frame, 'child', check) };
        return {
          frame,
          section: frame.attributes.has('group') ? check.find(groups, 'group', frame, 'group') : undefined,
        };
      });
  }

  fieldOf(member: string): XmlElement | undefined {
    return this.#fields.get(member)?.field;
  }

  /** A flag that a `ui:fields` may also set: for those it lists and, if it is no group, for the unlisted ones. */
  flagOf(member: string, attribute: string): boolean {
    const { field, section = this.#main } = this.#fields.get(member) ?? {};
    return this.#check.flag(field, attribute) ?? this.#check.flag(section, attribute) ?? false;
  }

  titleOf(child: string): string | undefined {
    return this.#frames.find((framed) => framed.child === child)?.frame.attribute('title');
  }

  get #main(): XmlElement | undefined {
    return this.#sections.find((section) => (section.attribute('group') ?? 'main') === 'main');
  }

  /** Arranges the members of a form; undefined if the model says nothing about it. */
  layout(properties: readonly string[], children: readonly string[]): FormLayout | undefined {
    const groups = new Map(
      this.#sections.flatMap((section) => {
        const group = this.#groupOf(section, properties);
        return group ? [[section, group]] : [];
      }),
    );
    const shownIn = (kind: string): (string | MemberGroup)[] =>
      this.#frames.flatMap(
        ({ frame, child, section }) => (frame.name === kind && (child ?? (section && groups.get(section)))) || [],
      );
    const [panels, tabs] = [shownIn('panel'), shownIn('tab')];

    const unframed = children.filter((child) => !panels.includes(child) && !tabs.includes(child));
    const hasOwnOrder = tabs.some((tab) => typeof tab !== 'string') || (tabs.length > 0 && unframed.length === 0);
    const looseGroups = [...groups.values()].filter((group) => !panels.includes(group) && !tabs.includes(group));
    const panelGroups = [...looseGroups, ...panels].map((panel) =>
      typeof panel === 'string' ? { members: [panel] } : panel,
    );
    const panelColumns = [...this.#sections, ...this.#frames.map(({ frame }) => frame)].map(
      (element) => this.#check.count(element, 'panel-cols') ?? 1,
    );
    const widest = panelColumns.reduce((a, b) => Math.max(a, b), 1);

    const layout: FormLayout = {
      columns: this.#main && !groups.has(this.#main) ? this.#check.count(this.#main, 'field-cols') : undefined,
      panelColumns: widest > 1 ? widest : undefined,
      groups: panelGroups.length > 0 ? panelGroups : undefined,
      tabs: hasOwnOrder ? [...tabs, ...unframed] : (this.#hasTabs && children.length > 0) || undefined,
    };
    return Object.values(layout).some((setting) => setting !== undefined) ? layout : undefined;
  }

  /** The main section holds the unlisted properties too, and is a group only if it has a title or a frame. */
  #groupOf(section: XmlElement, properties: readonly string[]): MemberGroup | undefined {
    const frame = this.#frames.find((framed) => framed.section === section)?.frame;
    const isMain = section === this.#main;
    const title = frame?.attribute('title') ?? section.attribute('title');
    if (isMain && title === undefined && !frame) return undefined;
    const members = isMain
      ? properties.filter((member) => (this.#fields.get(member)?.section ?? section) === section)
      : [...this.#fields].flatMap(([member, listed]) => (listed.section === section ? member : []));
    const columns = this.#check.count(frame, 'field-cols') ?? this.#check.count(section, 'field-cols');
    const fallback = frame?.name === 'tab' ? section.attribute('group') : undefined;
    return members.length > 0 ? { title: title ?? fallback, columns, members } : undefined;
  }
}

function descendants(element: XmlElement): XmlElement[] {
  return element.children(undefined, ns.ui).flatMap((child) => [child, ...descendants(child)]);
}
