import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { distinct, type Entity, type Part } from './entities.js';

const kinds = ['Get', 'GetColl', 'Create', 'Update', 'Patch', 'Delete', 'Custom'] as const;

/** An operation's `type`, which decides its defaults. */
export type OperationKind = (typeof kinds)[number];

/** An operation that an entity lists or implies. */
export interface BeefOperation extends Part {
  readonly kind: OperationKind;
  readonly entity: Entity;
  readonly parameters: readonly Part[];
}

/** The operations that a flag of their name, or a letter of `behavior`, stands for. */
const shorthands = [
  { name: 'GetByQuery', letters: 'q', type: 'GetColl', paging: true, query: true, webApiRoute: 'query' },
  { name: 'GetAll', letters: 'a', type: 'GetColl' },
  { name: 'GetByArgs', letters: 'b', type: 'GetColl', paging: true },
  { name: 'Get', letters: 'gr', type: 'Get', primaryKey: true },
  { name: 'Create', letters: 'c', type: 'Create', webApiRoute: '' },
  { name: 'Update', letters: 'u', type: 'Update', primaryKey: true },
  { name: 'Patch', letters: 'p', type: 'Patch', primaryKey: true },
  { name: 'Delete', letters: 'd', type: 'Delete', primaryKey: true },
] as const;

/** The operations of an entity: its shorthands, then those that it lists. */
export function operationsOf(entity: Entity, diagnostics: Diagnostics): BeefOperation[] {
  const listed = distinct('operation', entity.settings.parts('operations'), diagnostics).map(
    (part): BeefOperation => ({
      ...part,
      entity,
      kind: kindOf(part),
      parameters: distinct('parameter', part.settings.parts('parameters'), diagnostics),
    }),
  );
  const implied = shorthandsOf(entity, diagnostics).filter(({ name }) => !listed.some((own) => own.name === name));
  return [...implied, ...listed];
}

function kindOf({ settings }: Part): OperationKind {
  const kind = settings.choice('type', [...kinds, 'CustomManagerOnly']);
  return kind === undefined || kind === 'CustomManagerOnly' ? 'Custom' : kind;
}

function shorthandsOf(entity: Entity, diagnostics: Diagnostics): BeefOperation[] {
  const { settings, root } = entity;
  const behavior = [...lettersOf(entity, diagnostics)];
  const chosen = shorthands
    .filter(({ name }) => root.version === 5 || !name.startsWith('GetBy'))
    .filter(({ name, letters }) => settings.flag(name) ?? behavior.some((letter) => letters.includes(letter)));
  const hasSearch = chosen.some(({ name }) => name === 'GetByArgs');

  return chosen.map(({ name, letters: _, ...keys }) => ({
    name,
    entity,
    kind: keys.type,
    settings: settings.imply(name === 'GetAll' && hasSearch ? { ...keys, webApiRoute: 'all' } : keys),
    parameters:
      name === 'GetByArgs' ? [{ name: 'Args', settings: settings.imply({ type: `${entity.name}Args` }) }] : [],
  }));
}

function lettersOf({ settings, root }: Entity, diagnostics: Diagnostics): string {
  const behavior = settings.text('behavior')?.toLowerCase() ?? '';
  if (behavior && root.version === 4) {
    const hint = "if this is a version 5 model, end the file's name in .beef-5.yaml";
    diagnostics.warning("version 4 has no 'behavior', so it is passed over", settings.at('behavior'), hint);
  }
  const stranger = [...behavior].find((letter) => !shorthands.some(({ letters }) => letters.includes(letter)));
  if (stranger) {
    const hint = 'use c, r or g, u, p, d, a (all), b (by arguments) and q (by query)';
    diagnostics.error(`unknown behavior '${stranger}'`, settings.at('behavior'), hint);
  }
  return `${root.version === 5 ? behavior : ''}${settings.flag('crud') ? 'crupd' : ''}`;
}
