import type { Argument, Operation, Service } from '../../model/services.js';
import type { Scope } from '../modules/scope.js';
import type { SchemaFacts } from '../schemas/schema-facts.js';
import { SchemaWriter } from '../schemas/schema-writer.js';
import { type Code, sequence } from '../syntax/code.js';
import { documented } from '../syntax/comments.js';
import { call, codeEntries, entry, literalEntries, object, options, quote } from '../syntax/expressions.js';

/** @param parts The services that declare its operations, if it does not do so itself. */
export function declareService(
  service: Service,
  name: string,
  scope: Scope,
  facts: SchemaFacts,
  parts?: readonly Service[],
): Code {
  const schemas = new SchemaWriter(scope, facts);
  const types = service.operations.flatMap((operation) => [
    ...operation.arguments.map(({ type }) => type),
    ...(operation.output ? [operation.output] : []),
  ]);
  const isLossless = scope.int64 === 'bigint' && types.some(facts.holdsInt64);
  const operations =
    parts?.map((part) => `...${scope.use('parts', part.name)}.operations`) ??
    service.operations.map((operation) =>
      documented(operation, entry(operation.name, definitionOf(operation, schemas))),
    );
  const definition = [
    ...codeEntries({
      name: quote(service.title),
      dialect: dialectOf(service, scope),
      json: isLossless ? scope.library('losslessJson') : undefined,
    }),
    ...literalEntries({ access: service.access }),
    entry('operations', object(operations, { tall: true })),
  ];
  const value = call(scope.library('service'), object(definition, { tall: true }));
  return documented(service, sequence(`export const ${name} = `, value, ';'));
}

function dialectOf({ dialect, looseReplies }: Service, scope: Scope): Code {
  if (!looseReplies) return scope.library(dialect);
  const { needs } = looseReplies;
  return call(scope.library('looseReplies'), ...(needs.length > 0 ? [object(literalEntries({ needs }))] : []));
}

function unless<Value>(value: Value, usual: Value): Value | undefined {
  return value === usual ? undefined : value;
}

function definitionOf(operation: Operation, schemas: SchemaWriter): Code {
  const { method, path, arguments: args, contentType, output, accept, status, emptyStatus, location } = operation;
  const { search, entity, bodyKeys, access } = operation;
  const parameters = args.flatMap((argument) => {
    const placement = argument.in === 'body' ? undefined : placementOf(argument, path);
    return placement ? [entry(argument.name, placement)] : [];
  });
  return object([
    ...literalEntries({ method, path }),
    ...codeEntries({ input: args.length > 0 ? schemas.shape(args) : undefined, parameters: options(parameters) }),
    ...literalEntries({
      body: args.find((argument) => argument.in === 'body')?.name,
      bodyFormat: unless(operation.bodyFormat, 'json'),
      contentType,
    }),
    ...codeEntries({ output: output && schemas.schema(output) }),
    ...literalEntries({ outputFormat: unless(operation.outputFormat, 'json'), accept, status, emptyStatus, location }),
    ...literalEntries({ notFoundIsEmpty: unless(operation.notFoundIsEmpty, false), search, entity, bodyKeys, access }),
    ...literalEntries({ idempotencyKey: operation.idempotencyKey }),
  ]);
}

/** Says how an argument travels, where that differs from what a client would assume. */
function placementOf(argument: Argument, path: string): Code | undefined {
  const { name, wireName = name } = argument;
  const usualPlace = path.includes(`{${name}}`) || path.includes(`{${wireName}}`) ? 'path' : 'query';
  const place = argument.in ?? usualPlace;
  const usualStyle = place === 'path' || place === 'header' ? 'simple' : 'form';
  const style = argument.style ?? usualStyle;
  return options(
    literalEntries({
      in: unless(place, usualPlace),
      name: unless(wireName, name),
      style: unless(style, usualStyle),
      explode: unless(argument.explode, style === 'form'),
      fallback: argument.fallback,
    }),
  );
}
