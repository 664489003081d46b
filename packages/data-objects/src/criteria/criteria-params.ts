import type { CriterionField, FieldState } from './criterion-field.js';

/** Named values, as a URL or a link gives them. */
export type CriteriaParams = URLSearchParams | string | Readonly<Record<string, unknown>>;

/**
 * Gives the URL parameters of a field. A field that has a default value and was emptied gets an empty parameter, because
 * without one it would get the default back.
 */
export function writeField(field: CriterionField, hasPreset: boolean): [string, string][] {
  const { name, criterion, operator, input } = field;
  if (input.options.sensitive) return [];
  if (!criterion) return hasPreset && field.empty ? [[name, '']] : [];
  const values = criterion.values.map((item): [string, string] => [name, String(item)]);
  return operator.value === null ? values : [...values, [operator.name, criterion.operator]];
}

/** Gives a function from a name to its values; undefined if it is absent. */
export function readerOf(params: CriteriaParams): (name: string) => readonly unknown[] | undefined {
  if (typeof params === 'string') return readerOf(new URLSearchParams(params));
  if (params instanceof URLSearchParams) return (name) => (params.has(name) ? params.getAll(name) : undefined);
  return (name) => (Object.hasOwn(params, name) && params[name] !== undefined ? [params[name]].flat() : undefined);
}

/**
 * Finds a field's state among parameters. A link in a model spells the operator `totalOperator` and the second value
 * `total2`, so those are read too, unless they are fields themselves.
 */
export function readField(
  field: CriterionField,
  read: ReturnType<typeof readerOf>,
  isField: (name: string) => boolean,
): FieldState | undefined {
  const { name, operator, input } = field;
  const alias = (suffix: string): readonly unknown[] | undefined =>
    isField(name + suffix) ? undefined : read(name + suffix);
  const [given, codes, ends] = [read(name), read(operator.name) ?? alias('Operator'), alias('2')];
  if (!given && !codes && !ends) return undefined;
  const values = [...(given ?? []), ...(ends ?? [])].filter((item) => item != null && item !== '');
  const isRange = operator.choices.some(({ code, inputs }) => inputs === 2 && code === codes?.[0]);
  const [first = null, second = null] = input.multiple && !isRange ? [values.length > 0 ? values : null] : values;
  return { operator: (operator.choices.length > 1 && codes?.[0]) || null, value: first, end: second };
}
