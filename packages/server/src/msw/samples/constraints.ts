import { checksOf } from '@mortise/contracts/wire';
import type * as z from 'zod';

/** What a schema's checks demand of a value. */
export interface Constraints {
  /** Of a number, or of the length of a text, a list or a file. */
  least: number;
  most: number;
  step?: number;
  format?: string;
  readonly patterns: RegExp[];
  mediaType?: string;
}

export function constraintsOf(schema: z.ZodType): Constraints {
  const found: Constraints = { least: Number.NEGATIVE_INFINITY, most: Number.POSITIVE_INFINITY, patterns: [] };
  for (const check of checksOf(schema)) {
    switch (check.check) {
      case 'greater_than':
        found.least = Math.max(found.least, Number(check.value));
        break;
      case 'less_than':
        found.most = Math.min(found.most, Number(check.value));
        break;
      case 'min_length':
      case 'min_size':
        found.least = Math.max(found.least, check.minimum);
        break;
      case 'max_length':
      case 'max_size':
        found.most = Math.min(found.most, check.maximum);
        break;
      case 'length_equals':
        found.least = check.length;
        found.most = check.length;
        break;
      case 'multiple_of':
        found.step = Number(check.value);
        break;
      case 'mime_type':
        found.mediaType = check.mime[0];
        break;
      case 'number_format':
        found.format = check.format;
        break;
      case 'string_format':
        if (check.format !== 'regex') found.format = check.format;
        if (check.pattern) found.patterns.push(check.pattern);
    }
  }
  return found;
}
