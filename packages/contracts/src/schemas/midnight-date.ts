import * as z from 'zod';
import { midnightMark } from './write-value.js';

/** A calendar date, `2031-04-09` in code, that its server spells as a zoneless midnight: `2031-04-09T00:00:00`. */
export function midnightDate(): z.ZodISODate {
  return z.iso.date().meta({ [midnightMark]: true });
}
