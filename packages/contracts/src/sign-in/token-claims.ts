import { isRecord } from '../schemas/structure.js';

/** Reads a JWT's claims without verifying it, which is the server's job. Any other token has none. */
export function claimsOf(token: string | undefined): Readonly<Record<string, unknown>> {
  try {
    const binary = atob((token?.split('.')[1] ?? '').replaceAll('-', '+').replaceAll('_', '/'));
    const claims: unknown = JSON.parse(new TextDecoder().decode(Uint8Array.from(binary, (unit) => unit.charCodeAt(0))));
    return isRecord(claims) ? claims : {};
  } catch {
    return {};
  }
}

export function hasExpired(token: string | undefined): boolean {
  const { exp } = claimsOf(token);
  return typeof exp === 'number' && exp * 1000 <= Date.now();
}
