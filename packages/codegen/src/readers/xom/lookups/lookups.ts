import type { Choice } from '../../../model/data-objects.js';
import { groupBy } from '../../../model/grouping.js';
import type { Constants, IdType, Lookup } from '../../../model/lookups.js';
import { DistinctNames, pascalCase } from '../../../model/names.js';
import type { Member, Type } from '../../../model/types.js';
import type { XmlElement } from '../../../parsers/xml/xml-element.js';
import { declarationOf } from '../catalog.js';
import type { Resolved } from '../resolved.js';
import type { XomOperation } from '../services/operations.js';
import { paramsOf } from '../services/structures.js';
import type { StaticEnum } from '../types/static-enums.js';
import { type EnumReference, isOperator, type TypeFacts } from '../types/type-facts.js';
import { idTypeOf, scalarOf } from '../types/wire-types.js';
import { type EnumCache, readEnumCaches } from './enum-caches.js';
import { idOf, itemsOf } from './static-tables.js';

/**
 * The constants and lookups of a model's enums, static and dynamic. An id has the type that the wire gives it, so an
 * enum has a table for each type of id that it is used with; nearly always that is one.
 */
export class Lookups {
  readonly constants: Constants[] = [];
  readonly tables: Lookup[] = [];
  readonly #resolved: Resolved;
  readonly #names = new DistinctNames();
  /** For each enum, the types that refer to it, those that parameters use first. */
  readonly #users: ReadonlyMap<string | undefined, readonly TypeFacts[]>;
  readonly #tableNames = new Map<string, Map<IdType, string>>();
  readonly #enumTypes = new Map<string, Type>();

  constructor(resolved: Resolved) {
    const { types, enums, structures } = resolved;
    this.#resolved = resolved;
    const used = structures.flatMap(paramsOf).flatMap(({ type }) => type ?? []);
    const declared = [...types.values()].flatMap((type) => type ?? []);
    this.#users = groupBy(new Set([...used, ...declared]), (type) => type.enum?.name);

    const needed = new Set(used.map((type) => !isOperator(type) && type.enum?.name));
    for (const entry of enums.values()) {
      if (entry && !entry.isAbstract && (!entry.isBuiltIn || needed.has(entry.name))) this.#addStatic(entry);
    }

    const dynamic = this.#addDynamic();
    for (const { enum: reference } of declared) if (reference) this.#follow(reference, dynamic);
  }

  /** Where a property of a type gets its items. */
  choiceOf(type: TypeFacts): Choice {
    const id = idTypeOf(type);
    return { id, lookup: type.enum && this.#tableNames.get(type.enum.name)?.get(id), accept: type.enum?.accept };
  }

  /** The values that a type of texts is limited to, if the model lists them. */
  enumTypeOf({ enum: reference }: TypeFacts): Type | undefined {
    return reference && reference.accept !== 'any' ? this.#enumTypes.get(reference.name) : undefined;
  }

  /** Adds the tables of the enum caches, and gives these by their names, which static enums must not have. */
  #addDynamic(): Map<string, XmlElement> {
    const { catalog, operations, check } = this.#resolved;
    const dynamic = new Map<string, XmlElement>();
    const siblings = groupBy(operations, ({ object }) => object);
    for (const cache of readEnumCaches(operations, check)) {
      const { name, element, operation } = cache;
      if (name !== undefined) {
        const declared = catalog.enums.get(name);
        const first = declared && !declared.isBuiltIn ? declared.element : dynamic.get(name);
        if (first) check.diagnostics.duplicate('enum', name, element.at('enum-name'), first);
        else dynamic.set(name, element);
      }
      if (operation.arguments.length > 0) this.#addLoader(cache, siblings.get(operation.object) ?? []);
      else if (name !== undefined) this.#addServed(name, cache);
    }
    return dynamic;
  }

  /** Checks a type's reference to an enum, and adds the table of one that only the server has. */
  #follow({ name, element, isCustom }: EnumReference, dynamic: ReadonlyMap<string, XmlElement>): void {
    const { enums, check } = this.#resolved;
    if (enums.get(name)?.isAbstract) {
      check.diagnostics.error(`enum '${name}' is abstract`, element.at('ref'), 'refer to one that is based on it');
    }
    if (enums.has(name) || dynamic.has(name) || this.#tableNames.has(name)) return;
    const advice = 'declare it, or add custom="true" if only the server has it';
    if (isCustom) this.#addServed(name);
    else check.unknown('enum', name, [...enums.keys(), ...dynamic.keys()], element.at('ref'), advice);
  }

