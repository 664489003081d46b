import { type Expression, type SqlBool, sql } from 'kysely';

/** Each word costs the database a pass over the rows, and more than these narrow no search. */
const mostWords = 8;

/**
 * The condition of a search box: every typed word is somewhere in the row. `isLike` tests a row against the `ilike`
 * pattern of one word. With no words there is no condition.
 */
export function hasWords(
  text: unknown,
  isLike: (pattern: string) => Expression<SqlBool>,
): Expression<SqlBool> | undefined {
  const words = String(text ?? '').match(/\S+/g);
  const patterns = words?.slice(0, mostWords).map((word) => `%${word.replace(/[\\%_]/g, '\\$&')}%`);
  return patterns && sql`(${sql.join(patterns.map(isLike), sql` and `)})`;
}
