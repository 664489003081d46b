import type { Diagnostic } from '../diagnostics/diagnostics.js';
import { formatDiagnostic } from '../diagnostics/format-diagnostic.js';
import type { Outcome } from './outcome.js';

/** Where the command writes its results, and its errors and warnings. */
export type Terminal = Pick<Console, 'log' | 'error'>;

/** How many stale files are named. */
const longestList = 20;

/** Prints the diagnostics of a run and then, unless an error stopped it, its summary. */
export function report(terminal: Terminal, diagnostics: readonly Diagnostic[], summary: string, quiet = false): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  // Errors come last, where a long run of warnings cannot push them off the screen.
  const warnings = quiet ? [] : diagnostics.filter(({ severity }) => severity === 'warning');
  for (const diagnostic of [...warnings, ...errors]) terminal.error(formatDiagnostic(diagnostic));
  if (errors.length > 0) terminal.error(`Stopped by ${count(errors.length, 'error')}.`);
  else if (!quiet) terminal.log(summary);
}

export function describeChanges({ written, removed, unchanged }: Outcome, folders: readonly string[]): string {
  const changes = `${count(written.length, 'file')} written, ${removed.length} removed, ${unchanged.length} unchanged`;
  return `${folders.join(', ')}: ${changes}.`;
}

export function describeStaleness({ written, removed }: Outcome): string {
  const lines = [
    ...written.map((path) => `  missing or changed: ${path}`),
    ...removed.map((path) => `  no longer generated: ${path}`),
  ];
  const more = lines.length > longestList ? [`  and ${lines.length - longestList} more`] : [];
  return ['The output is stale. Run the same command without --check.', ...lines.slice(0, longestList), ...more].join(
    '\n',
  );
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
