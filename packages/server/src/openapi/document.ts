import { type Access, type Operation, plain } from '@mortise/contracts';
import { parametersOf } from '@mortise/contracts/wire';
import * as z from 'zod';
import type { Endpoint } from '../exchanges/endpoint.js';
import type { OpenApiOptions } from '../exchanges/options.js';
import type { Implementation } from '../handlers/implement.js';
import { implementRoutes } from '../handlers/routes.js';
import { declaredTypeOf } from '../replies/content.js';
import { usualStatus } from '../replies/success.js';
import type { Describe, JsonObject } from '../schemas/json-schema.js';
import { bodySchemaOf, isRequired } from '../schemas/parts.js';
import { describeParameters } from './parameters.js';
import { pascalCase, SchemaCatalogue } from './schemas.js';

const mediaTypes = {
  json: 'application/json',
  'merge-patch': 'application/merge-patch+json',
  form: 'application/x-www-form-urlencoded',
  multipart: 'multipart/form-data',
  text: 'text/plain',
  binary: 'application/octet-stream',
};

/** Serves the OpenAPI 3.1 document of some endpoints, which is written when it is first asked for. */
export function documentService(
  endpoints: readonly Endpoint[],
  options: OpenApiOptions,
  takesKeys: boolean,
): Implementation {
  const { path = 'openapi.json', title = 'API', version = '1.0.0', access } = options;
  const depth = path.split('/').filter(Boolean).length;
  let text: string | undefined;
  return implementRoutes('OpenApi', plain, [
    {
      name: 'document',
      operation: { method: 'GET', path, output: z.string(), outputFormat: 'text', accept: mediaTypes.json, access },
      handle(_input, { request }) {
        text ??= JSON.stringify(describeApi(endpoints, takesKeys));
        const url = new URL(request.url).pathname.replace(/\/$/, '').split('/').slice(0, -depth).join('/') || '/';
        const head = JSON.stringify({ openapi: '3.1.0', info: { title, version }, servers: [{ url }] });
        return `${head.slice(0, -1)},${text.slice(1)}`;
      },
    },
  ]);
}

function describeApi(endpoints: readonly Endpoint[], takesKeys: boolean): JsonObject {
  const catalogue = new SchemaCatalogue();
  const paths = new Map<string, JsonObject>();
  for (const endpoint of endpoints) {
    const { operation } = endpoint;
    const method = operation.method.toLowerCase();
    const [bare = '', ...query] = pathOf(operation).split('?');
    // Operations that differ only in a fixed query cannot share a path.
    const path = paths.get(bare)?.[method] && query.length > 0 ? [bare, ...query].join('?') : bare;
    paths.set(path, { [method]: describeOperation(endpoint, catalogue, takesKeys), ...paths.get(path) });
  }
  const isGuarded = endpoints.some(({ demands }) => demands.length > 0);
  const securitySchemes = isGuarded ? { bearer: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' } } : undefined;
  return { paths: Object.fromEntries(paths), components: { schemas: catalogue.finish(), securitySchemes } };
}

/** In a document a placeholder has its parameter's name on the wire. */
function pathOf(operation: Operation): string {
  const parameters = parametersOf(operation).filter((parameter) => parameter.in === 'path');
  const spell = (all: string, name: string): string => {
    const parameter = parameters.find(({ argument }) => argument === name);
    return parameter ? `{${parameter.name}}` : all;
  };
  return `/${operation.path.replace(/^\/+/, '').replace(/\{(.+?)\}/g, spell)}`;
}

function describeOperation(endpoint: Endpoint, catalogue: SchemaCatalogue, takesKeys: boolean): JsonObject {
  const { operation, demands } = endpoint;
  const { service, name, bodyFormat = 'json', contentType = mediaTypes[bodyFormat] } = operation;
  const isMainRead = /^(?:get|read)$/.test(name);
  const describe: Describe = (schema, part) =>
    catalogue.describe(schema, pascalCase(isMainRead && part === 'Output' ? service : `${service} ${name} ${part}`));
  const responses = describeResponses(endpoint, describe);
  const parameters = describeParameters(endpoint, describe, takesKeys);
  const body = bodySchemaOf(operation);
  const rules = demands.filter((access) => typeof access === 'object');
  const requirements = scopesOf(demands).map((scopes) => ({ bearer: [...new Set(scopes)] }));
  return {
    tags: [service],
    operationId: `${service}_${name}`,
    parameters: parameters.length > 0 ? parameters : undefined,
    requestBody: body && {
      required: isRequired(body),
      content: { [contentType]: { schema: describe(body, 'Input') } },
    },
    responses,
    security: demands.length > 0 ? requirements : operation.access === 'anonymous' ? [] : undefined,
    'x-mortise-name': name,
    'x-mortise-access': rules[0],
  };
}

/** Gives each list of scopes with which a caller can meet all of some demands. */
function scopesOf([demand, ...others]: readonly Access[]): string[][] {
  if (demand === undefined) return [[]];
  if (typeof demand === 'string') return scopesOf(others);
  const { permissions = [], anyOf } = demand;
  const choices = anyOf?.flatMap((choice) => scopesOf([choice])) ?? [[]];
  return choices.flatMap((chosen) => scopesOf(others).map((rest) => [...permissions, ...chosen, ...rest]));
}

function describeResponses({ operation, dialect }: Endpoint, describe: Describe): JsonObject {
  const { output, outputFormat = 'json', location, emptyStatus } = operation;
  const { envelope, failure } = dialect.description;
  const data = output && describe(output, 'Output');
  const isJson = outputFormat === 'json';
  const schema = isJson && envelope ? envelope(data, describe) : data;
  const mediaType = (isJson ? undefined : declaredTypeOf(operation)) ?? mediaTypes[outputFormat];
  const failures = Object.entries(failure).map(([type, own]) => [type, { schema: describe(own, 'Failure') }]);
  return {
    ...(emptyStatus !== undefined && { [emptyStatus]: { description: 'There is no result.' } }),
    [usualStatus(operation, dialect)]: {
      description: 'Success.',
      headers: location === undefined ? undefined : { Location: { schema: { type: 'string' } } },
      content: schema && { [mediaType]: { schema } },
    },
    default: { description: 'Failure.', content: Object.fromEntries(failures) },
  };
}
