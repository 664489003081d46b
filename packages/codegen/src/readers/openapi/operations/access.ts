import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import type { Access } from '../../../model/services.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import type { Endpoint } from './endpoint.js';

/** What one security requirement demands of a user. */
interface Demand {
  readonly roles: string[];
  readonly permissions: string[];
}

/** The documents that were warned of a requirement without scopes, since once is enough. */
const warned = new WeakSet<DocumentNode>();

/**
 * Reads an operation's security requirements, of which a caller must meet one. Scopes are permissions. A single name
 * that is listed for a scheme without scopes is a role.
 */
export function accessOf({ root, node }: Endpoint, diagnostics: Diagnostics): Access | undefined {
  const stated = statedAccess(node.get('x-mortise-access'));
  const security = (node.has('security') ? node : root).get('security');
  if (stated || !security.isList) return stated;
  const requirements = security.items;
  if (requirements.length === 0 || requirements.some(({ keys }) => keys.length === 0)) return 'anonymous';

  const demands = requirements.map((requirement) => demandOf(requirement, root));
  const isOpen = ({ roles, permissions }: Demand): boolean => roles.length + permissions.length === 0;
  if (demands.some(isOpen)) {
    if (!demands.every(isOpen) && !warned.has(root)) {
      warned.add(root);
      diagnostics.warning(
        'one of these security alternatives has no scopes, so a Mortise server would admit any signed-in user',
        security,
        "if you serve this document, give such operations an 'access' where you implement them",
      );
    }
    return 'user';
  }
  if (demands.every(({ permissions }) => permissions.length === 0)) {
    return { roles: [...new Set(demands.flatMap(({ roles }) => roles))] };
  }
  const anyOf = demands.map(({ roles, permissions }) => ({
    ...(roles.length > 0 && { roles }),
    ...(permissions.length > 0 && { permissions }),
  }));
  return anyOf.length === 1 ? anyOf[0] : { anyOf };
}

function demandOf({ members: schemes }: DocumentNode, root: DocumentNode): Demand {
  const declared = root.has('swagger')
    ? root.get('securityDefinitions')
    : root.get('components').get('securitySchemes');
  const listsRoles = ({ key }: DocumentNode): boolean =>
    /^(http|apiKey|basic)$/.test(declared.get(key).get('type').text ?? '');
  const roles = schemes.filter(listsRoles).flatMap(textsIn);
  const hasOneRole = roles.length === 1;
  const scopes = schemes.filter((scheme) => !(hasOneRole && listsRoles(scheme))).flatMap(textsIn);
  return { roles: hasOneRole ? roles : [], permissions: [...new Set(scopes)] };
}

/** Our own server states the access as it is, because requirements cannot hold a policy. */
function statedAccess(node: DocumentNode): Access | undefined {
  if (node.text === 'anonymous' || node.text === 'user') return node.text;
  if (!node.isMapping) return undefined;
  const list = (key: string): string[] | undefined => (node.get(key).isList ? textsIn(node.get(key)) : undefined);
  const anyOf = node.get('anyOf').isList
    ? node.get('anyOf').items.flatMap((item) => statedAccess(item) ?? [])
    : undefined;
  return { roles: list('roles'), permissions: list('permissions'), policy: node.get('policy').text, anyOf };
}

function textsIn({ items }: DocumentNode): string[] {
  return items.flatMap(({ text }) => text ?? []);
}
