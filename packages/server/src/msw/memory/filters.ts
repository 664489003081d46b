import { type Criterion, type Operation, resolveInterval } from '@mortise/contracts';
import { compareValues, criterionOfArgument, isRecord, rowSchemaOf, standardOperator } from '@mortise/contracts/wire';
import type { RequestedSearch } from '../../handlers/context.js';
import { type Filter, parseFilter } from '../../searches/filter-parser.js';
import { wordsOf } from '../samples/words.js';
import { nounOf, openedMembers, openedValues, subjectOf } from './names.js';

/** The names of an argument that looks for a text in any member. */
const quickSearch = /^(?:q|query|term|text|keywords?|search(?: term| text| query| string)?|filter)$/;

/** The members by which a structure inside a row is known. */
const labels = ['id', 'value', 'code', 'slug', 'name'];

/**
 * Makes the test of a row against the criteria and the filter of a request. A criterion that names no member of the
 * rows lets every row pass, since only the real server knows what it means.
 */
export function rowTest(operation: Operation, { criteria, filter }: RequestedSearch): (row: unknown) => boolean {
  const schema = rowSchemaOf(operation);
  const names = Object.keys(openedMembers(schema));
  const memberFor = (field: string): string | undefined =>
    names.find((name) => name === field) ?? names.find((name) => subjectOf(name) === subjectOf(field));
  const meant = criteria.map((given) => (names.includes(given.field) ? given : criterionOfArgument(operation, given)));
  const whole: Filter = { join: 'and', parts: [...meant, ...(filter ? [parseFilter(filter)] : [])] };
  const isTyped = operation.search?.encoding !== 'flat' && operation.search?.encoding !== 'operators';

  function passes(part: Filter, row: Readonly<Record<string, unknown>>): boolean {
    if ('not' in part) return !passes(part.not, row);
    if ('join' in part) return part.parts[part.join === 'and' ? 'every' : 'some']((one) => passes(one, row));
    const [first = '', ...rest] = part.field.replace(/^filter\[(.+)\]$/, '$1').split('.');
    const member = memberFor(first);
    if (member !== undefined) {
      // A bare text argument, such as `?name=har`, is nearly always a search for a part.
      const isLoose = isTyped && criteria.includes(part) && /name|title|description/.test(nounOf(member));
      return meets(valuesAt(row[member], rest), part, isLoose);
    }
    if (!quickSearch.test(wordsOf(first).replace('$', ''))) return true;
    const texts = Object.entries(row).filter(([name, value]) => typeof value === 'string' && !/url$/i.test(name));
    return meets(
      texts.map(([, text]) => text),
      { ...part, operator: 'CN' },
      true,
    );
  }
  return (row) => passes(whole, openedValues(schema, row));
}

function valuesAt(value: unknown, path: readonly string[]): unknown[] {
  if (Array.isArray(value)) return value.flatMap((item) => valuesAt(item, path));
  if (!isRecord(value)) return value == null || value === '' ? [] : [value];
  const [name, ...rest] = path;
  const own = Object.keys(value).filter((key) => (name ? nounOf(key) === nounOf(name) : labels.includes(key)));
  return own.flatMap((key) => valuesAt(value[key], rest));
}

/** A member with several values meets a criterion if one of them does. Case is ignored. */
function meets(found: readonly unknown[], { operator, values }: Criterion, isLoose: boolean): boolean {
  const standard = standardOperator(operator);
  const { test = operator, negated = false } = standard ?? {};
  const interval = standard ? undefined : resolveInterval(operator, { form: 'date' });
  const [first, second] = values;
  const textOf = (value: unknown): string =>
    String(value)
      .toLowerCase()
      .replace(/^\*|\*$/g, '');

  const holds = (value: unknown): boolean => {
    const order = (wanted: unknown): number => orderOf(value, wanted);
    if (interval) {
      const { start, end } = interval;
      return (
        (!start || order(start.value) >= (start.inclusive ? 0 : 1)) &&
        (!end || order(end.value) <= (end.inclusive ? 0 : -1))
      );
    }
    switch (test) {
      case 'EQ':
      case 'In':
      case 'CN': {
        const isPart = test === 'CN' || (isLoose && typeof value === 'string');
        return values.some((one) =>
          isPart || /\*/.test(String(one)) ? textOf(value).includes(textOf(one)) : order(one) === 0,
        );
      }
      case 'SW':
        return textOf(value).startsWith(textOf(first));
      case 'IEQ':
      case 'NIEQ':
        return (order(first) === 0) === (test === 'IEQ');
      case 'NEW':
        return !textOf(value).endsWith(textOf(first));
      case 'EW':
        return textOf(value).endsWith(textOf(first));
      case 'LT':
        return order(first) < 0;
      case 'LE':
        return order(first) <= 0;
      case 'GT':
        return order(first) > 0;
      case 'GE':
        return order(first) >= 0;
      case 'BW':
        return order(first) >= 0 && order(second) <= 0;
      default:
        return true;
    }
  };
  return found.some(holds) !== negated;
}

/** A criterion may give a number as text, and a day for a timestamp. */
function orderOf(value: unknown, wanted: unknown): number {
  const [own, other] = [String(value), String(wanted)];
  if ([own, other].every((text) => /^-?\d+(?:\.\d+)?$/.test(text))) return Math.sign(Number(own) - Number(other));
  const isDay = /^\d{4}-\d\d-\d\d$/.test(other);
  return Math.sign(compareValues((isDay ? own.slice(0, 10) : own).toLowerCase(), other.toLowerCase(), 'en'));
}
