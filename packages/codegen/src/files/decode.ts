import { isUtf8 } from 'node:buffer';

/** Bytes that are not text in the encoding they claim or are taken to have. */
export class EncodingError extends Error {
  readonly hint: string;
  /** A best-effort reading, good enough to recognise the file and to quote the offending line. */
  readonly approximateText: string;

  constructor(message: string, hint: string, approximateText: string) {
    super(message);
    this.hint = hint;
    this.approximateText = normalise(approximateText);
  }
}

/** A byte-order mark or, as YAML 1.2 §5.2 describes, the zero bytes around a first ASCII character. */
const wideSignatures: readonly (readonly [encoding: string, firstBytes: RegExp])[] = [
  ['utf-32be', /^0000(feff|00..)/],
  ['utf-32le', /^(fffe|..00)0000/],
  ['utf-16be', /^(feff|00..)/],
  ['utf-16le', /^(fffe|..00)/],
];

const xmlDeclaration = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([\w.:-]+)["']/;
const editorComment = /^(?:#.*\r?\n)?#.*?coding[:=]\s*([\w.-]+)/;

/**
 * The text of a file, with LF line ends and no byte-order mark. A mark decides the encoding, then a declaration;
 * otherwise it is UTF-8, or `fallback` when the bytes are not valid UTF-8. A code page is never guessed.
 */
export function decode(bytes: Buffer, fallback?: string): string {
  return normalise(decodeAs(encodingOf(bytes, fallback), bytes));
}

function normalise(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r\r?\n|\r/g, '\n');
}

/** Whether a name, such as `windows-1252`, is one that `decode` can use. */
export function isKnownEncoding(name: string): boolean {
  try {
    new TextDecoder(name);
    return true;
  } catch {
    return false;
  }
}

function encodingOf(bytes: Buffer, fallback: string | undefined): string {
  const firstBytes = bytes.toString('hex', 0, 4);
  const wide = wideSignatures.find(([, signature]) => signature.test(firstBytes));
  if (wide) return wide[0];

  const head = bytes.toString('latin1', 0, 256);
  const declared = (xmlDeclaration.exec(head) ?? editorComment.exec(head))?.[1];
  // A declaration that is legible byte by byte cannot be in UTF-16, though .NET's StringWriter says so.
  if (declared && !/^utf/i.test(declared)) return declared;
  return isUtf8(bytes) ? 'utf-8' : (fallback ?? 'utf-8');
}

function decodeAs(encoding: string, bytes: Buffer): string {
  if (encoding.startsWith('utf-32') || !isKnownEncoding(encoding)) {
    const approximateText = bytes.toString('utf8').replace(/^[\0\uFFFD]+|\0/g, '');
    throw new EncodingError(`the encoding '${encoding}' is not supported`, 'save the file as UTF-8', approximateText);
  }
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Streaming avoids a shortcut in Node 20 that reads windows-1252 as Latin-1, losing € and curly quotes.
    return decoder.decode(bytes, { stream: encoding !== 'utf-8' }) + decoder.decode();
  } catch {
    throw new EncodingError(
      `the file is not valid ${encoding.toUpperCase()}`,
      'save it as UTF-8, or name its encoding, as in --encoding windows-1252',
      new TextDecoder(encoding).decode(bytes),
    );
  }
}
