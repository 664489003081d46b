/** Beyond this many, the oldest is forgotten. */
const capacity = 100_000;

/** Remembers in memory which refresh tokens have been used. The function tells whether one was still unused. */
export function rememberSpentTokens(): (id: string, expiry: number) => boolean {
  const spent = new Map<string, number>();
  return (id, expiry) => {
    if (spent.has(id)) return false;
    spent.set(id, expiry);
    for (const [oldest, ends] of spent) {
      if (ends > Date.now() && spent.size <= capacity) break;
      spent.delete(oldest);
    }
    return true;
  };
}
