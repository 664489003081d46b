/** A piece of TypeScript whose line breaks are not yet decided. */
export type Code = string | Sequence | Group;

interface Sequence {
  readonly parts: readonly Code[];
  /** Its length on one line; infinite if it cannot stand on one. */
  readonly width: number;
}

interface Group {
  readonly items: readonly Code[];
  readonly style: GroupStyle;
  readonly width: number;
}

/** How a group is written on one line, and on several. */
export interface GroupStyle {
  readonly open: string;
  readonly close: string;
  /** On one line: what stands between the items, and inside the brackets. */
  readonly separator: string;
  readonly padding?: string;
  /** On several lines: what stands before and after each item. */
  readonly lead?: string;
  readonly trail?: string;
  /** Fits as many items on each line as it can. */
  readonly fill?: boolean;
  /** Never stands on one line. */
  readonly tall?: boolean;
}

export const lineWidth = 120;

function widthOf(code: Code): number {
  if (typeof code !== 'string') return code.width;
  return code.includes('\n') ? Number.POSITIVE_INFINITY : code.length;
}

/** Pieces that follow each other. A line break within a text goes on at the current indentation. */
export function sequence(...parts: Code[]): Code {
  if (parts.every((part) => typeof part === 'string')) return parts.join('');
  return { parts, width: parts.reduce((sum: number, part) => sum + widthOf(part), 0) };
}

/** Items in brackets: on one line if they fit, else each on a line of its own. */
export function group(style: GroupStyle, items: readonly Code[]): Code {
  const { open, close, separator, padding = '', tall } = style;
  if (items.length === 0) return open + close;
  const frame = open.length + close.length + 2 * padding.length - separator.length;
  const width = items.reduce((sum: number, item) => sum + widthOf(item) + separator.length, frame);
  return { items, style, width: tall ? Number.POSITIVE_INFINITY : width };
}

/** Lays code out within the line width, in time proportional to its length. */
export function print(code: Code): string {
  let text = '';
  let column = 0;

  function write(piece: string, indent: string): void {
    const lastBreak = piece.lastIndexOf('\n');
    text += lastBreak < 0 ? piece : piece.replaceAll('\n', `\n${indent}`);
    column = lastBreak < 0 ? column + piece.length : indent.length + piece.length - lastBreak - 1;
  }

  /** @param rest The length of what must follow on the same line. */
  function visit(node: Code, indent: string, rest: number): void {
    if (typeof node === 'string') write(node, indent);
    else if ('items' in node) visitGroup(node, indent, rest);
    else {
      const fits = column + node.width + rest <= lineWidth;
      node.parts.forEach((part, index) => {
        const isPlain = fits || typeof part === 'string';
        visit(part, indent, isPlain ? rest : widthBeforeBreak(node.parts.slice(index + 1), rest));
      });
    }
  }

  function visitGroup({ items, style, width }: Group, indent: string, rest: number): void {
    const { open, close, separator, padding = '', lead = '', trail = '', fill } = style;
    if (column + width + rest <= lineWidth) {
      items.forEach((item, index) => {
        write(index === 0 ? open + padding : separator, indent);
        visit(item, indent, 0);
      });
      write(padding + close, indent);
      return;
    }
    const inner = `${indent}  `;
    write(open, indent);
    items.forEach((item, index) => {
      const staysOnLine = fill && index > 0 && column + 1 + lead.length + widthOf(item) + trail.length <= lineWidth;
      write(`${staysOnLine ? ' ' : '\n'}${lead}`, inner);
      visit(item, inner, trail.length);
      write(trail, inner);
    });
    if (close) write(`\n${close}`, indent);
  }

  visit(code, '', 0);
  return text.replaceAll(' \n', '\n');
}

/** The length of some pieces up to the first place where a line can end. */
function widthBeforeBreak(parts: readonly Code[], rest: number): number {
  const [first, ...others] = parts;
  if (first === undefined) return rest;
  if (typeof first !== 'string') {
    return 'items' in first ? first.style.open.length : widthBeforeBreak([...first.parts, ...others], rest);
  }
  return first.includes('\n') ? first.indexOf('\n') : first.length + widthBeforeBreak(others, rest);
}
