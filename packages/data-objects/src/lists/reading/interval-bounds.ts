import { type Criterion, type Operation, resolveInterval } from '@mortise/contracts';
import type { DataCriteria } from '../../criteria/data-criteria.js';
import { TemporalProperty } from '../../properties/temporal.js';

/**
 * A filter expression has no words for an interval such as "this week", and neither do arguments such as `due_gte`. For
 * an operation that takes its criteria in those ways, each interval becomes comparisons with its ends, by the context's clock.
 */
export function withIntervalBounds(
  criteria: readonly Criterion[],
  { search }: Operation,
  fields: DataCriteria | undefined,
): readonly Criterion[] {
  if (!fields || !(search?.filter || search?.operators) || (search.encoding ?? 'values') !== 'values') return criteria;
  const { clock, timeZone, locale } = fields.context;
  return criteria.flatMap((criterion) => {
    const { field, operator } = criterion;
    const input = fields.memberAt(field);
    const isTimestamp = input instanceof TemporalProperty && input.kind === 'dateTime';
    const form = !isTimestamp ? 'date' : input.options.zoneless ? 'local' : 'instant';
    const interval = resolveInterval(operator, { now: clock(), timeZone, weekStart: locale, form });
    if (!interval) return criterion;
    const { start, end } = interval;
    return [
      ...(start ? [{ field, operator: start.inclusive ? 'GE' : 'GT', values: [start.value] }] : []),
      ...(end ? [{ field, operator: end.inclusive ? 'LE' : 'LT', values: [end.value] }] : []),
    ];
  });
}
