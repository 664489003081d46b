import type { Entity, Part } from './entities.js';

/** `SKUCode` gives `skuCode`: the leading capitals are lowered, but for one that starts a word. */
export function lowerLeadingCapitals(name: string): string {
  return name.replace(/^\p{Lu}(?:\p{Lu}(?!\p{Ll}))*/u, (capitals) => capitals.toLowerCase());
}

/** `SKUCode` gives `sKUCode`, and `ETag` gives `etag`. */
export function lowerFirstLetter(name: string): string {
  return name.replace(/^(?:ET(?=ag)|OD(?=ata)|.)/u, (first) => first.toLowerCase());
}

/** The name of a property or a parameter in routes and queries. */
export function argumentNameOf({ name, settings }: Part): string {
  return settings.text('argumentName') || lowerFirstLetter(name);
}

/** Whether a property or a parameter holds codes of reference data. */
export function isReference({ settings }: Part): boolean {
  return /^(\^|RefDataNamespace\.)/.test(settings.text('type') ?? '') || settings.has('refDataType');
}

/** The member of an item of reference data that others refer to it by. */
export type TableKey = 'code' | 'id';

/** A reference whose `refDataType` is `int` or `Guid` holds an item's id. */
export function tableKeyOf({ settings }: Part): TableKey {
  return (settings.text('refDataType') || 'string') === 'string' ? 'code' : 'id';
}

/** The name of the reference data that a property or a parameter refers to. */
export function listNameOf({ settings }: Part): string {
  return (settings.text('type') ?? '').replace(/^(\^|RefDataNamespace\.)|\?$/g, '');
}

/** The name of a property in JSON. */
export function jsonNameOf(property: Part, { root }: Entity): string {
  const stated = property.settings.text('jsonName');
  if (stated) return stated;
  if (property.name === 'ETag') return root.settings.text('etagJsonName') || 'etag';
  return root.version === 4 || isReference(property) ? argumentNameOf(property) : lowerLeadingCapitals(property.name);
}

export function serviceNameOf({ name }: Entity): string {
  return `I${name}Service`;
}

export function tableNameOf({ name }: Entity, key: TableKey): string {
  return `${name}${key === 'id' ? 'ById' : ''}Table`;
}
