import { type OutputUnit, Validator } from '@cfworker/json-schema';
import * as z from 'zod';
import { definitionOf, isRecord, whenAttached } from './structure.js';

/** These keywords only say that a part failed, and the errors that follow them say how. */
const containers =
  /^(\$ref|allOf|if|dependentSchemas|(pattern|additional|unevaluated)?[pP]roperties|(prefix|unevaluated)?[iI]tems)$/;

/** These keywords try a value against schemas that it need not all meet, so the errors of those tries are no faults. */
const trials = /^(anyOf|oneOf|propertyNames)$/;

/**
 * A check against a piece of JSON Schema (2020-12), for what zod has no words for, such as `not`, `if` or `contains`.
 * A structure that `pick`, `omit`, `partial`, `extend` or `merge` derives from a checked one does not have the check.
 *
 * @example
 * z.object({ card: z.string().optional(), expiry: z.string().optional() })
 *   .check(matchesJsonSchema({ dependentRequired: { card: ['expiry'] } }));
 */
export function matchesJsonSchema(rule: Readonly<Record<string, unknown>>): z.core.$ZodCheck<unknown> {
  let validator: Validator | undefined;
  const check = z.superRefine<unknown>((value, context) => {
    if (value === undefined) return;
    // The validator writes on the schema that it is given.
    validator ??= new Validator(structuredClone(rule), '2020-12', false);
    const { errors } = validator.validate(asJson(value));
    const faults = errors.filter(
      (error) => !containers.test(error.keyword) && !errors.some((other) => hides(other, error)),
    );
    for (const { keyword, instanceLocation, error } of faults.length > 0 ? faults : errors.slice(0, 1)) {
      const missing = /required$/i.test(keyword)
        ? /have (?:required property )?"(.*)"\.$/s.exec(error)?.[1]
        : undefined;
      const path = [...stepsOf(instanceLocation), ...(missing === undefined ? [] : [missing])];
      const message = keyword === 'false' ? 'This value is not allowed here.' : error;
      context.addIssue({ code: 'custom', path, message, params: { keyword, missing: missing !== undefined } });
    }
  });
  whenAttached(check, (schema) => keepDerivable(schema, check));
  return check;
}

/** zod refuses to derive a structure from one that has a check. The rule is about the whole, so a derived one leaves it. */
function keepDerivable(schema: z.core.$ZodType, check: z.core.$ZodCheck<unknown>): void {
  const definition = definitionOf(schema);
  if (definition.type !== 'object') return;
  const checks = definition.checks?.filter((other) => other !== check);
  for (const name of ['pick', 'omit', 'partial', 'extend', 'merge']) {
    const derive = (...given: unknown[]): unknown => {
      const unchecked = z.clone(schema, z.util.mergeDefs(definition, { checks }));
      return Reflect.apply(Reflect.get(unchecked, name), unchecked, given);
    };
    // The schema is still being made, and may yet assign its own method.
    Object.defineProperty(schema, name, { get: () => derive, set() {}, configurable: true });
  }
}

function hides(trial: OutputUnit, error: OutputUnit): boolean {
  if (trial === error || !error.instanceLocation.startsWith(trial.instanceLocation)) return false;
  const triedAt =
    trial.keyword === 'minContains' ? trial.keywordLocation.replace(/minContains$/, 'contains') : trial.keywordLocation;
  const isTrial = trials.test(trial.keyword) || trial.keyword === 'minContains';
  return isTrial && error.keywordLocation.startsWith(`${triedAt}/`);
}

function stepsOf(pointer: string): string[] {
  const steps = decodeURIComponent(pointer).split('/').slice(1);
  return steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** Gives a value as it would be after a trip through JSON. A file stands as text, as it does in OpenAPI. */
function asJson(value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value);
  if (value instanceof Blob) return 'file';
  if (Array.isArray(value)) return value.map((item) => asJson(item ?? null));
  if (!isRecord(value)) return value;
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return Object.fromEntries(members.map(([name, member]) => [name, asJson(member)]));
}
