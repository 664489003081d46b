import type { Conditions } from './conditions.js';
import type { Declaration, Documented, Json } from './declaration.js';
import type { IdType } from './lookups.js';
import type { OperationReference } from './services.js';
import type { Type } from './types.js';
import type { SavingOptions, WireMapping } from './wire-mappings.js';

/** What a property holds. An `int64` follows the setting of that name, and `json` carries any value untouched. */
export type PropertyKind =
  | 'text'
  | 'guid'
  | 'boolean'
  | 'integer'
  | 'int64'
  | 'decimal'
  | 'decimalText'
  | 'money'
  | 'percent'
  | 'date'
  | 'dateTime'
  | 'time'
  | 'choice'
  | 'file'
  | 'json';

/** Tells whether a property's value is one that a cell cannot show, and that nothing is compared with. */
export function isOpaque({ kind }: Pick<Property, 'kind'>): boolean {
  return kind === 'json' || kind === 'file';
}

/** Where the items of a choice come from. */
export interface Choice {
  id: IdType;
  /** Without one, the application supplies the items. */
  lookup?: string;
  /** For each parameter of a contextual lookup, the path of the property that feeds it, or a fixed value. */
  parameters?: Record<string, string | { value: Json }>;
  /** For an attribute of the items, the path of the property that it must match. */
  cascade?: Record<string, string>;
  accept?: 'known' | 'active' | 'any';
  /** Present if it is a reference to the records of a list: the type that the list gives its ids. */
  listId?: IdType;
  /** The reference is the id of the nested record that it is part of. */
  embedded?: boolean;
  /** The child beside the reference that holds its record. */
  beside?: string;
}

/** How a property of a criteria object compares. */
export interface Criterion {
  /** The codes on offer, or false for no choice. By default they follow from the property's kind. */
  operators?: string[] | false;
  defaultOperator?: string;
  /** It offers the null checks. */
  nullable?: boolean;
  /** It is always shown. */
  pinned?: boolean;
  /** False if it cannot take a second bound. */
  range?: boolean;
}

export interface Property extends Documented, WireMapping {
  name: string;
  kind: PropertyKind;
  label?: string;
  key?: boolean;
  required?: boolean;
  /** True by default. With `new`, only until the object is first saved. */
  editable?: boolean | 'new';
  visible?: boolean;
  multiple?: boolean;
  default?: Json;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: 'email' | 'url';
  multiline?: boolean;
  password?: boolean;
  sensitive?: boolean;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  /** The number of decimal places. */
  scale?: number;
  /** Its usual length in characters, as a hint for controls. */
  typicalLength?: number;
  /** A date-time is sent as the wall clock shows it: with true one that is typed into an empty field, else as said. */
  zoneless?: boolean | 'always' | 'never';
  /** Present if the kind is `choice`. */
  choice?: Choice;
  criterion?: Criterion;
  /** For `json`: the type of its value on the wire. */
  shape?: Type;
  /** For `json`: how its value is edited part by part, if its type has a shape. */
  parts?: Parts;
  conditions?: Conditions;
}

/** The parts of a JSON value, each of which is edited as a property of its own. */
export interface Parts {
  structure: 'object' | 'union' | 'map' | 'list';
  /** The members of an object, or the variants of a union. */
  members?: Property[];
  /** Each value of a map or a list. Without it, a value is of any type. */
  item?: Property;
  /** Each key of a map, if not any text will do. */
  keys?: Property;
  /** The members of an object that always have one value. */
  fixed?: Readonly<Record<string, Json>>;
  /** What an empty field stands for: in an object for each member, and in a map for any value. */
  empty?: Json;
}

/** An object or a list inside another. The emitter finds the recursive ones. */
export interface Child extends Documented, WireMapping {
  name: string;
  kind: 'child';
  /** The name of its data object. */
  object: string;
  label?: string;
  /** While it is empty, nothing in it is required and it is null. */
  optional?: boolean;
  conditions?: Conditions;
  editable?: boolean;
  visible?: boolean;
  /** For an argument of its own calls, the path of the ancestor's property that fills it. */
  arguments?: Record<string, string>;
}

/** Members that a form shows together. */
export interface MemberGroup {
  title?: string;
  columns?: number;
  /** It takes a whole row, where panels stand side by side. */
  wide?: boolean;
  members: string[];
}

/** How a form arranges an object's members. */
export interface FormLayout {
  columns?: number;
  panelColumns?: number;
  groups?: MemberGroup[];
  /** True to show every child in a tab, or the children and groups that are. */
  tabs?: boolean | (string | MemberGroup)[];
}

interface Members extends Declaration {
  /** What people call it. */
  label?: string;
  members: (Property | Child)[];
  /** It has a subclass that is written once, and that everything else uses. */
  customize?: boolean;
}

/** The data of a form, and the calls that read and save it. */
export interface FormObject extends Members, SavingOptions {
  kind: 'object';
  read?: OperationReference;
  create?: OperationReference;
  update?: OperationReference;
  patch?: OperationReference;
  delete?: OperationReference;
  /** The path of the property behind each argument that is not named as its property is. */
  arguments?: Record<string, string>;
  layout?: FormLayout;
}

/** Rows, whose columns are its members. */
export interface ListObject extends Members {
  kind: 'list';
  /** The object whose members are the columns, in place of members of its own. */
  row?: string;
  read?: OperationReference;
  /** The name of its criteria object. */
  criteria?: string;
  paging?: 'none' | 'client' | 'server';
  pageSize?: number;
  /** The paths of the columns that a grid shows at first; by default all. */
  columns?: string[];
}

/** The fields of a search: one property for each, whatever members carry it on the wire. */
export interface CriteriaObject extends Members {
  kind: 'criteria';
  /** False if no field offers an operator. */
  operators?: boolean;
  /** The field that takes the text of a search box. */
  quickSearch?: string;
}

export type DataObject = FormObject | ListObject | CriteriaObject;
