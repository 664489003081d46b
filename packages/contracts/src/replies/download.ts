/** Makes a file of a binary reply, named as its `Content-Disposition` says (RFC 6266) but never with a folder. */
export function fileOf(bytes: BlobPart, headers: Readonly<Record<string, string>>): File {
  const parameters = new Map<string, string>();
  const disposition = headers['content-disposition'] ?? '';
  for (const [, name = '', quoted, bare = ''] of disposition.matchAll(
    /;\s*([\w*-]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/g,
  )) {
    parameters.set(name.toLowerCase(), quoted?.replace(/\\(["\\])/g, '$1') ?? bare.trim());
  }
  const name = decodeExtended(parameters.get('filename*')) ?? parameters.get('filename') ?? '';
  return new File([bytes], name.replace(/^.*[/\\]/s, ''), { type: headers['content-type'] });
}

/** RFC 8187: `charset'language'percent-encoded`. */
function decodeExtended(value: string | undefined): string | undefined {
  const [, charset, encoded] = /^(utf-8|iso-8859-1)'[^']*'(.+)$/i.exec(value ?? '') ?? [];
  if (!encoded) return undefined;
  const bytes = Uint8Array.from(encoded.match(/%[\da-f]{2}|./gi) ?? [], (unit) =>
    unit.length > 1 ? Number.parseInt(unit.slice(1), 16) : unit.charCodeAt(0),
  );
  return new TextDecoder(charset).decode(bytes);
}
