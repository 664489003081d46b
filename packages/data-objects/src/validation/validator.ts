import { isRecord } from '@mortise/contracts/wire';
import type { Problem } from './problem.js';

/** What a validator answers: nothing or false if all is well, else a text, a problem or several. */
export type Verdict = string | Problem | readonly (string | Problem)[] | false | null | undefined;

interface SchemaResult {
  readonly issues?:
    | readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[]
    | undefined;
}

/** A schema of zod, Valibot, ArkType or any other library that follows the Standard Schema specification. */
export interface StandardSchema {
  readonly '~standard': { readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult> };
}

/** A schema, or a function that runs again when something that it read changes. The signal ends an outdated run. */
export type Validator<Subject> =
  StandardSchema | ((subject: Subject, run: { readonly signal: AbortSignal }) => Verdict | Promise<Verdict>);

/** Options of `addValidator`. */
export interface ValidatorOptions {
  /** How long the value must rest before an asynchronous validator is asked. */
  readonly debounce?: number;
}

export function problemsOf(answer: Verdict): readonly Problem[] {
  return [answer || []].flat().map((problem) => (typeof problem === 'string' ? { text: problem } : problem));
}

/** Asks a schema about a value. A form cannot tell null from absent, so an empty field passes if either would. */
export function askSchema(schema: StandardSchema, value: unknown, retry = true): Verdict | Promise<Verdict> {
  const interpret = ({ issues = [] }: SchemaResult): Verdict | Promise<Verdict> => {
    const problems = issues.map(({ message, path = [] }) => ({
      code: 'schema',
      text: () => message,
      path: path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.'),
    }));
    if (!retry || problems.length === 0 || !isRecord(value)) return problems;
    return askSchema(schema, withoutNulls(value, new Set(problems.map(({ path }) => path))), false);
  };
  const result = schema['~standard'].validate(value);
  return result instanceof Promise ? result.then(interpret) : interpret(result);
}

function withoutNulls(value: unknown, paths: ReadonlySet<string>, prefix = ''): unknown {
  if (Array.isArray(value)) return value.map((item, index) => withoutNulls(item, paths, `${prefix}${index}.`));
  if (!isRecord(value)) return value;
  const kept = Object.entries(value).filter(([name, member]) => member !== null || !paths.has(prefix + name));
  return Object.fromEntries(kept.map(([name, member]) => [name, withoutNulls(member, paths, `${prefix}${name}.`)]));
}
