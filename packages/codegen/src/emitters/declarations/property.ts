import type { Choice, Property, PropertyKind } from '../../model/data-objects.js';
import type { Json } from '../../model/declaration.js';
import type { WireMapping } from '../../model/wire-mappings.js';
import type { Scope } from '../modules/scope.js';
import type { Code } from '../syntax/code.js';
import { call, codeEntries, literalEntries, options, regularExpression } from '../syntax/expressions.js';
import { idTypeIn } from './lookup.js';
import { structuredOf, withConditions } from './parts.js';

const numericKinds: readonly PropertyKind[] = ['integer', 'int64', 'decimal', 'money', 'percent'];

/** Writes a property as a call of its kind: `text({ required: true, maxLength: 50 })`. */
export function propertyOf(property: Property, scope: Scope): Code {
  return withConditions(definitionOf(property, scope), property.conditions, scope);
}

function definitionOf(property: Property, scope: Scope): Code {
  const { kind, choice = { id: 'string' } } = property;
  const common = commonOptions(property, scope);
  if (kind === 'json' && property.parts)
    return structuredOf(property.parts, common, scope, (part) => propertyOf(part, scope));
  if (kind === 'choice' && choice.listId) return referenceOf(choice, common, scope);
  if (kind === 'choice') return choiceOf(choice, common, scope);
  const integer = scope.int64 === 'bigint' ? 'bigInteger' : 'integer';
  return call(scope.library(kind === 'int64' ? integer : kind), options([...common, ...kindOptions(property, scope)]));
}

function commonOptions(property: Property, scope: Scope): Code[] {
  const { kind, label, key, required, editable, visible, multiple, sensitive, typicalLength } = property;
  return literalEntries({
    label,
    key: key || undefined,
    required: required || undefined,
    editable: editable === true ? undefined : editable,
    visible: visible === false ? visible : undefined,
    multiple: (multiple && kind !== 'json') || undefined,
    default: defaultOf(property, scope),
    sensitive: sensitive || undefined,
    width: typicalLength,
    ...mappingOf(property),
  });
}

/** The options of a property or a child that is read in one shape and written in another. */
export function mappingOf(member: WireMapping): Record<string, Json | undefined> {
  const { readFrom, sendAs, sendEmptyAs, onlyIn, onlyChanges, recordOf, removeWith, replaces } = member;
  const stated = Object.entries({ sendAs, sendEmptyAs, onlyIn, onlyChanges, recordOf, removeWith, replaces });
  return { readFrom, ...Object.fromEntries(stated.filter(([, setting]) => setting)) };
}

function choiceOf({ id, lookup, parameters, cascade, accept }: Choice, common: Code[], scope: Scope): Code {
  const own = literalEntries({ parameters, cascade, accept: accept === 'known' ? undefined : accept });
  const choice = scope.library('choice');
  if (lookup !== undefined) return call(choice, scope.use('lookups', lookup), options([...common, ...own]));
  return call(choice, options([...literalEntries({ id: idTypeIn(scope, id) }), ...common, ...own]));
}

function referenceOf({ id, listId = id, lookup = '', embedded, beside }: Choice, common: Code[], scope: Scope): Code {
  const own = idTypeIn(scope, id);
  const typed = literalEntries({ id: own === idTypeIn(scope, listId) ? undefined : own });
  const settings = options([...typed, ...common, ...literalEntries({ embedded, beside })]);
  return call(scope.library('reference'), scope.use('lookups', lookup), settings);
}

function kindOptions(property: Property, scope: Scope): Code[] {
  const { kind, minLength, maxLength, pattern, format, multiline, password, multiple, scale, zoneless } = property;
  if (kind === 'text') {
    return [
      ...literalEntries({ minLength: minLength || undefined, maxLength }),
      ...codeEntries({
        pattern: pattern ? regularExpression(pattern) : undefined,
        validate: format && !multiple ? formatCheck(format, scope.library('z')) : undefined,
      }),
      ...literalEntries({ multiline: multiline || undefined, password: password || undefined }),
    ];
  }
  if (kind === 'decimalText') {
    return [
      ...literalEntries({ min: property.minimum, max: property.maximum, scale, maxLength }),
      ...codeEntries({ pattern: pattern ? regularExpression(pattern) : undefined }),
    ];
  }
  if (!numericKinds.includes(kind)) return literalEntries({ zoneless: (kind === 'dateTime' && zoneless) || undefined });

  const isBig = valueTypeOf(property, scope) === 'bigint';
  // A bound beyond the safe integers has already lost its digits, and stands for the end of the type's range.
  const bound = (value: number | undefined, round: (value: number) => number): number | bigint | undefined => {
    if (value === undefined || !(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) return undefined;
    return isBig ? BigInt(round(value)) : value;
  };
  return literalEntries({
    min: bound(property.minimum, Math.ceil),
    max: bound(property.maximum, Math.floor),
    greaterThan: bound(property.exclusiveMinimum, Math.floor),
    lessThan: bound(property.exclusiveMaximum, Math.ceil),
    scale: isBig ? undefined : scale,
  });
}

/** zod's own pattern refuses addresses that browsers and servers take, such as `r&d@example.com`. */
function formatCheck(format: 'email' | 'url', z: string): string {
  return format === 'email' ? `${z}.email({ pattern: ${z}.regexes.html5Email })` : `${z}.url()`;
}

function valueTypeOf({ kind, choice }: Property, scope: Scope): 'string' | 'number' | 'bigint' | 'boolean' {
  if (kind === 'choice') return idTypeIn(scope, choice?.id ?? 'string');
  if (kind === 'int64') return scope.int64;
  if (numericKinds.includes(kind)) return 'number';
  return kind === 'boolean' ? kind : 'string';
}

/** A model's default is not always of its member's type; one that is not would not compile, and is left out. */
function defaultOf(property: Property, scope: Scope): Json | undefined {
  const given = property.kind === 'file' ? undefined : (property.default ?? undefined);
  if (given === undefined || property.kind === 'json') return given;
  const type = valueTypeOf(property, scope);
  const items = (property.multiple && Array.isArray(given) ? given : [given]).map((item: Json) =>
    type === 'bigint' && Number.isSafeInteger(item) ? BigInt(item as number) : item,
  );
  if (items.length === 0 || items.some((item) => typeof item !== type)) return undefined;
  return property.multiple ? items : items[0];
}
