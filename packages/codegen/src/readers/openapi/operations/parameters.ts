import { DistinctNames, upperFirst } from '../../../model/names.js';
import type { Argument } from '../../../model/services.js';
import type { Slot } from '../../../model/types.js';
import { folded, typeName } from '../../../model/words.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import { documentationOf } from '../schemas/annotations.js';
import type { Endpoint, OperationContext } from './endpoint.js';

const places = ['path', 'query', 'header', 'cookie'] as const;
const styles = ['form', 'simple', 'label', 'matrix', 'spaceDelimited', 'pipeDelimited', 'deepObject'] as const;
const collectionFormats = new Map<string | undefined, Argument['style']>([
  ['ssv', 'spaceDelimited'],
  ['tsv', 'tabDelimited'],
  ['pipes', 'pipeDelimited'],
]);

/** OpenAPI 3 says that these are no parameters: the media types and the sign-in decide them. */
const reservedHeader = /^(accept|content-type|authorization)$/i;

/** The parameters of an operation and of its path item, of which its own replace their namesakes. */
export function parametersOf({ item, node }: Endpoint, { diagnostics, references }: OperationContext): DocumentNode[] {
  const found = new Map<string, DocumentNode>();
  for (const listed of [...item.get('parameters').items, ...node.get('parameters').items]) {
    const parameter = references.follow(listed);
    if (!parameter) continue;
    const [place = '', name] = [parameter.get('in').text, parameter.get('name').text];
    const known = [...places, 'body', 'formData'];
    if (!known.includes(place)) {
      const hint = diagnostics.suggest(place, known, "set 'in' to path, query, header or cookie");
      diagnostics.warning('this parameter has no known place, and is passed over', parameter.get('in'), hint);
    } else if (!name && place !== 'body') {
      diagnostics.warning('this parameter has no name, and is passed over', parameter, "give it a 'name'");
    } else found.set(`${place} ${place === 'header' ? name?.toLowerCase() : name}`, parameter);
  }
  return [...found.values()];
}

/** A parameter's name, type and annotations. In Swagger 2.0 it is its own schema. */
export function slotOf(parameter: DocumentNode, owner: string, { schemas, references }: OperationContext): Slot {
  const name = parameter.get('name').text ?? '';
  const [media] = parameter.get('content').members;
  const schema = (media && references.follow(media)?.get('schema')) ?? parameter.get('schema');
  const stated = schemas.member(name, [schema.exists ? schema : parameter], owner + typeName(name));
  schemas.readPending();
  const { readOnly: _readOnly, writeOnly: _writeOnly, ...slot } = stated;
  const isUntyped = !media && !schema.exists && slot.type.kind === 'any';
  return {
    ...slot,
    ...documentationOf(parameter),
    type: isUntyped ? { kind: 'string' } : slot.type,
    required: isRequired(parameter),
  };
}

export function isRequired(node: DocumentNode): boolean {
  return node.get('required').boolean === true;
}

/** Reads the arguments outside the body, and the path whose placeholders they fill. */
export function readArguments(
  endpoint: Endpoint,
  parameters: readonly DocumentNode[],
  { name, hasBody }: { name: string; hasBody: boolean },
  context: OperationContext,
): { path: string; args: Argument[] } {
  const args = new Map<Argument, DocumentNode>();
  for (const parameter of parameters) {
    const place = places.find((known) => known === parameter.get('in').text);
    const isReserved = endpoint.root.has('openapi') && reservedHeader.test(parameter.get('name').text ?? '');
    if (!place || (place === 'header' && isReserved)) continue;
    let argument = context.knownArguments.get(parameter.value);
    if (!argument) {
      const slot = slotOf(parameter, name, context);
      argument = { ...slot, in: place, ...styleOf(parameter, slot, context) };
      context.knownArguments.set(parameter.value, argument);
    }
    args.set(argument, parameter);
  }
  const { path, inPath } = bindPath(endpoint, args, context);
  const all = [...inPath, ...[...args.keys()].filter((argument) => argument.in !== 'path')];
  return { path, args: withDistinctNames(all, hasBody) };
}

