import type { Link, ParameterSources, View, ViewOperation } from '../../model/views.js';
import type { Scope } from '../modules/scope.js';
import { type Code, sequence } from '../syntax/code.js';
import { documented } from '../syntax/comments.js';
import { call, codeEntries, entry, list, literalEntries, object, options, quote } from '../syntax/expressions.js';

export function declareView(view: View, name: string, scope: Scope, isSearch: boolean): Code {
  const { title, policy, menu, searchOnOpen, details: { object: own = {}, sublists, ...details } = {} } = view;
  const named = <Part extends { name: string }>(
    parts: readonly Part[] = [],
    write: (part: Part, scope: Scope) => Code,
  ) =>
    parts.length > 0
      ? object(
          parts.map((part) => entry(part.name, write(part, scope))),
          { tall: true },
        )
      : undefined;
  const settings = object([
    ...literalEntries({
      name: view.name,
      title,
      policy,
      menu: isSearch || menu?.length ? menu : undefined,
      searchOnOpen,
      ...details,
    }),
    ...codeEntries({
      object: options(literalEntries(own)),
      links: named(view.links, linkOf),
      operations: named(view.operations, operationOf),
      sublists: named(sublists, linkOf),
    }),
  ]);
  const base = call(scope.library(isSearch ? 'searchView' : 'detailsView'), scope.useObject(view.object), settings);
  return documented(view, sequence(`export class ${name} extends `, base, ' {}'));
}

/** Views may open each other, so the target is behind a function, whose type TypeScript could not infer. */
function linkOf(link: Link, scope: Scope): Code {
  const { at, label, mode, result, column, onSelection } = link;
  return object([
    entry('view', `(): ${scope.library('ViewClass')} => ${scope.later(() => scope.useView(link.view))}`),
    ...literalEntries({ at, label, mode, ...sourcesOf(link), result, column, onSelection }),
  ]);
}

function operationOf(operation: ViewOperation, scope: Scope): Code {
  const { label, description, confirm, input, report, rowName } = operation;
  return object([
    entry('call', scope.useOperation(operation.call)),
    ...literalEntries({ label, description, confirm, ...sourcesOf(operation), report, rowName }),
    ...codeEntries({ input: input && (input === 'record' ? quote(input) : scope.useObject(input)) }),
  ]);
}

function sourcesOf({ values, from, fromParameters = {}, fromRow }: ParameterSources): ParameterSources {
  return { values, from, fromParameters: Object.keys(fromParameters).length > 0 ? fromParameters : undefined, fromRow };
}

export function declareViewCatalog(views: readonly View[], name: string, scope: Scope): Code {
  const classes = list(views.map((view) => scope.useView(view.name)));
  return documented({ doc: 'Every view of the model.' }, sequence(`export const ${name} = `, classes, ';'));
}
