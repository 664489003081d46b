import type { Diagnostic } from './diagnostics.js';

/** How much of a long line is shown on each side of the fault. */
const reach = 80;

/** Writes a diagnostic for a terminal: its place and message, then the offending line with a mark under the fault. */
export function formatDiagnostic({ severity, message, hint, file, line, column = 1, lineText }: Diagnostic): string {
  const place = file === undefined ? '' : `${file}${line === undefined ? '' : `:${line}:${column}`}: `;
  const heading = printable(`${place}${severity}: ${message}${hint ? `; ${hint}` : ''}`);
  if (lineText === undefined) return heading;

  const at = column - 1;
  const before = at > reach ? `…${lineText.slice(at - reach, at)}` : lineText.slice(0, at);
  const after = lineText.length > at + reach ? `${lineText.slice(at, at + reach)}…` : lineText.slice(at);
  const margin = ' '.repeat(String(line).length);
  return `${heading}\n  ${line} | ${printable(before + after)}\n  ${margin} | ${' '.repeat(before.length)}^`;
}

/** A model's text must not be able to send commands to the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}
