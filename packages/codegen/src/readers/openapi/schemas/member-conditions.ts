// A form follows the rule of a structure: `if` and the dependent keywords say when a member is required or shown.
// A test that a form cannot follow gives no condition. The rule is still checked when the request is made.

import type { Condition, Conditions } from '../../../model/conditions.js';
import type { Json } from '../../../model/declaration.js';
import type { JsonSchema, Member } from '../../../model/types.js';

/** A part of a rule, and the conditions under which it applies. They are undefined if a form cannot follow them. */
interface Branch {
  readonly schema: JsonSchema;
  readonly under: readonly Condition[] | undefined;
}

const boundNames = new Map([
  ['minimum', 'min'],
  ['maximum', 'max'],
  ['exclusiveMinimum', 'greaterThan'],
  ['exclusiveMaximum', 'lessThan'],
]);

/** Gives the members of a structure, each with the conditions that the structure's rule puts on it. */
export function withConditions(members: readonly Member[], rule: JsonSchema): Member[] {
  const alwaysThere = new Set(members.flatMap(({ name, required }) => (required ? name : [])));
  const branches = branchesOf({ schema: rule, under: [] }, alwaysThere).filter(({ under }) => under?.length !== 0);
  return members.map((member) => {
    const { name } = member;
    const when = (applies: (schema: JsonSchema) => boolean): (Condition | undefined)[] =>
      branches.filter(({ schema }) => applies(schema)).map(({ under }) => under && joined('all', under));
    const requiring = when((schema) => listIn(schema.required).includes(name));
    const declaring = when((schema) => Boolean(memberIn(schema.properties, name)));
    const forbidding = when(
      (schema) =>
        memberIn(schema.properties, name) === false || listIn(memberIn(schema.not, 'required')).join('\n') === name,
    );
    const showing = member.conditional ? [...declaring, ...requiring] : [];
    const tests = [
      showing.includes(undefined) ? undefined : anyOf(showing),
      forbidding.some(Boolean) ? negated(anyOf(forbidding)) : undefined,
    ].filter((test) => test !== undefined);
    const conditions: Conditions = {
      required: member.required ? undefined : anyOf(requiring),
      visible: tests.length > 0 ? joined('all', tests) : undefined,
    };
    return conditions.required || conditions.visible ? { ...member, conditions } : member;
  });
}

/** A branch and all those inside it. */
function branchesOf(branch: Branch, alwaysThere: ReadonlySet<string>): Branch[] {
  const { schema, under } = branch;
  const inner = (part: Json | undefined, condition: Condition | undefined): Branch[] =>
    isSchema(part) ? [{ schema: part, under: under && condition && [...under, condition] }] : [];
  const test = schema.if === undefined ? undefined : conditionOf(schema.if, alwaysThere);
  const branches = [
    ...inner(schema.then, test),
    ...inner(schema.else, negated(test)),
    ...entriesIn(schema.dependentRequired).flatMap(([field, required]) => inner({ required }, { field })),
    ...entriesIn(schema.dependentSchemas).flatMap(([field, part]) => inner(part, { field })),
    ...listIn(schema.allOf).flatMap((part) => (isSchema(part) ? { schema: part, under } : [])),
  ];
  return [branch, ...branches.flatMap((one) => branchesOf(one, alwaysThere))];
}

/** The condition under which a structure passes a test. */
function conditionOf(test: Json, alwaysThere: ReadonlySet<string>): Condition | undefined {
  if (!isSchema(test)) return undefined;
  const { type: _object, required, properties, not, allOf, anyOf: options, ...others } = test;
  const names = listIn(required).map(String);
  const inner = (part: Json): Condition | undefined => conditionOf(part, alwaysThere);
  const values = entriesIn(properties).map(([field, schema]) => {
    const passes = valueConditionOf(field, schema);
    // A member that is left out passes any test of its value. One that the form demands is only yet to be filled in.
    return passes && !names.includes(field) && !alwaysThere.has(field) ? { any: [passes, { not: { field } }] } : passes;
  });
  const choices = listIn(options).map(inner);
  const parts = [
    ...names.flatMap((field) => (memberIn(properties, field) === undefined ? { field } : [])),
    ...values,
    ...(not === undefined ? [] : [negated(inner(not))]),
    ...listIn(allOf).map(inner),
    ...(choices.length > 0 ? [choices.includes(undefined) ? undefined : anyOf(choices)] : []),
  ];
  const known = parts.filter((part) => part !== undefined);
  return Object.keys(others).length === 0 && known.length === parts.length && known.length > 0
    ? joined('all', known)
    : undefined;
}

/** The condition under which a member has a value, and that value passes a test. */
function valueConditionOf(field: string, test: Json): Condition | undefined {
  if (!isSchema(test)) return undefined;
  const { type: _type, const: only, enum: listed, not, ...others } = test;
  const bounds = Object.entries(others).map(([keyword, bound]) => [boundNames.get(keyword), bound] as const);
  const is = only !== undefined ? [only] : listed === undefined ? undefined : listIn(listed);
  if (bounds.some(([name]) => !name) || is?.some((value) => typeof value === 'object')) return undefined;
  const own: Condition = { field, ...(is && { is }), ...Object.fromEntries(bounds) };
  const opposite = not === undefined ? undefined : negated(valueConditionOf(field, not));
  return not === undefined ? own : opposite && { all: [own, opposite] };
}

function joined(how: 'all' | 'any', conditions: readonly Condition[]): Condition {
  const [first, ...others] = new Map(conditions.map((one) => [JSON.stringify(one), one])).values();
  if (first && others.length === 0) return first;
  return how === 'all' ? { all: first ? [first, ...others] : [] } : { any: first ? [first, ...others] : [] };
}

function anyOf(conditions: readonly (Condition | undefined)[]): Condition | undefined {
  const known = conditions.filter((one) => one !== undefined);
  return known.length > 0 ? joined('any', known) : undefined;
}

function negated(condition: Condition | undefined): Condition | undefined {
  return condition && ('not' in condition ? condition.not : { not: condition });
}

function isSchema(value: Json | undefined): value is JsonSchema {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function listIn(value: Json | undefined): readonly Json[] {
  return Array.isArray(value) ? value : [];
}

function entriesIn(value: Json | undefined): [string, Json][] {
  return isSchema(value) ? Object.entries(value) : [];
}

function memberIn(value: Json | undefined, name: string): Json | undefined {
  return isSchema(value) && Object.hasOwn(value, name) ? value[name] : undefined;
}
