import type { SourceFile } from '../diagnostics/source.js';
import type { Reader } from './reader.js';

interface Format {
  /** The kinds of file that it is written in. A `document` is YAML or JSON. */
  readonly syntaxes: readonly ('xml' | 'document')[];
  /** Readers are loaded on demand, since loading them all takes longer than most models do. */
  load(): Promise<Reader>;
}

/** Every format of models. A file belongs to the first whose reader recognises it. */
const formats: readonly Format[] = [
  { syntaxes: ['xml'], load: async () => (await import('./xom/xom-reader.js')).xomReader },
  { syntaxes: ['document'], load: async () => (await import('./openapi/openapi-reader.js')).openApiReader },
  { syntaxes: ['xml', 'document'], load: async () => (await import('./beef/beef-reader.js')).beefReader },
  { syntaxes: ['xml'], load: async () => (await import('./rad/rad-reader.js')).radReader },
];

/** The reader of the format that a file is in, if it is part of a model. */
export async function readerOf(file: SourceFile): Promise<Reader | undefined> {
  const syntax = /^\s*</.test(file.text) || /\.xom$/i.test(file.path) ? 'xml' : 'document';
  for (const format of formats.filter(({ syntaxes }) => syntaxes.includes(syntax))) {
    const reader = await format.load();
    if (reader.recognises(file)) return reader;
  }
  return undefined;
}

export function formatNames(): Promise<string[]> {
  return Promise.all(formats.map(async ({ load }) => (await load()).format));
}
