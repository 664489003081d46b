import { resolveInterval } from '@mortise/contracts';
import type { Property } from '../properties/property.js';
import { translate } from '../texts/texts.js';
import { criteriaTexts } from './criteria-texts.js';
import * as internal from './internal.js';

/** A way to compare a field. */
export interface Operator {
  /** What is sent, such as `BW` or the interval `[100,1000)`. */
  readonly code: string;
  readonly label: string;
  /** How many inputs it needs. The one input of a multi-valued field holds any number of values. */
  readonly inputs: 0 | 1 | 2;
}

/** An operator by its code, or one of the application's own. An interval takes no input, and any other one by default. */
export type OperatorOption = string | (Pick<Operator, 'code' | 'label'> & Partial<Operator>);

/** How one field is searched. */
export interface CriterionOptions {
  /** Exactly these in place of the usual ones for its kind. With false it has only its default operator. */
  readonly operators?: false | readonly OperatorOption[];
  /** Offered after the others. */
  readonly extraOperators?: readonly OperatorOption[];
  /** What a value with no operator means; by default `EQ`, or `In` for several values. */
  readonly defaultOperator?: string;
  /** It can be searched for being empty. */
  readonly nullable?: boolean;
  /** With false, no operator that takes two values is offered. */
  readonly range?: boolean;
  /** It is always shown. If any field is pinned, the user adds the others one by one. */
  readonly pinned?: boolean;
}

const periods = ['[bod,eod)', '[bow,eow)', '[boM,eoM)', '[boy,eoy)', '[bod-30d,ct]'];

function isNumeric(property: Property): boolean {
  return property[internal.ordering] === 'number';
}

function isCalendar(property: Property): boolean {
  return property[internal.ordering] === 'day' || property[internal.ordering] === 'instant';
}

function usualCodes(property: Property): string[] {
  if (property.multiple) return ['In', 'NIn'];
  if (property.kind === 'text') return ['EQ', 'NEQ', 'CN', 'NCN', 'SW', 'NSW'];
  if (isNumeric(property) && !property.key) return ['EQ', 'NEQ', 'LT', 'LE', 'GT', 'GE', 'BW', 'NBW'];
  if (!isCalendar(property) && property[internal.ordering] !== 'time') return ['EQ', 'NEQ'];
  return ['EQ', 'NEQ', 'Earlier', 'Later', 'BW', 'NBW', ...(isCalendar(property) ? periods : [])];
}

/** Gives an operator its label and its number of inputs. */
export function describeOperator(property: Property, option: OperatorOption): Operator {
  const { context } = property;
  const { code, label, inputs }: Partial<Operator> & { code: string } =
    typeof option === 'string' ? { code: option } : option;
  const key = `operator.${code}`;
  const usualInputs = /^(N?NL$|[[(])/.test(code) ? 0 : /^N?BW$/.test(code) ? 2 : 1;
  const forDays = isCalendar(property) ? builtInLabel(context, `${key}.date`) : undefined;
  const fallback = label ?? builtInLabel(context, key) ?? code;
  return {
    code,
    label: forDays && !label ? forDays : translate(context, key, fallback),
    inputs: inputs ?? usualInputs,
  };
}

/** Gives the label that this package has for an operator; undefined for one of an application's own. */
function builtInLabel(context: Property['context'], key: string): string | undefined {
  const catalogKey = key as Parameters<typeof criteriaTexts.problem>[0];
  return criteriaTexts.problem(catalogKey).text && criteriaTexts.text(context, catalogKey);
}

/** Gives the operators that a field offers. Its default one is always among them. */
export function operatorsOf(property: Property, options: CriterionOptions): readonly Operator[] {
  const { operators, extraOperators = [], defaultOperator, nullable, range } = options;
  const usual = [...usualCodes(property), ...(nullable ? ['NL', 'NNL'] : [])];
  const listed = operators === false ? [] : [...(operators ?? usual), ...extraOperators];
  const offered = listed
    .map((option) => describeOperator(property, option))
    .filter(({ inputs }) => range !== false || inputs < 2);
  const needed = defaultOperator ?? (offered.some(({ inputs }) => inputs > 0) ? undefined : usual[0]);
  const isOffered = needed === undefined || offered.some(({ code }) => code === needed);
  return isOffered ? offered : [describeOperator(property, needed), ...offered];
}

/** Tells whether a code is an interval whose ends are of the field's kind. */
export function isIntervalFor(property: Property, code: string): boolean {
  try {
    const { start, end = start } = resolveInterval(code) ?? {};
    return end !== undefined && (typeof end.value === 'number' ? isNumeric(property) : isCalendar(property));
  } catch {
    return false;
  }
}
