/** Longer texts are not names that anyone mistyped, and would be slow to compare. */
const longestName = 100;

/** Gives `did you mean 'money'?` for the known name nearest to a wrong one, if any is near enough. */
export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  if (name.length > longestName) return undefined;
  const wrong = name.toLowerCase();
  let nearest: string | undefined;
  let allowed = Math.min(3, Math.ceil(name.length / 3));
  for (const candidate of known) {
    if (candidate === name || Math.abs(candidate.length - name.length) > allowed) continue;
    const edits = editDistance(wrong, candidate.toLowerCase());
    if (edits > allowed) continue;
    nearest = candidate;
    allowed = edits - 1;
  }
  return nearest === undefined ? undefined : `did you mean '${nearest}'?`;
}

/** Counts the insertions, deletions, replacements and swaps of neighbours that turn one text into another. */
function editDistance(from: string, to: string): number {
  const at = (row: readonly number[], index: number): number => row[index] ?? Number.POSITIVE_INFINITY;
  let beforeLast: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const replaced = at(last, j) + (from[i] === to[j] ? 0 : 1);
      const swapped = from[i] === to[j - 1] && from[i - 1] === to[j] ? at(beforeLast, j - 1) + 1 : replaced;
      row.push(Math.min(replaced, swapped, at(last, j + 1) + 1, at(row, j) + 1));
    }
    [beforeLast, last] = [last, row];
  }
  return at(last, to.length);
}
