/** Gives the SHA-256 of a text or some bytes, in base64. */
export async function digestOf(content: string | BufferSource): Promise<string> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return base64Of(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)));
}

/** Encodes bytes without `Buffer`, which only Node has. */
export function base64Of(bytes: Uint8Array): string {
  let binary = '';
  // A call takes only so many arguments.
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary);
}
