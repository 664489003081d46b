import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import type { Argument, HttpMethod } from '../../../model/services.js';
import type { TypeIndex } from '../../../model/type-index.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import type { References } from '../references.js';
import type { Catalog } from '../schemas/catalog.js';
import type { SchemaReader } from '../schemas/schema-reader.js';

/** What reading a document's operations takes. */
export interface OperationContext {
  readonly diagnostics: Diagnostics;
  readonly references: References;
  readonly schemas: SchemaReader;
  readonly catalog: Catalog;
  readonly types: TypeIndex;
  /** The argument of each parameter that has been read, since many operations may share one. */
  readonly knownArguments: Map<unknown, Argument>;
}

/** One method under one path, as a document has it. */
export interface Endpoint {
  readonly root: DocumentNode;
  /** The member of `paths`, whose key is the path. */
  readonly route: DocumentNode;
  /** The path item, which the route may only refer to. */
  readonly item: DocumentNode;
  readonly node: DocumentNode;
  readonly method: HttpMethod;
}

const methods: readonly HttpMethod[] = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS', 'TRACE'];
const itemSettings = ['parameters', 'summary', 'description', 'servers', '$ref'];

/** The operations of a document, in its order. */
export function endpointsOf(root: DocumentNode, { diagnostics, references }: OperationContext): Endpoint[] {
  const routes = references.follow(root.get('paths'))?.members.filter(({ key }) => !key.startsWith('x-')) ?? [];
  return routes.flatMap((route) => {
    const item = references.follow(route);
    const members = item?.members.filter(({ key }) => !itemSettings.includes(key) && !key.startsWith('x-')) ?? [];
    return members.flatMap((member) => {
      const method = methods.find((known) => known === member.key.toUpperCase());
      const node = method && references.follow(member);
      if (item && method && node?.isMapping) return { root, route, item, node, method };
      const known = [...methods.map((name) => name.toLowerCase()), ...itemSettings];
      const hint = diagnostics.suggest(member.key, known);
      diagnostics.warning(`'${member.key}' is no operation, and is passed over`, member.keyLocation, hint);
      return [];
    });
  });
}
