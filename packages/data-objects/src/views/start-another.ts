import * as internal from './internal.js';
import type { View } from './view.js';
import type { ViewClass } from './view-options.js';

/** Opens a view for a new record in the place of another view. It gives the new view, if that has opened. */
export type Starter = () => Promise<View | undefined>;

/**
 * Finds the way from a details view to another new record of its kind, if there is one. It is tracked.
 *
 * @param createdWith The view's parameters, if it was opened for a new record itself.
 */
export function starterFor(view: View, createdWith: URLSearchParams | undefined): Starter | undefined {
  const { openedBy, context, mode } = view;
  if (openedBy) {
    // What a link wants a result from ends with that result.
    if (openedBy.definition.result) return undefined;
    const link = createdWith
      ? openedBy
      : Object.values(openedBy.source.links).find(
          ({ definition: { values, fromRow, result, view: target }, mode: place }) =>
            values?._action === 'create' && !fromRow && !result && place === mode && view instanceof target(),
        );
    if (!link?.visible || link.options.enabled === false) return undefined;
    return async () => {
      await link[internal.openWith](createdWith ?? link.parametersFor(), view);
      return link.target;
    };
  }
  const navigation = view[internal.pageOf];
  if (!navigation || !createdWith) return undefined;
  return async () => {
    await context.navigation?.go(context.navigation.addressOf(view.constructor as ViewClass, createdWith));
    return navigation.page;
  };
}
