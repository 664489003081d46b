import { ServiceError } from '../errors/service-error.js';
import { isRecord } from '../schemas/structure.js';

/** The usual names of the tokens in a sign-in reply, the most certain first. */
export const accessTokenNames = ['accessToken', 'token', 'access', 'jwt', 'authToken', 'jwtToken', 'idToken', 'key'];
export const refreshTokenNames = ['refreshToken', 'refresh'];

/** Finds a text under one of some names, in any case and with or without underscores, also in a wrapped reply. */
export function textIn(data: unknown, names: readonly string[]): string | undefined {
  let level = [data].filter(isRecord);
  for (let depth = 0; depth < 3; depth++) {
    const members = level.flatMap((record) => Object.entries(record));
    for (const name of names) {
      const found = members.find(
        ([key, value]) =>
          key.replace(/[_-]/g, '').toLowerCase() === name.toLowerCase() && typeof value === 'string' && value,
      );
      if (found) return String(found[1]);
    }
    level = members.map(([, value]) => value).filter(isRecord);
  }
  return undefined;
}

/** Takes what a reply says about a user, without secrets and nested records, since the session may be stored. */
export function claimsIn(data: unknown): Record<string, unknown> {
  if (!isRecord(data)) return {};
  const inner = [data.user, data.data].find(isRecord);
  if (inner) return claimsIn(inner);
  const claims = Object.entries(data).filter(
    ([name, value]) =>
      !/token|password|secret|key$/i.test(name) && [value].flat().every((item) => typeof item !== 'object'),
  );
  return Object.fromEntries(claims.map(([name, value]) => [/^user_?name$/i.test(name) ? 'userName' : name, value]));
}

/** Tells whether a reply with a status of success says that no one is signed in, as `{ success: false }` does. */
export function saysNo(data: unknown): boolean {
  const isFlag = /^(is_?)?(ok|success(ful)?|succeeded|authenticated|logged_?in)$/i;
  return isRecord(data) && Object.entries(data).some(([name, value]) => value === false && isFlag.test(name));
}

/** Servers refuse a wrong password with 400, 401, 403 or 422. To the caller each is an `authentication` failure. */
export function asWrongCredentials(error: unknown): never {
  if (!(error instanceof ServiceError) || !['validation', 'authorization'].includes(error.kind)) throw error;
  const { messages, status, body, technical } = error;
  throw new ServiceError('authentication', messages, { status, body, technical });
}
