import { splitPath } from '../operations/field-path.js';
import type { Operation } from '../operations/operation.js';
import { knownPath } from './reported-path.js';

/** A text of an error body, and the names that lead to its field. */
export interface Said {
  readonly text: string;
  readonly names: readonly string[];
  readonly code?: string;
}

/** Finds the field in a text that has no path beside it, and takes what only a program can read out of the text. */
export function readSentence(operation: Operation, said: Said, isListed: boolean): Said[] {
  const { text, names } = said;
  // System.Text.Json: "The JSON value could not be converted to System.Int32. Path: $.pages | LineNumber: 0 | …"
  const [, fault, jsonPath] = /^(.+?) Path: (\$.*?) \| LineNumber: /s.exec(text) ?? [];
  if (fault && jsonPath) return [{ ...said, text: fault, names: splitPath(jsonPath) }];
  // Joi begins with the path in quotes.
  const [, quoted, afterQuote] = /^"([^"\s]+)" (.+)/s.exec(text) ?? [];
  const joi = quoted && afterQuote && about(operation, said, quoted, afterQuote);
  if (joi) return [names.length > 0 ? { ...joi, names } : joi];
  if (names.length > 0) return [{ ...said, text: text.replace(/^Value error, /, '') }];

  // Fastify: "body/lines/0/price must be >= 0, body must have required property 'name'"
  if (/^(body|querystring|params)\S* must /.test(text)) {
    return text.split(/, (?=(?:body|querystring|params)\S* must )/).map((part) => {
      const [, path = '', rest = part] = /^(\S+) (.+)/s.exec(part) ?? [];
      const missing = /required property '(.+)'/.exec(rest)?.slice(1) ?? [];
      return { ...said, text: rest, names: [...splitPath(`/${path}`), ...missing] };
    });
  }
  if (!isListed) return [said];

  // In a list, NestJS and Spring begin a text with the field's path, and Rails with its name in words.
  const words = text.replace(/^each value in /, '').split(' ');
  for (const count of [3, 2, 1]) {
    const subject = words.slice(0, count).join(' ').replace(/:$/, '');
    const found = words.length > count && about(operation, said, subject, words.slice(count).join(' '));
    if (found) return [/[.[]/.test(subject) ? found : { ...found, text }];
  }
  return [said];
}

/** Puts a text on the field that its subject names, if there is one, and keeps only the field's own name in it. */
function about(operation: Operation, said: Said, subject: string, rest: string): Said | undefined {
  const names = splitPath(subject);
  const name = names.findLast((part) => !/^\d+$/.test(part));
  if (!name || (subject.includes(' ') && names.length > 1) || !knownPath(operation, names)) return undefined;
  return { ...said, text: `${name} ${rest}`, names };
}
