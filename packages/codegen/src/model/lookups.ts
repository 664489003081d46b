import type { Declaration, Documented, Json, Scalar } from './declaration.js';
import type { DialectName, OperationReference } from './services.js';
import type { ObjectType } from './types.js';

/** Named values, exported as one object. The emitter makes the names legal and distinct. */
export interface Constants extends Declaration {
  items: (Documented & { name: string; value: Scalar })[];
}

/** What an id is in JSON. An `int64` follows the setting of that name. */
export type IdType = 'string' | 'number' | 'int64' | 'boolean';

export interface LookupItem {
  id: string | number | boolean;
  text: string;
  active?: boolean;
  attributes?: Record<string, Json>;
  /** Its text by locale. */
  translations?: Record<string, string>;
}

interface Table extends Declaration {
  /** What messages and servers call the table: `binding`, where the name is `BindingTable`. */
  table: string;
}

/** A table whose items are in the model. */
export interface StaticLookup extends Table {
  kind: 'static';
  items: LookupItem[];
  /** Its ids are 64-bit integers, and follow the `int64` setting. */
  int64?: boolean;
  /** Its items are offered in this order, rather than by their texts. */
  ordered?: boolean;
}

/** A table that a server has under its name. */
export interface ServedLookup extends Table {
  kind: 'served';
  dialect: DialectName;
  id: IdType;
  /** The attribute that identifies an item, where that is not its code. */
  idAttribute?: string;
  /** Its own route, in a dialect that has no common one. */
  path?: string;
  attributes?: ObjectType;
}

/** A table made of the rows of a list operation, whose arguments are its parameters. */
export interface LoadedLookup extends Table {
  kind: 'loaded';
  operation: OperationReference;
  /** The members of a row that hold an item's id, text and active flag. */
  id: string;
  text: string;
  active?: string;
  /** The member that names each row's table, where one reply fills several. */
  tableMember?: string;
  /** A row's list of name and value pairs, which become attributes beside its own members. */
  pairs?: { list: string; name: string; value: string };
  /** The dotted path of the rows, in a reply that wraps them. */
  rows?: string;
  invalidatedBy?: OperationReference[];
}

/** How a server searches a list for typed text. The settings mean what they do in `recordLookup`. */
export interface RecordSearch {
  field: string;
  wildcard?: string;
  exact?: boolean;
}

/** The records of a list of any size, which references name. The settings mean what they do in `recordLookup`. */
export interface RecordsLookup extends Table {
  kind: 'records';
  list: OperationReference;
  id: string;
  idType: IdType;
  text: string[];
  search?: RecordSearch;
  ids?: string;
  read?: { operation: OperationReference; argument: string; record?: string };
  arguments?: Record<string, Json>;
  invalidatedBy?: OperationReference[];
}

export type Lookup = StaticLookup | ServedLookup | LoadedLookup | RecordsLookup;
