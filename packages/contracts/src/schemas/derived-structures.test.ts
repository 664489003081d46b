import { matchesJsonSchema } from '@mortise/contracts';
import { expect, test } from 'vitest';
import * as z from 'zod';

test('a structure with a rule can still be picked from, made partial and extended', () => {
  const Payment = z
    .object({ card: z.string().optional(), expiry: z.string().optional() })
    .check(matchesJsonSchema({ dependentRequired: { card: ['expiry'] } }))
    .meta({ title: 'Payment' });
  const derived = [
    Payment.pick({ card: true }),
    Payment.omit({ expiry: true }),
    Payment.partial(),
    Payment.extend({ expiry: z.number().optional() }),
  ];
  expect(derived.map((schema) => schema.safeParse({ card: '1' }).success)).toEqual([true, true, true, true]);
  expect(Payment.safeParse({ card: '1' }).success).toBe(false);
});
