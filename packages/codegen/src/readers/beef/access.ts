import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Access } from '../../model/services.js';
import { type Entity, nearest } from './entities.js';
import type { BeefOperation, OperationKind } from './operation-kinds.js';
import type { Settings } from './settings.js';

/** The action that each kind of operation performs on an `authEntity`. */
const usualActions: Partial<Record<OperationKind, string>> = {
  Get: 'Read',
  GetColl: 'Read',
  Create: 'Create',
  Update: 'Update',
  Delete: 'Delete',
};

/** What a user must meet, all of it. */
interface Demands {
  /** From each list, one role. */
  readonly roles: string[][];
  readonly permissions: string[];
  readonly policies: string[];
}

/** Who may call an operation. A patch also undergoes the checks of the operations that it runs. */
export function accessOf(
  operation: BeefOperation,
  alsoRuns: readonly BeefOperation[],
  diagnostics: Diagnostics,
): Access | undefined {
  const { settings, entity } = operation;
  const demands: Demands = { roles: [], permissions: [], policies: [] };
  const attribute = readAttribute(demands, [settings, entity.settings, entity.root.settings]);
  for (const checked of [operation, ...alsoRuns]) addChecks(demands, checked);
  return combine(demands, settings, diagnostics) ?? attribute;
}

/** Who may read a list of reference data. */
export function listAccessOf(levels: [Settings, ...Settings[]], diagnostics: Diagnostics): Access | undefined {
  const demands: Demands = { roles: [], permissions: [], policies: [] };
  const attribute = readAttribute(demands, levels);
  return combine(demands, levels[0], diagnostics) ?? attribute;
}

/** Reads the text of an ASP.NET attribute, such as `Authorize("Adults", Roles = "Clerk,Manager")`. */
function readAttribute(demands: Demands, levels: Settings[]): 'anonymous' | 'user' | undefined {
  const text = nearest('webApiAuthorize', ...levels)?.text('webApiAuthorize');
  if (!text) return undefined;
  if (/^(false|AllowAnonymous(\(\))?)$/i.test(text)) return 'anonymous';
  for (const [, name = 'Policy', value = ''] of text.matchAll(/[(,]\s*(?:(\w+)\s*[=:]\s*)?("[^"]*"|[\w.]+)/g)) {
    // A C# constant stands in for its unknown value, so that the demand is kept rather than dropped.
    const words = value.replaceAll('"', '');
    if (/^roles$/i.test(name)) demands.roles.push(words.split(',').map((role) => role.trim()));
    if (/^policy$/i.test(name)) demands.policies.push(words);
  }
  return 'user';
}

function addChecks(demands: Demands, { settings, entity, kind }: BeefOperation): void {
  const stated = (key: string): string | undefined => settings.text(key) ?? entity.settings.text(key);
  const [role, permission, subject] = [stated('authRole'), stated('authPermission'), stated('authEntity')];
  if (role) demands.roles.push([role]);
  if (permission) demands.permissions.push(permission);
  const action = settings.text('authAction') || actionOf(kind, entity);
  if (subject && (action || kind !== 'Patch')) demands.permissions.push(action ? `${subject}.${action}` : subject);
}

function actionOf(kind: OperationKind, { root }: Entity): string | undefined {
  const action = usualActions[kind];
  return action && (root.settings.text(`authAction${action}`) || action);
}

/** A contract holds one choice of roles and one policy. A policy that is not defined means the role of its name. */
function combine(
  { roles, permissions, policies }: Demands,
  at: Settings,
  diagnostics: Diagnostics,
): Access | undefined {
  const needed = [...new Set(roles.flatMap((choice) => (choice.length === 1 ? choice : [])))];
  const choice = roles.find((options) => !options.some((role) => needed.includes(role))) ?? needed.splice(0, 1);
  const [policy, ...surplus] = new Set([...policies, ...needed]);
  if (surplus.length > 0) {
    const message = `a contract cannot demand this many roles at once, so it demands '${surplus.join("', '")}' as permissions`;
    diagnostics.warning(message, at.location, 'replace them with one policy');
  }
  const all = [...new Set([...permissions, ...surplus])];
  if (choice.length === 0 && all.length === 0 && policy === undefined) return undefined;
  return { ...(choice.length > 0 && { roles: choice }), ...(all.length > 0 && { permissions: all }), policy };
}
