/** A file of a model: decoded, without a byte-order mark, and with `\n` for every line break. */
export interface SourceFile {
  /** The path that diagnostics show. */
  readonly path: string;
  readonly text: string;
}

/** A place in a file, as an index into its text. */
export interface Location {
  readonly file: SourceFile;
  readonly offset: number;
}

/** A place in a file as people count it, from 1, with the text of its line. */
export interface Position {
  readonly line: number;
  readonly column: number;
  readonly lineText: string;
}

const lineStarts = new WeakMap<SourceFile, number[]>();

function lineStartsOf(file: SourceFile): number[] {
  let starts = lineStarts.get(file);
  if (!starts) {
    starts = [0];
    for (let at = file.text.indexOf('\n'); at >= 0; at = file.text.indexOf('\n', at + 1)) starts.push(at + 1);
    lineStarts.set(file, starts);
  }
  return starts;
}

export function positionOf({ file, offset }: Location): Position {
  const starts = lineStartsOf(file);
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  const start = starts[low] ?? 0;
  const end = (starts[low + 1] ?? file.text.length + 1) - 1;
  return { line: low + 1, column: offset - start + 1, lineText: file.text.slice(start, end) };
}

/** Names a place in a message: `model/shop.xom:12`. */
export function describeLocation(location: Location): string {
  return `${location.file.path}:${positionOf(location).line}`;
}