function styleOf(
  parameter: DocumentNode,
  { type }: Slot,
  { diagnostics, types }: OperationContext,
): Pick<Argument, 'style' | 'explode'> {
  if (parameter.has('content')) return /json/.test(parameter.get('content').keys[0] ?? '') ? { style: 'json' } : {};
  const isSimple = !['array', 'object', 'union', 'intersection', 'any'].includes(types.resolve(type).kind);
  if (parameter.get('type').text === 'array' && !parameter.has('style')) {
    const format = parameter.get('collectionFormat').text;
    return { style: collectionFormats.get(format), explode: format === 'multi' };
  }
  const stated = parameter.get('style');
  const style = styles.find((known) => known === stated.text);
  if (stated.exists && !style) {
    const hint = diagnostics.suggest(stated.text ?? '', styles, `the styles are ${styles.join(', ')}`);
    diagnostics.warning('this style is unknown, so the usual one is used', stated, hint);
  }
  // A single value is spelt alike in most styles.
  if (isSimple) return style === 'label' || style === 'matrix' ? { style } : {};
  return { style, explode: parameter.get('explode').boolean };
}

/** Pairs each placeholder with its parameter. Frameworks leak their own syntax into them: `{id:int}`, `{*rest}`. */
function bindPath(
  { route }: Endpoint,
  args: ReadonlyMap<Argument, DocumentNode>,
  { diagnostics }: OperationContext,
): { path: string; inPath: Argument[] } {
  const declared = [...args.keys()].filter((argument) => argument.in === 'path');
  const bound = new Map<string, Argument>();
  const bind = (_: string, placeholder: string): string => {
    const bare = placeholder.replace(/^[*+]+|[+*?]$|[:=].*/g, '') || placeholder;
    const argument =
      declared.find(({ name }) => name === placeholder) ?? declared.find(({ name }) => folded(name) === folded(bare));
    if (!argument) {
      const message = `the placeholder '${bare}' has no parameter, so it takes any text`;
      diagnostics.warning(message, route.keyLocation, "declare it with 'in: path'");
    }
    const { name, ...rest } = argument ?? { name: bare, type: { kind: 'string' } };
    bound.set(name, { ...rest, name, in: 'path', required: true });
    return `{${name}}`;
  };
  const path = templateOf(route.key, [...args.keys()]).replace(/\{([^{}]+)\}/g, bind);
  for (const argument of declared.filter(({ name }) => !bound.has(name))) {
    const message = `the path '${route.key}' has no placeholder for '${argument.name}', which is passed over`;
    diagnostics.warning(message, args.get(argument), 'add the placeholder, or remove the parameter');
  }
  return { path, inPath: [...bound.values()] };
}

/**
 * Documents list two operations under one path by adding a fragment, which is never sent, or by spelling out a query
 * that the parameters already make.
 */
function templateOf(route: string, args: readonly Argument[]): string {
  const [path = '', query = ''] = route.replace(/^\/+|#.*/g, '').split(/\?(?!\})(.*)/);
  const isMade = (pair: string): boolean =>
    args.some(({ name, in: place }) => place === 'query' && pair.startsWith(`${name}={`));
  const fixed = query.split('&').filter((pair) => pair && !isMade(pair));
  return fixed.length > 0 ? `${path}?${fixed.join('&')}` : path;
}

/** A name that two places share stays with the first; the query's `id` becomes `idQuery`. */
function withDistinctNames(args: readonly Argument[], hasBody: boolean): Argument[] {
  const taken = new DistinctNames(hasBody ? ['body'] : []);
  const keeping = new Set(args.filter(({ name }) => !taken.has(name) && taken.claim(name) === name));
  return args.map((argument) =>
    keeping.has(argument)
      ? argument
      : { ...argument, name: taken.claim(argument.name + upperFirst(argument.in ?? '')), wireName: argument.name },
  );
}
