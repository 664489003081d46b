import type { FormLayout, MemberGroup } from '../../../model/data-objects.js';
import type { XmlElement } from '../../../parsers/xml/xml-element.js';
import type { Checker } from '../checker.js';
import { ns, titleCase } from '../markup.js';
import { type Display, type MemberNames, mainGroup, memberNamed } from './display.js';

/** A group of fields or a child, and how many like it fill a row. */
interface Panel extends MemberGroup {
  readonly perRow: number;
}

/** Reads the panels and tabs of a data object's `ui:display`. */
export class Arrangement {
  readonly #display: Display;
  readonly #check: Checker;
  readonly #properties: readonly string[];
  readonly #children: readonly string[];
  readonly #hasTabs: boolean;
  /** The outermost panels and tabs. */
  readonly #frames: readonly XmlElement[];
  /** What each panel or tab, at any depth, shows by itself. */
  readonly #childOf = new Map<XmlElement, string | undefined>();
  readonly #groupOf = new Map<XmlElement, string | undefined>();

  constructor(
    object: XmlElement,
    display: Display,
    properties: readonly string[],
    children: MemberNames,
    check: Checker,
  ) {
    this.#display = display;
    this.#check = check;
    this.#properties = properties;
    this.#children = [...children.values()];
    const elements = object.children('display', ns.ui);
    this.#frames = elements.flatMap(framesIn);
    this.#hasTabs = elements.flatMap(descendants).some(({ name }) => name === 'tabs');
    for (const frame of elements.flatMap(descendants).filter(isFrame)) {
      if (frame.attributes.has('child'))
        this.#childOf.set(frame, memberNamed(children, 'child', frame, 'child', check));
      else if (framesIn(frame).length === 0) this.#groupOf.set(frame, this.#groupNamedBy(frame));
    }
  }

  titleOf(child: string): string | undefined {
    return [...this.#childOf].find(([, shown]) => shown === child)?.[0].attribute('title');
  }

  /** Undefined if the model leaves everything to the form. */
  layout(): FormLayout | undefined {
    const framedGroups = new Set(this.#groupOf.values());
    const framedChildren = new Set(this.#childOf.values());
    const otherChildren = this.#children.filter((child) => !framedChildren.has(child));
    const otherGroups = [...this.#display.sections.keys()].filter((group) => !framedGroups.has(group));
    const panels = [
      ...otherGroups.filter((group) => this.#isPanel(group)).map((group) => this.#fieldPanel(group)),
      ...this.#frames.filter(({ name }) => name === 'panel').map((frame) => this.#panel(frame)),
    ].filter(({ members }) => members.length > 0);

    const perRow = Math.max(1, ...panels.map((panel) => panel.perRow));
    if (perRow > 1 && !this.#hasTabs) panels.push(...otherChildren.map((child) => ({ members: [child], perRow: 1 })));
    const groups = panels.map(({ perRow: own, ...group }) => ({
      ...group,
      wide: (own === 1 && perRow > 1) || undefined,
    }));

    const isMainLoose = !framedGroups.has(mainGroup) && !this.#isPanel(mainGroup);
    const layout: FormLayout = {
      columns: isMainLoose ? this.#check.count(this.#display.sections.get(mainGroup), 'field-cols') : undefined,
      panelColumns: perRow > 1 ? perRow : undefined,
      groups: groups.length > 0 ? groups : undefined,
      tabs: this.#tabs(otherChildren),
    };
    return Object.values(layout).some((setting) => setting !== undefined) ? layout : undefined;
  }

  /** Once there are tabs, each child that has no other place gets one. */
  #tabs(otherChildren: readonly string[]): FormLayout['tabs'] {
    const listed = this.#frames
      .filter(({ name }) => name === 'tab')
      .flatMap((frame): (string | MemberGroup)[] => {
        const { title, columns, members } = this.#panel(frame);
        if (members.length === 0) return [];
        return this.#childOf.has(frame) ? members : [{ title, columns, members }];
      });
    const hasOwnOrder =
      listed.some((tab) => typeof tab !== 'string') || (listed.length > 0 && otherChildren.length === 0);
    if (hasOwnOrder) return [...listed, ...otherChildren];
    return (this.#hasTabs && this.#children.length > 0) || undefined;
  }

  #groupNamedBy(frame: XmlElement): string | undefined {
    const name = frame.attribute('group');
    if (name === undefined) return frame.name === 'panel' ? mainGroup : undefined;
    return name === mainGroup || this.#check.find(this.#display.sections, 'group', frame, 'group') ? name : undefined;
  }

  /** The main fields need no panel unless they have a title or share their row. */
  #isPanel(group: string): boolean {
    const { title, perRow } = this.#fieldPanel(group);
    return group !== mainGroup || title !== undefined || perRow > 1;
  }

  #fieldPanel(group: string): Panel {
    const section = this.#display.sections.get(group);
    return {
      title: section?.attribute('title') ?? (group === mainGroup ? undefined : titleCase(group)),
      columns: this.#check.count(section, 'field-cols'),
      members: this.#display.membersOf(group, this.#properties),
      perRow: this.#check.count(section, 'panel-cols') ?? 1,
    };
  }

  /** What a frame says overrides what its group does. One that holds others shows all their members together. */
  #panel(frame: XmlElement): Panel {
    const [child, group] = [this.#childOf.get(frame), this.#groupOf.get(frame)];
    const perRow = this.#check.count(frame, 'panel-cols');
    if (child !== undefined) return { members: [child], perRow: perRow ?? 1 };
    const parts = group === undefined ? framesIn(frame).map((inner) => this.#panel(inner)) : [this.#fieldPanel(group)];
    const [first] = parts;
    return {
      title: frame.attribute('title') ?? first?.title,
      columns: this.#check.count(frame, 'field-cols') ?? first?.columns,
      members: parts.flatMap(({ members }) => members),
      perRow: perRow ?? first?.perRow ?? 1,
    };
  }
}

function isFrame({ name }: XmlElement): boolean {
  return name === 'panel' || name === 'tab';
}

function framesIn(element: XmlElement): XmlElement[] {
  return element.children(undefined, ns.ui).flatMap((child) => (isFrame(child) ? child : framesIn(child)));
}

function descendants(element: XmlElement): XmlElement[] {
  return element.children(undefined, ns.ui).flatMap((child) => [child, ...descendants(child)]);
}
