import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';

const anchors: Readonly<Record<string, string>> = { '\\A': '^', '\\z': '$', '\\Z': '$' };

/** Other dialects' syntax that JavaScript accepts but takes for plain characters: `[[:alpha:]]`, `\Q`, `\h`. */
const misread = /\[:[a-z]+:\]|(?<!\\)(\\\\)*\\[QhRGXK]/;

/** Gives a pattern as JavaScript spells it. One that would mean something else there is reported and left out. */
export function readPattern(node: DocumentNode, diagnostics: Diagnostics): string | undefined {
  const pattern = (node.text ?? '')
    .replace(/^\/(\^.*|.*\$)\/g?$/s, '$1')
    .replace(/\\./gs, (escaped) => anchors[escaped] ?? escaped);
  const needsUnicode = /\\[pP]\{/.test(pattern);
  if (!misread.test(pattern) && (compiles(pattern, 'u') || (!needsUnicode && compiles(pattern, '')))) return pattern;
  diagnostics.warning('this pattern is not checked', node, 'write it as a regular expression of JavaScript');
  return undefined;
}

function compiles(pattern: string, flags: string): boolean {
  try {
    new RegExp(pattern, flags);
    return true;
  } catch {
    return false;
  }
}
