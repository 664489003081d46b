/** Someone who is signed in. */
export interface User {
  readonly id: string;
  readonly name: string;
  readonly roles: readonly string[];
  readonly permissions: readonly string[];
  /** Everything that the token or the sign-in reply says about them. */
  readonly claims: Readonly<Record<string, unknown>>;
}

// ASP.NET writes these long claim names into tokens unless it is told to map them.
const identityClaims = 'http://schemas.xmlsoap.org/ws/2005/05/identity/claims/';
const roleClaim = 'http://schemas.microsoft.com/ws/2008/06/identity/claims/role';

/** Reads a user from the usual claims of a JWT. */
export function userFromClaims(claims: Readonly<Record<string, unknown>>): User {
  const values = (...names: string[]): string[] => names.flatMap((name) => claims[name] ?? []).map(String);
  const [name] = values('name', 'unique_name', `${identityClaims}name`, 'userName', 'preferred_username', 'email');
  const [id = name ?? ''] = values('sub', 'nameid', `${identityClaims}nameidentifier`, 'id');
  const scopes = values('scope', 'scp').flatMap((scope) => scope.split(' ').filter(Boolean));
  return {
    id,
    name: name ?? id,
    roles: values('roles', 'role', roleClaim),
    permissions: [...values('permissions', 'permission'), ...scopes],
    claims,
  };
}
