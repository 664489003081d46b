import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';

const anchors: Readonly<Record<string, string>> = { '\\A': '^', '\\z': '$', '\\Z': '$' };

/** Other dialects' syntax that JavaScript accepts but takes for plain characters: `[[:alpha:]]`, `\Q`, `\h`. */
const misread = /\[:[a-z]+:\]|(?<!\\)(\\\\)*\\[QhRGXK]/;

/** Gives a pattern as JavaScript spells it. One that would mean something else there is reported and left out. */
export function readPattern(node: DocumentNode, diagnostics: Diagnostics): string | undefined {
  const pattern = respelt(node.text ?? '');
  const needsUnicode = /\\[pP]\{/.test(pattern);
  if (!misread.test(pattern) && (compiles(pattern, 'u') || (!needsUnicode && compiles(pattern, '')))) return pattern;
  diagnostics.warning('this pattern is not checked', node, 'write it as a regular expression of JavaScript');
  return undefined;
}

/** Gives a pattern as JSON Schema's validators read it, with the flag `u`; undefined if it would mean something else. */
export function unicodePattern(text: string): string | undefined {
  // With that flag, it is an error to escape a sign that needs no escape.
  const pattern = respelt(text).replace(/\\(.)/gs, (all, sign) => (/[ !"#%&',:;<=>@_`~]/.test(sign) ? sign : all));
  return !misread.test(pattern) && compiles(pattern, 'u') ? pattern : undefined;
}

function respelt(pattern: string): string {
  return pattern.replace(/^\/(\^.*|.*\$)\/g?$/s, '$1').replace(/\\./gs, (escaped) => anchors[escaped] ?? escaped);
}

function compiles(pattern: string, flags: string): boolean {
  try {
    new RegExp(pattern, flags);
    return true;
  } catch {
    return false;
  }
}
