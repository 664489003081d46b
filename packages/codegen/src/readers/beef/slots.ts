import type { Scalar } from '../../model/declaration.js';
import type { Slot, Type } from '../../model/types.js';
import { type Catalogue, type Entity, hasTable, type Part } from './entities.js';
import { isReference, listNameOf, tableKeyOf, tableNameOf } from './names.js';
import type { Settings } from './settings.js';
import { typeNamed } from './type-names.js';

/** What properties and parameters have in common: a type, a default, and perhaps a list of reference data. */
export function slotOf(part: Part, catalogue: Catalogue): Omit<Slot, 'name'> {
  const { settings } = part;
  const { type, lookup } = isReference(part) ? referenceOf(part, catalogue) : plainOf(settings, catalogue);
  if (settings.flag('nullable')) type.nullable = true;
  return { type, lookup, doc: settings.doc, default: literalOf(settings.text('default'), type) };
}

function plainOf(settings: Settings, catalogue: Catalogue): Pick<Slot, 'type' | 'lookup'> {
  const type = typeNamed(settings.text('type') || 'string', () => settings.at('type'), catalogue);
  const isDay = settings.text('dateTimeTransform')?.toLowerCase() === 'dateonly';
  if (isDay && type.kind === 'string' && type.format === 'date-time') type.format = 'midnight-date';
  return { type };
}

function referenceOf(part: Part, catalogue: Catalogue): Pick<Slot, 'type' | 'lookup'> {
  const { entities, diagnostics } = catalogue;
  const { settings } = part;
  const name = listNameOf(part);
  const list = entities.get(name);
  if (!list?.isReferenceData) {
    const lists = [...entities.values()].filter((entity) => entity.isReferenceData).map((entity) => entity.name);
    const hint = diagnostics.suggest(name, lists, 'generate from the folder that also holds the reference data file');
    diagnostics.warning(`the model has no reference data '${name}', so this has no choices`, settings.at('type'), hint);
  }

  const code = typeNamed(settings.text('refDataType') || 'string', () => settings.at('refDataType'), catalogue);
  const type: Type = settings.flag('refDataList') ? { kind: 'array', item: { ...code, nullable: false } } : code;
  return { type: { ...type, nullable: true }, lookup: list && tableFor(part, list, catalogue) };
}

function tableFor(reference: Part, list: Entity, { listsById, diagnostics }: Catalogue): string | undefined {
  if (!hasTable(list)) return undefined;
  const key = tableKeyOf(reference);
  if (key === 'code') return tableNameOf(list, key);
  const held = reference.settings.text('refDataType');
  if (held !== list.idType) {
    const message = `the ids of '${list.name}' are of the type '${list.idType}', so this has no choices`;
    diagnostics.warning(message, reference.settings.at('refDataType'), `use that type, or 'string' for its codes`);
    return undefined;
  }
  listsById.add(list);
  return tableNameOf(list, key);
}

/** The value of a piece of C#, if it is a plain literal of the given type. */
export function literalOf(source: string | undefined, type: Type): Scalar | undefined {
  if (source === undefined) return undefined;
  if (type.kind === 'boolean') return source === 'true' ? true : source === 'false' ? false : undefined;
  if (type.kind === 'integer' || type.kind === 'number') {
    const number = Number(/^(-?\d+(?:\.\d+)?)(?:[mdful]|ul)?$/i.exec(source)?.[1]);
    return (type.kind === 'integer' ? Number.isSafeInteger(number) : Number.isFinite(number)) ? number : undefined;
  }
  if (type.kind !== 'string' || type.format) return undefined;
  return /^(?:"((?:[^"\\]|\\["\\])*)"|'([^'\\])')$/.exec(source)?.slice(1).join('').replace(/\\(.)/g, '$1');
}