  #idTypesOf(name: string, unused: IdType = 'string'): [IdType, ...IdType[]] {
    const [first = unused, ...others] = new Set(this.#users.get(name)?.map(idTypeOf));
    return [first, ...others];
  }

  #addTables(name: string, idTypes: readonly IdType[], declare: (exported: string, id: IdType) => Lookup): void {
    const tables = idTypes.map((id, index) => {
      const exported = this.#names.claim(`${pascalCase(name)}${index > 0 ? pascalCase(id) : ''}Table`);
      this.tables.push(declare(exported, id));
      return [id, exported] as const;
    });
    this.#tableNames.set(name, new Map(tables));
  }

  #addStatic(entry: StaticEnum): void {
    const { structures, check } = this.#resolved;
    const items = [...entry.items.values()];
    const idTypes = this.#idTypesOf(entry.name);
    const [idType] = idTypes;
    // A structure may have the name of an enum, and keeps it.
    const wanted = pascalCase(entry.name);
    const name = this.#names.claim(
      structures.some((structure) => structure.name === wanted) ? `${wanted}Enum` : wanted,
    );
    this.constants.push({
      ...declarationOf(entry, name),
      items: items.map((item) => ({ name: pascalCase(item.name), value: idOf(item, idType, check), doc: item.doc })),
    });
    if (items.length > 0) {
      const constants = idType === 'string' ? name : undefined;
      this.#enumTypes.set(entry.name, { kind: 'enum', values: items.map(({ value }) => value), constants });
    }
    this.#addTables(entry.name, idTypes, (exported, id) => ({
      ...declarationOf(entry, exported),
      kind: 'static',
      table: entry.name,
      items: itemsOf(entry, id, check),
      int64: id === 'int64',
    }));
  }

  /** A table without parameters is cached by the server, which serves it by name. */
  #addServed(name: string, cache?: EnumCache): void {
    const { id, text, active } = cache?.columns ?? {};
    const members = paramsOf(cache?.operation.output)
      .filter((param) => param !== id && param !== text && param !== active)
      .map(({ member, type, isList, doc }): Member => {
        const item = (type && scalarOf(type)) ?? { kind: 'any' };
        // A list that has one value is served as that value.
        return { name: member, doc, type: isList ? { kind: 'union', options: [item, { kind: 'array', item }] } : item };
      });
    const additional: Type | undefined = cache?.columns?.pairs && { kind: 'any' };
    this.#addTables(name, this.#idTypesOf(name, idTypeOf(id?.type)), (exported, idType) => ({
      ...(cache ? declarationOf(cache.operation, exported) : { name: exported }),
      kind: 'served',
      table: name,
      dialect: 'xomega',
      id: idType,
      attributes: { kind: 'object', members, additional },
    }));
  }

  /** A table with parameters is loaded by its operation, and is out of date after any write to the same object. */
  #addLoader({ name, element, operation, columns }: EnumCache, siblings: readonly XomOperation[]): void {
    const { diagnostics } = this.#resolved.check;
    if (!columns || !operation.route) return;
    const { id, text, active, table, pairs } = columns;
    const { object, reference } = operation;
    const exported = this.#names.claim(`${pascalCase(object.name)}${pascalCase(operation.name)}CacheLoader`);
    const writes = siblings.filter(({ type, route }) => route && ['create', 'update', 'delete'].includes(type ?? ''));
    this.tables.push({
      ...declarationOf(operation, exported),
      kind: 'loaded',
      table: name ?? '',
      operation: reference,
      id: id.member,
      text: text.member,
      active: active?.member,
      tableMember: table?.member,
      pairs,
      invalidatedBy: writes.map((write) => write.reference),
    });
    if (name === undefined) return;

    const idType = idTypeOf(id.type);
    this.#tableNames.set(name, new Map([[idType, exported]]));
    for (const user of this.#users.get(name)?.filter((type) => idTypeOf(type) !== idType) ?? []) {
      const message = `the ids of enum '${name}' are not of the kind that its type '${user.name}' holds`;
      diagnostics.warning(message, element.at('id-param'), 'give both the same base type');
    }
  }
}
