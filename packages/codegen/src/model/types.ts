import type { Conditions } from './conditions.js';
import type { Declaration, Documented, Json, Scalar } from './declaration.js';

/**
 * The formats that a text can be held to. A `midnight-date` is a calendar day that travels as a zoneless midnight,
 * and an `offset-time` is a time of day that may have a zone.
 */
export type TextFormat =
  | 'date'
  | 'midnight-date'
  | 'date-time'
  | 'time'
  | 'offset-time'
  | 'duration'
  | 'guid'
  | 'base64'
  | 'email'
  | 'url'
  | 'hostname'
  | 'ipv4'
  | 'ipv6';

export interface StringType {
  kind: 'string';
  format?: TextFormat;
  minLength?: number;
  maxLength?: number;
  /** Its format says that it holds a decimal number. That shapes forms, and is not checked. */
  decimal?: boolean;
  /** An unanchored regular expression. One that JavaScript cannot compile is left out. */
  pattern?: string;
}

export interface NumberType {
  kind: 'integer' | 'number';
  /** The width of an integer. Those of 64 bits follow the `int64` setting; without a width it is any safe integer. */
  bits?: 8 | 16 | 32 | 64;
  unsigned?: boolean;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
}

/** One of a fixed set of values; with a single value, a constant. */
export interface EnumType {
  kind: 'enum';
  values: Scalar[];
  /** The group of constants that holds exactly these values. */
  constants?: string;
}

export interface ArrayType {
  kind: 'array';
  item: Type;
  /** The types of the first items, which makes it a tuple. The rest are of type `item`, which may be `never`. */
  prefix?: Type[];
  minItems?: number;
  maxItems?: number;
  unique?: boolean;
}

/** A structure, or a map if it has `additional` members only. */
export interface ObjectType {
  kind: 'object';
  members: Member[];
  /** The type of members that are not listed: `never` refuses them, and without it they are dropped. */
  additional?: Type;
  /** The read-only members that a request's form lacks, or the write-only ones of a reply's. They are not additional. */
  withheld?: string[];
  minMembers?: number;
  maxMembers?: number;
}

export interface UnionType {
  kind: 'union';
  options: Type[];
  /** Exactly one option must match, rather than at least one. */
  exclusive?: boolean;
  /** The member that tells the options apart. It has effect where each requires it, with values of its own. */
  discriminator?: string;
}

/** What is of all the types at once. Readers merge structures themselves, and keep this for what cannot be merged. */
export interface IntersectionType {
  kind: 'intersection';
  parts: Type[];
}

/** A named type. */
export interface ReferenceType {
  kind: 'reference';
  name: string;
}

/** A JSON merge patch of a structure. */
export interface PatchType {
  kind: 'patch';
  of: Type;
}

/** A type with nothing to set. A `file` is bytes outside JSON: an upload or a download. */
export interface SimpleType {
  kind: 'boolean' | 'file' | 'any' | 'never';
}

/** The shape of a value on the wire. */
export type Type = (
  | StringType
  | NumberType
  | EnumType
  | ArrayType
  | ObjectType
  | UnionType
  | IntersectionType
  | ReferenceType
  | PatchType
  | SimpleType
) & {
  nullable?: boolean;
  /** What a value must also meet, where no kind of type can say it: `not`, `if`, `contains` and the like. */
  rule?: JsonSchema;
  /** Any other value is valid too. The type holds only under a condition, which the rule of its owner checks. */
  usual?: boolean;
};

/** A piece of JSON Schema 2020-12, with no references in it. */
export type JsonSchema = Readonly<Record<string, Json>>;

/** What a model says about a member or an argument that leaves its schema alone, but shapes the forms made of it. */
export interface FormHints {
  label?: string;
  key?: boolean;
  /** It holds the entity's version. */
  etag?: boolean;
  /** The server sets it. Unlike a `readOnly` member, it may be sent back. */
  computed?: boolean;
  /** It cannot change once it is saved. */
  immutable?: boolean;
  /** A password or the like. */
  sensitive?: boolean;
  /** The lookup that its value, or each of its values, is an id of. */
  lookup?: string;
}

/** A named value: a member of a structure or an argument of an operation. */
export interface Slot extends Documented, FormHints {
  name: string;
  type: Type;
  required?: boolean;
  /** What a server assumes in its absence. It is never added to a request. */
  default?: Json;
  example?: Json;
  /** A server fills it with the text of another member's code, from the table that it serves under a name. */
  textOf?: { member: string; lookup: string };
}

/** A member of a structure, under its name in JSON. */
export interface Member extends Slot {
  /** It is in replies only. The emitter derives the request's form of each type that this affects. */
  readOnly?: boolean;
  /** It is in requests only. */
  writeOnly?: boolean;
  /** Only the rule of its structure names it. */
  conditional?: boolean;
  /** When the rule of its structure requires it, and when it has a use. */
  conditions?: Conditions;
}

/** A type that is exported as a schema and a TypeScript type. */
export interface NamedType extends Declaration {
  type: Type;
  example?: Json;
  /** The service or named type that it is written inline in, and whose file it shares. */
  owner?: { kind: 'service' | 'type'; name: string };
  /** Present if it is a guess at a reply that is not declared. `namedAfter` is the type that names its resource. */
  supplied?: { namedAfter?: NamedType };
}

/** The types that a type is directly made of. */
export function partsOf(type: Type): Type[] {
  switch (type.kind) {
    case 'array':
      return [...(type.prefix ?? []), type.item];
    case 'object':
      return [...type.members.map((member) => member.type), ...(type.additional ? [type.additional] : [])];
    case 'union':
      return type.options;
    case 'intersection':
      return type.parts;
    case 'patch':
      return [type.of];
    default:
      return [];
  }
}

/** The names of the named types that a type refers to, without following them. */
export function referencesOf(type: Type): string[] {
  const names: string[] = [];
  const visit = (part: Type): void => {
    if (part.kind === 'reference') names.push(part.name);
    else partsOf(part).forEach(visit);
  };
  visit(type);
  return names;
}
