import { fromAbsolute, parseDateTime, toCalendarDateTime } from '@internationalized/date';
import { type Criterion, type CriterionValue, type IntervalOptions, resolveInterval } from '@mortise/contracts';
import { compareValues, hasZone, type StandardOperator, standardOperator } from '@mortise/contracts/wire';
import type { SortKey } from '../../properties/ordering.js';
import type { Property } from '../../properties/property.js';
import * as internal from '../internal.js';
import type { Header } from '../rows/header.js';

/** A criterion on a column, whose `values` an operator that takes none can do without. */
export interface RowFilter<Path extends string = string> {
  readonly field: Path;
  readonly operator: string;
  readonly values?: Criterion['values'];
}

type Test = (item: unknown) => boolean;

interface Range {
  readonly start?: { readonly value: CriterionValue; readonly inclusive: boolean };
  readonly end?: Range['start'];
}

/** Each comparison as an interval over its first (`a`) and second (`b`) value. */
const comparisons = { EQ: '[a,a]', LT: '(,a)', LE: '(,a]', GT: '(a,)', GE: '[a,)', BW: '[a,b]' };

/** Makes a test that a row passes if it meets all of some criteria. With no criteria there is none. */
export function criteriaTest(criteria: readonly RowFilter[], header: Header): ((row: object) => boolean) | undefined {
  const tests = criteria.map(({ field, operator, values = [] }) => {
    const column = header.column(field);
    const passes = criterionTest(column.property, { field, operator, values });
    return (row: object): boolean => passes(column.read(row));
  });
  return tests.length > 0 ? (row) => tests.every((passes) => passes(row)) : undefined;
}

/** Tells whether a list can apply a criterion to a column by itself. */
export function canFilterBy(property: Property, criterion: Criterion): boolean {
  try {
    criterionTest(property, criterion);
    return true;
  } catch {
    return false;
  }
}

/**
 * Makes the test of a column's value against a criterion. A list of values passes if any item does, and a negated
 * operator passes whatever its opposite does not, null included.
 */
function criterionTest(property: Property, criterion: Criterion): Test {
  const standard = standardOperator(criterion.operator);
  const test = itemTest(property, standard, criterion);
  const holds: Test = (value) =>
    Array.isArray(value) ? value.some(holds) : value != null && value !== '' && test(value);
  return standard?.negated ? (value) => !holds(value) : holds;
}

function itemTest(
  property: Property,
  standard: StandardOperator | undefined,
  { field, operator, values = [] }: Criterion,
): Test {
  if (standard?.test === 'NNL') return () => true;
  const { clock, locale, timeZone } = property.context;
  const resolve = (interval: string, form: IntervalOptions['form']): Range | undefined =>
    resolveInterval(interval, { now: clock(), timeZone, weekStart: locale, form });
  if (resolve(operator, 'date')) return rangeTest(property, true, (form) => resolve(operator, form));

  const unsupported = (): Error =>
    new Error(`"${field}" cannot be filtered with the operator "${operator}". Filter with a function instead.`);
  if (!standard) throw unsupported();
  if (values.length < standard.arity) {
    throw new Error(`The filter on "${field}" lacks a value for its operator "${operator}". Give it in \`values\`.`);
  }
  const { test } = standard;
  const [a = '', b] = values;
  const compare = (interval: string, first: CriterionValue, second = first): Test =>
    rangeTest(property, interval !== comparisons.EQ, (form) => {
      const operand = (letter: string): CriterionValue => (letter === 'a' ? first : second);
      // As an interval of dates, a day stands for all of its hours.
      if (property[internal.ordering] === 'instant' && [first, second].every((value) => String(value).length === 10)) {
        return resolve(
          interval.replace(/[ab]/g, (letter) => String(operand(letter))),
          form,
        );
      }
      const [start, end] = interval.split(',').map((side) => {
        const letter = /[ab]/.exec(side)?.[0];
        return letter ? { value: inForm(property, operand(letter), form), inclusive: /[[\]]/.test(side) } : undefined;
      });
      return { start, end };
    });
  // A list of values contains whole items, where a text contains parts.
  if (test === 'In' || (test === 'CN' && property.multiple)) {
    const tests = values.map((value) => compare(comparisons.EQ, value));
    return (item) => tests.some((passes) => passes(item));
  }
  if (test !== 'CN' && test !== 'SW') return compare(comparisons[test], a, b);
  if (!['text', 'time'].includes(property[internal.ordering]) || property.kind === 'boolean') throw unsupported();
  const part = String(a).toLocaleLowerCase(locale);
  const method = test === 'CN' ? 'includes' : 'startsWith';
  return (item) => String(item).toLocaleLowerCase(locale)[method](part);
}

/** A timestamp is compared with bounds of its own form: an instant with instants, a zoneless one on the wall clock. */
function rangeTest(
  property: Property,
  isOrder: boolean,
  rangeIn: (form: IntervalOptions['form']) => Range | undefined,
): Test {
  // Text is put in order without regard to case, as a table does it, but is equal only to itself.
  const keyOf = (item: unknown): SortKey =>
    property[internal.sortKey](isOrder && property.kind === 'text' ? String(item).toLowerCase() : item);
  const { locale } = property.context;
  const isAfter = (later: SortKey | undefined, earlier: SortKey | undefined, orEqual = false): boolean => {
    const difference = later === undefined || earlier === undefined ? 1 : compareValues(later, earlier, locale);
    return difference > 0 || (orEqual && difference === 0);
  };
  const testIn = (form: IntervalOptions['form']): Test => {
    const { start, end } = rangeIn(form) ?? {};
    const [low, high] = [start, end].map((bound) => bound && keyOf(bound.value));
    return (item) => {
      const value = keyOf(item);
      if (!isOrder && typeof value === 'string') return value === low;
      return isAfter(value, low, start?.inclusive) && isAfter(high, value, end?.inclusive);
    };
  };
  if (property[internal.ordering] !== 'instant') return testIn('date');
  const [instant, local] = [testIn('instant'), testIn('local')];
  return (item) => (hasZone(item) ? instant(item) : local(item));
}

function inForm(property: Property, value: CriterionValue, form: IntervalOptions['form']): CriterionValue {
  const { context } = property;
  if (property[internal.ordering] !== 'instant' || hasZone(value) === (form === 'instant')) return value;
  if (form === 'instant') return parseDateTime(String(value).slice(0, 23)).toDate(context.timeZone).toISOString();
  return toCalendarDateTime(fromAbsolute(Date.parse(String(value)), context.timeZone)).toString();
}
