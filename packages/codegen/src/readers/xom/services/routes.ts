import { camelCase } from '../../../model/names.js';
import type { Argument, HttpMethod } from '../../../model/services.js';
import type { Checker } from '../checker.js';
import { configOf, ns, select } from '../markup.js';
import type { XomOperation } from './operations.js';

/** The endpoint of an operation. */
export interface Route {
  readonly method: HttpMethod;
  readonly path: string;
  /** Where each argument travels, by its name in JSON. */
  readonly places: ReadonlyMap<string, Pick<Argument, 'in' | 'wireName'>>;
}

type Signature = Pick<XomOperation, 'name' | 'element' | 'object' | 'arguments'>;

const placeholder = /\{([^{}]*)\}/g;

/** Reads an operation's `rest:method`; undefined if it has no endpoint. */
export function readRoute(operation: Signature, check: Checker): Route | undefined {
  const { diagnostics } = check;
  const title = `operation '${operation.name}' of '${operation.object.name}'`;
  const [element] = configOf(operation.element, ns.rest, 'method');
  if (check.flag(element, 'not-supported') || check.flag(operation.element, 'not-supported')) return undefined;
  if (!element) {
    const hint = 'add one to its config, or <rest:method not-supported="true"/> if it has no endpoint';
    diagnostics.warning(`${title} has no rest:method, so it cannot be called`, operation.element, hint);
    return undefined;
  }
  const method = check.need(element, 'verb') && check.oneOf(element, 'verb', ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']);
  const template = element.attribute('uri-template') ?? check.need(element, 'uri-template');
  if (!method || template === undefined) return undefined;

  const at = element.at('uri-template');
  const places = new Map<string, Pick<Argument, 'in' | 'wireName'>>();
  let isSound = true;

  /** Places the argument that a placeholder names, which may be followed by an ASP.NET constraint. */
  function place(text: string, where: 'path' | 'query', wireName?: string): string {
    const name = text.replace(/:.*/s, '');
    const argument = operation.arguments.find(({ member }) => member === camelCase(name));
    if (!argument) {
      isSound = false;
      const known = operation.arguments.map((other) => other.name);
      const hint = diagnostics.suggest(name, known, 'add a param of that name to the input');
      if (!isDeclared(name, operation))
        diagnostics.error(`the placeholder '{${name}}' has no argument in ${title}`, at, hint);
    } else if (where === 'path' && argument.kind === 'struct') {
      diagnostics.error(`the structure '${name}' cannot be part of a path`, at, `move it after a '?'`);
    } else if (places.get(argument.member)?.in !== 'path') {
      places.set(argument.member, { in: where, wireName });
    }
    return `{${argument?.member}}`;
  }

  const [pathTemplate = '', queryTemplate = ''] = template.replace(/^\/+/, '').split(/\?(.*)/s);
  const path = pathTemplate.replace(placeholder, (_, name) => place(name, 'path'));
  const fixed = queryTemplate.split('&').filter((pair) => {
    const [, key, name] = /^(?:([^={}]+)=)?\{([^{}]*)\}$/.exec(pair) ?? [];
    if (name !== undefined) place(name, 'query', key);
    return name === undefined && pair !== '';
  });
  if (/[{}]/.test(pathTemplate.replace(placeholder, '') + fixed.join(''))) {
    diagnostics.error(`the template '${template}' has a stray brace`, at, "write 'path/{name}?{name}&key={name}'");
    return undefined;
  }

  const unplaced = operation.arguments.filter(({ member }) => !places.has(member));
  const takesBody = method !== 'GET' && method !== 'DELETE';
  if (takesBody && unplaced.length > 1 && isSound) {
    const names = unplaced.map(({ name }) => `'${name}'`).join(' and ');
    const hint = 'put all but one in the uri-template, or wrap them in one struct';
    diagnostics.error(`${title} has more than one body: ${names}`, at, hint);
  }
  for (const { member } of unplaced) places.set(member, { in: takesBody ? 'body' : 'query' });
  return { method, path: fixed.length > 0 ? `${path}?${fixed.join('&')}` : path, places };
}

/** Tells whether the input names an argument, though a fault that is already reported kept it from being read. */
function isDeclared(name: string, { element }: Signature): boolean {
  const names = [
    ...select(element, ns.core, 'input').map((input) => input.attribute('arg')),
    ...select(element, ns.core, 'input', 'struct').map(
      (struct) => struct.attributes.has('ref') && struct.attribute('name'),
    ),
  ];
  return names.includes(name);
}
