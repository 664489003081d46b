import { fromAbsolute, parseDateTime, toCalendarDateTime } from '@internationalized/date';
import { type Criterion, type CriterionValue, type IntervalOptions, resolveInterval } from '@mortise/contracts';
import { comparable, hasZone } from '../criteria/comparable.js';
import type { Property } from '../properties/property.js';

type Test = (item: unknown) => boolean;

interface Range {
  readonly start?: { readonly value: CriterionValue; readonly inclusive: boolean };
  readonly end?: Range['start'];
}

const opposites = new Map(Object.entries({ NEQ: 'EQ', NIN: 'IN', NCN: 'CN', NSW: 'SW', NBW: 'BW', NL: 'NNL' }));

/** Each comparison as an interval over its first (`a`) and second (`b`) value. */
const comparisons = new Map(
  Object.entries({
    EQ: '[a,a]',
    LT: '(,a)',
    LE: '(,a]',
    GT: '(a,)',
    GE: '[a,)',
    BW: '[a,b]',
    EARLIER: '(,a)',
    LATER: '(a,)',
  }),
);

/**
 * Makes the test of a column's value against a criterion. A list of values passes if any item does, and a negated
 * operator passes whatever its opposite does not, null included.
 */
export function criterionTest(property: Property, criterion: Criterion): Test {
  const code = criterion.operator.toUpperCase();
  const test = itemTest(property, opposites.get(code) ?? code, criterion);
  const holds: Test = (value) =>
    Array.isArray(value) ? value.some(holds) : value != null && value !== '' && test(value);
  return opposites.has(code) ? (value) => !holds(value) : holds;
}

function itemTest(property: Property, code: string, { field, operator, values }: Criterion): Test {
  if (code === 'NNL') return () => true;
  const { clock, locale, timeZone } = property.context;
  const resolve = (interval: string, form: IntervalOptions['form']): Range | undefined =>
    resolveInterval(interval, { now: clock(), timeZone, weekStart: locale, form });
  if (resolve(operator, 'date')) return rangeTest(property, (form) => resolve(operator, form));

  const shape = comparisons.get(code);
  if (!shape && !['IN', 'CN', 'SW'].includes(code)) {
    throw new Error(`"${field}" cannot be filtered with the operator "${operator}". Filter with a function instead.`);
  }
  const [a, b] = values;
  if (a === undefined || (code === 'BW' && b === undefined)) {
    throw new Error(`The filter on "${field}" lacks a value for its operator "${operator}". Give it in \`values\`.`);
  }

  const compare = (interval: string, first: CriterionValue, second = first): Test =>
    rangeTest(property, (form) => {
      const operand = (letter: string): CriterionValue => (letter === 'a' ? first : second);
      // As an interval of dates, a day stands for all of its hours.
      if (property.kind === 'dateTime' && [first, second].every((value) => String(value).length === 10)) {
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
  if (shape) return compare(shape, a, b);
  // A list of values contains whole items, where a text contains parts.
  if (code === 'IN' || (code === 'CN' && property.multiple)) {
    const tests = values.map((value) => compare('[a,a]', value));
    return (item) => tests.some((test) => test(item));
  }
  const part = String(a).toLocaleLowerCase(locale);
  const method = code === 'CN' ? 'includes' : 'startsWith';
  return (item) => String(item).toLocaleLowerCase(locale)[method](part);
}

/** A timestamp is compared with bounds of its own form: an instant with instants, a zoneless one on the wall clock. */
function rangeTest(property: Property, rangeIn: (form: IntervalOptions['form']) => Range | undefined): Test {
  const testIn = (form: IntervalOptions['form']): Test => {
    const { start, end } = rangeIn(form) ?? {};
    const [low, high] = [start, end].map((bound) => bound && comparable(property, bound.value));
    return (item) => {
      const value = comparable(property, item);
      const isAbove = low === undefined || (start?.inclusive ? value >= low : value > low);
      return isAbove && (high === undefined || (end?.inclusive ? value <= high : value < high));
    };
  };
  if (property.kind !== 'dateTime') return testIn('date');
  const [instant, local] = [testIn('instant'), testIn('local')];
  return (item) => (hasZone(item) ? instant(item) : local(item));
}

function inForm({ kind, context }: Property, value: CriterionValue, form: IntervalOptions['form']): CriterionValue {
  if (kind !== 'dateTime' || hasZone(value) === (form === 'instant')) return value;
  if (form === 'instant') return parseDateTime(String(value).slice(0, 23)).toDate(context.timeZone).toISOString();
  return toCalendarDateTime(fromAbsolute(Date.parse(String(value)), context.timeZone)).toString();
}
