import { loadAll, type State } from 'js-yaml';
import type { SourceFile } from '../../diagnostics/source.js';
import { loadOptions, printable } from './yaml-dialect.js';

/** Where a node of a document is written. */
interface Span {
  readonly start: number;
  /** Where its name is written, if it is a member of a mapping. */
  keyStart?: number;
  value?: unknown;
  /** What the parser read inside it: items, or names and values in turn. */
  readonly parts: Span[];
  members?: Map<string, Span>;
}

/** A span takes far more memory than its value, so a larger file has its diagnostics at its start. */
const mostSpans = 1_500_000;

const roots = new WeakMap<SourceFile, Span>();

/** Finds where the node at a path is written, or else the nearest of its ancestors that is. */
export function spanAt(file: SourceFile, path: readonly string[]): Pick<Span, 'start' | 'keyStart'> {
  let span = roots.get(file) ?? readSpans(file);
  roots.set(file, span);
  for (const key of path) {
    span.members ??= membersOf(span);
    const member = span.members.get(key);
    if (!member) return { start: span.keyStart ?? span.start };
    span = member;
  }
  return span;
}

/** Parses the file again, noting where each node starts. JSON is YAML, so this serves both. */
function readSpans({ text }: SourceFile): Span {
  const stream: Span = { start: 0, parts: [] };
  const open = [stream];
  let count = 0;
  const blank = /(?:\s|#.*)*/y;
  const listener = (event: 'open' | 'close', { position, result }: State): void => {
    if (event === 'open') {
      if (++count > mostSpans) throw new RangeError('The file has too many nodes to note their places.');
      blank.lastIndex = position;
      const span: Span = { start: position + (blank.exec(text)?.[0].length ?? 0), parts: [] };
      open.at(-1)?.parts.push(span);
      open.push(span);
    } else (open.pop() as Span).value = result;
  };
  try {
    loadAll(printable(text), null, { ...loadOptions, json: true, listener });
  } catch {
    // The few JSON texts that the YAML parser refuses also have their diagnostics at the start of the file.
    return { start: 0, parts: [] };
  }
  return stream.parts.find(({ value }) => value !== null) ?? stream;
}

function membersOf({ value, parts }: Span): Map<string, Span> {
  const [first] = parts;
  // In block style, the parser first reads a bracketed collection as what might be the name of a member.
  if (first && parts.length === 1 && first.value === value) return membersOf(first);
  if (Array.isArray(value)) return new Map(parts.map((part, index) => [String(index), part]));

  const members = new Map<string, Span>();
  for (let index = 0; index + 1 < parts.length; index += 2) {
    const [name, member] = [parts[index], parts[index + 1]] as [Span, Span];
    member.keyStart = name.start;
    members.set(String(name.value), member);
  }
  return members;
}
