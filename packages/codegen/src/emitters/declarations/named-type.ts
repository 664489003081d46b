import type { NamedType } from '../../model/types.js';
import type { Scope } from '../modules/scope.js';
import type { SchemaFacts } from '../schemas/schema-facts.js';
import { SchemaWriter } from '../schemas/schema-writer.js';
import { memberTypes, typeExpression } from '../schemas/type-expression.js';
import { type Code, sequence } from '../syntax/code.js';
import { documented } from '../syntax/comments.js';

/** Declares a schema and its type, under one name. */
export function declareType(named: NamedType, name: string, scope: Scope, facts: SchemaFacts): Code {
  const { type } = named;
  const cycle = facts.cycleOf(named.name);
  const schema = documented(
    named,
    sequence(`export const ${name} = `, new SchemaWriter(scope, facts, cycle).schema(type)),
  );
  if (!cycle) return sequence(schema, `;\nexport type ${name} = ${scope.library('z')}.infer<typeof ${name}>;`);

  const isInterface = type.kind === 'object' && type.members.length > 0 && !type.additional && !type.nullable;
  return isInterface
    ? sequence(schema, `;\nexport interface ${name} `, memberTypes(type.members, scope))
    : sequence(schema, `;\nexport type ${name} = `, typeExpression(type, scope), ';');
}
