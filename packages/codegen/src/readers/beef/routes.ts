import pluralize from 'pluralize-esm';
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Argument } from '../../model/services.js';
import type { Entity } from './entities.js';
import type { BeefOperation } from './operation-kinds.js';
import { mandatory, type Parameter } from './parameters.js';

/** ASP.NET's `{id}`, with its variants `{*path}`, `{id?}`, `{id=1}` and `{id:regex(^\d{{3}}$)}`. */
const placeholder = /\{\*{0,2}([^{}:=?]*)(?:[:=?](?:\{\{|\}\}(?!\})|[^{}])*)?\}/g;

/** Joins the parts of a route with single slashes. A part that is only a query follows without one. */
export function joinRoute(...parts: (string | undefined)[]): string {
  const trimmed = parts.map((part = '') => part.split('/').filter(Boolean).join('/')).filter(Boolean);
  return trimmed.map((part, index) => (index === 0 || part.startsWith('?') ? part : `/${part}`)).join('');
}

/** The start of an entity's routes, after the root's prefix. */
export function prefixOf({ name, settings, root }: Entity): string {
  return settings.text('webApiRoutePrefix') ?? (root.version === 5 ? pluralize.plural(name).toLowerCase() : '');
}

/** The full route of an operation, and its arguments, of which those in the route are required. */
export function routeOf(
  { settings, kind, entity }: BeefOperation,
  parameters: readonly Parameter[],
  diagnostics: Diagnostics,
): { path: string; arguments: Argument[] } {
  const singles = parameters.filter(({ role }) => role === 'single').map(({ argument }) => argument.name);
  const usual = kind === 'GetColl' || kind === 'Custom' ? '' : singles.map((name) => `{${name}}`).join(',');
  const own = settings.text('webApiRoute') ?? usual;
  for (const [, name = ''] of own.matchAll(placeholder)) {
    if (singles.some((single) => sameName(single, name))) continue;
    const hint = diagnostics.suggest(name, singles, 'add a parameter of that name, or set primaryKey');
    diagnostics.error(`the placeholder '{${name}}' has no parameter`, settings.at('webApiRoute'), hint);
  }

  const standsAlone = entity.root.version === 5 && own.startsWith('!');
  const route = standsAlone ? own.slice(1) : joinRoute(prefixOf(entity), own);
  return bindRoute(
    entity,
    route,
    parameters.map(({ argument }) => argument),
  );
}

/** Adds the root's prefix to a route. A placeholder of a prefix, such as a tenant, becomes an argument. */
export function bindRoute(
  { root }: Entity,
  route: string,
  given: readonly Argument[],
): { path: string; arguments: Argument[] } {
  const inRoute = new Set<string>();
  const path = joinRoute(root.settings.text('webApiRoutePrefix'), route).replace(placeholder, (_, written: string) => {
    const name = given.find((argument) => sameName(argument.name, written))?.name ?? written;
    inRoute.add(name);
    return `{${name}}`;
  });
  const added = [...inRoute]
    .filter((name) => !given.some((argument) => argument.name === name))
    .map((name): Argument => ({ name, type: { kind: 'string' } }));
  return { path, arguments: [...added, ...given].map((one) => (inRoute.has(one.name) ? mandatory(one) : one)) };
}

function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
