import * as internal from './internal.js';
import type { View } from './view.js';
import type { ViewOptions } from './view-options.js';
import { sameParameters } from './view-parameters.js';
import { wordsOfView } from './view-texts.js';

// An address holds a page's parameters, and those of each view that it has opened behind the name of the link:
// `orders?status=5&_details.orderId=7`.

/** The part of an address that names a view. */
export function pathOf(options: ViewOptions): string {
  return options.path ?? wordsOfView(options).toLowerCase().replaceAll(' ', '-');
}

/** The views below one that an address leads back to. One that was opened for a result cannot be had again. */
export function addressedChildren(view: View): readonly View[] {
  return view.children.filter(({ openedBy }) => !openedBy?.definition.result);
}

/** The parameters of a view and of the views below it. */
export function allParameters(view: View): URLSearchParams {
  const { parameters } = view;
  for (const child of addressedChildren(view)) {
    const pairs = [...allParameters(child)];
    for (const [name, text] of pairs.length > 0 ? pairs : [['', '']]) {
      parameters.append(`_${child.openedBy?.name}.${name}`, text ?? '');
    }
  }
  return parameters;
}

/** The parameters without those of the views below. */
export function ownParameters(all: URLSearchParams): URLSearchParams {
  return new URLSearchParams([...all].filter(([name]) => name && !/^_[^.]+\./.test(name)));
}

/** Tells whether a view shows what an address asks for, so that it can stay. */
export function isAt(view: View, all: URLSearchParams): boolean {
  return !view[internal.isSpent] && sameParameters(view.parameters, ownParameters(all));
}

/** Opens and closes the views below one, to match an address. It gives false if the user would rather keep edits. */
export async function restoreChildren(view: View, all: URLSearchParams, isCurrent: () => boolean): Promise<boolean> {
  const links = Object.values(view.links).filter(({ definition, mode }) => !definition.result && mode !== 'page');
  const wishes = links.map((link) => {
    const prefix = `_${link.name}.`;
    const pairs = [...all].flatMap(([name, text]) =>
      name.startsWith(prefix) ? [[name.slice(prefix.length), text]] : [],
    );
    return { link, wanted: pairs.length > 0 ? new URLSearchParams(pairs) : undefined };
  });
  for (const child of view.children) {
    const wanted = wishes.find(({ link }) => link === child.openedBy)?.wanted;
    if (isCurrent() && !(wanted && isAt(child, wanted)) && !(await child.close())) return false;
  }
  for (const { link, wanted } of wishes) {
    if (!wanted || !isCurrent()) continue;
    if (!link.target) await link[internal.openWith](ownParameters(wanted));
    if (link.target && !(await restoreChildren(link.target, wanted, isCurrent))) return false;
  }
  return true;
}
