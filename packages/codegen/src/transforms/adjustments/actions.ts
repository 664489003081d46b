import type { Model } from '../../model/model.js';
import type { Resource } from '../../model/resources.js';
import { patternOf } from '../../model/routes.js';
import type { Operation } from '../../model/services.js';
import type { Guessing } from '../forms/context.js';
import { type ActionInputs, addActionInputs } from '../views/action-inputs.js';
import { type ActionSettings, findActions } from '../views/actions.js';
import { Addresses } from '../views/addresses.js';
import { findOperation } from './operations.js';
import type { Setting } from './setting.js';

/** Finds the actions of a model's resources, as far as the configuration does not state them, and adds their forms. */
export function declareActions(
  model: Model,
  resources: readonly Resource[],
  root: Setting,
  guessing: Guessing,
): ActionInputs {
  const stated = new Map<Operation, ActionSettings>();
  for (const [name, { action }] of Object.entries(guessing.settings.operations ?? {})) {
    const setting = root.at('operations').at(name);
    const found = action === undefined ? undefined : findOperation(name, model, setting);
    if (found && action !== undefined) stated.set(found.operation, action);
    if (!action || action.resource === undefined) continue;
    const hosts = resources
      .filter(({ read }) => read)
      .flatMap(({ name: own, guessedName }) => [own, guessedName ?? []].flat());
    if (!hosts.includes(action.resource))
      setting.at('action').at('resource').unknown('resource with a read', action.resource, hosts);
  }
  const addresses = new Addresses(model);
  const { login, refresh, signOut } = model.signIn ?? {};
  const signIn = [login, refresh, signOut].flatMap((request) => (request ? patternOf(request.path) : []));
  return addActionInputs(model, findActions(resources, addresses, { stated, signIn }, guessing), addresses, guessing);
}
