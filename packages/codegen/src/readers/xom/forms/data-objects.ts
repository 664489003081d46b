import type { Child, DataObject, Property } from '../../../model/data-objects.js';
import { groupBy } from '../../../model/grouping.js';
import { camelCase } from '../../../model/names.js';
import { declarationOf, type Entry } from '../catalog.js';
import type { Lookups } from '../lookups/lookups.js';
import { configOf, docOf, ns } from '../markup.js';
import type { Resolved } from '../resolved.js';
import { criteriaOf } from '../services/operations.js';
import { type Encoding, pagingOf } from '../services/searches.js';
import type { Structure } from '../services/structures.js';
import { Calls } from './calls.js';
import { criteriaProperties } from './criteria.js';
import { Display, type MemberNames } from './display.js';
import { Arrangement } from './layout.js';
import { type Merged, mergeParams, propertyOf } from './properties.js';
import { isKey, Usage } from './usage.js';

/** A data object, with the names by which links refer to its members. */
export interface Form extends Entry {
  readonly object: DataObject;
  readonly properties: MemberNames;
}

/** Reads the data objects. Their properties are the params of the structures that are added to them. */
export function readForms(resolved: Resolved, lookups: Lookups): Map<string, Form> {
  const { catalog, structures, operations, encodings, check } = resolved;
  const usage = new Usage(operations);
  const calls = new Calls(operations, check);
  const additions = groupBy(
    structures.flatMap((structure) => [...structure.addedTo].map((object) => ({ object, structure }))),
    ({ object }) => object,
  );
  const sourcesOf = (object: string): Structure[] => additions.get(object)?.map(({ structure }) => structure) ?? [];
  const isList = (entry: Entry | undefined): boolean => check.flag(entry?.element, 'list') ?? false;

  /** Undefined unless the data object is the criteria of a search. */
  function encodingOf(object: string): Encoding | undefined {
    if (isList(catalog.dataObjects.get(object))) return undefined;
    return sourcesOf(object).flatMap((source) => encodings.get(source) ?? [])[0];
  }

  function memberOf(occurrences: Merged, display: Display): Property {
    const { param } = occurrences[0];
    const property = propertyOf(param, display.fieldOf(param.member), lookups, check);
    const isEditable = property.editable ?? usage.isEditable(occurrences);
    return {
      ...property,
      doc: occurrences.find((occurrence) => occurrence.param.doc)?.param.doc,
      key: isKey(occurrences),
      required: usage.isRequired(occurrences),
      editable: isEditable && usage.isGivenOnce(occurrences) ? 'new' : isEditable,
    };
  }

  function readForm(entry: Entry): Form {
    const { name, element } = entry;
    const sources = sourcesOf(name);
    const merged = mergeParams(name, sources, check);
    const params = [...merged.values()].map(([{ param }]) => param);
    const added = readChildren(entry, merged, resolved);
    warnOfOrphans(name, sources, new Set(added.map(({ member }) => member)), resolved);

    const properties = new Map(params.map((param) => [param.name, param.member]));
    const display = new Display(element, properties, check);
    const childNames = new Map(added.map((child) => [child.name, child.member]));
    const arrangement = new Arrangement(element, display, [...merged.keys()], childNames, check);
    const declaration = { ...declarationOf(entry, name), customize: check.flag(element, 'customize') };
    const formOf = (object: DataObject): Form => ({ ...entry, object, properties });

    const encoding = encodingOf(name);
    if (encoding) {
      return formOf({
        ...declaration,
        kind: 'criteria',
        members: criteriaProperties(params, encoding, display, resolved, lookups),
      });
    }
    const children = added.map(
      ({ member, object, doc }): Child => ({
        kind: 'child',
        name: member,
        object,
        doc,
        label: arrangement.titleOf(member),
      }),
    );
    const members = [...[...merged.values()].map((occurrences) => memberOf(occurrences, display)), ...children];
    if (isList(entry)) {
      const read = calls.ofList(name);
      const criteria = [...((read && criteriaOf(read)?.structure.addedTo) ?? [])].find(encodingOf);
      return formOf({
        ...declaration,
        kind: 'list',
        members,
        read: read?.reference,
        criteria,
        ...(read && pagingOf(read, check)),
      });
    }
    const [read, create, update, remove] = (['read', 'create', 'update', 'delete'] as const).map(
      (type) => calls.ofObject(name, type)?.reference,
    );
    const layout = arrangement.layout();
    // A lone create saves a stored record too.
    const saves = { create, update: update ?? create };
    return formOf({ ...declaration, kind: 'object', members, read, ...saves, delete: remove, layout });
  }

  return new Map([...catalog.dataObjects].map(([name, entry]) => [name, readForm(entry)]));
}

interface AddedChild extends Pick<Entry, 'name' | 'element'>, Pick<Child, 'object' | 'doc'> {
  readonly member: string;
}

function readChildren(
  parent: Entry,
  properties: ReadonlyMap<string, Merged>,
  { catalog, check }: Resolved,
): AddedChild[] {
  const children = parent.element.children('add-child', ns.xfk).flatMap((element) => {
    const name = check.needName(element);
    const object = check.find(catalog.dataObjects, 'data object', element, 'class')?.name ?? '';
    if (name === undefined) return [];
    const member = camelCase(name);
    const property = properties.get(member);
    if (property) check.diagnostics.duplicate('member', name, element.at('name'), property[0].param.element);
    return [{ name, member, element, object, doc: docOf(element) }];
  });
  return check.distinct('child', children);
}

/** A nested structure exchanges its data with the child of its name. */
function warnOfOrphans(
  object: string,
  sources: readonly Structure[],
  children: ReadonlySet<string>,
  { check }: Resolved,
): void {
  for (const part of sources.flatMap(({ parts, isArgumentList }) => (isArgumentList ? [] : parts))) {
    if (part.kind !== 'struct' || children.has(part.member)) continue;
    if (check.flag(configOf(part.element, ns.xfk, 'handling')[0], 'custom')) continue;
    check.diagnostics.warning(
      `data object '${object}' has no child for the structure '${part.name}'`,
      part.element,
      'add an xfk:add-child of that name, or <xfk:handling custom="true"/> to the config of the structure',
    );
  }
}
