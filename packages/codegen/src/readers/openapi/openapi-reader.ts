import { emptyModel, type Model } from '../../model/model.js';
import { TypeIndex } from '../../model/type-index.js';
import type { DocumentNode } from '../../parsers/documents/document-node.js';
import type { ReadContext, Reader } from '../reader.js';
import { settleFiles } from './operations/files-in-json.js';
import { readServices } from './operations/services.js';
import { References } from './references.js';
import { guessResources } from './resources/guess-resources.js';
import { Catalog } from './schemas/catalog.js';
import { SchemaReader } from './schemas/schema-reader.js';
import { readSecuritySchemes } from './security-schemes.js';

const versionMember = /(^[ \t]*|[{,]\s*)["']?(openapi|swagger)["']?\s*:\s*["']?\d/m;
const section = /\b(info|paths|components|definitions|webhooks)["']?\s*:/;

/** Reads OpenAPI 2.0, 3.0 and 3.1, in JSON or YAML. Several documents make one model. */
export const openApiReader: Reader = {
  format: 'OpenAPI',

  recognises: ({ text }) => !text.trimStart().startsWith('<') && versionMember.test(text) && section.test(text),

  read(files, context): Model {
    const references = new References(context);
    const roots = files.flatMap((file) => references.rootOf(file) ?? []).filter((root) => hasVersion(root, context));
    const ignoresSiblings = roots.every((root) => /^(2|3$|3\.0)/.test(versionOf(root).text ?? ''));
    const catalog = new Catalog();
    const schemas = new SchemaReader({ diagnostics: context.diagnostics, references, ignoresSiblings }, catalog);

    for (const list of roots.flatMap((root) => [root.get('components').get('schemas'), root.get('definitions')])) {
      for (const schema of references.follow(list)?.members ?? []) {
        catalog.declareListed(schema, schema.has('$ref') ? references.resolve(schema.get('$ref')) : undefined);
      }
    }
    schemas.readPending();

    const types = new TypeIndex(catalog.types);
    const services = readServices(roots, context.settings, {
      diagnostics: context.diagnostics,
      references,
      schemas,
      catalog,
      types,
      knownArguments: new Map(),
    });
    settleFiles(
      services.flatMap(({ operations }) => operations),
      types,
    );
    return {
      ...emptyModel(),
      types: [...catalog.types.values()],
      constants: catalog.constants,
      services,
      securitySchemes: roots.flatMap((root) => readSecuritySchemes(root, references)),
      resources: guessResources(services, types, context),
    };
  },
};

function versionOf(root: DocumentNode): DocumentNode {
  return root.get(root.has('openapi') ? 'openapi' : 'swagger');
}

function hasVersion(root: DocumentNode, { diagnostics }: ReadContext): boolean {
  const version = versionOf(root);
  const hint = 'the versions that are read are 2.0, 3.0 and 3.1';
  if (version.text === undefined) diagnostics.error("the top level has no 'openapi' or 'swagger' version", root, hint);
  else if (!/^[23](\.|$)/.test(version.text)) diagnostics.error(`unknown version '${version.text}'`, version, hint);
  else {
    if (/^3\.(?![01]\b)/.test(version.text)) diagnostics.warning(`version ${version.text} is read as 3.1`, version);
    return true;
  }
  return false;
}
