import type { SecurityScheme } from '../../model/sign-in.js';
import type { DocumentNode } from '../../parsers/documents/document-node.js';
import type { References } from './references.js';

/** Reads the security schemes that a document's operations ask for, or all that it declares if none asks for any. */
export function readSecuritySchemes(root: DocumentNode, references: References): SecurityScheme[] {
  const declared = root.has('swagger')
    ? root.get('securityDefinitions')
    : root.get('components').get('securitySchemes');
  if (declared.keys.length === 0) return [];
  const operations = root.get('paths').members.flatMap(({ members }) => members);
  const requirements = [root, ...operations].flatMap((owner) => owner.get('security').items);
  const used = declared.members.filter(({ key }) => requirements.some((requirement) => requirement.has(key)));

  return (used.length > 0 ? used : declared.members).flatMap((listed) => {
    const node = references.follow(listed) ?? listed;
    const own = requirements.filter((requirement) => requirement.has(listed.key));
    const scopes = [...new Set(own.flatMap((each) => each.get(listed.key).items.flatMap(({ text }) => text ?? [])))];
    // The headers that every requirement asks for together with this scheme.
    const companions = (own[0]?.keys ?? []).filter((key) => key !== listed.key && own.every((each) => each.has(key)));
    const sentWith = companions.flatMap((key) => {
      const other = declared.get(key);
      return other.get('in').text === 'header' ? (other.get('name').text ?? []) : [];
    });
    return schemesOf(node, listed.key, root, scopes).map((scheme) =>
      scheme.kind === 'header' && sentWith.length > 0 ? { ...scheme, sentWith } : scheme,
    );
  });
}

const bearer: SecurityScheme = { kind: 'header', name: 'Authorization', prefix: 'Bearer', isBearer: true };

function schemesOf(node: DocumentNode, title: string, root: DocumentNode, scopes: string[]): SecurityScheme[] {
  const [type, name, place, scheme] = ['type', 'name', 'in', 'scheme'].map((key) => node.get(key).text);
  if (type === 'basic' || (type === 'http' && /^basic$/i.test(scheme ?? ''))) return [{ kind: 'basic' }];
  if (type === 'http') {
    if (!scheme || /^(digest|negotiate|ntlm|mutual|hoba|scram)/i.test(scheme)) return [];
    return [{ ...bearer, prefix: scheme.charAt(0).toUpperCase() + scheme.slice(1) } as SecurityScheme];
  }
  if (type === 'apiKey' && name) {
    if (place === 'query' || place === 'cookie') return [{ kind: place, name }];
    const prefix = prefixIn(name, title, node.get('description').text ?? '');
    return [{ kind: 'header', name, prefix, isBearer: /auth|token|session|jwt/i.test(name) }];
  }
  const discoveryUrl = node.get('openIdConnectUrl').text;
  if (type === 'openIdConnect' && discoveryUrl) {
    return [{ kind: 'provider', discoveryUrl, scopes, clientId: clientIdIn(node) }, bearer];
  }
  if (type !== 'oauth2') return [];

  // Swagger 2.0 has one flow, in the scheme itself.
  const flowNamed = (modern: string, old: string): DocumentNode =>
    node.get('flow').text === old ? node : node.get('flows').get(modern);
  const [password, code] = [flowNamed('password', 'password'), flowNamed('authorizationCode', 'accessCode')];
  const schemes: SecurityScheme[] = [];
  const [passwordUrl, refreshUrl] = [password.get('tokenUrl').text, password.get('refreshUrl').text];
  if (passwordUrl) {
    schemes.push({
      kind: 'password',
      tokenUrl: underBase(passwordUrl, root),
      refreshUrl: refreshUrl ? underBase(refreshUrl, root) : undefined,
      scopes,
      clientId: clientIdIn(password, node),
    });
  }
  const [authorizationUrl, tokenUrl] = [code.get('authorizationUrl').text, code.get('tokenUrl').text];
  if (authorizationUrl && tokenUrl) {
    schemes.push({ kind: 'provider', authorizationUrl, tokenUrl, scopes, clientId: clientIdIn(code, node) });
  }
  return [...schemes, bearer];
}

/** An `apiKey` scheme has no place for the word before the token, so documents put it in the description. */
function prefixIn(header: string, title: string, description: string): string | undefined {
  const stated = /prefix(?:ed with)?:?\s+["'`]([\w-]+) ?["'`]|["'`]([\w-]+) ?["'`] prefix/i.exec(description);
  if (stated) return stated[1] ?? stated[2];
  if (!/^authorization$/i.test(header)) return undefined;
  const example = /\b(Bearer|Token|JWT|Api-?Key)\s+(?:[<{[]|x{3}|\w*\d|your|YOUR)/.exec(description)?.[1];
  if (example) return example;
  if (/bearer|jwt/i.test(`${title} ${description}`)) return 'Bearer';
  return /^token(auth)?$/i.test(title) ? 'Token' : undefined;
}

/** Tools that show a document each have an extension for the client id. */
function clientIdIn(...nodes: DocumentNode[]): string | undefined {
  return nodes.flatMap(({ members }) => members).find(({ key }) => /^x-.*client.?id$/i.test(key))?.text;
}

/** Makes an address on the API's own host relative to the base URL, so that it follows the client to any deployment. */
function underBase(address: string, root: DocumentNode): string {
  const split = (url: string): [host: string, path: string] => {
    const [, host = '', path = ''] = /^(?:(?:https?:)?\/\/([^/]+))?(.*)$/is.exec(url) ?? [];
    return [host, path];
  };
  const servers = root.has('swagger')
    ? [[root.get('host').text ?? '', root.get('basePath').text ?? '']]
    : root.get('servers').items.map((server) => split(server.get('url').text ?? ''));
  const [host, path] = split(address);
  if (!host && !path.startsWith('/')) return path.replace(/^\.\//, '');
  const server = host ? servers.find(([own]) => own === host) : (servers[0] ?? []);
  if (!server) return address;
  const [base, parts] = [(server[1] ?? '').split('/').filter(Boolean), path.split('/').slice(1)];
  while (base.length > 0 && base[0] === parts[0]) {
    base.shift();
    parts.shift();
  }
  return '../'.repeat(base.length) + parts.join('/');
}
