import type { Json } from '../../model/declaration.js';
import { type Code, group, sequence } from './code.js';

// Every text of a model enters the code through `quote`, `key` or `regularExpression`, or as a comment.

/** Control characters, line separators, lone surrogates, and what reorders or hides text on screen. */
const unprintable = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const shortEscapes: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function quote(text: string): string {
  if (/^[\w ./{}-]*$/.test(text)) return `'${text}'`;
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text
    .replaceAll('\\', '\\\\')
    .replaceAll(mark, `\\${mark}`)
    .replace(unprintable, (found) => shortEscapes[found] ?? `\\u{${found.codePointAt(0)?.toString(16)}}`);
  return mark + escaped + mark;
}

function isPlainName(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** A member's name as the key of a literal or a type. Unless it is computed, `__proto__` would set the prototype. */
export function key(name: string): string {
  if (name === '__proto__') return `[${quote(name)}]`;
  return isPlainName(name) ? name : quote(name);
}

/** Reads a member: `.name`, or `['other name']`. */
export function access(name: string, { optional = false } = {}): string {
  if (isPlainName(name)) return `${optional ? '?.' : '.'}${name}`;
  return `${optional ? '?.' : ''}[${quote(name)}]`;
}

/** The expression for a pattern; undefined if JavaScript cannot compile it. */
export function regularExpression(pattern: string): string | undefined {
  const unicode = compile(pattern, 'u');
  // TypeScript checks literals, and refuses some of what engines tolerate without the flag.
  if (!unicode) return compile(pattern, '') && `new RegExp(${quote(pattern)})`;
  return pattern.search(unprintable) < 0 ? String(unicode) : `new RegExp(${quote(pattern)}, 'u')`;
}

function compile(pattern: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
}

export function entry(name: string, value: Code): Code {
  return sequence(`${key(name)}: `, value);
}

export function object(entries: readonly Code[], { tall = false } = {}): Code {
  return group({ open: '{', close: '}', separator: ', ', padding: ' ', trail: ',', tall }, entries);
}

export function list(items: readonly Code[]): Code {
  const fill = items.every((item) => typeof item === 'string');
  return group({ open: '[', close: ']', separator: ', ', trail: ',', fill }, items);
}

/** A call, without those of its arguments that are undefined. */
export function call(callee: Code, ...args: (Code | undefined)[]): Code {
  const parts: Code[] = [];
  for (const argument of args) if (argument !== undefined) parts.push(parts.length > 0 ? ', ' : '', argument);
  return sequence(callee, '(', ...parts, ')');
}

/** The literal of some plain data, without the members that are undefined. */
export function literal(value: Json | object): Code {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? list(value.map(literal)) : object(literalEntries(value));
}

/** The entries of some plain data, without the members that are undefined. */
export function literalEntries(data: object): Code[] {
  return entriesOf(data as Record<string, Json | undefined>, literal);
}

/** The entries for some pieces of code, without those that are undefined. */
export function codeEntries(pieces: Readonly<Record<string, Code | undefined>>): Code[] {
  return entriesOf(pieces, (code) => code);
}

function entriesOf<Value>(data: Readonly<Record<string, Value | undefined>>, write: (value: Value) => Code): Code[] {
  const entries: Code[] = [];
  for (const name of Object.keys(data)) {
    const value = data[name];
    if (value !== undefined) entries.push(entry(name, write(value)));
  }
  return entries;
}

/** An object of options; undefined if there are none. */
export function options(entries: readonly Code[]): Code | undefined {
  return entries.length > 0 ? object(entries) : undefined;
}
