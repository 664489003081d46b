import type * as z from 'zod';

const nouns: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  bigint: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
  file: 'a file',
  date: 'a date, such as 2031-04-09',
  datetime: 'a date and time, such as 2031-04-09T13:05:00Z',
  time: 'a time, such as 13:05:00',
  email: 'an email address',
  url: 'a URL',
  guid: 'a GUID',
  uuid: 'a UUID',
};

const units: Readonly<Record<string, string>> = { string: 'character', array: 'item', file: 'byte' };

const longestName = 100;

/** Words a fault as a sentence about its field, because some dialects show it with no path beside it. */
export function describeIssue(argument: string, issue: z.core.$ZodRawIssue): string {
  const name = (issue.path?.findLast((part) => typeof part === 'string') ?? argument).slice(0, longestName);
  const words = name.replace(/(?<=\p{Ll})\p{Lu}(?!\p{Lu})/gu, (capital) => ` ${capital.toLowerCase()}`);
  return `${words.charAt(0).toUpperCase()}${words.slice(1)} ${predicateOf(issue)}.`;
}

function predicateOf(issue: z.core.$ZodRawIssue): string {
  if (issue.input == null || issue.input === '') return 'is required';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${nouns[issue.expected] ?? issue.expected}`;
    case 'invalid_format':
      return nouns[issue.format] ? `must be ${nouns[issue.format]}` : 'does not have the right format';
    case 'too_small':
      return bound(issue.origin, issue.inclusive === false ? 'more than' : 'at least', issue.minimum);
    case 'too_big':
      return bound(issue.origin, issue.inclusive === false ? 'less than' : 'at most', issue.maximum);
    case 'not_multiple_of':
      return `must be a multiple of ${issue.divisor}`;
    case 'invalid_value':
      return issue.values.length > 10 ? 'is not one of its values' : `must be one of: ${issue.values.join(', ')}`;
    case 'unrecognized_keys':
      return `cannot have the member "${issue.keys[0]?.slice(0, longestName)}"`;
    default:
      return 'is not valid';
  }
}

function bound(origin: string, comparison: string, limit: number | bigint): string {
  const unit = units[origin];
  return unit ? `must have ${comparison} ${limit} ${unit}${limit === 1 ? '' : 's'}` : `must be ${comparison} ${limit}`;
}
