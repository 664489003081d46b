import { type ArrayType, type Member, type ObjectType, partsOf, referencesOf, type Type } from '../../model/types.js';
import type { Scope } from '../modules/scope.js';
import { type Code, group, sequence } from '../syntax/code.js';
import { documented } from '../syntax/comments.js';
import { key, list, literal } from '../syntax/expressions.js';
import { isBigint } from './scalar-schemas.js';
import { isMap } from './schema-facts.js';

/** Writes a type as TypeScript, for where it cannot be inferred from a schema. */
export function typeExpression(type: Type, scope: Scope): Code {
  return union(alternatives(type, scope));
}

function union(options: readonly Code[]): Code {
  if (options.length < 2) return options[0] ?? 'never';
  return group({ open: '', close: '', separator: ' | ', lead: '| ', fill: true }, options);
}

/** A type that binds tighter than `|` and `&`. */
function operand(type: Type, scope: Scope): Code {
  const options = alternatives(type, scope);
  const isCompound = options.length > 1 || ['intersection', 'union'].includes(type.kind) || hasRest(type);
  return isCompound ? sequence('(', union(options), ')') : union(options);
}

function alternatives(type: Type, scope: Scope): Code[] {
  const options = withoutNull(type, scope);
  return type.nullable && !options.includes('null') ? [...options, 'null'] : options;
}

function withoutNull(type: Type, scope: Scope): Code[] {
  switch (type.kind) {
    case 'integer':
    case 'number':
      return [isBigint(type, scope) ? 'bigint' : 'number'];
    case 'enum':
      return [...new Set(type.values)].map(literal);
    case 'array':
      return [arrayType(type, scope)];
    case 'object':
      return [objectType(type, scope)];
    case 'union':
      return type.options.flatMap((option) => alternatives(option, scope));
    case 'intersection': {
      const [first = 'unknown', ...others] = type.parts.map((part) => operand(part, scope));
      return [others.reduce((left, right) => sequence(left, ' & ', right), first)];
    }
    case 'reference':
      return [scope.useType(type.name)];
    case 'patch':
      return [sequence(scope.library('MergePatch'), '<', typeExpression(type.of, scope), '>')];
    case 'file':
      return [`${scope.library('z')}.infer<z.ZodFile>`];
    case 'any':
      return ['unknown'];
    default:
      return [type.kind];
  }
}

/**
 * TypeScript refuses some recursion through a tuple's optional items, so they count among the rest. It refuses that
 * through a list in the rest too, and then all items count among it.
 */
function arrayType({ item, prefix = [], minItems = 0 }: ArrayType, scope: Scope): Code {
  const fixed = [...prefix.slice(minItems), item].some(isListOfNamed) ? 0 : minItems;
  const leading = prefix.slice(0, fixed).map((type) => typeExpression(type, scope));
  const optional = prefix.slice(fixed).flatMap((type) => alternatives(type, scope));
  const others =
    optional.length > 0
      ? sequence('(', union([...optional, ...alternatives(item, scope), 'undefined']), ')[]')
      : sequence(operand(item, scope), '[]');
  if (leading.length === 0) return others;
  return list(item.kind === 'never' && optional.length === 0 ? leading : [...leading, sequence('...', others)]);
}

function isListOfNamed(type: Type): boolean {
  if (type.kind === 'array') return referencesOf(type).length > 0;
  return type.kind !== 'object' && partsOf(type).some(isListOfNamed);
}

/** Tells whether a structure has typed members beside its own, which takes an intersection to say. */
function hasRest(type: Type): boolean {
  return type.kind === 'object' && type.members.length > 0 && (type.additional?.kind ?? 'never') !== 'never';
}

function objectType(type: ObjectType, scope: Scope): Code {
  const others = (): Code =>
    braces([sequence('[key: string]: ', typeExpression(type.additional ?? { kind: 'never' }, scope))]);
  if (isMap(type) || type.members.length === 0) return others();
  const own = memberTypes(type.members, scope);
  return hasRest(type) ? sequence(own, ' & ', others()) : own;
}

/** The body of an interface or an object type. */
export function memberTypes(members: readonly Member[], scope: Scope): Code {
  const signature = ({ name, type, required }: Member): Code =>
    required
      ? sequence(`${key(name)}: `, typeExpression(type, scope))
      : sequence(`${key(name)}?: `, union([...alternatives(type, scope), 'undefined']));
  return braces(
    members.map((member) => documented(member, signature(member))),
    members.length > 2,
  );
}

function braces(signatures: readonly Code[], tall = false): Code {
  return group({ open: '{', close: '}', separator: '; ', padding: ' ', trail: ';', tall }, signatures);
}
