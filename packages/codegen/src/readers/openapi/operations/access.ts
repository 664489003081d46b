import type { Access } from '../../../model/services.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import type { Endpoint } from './endpoint.js';

/**
 * Reads an operation's security requirements, of which a caller must meet one. The scopes that all of them demand are
 * permissions. What a scheme without scopes lists is a role.
 */
export function accessOf({ root, node }: Endpoint): Access | undefined {
  const stated = statedAccess(node.get('x-mortise-access'));
  const security = (node.has('security') ? node : root).get('security');
  if (stated || !security.isList) return stated;
  const requirements = security.items.map(({ members }) => members);
  if (requirements.length === 0 || requirements.some((schemes) => schemes.length === 0)) return 'anonymous';

  const declared = root.has('swagger')
    ? root.get('securityDefinitions')
    : root.get('components').get('securitySchemes');
  const listsRoles = ({ key }: DocumentNode): boolean =>
    /^(http|apiKey|basic)$/.test(declared.get(key).get('type').text ?? '');
  const roles = requirements.map((schemes) => schemes.filter(listsRoles).flatMap(textsIn));
  if (roles.every((listed) => listed.length === 1)) return { roles: [...new Set(roles.flat())] };

  const [first = [], ...others] = requirements.map((schemes) => schemes.flatMap(textsIn));
  const permissions = [...new Set(first)].filter((scope) => others.every((scopes) => scopes.includes(scope)));
  return permissions.length > 0 ? { permissions } : 'user';
}

/** Our own server states the access as it is, because requirements cannot hold a policy. */
function statedAccess(node: DocumentNode): Access | undefined {
  if (node.text === 'anonymous' || node.text === 'user') return node.text;
  if (!node.isMapping) return undefined;
  const list = (key: string): string[] | undefined => (node.get(key).isList ? textsIn(node.get(key)) : undefined);
  return { roles: list('roles'), permissions: list('permissions'), policy: node.get('policy').text };
}

function textsIn({ items }: DocumentNode): string[] {
  return items.flatMap(({ text }) => text ?? []);
}
