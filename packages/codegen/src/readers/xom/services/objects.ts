import type { XmlElement } from '../../../parsers/xml/xml-element.js';
import type { Catalog, Entry } from '../catalog.js';
import type { Checker } from '../checker.js';
import { docOf, ns, select } from '../markup.js';
import type { TypeFacts, Types } from '../types/type-facts.js';

/** A field gives no code. It supplies the defaults of the parameters that have its name. */
export interface Field {
  readonly name: string;
  readonly element: XmlElement;
  /** Undefined after a fault. */
  readonly type?: TypeFacts;
  readonly isRequired: boolean;
  /** Set only on the object that declares the key, not on those that inherit it. */
  readonly key?: 'serial' | 'supplied' | 'reference';
  readonly doc?: string;
}

/** An object or a subobject. Its name is the full, dotted one. */
export interface DomainObject extends Entry {
  /** Its own name, after those of its ancestors. */
  readonly path: readonly [string, ...string[]];
  /** Its own fields, and its parent's key. */
  readonly fields: ReadonlyMap<string, Field>;
}

export function readObjects(catalog: Catalog, types: Types, check: Checker): Map<string, DomainObject> {
  const keyOf = (element: XmlElement): Field['key'] => check.oneOf(element, 'key', ['serial', 'supplied', 'reference']);

  function readField(element: XmlElement, overridden?: Field): Field[] {
    const name = check.needName(element);
    if (name === undefined) return [];
    const type =
      overridden && !element.attributes.has('type') ? overridden.type : check.find(types, 'type', element, 'type');
    const isRequired = check.flag(element, 'required') ?? overridden?.isRequired ?? false;
    return [{ name, element, type, isRequired, key: keyOf(element), doc: docOf(element) ?? overridden?.doc }];
  }

  const fieldsets = new Map(
    [...catalog.fieldsets].map(([name, { element }]) => {
      const fields = element.children('field', ns.core).flatMap((field) => readField(field));
      return [name, new Map(check.distinct('field', fields).map((field) => [field.name, field]))];
    }),
  );

  function insertFieldset(reference: XmlElement): Field[] {
    const declared = check.find(fieldsets, 'fieldset', reference, 'ref');
    if (!declared) return [];
    const required = check.flag(reference, 'required');
    const fields = new Map(
      [...declared].map(([name, field]) => [name, { ...field, isRequired: required ?? field.isRequired }]),
    );
    for (const element of reference.children('field', ns.core)) {
      const overridden = check.find(fields, 'field', element, 'name');
      for (const field of overridden ? readField(element, overridden) : []) fields.set(field.name, field);
    }
    const [prefix, key] = [reference.attribute('name'), keyOf(reference)];
    return [...fields.values()].map((field) => ({
      ...field,
      name: prefix ? `${prefix} ${field.name}` : field.name,
      element: reference,
      key: key ?? field.key,
    }));
  }

  const objects = new Map<string, DomainObject>();

  function addObject(entry: Entry, path: DomainObject['path'], parentKey: readonly Field[]): void {
    const declared = select(entry.element, ns.core, 'fields')
      .flatMap((fields) => fields.children(undefined, ns.core))
      .flatMap((child) =>
        child.name === 'field' ? readField(child) : child.name === 'fieldset' ? insertFieldset(child) : [],
      );
    const own = check.distinct('field', declared);
    const fields = new Map([...parentKey, ...own].map((field) => [field.name, field]));
    objects.set(entry.name, { ...entry, path, fields });

    const ownKey = own.filter(({ key }) => key).map((field) => ({ ...field, key: undefined, isRequired: true }));
    const primaryKey = own.some(({ key }) => key === 'serial') ? ownKey : [...parentKey, ...ownKey];
    for (const element of select(entry.element, ns.core, 'subobjects', 'object')) {
      const ownName = check.needName(element);
      if (ownName === undefined) continue;
      const name = `${entry.name}.${ownName}`;
      const first = objects.get(name) ?? catalog.objects.get(name);
      if (first) check.diagnostics.duplicate('object', name, element.at('name'), first.element);
      else addObject({ name, element, module: entry.module }, [...path, ownName], primaryKey);
    }
  }

  for (const entry of catalog.objects.values()) addObject(entry, [entry.name], []);
  return objects;
}
