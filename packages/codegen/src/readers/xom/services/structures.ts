import { camelCase, DistinctNames, pascalCase } from '../../../model/names.js';
import type { NamedType } from '../../../model/types.js';
import type { XmlElement } from '../../../parsers/xml/xml-element.js';
import type { Catalog } from '../catalog.js';
import type { Checker } from '../checker.js';
import { configOf, docOf, ns } from '../markup.js';
import type { TypeFacts, Types } from '../types/type-facts.js';
import { isListType, scalarOf } from '../types/wire-types.js';
import type { DomainObject, Field } from './objects.js';

interface Part {
  /** Its name in the model, and in JSON. */
  readonly name: string;
  readonly member: string;
  readonly element: XmlElement;
  readonly isList: boolean;
  readonly doc?: string;
}

export interface Param extends Part {
  readonly kind: 'param';
  /** Undefined after a fault. */
  readonly type?: TypeFacts;
  readonly isRequired: boolean;
  /** The field, or for a criterion the output, that it takes its defaults from. */
  readonly field?: Field;
}

export interface Nested extends Part {
  readonly kind: 'struct';
  readonly structure: Structure;
}

export interface Structure {
  /** The name of its type. */
  readonly name: string;
  readonly element: XmlElement;
  readonly module?: string;
  readonly owner?: NamedType['owner'];
  /** It is the `input` that holds an operation's separate arguments, and has no type of its own. */
  readonly isArgumentList?: boolean;
  readonly parts: (Param | Nested)[];
  /** The data objects that its params are added to. */
  readonly addedTo: Set<string>;
}

/** Where a structure is written. */
export interface Surroundings extends Pick<Structure, 'module' | 'owner'> {
  /** The fields that supply defaults; undefined if a fault has left them unknown. */
  readonly fields: ReadonlyMap<string, Field> | undefined;
  /** For the structure named `criteria`: the columns that it can filter by. */
  readonly columns?: ReadonlyMap<string, Field>;
}

/** Reads the named structures of a model, and then those that its operations write inline. */
export class Structures {
  readonly all: Structure[] = [];
  readonly #named = new Map<string, Structure>();
  readonly #names = new DistinctNames();
  readonly #catalog: Catalog;
  readonly #types: Types;
  readonly #check: Checker;

  constructor(catalog: Catalog, types: Types, objects: ReadonlyMap<string, DomainObject>, check: Checker) {
    this.#catalog = catalog;
    this.#types = types;
    this.#check = check;
    // They may refer to each other, so all exist before any is filled.
    for (const { name, element, module } of catalog.structs.values()) {
      this.#named.set(name, this.#declare({ name: pascalCase(name), element, module }));
    }
    for (const structure of this.#named.values()) {
      const { name, element, module } = structure;
      const hasObject = element.attributes.has('object');
      const fields = hasObject ? check.find(objects, 'object', element, 'object')?.fields : new Map();
      this.#fill(structure, { fields, module, owner: { kind: 'type', name } });
    }
  }

  /** The structure that an element refers to by an attribute, or else the one that it holds. */
  read(element: XmlElement, reference: string, name: string, surroundings: Surroundings): Structure | undefined {
    if (!element.attributes.has(reference)) {
      const { module, owner } = surroundings;
      return this.#fill(this.#declare({ name, element, module, owner }), surroundings);
    }
    const structure = this.#check.find(this.#named, 'structure', element, reference);
    if (structure) this.#addToObjects(structure, element);
    return structure;
  }

  /** An `input` whose children are separate arguments. Its name only starts those of the structures in it. */
  readArgumentList(element: XmlElement, name: string, surroundings: Surroundings): Structure {
    const structure: Structure = { name, element, isArgumentList: true, parts: [], addedTo: new Set() };
    this.all.push(structure);
    return this.#fill(structure, surroundings);
  }

  #declare(heading: Omit<Structure, 'parts' | 'addedTo'>): Structure {
    const structure: Structure = { ...heading, name: this.#names.claim(heading.name), parts: [], addedTo: new Set() };
    this.all.push(structure);
    return structure;
  }

  #fill(structure: Structure, surroundings: Surroundings): Structure {
    const parts = structure.element.children(undefined, ns.core).flatMap((element): (Param | Nested)[] => {
      const name = element.name === 'param' || element.name === 'struct' ? this.#check.needName(element) : undefined;
      if (name === undefined) return [];
      const isList = this.#check.flag(element, 'list') ?? false;
      const part: Part = { name, member: camelCase(name), element, isList, doc: docOf(element) };
      if (element.name === 'param') return [this.#param(part, surroundings)];
      const nested = this.read(element, 'ref', `${structure.name}_${pascalCase(name)}`, within(name, surroundings));
      return nested ? [{ ...part, kind: 'struct', structure: nested }] : [];
    });
    for (const part of this.#check.distinct('parameter', parts)) structure.parts.push(part);
    this.#addToObjects(structure, structure.element);
    return structure;
  }

  #addToObjects(structure: Structure, element: XmlElement): void {
    for (const addition of configOf(element, ns.xfk, 'add-to-object')) {
      const target = this.#check.find(this.#catalog.dataObjects, 'data object', addition, 'class');
      if (target) structure.addedTo.add(target.name);
    }
  }

  #param(part: Part, { fields }: Surroundings): Param {
    const { name, element } = part;
    const field = fields?.get(name);
    const hasType = element.attributes.has('type');
    if (!hasType && fields && !field) {
      const hint = this.#check.diagnostics.suggest(name, fields.keys(), 'add type="…"');
      this.#check.diagnostics.error(
        `parameter '${name}' has no type, and no field has its name`,
        element.at('name'),
        hint,
      );
    }
    const type = hasType ? this.#check.find(this.#types, 'type', element, 'type') : field?.type;
    if (type && !scalarOf(type)) this.#reportShapeless(type, element);
    return {
      ...part,
      kind: 'param',
      type,
      field,
      isList: part.isList || (type !== undefined && isListType(type)),
      isRequired: this.#check.flag(element, 'required') ?? field?.isRequired ?? false,
      doc: part.doc ?? field?.doc,
    };
  }

  #reportShapeless({ name, clr }: TypeFacts, param: XmlElement): void {
    const { diagnostics } = this.#check;
    const hint = "base it on a type such as 'string', or give it a clr:type";
    if (clr === undefined) diagnostics.error(`type '${name}' does not say what it is in JSON`, param.at('type'), hint);
    else diagnostics.warning(`type '${name}' is the C# type '${clr}', so any value is accepted`, param.at('type'));
  }
}

/** The surroundings of a structure argument. A criterion may have the name of a column that no field has. */
export function within(argument: string, { columns, ...surroundings }: Surroundings): Surroundings {
  const { fields } = surroundings;
  if (argument !== 'criteria' || !columns || !fields) return surroundings;
  return { ...surroundings, fields: new Map([...columns, ...fields]) };
}

export function paramsOf(structure: Structure | undefined): Param[] {
  return structure?.parts.filter((part) => part.kind === 'param') ?? [];
}

export function nestedIn({ parts }: { readonly parts: readonly (Param | Nested)[] }): Structure[] {
  return parts.flatMap((part) => (part.kind === 'struct' ? [part.structure] : []));
}
