import type { Link, View } from '../../model/views.js';
import type { Scope } from '../modules/scope.js';
import { type Code, sequence } from '../syntax/code.js';
import { documented } from '../syntax/comments.js';
import { call, codeEntries, entry, list, literalEntries, object } from '../syntax/expressions.js';

export function declareView(view: View, name: string, scope: Scope, isSearch: boolean): Code {
  const { title, policy, menu } = view;
  const links = view.links.map((link) => entry(link.name, linkOf(link, scope)));
  const settings = object([
    ...literalEntries({ name: view.name, title, policy, menu }),
    ...codeEntries({ links: links.length > 0 ? object(links, { tall: true }) : undefined }),
  ]);
  const base = call(scope.library(isSearch ? 'searchView' : 'detailsView'), scope.useObject(view.object), settings);
  return documented(view, sequence(`export class ${name} extends `, base, ' {}'));
}

/** Views may open each other, so the target is behind a function, whose type TypeScript could not infer. */
function linkOf(link: Link, scope: Scope): Code {
  const { at, label, mode, values, from, fromRow, result, column, onSelection } = link;
  return object([
    entry('view', `(): ${scope.library('ViewClass')} => ${scope.later(() => scope.useView(link.view))}`),
    ...literalEntries({ at, label, mode, values, from, fromRow, result, column, onSelection }),
  ]);
}

export function declareViewCatalog(views: readonly View[], name: string, scope: Scope): Code {
  const classes = list(views.map((view) => scope.useView(view.name)));
  return documented({ doc: 'Every view of the model.' }, sequence(`export const ${name} = `, classes, ';'));
}
