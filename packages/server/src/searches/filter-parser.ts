import type { Criterion, CriterionValue, ServiceError } from '@mortise/contracts';
import { memberOf } from '@mortise/contracts/wire';
import { searchFault } from './faults.js';

/** A parsed filter expression. */
export type Filter =
  Criterion | { readonly not: Filter } | { readonly join: 'and' | 'or'; readonly parts: readonly Filter[] };

const longest = 4000;
const deepest = 32;
const comparisons = { eq: 'EQ', ne: 'NEQ', gt: 'GT', ge: 'GE', lt: 'LT', le: 'LE' };
const functions = { contains: 'CN', startswith: 'SW', endswith: 'EW' };

export function filterError(text: string): ServiceError {
  return searchFault('unsupported-filter', text);
}

/** Parses the OData subset that Beef servers take: comparisons, `in`, three text functions, `and`, `or` and `not`. */
export function parseFilter(text: string): Filter {
  if (text.length > longest) throw filterError(`The filter is longer than ${longest} characters. Shorten it.`);
  const tokens = text.match(/'(?:[^']|'')*'|[(),]|[^\s(),']+|'/g) ?? [];
  let next = 0;

  const fail = (expected: string): never => {
    const found = tokens[next] === undefined ? 'ends' : `has ${tokens[next]}`;
    throw filterError(`The filter ${found} where it needs ${expected}.`);
  };
  const peek = (): string => tokens[next]?.toLowerCase() ?? '';
  const accept = (token: string): boolean => peek() === token && ++next > 0;
  const expect = (token: string): unknown => accept(token) || fail(`"${token}"`);
  const field = (): string =>
    /^[\p{L}_][\p{L}\d_./-]*$/u.test(peek()) ? String(tokens[next++]).replaceAll('/', '.') : fail('a field');

  function value(): CriterionValue {
    const token = tokens[next] ?? '';
    if (accept('true') || accept('false')) return token.toLowerCase() === 'true';
    // A Beef client writes a GUID without its hyphens.
    if (/^[\da-f]{32}$/i.test(token) && accept(peek()))
      return token.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
    // Numbers stay text, like dates and GUIDs, so that no digit is lost on the way to the database.
    if (!/^'.*'$|^[+-]?\d|^[\da-f]{8}-/is.test(token)) fail('a value, with text in single quotes');
    next++;
    return token.startsWith("'") ? token.slice(1, -1).replaceAll("''", "'") : token;
  }

  function joined(join: 'and' | 'or', depth: number): Filter {
    const parts: Filter[] = [];
    do parts.push(join === 'or' ? joined('and', depth) : term(depth));
    while (accept(join));
    return { join, parts };
  }

  function term(depth: number): Filter {
    if (depth > deepest) throw filterError(`The filter is nested more than ${deepest} deep. Simplify it.`);
    if (accept('not')) return { not: term(depth + 1) };
    if (accept('(')) return closed(joined('or', depth + 1));
    const called = tokens[next + 1] === '(' ? memberOf(functions, peek()) : undefined;
    if (called) {
      next += 2;
      const subject = field();
      expect(',');
      return closed({ field: subject, operator: called, values: [value()] });
    }
    const subject = field();
    if (accept('in')) {
      const values: CriterionValue[] = [];
      expect('(');
      do values.push(value());
      while (accept(','));
      return closed({ field: subject, operator: 'In', values });
    }
    const operator = memberOf(comparisons, peek()) ?? fail('eq, ne, gt, ge, lt, le or in');
    next++;
    const isNull = (operator === 'EQ' || operator === 'NEQ') && accept('null');
    return {
      field: subject,
      operator: isNull ? (operator === 'EQ' ? 'NL' : 'NNL') : operator,
      values: isNull ? [] : [value()],
    };
  }

  function closed(filter: Filter): Filter {
    expect(')');
    return filter;
  }

  const filter = joined('or', 0);
  return next < tokens.length ? fail('"and", "or" or its end') : filter;
}
