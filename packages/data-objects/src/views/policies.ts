import type { Session, User } from '@mortise/contracts';
import type { ContextOptions } from '../members/context.js';
import { Cell } from '../reactive/cell.js';
import { untracked } from '../reactive/graph.js';
import type { ViewOptions } from './view-options.js';

const users = /* @__PURE__ */ new WeakMap<Session, Cell<User | null>>();

/** Who is signed in to the context's client. It is tracked, so a formula follows sign-in and sign-out. */
export function currentUser({ client }: ContextOptions): User | null {
  const session = client?.session;
  if (!session) return null;
  const user = users.get(session) ?? new Cell(session.user);
  if (!users.has(session)) {
    users.set(session, user);
    untracked(() => session.user$.subscribe((next) => (user.value = next)));
  }
  return user.value;
}

/**
 * Tells whether the current user meets a policy or has a role. It is tracked. A client with no way to sign in may do
 * anything, as far as the server lets it.
 *
 * @example
 * discount.access = () => (can(this.context, 'Manager') ? 'full' : 'read-only');
 */
export function can(context: ContextOptions, policy: string): boolean {
  currentUser(context);
  return context.client?.session?.can(policy) ?? true;
}

export function mayOpen(
  context: ContextOptions,
  { policy, anonymous }: Pick<ViewOptions, 'policy' | 'anonymous'>,
): boolean {
  if (policy !== undefined) return can(context, policy);
  return anonymous === true || !context.client?.session || currentUser(context) !== null;
}
