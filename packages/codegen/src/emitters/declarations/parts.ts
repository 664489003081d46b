import type { Conditions } from '../../model/conditions.js';
import type { Parts, Property } from '../../model/data-objects.js';
import type { Scope } from '../modules/scope.js';
import type { Code } from '../syntax/code.js';
import { documented } from '../syntax/comments.js';
import { call, codeEntries, entry, literal, literalEntries, object, options } from '../syntax/expressions.js';

const factories = { object: 'objectOf', union: 'oneOf', map: 'mapOf', list: 'listOf' } as const;

/** Writes a property that is edited by parts: `mapOf(integer(), { required: true })`. `write` writes each part. */
export function structuredOf(
  parts: Parts,
  common: readonly Code[],
  scope: Scope,
  write: (part: Property) => Code,
): Code {
  const { structure, members, item, keys, fixed, empty } = parts;
  const settings = options([
    ...common,
    ...codeEntries({ keys: keys && write(keys) }),
    ...literalEntries({ fixed, empty }),
  ]);
  const entries = members?.map((member) => documented({ doc: member.doc }, entry(member.name, write(member))));
  const first = entries ? object(entries, { tall: entries.length > 1 }) : item ? write(item) : settings && 'undefined';
  return call(scope.library(factories[structure]), first, settings);
}

/** Wraps the definition of a member that is required or shown only under a condition. */
export function withConditions(definition: Code, conditions: Conditions | undefined, scope: Scope): Code {
  return conditions ? call(scope.library('conditional'), definition, literal(conditions)) : definition;
}
