import type { Declaration } from '../../model/declaration.js';
import type { XmlElement } from '../../parsers/xml/xml-element.js';
import { builtInModule } from './built-ins/built-ins.js';
import type { Checker } from './checker.js';
import { docOf, ns, select } from './markup.js';

/** A named element of a model. */
export interface Entry {
  readonly name: string;
  readonly element: XmlElement;
  readonly module?: string;
  readonly isBuiltIn?: boolean;
}

export type Table = ReadonlyMap<string, Entry>;

/** Everything that the files of a model declare. Names are global, and each kind has a table of its own. */
export interface Catalog {
  readonly types: Table;
  readonly fieldsets: Table;
  readonly enums: Table;
  readonly structs: Table;
  /** The root objects. */
  readonly objects: Table;
  readonly dataObjects: Table;
  readonly views: Table;
  readonly typeConfigs: readonly XmlElement[];
  readonly layouts: readonly XmlElement[];
}

export function readCatalog(roots: readonly XmlElement[], check: Checker): Catalog {
  function tableOf(what: string, namespace: string, section: string, item: string, key = 'name'): Table {
    const table = new Map<string, Entry>();
    for (const root of [...roots, builtInModule()]) {
      const isBuiltIn = root === builtInModule();
      for (const element of select(root, namespace, section, item)) {
        const name = check.need(element, key);
        if (name === undefined) continue;
        const first = table.get(name);
        if (!first) table.set(name, { name, element, module: root.attribute('name'), isBuiltIn });
        else if (!isBuiltIn) check.diagnostics.duplicate(what, name, element.at(key), first.element);
      }
    }
    return table;
  }

  return {
    types: tableOf('type', ns.core, 'types', 'type'),
    fieldsets: tableOf('fieldset', ns.core, 'fieldsets', 'fieldset'),
    enums: tableOf('enum', ns.core, 'enums', 'enum'),
    structs: tableOf('structure', ns.core, 'structs', 'struct'),
    objects: tableOf('object', ns.core, 'objects', 'object'),
    dataObjects: tableOf('data object', ns.xfk, 'data-objects', 'data-object', 'class'),
    views: tableOf('view', ns.ui, 'views', 'view'),
    typeConfigs: roots.flatMap((root) => select(root, ns.core, 'types', 'type-config')),
    layouts: roots.flatMap((root) => select(root, ns.ui, 'layout-config', 'layout')),
  };
}

/** What every declaration of the Model takes from its element. */
export function declarationOf({ element, module }: Pick<Entry, 'element' | 'module'>, name: string): Declaration {
  return { name, module, source: element.file.path, doc: docOf(element) };
}
