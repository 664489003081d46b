/** Reads the bytes of a reply in the charset that its `Content-Type` names, or else as UTF-8. */
export function decodeText(bytes: ArrayBuffer | Uint8Array, contentType = ''): string {
  const named = /;\s*charset\s*=\s*"?([\w:.-]+)/i.exec(contentType)?.[1];
  // JSON is meant to be UTF-8, and some servers label it Latin-1 all the same.
  const charsets = /json/i.test(contentType) && !/^utf/i.test(named ?? '') ? ['utf-8', named] : [named];
  for (const charset of charsets) {
    try {
      const decoder = new TextDecoder(charset, { fatal: true });
      // Unless it streams, Node 20 reads windows-1252 as Latin-1, and loses the euro sign and curly quotes.
      return decoder.decode(bytes, { stream: decoder.encoding === 'windows-1252' });
    } catch {
      // The charset is unknown, or the bytes are not in it.
    }
  }
  return new TextDecoder().decode(bytes);
}
