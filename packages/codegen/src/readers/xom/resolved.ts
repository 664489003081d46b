import type { ReadSettings } from '../reader.js';
import type { Catalog } from './catalog.js';
import type { Checker } from './checker.js';
import { readObjects } from './services/objects.js';
import { readOperations, type XomOperation } from './services/operations.js';
import { type Encodings, encodingsOf } from './services/searches.js';
import { type Structure, Structures } from './services/structures.js';
import { readStaticEnums, type StaticEnums } from './types/static-enums.js';
import { readTypes, type Types } from './types/type-facts.js';

/** A model in Xomega's own terms, with its references followed and its defaults filled in. */
export interface Resolved {
  readonly catalog: Catalog;
  readonly check: Checker;
  readonly types: Types;
  readonly enums: StaticEnums;
  readonly structures: readonly Structure[];
  readonly operations: readonly XomOperation[];
  readonly encodings: Encodings;
}

export function resolve(catalog: Catalog, settings: ReadSettings, check: Checker): Resolved {
  const types = readTypes(catalog, check);
  const objects = readObjects(catalog, types, check);
  const structures = new Structures(catalog, types, objects, check);
  const operations = readOperations(objects.values(), structures, check);
  const encodings = encodingsOf(operations, catalog, settings);
  return {
    catalog,
    check,
    types,
    enums: readStaticEnums(catalog, check),
    structures: structures.all,
    operations,
    encodings,
  };
}
