import { groupBy } from '../../../model/grouping.js';
import type { Operation, Service } from '../../../model/services.js';
import { typeName, wordsIn } from '../../../model/words.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import type { ReadSettings } from '../../reader.js';
import { markSearches } from '../resources/guess-search.js';
import { documentationOf } from '../schemas/annotations.js';
import { accessOf } from './access.js';
import { type Endpoint, endpointsOf, type OperationContext } from './endpoint.js';
import { nameOperations, serviceTitleOf } from './names.js';
import { parametersOf, readArguments } from './parameters.js';
import { readReplies } from './replies.js';
import { readRequestBody } from './request-body.js';
import { settleReplies } from './undeclared-replies.js';

/** Reads the operations of the documents, grouped into services by their first tag. */
export function readServices(
  roots: readonly DocumentNode[],
  settings: ReadSettings,
  context: OperationContext,
): Service[] {
  const groups = groupBy(
    roots.flatMap((root) => endpointsOf(root, context)),
    serviceTitleOf,
  );
  const tags = new Map(roots.flatMap((root) => root.get('tags').items).map((tag) => [titleOf(tag), tag]));

  const services = [...groups].map(([title, endpoints]) => {
    const name = `I${title}Service`;
    const names = nameOperations(endpoints, context.diagnostics);
    context.schemas.owner = { kind: 'service', name };
    const operations = endpoints.map((endpoint) => readOperation(endpoint, names.get(endpoint) ?? '', title, context));
    markPatches(operations);
    const headers = endpoints.map(
      ({ node }) => context.references.follow(node.get('responses').get('200'))?.get('headers').keys,
    );
    const doc = tags.get(title)?.get('description').text?.trim();
    const source = endpoints[0].root.file.path;
    const service: Service = { name, title, doc, source, dialect: 'plain', ...sharingAccess(operations) };
    return { service, headers };
  });
  // The types that the document declares have all claimed their names by now.
  return services.map(({ service, headers }) => {
    const { types, diagnostics } = context;
    settleReplies(service, settings.looseReplies, context);
    markSearches(service.operations, { service: service.title, headers, types, findings: diagnostics.findings });
    return service;
  });
}

function titleOf(tag: DocumentNode): string {
  return typeName(tag.get('name').text ?? '');
}

function readOperation(endpoint: Endpoint, name: string, service: string, context: OperationContext): Operation {
  // `list` alone would not tell its types from those of another service's `list`.
  const typesName = wordsIn(name).length > 1 ? typeName(name) : typeName(service, name);
  const parameters = parametersOf(endpoint, context);
  const { argument: body, ...encoding } = readRequestBody(endpoint, parameters, typesName, context) ?? {};
  const { path, args } = readArguments(endpoint, parameters, { name: typesName, hasBody: !!body }, context);
  return {
    ...documentationOf(endpoint.node),
    name,
    method: endpoint.method,
    path,
    arguments: body ? [...args, body] : args,
    ...encoding,
    ...readReplies(endpoint, typesName, context),
    access: accessOf(endpoint, context.diagnostics),
  };
}

/** A merge patch is often declared with the schema of the whole record, though it may hold any part of one. */
function markPatches(operations: readonly Operation[]): void {
  const records = new Map(operations.flatMap(({ method, path, output }) => (method === 'GET' ? [[path, output]] : [])));
  for (const { bodyFormat, path, arguments: args } of operations) {
    const [body, record] = [args.at(-1), records.get(path)];
    if (bodyFormat !== 'merge-patch' || body?.type.kind !== 'reference' || record?.kind !== 'reference') continue;
    if (body.type.name === record.name) body.type = { kind: 'patch', of: body.type };
  }
}

/** States an access that every operation has once, on the service. */
function sharingAccess(operations: Operation[]): Pick<Service, 'access' | 'operations'> {
  if (new Set(operations.map(({ access }) => JSON.stringify(access))).size > 1) return { operations };
  return { access: operations[0]?.access, operations: operations.map(({ access: _, ...operation }) => operation) };
}
