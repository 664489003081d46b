import type { Severity } from '@mortise/contracts';

/** The values of a text's `{placeholders}`. */
export type TextParameters = Readonly<Record<string, unknown>>;

/** A text with `{placeholders}`, or a function where the wording depends on them, as plurals do. */
export type Text = string | ((parameters: TextParameters) => string);

/** Texts by key. They replace the built-in English ones, and `label.Object.member` or `label.member` names a member. */
export type Texts = Readonly<Record<string, Text>>;

/** The part of a context that texts need. */
export interface Translating {
  readonly texts: Texts;
}

/** What a validator has to say. */
export interface Problem {
  /** The wording, unless the context's `texts` have one for the code. It may use `{label}` and the parameters. */
  readonly text: Text;
  /** The key of its translations; `custom` by default. */
  readonly code?: string;
  /** The values of the `{placeholders}` in its text. */
  readonly parameters?: TextParameters | undefined;
  /** `error` by default. Only `error` and `critical` block a save. */
  readonly severity?: Severity;
  /** For the validator of an object: the path from there to the field that it is about. */
  readonly path?: string;
}

/** The English texts of one feature. Each feature has its own, so that an application bundles only those it uses. */
export interface TextCatalog<Key extends string> {
  /** Gives a text in the context's language. */
  text(context: Translating, key: Key, parameters?: TextParameters): string;
  /** Gives a validation error whose code is the key. Its text may also use `{label}`. */
  problem(key: Key, parameters?: TextParameters): Problem;
}

/** Every text of a catalog, in another language. */
export type Translation<Catalog> = Catalog extends TextCatalog<infer Key> ? Readonly<Record<Key, Text>> : never;

/** Gives the context's text for a key, or else the fallback, with its placeholders filled. */
export function translate(
  { texts }: Translating,
  key: string,
  fallback: Text,
  parameters: TextParameters = {},
): string {
  const text = (Object.hasOwn(texts, key) ? texts[key] : undefined) ?? fallback;
  if (typeof text === 'function') return text(parameters);
  return text.replace(/\{(\w+)\}/g, (whole, name) => (Object.hasOwn(parameters, name) ? `${parameters[name]}` : whole));
}

/** Declares the English texts of a feature, which a context's `texts` can replace by key. */
export function defineTexts<Key extends string>(english: Readonly<Record<Key, Text>>): TextCatalog<Key> {
  return {
    text: (context, key, parameters) => translate(context, key, english[key], parameters),
    problem: (code, parameters) => ({ code, text: english[code], parameters }),
  };
}

/** Splits a name into capitalised words: `salesOrderID` gives `Sales Order ID`. */
export function wordsOf(name: string): string {
  return name
    .replace(/(\p{Ll}|\d)(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll})|(\p{L})(?=\d)/gu, '$& ')
    .replace(/[\s_-]+/g, ' ')
    .trim()
    .replace(/(^| )\p{Ll}/gu, (start) => start.toUpperCase());
}
