import type { Choice } from '../../../model/data-objects.js';
import { groupBy } from '../../../model/grouping.js';
import type { XmlElement } from '../../../parsers/xml/xml-element.js';
import type { Catalog, Entry } from '../catalog.js';
import type { Checker } from '../checker.js';
import { configOf, ns } from '../markup.js';
import { inherit } from './inheritance.js';
import { lineageOf } from './property-classes.js';

/** The enum whose items a type's values are ids of. */
export interface EnumReference {
  readonly name: string;
  readonly element: XmlElement;
  /** Only the server knows it. */
  readonly isCustom: boolean;
  readonly accept: Choice['accept'];
}

/** What a type says. Each fact comes from the nearest type on its chain of bases that states it. */
export interface TypeFacts {
  readonly name: string;
  readonly size?: number;
  readonly enum?: EnumReference;
  /** The C# type, which decides what it is in JSON. */
  readonly clr?: string;
  /** Its property class, then the nearest one that the framework has, then that one's ancestors. */
  readonly classes: readonly string[];
  readonly isMultiple: boolean;
  /** Which of the base types that mean something by their name it is, or derives from. */
  readonly marks: readonly Mark[];
}

const markedTypes = ['memo', 'plain password', 'date time offset', 'suggest string', 'operator'] as const;
type Mark = (typeof markedTypes)[number];

export type Types = ReadonlyMap<string, TypeFacts | undefined>;

const acceptance = { 'any-item': 'known', 'active-item': 'active', none: 'any' } as const;

export function readTypes(catalog: Catalog, check: Checker): Types {
  const configs = groupBy(catalog.typeConfigs, (config) => check.find(catalog.types, 'type', config, 'type'));

  function derive(entry: Entry, base: TypeFacts | undefined): TypeFacts {
    const { name, element } = entry;
    const extension = (namespace: string, local: string): XmlElement | undefined =>
      configOf(element, namespace, local)[0] ??
      configs.get(entry)?.flatMap((config) => config.children(local, namespace))[0];
    const property = extension(ns.xfk, 'property');
    const marks = [...(base?.marks ?? []), ...markedTypes.filter((mark) => mark === name)];
    return {
      name,
      size: sizeOf(element, base),
      enum: enumOf(element, marks) ?? base?.enum,
      clr: extension(ns.clr, 'type')?.attribute('name') ?? base?.clr,
      classes: classesOf(property, base?.classes ?? []),
      isMultiple: check.flag(property, 'multi-value') ?? base?.isMultiple ?? false,
      marks,
    };
  }

  function sizeOf(element: XmlElement, base: TypeFacts | undefined): number | undefined {
    const isUnlimited = /^(max|-1|0)$/i.test(element.attribute('size') ?? '');
    return isUnlimited ? undefined : (check.count(element, 'size') ?? base?.size);
  }

  function enumOf(type: XmlElement, marks: readonly Mark[]): EnumReference | undefined {
    const element = type.child('enum', ns.core);
    const name = element && check.need(element, 'ref');
    if (!element || name === undefined) return undefined;
    const usual = marks.includes('suggest string') ? 'none' : 'any-item';
    const validation = check.oneOf(element, 'validation', ['any-item', 'active-item', 'none']) ?? usual;
    return { name, element, isCustom: check.flag(element, 'custom') ?? false, accept: acceptance[validation] };
  }

  return inherit(catalog.types, 'type', check, derive);
}

function classesOf(property: XmlElement | undefined, inherited: readonly string[]): readonly string[] {
  const own = property?.attribute('class');
  if (own === undefined) return inherited;
  const standIn = lineageOf(property?.attribute('tsClass') ?? '') ?? inherited.filter(lineageOf);
  return lineageOf(own) ?? [own, ...standIn];
}

export function isOperator(type: TypeFacts | undefined): boolean {
  return type !== undefined && (type.classes.includes('OperatorProperty') || type.marks.includes('operator'));
}
