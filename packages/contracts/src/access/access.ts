import type { User } from './user.js';

/** Who may call an operation: anyone, any signed-in user, or one who meets each of the demands. */
export type Access =
  | 'anonymous'
  | 'user'
  | {
      /** The user has at least one of these. */
      readonly roles?: readonly string[];
      /** The user has all of these. */
      readonly permissions?: readonly string[];
      /** The user meets the policy of this name. */
      readonly policy?: string;
      /** The user meets at least one of these. */
      readonly anyOf?: readonly Access[];
    };

/** Named rules about users, which a client and its server can share. */
export type Policies = Readonly<Record<string, (user: User) => boolean>>;

/** Tells whether a user, or a stranger, has an access. A policy that is not defined means the role of that name. */
export function hasAccess(user: User | null | undefined, access: Access, policies: Policies = {}): boolean {
  if (access === 'anonymous') return true;
  if (!user) return false;
  if (access === 'user') return true;
  const { roles = [], permissions = [], policy, anyOf } = access;
  if (anyOf && !anyOf.some((other) => hasAccess(user, other, policies))) return false;
  if (roles.length > 0 && !roles.some((role) => user.roles.includes(role))) return false;
  if (!permissions.every((permission) => user.permissions.includes(permission))) return false;
  if (policy === undefined) return true;
  return Object.hasOwn(policies, policy) ? policies[policy]?.(user) === true : user.roles.includes(policy);
}
