/** A Markdown table under a heading, or nothing if it has no rows. A cell is text, in which backticks mark code. */
export function table(
  title: string,
  headings: readonly string[],
  rows: readonly (readonly (string | undefined)[])[],
): string {
  const line = (cells: readonly (string | undefined)[]): string =>
    `| ${cells.map((cell = '') => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;
  if (rows.length === 0) return '';
  return `${title}\n\n${[headings, headings.map(() => '---'), ...rows].map(line).join('\n')}\n\n`;
}

export function code(text: string | undefined): string {
  return text ? `\`${text}\`` : '';
}
