import { type Endpoint, isImplemented } from '../exchanges/endpoint.js';
import { type Pairs, percentDecode } from '../urls/pairs.js';
import { matchSegment, type PathTemplate, parseTemplate, type Segment, shapeOf } from '../urls/path-template.js';

interface Route extends PathTemplate {
  readonly endpoint: Endpoint;
  /** The placeholders of its segments, in order. */
  readonly names: readonly string[];
}

/** The routes that share the start of their path. */
class Branch {
  readonly routes: Route[] = [];
  readonly literals = new Map<string, Branch>();
  /** Those with the most fixed text come first. */
  readonly patterns: { readonly texts: readonly string[]; readonly branch: Branch }[] = [];

  grow({ texts, names }: Segment): Branch {
    const key = texts.join('/');
    const known =
      names.length === 0 ? this.literals.get(key) : this.patterns.find((own) => own.texts.join('/') === key)?.branch;
    if (known) return known;
    const branch = new Branch();
    if (names.length === 0) this.literals.set(key, branch);
    else {
      this.patterns.push({ texts, branch });
      this.patterns.sort((a, b) => b.texts.join('').length - a.texts.join('').length);
    }
    return branch;
  }
}

/** The endpoint that a request is for. */
export interface Match {
  readonly endpoint: Endpoint;
  /** What its placeholders matched, still percent-encoded. */
  readonly placeholders: ReadonlyMap<string, string>;
}

/** Finds endpoints by method and path. Case does not count, and a literal beats a placeholder in any order of listing. */
export class Router {
  readonly #root = new Branch();
  readonly #routes: Route[];

  constructor(endpoints: readonly Endpoint[]) {
    this.#routes = endpoints.map((endpoint) => {
      const template = parseTemplate(endpoint.operation.path);
      return { ...template, endpoint, names: template.segments.flatMap(({ names }) => names) };
    });
    const implemented = ({ endpoint }: Route): number => Number(isImplemented(endpoint));
    this.#routes.sort((a, b) => b.query.length - a.query.length || implemented(b) - implemented(a));
    for (const route of this.#routes) {
      route.segments.reduce((branch, segment) => branch.grow(segment), this.#root).routes.push(route);
    }
  }

  /** Throws if two handlers have one route, since the second would never run. */
  refuseClashes(): void {
    const taken = new Map<string, string>();
    for (const route of this.#routes.filter(({ endpoint }) => isImplemented(endpoint))) {
      const { method, path, service, name } = route.endpoint.operation;
      const key = method + shapeOf(route);
      const other = taken.get(key);
      if (other) throw new Error(`${other} and ${service}.${name} both answer ${method} ${path}. Keep one handler.`);
      taken.set(key, `${service}.${name}`);
    }
  }

  find(method: string, path: string, query: Pairs): Match | undefined {
    const segments = path.split('/');
    if (segments.at(-1) === '') segments.pop();
    return search(this.#root, { method, segments, query }, 0, []);
  }

  methodsAt(path: string, query: Pairs): string[] {
    const methods = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'TRACE'];
    return methods.filter((method) => this.find(method, path, query));
  }
}

/** A request's address, taken apart. */
interface Address {
  readonly method: string;
  readonly segments: readonly string[];
  readonly query: Pairs;
}

/** Finds a route for the segments from `depth` on. `values` is what the placeholders before them have matched. */
function search(branch: Branch, address: Address, depth: number, values: readonly string[]): Match | undefined {
  const segment = address.segments[depth];
  if (segment === undefined) return pick(branch.routes, address.method, values, address.query);
  const { literals } = branch;
  const literal = literals.size > 0 && literals.get(percentDecode(segment).toLowerCase());
  let match = literal ? search(literal, address, depth + 1, values) : undefined;
  for (const pattern of branch.patterns) {
    if (match) break;
    const matched = matchSegment(pattern.texts, segment);
    match = matched && search(pattern.branch, address, depth + 1, values.length > 0 ? values.concat(matched) : matched);
  }
  return match;
}

function pick(routes: readonly Route[], method: string, values: readonly string[], query: Pairs): Match | undefined {
  for (const { endpoint, names, query: fixed } of routes) {
    if (endpoint.operation.method !== method) continue;
    if (!fixed.every(({ name, value, placeholder }) => placeholder || query.values(name).includes(value))) continue;
    const placeholders = new Map<string, string>();
    for (const [index, name] of names.entries()) placeholders.set(name, values[index] ?? '');
    for (const { name, placeholder } of fixed) {
      const [value] = query.encodedValues(name);
      if (placeholder && value !== undefined) placeholders.set(placeholder, value);
    }
    return { endpoint, placeholders };
  }
  return method === 'HEAD' ? pick(routes, 'GET', values, query) : undefined;
}
