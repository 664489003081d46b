import type { Operation } from '@mortise/contracts';
import { textType } from '../dialects/http.js';
import type { WireResponse } from '../exchanges/exchange.js';

/** Makes a text or a file the whole body of a reply, with no envelope. */
export function withContent({ status, headers }: WireResponse, operation: Operation, data: unknown): WireResponse {
  const { 'content-type': _envelope, ...others } = headers;
  if (data == null || !operation.output) return { status, headers: others, body: null };
  const declared = declaredTypeOf(operation);
  // A browser must not guess that a text or an upload is a page.
  const own = { ...others, 'x-content-type-options': 'nosniff' };
  if (operation.outputFormat === 'text') {
    const type = declared && (declared.includes('charset') ? declared : `${declared}; charset=utf-8`);
    return { status, headers: { ...own, 'content-type': type ?? textType }, body: String(data) };
  }
  const file = data instanceof Blob ? data : new Blob([data as BlobPart]);
  const content = {
    'content-type': file.type || (declared ?? 'application/octet-stream'),
    'content-length': String(file.size),
    'content-disposition': dispositionOf('name' in file ? shortened(String(file.name)) : ''),
  };
  return { status, headers: { ...own, ...content }, body: file.stream() };
}

/** The first media type that an operation's reply is declared to have, unless that is a range. */
export function declaredTypeOf({ accept }: Operation): string | undefined {
  const types = accept?.split(',').map((type) => type.replace(/;\s*q=.*/, '').trim());
  return types?.find((type) => !type.includes('*'));
}

/** No file system takes a longer name, and a caller's own could overflow the header. The end has the extension. */
function shortened(name: string): string {
  return name.length > 255 ? `${name.slice(0, 200)}…${name.slice(-40)}` : name;
}

/** RFC 6266: a plain name for old readers, and the real one percent-encoded. */
function dispositionOf(name: string): string {
  if (name === '') return 'attachment';
  const plain = name.replace(/[^ -~]|["\\%]/gu, '_');
  if (plain === name) return `attachment; filename="${name}"`;
  const encoded = Array.from(new TextEncoder().encode(name), (byte) => {
    const character = String.fromCharCode(byte);
    return /[\w.-]/.test(character) ? character : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  });
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded.join('')}`;
}
