import type { Criterion } from '../operations/search.js';

/**
 * Rewrites an interval operator so that a Xomega server finds the rows that it stands for here. That server reads a
 * date as its midnight, where we mean the whole day, and it cannot read a negative number.
 */
export function xomegaRange(criterion: Criterion): Criterion {
  const [, opening, from = '', to = '', closing] =
    /^([[(])\s*([^,]*?)\s*,\s*([^,]*?)\s*([\])])$/.exec(criterion.operator) ?? [];
  if (!opening) return criterion;

  if (from.startsWith('-') || to.startsWith('-')) {
    const values = [from, to].filter(Boolean).map(Number);
    if (values.some(Number.isNaN)) return criterion;
    if (!to) return { ...criterion, operator: opening === '[' ? 'GE' : 'GT', values };
    if (!from) return { ...criterion, operator: closing === ']' ? 'LE' : 'LT', values };
    return opening === '[' && closing === ']' ? { ...criterion, operator: 'BW', values } : criterion;
  }
  const start = opening === '(' && dayAfter(from);
  const end = closing === ']' && dayAfter(to);
  if (!start && !end) return criterion;
  return { ...criterion, operator: `${start ? `[${start}` : opening + from},${end ? `${end})` : to + closing}` };
}

/** Undefined for an end that is no whole day. */
function dayAfter(end: string): string | undefined {
  const [, day, offset = ''] = /^(\d{4}-\d\d-\d\d)([+-]\d+[dwMy])?$/.exec(end) ?? [];
  const next = Date.parse(day ?? '') + 86_400_000;
  return Number.isNaN(next) ? undefined : new Date(next).toISOString().slice(0, 10) + offset;
}
