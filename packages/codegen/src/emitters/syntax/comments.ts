import type { Documented, Json } from '../../model/declaration.js';
import { type Code, lineWidth, print, sequence } from './code.js';
import { literal } from './expressions.js';

/** Leaves room for the usual indentation and the comment's own marks. */
const textWidth = lineWidth - 12;

type Subject = Documented & { default?: Json; example?: Json };

/** Puts what a model says about something before its code, as a doc comment. */
export function documented({ doc = '', deprecated, default: assumed, example }: Subject, code: Code): Code {
  if (!doc && !deprecated && assumed === undefined && example === undefined) return code;
  const tag = (name: string, value: Json | undefined): string[] =>
    value === undefined ? [] : `@${name} ${harmless(print(literal(value)))}`.split('\n');
  const lines = [
    ...(doc.trim() ? harmless(doc).trim().split('\n').flatMap(wrap) : []),
    ...tag('default', assumed),
    ...tag('example', example),
    ...(deprecated ? ['@deprecated'] : []),
  ];
  if (lines.length === 0) return code;
  if (lines.length === 1) return sequence(`/** ${lines[0]} */\n`, code);
  return sequence(`/**\n${lines.map((line) => ` * ${line}\n`).join('')} */\n`, code);
}

/** Keeps a text from ending its comment, and from giving orders to a compiler or a bundler. */
function harmless(text: string): string {
  return text
    .replace(/\r\n?|[\p{Zl}\p{Zp}]/gu, '\n')
    .replace(/(?![\n\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}]/gu, ' ')
    .replaceAll('*/', '*\\/')
    .replace(/(?<![\p{L}\p{N}])@|[@#](?=__|\s*source)|@(?=ts-|jsx|internal)/gu, '\\$&');
}

function wrap(line: string): string[] {
  const lines: string[] = [];
  let rest = line.trimEnd();
  while (rest.length > textWidth) {
    const before = rest.lastIndexOf(' ', textWidth);
    const space = before > 0 ? before : rest.indexOf(' ', textWidth);
    if (space < 0) break;
    lines.push(rest.slice(0, space).trimEnd());
    rest = rest.slice(space).trimStart();
  }
  return [...lines, rest];
}
